"""Looks the question's cord up in the books' tables on the groove and the ring."""

from collections.abc import Iterator

from ...library.books import precedence
from ...library.grooves import groove_rows, nearest_row, table_name
from ...library.listings import defect_limits
from ...library.phrases import Length, Series, Wording, joined, say
from ...library.tables import BookTable, TableRow, tables_named, tables_of
from ..answer import Block, Paragraph, Row, Table, Value
from ..case import Case
from .sections import Section, by_books, cord_of, service_of, span


def whole_table(table: BookTable) -> Table:
    header, rows, _ = table.excerpt()
    return Table(header, rows, (table.citation,))


def groove_table(case: Case) -> str:
    """The name of the groove table that the question, or else its design, is about."""
    layout = case.design.layout if case.design else None
    service = service_of(case) or "static"
    return table_name(
        case.seal or (layout.seal if layout else None),
        "hydraulic" if service in ("dynamic", "rotary") else service,
        case.shape or (layout.shape if layout else "rectangular"),
    )


def rows_giving(case: Case, cord: float, column: str, bands: str) -> dict[str, TableRow]:
    """Each book's row that gives this size for the cord: the groove's own row, else the book's bands."""
    leading = case.options.get("book")
    own = {row.table.book: row for row in groove_rows(groove_table(case), cord, leading)}
    found = {}
    for book in precedence(leading):
        table = tables_of(book).get(bands)
        banded = next((row for row in table.rows if row.covers(cord)), None) if table else None
        if row := next((row for row in (own.get(book), banded) if row and column in row.numbers), None):
            found[book] = row
    return found


def _sizes(case: Case, bands: str, columns: dict[str, str]) -> Section:
    """`columns` gives each size's text. A design's own size goes first, so that the two answers agree."""
    cord = cord_of(case)
    if cord is None:
        return Section([whole_table(next(tables_named(bands, case.options.get("book"))))])
    designed = case.design.values if case.design and "cord" in case.design.values else {}
    asked_anew = case.options.get("book") or (designed and designed["cord"].nominal != cord)
    rows: list[Block] = []
    remarks: list[Block] = []
    values = {}
    for column, text in columns.items():
        if not (stated := rows_giving(case, cord, column, bands)):
            continue
        first = next(iter(stated.values()))
        size = Value(first(column), first(column), first(column), cites=(first.citation,))
        values[column] = size = size if asked_anew else designed.get(column, size)
        label = say(f"names.quantity.{column}")
        rows.append(Row(label, say(text, length=Length(size.nominal)), cites=size.cites))
        if others := {book: row for book, row in stated.items() if row(column) != size.nominal}:
            figures = joined(label, "–", by_books({book: Length(row(column)) for book, row in others.items()}))
            cites = tuple(row.citation for row in others.values())
            remarks.append(Paragraph(say("lookups.other_books", figures=figures), cites, "remark"))
    blocks = [*rows, *remarks] or [Paragraph(say("lookups.no_row", cord=Length(cord)))]
    return Section(blocks, ("cord",), (say("lookups.for_cord", cord=Length(cord)),), values)


def chamfer(case: Case) -> Section:
    return _sizes(case, "chamfers", {"chamfer": "lookups.chamfer"})


def radii(case: Case) -> Section:
    return _sizes(case, "radii", {"radius_bottom": "lookups.mm", "radius_edge": "lookups.mm"})


def cord_tolerances(case: Case) -> Section:
    table = next(tables_named("cord_tolerances", case.options.get("book")))
    if (cord := cord_of(case)) is None:
        return Section([whole_table(table)])
    row = next(iter(rows_giving(case, cord, "tolerance", table.name).values()), None)
    if row is None:
        return Section([Paragraph(say("lookups.no_row", cord=Length(cord)), (table.citation,))], ("cord",))
    text = joined(Length(cord), say("lookups.tolerance", tolerance=row("tolerance")))
    return Section([Row(say("names.quantity.cord"), text, cites=(row.citation,))], ("cord",))


def squeeze_by_cord(case: Case) -> Section:
    if (cord := cord_of(case)) is None:
        return Section()
    row = nearest_row(next(tables_named("squeeze_by_cord")), cord)
    services = [name.removesuffix("_min") for name in row.numbers if name.endswith("_min")]
    ranges = [
        joined(say(f"names.service.{service}"), span(row(f"{service}_min"), row(f"{service}_max")), "%")
        for service in [service for service in services if service == service_of(case)] or services
    ]
    text = say("lookups.squeeze_by_cord", cord=Length(row("cord")), ranges=Series(tuple(ranges)))
    return Section([Paragraph(text, (row.citation,))], ("cord",))


def defects(case: Case) -> Section:
    cord = cord_of(case)
    rows = [row for row in defect_limits() if cord is None or row.sizes["cord_above"] < cord <= row.sizes["cord_up_to"]]
    cites = (defect_limits()[0].citation,)
    if not rows:
        return Section([Paragraph(say("lookups.defects_agreed", cord=Length(cord or 0)), cites)], ("cord",))

    def lines() -> Iterator[tuple[Wording, ...]]:
        for row in rows:
            above, up_to, *sizes = row.sizes.values()
            yield row.grade, span(above, up_to), Series(tuple(sizes[:2]), " × "), Series(tuple(sizes[2:]), " × ")

    header = say("lookups.grade"), say("names.quantity.cord"), say("lookups.notch"), say("lookups.flow_line")
    return Section([Table(header, tuple(lines()), cites)], ("cord",))
