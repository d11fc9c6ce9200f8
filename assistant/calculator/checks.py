"""Judges squeeze, fill and the ring's fit against the books."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from ..library.citations import Citation
from ..library.grooves import nearest_row
from ..library.kinds import Service
from ..library.rules import every_book, outside_rule, rule
from ..library.tables import band, tables_named
from .findings import Finding, Stage, first_broken
from .gland import Gland
from .sizes import Size, at_least, at_most

_FULL = 100


class SqueezeLimits(NamedTuple):
    min: float
    max: float
    extreme_min: float
    extreme_max: float
    lowest: float  # below this, and above `highest`, no book agrees
    highest: float
    cites: tuple[Citation, ...]


@lru_cache(maxsize=1024)
def squeeze_limits(service: Service, cord: float, book: str | None) -> SqueezeLimits:
    if service == "vacuum":
        own, static = outside_rule("vacuum_bands"), squeeze_limits("static", cord, book)
        cites = rule("vacuum_targets", book).citation, own.citation
        low, high, most = own("squeeze_min"), own("squeeze_max"), own("squeeze_most")
        return SqueezeLimits(low, high, static.lowest, _FULL, static.lowest, most, cites)
    leading, *others = every_book(f"squeeze_{service}", book)
    by_cord = nearest_row(next(tables_named("squeeze_by_cord", book)), cord)
    low, high = min(leading("min"), by_cord(f"{service}_min")), max(leading("max"), by_cord(f"{service}_max"))
    lowest, highest = min(low, *(each("min") for each in others)), max(high, *(each("max") for each in others))
    return SqueezeLimits(
        leading("min"), leading("max"), low, high, lowest, highest, (leading.citation, by_cord.citation)
    )


def judge_squeeze(squeeze: Size, cord: Size, service: Service, book: str | None) -> Finding:
    if service == "rotary":
        return Finding("squeeze", "unknown", {}, (rule("speed").citation,), "rotary")
    limits = squeeze_limits(service, cord.nominal, book)
    stages: tuple[Stage, ...] = (
        ("fail", "contact_lost", not at_most(squeeze.min, 0)),
        ("fail", "nominal_low", at_least(squeeze.nominal, limits.lowest)),
        ("fail", "nominal_high", at_most(squeeze.nominal, limits.highest)),
        ("fail", "extreme_low", at_least(squeeze.min, limits.lowest)),
        ("warn", "nominal_low", at_least(squeeze.nominal, limits.min)),
        ("warn", "nominal_high", at_most(squeeze.nominal, limits.max)),
        ("warn", "extreme_low", at_least(squeeze.min, limits.extreme_min)),
        ("warn", "extreme_high", at_most(squeeze.max, limits.extreme_max)),
        (
            "unknown",
            "cord_untoleranced",
            cord.toleranced or band("cord_tolerances", cord.nominal, "tolerance") is not None,
        ),
    )
    verdict, cause = first_broken(stages)
    named = {"min": limits.min, "max": limits.max, "extreme_min": limits.extreme_min, "extreme_max": limits.extreme_max}
    return Finding("squeeze", verdict, named, limits.cites, cause)


def judge_fill(fill: Size, service: Service, book: str | None) -> Finding:
    if service == "vacuum":
        return _judge_vacuum_fill(fill, book)
    nominal, extremes = rule("fill", book), rule("fill_extremes", book)
    stages: tuple[Stage, ...] = (
        ("fail", "overfull", not at_least(fill.max, _FULL)),
        ("warn", "nominal_high", at_most(fill.nominal, nominal("max"))),
        ("warn", "extreme_high", at_most(fill.max, extremes("max"))),
        ("ok", "roomy", at_least(fill.nominal, nominal("min"))),
    )
    verdict, cause = first_broken(stages)
    limits = {"min": nominal("min"), "max": nominal("max"), "extreme_max": extremes("max")}
    return Finding("fill", verdict, limits, (nominal.citation, extremes.citation), cause)


def _judge_vacuum_fill(fill: Size, book: str | None) -> Finding:
    """Every book's vacuum groove is overfull at the extremes, so there that is only a remark."""
    target, own = rule("vacuum_targets", book), outside_rule("vacuum_bands")
    stages: tuple[Stage, ...] = (
        ("fail", "overfull", at_most(fill.nominal, target("fill"))),
        ("warn", "nominal_low", at_least(fill.nominal, own("fill_min"))),
        ("ok", "vacuum_full", at_most(fill.max, target("fill"))),
    )
    verdict, cause = first_broken(stages)
    limits = {"min": own("fill_min"), "max": target("fill")}
    return Finding("fill", verdict, limits, (target.citation, own.citation), cause)


def judge_ring_fit(gland: Gland, nominal: Mapping[str, float]) -> Iterator[Finding]:
    for name in ("stretch", "od_compression"):
        if name in nominal:
            limit = rule(name, gland.book)
            verdict, cause = first_broken([("fail", "nominal_high", at_most(nominal[name], limit("max")))])
            yield Finding(name, verdict, {"max": limit("max")}, (limit.citation,), cause)
    # A ring far off its seat passes both limits above, yet pressure would strain it as much to push it there.
    if gland.seating == "outer":
        name, limit, seat = "od_compression", rule("stretch", gland.book), "ring_inside"
    else:
        name, limit = "stretch", rule("od_compression", gland.book)
        seat = {"rod": "ring_rod", "piston": "ring_piston"}.get(gland.seal or "", "ring_outside")
    watched = gland.seal != "rod" or "od_compression" not in nominal
    if watched and not at_most(-nominal.get(name, 0), limit("max")):
        cause = "too_small" if gland.seating == "outer" else "too_large"
        buckles = cause == "too_large" and not at_most(-nominal[name], outside_rule("ring_seating")("buckles"))
        yield Finding(
            "seating", "fail" if buckles else "warn", {"max": limit("max")}, (rule(seat, gland.book).citation,), cause
        )
    elif gland.seating == "inner" and not at_least(nominal.get("stretch", 0), 0):
        yield Finding("seating", "ok", {"max": limit("max")}, (rule(seat, gland.book).citation,), "slack")


def judge_geometry(gland: Gland, values: Mapping[str, Size]) -> Iterator[Finding]:
    if gland.shape == "triangle":
        cites = (rule("triangle_caution", gland.book).citation,)
        yield from (Finding(name, "unknown", {}, cites, "triangle") for name in ("squeeze", "fill"))
    if "squeeze" in values:
        squeeze, rigid = (
            judge_squeeze(values["squeeze"], values["cord"], gland.service, gland.book),
            rule("not_elastic"),
        )
        is_rigid = gland.duty.material == rigid.figures["material"]
        yield Finding("squeeze", "unknown", {}, (rigid.citation,), "not_elastic") if is_rigid else squeeze
    if "fill" in values:
        yield judge_fill(values["fill"], gland.service, gland.book)
    elif gland.shape == "trapezoid" and "width" in values:
        yield Finding("fill", "unknown", {}, (rule("fill_formula", gland.book).citation,), "trapezoid")
    yield from judge_ring_fit(gland, {name: size.nominal for name, size in values.items()})
