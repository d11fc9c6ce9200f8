"""Weighs the handbooks against the charts for one material in one medium. docs/materials.md gives the rules."""

from ...library.charts import NOT_RESISTANT, RESISTANT, SLIGHTLY_AFFECTED, ChartRating
from ...library.listings import outside_guidance
from ...library.materials import materials, temperature_ranges
from ...library.media import Medium, media
from ...library.rules import rule
from .by_books import by_books
from .by_charts import chart_for, is_above, read_chart, strength_of
from .exposure import Exposure, Reason, worst_finding

_GRADE_CONDITIONS = ("special", "aromatics")  # the books' conditions that the charts can lift


def in_medium(material: str, medium: Medium, duty: Exposure) -> Reason:
    if medium.inert and temperature_ranges()[material]:
        return Reason("suitable", "inert", {}, (rule("ranges_in_air").citation,), medium.id)
    if len(medium.strengths) > 1 and strength_of(medium, duty) is None:
        return _at_any_strength(material, medium, duty)
    books, chart = by_books(material, _as_strong(medium, duty), duty), chart_for(material, medium, duty)
    if books and medium.books:
        finding = _books_decide(books, chart)
    elif chart:
        finding = _charts_decide(material, medium, duty, books, chart)
    else:
        finding = _class_only(material, medium, books)
    if medium.mild:
        finding = _within_water_limits(material, finding, duty)
    finding = _within_rows(finding, medium, duty)
    cites = (*finding.cites, *(books.cites if books else ()), *([chart.citation] if chart else []))
    return finding._replace(cites=tuple(dict.fromkeys(cites)), books=books, chart=chart)


def _as_strong(medium: Medium, duty: Exposure) -> Medium:
    """What the books say of acids holds for dilute ones."""
    is_strong = (strength_of(medium, duty) or 0) > outside_guidance("charts")("concentrated")
    if is_strong and medium.classes == media()["acid"].classes:
        return medium._replace(classes=media()["concentrated_acid"].classes)
    return medium


def _books_decide(books: Reason, chart: ChartRating | None) -> Reason:
    if chart is None:
        return books
    limits = outside_guidance("charts")
    if books.rating == "suitable" and chart.grade == NOT_RESISTANT and chart.charts >= limits("to_cap"):
        return books._replace(rating="limited", reason="charts_object")
    is_confirmed = chart.grade == RESISTANT and chart.is_agreed and chart.charts >= limits("to_lift")
    if books.reason in _GRADE_CONDITIONS and is_confirmed:
        return books._replace(rating="suitable", reason="resists", medium_class=None)
    return books


def _charts_decide(material: str, medium: Medium, duty: Exposure, books: Reason | None, chart: ChartRating) -> Reason:
    finding = read_chart(chart, medium)
    if books and books.rating == "suitable":
        is_near = finding.reason == "resists_single" or (chart.grade == SLIGHTLY_AFFECTED and chart.is_agreed)
        return finding._replace(rating="suitable", reason="resists") if is_near else finding
    warm = outside_guidance("charts")("warm")
    if finding.rating != "suitable" or not is_above(warm, medium, duty):
        return finding
    if medium.mild and _in_water(material, duty):
        return finding
    return finding._replace(rating="limited", reason="only_cold", figures={"limit": warm})


def _class_only(material: str, medium: Medium, books: Reason | None) -> Reason:
    """A class holds chemicals that attack very differently, except to the materials that resist nearly all."""
    if books is None:
        return Reason("unknown", "not_covered", medium=medium.id)
    if books.rating == "suitable" and not materials()[material].costly:
        return books._replace(rating="limited", reason="class_unrated" if medium.is_charted else "class_only")
    return books


def _in_water(material: str, duty: Exposure) -> Reason | None:
    return by_books(material, media()["water"], duty)


def _within_water_limits(material: str, finding: Reason, duty: Exposure) -> Reason:
    water = _in_water(material, duty)
    if water is None or water.rating == "suitable":
        cites = water.cites if water and duty.hottest is not None else ()
        return finding._replace(cites=(*finding.cites, *cites))
    return worst_finding((finding, water._replace(medium=finding.medium, medium_class="water")))


def _within_rows(finding: Reason, medium: Medium, duty: Exposure) -> Reason:
    """A row vouches only for what was tested."""
    strongest = max(medium.strengths.values(), default=None)
    if finding.rating != "suitable":
        return finding
    if strongest is not None and (strength_of(medium, duty) or 0) > strongest:
        return finding._replace(rating="limited", reason="only_weaker", figures={"strength": strongest})
    return finding._replace(rating="limited", reason="untested") if medium.untested else finding


def _at_any_strength(material: str, medium: Medium, duty: Exposure) -> Reason:
    """No concentration was given: the worst counts, unless the material suits some concentrations."""
    found = {
        up_to: in_medium(material, medium, duty._replace(strengths={medium.id: up_to}))
        for up_to in medium.strengths.values()
    }
    worst = worst_finding(reversed(found.values()))
    ratings = {finding.rating for finding in found.values()}
    if len(ratings) == 1 or "suitable" not in ratings:
        return worst
    cites = tuple(dict.fromkeys(citation for finding in found.values() for citation in finding.cites))
    steps = tuple((up_to, finding.rating) for up_to, finding in found.items())
    return Reason("limited", "by_strength", {}, cites, medium.id, by_strength=steps)
