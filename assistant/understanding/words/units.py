"""The units that a message can hold, from grammar/units.csv."""

from functools import cache
from typing import NamedTuple

from ...library.files import read_csv


class Unit(NamedTuple):
    name: str
    kind: str
    factor: float
    offset: float
    whole_numbers: bool  # so "2,000 psi" has a thousands mark
    also: str  # another unit that goes by the same word: a "mil" is a millimetre or a thou

    def to_base(self, value: float) -> float:
        return round((value + self.offset) * self.factor, 9)


@cache
def units() -> dict[str, Unit]:
    return {
        (name := row.text("unit")): Unit(
            name,
            row.text("kind"),
            row.number("factor"),
            row.number("offset"),
            row.has("whole_numbers"),
            row.fields["also"],
        )
        for row in read_csv("grammar/units.csv")
    }
