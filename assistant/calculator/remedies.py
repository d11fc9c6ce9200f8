"""Changes that mend a check. Each is recalculated, and offered only if it passes and spoils nothing else."""

from collections.abc import Callable, Iterable, Iterator
from math import floor, inf
from typing import NamedTuple

from ..library.quantities import members
from ..library.rules import outside_rule
from ..library.standards import common_cords
from ..library.tables import tables_named
from .assessment import GEOMETRY, RING_FIT, Assessment, assess
from .design import depths_to_try, design_any_cord, design_with_cord, width_for
from .fits import fitted, has_fits, moved
from .gaps import allowance, gap_table, hardness_columns, with_hardness
from .gland import Gland
from .ranking import with_cord
from .relations import nominals, plan
from .rings import choose_ring_id
from .sizes import Impossible, Size, sized, tidy


class Remedy(NamedTuple):
    kind: str  # groove, ring, redesign, piston, harder, fit, gap, backup or slower
    mends: str
    outcome: Assessment


def _tried(gland: Gland) -> Assessment | None:
    try:
        return assess(gland)
    except Impossible:
        return None


def _centred(before: Gland, after: Gland) -> Gland:
    """The changed sizes as a reader of their two limits takes them: with the middle as nominal."""
    changed = {name: size for name, size in after.sizes.items() if size != before.sizes.get(name) and not size.fit}
    return after.changed(
        **{name: size._replace(nominal=tidy((size.min + size.max) / 2)) for name, size in changed.items()}
    )


def _first(before: Assessment, name: str, outcomes: Iterable[Assessment | None]) -> Assessment | None:
    """The first outcome that passes every check, else the first that passes this one, fails none and spoils none."""
    fallback = None
    for after in outcomes:
        if not after or not after.passes(name):
            continue
        spoiled = any(before.passes(each) and not after.passes(each) for each in GEOMETRY)
        if name not in GEOMETRY and not spoiled:
            return after
        if after.passes(*GEOMETRY):
            if (centred := _tried(_centred(before.gland, after.gland))) and centred.passes(*GEOMETRY):
                return after
        elif not spoiled and after.verdict_of(*GEOMETRY) != "fail":
            fallback = fallback or after
    return fallback


def _table_deviations(dimension: str) -> tuple[float, float]:
    return next(tables_named("static_radial")).deviations(dimension)


def _depth_knob(gland: Gland) -> str:
    return next(name for name in ("groove_diameter", "depth", "cut_depth") if name in plan(gland).roots["depth"])


def _with_depth(gland: Gland, depth: float, tolerance: float | None) -> Gland:
    """Moves the size that sets the depth. Without a `tolerance` it keeps its own."""
    knob = _depth_knob(gland)
    nominal, other = (
        tidy(nominals(gland.without(knob), depth=each)[knob]) for each in (depth, depth + (tolerance or 0))
    )
    size = (
        moved(gland.sizes[knob], nominal)
        if tolerance is None
        else Size(nominal, min(nominal, other), max(nominal, other))
    )
    return gland.changed(**{knob: size})


def _with_width(gland: Gland, width: float) -> Gland:
    own = gland.sizes.get("width")
    if own is None:
        gland = gland.without("groove_inner" if gland.seating == "outer" else "groove_outer")
    vacuum = gland.service == "vacuum"
    default = next(tables_named("vacuum")).deviations("width") if vacuum else _table_deviations("width")
    return gland.changed(width=sized(width, own.deviations if own and own.toleranced else default))


