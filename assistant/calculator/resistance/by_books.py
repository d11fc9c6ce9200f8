"""What the handbooks say of a material in a medium's class."""

from ...library.materials import Resistance, resistances
from ...library.media import Medium, media
from .exposure import Exposure, Reason

ANY_CHEMICAL = "nearly_all"
_NO_CHEMICALS = ("vacuum", "weather", "food")


def classes_of(medium: Medium, duty: Exposure) -> tuple[str, ...]:
    """Water is judged by its stated limit when the temperature is known, else by what is said of hot water."""
    if is_heated_water(medium, duty):
        return media()[medium.hot or medium.id].classes
    return medium.classes[::-1] if medium.reaches and duty.hottest is None else medium.classes


def is_heated_water(medium: Medium, duty: Exposure) -> bool:
    return medium.hot_above is not None and duty.hottest is not None and duty.hottest > medium.hot_above


def book_findings(material: str, medium: Medium, duty: Exposure) -> dict[str, Reason]:
    """By book. "Nearly all chemicals" does not stretch to a medium that neither a book nor a chart lists."""
    classes = classes_of(medium, duty)
    if medium.is_charted or (classes and classes[0] not in _NO_CHEMICALS):
        classes += (ANY_CHEMICAL,)
    return {
        book: _read(stated, medium, duty)
        for book, listed in resistances()[material].items()
        if (stated := next((listed[name] for name in classes if name in listed), None))
    }


def by_books(material: str, medium: Medium, duty: Exposure) -> Reason | None:
    """The word of the book that the user named, else of all together. None where they are silent."""
    by_book = book_findings(material, medium, duty)
    findings = [by_book[duty.book]] if duty.book in by_book else list(by_book.values())
    findings = [finding for finding in findings if finding.medium_class != ANY_CHEMICAL] or findings
    if not findings:
        return None
    cites = tuple(citation for finding in findings for citation in finding.cites)
    if len({finding.rating for finding in findings}) == 1:
        return min(findings, key=lambda finding: finding.figures.get("limit", float("inf")))._replace(cites=cites)
    limited = next((finding for finding in findings if finding.rating == "limited"), None)
    if limited:
        return limited._replace(cites=cites)
    return Reason("limited", "disagree", {}, cites, medium.id, findings[0].medium_class, tuple(findings))


def _read(stated: Resistance, medium: Medium, duty: Exposure) -> Reason:
    hottest = duty.hottest
    rating = {"resists": "suitable", "fails": "unsuitable"}.get(stated.rating, "limited")
    reason, figures = stated.rating, {}
    if stated.up_to is not None:
        figures = {"limit": stated.up_to}
        if hottest is not None and hottest > stated.up_to:
            rating, reason = "unsuitable", "capped"
        elif hottest is None and (medium.reaches or 0) > stated.up_to:
            rating, reason = "unsuitable" if stated.up_to <= (medium.hot_above or 0) else "limited", "capped"
        elif hottest is not None and stated.cautious is not None and hottest > stated.cautious:
            reason, figures = "resists_cautious", figures | {"cautious": stated.cautious}
        elif reason == "resists":
            reason = "resists_up_to"
    if stated.medium_class == ANY_CHEMICAL:
        reason = ANY_CHEMICAL
    return Reason(rating, reason, figures, (stated.citation,), medium.id, stated.medium_class)
