"""Choosing a material, and telling a customer whether theirs will do. Only cases that the books leave in no doubt."""

from ...calculator.resistance import Exposure, Rating, rate
from ...conversation.materials.names import medium_name
from ...conversation.materials.reasons import reason, temperature_span
from ...conversation.materials.suitability import finding_rows
from ...library.phrases import Wording, joined
from ..course import pool
from ..dice import Dice
from ..exercise import Exercise, Option, Slip, slip
from .parts import asked, choice, named_options

_MOST_TRIES = 100
# By the ratings for the medium and for the temperature.
_VERDICTS = {
    ("suitable", "suitable"): "yes",
    ("unsuitable", "suitable"): "medium",
    ("suitable", "unsuitable"): "temperature",
}


def _any_duty(dice: Dice) -> Exposure:
    medium, _, hottest = dice.pick(pool("media")).partition(" ")
    return Exposure((medium,), dice.pick((-40, -25, -10, 0, 10)), dice.between(40, float(hottest), 10))


def _stated(duty: Exposure) -> dict[str, Wording]:
    return {"medium": medium_name(duty.media[0]), "temperatures": temperature_span(duty)}


def _objection(rating: Rating, duty: Exposure) -> Slip:
    finding = next(each for each in rating.findings if each.rating == "unsuitable")
    subject = medium_name(finding.medium) if finding.medium else temperature_span(duty)
    name = "medium_overlooked" if finding.medium else "temperature_overlooked"
    return slip(name, 0, material=rating.material, reason=joined(subject, reason(finding), separator=" – "))


def choose_material(dice: Dice) -> Exercise | None:
    duty = _any_duty(dice)
    ratings = [rate(code, duty) for code in pool("materials")]
    right = [each for each in ratings if each.rating == "suitable" and not each.variant][:1]
    wrong = [each for each in ratings if each.rating == "unsuitable"]
    if not right or len(wrong) < dice.pick((1, 2, 2)):
        return None
    offered = {each.material: each for each in dice.shuffled(right + wrong)}
    return choice(
        asked("choose_material", **_stated(duty)),
        {code: Option(code, (f"material:{code}",)) for code in offered},
        right[0].material,
        lambda code: _objection(offered[code], duty),
        "material",
        finding_rows(right[0], duty),
        ("material_choice",),
    )


def _verdict(rating: Rating) -> str | None:
    medium, temperature = rating.findings
    # A medium that is resisted only up to some temperature would make both objections true.
    return None if rating.variant or medium.reason == "capped" else _VERDICTS.get((medium.rating, temperature.rating))


def customer_material(dice: Dice) -> Exercise | None:
    right = dice.pick(_VERDICTS.values())
    duties = (_any_duty(dice) for _ in range(_MOST_TRIES))
    cases = ((duty, rate(dice.pick(pool("materials")), duty)) for duty in duties)
    if (found := next((case for case in cases if _verdict(case[1]) == right), None)) is None:
        return None
    duty, rating = found
    medium, temperature = rating.findings

    def diagnose(picked: str) -> Slip:
        if picked == "yes":
            return _objection(rating, duty)
        finding = medium if picked == "medium" else temperature
        return slip(f"{picked}_is_fine", 0, material=rating.material, reason=reason(finding))

    return choice(
        asked("customer_material", material=rating.material, **_stated(duty)),
        named_options("will_do", _VERDICTS.values()),
        right,
        diagnose,
        "material",
        finding_rows(rating, duty),
        ("material_choice",),
    )
