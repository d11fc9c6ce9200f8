"""A ring's tolerances, the inner diameter that suits a groove, and the standard sizes near a ring."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import islice
from math import hypot

from ..library.rules import outside_rule, rule
from ..library.standards import StandardSize, standard_sizes
from ..library.tables import band
from . import formulas
from .checks import judge_ring_fit
from .gland import Gland
from .relations import nominals
from .sizes import Size, multiples_near, sized, tidy, within

_ROUND_STEPS = (1, 0.5, 0.1, 0.05, 0.01)
_MOST_TRIES = 40


@lru_cache(maxsize=1024)
def class_b_cord(cord: float, book: str | None = None) -> Size:
    """Without limits where the books say "on request"."""
    row = band("cord_tolerances", cord, "tolerance", book)
    return sized(cord, (-row("tolerance"), row("tolerance")), row.citation) if row else sized(cord)


def class_b_id(ring_id: float, book: str | None = None) -> Size:
    source = rule("id_tolerance", book)
    terms = source("factor"), source("exponent"), source("offset")
    tolerance = round(formulas.ring_id_tolerance(max(ring_id, 0), *terms), 2)
    return sized(ring_id, (-tolerance, tolerance), source.citation)


def class_b(ring_id: float, cord: float, book: str | None = None) -> dict[str, Size]:
    return {"ring_id": class_b_id(ring_id, book), "cord": class_b_cord(cord, book)}


def class_a(size: StandardSize) -> dict[str, Size] | None:
    if size.ring_id_tolerance_a is None or size.cord_tolerance_a is None:
        return None
    pairs = {"ring_id": (size.ring_id, size.ring_id_tolerance_a), "cord": (size.cord, size.cord_tolerance_a)}
    return {name: sized(value, (-each, each), size.citation) for name, (value, each) in pairs.items()}


def roundest(target: float, reach: float, acceptable: Callable[[float], bool]) -> float | None:
    """The roundest acceptable figure within reach of the target, and of those the nearest."""
    for step in _ROUND_STEPS:
        if found := next(filter(acceptable, islice(multiples_near(target, step, reach), _MOST_TRIES)), None):
            return found
    return None


def ring_fits(gland: Gland, **sizes: float) -> bool:
    return not any(finding.cause for finding in judge_ring_fit(gland, nominals(gland, **sizes)))


def seating_rule(gland: Gland) -> tuple[str, str, float]:
    """The rule that places the ring, the ratio that it sets, and that ratio's target."""
    if gland.seating == "outer":
        return "ring_inside", "od_compression", rule("ring_inside", gland.book)("oversize")
    if gland.seating == "inner" and gland.shape != "triangle":
        name = "ring_piston" if gland.seal == "piston" else "ring_outside"
        return name, "stretch", rule("ring_outside", gland.book)("undersize")
    return "trapezoid_mean" if gland.seating == "centre" else "ring_rod", "stretch", 0


def seat_diameter(gland: Gland) -> float | None:
    """The inner diameter of a ring that would just touch its seat."""
    values = nominals(gland.without("ring_id", "ring_od"))
    if gland.seating == "outer":
        wall = values.get("groove_outer")
        return None if wall is None else wall - formulas.twice(values["cord"])
    seats = {
        "rod": "shaft",
        "piston": "groove_diameter",
        "face": "seat" if gland.seating == "centre" else "groove_inner",
    }
    return values.get("shaft" if gland.shape == "triangle" else seats.get(gland.seal or "", ""))


def choose_ring_id(gland: Gland) -> Size | None:
    """A round inner diameter by the books' rule, moved where that would break a limit. Where none keeps both
    limits it is the rule's own, and the check will say so."""
    gland = gland.without("ring_id", "ring_od")
    if (seat := seat_diameter(gland)) is None or seat <= 0:
        return None
    name, ratio, target = seating_rule(gland)
    about = outside_rule("ring_seating")("about")
    size = seat + formulas.twice(gland.sizes["cord"].nominal)
    ideal = seat + formulas.share(size, target) if ratio == "od_compression" else formulas.before_growing(seat, target)

    def fits(ring_id: float) -> bool:
        return ring_fits(gland, ring_id=ring_id)

    def by_the_rule(ring_id: float) -> bool:
        return within(nominals(gland, ring_id=ring_id)[ratio], target - about, target + about) and fits(ring_id)

    if target:
        first = roundest(ideal, formulas.share(size, 2 * about), by_the_rule)
    else:
        exact = round(seat, 1) if gland.seating == "centre" else tidy(seat)
        first = exact if exact > 0 and fits(exact) else None
    reach = size * rule("stretch", gland.book)("max") / 100
    chosen = first or roundest(ideal, reach, fits) or max(round(ideal, 2), 0.01)
    return class_b_id(chosen, gland.book).citing(rule(name, gland.book).citation)


def nearest_sizes(
    ring_id: float | None, cord: float | None, sizes: Iterable[StandardSize] | None = None
) -> list[StandardSize]:
    """Standard sizes, nearest first. A ruler is about as far off on the diameter as callipers are on the cord,
    each counted in its own class B tolerance."""
    id_unit = class_b_id(ring_id).deviations[1] if ring_id else 1
    cord_unit = (class_b_cord(cord).deviations[1] or 1) if cord else 1

    def distance(size: StandardSize) -> float:
        return hypot(
            (size.ring_id - (ring_id or size.ring_id)) / id_unit, (size.cord - (cord or size.cord)) / cord_unit
        )

    return sorted(standard_sizes().values() if sizes is None else sizes, key=distance)
