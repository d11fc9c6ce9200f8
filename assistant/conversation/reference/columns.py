"""What each book gives for a rule, a table row or a material, as columns to set side by side."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial

from ...calculator.gaps import HARDNESS_COLUMN
from ...calculator.resistance import Exposure
from ...calculator.resistance.by_books import book_findings
from ...calculator.resistance.temperatures import ranges_of
from ...library.books import INCH_CHART, books
from ...library.grooves import groove_rows, groove_sizes
from ...library.materials import USUAL_GRADES, materials, temperature_ranges
from ...library.media import media
from ...library.phrases import Length, Series, Wording, joined, say
from ...library.rules import every_book
from ...library.tables import TableRow, tables_named
from ...library.texts import has_text
from ..case import Case
from ..materials.names import material_name, medium_name
from ..materials.reasons import reason
from .groove_lookups import rows_giving
from .sections import short_figures, span
from .side_by_side import Column
from .surface_lookups import DUTIES, surface_duty

_ORDINARY = (*USUAL_GRADES, "family")


def rule_column(subject: str) -> Column | None:
    """`subject` is one rule's name, or several that say the same thing in different books."""
    names = subject.split()
    if not has_text(label := f"compare.label.{names[0]}"):
        return None
    stated = {each.book: each for name in reversed(names) for each in every_book(name) if each.figures}
    cells = {book: short_figures(each) for book, each in stated.items()}
    return Column(say(label), cells, tuple(stated[book].citation for book in books() if book in stated))


def _of_rows(label: Wording, rows: Mapping[str, TableRow], cell: Callable[[TableRow], Wording]) -> Column:
    return Column(label, {book: cell(row) for book, row in rows.items()}, tuple(row.citation for row in rows.values()))


def groove_columns(table: str, cord: float) -> Iterator[Column]:
    rows = {row.table.book: row for row in groove_rows(table, cord, INCH_CHART)}
    sizes = {book: groove_sizes(row) for book, row in rows.items()}
    cites = tuple(rows[book].citation for book in books() if book in rows)
    for name in ("depth", "width", "side"):
        cells = {book: Length(round(own[name], 4)) for book, own in sizes.items() if name in own}
        yield Column(say(f"names.quantity.{name}"), cells, cites)
    for name in ("width_1", "width_2"):
        cells = {book: Length(row(name)) for book, row in rows.items() if name in row.numbers}
        yield Column(say(f"sources.column.{name}"), cells, cites)


def _length(column: str, row: TableRow) -> Wording:
    return Length(row(column))


def size_columns(case: Case, cord: float, bands: str, names: Iterable[str]) -> Iterator[Column]:
    for name in names:
        rows = rows_giving(case, cord, name, bands)
        label = say(key if has_text(key := f"names.quantity.{name}") else f"sources.column.{name}")
        yield _of_rows(label, rows, partial(_length, name))


def roughness_columns(case: Case) -> Iterator[Column]:
    """Ra / Rz of each surface for one duty; without a duty, of the sealing face and groove bottom."""
    duty = surface_duty(case)
    wanted = (
        [(duty, surface) for surface in ("face", "bottom", "flank")]
        if duty
        else [(each, surface) for each in DUTIES[::2] for surface in ("face", "bottom")]
    )
    tables = list(tables_named("roughness"))
    for each, surface in wanted:
        cells: dict[str, Wording] = {
            table.book: Series((row("ra"), row("rz")), " / ")
            for table in tables
            for row in table.rows
            if (row.entry.text("duty"), row.entry.text("surface")) == (each, surface)
        }
        label = joined(say(f"sources.cell.{each}"), say(f"sources.cell.{surface}"), "Ra/Rz")
        yield Column(label, cells, tuple(table.citation for table in tables if table.book in cells))


def gap_columns(case: Case) -> Iterator[Column]:
    """The gaps by hardness at the question's pressure or, without one, in each table's second band."""
    pressure = case.number("pressure")
    for motion in [DUTIES[2 * (surface_duty(case) == "dynamic")]] if pressure else DUTIES[::2]:
        rows = {}
        for table in tables_named("gaps"):
            bands = [row for row in table.rows if row.entry.fields.get("motion") == motion]
            if reaching := [row for row in bands if pressure <= row("pressure_up_to")] if pressure else bands[1:]:
                rows[table.book] = reaching[0]
        label = say(f"sources.cell.{motion}")
        yield _of_rows(joined(label, say("sources.column.pressure_up_to")), rows, lambda row: row("pressure_up_to"))
        hardnesses = dict.fromkeys(
            name for row in rows.values() for name in row.entry.fields if HARDNESS_COLUMN in name
        )
        shores = Series(tuple(name.removeprefix(HARDNESS_COLUMN) for name in hardnesses), "/")
        yield _of_rows(joined(label, shores, "Shore, mm"), rows, _gaps)


def _gaps(row: TableRow) -> Wording:
    return Series(tuple(row.cell(name) for name in row.entry.fields if HARDNESS_COLUMN in name), "/")


def material_columns(code: str, duty: Exposure) -> Iterator[Column]:
    speaking = list(dict.fromkeys(row.citation.book for row in temperature_ranges()[code]))
    variants: tuple[str | None, ...] = materials()[code].variants or (None,)
    for variant in variants:
        printed = {
            book: [row for row in ranges_of(code, variant, duty._replace(book=book)) if row.grade in _ORDINARY]
            for book in speaking
        }
        cells: dict[str, Wording] = {
            book: Series(tuple(dict.fromkeys(span(row.min, row.max) for row in rows)), "; ")
            for book, rows in printed.items()
        }
        cites = tuple(row.citation for rows in printed.values() for row in rows)
        yield Column(joined(material_name(code, variant), "°C"), cells, cites)
    widest, sources = {}, []
    for book in speaking:
        rows = ranges_of(code, None, duty._replace(book=book))
        widest[book] = span(min(row.min or 0 for row in rows), max(row.max or 0 for row in rows))
        sources += [row.citation for row in rows]
    yield Column(say("compare.utmost", material=code), widest, tuple(sources))
    for medium in duty.media:
        found = book_findings(code, media()[medium], duty)
        cites = tuple(cite for finding in found.values() for cite in finding.cites)
        yield Column(joined(code, medium_name(medium), separator=", "), {b: reason(f) for b, f in found.items()}, cites)
