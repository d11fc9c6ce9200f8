"""A ring in its groove, as far as it is known."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..library.kinds import Seal, Service, Shape, Side
from .sizes import Size


class Duty(NamedTuple):
    """What the seal has to bear, and what it is made of."""

    material: str
    hardness: float | None = None
    pressure: float | None = None
    temperature_max: float | None = None
    speed: float | None = None
    seals_gas: bool = False


class Gland(NamedTuple):
    """`sizes` are independent of each other; all else is derived from them."""

    sizes: Mapping[str, Size]
    duty: Duty
    seal: Seal | None = None
    service: Service = "static"
    shape: Shape = "rectangular"
    pressure_side: Side | None = None
    book: str | None = None
    thinning: str | None = None  # "iso" or "none" in place of the handbook's rule
    fits: tuple[tuple[str, str], ...] = ()  # the user's fits for diameters that are still to be designed
    inches: bool = False  # rings are then taken from the inch series first

    def changed(self, **sizes: Size) -> "Gland":
        return self._replace(sizes={**self.sizes, **sizes})

    def without(self, *names: str) -> "Gland":
        return self._replace(sizes={name: size for name, size in self.sizes.items() if name not in names})

    def without_ring(self) -> "Gland":
        return self.without("ring_id", "ring_od", "cord")

    def with_ring(self, **ring: Size) -> "Gland":
        return self.without("ring_od").changed(**ring)

    def with_duty(self, **duty: Any) -> "Gland":
        return self._replace(duty=self.duty._replace(**duty))

    @property
    def backed_up(self) -> bool:
        return "backup_count" in self.sizes

    @property
    def moves(self) -> bool:
        return self.service not in ("static", "vacuum")

    @property
    def seating(self) -> str | None:
        """What places the ring: the "shaft", the groove's "inner" or "outer" wall, or its "centre" line."""
        if self.seal == "face":
            if self.shape == "trapezoid" or "perimeter" in self.sizes:
                return "centre"
            return "inner" if self.pressure_side == "outside" else "outer"
        return {"rod": "shaft", "piston": "inner"}.get(self.seal or "")
