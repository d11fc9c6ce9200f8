"""Designs a groove: the first book's row that serves, or a computed one."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from ..library.grooves import groove_rows, groove_sizes, nearest_row, table_name
from ..library.kinds import Seal
from ..library.quantities import members
from ..library.rules import outside_rule, rule
from ..library.standards import common_cords
from ..library.tables import TableRow, tables_named
from . import formulas
from .assessment import GEOMETRY, Assessment, assess
from .checks import squeeze_limits
from .findings import severity
from .gland import Gland
from .placing import place
from .relations import nominals
from .rings import class_b_cord
from .sizes import Impossible, Size, multiples_near, sized, tidy, within


class Design(NamedTuple):
    assessment: Assessment
    row: TableRow | None  # None for a computed groove
    passed_over: tuple[TableRow, ...] = ()  # earlier books' rows that did not serve


def _table(gland: Gland) -> str:
    return table_name(gland.seal, gland.service, gland.shape)


def _section(row: TableRow, scale: float = 1) -> dict[str, Size]:
    cite = row.citation if scale == 1 else outside_rule("computed_groove").citation
    return {
        name: sized(
            value if scale == 1 else round(value * scale, 2),
            (0, row("side_tolerance")) if name == "side" else row.table.deviations(name),
            *dict.fromkeys((cite, row.citation)),
        )
        for name, value in groove_sizes(row).items()
    }


def design(gland: Gland) -> Design:
    """The gland holds what the user gave, a cord at least."""
    cord = gland.sizes["cord"].nominal
    takes_first = gland.shape != "rectangular" or gland.service == "vacuum"
    passed_over: list[TableRow] = []
    for row in groove_rows(_table(gland), cord, gland.book):
        section = _section(row)
        if takes_first or row.table.book == gland.book or gland.sizes.keys() & {"depth", "groove_diameter"}:
            return Design(assess(place(gland, section)), row)
        limits = squeeze_limits(gland.service, cord, gland.book)
        if within(formulas.squeeze(cord, section["depth"].nominal), limits.min, limits.max):
            assessment = assess(place(gland, section))
            # A width of the user's own is no fault of the row.
            judged = ("squeeze",) if "width" in gland.sizes else ("squeeze", "fill")
            if assessment.verdict_of(*judged) != "fail":
                return Design(assessment, row, tuple(passed_over))
        passed_over.append(row)
    return Design(_computed(gland), None, tuple(passed_over))


def depths_to_try(gland: Gland, cord: float) -> Iterator[float]:
    """Round depths that give this cord a squeeze in the service's range, from the middle of that range outward."""
    limits = squeeze_limits(gland.service, cord, gland.book)
    middle = formulas.shrunk(cord, (limits.min + limits.max) / 2)
    reach = formulas.share(cord, (limits.max - limits.min) / 2)
    coarse = list(multiples_near(middle, 0.05 * ceil(reach / 0.25), reach))
    yield from coarse
    if len(coarse) < 8:
        yield from (depth for depth in multiples_near(middle, 0.01, reach) if depth not in coarse)


def width_for(gland: Gland, cord: float, depth: float) -> float:
    """The round width that comes nearest to the usual fill without passing it."""
    target = (
        outside_rule("vacuum_bands")("fill_target") if gland.service == "vacuum" else rule("fill_typical")("target")
    )
    step = 0.01 if cord < 1 else 0.05 if gland.service == "vacuum" else 0.1
    return tidy(ceil(formulas.fill(cord, depth, 1) / target / step) * step)


def _computed(gland: Gland) -> Assessment:
    cord = gland.sizes["cord"].nominal
    table = next(tables_named(_table(gland), gland.book))
    if gland.shape != "rectangular":
        row = nearest_row(table, cord)
        return assess(place(gland, _section(row, cord / row("cord"))))
    cites = outside_rule("computed_groove").citation, squeeze_limits(gland.service, cord, gland.book).cites[0]
    tried = []
    for depth in list(depths_to_try(gland, cord)) or [cord * 0.8]:
        section = {"depth": depth, "width": width_for(gland, cord, depth)}
        tried.append(
            assess(place(gland, {name: sized(size, table.deviations(name), *cites) for name, size in section.items()}))
        )
        if tried[-1].passes("squeeze", "fill"):
            break
    return min(
        tried,
        key=lambda each: (
            severity(each.verdict_of("squeeze", "fill")),
            -each.values["squeeze"].min * (each.verdict_of("squeeze") == "fail"),
        ),
    )


def design_with_cord(gland: Gland, cord: float) -> Design | None:
    try:
        return design(gland.changed(cord=class_b_cord(cord, gland.book)))
    except Impossible:
        return None


def design_any_cord(gland: Gland) -> Design:
    """Proposes the usual cord for the diameter, or the nearest common one with which the design passes."""
    values = nominals(gland)
    diameter = next(
        values[name] for name in ("groove_mean", *members("placing"), "ring_id", "ring_od") if name in values
    )
    proposed = [cord for cord, largest in common_cords().items() if largest and diameter <= largest]
    usual = min(proposed, default=max(common_cords()))
    designs = []
    for cord in sorted(common_cords(), key=lambda cord: max(cord / usual, usual / cord)):
        if found := design_with_cord(gland, cord):
            if found.row and found.assessment.passes(*GEOMETRY):
                return found
            designs.append(found)
    if not designs:
        return design(gland.changed(cord=class_b_cord(usual, gland.book)))
    return min(designs, key=lambda each: severity(each.assessment.verdict_of(*GEOMETRY)))


def seats_for(gland: Gland) -> Iterator[tuple[str, str, dict[str, Size]]]:
    """For a ring and a cross-section alone: each radial seal that they can make, its mating part and its sizes."""
    mates: dict[Seal, str] = {"rod": "shaft", "piston": "bore"}
    for seal, mate in mates.items():
        try:
            placed = assess(place(gland._replace(seal=seal), {}))
        except Impossible:
            continue
        if placed.verdict_of(*GEOMETRY) != "fail":
            yield seal, mate, placed.values
