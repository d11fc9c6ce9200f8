"""Rates a material for a whole duty, and picks the one that a desk would quote."""

from collections.abc import Iterable

from ...library.materials import covered_materials, materials
from ...library.media import media
from .by_books import is_heated_water
from .exposure import RATINGS, Exposure, Rating, Reason
from .in_medium import in_medium
from .temperatures import at_temperature, ranges_of

# How much speaks against a material of limited use. A reason that is not listed is a gap in the evidence, and weighs 1.
_DOUBTS = {
    "slightly_affected": 2,
    "aromatics": 2,
    "brief": 2,
    "capped": 2,
    "class_unrated": 2,
    "disagree": 2,
    "moderate": 3,
    "affected": 3,
    "dilute": 3,
    "charts_object": 3,
}


def rate(material: str, duty: Exposure) -> Rating:
    variants = materials()[material].variants
    asked = [variant for variant in variants if variant in duty.variants]
    in_media = tuple(in_medium(material, media()[name], duty) for name in duty.media)
    rated = []
    for variant in asked or variants or (None,):
        in_heat = (at_temperature(ranges_of(material, variant, duty), duty),) if duty.temperatures else ()
        rated.append(Rating(material, variant, in_media + in_heat))
    best = min(rated, key=lambda rating: RATINGS.index(rating.findings[-1].rating) if rating.findings else 0)
    if best.rating == "unsuitable" and duty.temperatures and best.findings[-1].rating == "unsuitable":
        best = max(rated, key=lambda rating: abs(rating.findings[-1].figures["usual"]))
    return best._replace(variant=None) if best is rated[0] and not asked else best


def ranked(duty: Exposure, codes: Iterable[str] | None = None) -> list[Rating]:
    return sorted((rate(code, duty) for code in codes or covered_materials()), key=lambda r: RATINGS.index(r.rating))


def customary(duty: Exposure) -> list[str]:
    """The materials that the trade takes for these media."""
    named = [media()[name] for name in duty.media]
    heated = [media()[medium.hot] for medium in named if medium.hot and is_heated_water(medium, duty)]
    return [medium.prefer for medium in (*named, *heated) if medium.prefer]


def _doubt(finding: Reason) -> int:
    if finding.rating == "suitable":
        return 0
    if finding.by_strength:
        return 1 + sum(rating == "unsuitable" for _, rating in finding.by_strength)
    return _DOUBTS.get(finding.reason, 1)


def first_choice(ratings: Iterable[Rating], usual: Iterable[str] = ()) -> Rating | None:
    """An ordinary material before a costly one; then the better rated, the `usual`, the less doubtful, the cheaper."""
    usual = tuple(usual)

    def order(rating: Rating) -> tuple[bool, int, bool, int]:
        costly, doubts = materials()[rating.material].costly, sum(map(_doubt, rating.findings))
        return costly, RATINGS.index(rating.rating), rating.material not in usual, doubts

    return min((rating for rating in ratings if rating.rating in ("suitable", "limited")), key=order, default=None)
