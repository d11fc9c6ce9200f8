"""A ring's tolerances, and the standard sizes near a ring."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from math import hypot, inf

from ..library.rules import rule
from ..library.standards import StandardSize, listed_cords, listed_rings
from ..library.tables import band
from . import formulas
from .sizes import Size, sized


@lru_cache(maxsize=1024)
def class_b_cord(cord: float, book: str | None = None) -> Size:
    """Without limits where the books say "on request"."""
    row = band("cord_tolerances", cord, "tolerance", book)
    return sized(cord, (-row("tolerance"), row("tolerance")), row.citation) if row else sized(cord)


@lru_cache(maxsize=1024)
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


def distance_from(ring_id: float, cord: float) -> Callable[[StandardSize], float]:
    """A ruler is about as far off on the diameter as callipers are on the cord, each counted in its own class B
    tolerance."""
    id_unit, cord_unit = class_b_id(ring_id).deviations[1], class_b_cord(cord).deviations[1] or 1
    return lambda size: hypot((size.ring_id - ring_id) / id_unit, (size.cord - cord) / cord_unit)


def nearest_sizes(ring_id: float, cord: float, sizes: Iterable[StandardSize]) -> list[StandardSize]:
    """Nearest first."""
    return sorted(sizes, key=distance_from(ring_id, cord))


def likely_sizes(ring_id: float, cord: float) -> list[StandardSize]:
    """What a measured ring may be: the nearest size of each list, nearest first."""
    by_list: dict[str, StandardSize] = {}
    for size in nearest_sizes(ring_id, cord, (size for each in listed_cords() for size in listed_rings(each, 0, inf))):
        by_list.setdefault(size.listed_in, size)
    return list(by_list.values())
