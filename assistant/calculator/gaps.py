"""The gap that a pressure allows, forward and backward, and the limits on speed."""

from typing import NamedTuple

from ..library.citations import Citation
from ..library.rules import rule
from ..library.tables import BookTable, TableRow, tables_named
from . import formulas
from .findings import Finding, Stage, first_broken
from .fits import has_fits
from .gland import Duty, Gland
from .sizes import Size, at_least, at_most, tidy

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
    return gland._replace(duty=gland.duty._replace(hardness=hardness))


def least_hardness(gland: Gland, pressure: float, gap: float) -> Allowance | None:
    bands = (allowance(with_hardness(gland, column), pressure) for column in hardness_columns(gap_table(gland)))
    return next((band for band in bands if band.gap is not None and at_most(gap, band.gap)), None)


def too_hot(duty: Duty) -> bool:
    return duty.temperature_max is not None and not at_most(duty.temperature_max, rule("gap_conditions")("temperature"))


def judge_gap(gland: Gland, gap: Size | None) -> Finding | None:
    """None without a pressure, and without a gap unless the pressure alone is too much."""
    if (pressure := gland.duty.pressure) is None:
        return None
    if gland.duty.backed_up:
        return _judge_backed_up(gland, pressure)
    allowed = allowance(gland, pressure)
    if allowed.hardness is None and at_most(pressure, allowed.pressure_up_to):
        return Finding("gap", "unknown", {}, allowed.cites, "too_soft")
    if allowed.gap is None:
        return Finding("gap", "fail", {}, allowed.cites, "beyond_table")
    if gap is None:
        is_beyond_fits = any(
            not has_fits(gland.sizes[part].nominal) for part in ("shaft", "bore") if part in gland.sizes
        )
        return (
            Finding(
                "gap", "warn" if too_hot(gland.duty) else "unknown", {"allowed": allowed.gap}, allowed.cites, "no_fits"
            )
            if is_beyond_fits
            else None
        )
    stages: tuple[Stage, ...] = (
        ("fail", "lifts" if gland.seal == "face" else "too_wide", at_most(gap.max, allowed.gap)),
        ("warn", "offcentre", gland.seal == "face" or at_most(formulas.twice(gap.max), allowed.gap)),
        ("warn", "hot", not too_hot(gland.duty)),
    )
    verdict, cause = first_broken(stages)
    cites = (*allowed.cites, rule("gap_conditions").citation) if too_hot(gland.duty) else allowed.cites
    return Finding("gap", verdict, {"max": allowed.gap}, cites, cause)


def has_backup_rating(gland: Gland) -> bool:
    """The rating is for a static ring of the usual hardness, and silicone extrudes sooner than that."""
    is_firm = at_least(gland.duty.hardness or 0, rule("default_compound")("hardness"))
    return is_firm and not gland.moves and gland.duty.material != rule("gap_conditions").figures["material"]


def _judge_backed_up(gland: Gland, pressure: float) -> Finding:
    """The books rate back-up rings by pressure alone, and for static seals only."""
    rating, highest = rule("pressure_rating"), rule("pressure_highest")
    stages: tuple[Stage, ...] = (
        ("fail", "beyond_any", at_most(pressure, highest("max"))),
        ("unknown", "backup_unrated", has_backup_rating(gland)),
        ("warn", "beyond_rating", at_most(pressure, rating("backed"))),
        ("ok", "backed_up", False),
    )
    verdict, cause = first_broken(stages)
    limits = {"pressure_max": rating("backed"), "pressure_highest": highest("max")}
    return Finding("gap", verdict, limits, (rating.citation, highest.citation), cause)


def judge_speed(gland: Gland) -> Finding | None:
    if gland.duty.speed is None:
        return None
    limits = rule("speed")
    limit = limits("rotary" if gland.service == "rotary" else "linear")
    verdict, cause = first_broken([("fail", "too_fast", at_most(gland.duty.speed, limit))])
    return Finding("speed", verdict, {"max": limit}, (limits.citation,), cause)
