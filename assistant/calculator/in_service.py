"""Estimates of squeeze and fill when the seal is hot, cold or swollen."""

from ..library.quantities import group, unit_of
from ..library.rules import outside_rule
from ..library.standards import expansion
from . import formulas
from .extremes import measure
from .gland import Gland
from .sizes import Size


def at_temperature(gland: Gland, temperature: float, housing: str) -> dict[str, Size]:
    """Empty where the expansion of the ring's material is not known."""
    rubber = expansion("elastomers").get(gland.duty.material)
    if rubber is None:
        return {}
    source = outside_rule("expansion")
    kelvin = temperature - source("reference")

    def scaled(name: str, size: Size) -> Size:
        per_kelvin = rubber if name in group("ring") else expansion("housings")[housing]
        if name in group("signed") or unit_of(name) != "mm":
            return size
        return Size(*(formulas.expanded(each, per_kelvin, kelvin) for each in size[:3]))

    values = measure(gland._replace(sizes={name: scaled(name, size) for name, size in gland.sizes.items()}))
    return {name: values[name]._replace(cites=(source.citation,)) for name in ("squeeze", "fill") if name in values}


def swollen(fill: Size, swell: float) -> Size:
    """The groove holds the ring's length, so all the added volume goes into the cross-section."""
    nominal, least, most = (formulas.grown(each, swell) for each in fill[:3])
    return Size(nominal, least, most, fill.cites)
