"""The positive roots of any function, by halving each stretch over which its sign changes."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from math import nan

_STEPS_PER_DECADE = 20
_DECADES = range(-3, 5)  # from a micrometre to beyond the largest perimeter
_HALVINGS = 50


def bracketed_roots(function: Callable[[float], float]) -> Iterator[float]:
    """A pole changes the sign too, so the caller must try each root."""

    def sign(position: float) -> float:
        try:
            return 1 if function(position) > 0 else -1
        except (ArithmeticError, TypeError, ValueError):
            return nan  # it has no real value there

    def narrowed(inside: float, outside: float, holds: Callable[[float], bool]) -> float:
        for _ in range(_HALVINGS):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if holds(middle) else (inside, middle)
        return inside

    def is_real(position: float) -> bool:
        return sign(position) in (1, -1)

    grid = [10 ** (decade + step / _STEPS_PER_DECADE) for decade in _DECADES for step in range(_STEPS_PER_DECADE)]
    for start, end in pairwise(grid):
        if not is_real(start):
            start, end = end, start
        if not is_real(start):
            continue
        if not is_real(end):
            end = narrowed(start, end, is_real)
        if (first := sign(start)) != sign(end):
            yield narrowed(start, end, lambda position: sign(position) == first)
