"""Finds a ring of each cord for a groove that is already fixed."""

from ..library.rules import rule
from ..library.standards import common_cords, listed_cords
from . import formulas
from .assessment import GEOMETRY, Assessment
from .checks import squeeze_limits
from .cord_choice import series_rank, with_class_b_cord
from .gland import Gland
from .possibility import possible_nominals
from .ranking import SIMILAR_CORD, margin
from .ring_choice import Grade, grade, with_best_ring
from .rings import class_b_cord
from .seating import choose_ring_id
from .sizes import Impossible, within

_ROUND_CORD = 0.1


def with_cord(gland: Gland, cord: float) -> Gland:
    """The same groove with another cord, and the inner diameter that suits it where that can be told."""
    changed = gland.with_ring(cord=class_b_cord(cord, gland.book))
    ring_id = choose_ring_id(changed)
    return changed.changed(ring_id=ring_id) if ring_id else changed


def _cords_for(gland: Gland) -> set[float]:
    """Those that may seal this groove: near the one that was named, or else common or listed ones for its depth."""
    values = possible_nominals(gland)
    if "cord" in values:
        return {each for each in listed_cords() if abs(each / values["cord"] - 1) <= SIMILAR_CORD}
    depth, static = values["depth"], rule("squeeze_static")
    odd = max(round(formulas.before_growing(depth, -(static("min") + static("max")) / 2), 1), _ROUND_CORD)
    limits = squeeze_limits("static" if gland.service == "rotary" else gland.service, depth, gland.book)
    listed = [each for each in listed_cords() if within(formulas.squeeze(each, depth), limits.lowest, limits.highest)]
    return {odd, *listed, *(each for each in common_cords() if depth < each < 2 * depth)}


def best_rings(gland: Gland) -> list[Assessment]:
    """The best ring of each cord that may seal this groove, best first, even if all fail."""
    assessed = []
    for cord in sorted(_cords_for(gland.without("ring_id", "ring_od"))):
        try:
            assessed.append(with_best_ring(with_class_b_cord(gland.without_ring(), cord)))
        except Impossible:
            continue

    def preference(assessment: Assessment) -> tuple[Grade, bool, int, float]:
        cord, graded = assessment.values["cord"].nominal, grade(assessment)
        fails = assessment.verdict_of(*GEOMETRY) == "fail"
        if fails:
            return Grade(graded.fault), cord not in common_cords(), 0, -margin(assessment)
        return graded, cord not in common_cords(), series_rank(gland, cord), -margin(assessment)

    return sorted(assessed, key=preference)
