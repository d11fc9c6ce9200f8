"""Chance that a seed repeats."""

from bisect import bisect
from collections.abc import Iterable, Mapping
from itertools import accumulate
from random import Random
from typing import TypeVar

from ..calculator.sizes import tidy

T = TypeVar("T")


class Dice:
    """Built on `random()` alone, the one method whose sequence Python promises to keep between versions."""

    def __init__(self, seed: int | None = None) -> None:
        self._random = Random(seed).random

    def pick(self, items: Iterable[T]) -> T:
        listed = list(items)
        return listed[int(self._random() * len(listed))]

    def between(self, low: float, high: float, step: float = 1) -> float:
        """A multiple of `step`, as a drawing would have it."""
        return tidy(self.pick(range(round(low / step), round(high / step) + 1)) * step)

    def shuffled(self, items: Iterable[T]) -> list[T]:
        return sorted(items, key=lambda _: self._random())

    def weighted(self, weights: Mapping[T, float]) -> T:
        totals = list(accumulate(weights.values()))
        return list(weights)[bisect(totals, self._random() * totals[-1])]
