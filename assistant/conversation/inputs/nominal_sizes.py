"""Inch fractions as the name of an AS568 ring: 1/4" × 3/8" × 1/16" is -010, which measures 0.239" × 0.070"."""

from math import isclose

from ...calculator import formulas
from ...library.quantities import MM_PER_INCH, members
from ...library.standards import StandardSize, listed_rings, nominal_inch_cords
from ..case import Case

_FINEST_FRACTION = 64
# How far a ring's true inner diameter lies above and below its name, in inches. Large rings lie further below.
_ABOVE, _BELOW, _BELOW_SHARE = 0.008, 0.03, 0.3


def _is_fraction(inches: float) -> bool:
    return isclose(inches * _FINEST_FRACTION, round(inches * _FINEST_FRACTION), abs_tol=1e-6)


def _names(case: Case) -> tuple[float, float] | None:
    """Inner diameter and cord in inches, if all that was said of the ring is bare fractions that agree."""
    stated = {name: case.quantities[name] for name in members("ring") if name in case.quantities}
    if len(stated) < 2 or case.options.get("units") != "inch" or any(each.deviations for each in stated.values()):
        return None
    sizes = {name: each.value / MM_PER_INCH for name, each in stated.items()}
    # The reader gives a cord that is named by its fraction at its true size.
    for name, true_size in nominal_inch_cords().items():
        if true_size == case.number("cord"):
            sizes["cord"] = name
    cord = sizes["cord"] if "cord" in sizes else formulas.radial_distance(sizes["ring_od"], sizes["ring_id"])
    inner = sizes["ring_id"] if "ring_id" in sizes else formulas.inside_layer(sizes["ring_od"], cord)
    agree = "ring_od" not in sizes or isclose(sizes["ring_od"], formulas.ring_od(inner, cord))
    return (inner, round(cord, 6)) if agree and all(map(_is_fraction, sizes.values())) else None


def are_inch_names(case: Case) -> bool:
    return _names(case) is not None


def size_by_name(case: Case) -> StandardSize | None:
    if (names := _names(case)) is None or names[1] not in nominal_inch_cords():
        return None
    inner, cord = names
    least, most = inner - max(_BELOW, formulas.share(inner, _BELOW_SHARE)), inner + _ABOVE
    sizes = listed_rings(nominal_inch_cords()[cord], least * MM_PER_INCH, most * MM_PER_INCH)
    return next((size for size in reversed(sizes) if size.listed_in == "as568" and not size.is_boss), None)


def named_size(case: Case) -> StandardSize | None:
    """What was measured is no name, and a code says which ring it is."""
    return None if case.condition("measured") or "size_code" in case.options else size_by_name(case)
