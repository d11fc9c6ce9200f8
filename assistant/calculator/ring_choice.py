"""Chooses the ring for a groove and a cord: a listed size that passes, and only failing that one to order."""

from collections.abc import Iterator
from typing import NamedTuple

from ..library.standards import listed_size
from .assessment import GEOMETRY, Assessment, assess, tried
from .findings import severity, worst
from .gland import Gland
from .ring_fit import SMALL_SEAL
from .seating import Seat, seat_of


class Grade(NamedTuple):
    """What is wrong with a ring in its groove, in the order in which it counts. Less is better."""

    fault: int = 0
    is_to_order: bool = False
    is_small_seal: bool = False


FLAWLESS = Grade()


def grade(assessment: Assessment) -> Grade:
    _, values, findings = assessment
    found = [findings[name] for name in GEOMETRY if name in findings and findings[name].needs_remedy]
    ring = [values[name].nominal for name in ("ring_id", "cord") if name in values]
    is_to_order = len(ring) == 2 and listed_size(*ring) is None
    fault = severity(worst(each.verdict for each in found if each.cause != SMALL_SEAL))
    return Grade(fault, is_to_order, any(each.cause == SMALL_SEAL for each in found))


def _candidates(gland: Gland, seat: Seat) -> Iterator[Assessment | None]:
    def with_id(ring_id: float) -> Assessment | None:
        return tried(gland.changed(ring_id=seat.ring(ring_id)))

    fitting = seat.listed()
    if nearest := next(fitting, None):
        yield with_id(nearest)
        # Stretch thins the cord, so another diameter may pass. If the furthest to one side does not, none there will.
        others = sorted(fitting, key=lambda each: abs(each - nearest))
        for side in ([each for each in others if each > nearest], [each for each in others if each < nearest]):
            if side and (furthest := with_id(side[-1])) and furthest.passes(*GEOMETRY):
                yield from map(with_id, side)
    elif small := next(seat.listed(small_seal=True), None):
        yield with_id(small)


def with_best_ring(gland: Gland) -> Assessment:
    """A ring that the gland already has is kept."""
    if "ring_id" in gland.sizes or (seat := seat_of(gland)) is None:
        return assess(gland)
    listed = []
    for assessment in filter(None, _candidates(gland, seat)):
        if not grade(assessment).fault:
            return assessment
        listed.append(assessment)
    return min([*listed, assess(gland.changed(ring_id=seat.ring(seat.to_order())))], key=grade)
