"""Sizes, tolerances and ratios as they are written on a drawing."""

from ...calculator.sizes import Size
from ...library.phrases import Length, Number, Wording, joined, say
from ...library.quantities import unit_of
from ...library.standards import METRIC, StandardSize

_VACUUM = 0.5  # bar; below this a pressure reads better in mbar
_FINEST = 0.001


def name_of(quantity: str) -> Wording:
    return say(f"names.quantity.{quantity}")


def percent(value: float) -> Wording:
    return joined(Number(value, 1), "%")


def amount(name: str, value: float) -> Wording:
    unit = unit_of(name)
    if unit == "bar" and 0 < value < _VACUUM:
        return joined("<" if value < _FINEST / 1000 else None, max(value * 1000, _FINEST), "mbar")
    if unit == "mm":
        return Length(value)
    return joined(round(value, 1 if unit in ("bar", "°C") else 2), unit or None)


def with_unit(name: str, value: float) -> Wording:
    """A result, which unlike an `amount` never leaves its unit unsaid."""
    if unit_of(name) == "%":
        return percent(value)
    return joined(amount(name, value), "mm" if unit_of(name) == "mm" else None)


def limits_of(name: str, size: Size) -> Wording | None:
    if unit_of(name) == "mm":
        return span(size)
    return ratio_span(size) if size.toleranced else None


def tolerance(deviations: tuple[float, float]) -> Wording | None:
    lower, upper = deviations
    if lower == upper == 0:
        return None
    if lower == -upper:
        return joined("±", upper, separator="")
    return joined(*(Number(each, signed=True) for each in (upper, lower) if each), separator="/")


def toleranced(size: Size) -> Wording:
    return joined(Length(size.nominal), size.fit or tolerance(size.deviations))


def span(size: Size, decimals: int = 3) -> Wording | None:
    """The limits of a length."""
    return joined(Length(size.min, decimals), "…", Length(size.max, decimals)) if size.toleranced else None


def ratio_span(size: Size) -> Wording:
    return joined(Number(size.min, 1), "…", Number(size.max, 1))


def ring_size(ring_id: float, cord: float) -> Wording:
    return joined(Length(round(ring_id, 2)), "×", Length(round(cord, 2)))


def size_name(size: StandardSize | None) -> Wording:
    if size is None:
        return say("report.ring.to_order")
    return say("report.ring.metric") if size.listed_in == METRIC else size.name


def standard_size(size: StandardSize) -> Wording:
    name, ring = size_name(size), ring_size(size.ring_id, size.cord)
    first, second = (name, ring) if size.code else (ring, name)
    return joined(first, " (", second, ")", separator="")
