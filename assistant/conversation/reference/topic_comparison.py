"""Compares the handbooks on a topic: its rules and its tables."""

from collections.abc import Iterator

from ...library.books import short_title
from ...library.grooves import GROOVE_TABLES
from ...library.phrases import Length, Series, Wording, joined, say
from ...library.rules import Rule, every_book
from ...library.topics import Topic
from ..answer import Answer, Block, Paragraph
from ..case import Case
from . import columns
from .explanations import looked_up
from .groove_lookups import groove_table
from .practice import practice
from .sections import cord_of, finished
from .side_by_side import Column, compared

_BANDED_SIZES = {"chamfers": ("chamfer",), "radii": ("radius_bottom", "radius_edge"), "cord_tolerances": ("tolerance",)}
_SAMPLE_CORD = 3.53


def _statements(name: str) -> Iterator[Paragraph]:
    """A rule without a column: each version of it, after the books that state it."""
    versions: dict[Wording, list[Rule]] = {}
    for stated in every_book(name):
        versions.setdefault(stated.citation.detail, []).append(stated)
    for text, stating in versions.items():
        titles = Series(tuple(short_title(stated.book) for stated in stating))
        yield Paragraph(joined(titles, text, separator=": "), tuple(stated.citation for stated in stating), "bullet")


def _table_columns(case: Case, topic: Topic) -> Iterator[Column]:
    cord = cord_of(case)
    for table in topic.entry.texts("tables"):
        if table == "roughness":
            yield from columns.roughness_columns(case)
        elif table == "gaps":
            yield from columns.gap_columns(case)
        elif table in _BANDED_SIZES or table == groove_table(case) or table == topic.id:
            sample = cord or _SAMPLE_CORD
            found = (
                columns.groove_columns(table, sample)
                if table in GROOVE_TABLES
                else columns.size_columns(case, sample, table, _BANDED_SIZES[table])
            )
            yield from (
                each._replace(label=joined(each.label, say("lookups.for_cord", cord=Length(sample)))) for each in found
            )


def compare_topics(case: Case, asked: list[Topic]) -> Answer:
    found: list[Column] = []
    sentences: list[Block] = []
    further: list[Block] = []
    for topic in asked:
        first = topic.first(case.concepts)
        subjects = [*topic.entry.texts("rules"), *topic.entry.texts("more")]
        in_focus = [subject for subject in subjects if subject.split()[0] in first]
        shown = in_focus or topic.entry.texts("rules")
        found += _table_columns(case, topic)
        for subject in subjects:
            column = columns.rule_column(subject)
            if column and subject in shown:
                found.append(column)
            else:
                blocks = sentences if subject in shown else further
                blocks += [paragraph for name in subject.split() for paragraph in _statements(name)]
    found = [column for column in found if column.cells]
    sentences += [block for topic in asked if not found for block in practice(topic)]
    if not found and asked[0].entry.has("view"):
        # Such a topic's list already draws on every book that speaks.
        sentences[:0] = looked_up(asked[0], case).blocks
    # Beside a table, only the sentences that carry a figure earn their lines.
    brief = [block for block in sentences if not found or _has_figures(block)]
    answer = compared(
        [topic.title for topic in asked], list({column.label: column for column in found}.values()), brief
    )
    answer.details = [block for block in (*sentences, *further) if block not in brief]
    return finished(answer, case, ("cord", "pressure") if any(topic.entry.has("tables") for topic in asked) else ())


def _has_figures(block: Block) -> bool:
    return any(getattr(citation.detail, "args", ()) for citation in block.cites)
