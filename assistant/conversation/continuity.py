"""Decides whether a message carries on from an earlier case or raises a new subject."""

from typing import NamedTuple

from ..understanding.reading import Reading
from .answer import Answer
from .case import Case
from .cues import CUT, DIAMETERS, RATIOS, RING_SIZES, TEMPERATURES, Cues
from .follow_ups import carried_on, case_of
from .routing import ENGINEERING, route

_DUTY = TEMPERATURES | {"hardness", "pressure"}
_CONDITIONS = ("stock", "backup", "class_a", "pulsating", "tolerance", "worst_case")
_SHORT = 12  # words; in a longer message "it" or "now" says nothing about the one before


class Memory(NamedTuple):
    subject: Case | None = None  # the latest case
    seal: Case | None = None  # the latest calculation, which a question on a rule or a material leaves standing
    design: Answer | None = None
    is_waiting: bool = False  # the latest answer asked something back

    def after(self, case: Case, answer: Answer) -> "Memory":
        waits = answer.status == "needs_input" and answer.missing != ["topic"]
        if case.intent not in ENGINEERING:
            return self._replace(subject=case, is_waiting=waits)
        has_sizes = answer.status == "answered" and bool(answer.values.keys() & {"cord", "depth"})
        return Memory(case, case, answer if has_sizes else self.design, waits)


def next_case(memory: Memory, reading: Reading) -> tuple[Case | None, bool]:
    """The case to answer, None if there is none, and whether it is a new subject."""
    message = case_of(reading)
    message = message._replace(intent=route(message) or "other")
    cues, (subject, seal, design, is_waiting) = Cues(message), memory
    if subject and not reading.has("ask:new"):
        if subject.intent == "material" and _continues_rating(cues, reading):
            return carried_on(subject, reading, design, is_waiting), False
        if (
            subject.intent in ("rule", "compare")
            and _continues_rule(cues, reading)
            and (seal is None or _is_marked(reading))
        ):
            return carried_on(subject, reading, design, is_waiting), False
        if subject.intent == "rule" and subject.quantities and cues.given & CUT and not cues.has_cord and seal is None:
            # "Squeeze for cord 3.53?" got the rule; "the groove is 2.8 deep" makes it a calculation after all.
            return carried_on(subject._replace(intent="solve"), reading, design, was_asked=True), False
        if seal and _continues_calculation(cues, reading, seal.intent, is_waiting):
            return carried_on(seal, reading, design, is_waiting and subject is seal), False
        if (
            seal
            and message.intent == "compare"
            and not (cues.given or cues.wanted or message.materials or cues.own_topic)
        ):
            return message._replace(quantities=seal.quantities, options={**seal.options, **message.options}), False
    if seal and seal.condition("pulsating") and message.intent == "rule" and "service" not in message.options:
        message = message._replace(concepts=(*message.concepts, "condition:pulsating"))
    return (message if _is_on_topic(cues, reading, subject is not None) else None), True


def _is_marked(reading: Reading) -> bool:
    """It opens with "and", or has a word such as "sorry" or "instead"."""
    return reading.opens_with_and or reading.has("correction") or (reading.has("follow") and reading.words <= _SHORT)


def _is_on_topic(cues: Cues, reading: Reading, is_under_way: bool) -> bool:
    """Without a word of the trade, a message must have hardly any words that are not ours."""
    intent, known = cues.case.intent, cues.given - {"diameter"}
    if intent == "other" or cues.is_of_the_trade or len(known) > 1 or cues.has_code:
        return intent != "other"
    strays = reading.unknown_words + 2 * reading.has("elsewhere")
    if intent in ("rule", "material"):
        return strays <= bool(cues.own_topic) + is_under_way and (intent == "rule" or bool(cues.case.media))
    return strays < 2 and bool(known or cues.case.options or intent == "compare")


