"""What one message says, as types. Lengths are in mm, pressure in bar, temperature in °C, ratios in %."""

from typing import NamedTuple


class Stated(NamedTuple):
    """A number with all that the user said about it."""

    value: float
    text: str = ""  # as typed, with its label
    deviations: tuple[float, float] | None = None  # lower and upper; two limits give their middle as the value
    fit: str | None = None  # such as f7 or H8
    bound: str | None = None  # "min" for "at least", "max" for "at most"
