"""The gap that a pressure allows, forward and backward."""

from math import inf
from typing import NamedTuple

from ..library.citations import Citation
from ..library.rules import rule
from ..library.tables import BookTable, TableRow, tables_named
from .gland import Duty, Gland
from .sizes import at_most, tidy

HARDNESS_COLUMN = "shore_"


class Allowance(NamedTuple):
    """`gap` is None where the table allows none; `hardness` is the column, None for a ring softer than all."""

    gap: float | None
    hardness: float | None
    pressure_up_to: float
    cites: tuple[Citation, ...]


def hardness_columns(table: BookTable) -> list[float]:
    return [
        float(name.removeprefix(HARDNESS_COLUMN))
        for name in table.rows[0].entry.fields
        if name.startswith(HARDNESS_COLUMN)
    ]


def _bands(table: BookTable, gland: Gland) -> list[TableRow]:
    """The table's pressure bands for this motion or, in a table by cord, for this cord."""
    if table.rows[0].entry.has("motion"):
        return [row for row in table.rows if (row.entry.text("motion") == "dynamic") == gland.moves]
    cord = gland.sizes["cord"].nominal if "cord" in gland.sizes else 0
    limit = next(row for row in table.rows if row.covers(cord)).numbers.get("cord_up_to")
    return [row for row in table.rows if row.numbers.get("cord_up_to") == limit]


def gap_table(gland: Gland) -> BookTable:
    """The named book's table, else the first undamaged one. A table with a doubt that cannot be settled serves
    only as far as it reaches as printed."""
    tables = list(tables_named("gaps", gland.book))
    if (named := tables[0]).book == gland.book:
        doubtful = named.note is not None and not named.about.has("printed")
        if not doubtful or at_most(gland.duty.pressure or float("inf"), named.rows[-1]("pressure_up_to")):
            return named
    return next(table for table in tables if table.note is None)


def allowances(gland: Gland) -> list[Allowance]:
    """What each pressure band allows this ring, lowest pressure first."""
    table, conditions = gap_table(gland), rule("gap_conditions")
    column = max((each for each in hardness_columns(table) if each <= (gland.duty.hardness or 0)), default=None)
    reduced = gland.duty.material == conditions.figures["material"]
    found = []
    for row in _bands(table, gland):
        gap = None if column is None else row.numbers.get(f"{HARDNESS_COLUMN}{column:g}")
        if gap is not None and reduced:
            gap = tidy(gap * conditions("share") / 100)
        cites = (row.citation, conditions.citation) if reduced else (row.citation,)
        found.append(Allowance(gap, column, row("pressure_up_to"), cites))
    return found


def allowance(gland: Gland, pressure: float) -> Allowance:
    bands = allowances(gland)
    return next((band for band in bands if at_most(pressure, band.pressure_up_to)), bands[-1]._replace(gap=None))


def highest_pressure(gland: Gland, gap: float) -> Allowance | None:
    allowing = [band for band in allowances(gland) if band.gap is not None and at_most(gap, band.gap)]
    return allowing[-1] if allowing else None


def with_hardness(gland: Gland, hardness: float) -> Gland:
    return gland.with_duty(hardness=hardness)


def least_hardness(gland: Gland, pressure: float, gap: float) -> Allowance | None:
    bands = (allowance(with_hardness(gland, column), pressure) for column in hardness_columns(gap_table(gland)))
    return next((band for band in bands if band.gap is not None and at_most(gap, band.gap)), None)


def too_hot(duty: Duty) -> bool:
    return duty.temperature_max is not None and not at_most(duty.temperature_max, rule("gap_conditions")("temperature"))


def _sound_table(gland: Gland) -> list[Allowance]:
    return allowances(gland._replace(book=None).with_duty(material="", hardness=inf))


def widest_gap(gland: Gland) -> float:
    """That the table allows any ring at any pressure."""
    return _sound_table(gland)[0].gap or 0


def is_wrong_seal(gland: Gland) -> bool:
    """Beyond the table, a static seal can be backed up. For a moving one an O-ring is the wrong kind."""
    return gland.moves and not at_most(gland.duty.pressure or 0, highest_tabled_pressure(gland))


def highest_tabled_pressure(gland: Gland) -> float:
    return _sound_table(gland)[-1].pressure_up_to