def _widths(assessment: Assessment) -> Iterator[Assessment | None]:
    gland, values, _ = assessment
    usual = width_for(gland, values["cord_stretched"].nominal, values["depth"].nominal)
    for extra in range(12):
        yield _settled(_tried(_with_width(gland, tidy(usual * (1 + extra // 6 * 0.2) + extra % 6 * 0.1))), widen=False)


def _new_ring(assessment: Assessment) -> Assessment | None:
    ring_id = choose_ring_id(assessment.gland) if "cord" in assessment.gland.sizes else None
    return _tried(assessment.gland.with_ring(ring_id=ring_id)) if ring_id else None


def _settled(assessment: Assessment | None, widen: bool = True) -> Assessment | None:
    """One change draws others after it: a shallower groove may need more width, and a moved seat another ring."""
    if assessment and not assessment.passes(*RING_FIT) and (other := _new_ring(assessment)) and other.passes(*RING_FIT):
        assessment = other
    if assessment and widen and assessment.passes("squeeze") and not assessment.passes("fill"):
        return next((each for each in _widths(assessment) if each and each.passes("fill")), assessment)
    return assessment


def _depths(assessment: Assessment) -> Iterator[Assessment | None]:
    gland, values, _ = assessment
    own = gland.sizes[_depth_knob(gland)]
    tolerances: list[float | None] = [None] if own.toleranced else []
    spread = values["depth"].max - values["depth"].min
    tolerances += [
        each
        for each in (_table_deviations("depth")[1], outside_rule("finer_tolerances")("depth"))
        if each < spread or not own.toleranced
    ]
    for tolerance in tolerances:
        for depth in depths_to_try(gland, values["cord_stretched"].nominal):
            try:
                yield _settled(assess(_with_depth(gland, depth, tolerance)))
            except Impossible:
                continue


def _other_cords(assessment: Assessment) -> Iterator[Assessment | None]:
    gland, values, _ = assessment
    cord = values["cord"].nominal
    for other in sorted(common_cords(), key=lambda other: abs(other - cord)):
        if other != cord and "depth" in values and values["depth"].nominal < other < 2 * values["depth"].nominal:
            yield _tried(
                with_cord(gland, other)
                if "ring_id" in values
                else gland.changed(cord=with_cord(gland, other).sizes["cord"])
            )


def _bare(gland: Gland) -> Gland:
    """The shaft, bore or flange without its groove and ring."""
    kept = [name for name in ("shaft", "bore", "gap") if name in gland.sizes]
    kept += [name for name in members("face_diameter") if name in gland.sizes][:1]
    return gland._replace(sizes={name: gland.sizes[name] for name in kept})


def _redesigned(assessment: Assessment, name: str) -> Assessment | None:
    """The tables' groove for the nearest common cord that passes, or failing that, that only warns."""
    bare, cord = _bare(assessment.gland), assessment.values["cord"].nominal
    mate = min((bare.sizes[part].nominal for part in ("shaft", "bore") if part in bare.sizes), default=inf)
    tried = []
    for other in sorted(
        (each for each in common_cords() if each != cord and each < mate), key=lambda each: (abs(each - cord), each)
    ):
        if found := design_with_cord(bare, other):
            if found.assessment.passes(*GEOMETRY):
                return found.assessment
            tried.append(found.assessment)
    warning = (each for each in tried if each.passes(name) and each.verdict_of(*GEOMETRY) != "fail")
    thinnest = min(tried, key=lambda each: each.values["cord"].nominal, default=None)
    return (
        next(warning, None)
        or (thinnest and "depth" in thinnest.values and _first(thinnest, name, _depths(thinnest)))
        or None
    )


def _as_piston_seal(assessment: Assessment, name: str) -> Assessment | None:
    bare = _bare(assessment.gland)
    if bare.seal != "rod" or not bare.sizes.keys() & {"shaft", "bore"}:
        return None
    try:
        outcome = design_any_cord(bare._replace(seal="piston")).assessment
    except Impossible:
        return None
    return outcome if outcome.passes(name) and outcome.verdict_of(*GEOMETRY) != "fail" else None


def _geometry_remedies(assessment: Assessment, name: str) -> Iterator[Remedy]:
    if name in RING_FIT and "cord" not in assessment.values:
        # Without a cord only the stretch is known, and any cord leads to the same inner diameter.
        ring_id = choose_ring_id(assessment.gland.changed(cord=sized(min(common_cords()))))
        if ring_id and (outcome := _tried(assessment.gland.with_ring(ring_id=ring_id))) and outcome.passes(name):
            yield Remedy("ring", name, outcome)
        return
    ways: dict[str, Callable[[], Iterable[Assessment | None]]]
    if name in RING_FIT:
        ring = _settled(_new_ring(assessment))
        # On a small rod no ring may suit the groove, and then a slightly deeper groove often does.
        can_deepen = (
            "depth" in assessment.values and assessment.gland.service != "rotary" and not (ring and ring.passes(name))
        )
        ways = {"ring": lambda: [ring], "groove": lambda: _depths(assessment) if can_deepen else ()}
    else:
        ways = {
            "groove": lambda: (_depths if name == "squeeze" else _widths)(assessment),
            "ring": lambda: _other_cords(assessment),
        }
    found = [Remedy(kind, name, outcome) for kind, way in ways.items() if (outcome := _first(assessment, name, way()))]
    yield from found
    # Where no ring suits the groove as it is, a cord that does is named as well.
    enough = [remedy for remedy in found if name not in RING_FIT or remedy.kind == "ring"]
    if any(remedy.outcome.passes(*GEOMETRY) for remedy in enough) or assessment.gland.service == "rotary":
        return
    if outcome := _redesigned(assessment, name):
        yield Remedy("redesign", name, outcome)
    elif not found and (outcome := _as_piston_seal(assessment, name)):
        yield Remedy("piston", name, outcome)


def _gap_remedies(assessment: Assessment) -> Iterator[Remedy]:
    gland, values, _ = assessment
    duty = gland.duty
    harder = [with_hardness(gland, each) for each in hardness_columns(gap_table(gland)) if each > (duty.hardness or 0)]
    ways = {
        "harder": harder,
        "fit": list(_tighter_fits(gland)),
        "gap": list(_narrower_gap(gland)) if "gap" in values else [],
    }
    found = {
        kind: outcome for kind, glands in ways.items() if (outcome := _first(assessment, "gap", map(_tried, glands)))
    }
    if not found:
        both = (tight for hard in harder for tight in (*_tighter_fits(hard), *_narrower_gap(hard)) if "gap" in values)
        found = {"harder": outcome} if (outcome := _first(assessment, "gap", map(_tried, both))) else {}
    if "fit" in found:
        found.pop("gap", None)
    yield from (Remedy(kind, "gap", outcome) for kind, outcome in found.items())
    backed = assess(gland._replace(duty=duty._replace(backed_up=True)))
    if not duty.backed_up and backed.verdict_of("gap") != "fail":
        yield Remedy("backup", "gap", backed)


def _tighter_fits(gland: Gland) -> Iterator[Gland]:
    if {"shaft", "bore"} <= gland.sizes.keys():
        diameter = gland.sizes["bore" if gland.seal == "piston" else "shaft"].nominal
        finer = outside_rule("finer_tolerances").entry
        fits = finer.text("sliding_fits").split(", ") + ([] if gland.moves else [finer.text("static_fit")])
        for bore, shaft in (fit.split("/") for fit in fits if has_fits(diameter)):
            yield gland.changed(shaft=fitted(diameter, shaft), bore=fitted(diameter, bore))


def _narrower_gap(gland: Gland) -> Iterator[Gland]:
    if gland.duty.pressure is not None and (allowed := allowance(gland, gland.duty.pressure).gap):
        free = "shaft" if gland.seal == "piston" else "bore"
        widest = allowed if gland.seal == "face" else allowed / 2  # off centre a radial gap doubles
        yield gland.without(free).changed(gap=sized(floor(tidy(widest * 1000)) / 1000))


def remedies(assessment: Assessment) -> list[Remedy]:
    found: list[Remedy] = []
    for name, finding in assessment.findings.items():
        if finding.needs_remedy and not any(remedy.outcome.passes(name) for remedy in found):
            if name in GEOMETRY:
                found += _geometry_remedies(assessment, name)
            elif name == "gap":
                found += _gap_remedies(assessment)
            else:
                slower = assessment.gland.duty._replace(speed=finding.limits["max"])
                found.append(Remedy("slower", name, assess(assessment.gland._replace(duty=slower))))
    return found
