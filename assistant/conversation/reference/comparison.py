"""Compares the handbooks: on a rule, a table row, a material or the present design."""

from collections.abc import Iterator

from ...calculator.inch_chart import chart_row
from ...calculator.sizes import sized
from ...library.books import INCH_CHART, short_title
from ...library.grooves import GROOVE_TABLES, groove_rows, table_name
from ...library.phrases import Length, Number, Series, Wording, joined, say
from ...library.rules import Rule, every_book
from ...library.topics import Topic, topics
from ...understanding.reading import Stated, named
from ..answer import Answer, Block, Paragraph
from ..calculations.design import answer_design
from ..case import Case
from ..inputs.setup import set_up
from ..materials.duty import DUTY_QUANTITIES, duty_of
from . import columns
from .explanations import looked_up
from .groove_lookups import groove_table
from .materials import answer_material
from .misprints import misprints_of, misprints_of_all
from .practice import practice
from .sections import cord_of, finished
from .side_by_side import Column, book_table, families, outcome
from .topics import answer_rule, topics_asked

_MOST_COLUMNS = 4
_BANDED_SIZES = {"chamfers": ("chamfer",), "radii": ("radius_bottom", "radius_edge"), "cord_tolerances": ("tolerance",)}
_OVERVIEW = ("squeeze_hydraulic", "squeeze_pneumatic", "fill fill_typical", "assembly_stretch")
_SAMPLE_CORD = 3.53


def answer_compare(case: Case) -> Answer:
    if "ask:errata" in case.concepts:
        book = next(reversed(named(case.concepts, "book")), case.options.get("book"))
        return finished(misprints_of(book) if book else misprints_of_all(), case, case.quantities)
    asked = [topic for topic in topics_asked(case.concepts) if topic.id != "material_choice" or not case.materials]
    about_books = "ask:books" in case.concepts or bool(named(case.concepts, "book"))
    if not about_books and (len(set(case.materials)) > 1 or (asked and asked[0].id in ("seal_types", "groove_shape"))):
        return answer_material(case) if case.materials else answer_rule(case)
    subjects = [topic for topic in asked if topic.specific or not topic.flag("describes_groove")]
    if subjects and not (case.quantities.keys() & {"shaft", "bore"} and not subjects[0].specific):
        return _topics(case, subjects)
    if case.materials and not case.quantities.keys() - set(DUTY_QUANTITIES):
        return _materials(case)
    if case.quantities.keys() - {"cord", *DUTY_QUANTITIES, "pressure"} and (answer := _design(case)):
        return answer
    if (cord := cord_of(case)) is not None:
        return _groove_row(case, cord)
    return _topics(case, asked) if asked else _overview(case)


def _answer(heading: list[Wording], found: list[Column], more: list[Block] | None = None) -> Answer:
    found = [column for column in found if column.cells]
    body: list[Block] = [outcome(found)]
    for start in range(0, len(found), _MOST_COLUMNS):
        body += book_table(found[start : start + _MOST_COLUMNS])
    return Answer("compare", heading=[say("compare.heading"), *heading], body=[*body, *(more or []), families()])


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


def _topics(case: Case, asked: list[Topic]) -> Answer:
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
    answer = _answer([topic.title for topic in asked], list({column.label: column for column in found}.values()), brief)
    answer.details = [block for block in (*sentences, *further) if block not in brief]
    return finished(answer, case, ("cord", "pressure") if any(topic.entry.has("tables") for topic in asked) else ())


def _has_figures(block: Block) -> bool:
    return any(getattr(citation.detail, "args", ()) for citation in block.cites)


def _materials(case: Case) -> Answer:
    duty, codes = duty_of(case), tuple(dict.fromkeys(case.materials))
    found = [column for code in codes for column in columns.material_columns(code, duty)]
    if not any(column.cells for column in found):
        return answer_material(case)
    answer = _answer([*codes], found)
    if duty.media or duty.temperatures:
        answer.materials = answer_material(case._replace(concepts=())).materials
    return finished(answer, case, DUTY_QUANTITIES)


def _groove_row(case: Case, cord: float) -> Answer:
    table = groove_table(case)
    heading: list[Wording] = [say(f"sources.table.{table}"), say("lookups.for_cord", cord=Length(cord))]
    found = list(columns.groove_columns(table, cord))
    if not any(column.cells for column in found):
        answer = _overview(case)
        answer.body.insert(0, Paragraph(say("lookups.no_row", cord=Length(cord)), role="title"))
        answer.used.add("cord")
        return answer
    return finished(_answer(heading, found), case, ("cord",))


def _design(case: Case) -> Answer | None:
    """The same groove designed by each book that has a row for its cord. None where it cannot be designed."""
    options = {name: value for name, value in case.options.items() if name != "book"}
    case = case._replace(intent="design", options=options)
    usual = answer_design(case)
    size = next((name for name in ("depth", "side") if name in usual.values), None)
    if usual.layout is None or size is None:
        return None
    cord = usual.values["cord"].nominal
    rows = {row.table.book: row for row in groove_rows(table_name(*usual.layout[:3]), cord)}
    gland = set_up(case._replace(options=options | {"book": INCH_CHART})).gland
    if charted := chart_row(gland.changed(cord=sized(cord))):
        rows[INCH_CHART] = charted
    case = case._replace(quantities={"cord": Stated(cord), **case.quantities})
    designs = {book: answer_design(case._replace(options=options | {"book": book})) for book in rows}
    if not designs:
        return _groove_row(case, cord)

    def column(name: str, decimals: int | None = None) -> Column:
        values = {book: own.values[name] for book, own in designs.items() if name in own.values}
        label = joined(say(f"names.quantity.{name}"), "%" if decimals else None)
        cites = tuple(row.citation for row in rows.values()) if name == size else ()
        figure = Number if decimals else Length
        return Column(label, {book: figure(round(value.nominal, 3), decimals) for book, value in values.items()}, cites)

    sizes = [column(name) for name in (size, "width", "groove_diameter")]
    verdicts = {book: say(f"common.verdict.{own.verdict}") for book, own in designs.items() if own.verdict}
    verdict = Column(say("compare.verdict"), verdicts)
    table = book_table([*sizes, column("squeeze", 1), column("fill", 1), verdict])
    answer = Answer("compare", heading=[say("compare.heading"), *usual.heading], assumed=usual.assumed)
    answer.body = [outcome([*sizes, verdict]), *table, families()]
    answer.assumptions, answer.used = usual.assumptions, usual.used
    return answer


def _overview(case: Case) -> Answer:
    found = [column for subject in _OVERVIEW if (column := columns.rule_column(subject))]
    answer = _answer([], found, [Paragraph(say("compare.precedence"))])
    subjects = [topics()[name].title for name in ("roughness", "gap", "storage")]
    answer.choices = [*(say("compare.ask", subject=subject) for subject in subjects), say("compare.ask_all_misprints")]
    return finished(answer, case, ())
