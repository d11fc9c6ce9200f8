"""Judges squeeze, fill and a face groove's land against the books."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from ..library.citations import Citation
from ..library.grooves import nearest_row
from ..library.kinds import Service
from ..library.rules import every_book, outside_rule, rule
from ..library.tables import band, tables_named
from . import formulas
from .findings import Finding, Stage, first_broken
from .gland import Gland
from .ring_fit import judge_ring_fit
from .sizes import Size, at_least, at_most

_FULL = 100


class SqueezeLimits(NamedTuple):
    min: float
    max: float
    extreme_min: float
    extreme_max: float
    by_cord_min: float  # the wider of the nominal range and the one for this cord
    by_cord_max: float
    lowest: float  # below this, and above `highest`, no book agrees
    highest: float
    cites: tuple[Citation, Citation, Citation]  # of the nominal range, the extremes and the range by cord

    @property
    def leaks_below(self) -> float:
        return float(formulas.share(self.extreme_min, outside_rule("squeeze_reach")("fail_share")))


@lru_cache(maxsize=1024)
def squeeze_limits(service: Service, cord: float, book: str | None) -> SqueezeLimits:
    if service == "vacuum":
        own, static = outside_rule("vacuum_bands"), squeeze_limits("static", cord, book)
        return static._replace(
            min=own("squeeze_min"),
            max=own("squeeze_max"),
            extreme_max=_FULL,
            by_cord_max=_FULL,
            highest=own("squeeze_most"),
            cites=(rule("vacuum_targets", book).citation, own.citation, static.cites[2]),
        )
    leading, *others = every_book(f"squeeze_{service}", book)
    by_cord, reach = nearest_row(next(tables_named("squeeze_by_cord", book)), cord), outside_rule("squeeze_reach")
    low, high = min(leading("min"), by_cord(f"{service}_min")), max(leading("max"), by_cord(f"{service}_max"))
    lowest, highest = min(low, *(each("min") for each in others)), max(high, *(each("max") for each in others))
    extremes = reach(f"{service}_min"), reach(f"{service}_max")
    cites = leading.citation, reach.citation, by_cord.citation
    return SqueezeLimits(leading("min"), leading("max"), *extremes, low, high, lowest, highest, cites)


def judge_squeeze(squeeze: Size, cord: Size, service: Service, book: str | None) -> Finding:
    if service == "rotary":
        return Finding("squeeze", "unknown", {}, (rule("speed").citation,), "rotary")
    limits = squeeze_limits(service, cord.nominal, book)
    has_tolerance = cord.toleranced or band("cord_tolerances", cord.nominal, "tolerance") is not None
    stages: tuple[Stage, ...] = (
        ("fail", "contact_lost", not at_most(squeeze.min, 0)),
        ("fail", "nominal_low", at_least(squeeze.nominal, limits.lowest)),
        ("fail", "nominal_high", at_most(squeeze.nominal, limits.highest)),
        ("fail", "extreme_low", at_least(squeeze.min, limits.leaks_below)),
        ("warn", "nominal_low", at_least(squeeze.nominal, limits.min)),
        ("warn", "nominal_high", at_most(squeeze.nominal, limits.max)),
        ("warn", "extreme_low", at_least(squeeze.min, limits.extreme_min)),
        ("warn", "extreme_high", at_most(squeeze.max, limits.extreme_max)),
        ("unknown", "cord_untoleranced", has_tolerance),
        ("ok", "by_cord", at_least(squeeze.min, limits.by_cord_min) and at_most(squeeze.max, limits.by_cord_max)),
    )
    verdict, cause = first_broken(stages)
    named = {"min": limits.min, "max": limits.max, "extreme_min": limits.extreme_min, "extreme_max": limits.extreme_max}
    return Finding("squeeze", verdict, named, limits.cites if cause == "by_cord" else limits.cites[:2], cause)


def judge_offcentre(squeeze: Size, cord: Size, service: Service) -> Finding:
    """A pneumatic ring is squeezed so little that it is only asked to stay in contact."""
    floor = 0 if service == "pneumatic" else squeeze_limits(service, cord.nominal, None).leaks_below
    stages: tuple[Stage, ...] = (
        ("fail", "no_contact", not at_most(squeeze.nominal, 0)),
        ("warn", "contact_lost", not at_most(squeeze.min, 0)),
        ("warn", "extreme_low", at_least(squeeze.min, floor)),
    )
    verdict, cause = first_broken(stages)
    cites = (outside_rule("squeeze_offcentre").citation,)
    return Finding("squeeze_offcentre", verdict, {"extreme_min": floor}, cites, cause)


def judge_land(land: Size, cord: Size) -> Finding:
    own = outside_rule("land")
    least = formulas.times(own("cords"), cord.nominal)
    stages: tuple[Stage, ...] = (
        ("fail", "none", not at_most(land.min, 0)),
        ("warn", "narrow", at_least(land.nominal, least)),
    )
    verdict, cause = first_broken(stages)
    return Finding("land", verdict, {"min": least}, (own.citation,), cause)


def judge_fill(fill: Size, service: Service, book: str | None) -> Finding:
    if service == "vacuum":
        return _judge_vacuum_fill(fill, book)
    nominal, extremes = rule("fill", book), rule("fill_extremes", book)
    stages: tuple[Stage, ...] = (
        ("fail", "overfull", not at_least(fill.max, _FULL)),
        ("warn", "nominal_high", at_most(fill.nominal, nominal("max"))),
        ("warn", "extreme_high", at_most(fill.max, extremes("max"))),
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


def judge_geometry(gland: Gland, values: Mapping[str, Size]) -> Iterator[Finding]:
    if gland.shape == "triangle":
        cites = (rule("triangle_caution", gland.book).citation,)
        yield from (Finding(name, "unknown", {}, cites, "triangle") for name in ("squeeze", "fill"))
    rigid = rule("not_elastic")
    if "squeeze" in values and gland.duty.material == rigid.figures["material"]:
        yield Finding("squeeze", "unknown", {}, (rigid.citation,), "not_elastic")
    elif "squeeze" in values:
        yield judge_squeeze(values["squeeze"], values["cord"], gland.service, gland.book)
        if "squeeze_offcentre" in values and gland.service != "rotary":
            yield judge_offcentre(values["squeeze_offcentre"], values["cord"], gland.service)
    if "fill" in values:
        yield judge_fill(values["fill"], gland.service, gland.book)
    elif gland.shape == "trapezoid" and "width" in values:
        yield Finding("fill", "unknown", {}, (rule("fill_formula", gland.book).citation,), "trapezoid")
    yield from judge_ring_fit(gland, {name: size.nominal for name, size in values.items()})
    if {"land", "cord"} <= values.keys():
        yield judge_land(values["land"], values["cord"])
