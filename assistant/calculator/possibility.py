"""Refuses a gland that cannot be built, and says why."""

from math import inf

from ..library.kinds import Seal
from ..library.phrases import Figures, Length, say
from ..library.quantities import group, unit_of
from .gland import Gland
from .plans import known_sizes, plan
from .sizes import Impossible, at_most

_MOST_STRETCH = 100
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


def require_positive(name: str, least: float) -> None:
    if name == "stretch" and least > _MOST_STRETCH:
        raise Impossible("stretch", stretch=round(least))
    if at_most(least, 0) and name not in group("signed"):
        raise Impossible("not_positive", name=say(f"names.quantity.{name}"), value=Figures(least, unit_of(name)))


def possible_nominals(gland: Gland) -> dict[str, float]:
    """The nominal values, or `Impossible` with the first reason why this cannot be built."""
    values = {name: size.nominal for name, size in known_sizes(gland).items()}
    _require_order(values, gland.seal)
    for name, size in gland.sizes.items():
        require_positive(name, min(size.nominal, size.min))
    for step in plan(gland).steps:
        values[step.name] = step.compute(*[values[name] for name in step.inputs])
        require_positive(step.name, values[step.name])
    _require_order(values, gland.seal)
    return values
