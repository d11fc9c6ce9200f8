"""All that the user has said about the present subject. Each intent's handler turns a case into an answer."""

from collections.abc import Mapping
from typing import NamedTuple, cast

from ..library.kinds import Intent, Seal, Service, Shape, Side
from ..understanding.reading import Mark, Modifiers, Stated
from .answer import Answer
from .stock import Stock


class Case(NamedTuple):
    """`quantities` are named as in the registry. `options` are seal, service, shape, pressure_side, book, size_code,
    housing, thinning, and shaft_fit, bore_fit and groove_fit for a fit that came without a size."""

    intent: Intent
    quantities: Mapping[str, Stated]
    options: Mapping[str, str]
    materials: tuple[str, ...] = ()
    media: tuple[str, ...] = ()
    wanted: tuple[str, ...] = ()  # quantities that were named without a value
    concepts: tuple[str, ...] = ()  # every concept heard, in order, such as "topic:storage" or "condition:pulsating"
    design: Answer | None = None  # the conversation's latest answer that has a groove or a ring
    stock: Stock | None = None
    excluded: tuple[str, ...] = ()  # materials that the user ruled out
    modifiers: Mapping[str, Modifiers] = {}  # by medium
    unread: tuple[Mark, ...] = ()  # of earlier messages
    pieces: float | None = None  # how many rings are wanted

    @property
    def seal(self) -> Seal | None:
        return cast("Seal | None", self.options.get("seal"))

    @property
    def service(self) -> Service | None:
        return cast("Service | None", self.options.get("service"))

    @property
    def shape(self) -> Shape | None:
        return cast("Shape | None", self.options.get("shape"))

    @property
    def pressure_side(self) -> Side | None:
        return cast("Side | None", self.options.get("pressure_side"))

    def number(self, name: str) -> float | None:
        return self.quantities[name].value if name in self.quantities else None

    def has(self, *concepts: str) -> bool:
        return not set(concepts).isdisjoint(self.concepts)

    def condition(self, name: str) -> bool:
        """One of pulsating, worst_case, measured, stock, backup, class_a, tolerance."""
        return f"condition:{name}" in self.concepts
