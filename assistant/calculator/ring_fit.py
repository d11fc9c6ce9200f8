"""Judges how a ring sits on its diameter, at nominal size: stretch, compression and seating."""

from collections.abc import Iterator, Mapping
from math import inf

from ..library.rules import outside_rule, rule
from .findings import Finding
from .gland import Gland
from .sizes import at_least, at_most

SMALL_SEAL = "small_seal"  # the cause of a warning that a small seal can hardly avoid


def _judge_strain(name: str, gland: Gland, nominal: Mapping[str, float]) -> Finding:
    limit = rule(name, gland.book)
    limits = {"max": limit("max")}
    if at_most(nominal[name], limits["max"]):
        return Finding(name, "ok", limits, (limit.citation,))
    small, ring_id = outside_rule("small_seals"), nominal.get("ring_id", inf)
    largest_ring = small("ring_id") if name == "stretch" else nominal.get("shaft", 0)
    if at_most(ring_id, largest_ring) and at_most(nominal[name], small(name)):
        return Finding(name, "warn", limits, (limit.citation, small.citation), SMALL_SEAL)
    return Finding(name, "fail", limits, (limit.citation,), "nominal_high")


def _judge_seating(gland: Gland, nominal: Mapping[str, float]) -> Finding | None:
    """A ring far off its seat passes both limits on strain, yet pressure would strain it as much to push it there."""
    if gland.seating == "outer":
        limit = rule("stretch", gland.book)("max")
        if at_most(-nominal.get("od_compression", 0), limit):
            return None
        return Finding("seating", "warn", {"max": limit}, (rule("ring_inside", gland.book).citation,), "too_small")
    oversize = -nominal.get("stretch", 0)
    if at_least(0, oversize) or (gland.seal == "rod" and "od_compression" in nominal):
        return None
    limit = rule("od_compression", gland.book)("max")
    seat = {"rod": "ring_rod", "piston": "ring_piston"}.get(gland.seal or "", "ring_outside")
    cites = (rule(seat, gland.book).citation,)
    if at_most(oversize, limit):
        return Finding("seating", "ok", {"max": limit}, cites, "slack") if gland.seating == "inner" else None
    buckles = not at_most(oversize, outside_rule("ring_seating")("buckles"))
    return Finding("seating", "fail" if buckles else "warn", {"max": limit}, cites, "too_large")


def judge_ring_fit(gland: Gland, nominal: Mapping[str, float]) -> Iterator[Finding]:
    yield from (_judge_strain(name, gland, nominal) for name in ("stretch", "od_compression") if name in nominal)
    if seating := _judge_seating(gland, nominal):
        yield seating
