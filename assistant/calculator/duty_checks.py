"""Judges whether the ring bears its pressure without extruding, and its speed."""

from ..library.rules import outside_rule, rule
from . import formulas
from .findings import Finding, Stage, first_broken
from .fits import has_fits
from .gaps import allowance, too_hot, widest_gap
from .gland import Duty, Gland
from .sizes import Size, at_least, at_most

VERY_HOT = "very_hot"  # the cause of a warning that no choice of ring takes away


def judge_gap(gland: Gland, gap: Size | None) -> Finding | None:
    """None without a pressure, and without a radial gap unless the pressure alone gives cause."""
    if (pressure := gland.duty.pressure) is None:
        return None
    if is_closed_face(gland, gap):
        return _judge_closed_face(gland, pressure)
    plain = _judge_by_table(gland, pressure, gap)
    return _judge_backed_up(gland, pressure, gap, plain) if gland.backed_up else plain


def is_closed_face(gland: Gland, gap: Size | None) -> bool:
    return gland.seal == "face" and (gap is None or gap.max == 0)


def _is_very_hot(duty: Duty) -> bool:
    hot = outside_rule("hot_gap")
    return (duty.temperature_max or 0) > hot("temperature") and not at_most(duty.pressure or 0, hot("pressure"))


def _has_reserve(gland: Gland, pressure: float, widest: float) -> bool:
    """Warm rubber extrudes sooner than the table says, so there it must also allow a higher pressure."""
    if not too_hot(gland.duty):
        return True
    allowed = allowance(gland, pressure * outside_rule("hot_gap")("pressure_factor")).gap
    return allowed is not None and at_most(widest, allowed)


def _judge_by_table(gland: Gland, pressure: float, gap: Size | None) -> Finding | None:
    allowed = allowance(gland, pressure)
    if allowed.hardness is None and at_most(pressure, allowed.pressure_up_to):
        return Finding("gap", "unknown", {}, allowed.cites, "too_soft")
    if allowed.gap is None:
        return Finding("gap", "fail", {}, allowed.cites, "beyond_table")
    centred = gap.max if gap else 0
    widest = centred if gland.seal == "face" else formulas.twice(centred)
    has_known_fits = all(has_fits(gland.sizes[part].nominal) for part in ("shaft", "bore") if part in gland.sizes)
    stages: tuple[Stage, ...] = (
        ("fail", "lifts" if gland.seal == "face" else "too_wide", at_most(centred, allowed.gap)),
        ("warn", "offcentre", at_most(widest, allowed.gap)),
        ("warn", "hot", _has_reserve(gland, pressure, widest)),
        ("warn", VERY_HOT, not _is_very_hot(gland.duty)),
        ("unknown", "no_fits", gap is not None or has_known_fits),
    )
    verdict, cause = first_broken(stages)
    if gap is None and cause is None:
        return None
    heat = (rule("gap_conditions").citation, outside_rule("hot_gap").citation) if too_hot(gland.duty) else ()
    return Finding("gap", verdict, {"max" if gap else "allowed": allowed.gap}, (*allowed.cites, *heat), cause)


def has_backup_rating(gland: Gland) -> bool:
    """The rating is for a static ring of the usual hardness, and silicone extrudes sooner than that."""
    is_firm = at_least(gland.duty.hardness or 0, rule("default_compound")("hardness"))
    return is_firm and not gland.moves and gland.duty.material != rule("gap_conditions").figures["material"]


def _by_rating(pressure: float, stages: tuple[Stage, ...]) -> Finding:
    rating, highest = rule("pressure_rating"), rule("pressure_highest")
    verdict, cause = first_broken((("fail", "beyond_any", at_most(pressure, highest("max"))), *stages))
    limits = {"pressure_max": rating("backed"), "pressure_highest": highest("max")}
    return Finding("gap", verdict, limits, (rating.citation, highest.citation), cause)


def _judge_backed_up(gland: Gland, pressure: float, gap: Size | None, plain: Finding | None) -> Finding | None:
    """The books rate back-up rings for static seals only. Another is no worse off than without them."""
    is_rated = has_backup_rating(gland)
    if not is_rated and (plain is None or plain.verdict == "ok"):
        return plain
    stages: tuple[Stage, ...] = (
        ("warn", "backup_gap", gap is None or at_most(gap.max, widest_gap(gland))),
        ("warn", VERY_HOT, not _is_very_hot(gland.duty)),
        ("unknown", "backup_unrated", is_rated),
        ("warn", "beyond_rating", at_most(pressure, rule("pressure_rating")("backed"))),
        ("ok", "backed_up", False),
    )
    return _by_rating(pressure, stages)


def closed_face_pressure(gland: Gland) -> float:
    """The most that a face seal holds without a warning."""
    is_hard = at_least(gland.duty.hardness or 0, outside_rule("closed_face")("hardness"))
    return rule("pressure_rating")("backed" if is_hard or (gland.backed_up and has_backup_rating(gland)) else "plain")


def _judge_closed_face(gland: Gland, pressure: float) -> Finding:
    most, rated = closed_face_pressure(gland), rule("pressure_rating")("backed")
    stages: tuple[Stage, ...] = (
        ("warn", "face_soft", most == rated or at_most(pressure, most)),
        ("warn", "face_high", at_most(pressure, rated)),
        ("ok", "closed", False),
    )
    finding = _by_rating(pressure, stages)
    cites = rule("stiff_cover").citation, outside_rule("closed_face").citation
    return finding._replace(
        limits={**finding.limits, "pressure_max": most},
        cites=(*cites, *finding.cites) if finding.needs_remedy else cites,
    )


def judge_speed(gland: Gland) -> Finding | None:
    if gland.duty.speed is None:
        return None
    limits = rule("speed")
    limit = limits("rotary" if gland.service == "rotary" else "linear")
    verdict, cause = first_broken([("fail", "too_fast", at_most(gland.duty.speed, limit))])
    return Finding("speed", verdict, {"max": limit}, (limits.citation,), cause)
