"""Looks the question's cord, service or pressure up in the books' tables on the groove and the ring."""

from collections.abc import Iterator

from ...calculator.gaps import allowance, gap_table, hardness_columns, with_hardness
from ...calculator.gland import Duty, Gland
from ...library.books import precedence
from ...library.grooves import groove_rows, nearest_row, table_name
from ...library.kinds import Service
from ...library.listings import defect_limits
from ...library.phrases import Length, Series, Wording, joined, say
from ...library.rules import rule
from ...library.tables import BookTable, TableRow, roughness, tables_named, tables_of
from ..answer import Block, Paragraph, Row, Table, Value, quoted
from ..case import Case
from .sections import Section, by_books, cord_of, service_of, span

DUTIES = ("static", "pulsating", "dynamic")
_MEASURES = ("ra", "rz", "rmax")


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


def surface_duty(case: Case) -> str | None:
    service = service_of(case)
    if service not in (None, "static", "vacuum"):
        return "dynamic"
    if case.condition("pulsating") or service == "vacuum":
        return "pulsating"
    return service


def _limits(row: TableRow) -> Wording:
    return Series(tuple(joined(say(f"sources.column.{name}"), row(name)) for name in _MEASURES if name in row.numbers))


def surfaces(case: Case) -> Section:
    """For one duty the leading book's limits and any that differ; else the three duties side by side."""
    leading = case.options.get("book")
    duty = surface_duty(case)
    both = "service:static" in case.concepts and "service:dynamic" in case.concepts
    if duty is None or both:
        stated = {each: roughness(each, leading) for each in DUTIES}
        header = (say("lookups.micrometres"), *(say(f"sources.cell.{each}") for each in DUTIES))
        lines = tuple(
            (say(f"sources.cell.{surface}"), *(_limits(rows[surface]) for rows in stated.values()))
            for surface in stated["static"]
        )
        return Section([Table(header, lines, tuple(rows["face"].table.citation for rows in stated.values()))])
    rows = roughness(duty, leading)
    table = rows["face"].table
    blocks: list[Block] = [
        Row(say(f"sources.cell.{surface}"), joined("≤", _limits(row), "µm"), cites=(table.citation,))
        for surface, row in rows.items()
    ]
    for book in precedence(leading):
        other = roughness(duty, book)
        if any(other[surface](name) != row(name) for surface, row in rows.items() for name in _MEASURES[:2]):
            figures = Series(
                tuple(joined(row.cell("surface"), row("ra"), "/", row("rz")) for row in other.values()), ", "
            )
            text = say("lookups.other_books", figures=by_books({book: joined("Ra / Rz", figures)}))
            blocks.append(Paragraph(text, (other["face"].table.citation,), "remark"))
            break
    return Section(blocks, (), (say(f"sources.cell.{duty}"),))


def running_surface(case: Case) -> Section:
    face = roughness("dynamic", case.options.get("book"))["face"]
    return Section(
        [Paragraph(say("lookups.running_surface", ra=face("ra"), rz=face("rz")), (face.citation,), "remedy")]
    )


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


def _gap_gland(case: Case) -> Gland:
    """It has no pressure of its own, which keeps to the tables by hardness."""
    reduced = rule("gap_conditions").entry.text("material")
    service: Service = "hydraulic" if surface_duty(case) == "dynamic" else "static"
    return Gland({}, Duty(reduced if reduced in case.materials else ""), None, service, book=case.options.get("book"))


def gaps(case: Case) -> Section:
    if "pressure" in case.quantities:
        return hardness(case)
    return Section([Paragraph(say("lookups.gaps")), whole_table(gap_table(_gap_gland(case)))])


def hardness(case: Case) -> Section:
    """The hardnesses that the gap table allows at the pressure, each with its gap."""
    if (pressure := case.number("pressure")) is None:
        return Section()
    gland, conditions = _gap_gland(case), rule("gap_conditions")
    motion = "dynamic" if gland.moves else "static"
    bands = {each: allowance(with_hardness(gland, each), pressure) for each in hardness_columns(gap_table(gland))}
    allowed = [
        say("lookups.hardness_gap", hardness=each, gap=Length(band.gap)) for each, band in bands.items() if band.gap
    ]
    options = Series(tuple(allowed), "; ") if allowed else say("lookups.hardness_none")
    text = say("lookups.hardness", pressure=pressure, motion=say(f"sources.cell.{motion}"), gaps=options)
    blocks = [Paragraph(text, allowance(gland, pressure).cites[:1])]
    if gland.duty.material or (case.number("temperature_max") or 0) > conditions("temperature"):
        blocks.append(quoted(conditions.citation))
    return Section(blocks, ("pressure",))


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
