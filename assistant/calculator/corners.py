"""Each quantity's value at every combination of the limits of the sizes."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import product

from .gland import Gland
from .plans import Plan, known_sizes, plan


def _places(own: Sequence[str], wider: Sequence[str]) -> list[int]:
    """For each corner of the `wider` sizes, the place of that corner among those of the `own` sizes alone."""
    places = {corner: at for at, corner in enumerate(product((0, 1), repeat=len(own)))}
    corners = (dict(zip(wider, corner, strict=True)) for corner in product((0, 1), repeat=len(wider)))
    return [places[tuple(corner[name] for name in own)] for corner in corners]


def _among(route: Plan, name: str, varying: Iterable[str]) -> list[str]:
    return [each for each in varying if each in route.roots[name]]


@lru_cache(maxsize=1024)
def _input_places(route: Plan, varying: tuple[str, ...]) -> list[list[tuple[str, list[int]]]]:
    return [
        [(name, _places(_among(route, name, varying), _among(route, step.name, varying))) for name in step.inputs]
        for step in route.steps
    ]


@lru_cache(maxsize=1024)
def _aligned_places(route: Plan, varying: tuple[str, ...]) -> dict[str, list[int]]:
    return {name: _places(_among(route, name, varying), varying) for name in route.roots}


def _varying(gland: Gland) -> tuple[str, ...]:
    return tuple(name for name, size in gland.sizes.items() if size.min != size.max)


def own_corners(gland: Gland) -> dict[str, list[float]]:
    """Over just the sizes on which each quantity depends, which is a quarter of the work."""
    route = plan(gland)
    columns = {name: [size.min, size.max] for name, size in known_sizes(gland).items()}
    for step, inputs in zip(route.steps, _input_places(route, _varying(gland)), strict=True):
        columns[step.name] = list(map(step.compute, *[map(columns[name].__getitem__, at) for name, at in inputs]))
    return columns


def corners(gland: Gland) -> dict[str, list[float]]:
    """Over all sizes, so that the same place in every list is the same corner."""
    places = _aligned_places(plan(gland), _varying(gland))
    return {name: [column[at] for at in places[name]] for name, column in own_corners(gland).items()}
