"""What a ring is exposed to, and how a material is rated for that."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ...library.charts import ChartRating
from ...library.citations import Citation

RATINGS = ("suitable", "limited", "unknown", "unsuitable")


class Exposure(NamedTuple):
    media: tuple[str, ...] = ()
    low: float | None = None
    high: float | None = None
    hardness: float | None = None
    variants: tuple[str, ...] = ()  # such as peroxide; each counts for the materials that have it
    book: str | None = None
    strengths: Mapping[str, float] = {}  # concentrations in %, by medium
    called_hot: tuple[str, ...] = ()  # media that are hot by the user's word

    @property
    def temperatures(self) -> tuple[float, ...]:
        return tuple(dict.fromkeys(value for value in (self.low, self.high) if value is not None))

    @property
    def hottest(self) -> float | None:
        return max(self.temperatures, default=None)


class Reason(NamedTuple):
    """One reason behind a rating. `medium` is None for the temperature; `reason` names its text."""

    rating: str
    reason: str
    figures: Mapping[str, float] = {}
    cites: tuple[Citation, ...] = ()
    medium: str | None = None
    medium_class: str | None = None  # the books' class, where their word on it decided
    parts: tuple["Reason", ...] = ()  # each book's own finding, where they disagree
    books: "Reason | None" = None  # what the books say of the medium's class
    chart: ChartRating | None = None
    by_strength: tuple[tuple[float, str], ...] = ()  # the rating up to each concentration, where none was given


class Rating(NamedTuple):
    material: str
    variant: str | None  # only where the variant matters or was asked for
    findings: tuple[Reason, ...]

    @property
    def rating(self) -> str:
        return worst_rating(finding.rating for finding in self.findings)


def worst_rating(ratings: Iterable[str]) -> str:
    return max(ratings, key=RATINGS.index, default="unknown")


def worst_finding(findings: Iterable[Reason]) -> Reason:
    """Of equally bad ones, the first."""
    return max(findings, key=lambda finding: RATINGS.index(finding.rating))
