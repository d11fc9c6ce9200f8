"""A material's rating as checks, rows and a remedy, for a design and for a question about the material alone."""

from collections.abc import Iterator
from typing import NamedTuple

from ...calculator.resistance import Exposure, Rating, Reason, classes_of, first_choice, ranked, rate, worst_rating
from ...library.books import short_title
from ...library.kinds import Verdict
from ...library.materials import covered_materials, materials, media
from ...library.phrases import Series, Wording, joined, say
from ...library.rules import rule
from ..answer import Block, Check, Cites, Paragraph, Row
from ..case import Case
from .approvals import approval_remarks
from .names import material_name, medium_name

VERDICT: dict[str, Verdict] = {"suitable": "ok", "limited": "warn", "unknown": "unknown", "unsuitable": "fail"}
DUTY_QUANTITIES = ("temperature_min", "temperature_max", "hardness")
_MOVING = ("hydraulic", "pneumatic", "dynamic", "rotary")


def duty_of(case: Case) -> Exposure:
    concentrated = "topic:concentrated" in case.concepts
    named = [(media()[name].concentrated if concentrated else None) or name for name in case.media]
    # "Oil" beside "HLP 46", or "water" beside "hot water", is the same medium named twice.
    vague = {name for name in named for other in named if _is_vaguer(name, other)}
    variants = [concept.removeprefix("topic:") for concept in case.concepts if concept.startswith("topic:")]
    return Exposure(
        tuple(dict.fromkeys(name for name in named if name not in vague)),
        case.number("temperature_min"),
        case.number("temperature_max"),
        case.number("hardness"),
        (*variants, *(["dynamic"] if case.service in _MOVING else [])),
        case.options.get("book"),
    )


def _is_vaguer(name: str, other: str) -> bool:
    return other in media()[name].stands_for


def temperature_span(duty: Exposure) -> Wording:
    return joined(Series(duty.temperatures, " … "), "°C")


def reason(finding: Reason) -> Wording:
    if finding.parts:
        views = [joined(f"{short_title(part.cites[0].book)}:", reason(part)) for part in finding.parts]
        return say("materials.medium.disagree", views=Series(tuple(views), "; "))
    return say(f"materials.{'medium' if finding.medium else 'temperature'}.{finding.reason}", **finding.figures)


def medium_step(medium: str, medium_class: str | None, duty: Exposure) -> Wording:
    """The medium, and the books' class under which it was looked up where that is another word."""
    classes = classes_of(media()[medium], duty)
    if medium_class not in classes:
        medium_class = next(iter(classes), None)
    if medium_class in (None, medium) or media()[medium].reaches:
        return medium_name(medium)
    return say("materials.counted_as", medium=medium_name(medium), group=say(f"media.name.{medium_class}"))


def finding_rows(rating: Rating, duty: Exposure) -> Iterator[Row]:
    name = material_name(rating.material, rating.variant)
    for finding in rating.findings:
        subject = medium_step(finding.medium, finding.medium_class, duty) if finding.medium else temperature_span(duty)
        label = say("materials.label.medium" if finding.medium else "materials.label.temperature")
        text = say("materials.finding", subject=subject, material=name, reason=reason(finding))
        yield Row(label, text, cites=finding.cites or silence(), verdict=VERDICT[finding.rating])


def silence() -> Cites:
    """Where the books list nothing, their advice to test is what there is to cite."""
    return (rule("ageing_test_purpose").citation,)


def checks_of(rating: Rating) -> list[Check]:
    checks = []
    for name in ("temperature", "medium"):
        if findings := [finding for finding in rating.findings if (name == "medium") == bool(finding.medium)]:
            if name == "medium":
                caps = [finding.figures["limit"] for finding in findings if finding.figures]
                limits = {"max": min(caps)} if caps else {}
            else:
                limits = {end: value for end, value in findings[0].figures.items() if end in ("min", "max")}
            cites = tuple(citation for finding in findings for citation in finding.cites) or silence()
            checks.append(Check(name, VERDICT[worst_rating(finding.rating for finding in findings)], limits, cites))
    return checks


def elastomers(duty: Exposure) -> list[Rating]:
    return ranked(duty, [code for code in covered_materials() if not materials()[code].rigid])


def remedy(rating: Rating, duty: Exposure) -> list[Paragraph]:
    """Other materials, each rated for the same duty."""
    if rating.rating == "suitable":
        return []
    others = elastomers(duty._replace(variants=()))
    passing = [other for other in others if other.rating == "suitable"]
    ordinary = [other for other in passing if not materials()[other.material].costly][:3]
    # Where the books are merely silent, asking is better advice than the costliest material.
    passing = ordinary or (passing if rating.rating != "unknown" else [])
    parts: list[Wording] = []
    best = first_choice(others)
    if best and best.rating == "limited" and best.material != rating.material:
        doubt = next(finding for finding in best.findings if finding.rating == "limited")
        parts.append(say("materials.nearest", material=material_name(*best[:2]), reason=reason(doubt)))
    if passing:
        names = Series(tuple(material_name(other.material, other.variant) for other in passing), last="or")
        parts.append(say("materials.instead", materials=names))
    elif rating.rating != "unknown" or parts:
        parts.insert(0, say("materials.none_passes"))
    else:
        parts.append(say("materials.ask_supplier"))
    return [Paragraph(joined(*parts), role="remedy")]


def other_books(rating: Rating, duty: Exposure) -> list[Paragraph]:
    """With one book leading, whether the books together would judge otherwise."""
    together = rate(rating.material, duty._replace(book=None))
    if together.rating == rating.rating:
        return []
    cites = tuple(citation for finding in together.findings for citation in finding.cites)
    text = say("materials.other_books", material=rating.material, rating=say(f"materials.rating.{together.rating}"))
    return [Paragraph(text, cites, "remark")]


def chosen_material(case: Case) -> str | None:
    """The first choice for the duty. A medium that no book covers takes no part in it."""
    duty = duty_of(case)
    covered = duty._replace(media=tuple(name for name in duty.media if media()[name].classes))
    best = first_choice(elastomers(covered)) if covered.media or covered.temperatures else None
    return best.material if best else None


class Suitability(NamedTuple):
    checks: list[Check]
    blocks: list[Block]
    materials: dict[str, str]
    variant: str | None


def judge_material(case: Case, material: str) -> Suitability:
    duty = duty_of(case)
    rating = rate(material, duty)
    blocks: list[Block] = [*finding_rows(rating, duty), *remedy(rating, duty), *other_books(rating, duty)]
    ratings = {code: rate(code, duty).rating for code in case.materials or (material,)}
    return Suitability(checks_of(rating), [*blocks, *approval_remarks(case)], ratings, rating.variant)
