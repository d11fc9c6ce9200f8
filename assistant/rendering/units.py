"""The US customary units that an answer may have in place of the metric ones, and how their figures are rounded."""

from collections.abc import Callable, Set
from functools import cache, partial
from typing import NamedTuple

from ..library.phrases import Length, Number
from ..library.quantities import MM_PER_INCH
from ..understanding.words.units import units

INCH_MARK = '"'
_CUSTOMARY_LANGUAGE = "en"  # elsewhere, those who work in inches still want bar and °C
_HALF_A_HUNDREDTH = 0.00501  # mm; the size lists round their inches to hundredths
_MICROINCH_GRADES = (1, 2, 4, 8, 16, 32, 63, 125, 250, 500, 1000)  # what drawings write for 0.8 µm, 1.6 µm, ...
_SAME_GRADE = 0.02


class Customary(NamedTuple):
    symbol: str
    convert: Callable[[Length], Number]  # takes the metric figure


def _inches(length: Length) -> Number:
    """In thousandths where that loses nothing, and else in ten-thousandths."""
    value, inches = length.value, length.value / MM_PER_INCH
    off = abs(round(inches, 3) * MM_PER_INCH - value)
    is_rounded_inch = length.decimals is None and value == round(value, 2) and off <= _HALF_A_HUNDREDTH
    is_coarse = length.coarse or length.decimals in (0, 1) or is_rounded_inch
    is_exact = length.decimals is None and round(inches, 4) == round(inches, 3)
    return Number(inches, 3 if is_coarse or is_exact else 4, length.signed)


def _microinches(roughness: Length) -> Number:
    exact = 1000 * roughness.value / MM_PER_INCH
    return Number(next((each for each in _MICROINCH_GRADES if abs(exact / each - 1) < _SAME_GRADE), exact), 0)


def _in_unit(name: str, figure: Length, per: float = 1) -> Number:
    """Whole numbers from 100 up, and all degrees."""
    unit = units()[name]
    value = figure.value * per / unit.factor - unit.offset
    return Number(value, 0 if abs(value) >= 100 or unit.kind == "temperature" else 1, figure.signed, trimmed=True)


def _wants(kind: str, names: Set[str], typed: Set[str], by_default: bool) -> bool:
    of_kind = {name for name in typed if units()[name].kind == kind}
    return bool(of_kind & names) if of_kind else by_default


@cache
def customary_units(language: str, inches: bool, typed: frozenset[str]) -> dict[str, Customary]:
    """By the metric unit that each replaces. A quantity keeps the system in which it was typed, and else goes with
    the lengths."""
    found: dict[str, Customary] = {}
    by_default = inches and language == _CUSTOMARY_LANGUAGE
    if inches:
        found |= {"mm": Customary("in", _inches), "µm": Customary("µin", _microinches)}
    if _wants("pressure", {"psi", "ksi"}, typed, by_default):
        found["bar"] = Customary("psi", partial(_in_unit, "psi"))
    if _wants("temperature", {"fahrenheit"}, typed, by_default):
        found["°C"] = Customary("°F", partial(_in_unit, "fahrenheit"))
    if _wants("force", {"lbf"}, typed, by_default):
        found["N"] = Customary("lbf", partial(_in_unit, "lbf"))
        found["N/mm"] = Customary("lbf/in", partial(_in_unit, "lbf", per=MM_PER_INCH))
    return found
