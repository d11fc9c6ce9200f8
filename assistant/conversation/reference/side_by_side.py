"""Sets what the books say side by side, one row for each book, and marks those that differ from the first."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ...library.books import books, precedence, short_title
from ...library.citations import Citation
from ...library.phrases import Series, Wording, say
from ..answer import Answer, Block, Paragraph, Table

_SILENT = "–"

_MOST_COLUMNS = 4


class Column(NamedTuple):
    label: Wording
    cells: Mapping[str, Wording]  # by book
    cites: tuple[Citation, ...] = ()

    def differing(self) -> set[str]:
        ordered = [book for book in books() if book in self.cells]
        return {book for book in ordered if self.cells[book] != self.cells[ordered[0]]}


def book_table(columns: Iterable[Column]) -> list[Block]:
    columns = [column for column in columns if column.cells]
    if not columns:
        return []
    differing = set().union(*(column.differing() for column in columns))
    shown = [book for book in books() if book in precedence() or any(book in column.cells for column in columns)]
    rows = tuple((short_title(book), *(column.cells.get(book, _SILENT) for column in columns)) for book in shown)
    marked = frozenset(index for index, book in enumerate(shown) if book in differing)
    cites: dict[tuple[str, str], Citation] = {}
    for citation in (citation for column in columns for citation in column.cites):
        cites.setdefault((citation.book, citation.section), citation)
    return [Table((say("compare.book"), *(column.label for column in columns)), rows, tuple(cites.values()), marked)]


def outcome(columns: Iterable[Column]) -> Paragraph:
    """The first line: on what the books differ, if on anything."""
    columns = [column for column in columns if column.cells]
    if differing := tuple(column.label for column in columns if column.differing()):
        return Paragraph(say("compare.differ", subjects=Series(differing, "; ")), role="title")
    several = any(len(column.cells) > 1 for column in columns)
    return Paragraph(say("compare.agree" if several else "compare.no_figures"), role="title")


def families() -> Paragraph:
    kin: dict[str, list[Wording]] = {}
    for book in books().values():
        kin.setdefault(book.family, []).append(book.short_title)
    pairs = tuple(Series(tuple(titles), last="and") for titles in kin.values() if len(titles) > 1)
    return Paragraph(say("compare.families", pairs=Series(pairs, "; ")), role="remark")


def compared(heading: list[Wording], found: list[Column], more: list[Block] | None = None) -> Answer:
    found = [column for column in found if column.cells]
    body: list[Block] = [outcome(found)]
    for start in range(0, len(found), _MOST_COLUMNS):
        body += book_table(found[start : start + _MOST_COLUMNS])
    return Answer("compare", heading=[say("compare.heading"), *heading], body=[*body, *(more or []), families()])
