"""All that the user has said about the present subject. Each intent's handler turns a case into an answer."""

from collections.abc import Mapping
from typing import NamedTuple

from ..understanding.reading import Stated
from .answer import Answer
from .stock import Stock


class Case(NamedTuple):
    """Names and units are those of docs/interface.md.

    `quantities`: shaft, bore, groove_diameter, groove_inner, groove_outer, groove_mean, perimeter, outline_length,
    outline_width, corner_radius, depth, cut_depth, width, side, ring_id, ring_od, cord, ring_length, squeeze,
    squeeze_length, protrusion, fill, stretch, od_compression, gap, pressure, temperature_min, temperature_max,
    hardness, speed, rpm, swell, backup_width, thickness_original, thickness_compressed, thickness_recovered,
    compression_set.

    `options`: seal, service, shape, pressure_side, book, size_code, housing, thinning, and shaft_fit, bore_fit and
    groove_fit for a fit that came without a size.
    """

    intent: str
    quantities: Mapping[str, Stated]
    options: Mapping[str, str]
    materials: tuple[str, ...] = ()
    media: tuple[str, ...] = ()
    wanted: tuple[str, ...] = ()  # quantities that were named without a value
    concepts: tuple[str, ...] = ()  # every concept heard, in order, such as "topic:storage" or "condition:pulsating"
    design: Answer | None = None  # the conversation's latest answer that has a groove or a ring
    stock: Stock | None = None

    def number(self, name: str) -> float | None:
        return self.quantities[name].value if name in self.quantities else None

    def has(self, *concepts: str) -> bool:
        return not set(concepts).isdisjoint(self.concepts)

    def condition(self, name: str) -> bool:
        """One of pulsating, worst_case, measured, stock, backup, class_a, tolerance."""
        return f"condition:{name}" in self.concepts
