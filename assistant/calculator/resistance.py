"""Rates a material for media and temperatures from what the books state, and from nothing else."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..library.citations import Citation
from ..library.materials import (
    GRADES,
    USUAL_GRADES,
    Medium,
    Resistance,
    TemperatureRange,
    covered_materials,
    materials,
    media,
    resistances,
    temperature_ranges,
)
from ..library.rules import rule

RATINGS = ("suitable", "limited", "unknown", "unsuitable")
_ANY_CHEMICAL = "nearly_all"
_NO_CHEMICALS = ("vacuum", "weather", "food")


class Exposure(NamedTuple):
    media: tuple[str, ...] = ()
    low: float | None = None
    high: float | None = None
    hardness: float | None = None
    variants: tuple[str, ...] = ()  # such as peroxide; each counts for the materials that have it
    book: str | None = None

    @property
    def temperatures(self) -> tuple[float, ...]:
        return tuple(dict.fromkeys(value for value in (self.low, self.high) if value is not None))


class Reason(NamedTuple):
    """One reason behind a rating. `medium` is None for the temperature; `reason` names its text."""

    rating: str
    reason: str
    figures: Mapping[str, float] = {}
    cites: tuple[Citation, ...] = ()
    medium: str | None = None
    medium_class: str | None = None
    parts: tuple["Reason", ...] = ()  # each book's own finding, where they disagree


class Rating(NamedTuple):
    material: str
    variant: str | None  # only where the variant matters or was asked for
    findings: tuple[Reason, ...]

    @property
    def rating(self) -> str:
        return worst_rating(finding.rating for finding in self.findings)


def worst_rating(ratings: Iterable[str]) -> str:
    return max(ratings, key=RATINGS.index, default="unknown")


def rate(material: str, duty: Exposure) -> Rating:
    variants = materials()[material].variants
    asked = [variant for variant in variants if variant in duty.variants]
    in_media = tuple(_in_medium(material, media()[name], duty) for name in duty.media)
    rated = []
    for variant in asked or variants or (None,):
        at_temperature = (_at_temperature(ranges_of(material, variant, duty), duty),) if duty.temperatures else ()
        rated.append(Rating(material, variant, in_media + at_temperature))
    best = min(rated, key=lambda rating: RATINGS.index(rating.findings[-1].rating) if rating.findings else 0)
    if best.rating == "unsuitable" and duty.temperatures and best.findings[-1].rating == "unsuitable":
        best = max(rated, key=lambda rating: abs(rating.findings[-1].figures["usual"]))
    return best._replace(variant=None) if best is rated[0] and not asked else best


def ranked(duty: Exposure, codes: Iterable[str] | None = None) -> list[Rating]:
    return sorted((rate(code, duty) for code in codes or covered_materials()), key=lambda r: RATINGS.index(r.rating))


def first_choice(ratings: Iterable[Rating]) -> Rating | None:
    """A special grade that a book names for the medium goes before a costly material that resists everything."""

    def order(rating: Rating) -> int:
        if rating.rating == "suitable":
            return 2 if materials()[rating.material].costly else 0
        doubts = [finding for finding in rating.findings if finding.rating != "suitable"]
        return 1 if all(finding.medium and finding.reason == "special" for finding in doubts) else 3

    return min((rating for rating in ratings if rating.rating in RATINGS[:2]), key=order, default=None)


def ranges_of(material: str, variant: str | None, duty: Exposure) -> list[TemperatureRange]:
    """The ranges that apply. Of a book's stock compounds only those nearest in hardness count."""
    rows = [
        row
        for row in temperature_ranges()[material]
        if (variant is None or row.variant in (None, variant)) and row.only_in in (None, *duty.media)
    ]
    rows = [row for row in rows if row.citation.book == duty.book] or rows
    hardness = duty.hardness or rule("default_compound")("hardness")

    def distance(row: TemperatureRange) -> float:
        return min((abs(stocked - hardness - 0.1) for stocked in row.hardnesses), default=0)

    def rivals(row: TemperatureRange) -> list[TemperatureRange]:
        return [other for other in rows if other.hardnesses and _same_compound(other, row)]

    return [row for row in rows if not row.hardnesses or distance(row) == min(map(distance, rivals(row)))]


def _same_compound(one: TemperatureRange, other: TemperatureRange) -> bool:
    return (one.citation.book, one.variant) == (other.citation.book, other.variant)


