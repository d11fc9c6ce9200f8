"""Sizes, tolerances and ratios as they are written on a drawing."""

from ...calculator.sizes import Size
from ...library.phrases import ByUnits, InMetric, Length, Number, Wording, joined, say
from ...library.quantities import unit_of
from ...library.standards import METRIC, StandardSize

_VACUUM = 0.5  # bar; below this a pressure reads better in mbar
_FINEST = 0.001
_WHOLE_NEWTONS = 10


def name_of(quantity: str) -> Wording:
    return say(f"names.quantity.{quantity}")


def percent(value: float) -> Wording:
    return joined(Number(value, 1), "%")


def _decimals(unit: str, value: float) -> int:
    if unit == "N":
        return 0 if value >= _WHOLE_NEWTONS else 1
    return 1 if unit in ("bar", "°C") else 2


def amount(name: str, value: float) -> Wording:
    unit = unit_of(name)
    if unit == "bar" and 0 < value < _VACUUM:
        return joined("<" if value < _FINEST / 1000 else None, max(value * 1000, _FINEST), "mbar")
    if unit == "mm":
        return Length(value)
    return joined(Number(value, _decimals(unit, value), trimmed=True), unit or None)


def with_unit(name: str, value: float) -> Wording:
    """A result, which unlike an `amount` never leaves its unit unsaid."""
    if unit_of(name) == "%":
        return percent(value)
    return joined(amount(name, value), "mm" if unit_of(name) == "mm" else None)


def limits_of(name: str, size: Size) -> Wording | None:
    if unit_of(name) == "mm":
        return span(size)
    return ratio_span(size) if size.toleranced else None


def tolerance(deviations: tuple[float, float], unit: str = "mm") -> Wording | None:
    lower, upper = deviations
    figure = Length if unit == "mm" else Number
    if lower == upper == 0:
        return None
    if lower == -upper:
        return joined("±", figure(upper), separator="")
    return joined(*(figure(each, signed=True) for each in (upper, lower) if each), separator="/")


def toleranced(size: Size) -> Wording:
    return joined(Length(size.nominal), size.fit or tolerance(size.deviations))


def span(size: Size, decimals: int = 3, coarse: bool = False) -> Wording | None:
    """The limits of a length."""
    low, high = (Length(each, decimals, coarse=coarse) for each in (size.min, size.max))
    return joined(low, "…", high) if size.toleranced else None


def ratio_span(size: Size) -> Wording:
    return joined(Number(size.min, 1), "…", Number(size.max, 1))


def _ring_figure(length: float) -> Length:
    return Length(round(length, 2), coarse=True)


def ring_size(ring_id: float, cord: float) -> Wording:
    return joined(_ring_figure(ring_id), "×", _ring_figure(cord))


def size_name(size: StandardSize | None) -> Wording:
    if size is None:
        return say("report.ring.to_order")
    return say("report.ring.metric") if size.listed_in == METRIC else size.name


def standard_size(size: StandardSize) -> Wording:
    name, ring = size_name(size), ring_size(size.ring_id, size.cord)
    if size.listed_in != "as568":
        ring = ByUnits(ring, InMetric(joined(ring, "mm")))  # it is ordered in mm
    first, second = (name, ring) if size.code else (ring, name)
    return joined(first, " (", second, ")", separator="")
