"""Answers whether a material will do, which one to take, and what a material is."""

from ...calculator.resistance import Exposure, Rating, Reason, first_choice, ranked, rate
from ...library.materials import materials, media
from ...library.phrases import Series, Wording, joined, say
from ...library.topics import Topic
from ..answer import Answer, Block, Paragraph, Table
from ..case import Case
from ..materials.approvals import approval_remarks
from ..materials.names import material_name, medium_name
from ..materials.suitability import (
    DUTY_QUANTITIES,
    VERDICT,
    checks_of,
    duty_of,
    finding_rows,
    medium_step,
    other_books,
    reason,
    remedy,
    silence,
    temperature_span,
)
from .groove_lookups import hardness
from .profiles import profile, range_row, side_by_side
from .sections import finished

# Topics whose words may just as well describe the duty that a material is asked about.
_DUTY_TOPICS = (
    "material_choice",
    "vacuum",
    "dynamic",
    "pressure",
    "cold_tests",
    "ageing_tests",
    "swelling",
    "approvals",
)
# What these topics are about themselves, so that it is no duty to rate a material for.
_OWN_MEDIA = {"storage": ("weather", "ozone", "air"), "warming": ("water", "hot_water", "oil")}
_OWN_TEMPERATURE = ("storage", "shelf_life", "stored_parts", "warming")


def asks_for_rating(case: Case, topic: Topic | None) -> bool:
    """Whether the question is about materials themselves, rather than a topic that mentions one."""
    heat = bool(duty_of(case).temperatures)
    duty = bool(case.media) or heat
    about_material = bool(case.materials) or "ask:material" in case.concepts
    if topic is None:
        return bool(case.materials or duty)
    if topic.specific:
        in_medium = bool(case.materials) and any(name not in _OWN_MEDIA.get(topic.id, ()) for name in case.media)
        return topic.group != "faults" and (in_medium or (about_material and heat and topic.id not in _OWN_TEMPERATURE))
    if duty:
        return about_material or topic.id == "material_choice"
    if topic.id == "vacuum":
        return about_material and case.service == "vacuum"
    return bool(case.materials) and (topic.id in _DUTY_TOPICS or topic.group == "basics")


def answer_rating(case: Case) -> Answer:
    duty = duty_of(case)
    if case.service == "vacuum" and not duty.media:
        duty = duty._replace(media=("vacuum",))
    return _described(case, duty) if case.materials and not (duty.media or duty.temperatures) else _rated(case, duty)


def _described(case: Case, duty: Exposure) -> Answer:
    codes = tuple(dict.fromkeys(case.materials))
    answer = Answer("material", materials=dict.fromkeys(codes, "unknown"))
    if len(codes) == 1:
        answer.heading, answer.body = [codes[0], say(f"materials.name.{codes[0]}")], profile(codes[0], duty)
    else:
        answer.heading, answer.body = list(codes), side_by_side(codes, duty)
    pressure = hardness(case)
    answer.body[:0] = pressure.blocks
    return finished(answer, case, ("hardness", *pressure.used))


def _rated(case: Case, duty: Exposure) -> Answer:
    codes = tuple(dict.fromkeys(case.materials))
    ratings = ranked(duty, codes)
    subject: list[Wording] = [material_name(*rate(code, duty)[:2]) for code in codes] or [
        say("materials.heading.choice")
    ]
    conditions = [*map(medium_name, duty.media), *([temperature_span(duty)] if duty.temperatures else [])]
    answer = Answer("material", heading=[*subject, *conditions])
    answer.materials = {rating.material: rating.rating for rating in ratings}
    if len(codes) == 1:
        answer.body, answer.checks = _verdict(ratings[0], duty), checks_of(ratings[0])
        answer.details = profile(codes[0], duty)
    else:
        answer.body = _ranking(ratings, duty, bool(codes))
        answer.details = [row for rating in ratings for row in finding_rows(rating, duty)]
    pressure = hardness(case)
    answer.body += [*pressure.blocks, *approval_remarks(case)]
    return finished(answer, case, (*DUTY_QUANTITIES, *pressure.used))


def _verdict(rating: Rating, duty: Exposure) -> list[Block]:
    name = material_name(rating.material, rating.variant)
    text = say("materials.verdict", material=name, rating=say(f"materials.rating.{rating.rating}"))
    lead = say("materials.verdict_unknown", material=name) if rating.rating == "unknown" else text
    blocks: list[Block] = [Paragraph(lead, role="title"), *finding_rows(rating, duty)]
    if not duty.temperatures and rating.rating in ("suitable", "limited"):
        blocks.append(range_row(rating.material, duty)._replace(label=say("materials.label.own_range")))
    return [*blocks, *remedy(rating, duty), *other_books(rating, duty)]


def _deciding(rating: Rating) -> list[Reason]:
    return [finding for finding in rating.findings if finding.rating == rating.rating]


def _why(rating: Rating, duty: Exposure) -> Wording:
    """The reasons that set the rating. With several conditions each says which one it is about."""

    def told(finding: Reason) -> Wording:
        several = finding.medium and len(rating.findings) > 1
        return joined(medium_name(finding.medium or "") if several else None, reason(finding), separator=": ")

    flags = materials()[rating.material]
    serves = rating.rating in ("suitable", "limited")
    drawbacks = [say(f"materials.{flag}") for flag in ("rigid", "costly") if serves and getattr(flags, flag)]
    return Series((*map(told, _deciding(rating)), *drawbacks[:1]), "; ")


def _ranking(ratings: list[Rating], duty: Exposure, named: bool) -> list[Block]:
    uncovered = tuple(medium_name(name) for name in duty.media if not (media()[name].classes or media()[name].inert))
    if uncovered and all(rating.rating == "unknown" for rating in ratings):
        lead = Paragraph(say("materials.uncovered", media=Series(uncovered)), silence(), "title")
        return [lead, Paragraph(say("materials.ask_supplier"), role="remedy")]
    best = first_choice(ratings)
    blocks: list[Block] = [_choice(best, uncovered)]
    steps = [(name, medium_step(name, None, duty)) for name in duty.media]
    blocks += [Paragraph(step, role="remark") for name, step in steps if step != medium_name(name)]
    groups: dict[tuple[str, Wording], list[Wording]] = {}
    for rating in ratings:
        groups.setdefault((rating.rating, _why(rating, duty)), []).append(material_name(*rating[:2]))
    rows = tuple(
        (Series(tuple(names)), say(f"materials.rating.{rated}"), why) for (rated, why), names in groups.items()
    )
    header = tuple(say(f"materials.label.{name}") for name in ("material", "rating", "why"))
    cites = tuple(cite for rating in ratings for finding in _deciding(rating) for cite in finding.cites[:1])
    blocks.append(Table(header, rows, cites or silence()))
    if named and best is None:
        blocks += remedy(ratings[0], duty)
    return blocks


def _choice(best: Rating | None, uncovered: tuple[Wording, ...]) -> Paragraph:
    if best is None:
        text = say("materials.uncovered", media=Series(uncovered)) if uncovered else say("materials.no_choice")
        return Paragraph(text, role="title")
    name = material_name(best.material, best.variant)
    text = say("materials.first_choice", material=name)
    if best.rating == "limited":
        text = say("materials.first_choice_limited", material=name, reason=reason(_deciding(best)[0]))
    cites = tuple(cite for finding in best.findings for cite in finding.cites[:1])
    return Paragraph(text, cites, "title", VERDICT[best.rating])
