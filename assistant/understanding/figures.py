"""Reads a value as a certain quantity: its unit, its tolerance, and how believable that is."""

from collections.abc import Iterator
from typing import NamedTuple

from ..library.quantities import quantities
from ..library.standards import nominal_inch_cords
from .items import Measure, Value
from .measures import Unit, oddness, units
from .reading import Stated

_WARM = 20  # a single temperature is the highest from here up, and the lowest below
# How far two limits may lie apart, as a share of the upper. Anything wider is no tolerance, and is left unused.
_TWO_LIMITS = 0.15
_WIDEST_LIMITS = dict.fromkeys(("depth", "cut_depth", "width", "side"), 0.5) | dict.fromkeys(
    ("gap", "protrusion", "squeeze_length"), 1
)
_NO_UNIT = {"ratio": 0.3, "pressure": 0.8, "temperature": 0.6, "speed": 0.8}


class Habits(NamedTuple):
    """How the message as a whole writes its numbers."""

    inches: bool  # a length without a unit is in inches
    measured: bool  # an inch fraction is what a ruler showed, not a cord's name
    decimal_mark: str
    changes: bool  # "from 3 to 4" is an old and a new value, not two limits


class Figure(NamedTuple):
    doubt: float
    stated: tuple[tuple[str, Stated], ...]
    inches: bool = False


def unit_of(value: Value, measure: Measure) -> Unit | None:
    """A unit after the last number counts for all of them."""
    if measure.unit is None and measure.numeral.fraction:
        return units()["inch"]
    return measure.unit or next((each.unit for each in reversed(value.measures) if each.unit), None)


def _readings(
    value: Value, measure: Measure, name: str, habits: Habits, scale: float
) -> Iterator[tuple[float, Stated, bool]]:
    quantity, unit, numeral = quantities()[name], unit_of(value, measure), measure.numeral
    if unit and unit.name == "degree" and name == "hardness":
        unit = None
    if (unit and unit.kind != quantity.kind) or ((measure.is_diameter or measure.fit) and quantity.kind != "length"):
        return
    doubt = 0 if unit else _NO_UNIT.get(quantity.kind, 0) * (3 if quantity.kind == "ratio" and numeral.decimals else 1)
    doubt += 3 * (measure.is_diameter and "round" not in quantity.groups) + 2 * bool(
        measure.fit and name in ("cord", "ring_id", "ring_od")
    )
    if unit is None and quantity.kind == "length" and habits.inches:
        unit = units()["inch"]
    inches = unit is not None and unit.name in ("inch", "thou")
    figures = [(numeral.value, 0.0)]
    if numeral.thousands and not inches:
        groups = bool(unit and unit.whole_numbers) or (
            habits.decimal_mark not in numeral.digits and numeral.digits.endswith("00")
        )
        figures = [
            (numeral.value, 1.0 * groups + 2 * bool(unit and unit.whole_numbers)),
            (numeral.thousands, 0 if groups else 1.5),
        ]
    deviations = None
    if tolerance := measure.tolerance:
        factor = abs((tolerance.unit or unit).factor if tolerance.unit or unit else 1)  # type: ignore[union-attr]
        deviations = round(tolerance.lower * factor * scale, 9), round(tolerance.upper * factor * scale, 9)
    for figure, odd in figures:
        base = (unit.to_base(figure) if unit else figure) * scale
        if name == "cord" and numeral.fraction and inches and not habits.measured:
            base = nominal_inch_cords().get(figure, base)
        fit = measure.fit.names[0] if measure.fit and len(measure.fit.names) == 1 else None
        judged = oddness(quantity, abs(base) if name == "pressure" else base)
        # A unit that fits one quantity only leaves no doubt, however odd the number.
        judged *= 0.2 if measure.unit and quantity.kind not in ("length", "ratio") else 1
        yield doubt + odd + judged, Stated(base, "", deviations, fit, value.bound), inches


def _best(value: Value, at: int, name: str, habits: Habits, scale: float = 1) -> tuple[float, Stated, bool] | None:
    return min(_readings(value, value.measures[at], name, habits, scale), key=lambda reading: reading[0], default=None)


def _temperatures(figures: list[Stated]) -> tuple[tuple[str, Stated], ...]:
    low, high = min(figures), max(figures)
    if len(figures) > 1:
        return ("temperature_min", low), ("temperature_max", high)
    return (("temperature_max" if high.value >= _WARM else "temperature_min", high),)


def as_quantity(value: Value, name: str, habits: Habits, scale: float = 1) -> Figure | None:
    """A single value or a range as this quantity; None where its unit rules that out."""
    readings = [_best(value, at, name, habits, scale) for at in range(len(value.measures))]
    found = [reading for reading in readings if reading]
    if value.form == "product" or len(found) < len(readings):
        return None
    doubt, figures, inches = min(each[0] for each in found), [each[1] for each in found], found[0][2]
    kind = quantities()[name].kind
    if kind == "temperature":
        return Figure(doubt, _temperatures(figures))
    if len(figures) == 1:
        return Figure(doubt, ((name, figures[0]),), inches)
    low, high = sorted(figure.value for figure in figures)
    if kind in ("pressure", "speed", "rpm", "hardness") or name == "swell":
        return Figure(doubt, ((name, Stated(low if kind == "hardness" else high)),))
    if habits.changes:
        return Figure(found[1][0], ((name, figures[1]),), inches)
    if kind == "length" and high - low > _WIDEST_LIMITS.get(name, _TWO_LIMITS) * abs(high):
        return None
    half = round((high - low) / 2, 9)
    return Figure(doubt, ((name, Stated(round(low + half, 9), "", (-half, half))),), inches)


def as_quantities(value: Value, names: tuple[str, ...], habits: Habits) -> Figure | None:
    """The numbers of "50 × 3" as these quantities, in this order."""
    readings = (
        [_best(value, at, name, habits) for at, name in enumerate(names)]
        if len(names) == len(value.measures)
        else [None]
    )
    found = [reading for reading in readings if reading]
    if len(found) < len(readings):
        return None
    stated = tuple((name, reading[1]._replace(bound=None)) for name, reading in zip(names, found, strict=True))
    return Figure(sum(reading[0] for reading in found) / len(found), stated, found[0][2])
