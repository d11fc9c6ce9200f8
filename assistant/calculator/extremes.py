"""Every value of a gland at nominal and at its true extremes over all tolerances."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from math import inf

from ..library.kinds import Seal
from ..library.phrases import Length, say
from ..library.quantities import group
from . import formulas
from .gland import Gland
from .relations import Plan, Step, evaluate, known_sizes, plan, steps_toward
from .sizes import Impossible, Size, at_most, tidy

_MAY_TURN = frozenset({"squeeze", "squeeze_length", "protrusion", "fill"})
_MOST_STRETCH = 100
# Fill turns where the ring's inner diameter is twice the depth; with ISO thinning, up to 4.3 times.
_TURNING_RATIO = 4.5
# Pairs of which the first lies inside the second, for each kind of seal.
_NESTED = {
    "rod": (("shaft", "groove_diameter"), ("bore", "groove_diameter")),
    "piston": (("groove_diameter", "bore"), ("groove_diameter", "shaft")),
    "face": (("groove_inner", "groove_outer"),),
}
_ALWAYS_NESTED = (("ring_id", "ring_od"), ("thickness_compressed", "thickness_original"))


def _require_order(values: dict[str, float], seal: Seal | None) -> None:
    def refuse(reason: str, inner: str, outer: str) -> Impossible:
        names = {"inner": say(f"names.quantity.{inner}"), "outer": say(f"names.quantity.{outer}")}
        return Impossible(reason, inner_size=Length(values[inner]), outer_size=Length(values[outer]), **names)

    if not at_most(values.get("shaft", 0), values.get("bore", inf)):
        raise refuse("larger", "shaft", "bore")
    for inner, outer in (*_ALWAYS_NESTED, *_NESTED.get(seal or "", ())):
        if at_most(values.get(outer, inf), values.get(inner, -inf)):
            raise refuse(f"not_inside_{seal}" if "groove_diameter" in (inner, outer) else "larger", inner, outer)


def _require_positive(name: str, least: float) -> None:
    if name == "stretch" and least > _MOST_STRETCH:
        raise Impossible("stretch", stretch=round(least))
    if name not in group("signed") and at_most(least, 0):
        raise Impossible("not_positive", name=say(f"names.quantity.{name}"), value=least)


def possible_nominals(gland: Gland) -> dict[str, float]:
    """The nominal values, or `Impossible` with the first reason why this cannot be built."""
    values = {name: size.nominal for name, size in known_sizes(gland).items()}
    _require_order(values, gland.seal)
    for name, size in gland.sizes.items():
        _require_positive(name, min(size.nominal, size.min))
    for step in plan(gland).steps:
        values[step.name] = step.compute(*[values[name] for name in step.inputs])
        _require_positive(step.name, values[step.name])
    _require_order(values, gland.seal)
    return values


def corners(gland: Gland) -> dict[str, list[float]]:
    """Each quantity's value at every combination of the sizes' limits."""
    known = known_sizes(gland)
    limits = [(size.min, size.max) if size.toleranced else (size.min,) for size in known.values()]
    columns = dict(zip(known, map(list, zip(*product(*limits), strict=True)), strict=True))
    for step in plan(gland).steps:
        columns[step.name] = list(map(step.compute, *[columns[name] for name in step.inputs]))
        if step.name == "stretch" or step.name not in group("signed"):
            _require_positive(step.name, min(columns[step.name]))
    return columns


def _turning_points(
    value_at: Callable[[float], dict[str, float]], low: float, high: float
) -> Iterator[dict[str, float]]:
    """The values where thinning sets in between two limits, and where squeeze or fill has a trough or a peak."""
    first, last = value_at(low), value_at(high)
    if first["stretch"] * last["stretch"] < 0:
        kink = low + (high - low) * first["stretch"] / (first["stretch"] - last["stretch"])
        low, high = (kink, high) if last["stretch"] > 0 else (low, kink)
        first, last = value_at(low), value_at(high)
        yield value_at(kink)
    after, before = value_at(low + (high - low) / 1000), value_at(high - (high - low) / 1000)
    for name in first.keys() & {"squeeze", "fill"}:
        rise = after[name] - first[name]
        if rise * (last[name] - before[name]) < 0:
            left, right = low, high
            for _ in range(20):
                one, two = (2 * left + right) / 3, (left + 2 * right) / 3
                left, right = (one, right) if (value_at(two)[name] - value_at(one)[name]) * rise > 0 else (left, two)
            yield value_at(left)


def _between_corners(gland: Gland, route: Plan, columns: dict[str, list[float]]) -> Iterator[dict[str, float]]:
    """On a ring hardly wider than its groove is deep, a larger seat thins the cord about as fast as it takes
    depth away. Squeeze and fill then turn between the limits, so each edge that moves both is searched."""
    steps = steps_toward(route, _MAY_TURN)
    for edge in route.roots["stretch"] & route.roots["depth"]:
        size = gland.sizes[edge]
        for corner in (at for at, value in enumerate(columns[edge]) if size.toleranced and value == size.min):
            point = {name: columns[name][corner] for name in gland.sizes}
            yield from _turning_points(partial(_along, steps, point, edge), size.min, size.max)


def _along(steps: list[Step], point: dict[str, float], edge: str, position: float) -> dict[str, float]:
    return evaluate(steps, point | {edge: position})


def _may_turn(columns: dict[str, list[float]]) -> bool:
    if not {"stretch", "depth", "ring_id"} <= columns.keys():
        return False
    thinning = min(columns["cord_stretched"]) / max(columns["cord"])
    return min(columns["ring_id"]) * thinning < _TURNING_RATIO * max(columns["depth"])


def measure(gland: Gland) -> dict[str, Size]:
    nominal = possible_nominals(gland)
    route, columns = plan(gland), corners(gland)
    if "squeeze" in columns and _may_turn(columns):
        for values_there in list(_between_corners(gland, route, columns)):
            for name in columns.keys() & _MAY_TURN:
                columns[name].append(values_there[name])
    values = dict(gland.sizes)
    for name, _, _, relation in route.steps:
        cites = (relation.source(None),) if relation.source else ()
        values[name] = Size(tidy(nominal[name]), tidy(min(columns[name])), tidy(max(columns[name])), cites)
    if gap := values.get("gap"):
        values["gap"] = gap = gap._replace(nominal=tidy((gap.min + gap.max) / 2))
        if gland.seal != "face":
            values["gap_offcentre"] = Size(*map(formulas.twice, gap[:3]))
    return values
