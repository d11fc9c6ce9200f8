"""The units and quantities that a message can hold, from the tables in grammar/."""

from functools import cache
from math import log10
from typing import NamedTuple

from ..library.files import read_csv
from ..library.quantities import Quantity

_MOST_DOUBT = 3.4


class Unit(NamedTuple):
    name: str
    kind: str
    factor: float
    offset: float
    whole_numbers: bool  # so "2,000 psi" has a thousands mark

    def to_base(self, value: float) -> float:
        return round((value + self.offset) * self.factor, 9)


@cache
def units() -> dict[str, Unit]:
    return {
        (name := row.text("unit")): Unit(
            name, row.text("kind"), row.number("factor"), row.number("offset"), row.has("whole_numbers")
        )
        for row in read_csv("grammar/units.csv")
    }


def oddness(quantity: Quantity, value: float) -> float:
    """0 for a usual value, and more the further off it is, yet never so much that a label is overruled."""
    low, high = quantity.usual or (value, value)
    if low <= value <= high:
        return 0
    off = abs(log10(value / (low if value < low else high))) if value > 0 and low > 0 else 0.5
    return min(0.8 + 4 * off, _MOST_DOUBT)
