"""Assembly, storage, and what a damaged ring tells."""

from ...conversation.answer import Paragraph
from ...library.phrases import Wording, say
from ...library.rules import every_book, rule
from ...library.topics import topics
from ..course import pool
from ..dice import Dice
from ..exercise import Exercise, Option, slip
from .parts import asked, choice, named_options

_CHOICES = 4


def _one_is_wrong(dice: Dice, kind: str, practices: dict[str, tuple[Wording, Wording]]) -> Exercise:
    """`practices` has, for each rule, a way that keeps it and one that breaks it."""
    offered = dice.shuffled(practices)[:_CHOICES]
    broken = dice.pick(offered)
    return choice(
        asked(kind),
        {name: Option(practices[name][name == broken]) for name in offered},
        broken,
        lambda name: slip("sound_practice", 0, rule=rule(name).citation.detail),
        kind,
        rules=(broken,),
    )


def _practices(name: str) -> dict[str, tuple[Wording, Wording]]:
    return {each: (say(f"exercises.kept.{each}"), say(f"exercises.broken.{each}")) for each in pool(name)}


def assembly_practice(dice: Dice) -> Exercise:
    return _one_is_wrong(dice, "assembly_practice", _practices("assembly"))


def storeroom(dice: Dice) -> Exercise:
    """The figures keep, or break, the limits of every book."""

    def limits(name: str, end: str) -> list[float]:
        return [each(end) for each in every_book(name)]

    coldest, warmest = max(limits("storage_temperature", "min")), limits("storage_temperature", "max")
    dampest, nearest = limits("storage_humidity", "max"), limits("storage_heaters", "min")
    figures = {
        "storage_temperature": (dice.between(coldest + 2, min(warmest)), max(warmest) + dice.between(5, 15)),
        "storage_humidity": (min(dampest) - dice.between(5, 20, 5), max(dampest) + dice.between(10, 25, 5)),
        "storage_heaters": (max(nearest) * dice.between(1.5, 4, 0.5), min(nearest) * dice.between(0.2, 0.5, 0.1)),
    }
    measured: dict[str, tuple[Wording, Wording]] = {
        name: (say(f"exercises.measured.{name}", value=kept), say(f"exercises.measured.{name}", value=broken))
        for name, (kept, broken) in figures.items()
    }
    return _one_is_wrong(dice, "storeroom", measured | _practices("storage"))


def damaged_ring(dice: Dice) -> Exercise:
    offered = dice.shuffled(pool("faults"))[:_CHOICES]
    fault = dice.pick(offered)
    support = tuple(rule(name).citation for name in topics()[fault].rule_names("causes"))
    steps = (
        Paragraph(say("topics.causes", cause=say(f"topics.cause.{fault}")), support[:1]),
        Paragraph(say("topics.to_check", what=say(f"topics.check.{fault}"))),
    )
    return choice(
        asked("damaged_ring", complaint=say(f"exercises.complaint.{fault}")),
        named_options("cause", offered),
        fault,
        lambda other: slip("other_fault", 0, look=topics()[other].title),
        "damaged_ring",
        steps,
    )
