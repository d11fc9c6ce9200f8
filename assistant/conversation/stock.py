"""What the conversation needs to know of the company's own rings."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from ..library.phrases import Wording


class Article(NamedTuple):
    article: str
    ring_id: float
    cord: float
    material: str | None = None
    hardness: float | None = None
    quantity: float | None = None


class Stock(Protocol):
    def is_empty(self) -> bool: ...

    def unreadable(self) -> Wording | None:
        """Why the list cannot be read, if so."""

    def between(self, ring_id: tuple[float, float], cord: tuple[float, float]) -> Iterable[Article]:
        """The articles whose inner diameter and cord lie within these limits."""
