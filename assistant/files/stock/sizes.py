"""Turns the sizes that a stock list writes into millimetres, in the order that the list as a whole uses."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Literal

from ...library.standards import sizes_between
from ...understanding.designations.codes import THICKEST_CORD_OVER_ID
from ...understanding.designations.designation import Designation, Pair
from ...understanding.designations.sizes import Size
from ..cells import MILLIMETRES, BadCell, possible, read_length

# Lists round their sizes: 25 x 3.5 is 24.99 x 3.53.
_SAME_DIAMETER, _SAME_CORD = 0.25, 0.06
_MAYBE_THOUSANDS = re.compile(r"[1-9][.,]\d{3}")
_THICKEST_USUAL_CORD = 15
_CLEAR_MAJORITY = 4  # rows in the list's order, for each one in the other

# In a mixed list, a ring so small that either order is possible cannot be read.
Order = Literal["id_first", "cord_first", "mostly_id_first", "mostly_cord_first"]


def order_of(designations: Iterable[Designation], unit: str | None) -> Order:
    votes = Counter(_vote(size, unit) for each in designations for size in each.sizes if _is_bare_pair(size))
    few, many = sorted((votes["id_first"], votes["cord_first"]))
    is_clear = many >= _CLEAR_MAJORITY * few
    if votes["cord_first"] > votes["id_first"]:
        return "cord_first" if is_clear else "mostly_cord_first"
    return "id_first" if is_clear else "mostly_id_first"


def _is_bare_pair(size: Size) -> bool:
    return size.sides[0].name is None


def _vote(size: Size, unit: str | None) -> Order | None:
    first, second = (side.roughly * MILLIMETRES[side.unit or unit] for side in size.sides)
    if _MAYBE_THOUSANDS.fullmatch(size.sides[0].digits) and first < second <= _THICKEST_USUAL_CORD:
        return None  # 1.200 x 7
    if first == second:
        return None
    if max(first, second) > THICKEST_CORD_OVER_ID:
        return "id_first" if first >= second else "cord_first"
    if _is_standard(first, second) != _is_standard(second, first):
        return "id_first" if _is_standard(first, second) else "cord_first"
    return None


def _is_standard(ring_id: float, cord: float) -> bool:
    return any(size.cord == cord for size in sizes_between(ring_id, ring_id))


def designated_size(designation: Designation, unit: str | None, mark: str | None, order: Order | None) -> Pair | None:
    """What the designation says for certain. Without an `order`, the larger number is the diameter."""
    try:
        sizes = [_in_mm(size, unit, mark, order) for size in designation.sizes]
    except BadCell:
        if not designation.coded:  # else it is as in "AS568-214 0.984x0.139"
            raise
        sizes = []
    return the_one([*sizes, *designation.coded])


def the_one(sizes: list[Pair]) -> Pair | None:
    if any(differing(sizes[0], {"ring_id": ring_id, "cord": cord}) for ring_id, cord in sizes[1:]):
        raise BadCell("two_sizes")
    return sizes[0] if sizes else None


def _in_mm(size: Size, unit: str | None, mark: str | None, order: Order | None) -> Pair:
    if size.has_digit_before:
        raise BadCell("spaced")
    names = [side.name for side in size.sides if side.name]
    if not names:
        names = ["cord", "ring_id"] if _is_cord_first(size, unit, order) else ["ring_id", "cord"]
    sides = dict(zip(names, size.sides, strict=True))
    if "cord" in sides:  # no cord has thousands, so its mark is the decimal one
        mark = next((each for each in ".," if each in sides["cord"].digits), mark)
    return ring_of({name: read_length(side.digits, name, side.unit or unit, mark) for name, side in sides.items()})


def _is_cord_first(size: Size, unit: str | None, order: Order | None) -> bool:
    vote = _vote(size, unit)
    if order is None or size.sides[0].roughly == size.sides[1].roughly:
        return vote == "cord_first"
    if vote is None and order.startswith("mostly"):
        raise BadCell("either_order")
    if vote and not order.endswith(vote):
        raise BadCell("other_order")
    return order.endswith("cord_first")


def ring_of(sizes: Mapping[str, float]) -> Pair:
    """From any two of the inner diameter, the outer one and the cord. A third must agree."""
    if "ring_id" not in sizes:
        return possible("ring_id", sizes["ring_od"] - 2 * sizes["cord"]), sizes["cord"]
    ring = sizes["ring_id"], sizes.get("cord") or possible("cord", (sizes["ring_od"] - sizes["ring_id"]) / 2)
    if differing(ring, sizes):
        raise BadCell("not_round", ring_id=ring[0], ring_od=sizes["ring_od"], cord=ring[1])
    require_in_order(*ring)
    return ring


def require_in_order(ring_id: float, cord: float) -> None:
    if cord > max(ring_id, THICKEST_CORD_OVER_ID):
        raise BadCell("swapped", ring_id=ring_id, cord=cord)


def differing(ring: Pair, sizes: Mapping[str, float]) -> str | None:
    """The first of these sizes that is not this ring's."""
    ring_id, cord = ring
    own = {"ring_id": ring_id, "cord": cord, "ring_od": ring_id + 2 * cord}
    tolerance = {"ring_id": _SAME_DIAMETER, "cord": _SAME_CORD, "ring_od": _SAME_DIAMETER + 2 * _SAME_CORD}
    return next((name for name, value in sizes.items() if abs(value - own[name]) > tolerance[name]), None)
