"""Every value of a gland at nominal and at its true extremes over all tolerances."""

from itertools import product
from math import inf

from ..library.phrases import Length, say
from . import formulas
from .gland import Gland
from .relations import Plan, evaluate, plan
from .sizes import Impossible, Size, at_most, tidy

MAY_BE_NEGATIVE = frozenset(
    {"gap", "stretch", "od_compression", "squeeze", "squeeze_length", "protrusion", "compression_set"}
)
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


def _require_order(values: dict[str, float], seal: str | None) -> None:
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
    if name not in MAY_BE_NEGATIVE and at_most(least, 0):
        raise Impossible("not_positive", name=say(f"names.quantity.{name}"), value=least)


def possible_nominals(gland: Gland) -> dict[str, float]:
    """The nominal values, or `Impossible` with the first reason why this cannot be built."""
    values = {name: size.nominal for name, size in gland.sizes.items()}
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
    limits = [(size.min, size.max) if size.toleranced else (size.min,) for size in gland.sizes.values()]
    columns = dict(zip(gland.sizes, map(list, zip(*product(*limits), strict=True)), strict=True))
    for step in plan(gland).steps:
        columns[step.name] = list(map(step.compute, *[columns[name] for name in step.inputs]))
        _require_positive(step.name, min(columns[step.name]))
    return columns


def _between_corners(gland: Gland, route: Plan, columns: dict[str, list[float]], name: str) -> list[float]:
    """On a ring hardly wider than its groove is deep, a larger seat thins the cord about as fast as it takes
    depth away. Squeeze and fill then turn between the limits, so each edge that moves both is searched."""
    found = []
    for edge in route.roots["stretch"] & route.roots["depth"]:
        size = gland.sizes[edge]
        for corner in (at for at, value in enumerate(columns[edge]) if value == size.min and size.toleranced):
            point = {each: columns[each][corner] for each in gland.sizes}

            def value_at(position: float, edge: str = edge, point: dict[str, float] = point, of: str = name) -> float:
                return float(evaluate(route.steps, point | {edge: position})[of])

            low, high = value_at(size.min, of="stretch"), value_at(size.max, of="stretch")
            if low * high < 0:
                found.append(value_at(size.min + (size.max - size.min) * low / (low - high)))
            left, right = size.min, size.max
            for _ in range(24):
                first, second = (2 * left + right) / 3, (left + 2 * right) / 3
                left, right = (left, second) if value_at(first) < value_at(second) else (first, right)
            found.append(value_at(left))
    return found


def _may_turn(columns: dict[str, list[float]]) -> bool:
    if not {"stretch", "depth", "ring_id"} <= columns.keys():
        return False
    thinning = min(columns["cord_stretched"]) / max(columns["cord"])
    return min(columns["ring_id"]) * thinning < _TURNING_RATIO * max(columns["depth"])


def measure(gland: Gland) -> dict[str, Size]:
    nominal = possible_nominals(gland)
    route, columns = plan(gland), corners(gland)
    if "squeeze" in columns and _may_turn(columns):
        for name in columns.keys() & {"squeeze", "squeeze_length", "fill"}:
            columns[name] = columns[name] + _between_corners(gland, route, columns, name)
    values = dict(gland.sizes)
    for name, _, _, relation in route.steps:
        cites = (relation.source(),) if relation.source else ()
        values[name] = Size(tidy(nominal[name]), tidy(min(columns[name])), tidy(max(columns[name])), cites)
    if gap := values.get("gap"):
        values["gap"] = gap = gap._replace(nominal=tidy((gap.min + gap.max) / 2))
        values["gap_offcentre"] = Size(*map(formulas.twice, gap[:3]))
    return values