def _continues_rating(cues: Cues, reading: Reading) -> bool:
    """ "And Viton?", "at 145 degrees?", "what would be better?"."""
    case = cues.case
    names_material = bool(case.materials) or cues.has("ask:material")
    if names_material and (case.media or cues.given) and not _is_marked(reading):
        return False
    changes_duty = bool(names_material or case.media or cues.given) and cues.given <= _DUTY
    return cues.has("ask:alternative") or (
        changes_duty and case.intent in ("material", "gap", "other") and not cues.asks_about_gap
    )


def _continues_rule(cues: Cues, reading: Reading) -> bool:
    """ "And dynamic?", "for cord 7?", "and for how long?"."""
    case = cues.case
    if (
        cues.wanted
        or cues.own_topic
        or cues.names_groove
        or (case.materials and case.media)
        or cues.given - _DUTY - {"cord"}
    ):
        return False
    narrows = bool(cues.given or case.options or case.materials or case.media) or case.condition("pulsating")
    if _is_marked(reading):
        return narrows or (reading.opens_with_and and bool(reading.named("topic")))
    return narrows and not cues.has("ask:which", "ask:how", "ask:check")


def _stands_alone(cues: Cues, earlier: str) -> bool:
    """It is a whole question by itself, with its own subject and the numbers for it."""
    given = cues.given
    match cues.case.intent:
        case "design":
            is_request = cues.names_groove or (cues.has("told:seal") and cues.has("part:seal"))
            return (
                is_request
                and (bool(given & DIAMETERS) or cues.has_cord)
                and (cues.has("part:groove", "part:seal") or bool(cues.wanted))
            )
        case "check":
            return cues.has_cord and bool(given & CUT) and (cues.has("ask:check") or len(given) > 2)
        case "solve":
            return len(given) + cues.has_code >= 2 and bool(cues.wanted)
        case "gap":
            return (
                bool(cues.wanted or cues.has("topic:extrusion"))
                and bool(given & {"pressure", "gap"})
                and (earlier != "gap" or "hardness" in given)
            )
        case "ring":
            is_request = cues.asks_for_ring or cues.has("aspect:size", "condition:tolerance", "condition:measured")
            return is_request and (bool(given & CUT) or cues.has_code or len(given & RING_SIZES) > 1)
    return False


def _continues_calculation(cues: Cues, reading: Reading, earlier: str, is_waiting: bool) -> bool:
    if _stands_alone(cues, earlier):
        is_whole_seal = bool(cues.given & (DIAMETERS | CUT)) and cues.has_cord
        return (_is_marked(reading) and reading.words <= 8) if is_whole_seal else (_is_marked(reading) or is_waiting)
    if cues.given & RATIOS:
        return not cues.asks_in_general or cues.has("condition:worst_case")
    if cues.has_sizes or reading.tolerances:
        return cues.case.intent in (*ENGINEERING, "other") or not (
            cues.has("ask:which", "ask:how", "ask:why") or cues.topic
        )
    return not _is_side_question(cues, reading) and _changes_something(cues, reading, is_waiting)


def _is_side_question(cues: Cues, reading: Reading) -> bool:
    """A question on a rule or a material, asked in the middle of a design."""
    case = cues.case
    if case.intent == "compare" or cues.has("ask:meaning", "ask:why"):
        return True
    if case.intent in ENGINEERING or case.condition("backup") or cues.has("told:seal"):
        return False
    if cues.own_topic:
        return True
    if case.intent == "material":
        is_rated = (
            (cues.has("ask:check", "topic:withstand") or (bool(case.media) and "?" in reading.text))
            and bool(case.materials)
            and cues.has_duty
        )
        return cues.has("ask:material") or "temperature_max" in cues.wanted or (is_rated and not reading.opens_with_and)
    return cues.asks_in_general and not cues.given and not cues.wanted & {"pressure", "hardness"}


def _changes_something(cues: Cues, reading: Reading, is_waiting: bool) -> bool:
    case = cues.case
    if (
        cues.given
        or cues.wanted
        or case.options
        or case.materials
        or case.media
        or any(map(case.condition, _CONDITIONS))
    ):
        return True
    answers_us = is_waiting and bool(reading.named("part"))
    return answers_us or cues.has("asked:ring", "part:backup") or (case.intent in ENGINEERING and _is_marked(reading))