def usual_range(rows: Iterable[TemperatureRange]) -> Reason:
    """The range that every book grants the ordinary compound."""
    usual = [row for row in rows if row.grade in USUAL_GRADES]
    if not usual:
        return Reason("unknown", "not_covered")
    low = max(row.min for row in usual if row.min is not None)
    high = min(row.max for row in usual if row.max is not None)
    setting = [row for row in usual if (row.min, row.max) == (low, high)][:1] or usual
    return Reason("suitable", "within", {"min": low, "max": high}, tuple(row.citation for row in setting))


def _at_temperature(rows: list[TemperatureRange], duty: Exposure) -> Reason:
    usual = usual_range(rows)
    if usual.rating == "unknown":
        return usual
    findings = [usual]
    for temperature in duty.temperatures:
        if usual.figures["min"] <= temperature <= usual.figures["max"]:
            continue
        end, sign = ("max", 1) if temperature > usual.figures["max"] else ("min", -1)
        limits = [(limit, row) for row in rows if (limit := getattr(row, end)) is not None]
        reaching = [(limit, row) for limit, row in limits if sign * limit >= sign * temperature]
        if reaching:
            limit, row = min(reaching, key=lambda pair: GRADES.index(pair[1].grade))
            rating, reason = "limited", row.grade if row.grade in ("brief", "special") else "disputed"
        else:
            limit, row = max(limits, key=lambda pair: sign * pair[0])
            rating, reason = "unsuitable", "beyond" if limit == usual.figures[end] else "beyond_special"
        figures = {**usual.figures, "usual": usual.figures[end], "limit": limit}
        cites = usual.cites if reason == "beyond" else tuple(dict.fromkeys((*usual.cites, row.citation)))
        findings.append(Reason(rating, reason, figures, cites))
    return max(findings, key=lambda finding: RATINGS.index(finding.rating))


def classes_of(medium: Medium, duty: Exposure) -> tuple[str, ...]:
    """Water is judged by its stated limit when the temperature is known, else by what is said of hot water."""
    hottest = max(duty.temperatures, default=None)
    if medium.hot and medium.hot_above is not None and hottest is not None and hottest > medium.hot_above:
        return media()[medium.hot].classes
    return medium.classes[::-1] if medium.reaches and hottest is None else medium.classes


def _in_medium(material: str, medium: Medium, duty: Exposure) -> Reason:
    if medium.inert and temperature_ranges()[material]:
        return Reason("suitable", "inert", {}, (rule("ranges_in_air").citation,), medium.id)
    classes = classes_of(medium, duty)
    if classes and classes[0] not in _NO_CHEMICALS:
        classes += (_ANY_CHEMICAL,)
    by_book = {
        book: _read(stated, medium, duty)
        for book, listed in resistances()[material].items()
        if (stated := next((listed[name] for name in classes if name in listed), None))
    }
    findings = [by_book[duty.book]] if duty.book in by_book else list(by_book.values())
    findings = [finding for finding in findings if finding.medium_class != _ANY_CHEMICAL] or findings
    if not findings:
        return Reason("unknown", "not_covered", medium=medium.id)
    cites = tuple(citation for finding in findings for citation in finding.cites)
    if len({finding.rating for finding in findings}) == 1:
        return min(findings, key=lambda finding: finding.figures.get("limit", float("inf")))._replace(cites=cites)
    limited = next((finding for finding in findings if finding.rating == "limited"), None)
    if limited:
        return limited._replace(cites=cites)
    return Reason("limited", "disagree", {}, cites, medium.id, findings[0].medium_class, tuple(findings))


def _read(stated: Resistance, medium: Medium, duty: Exposure) -> Reason:
    hottest = max(duty.temperatures, default=None)
    rating = {"resists": "suitable", "fails": "unsuitable"}.get(stated.rating, "limited")
    reason, figures = stated.rating, {}
    if stated.up_to is not None:
        figures = {"limit": stated.up_to}
        if hottest is not None and hottest > stated.up_to:
            rating, reason = "unsuitable", "capped"
        elif hottest is None and (medium.reaches or 0) > stated.up_to:
            rating, reason = "limited", "capped"
        elif hottest is not None and stated.cautious is not None and hottest > stated.cautious:
            reason, figures = "resists_cautious", figures | {"cautious": stated.cautious}
        elif reason == "resists":
            reason = "resists_up_to"
    if stated.medium_class == _ANY_CHEMICAL:
        reason = _ANY_CHEMICAL
    return Reason(rating, reason, figures, (stated.citation,), medium.id, stated.medium_class)
