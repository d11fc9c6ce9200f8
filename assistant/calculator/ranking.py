"""Ranks rings for a groove that is already fixed."""

from collections.abc import Iterable
from typing import NamedTuple

from ..library.rules import rule
from ..library.standards import StandardSize, common_cords, sizes_between
from .assessment import GEOMETRY, Assessment, assess
from .checks import judge_fill, judge_ring_fit, judge_squeeze, squeeze_limits
from .extremes import possible_nominals
from .findings import severity
from .gland import Gland
from .relations import nominals
from .rings import choose_ring_id, class_b, class_b_cord, nearest_sizes, seat_diameter
from .sizes import Impossible, Size, within

_METRIC_STEP = 0.5
_SIMILAR_CORD = 0.08  # the share by which a cord may differ and still stand in for the designed one


class Window(NamedTuple):
    """Limits outside which no ring can pass."""

    ring_id: tuple[float, float]
    cord: tuple[float, float]


def _bare(gland: Gland) -> Gland:
    return gland.without("ring_id", "ring_od", "cord")


def window(gland: Gland) -> Window | None:
    """None where the groove is too little known to place a ring."""
    values = nominals(gland)
    stretch, compression = rule("stretch", gland.book)("max") / 100, rule("od_compression", gland.book)("max") / 100
    if "depth" in values and gland.service != "rotary":
        limits = squeeze_limits(gland.service, values["depth"], gland.book)
        cords = values["depth"], values["depth"] / (1 - limits.highest / 100) / (1 - stretch)
    elif "cord" in values:
        cords = values["cord"] * (1 - _SIMILAR_CORD / 4), values["cord"] * (1 + _SIMILAR_CORD / 4)
    else:
        return None
    seats = [seat_diameter(_bare(gland).changed(cord=Size(cord, cord, cord))) for cord in cords]
    if seats[0] is None or seats[1] is None:
        return None
    slack = 2 * cords[1]
    low, high = min(seats[0], seats[1]), max(seats[0], seats[1])
    return Window((low * (1 - stretch) - slack * stretch, high / (1 - compression) + slack * compression), cords)


def margin(assessment: Assessment) -> float:
    """How far the nearest extreme stays inside its limit, as a share of the allowed range."""
    gland, values, findings = assessment
    stretch, compression = rule("stretch", gland.book)("max"), rule("od_compression", gland.book)("max")
    ranges: dict[str, tuple[float, float, float]] = {
        "stretch": (0 if gland.seating == "inner" else -100, stretch, stretch + compression),
        "od_compression": (0 if gland.seating == "outer" else -100, compression, stretch + compression),
    }
    for name in ("squeeze", "fill"):
        if name in findings and (limits := findings[name].limits):
            low = limits["min"] if name == "squeeze" else 0
            ranges[name] = low, limits.get("extreme_max", limits["max"]), limits["max"] - limits["min"]
    return min(
        (
            min(values[name].min - low, high - values[name].max) / span
            for name, (low, high, span) in ranges.items()
            if name in values
        ),
        default=0,
    )


def _order(assessment: Assessment) -> tuple[int, float]:
    return severity(assessment.verdict_of(*GEOMETRY)), -margin(assessment)


def _promise(gland: Gland, ring_id: float, cord: float) -> float | None:
    """A quick look at the nominal values alone: None if they fail or the ring lies slack, else less is better."""
    values = nominals(gland, ring_id=ring_id, cord=cord)
    if any(finding.cause for finding in judge_ring_fit(gland, values)):
        return None
    if "squeeze" not in values:
        return abs(values.get("stretch", 0))
    exact = {name: Size(values[name], values[name], values[name]) for name in ("squeeze", "fill") if name in values}
    findings = [judge_squeeze(exact["squeeze"], class_b_cord(cord), gland.service, gland.book)]
    findings += [judge_fill(exact["fill"], gland.service, gland.book)] if "fill" in exact else []
    if any(finding.verdict == "fail" for finding in findings):
        return None
    limits = findings[0].limits
    off_middle = abs(values["squeeze"] - (limits["min"] + limits["max"]) / 2) if limits else 0
    return 100 * sum(finding.needs_remedy for finding in findings) + off_middle + abs(values.get("stretch", 0) - 1)


def rank(gland: Gland, rings: Iterable[tuple[float, float]], most: int = 24) -> list[Assessment]:
    """The (inner diameter, cord) pairs that do not fail in this groove, best worst-case margin first.
    Only the `most` promising at nominal size are taken to their extremes."""
    bare = _bare(gland)
    promising = sorted((promise, ring) for ring in set(rings) if (promise := _promise(bare, *ring)) is not None)
    assessed = []
    for _, (ring_id, cord) in promising[:most]:
        try:
            assessed.append(assess(bare.changed(**class_b(ring_id, cord, gland.book))))
        except Impossible:
            continue
    return sorted((each for each in assessed if each.verdict_of(*GEOMETRY) != "fail"), key=_order)


def ring_of(assessment: Assessment) -> tuple[float, float]:
    return assessment.values["ring_id"].nominal, assessment.values["cord"].nominal


def _standard_candidates(gland: Gland) -> list[StandardSize]:
    if (limits := window(gland)) is None:
        return []
    return [size for size in sizes_between(*limits.ring_id) if within(size.cord, *limits.cord)]


def rank_standard(gland: Gland) -> list[tuple[StandardSize, Assessment]]:
    sizes = {(size.ring_id, size.cord): size for size in reversed(_standard_candidates(gland))}
    return [(sizes[ring_of(assessment)], assessment) for assessment in rank(gland, sizes)]


def standard_stand_in(assessment: Assessment) -> StandardSize | None:
    """The standard size nearest to the designed ring that does no worse in its groove."""
    # The part that the ring does not touch has no bearing on it, and would only double the extremes to go through.
    untouched = {"rod": "bore", "piston": "shaft"}.get(assessment.gland.seal or "", "")
    gland, (ring_id, cord) = _bare(assessment.gland).without(untouched, "gap"), ring_of(assessment)
    similar = [size for size in _standard_candidates(assessment.gland) if abs(size.cord / cord - 1) <= _SIMILAR_CORD]
    allowed = min(severity(assessment.verdict_of(*GEOMETRY)), severity("warn"))
    for size in nearest_sizes(ring_id, cord, similar):
        if _promise(gland, size.ring_id, size.cord) is not None:
            other = assess(gland.changed(**class_b(size.ring_id, size.cord, gland.book)))
            if severity(other.verdict_of(*GEOMETRY)) <= allowed:
                return size
    return None


def with_cord(gland: Gland, cord: float) -> Gland:
    """The same groove with another cord, and the inner diameter that suits it where that can be told."""
    changed = gland.with_ring(cord=class_b_cord(cord, gland.book))
    ring_id = choose_ring_id(changed)
    return changed.changed(ring_id=ring_id) if ring_id else changed


def best_to_order(gland: Gland) -> Assessment | None:
    """The best ring of a common cord, metric if that does as well, with a round inner diameter, even if it fails."""
    depth = possible_nominals(_bare(gland))["depth"]
    assessed = []
    for cord in {*(each for each in common_cords() if depth < each < 2 * depth), round(depth * 1.2, 1) or 0.1}:
        try:
            assessed.append(assess(with_cord(_bare(gland), cord)))
        except Impossible:
            continue

    def preference(assessment: Assessment) -> tuple[int, bool, bool, float]:
        verdict, by_margin = _order(assessment)
        cord = assessment.values["cord"].nominal
        return verdict, cord not in common_cords(), cord % _METRIC_STEP != 0, by_margin

    return min(assessed, key=preference, default=None)
