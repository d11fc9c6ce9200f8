"""Decides whether a message carries on from an earlier case or raises a new subject."""

from typing import NamedTuple

from ..calculator.unknowns import TARGETS
from ..understanding.reading import Reading
from .answer import Answer
from .case import Case
from .memory import carried_on, case_of
from .routing import (
    CUT,
    DIAMETERS,
    ENGINEERING,
    GROOVE_SIZES,
    RING,
    asks_for_groove,
    has_ring,
    is_of_the_trade,
    route,
    topic_of,
)

_SIZES = DIAMETERS | GROOVE_SIZES | RING
_DUTY = frozenset({"temperature_min", "temperature_max", "hardness", "pressure"})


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


def _is_marked(reading: Reading) -> bool:
    """It opens with "and", or has a word such as "instead" or "sorry"."""
    return reading.opens_with_and or reading.has("follow", "correction")


def _is_complete(case: Case) -> bool:
    """It is a whole question by itself, with its own subject and the numbers for it."""
    given = case.quantities.keys()
    if case.intent == "design":
        return (
            (asks_for_groove(case) or case.has("told:seal"))
            and bool(given & DIAMETERS or has_ring(case))
            and (case.has("part:groove", "part:seal") or bool(case.wanted))
        )
    if case.intent == "check":
        return has_ring(case) and bool(given & CUT) and (case.has("ask:check") or len(given) > 2)
    if case.intent == "solve":
        return len(given) + ("size_code" in case.options) >= 2 and bool(case.wanted)
    if case.intent == "gap":
        return bool(case.wanted or case.has("topic:extrusion")) and bool(given & {"pressure", "gap"})
    if case.intent == "ring":
        asks = case.has("aspect:size", "condition:tolerance", "condition:measured", "ask:ring", "asked:ring") or bool(
            case.wanted
        )
        return asks and (bool(given & CUT) or "size_code" in case.options or len(given & RING) > 1)
    return False


def _continues_reference(subject: Case, message: Case, reading: Reading) -> bool:
    """After a material or a rule: "and Viton?", "at 145 degrees?", "and for cord 7?"."""
    given = message.quantities.keys()
    if subject.intent == "material":
        whole = (
            bool(message.materials or message.has("ask:material"))
            and bool(message.media or given)
            and not _is_marked(reading)
        )
        is_duty = bool(message.materials or message.media or given or message.has("ask:material")) and given <= _DUTY
        return is_duty and not whole and message.intent in ("material", "", "gap") and not message.has("label:gap")
    topic = topic_of(message)
    own_subject = (
        bool(message.wanted)
        or (topic is not None and topic.specific)
        or asks_for_groove(message)
        or bool(message.materials and message.media)
    )
    says_something = bool(
        given or message.options or message.materials or message.media or message.has("condition:pulsating")
    )
    return (
        says_something
        and not own_subject
        and given <= {"cord", *_DUTY}
        and (_is_marked(reading) or not message.has("ask:which", "ask:how", "ask:check"))
    )


def _continues_calculation(memory: Memory, message: Case, reading: Reading) -> bool:
    given, marked = (
        message.quantities.keys(),
        reading.opens_with_and or reading.has("correction") or (reading.has("follow") and reading.words <= 12),
    )
    if _is_complete(message):
        is_whole_design = bool(given & (DIAMETERS | CUT)) and has_ring(message)
        return (
            (marked or (memory.is_waiting and not is_whole_design))
            and not (is_whole_design and reading.words > 8)
            and not reading.has("ask:new")
        )
    if given & (_SIZES | set(TARGETS)) or reading.tolerances or "size_code" in message.options:
        return (
            message.intent not in ("rule", "material", "compare")
            or (not message.has("ask:which", "ask:how", "ask:why") and not (topic := topic_of(message)))
            or (bool(given & set(TARGETS)) and not message.has("ask:limit", "ask:why", "ask:meaning"))
        )
    if message.intent == "compare" or reading.has("ask:new"):
        return False
    topic = topic_of(message) if message.intent in ("rule", "material") else None
    if (topic and topic.specific and not message.condition("backup") and not message.has("told:seal")) or message.has(
        "ask:meaning", "ask:why"
    ):
        return False
    if message.intent == "material":
        asks_alone = (
            message.has("ask:material")
            or "temperature_max" in message.wanted
            or (message.has("ask:check") and message.materials and (message.media or given))
        )
        return not asks_alone and not (message.materials and message.media and not marked and message.has("ask:check"))
    if (
        message.intent == "rule"
        and message.wanted
        and not given
        and message.has("ask:limit", "topic:formula")
        and not set(message.wanted) & {"pressure", "hardness"}
    ):
        return False
    about_ring = message.has(
        "asked:ring",
        "condition:stock",
        "condition:backup",
        "condition:class_a",
        "condition:pulsating",
        "condition:tolerance",
        "part:backup",
    )
    return bool(
        given
        or message.options
        or message.wanted
        or about_ring
        or (memory.is_waiting and reading.named("part"))
        or (message.intent in ENGINEERING and marked)
    )


def next_case(memory: Memory, reading: Reading) -> tuple[Case | None, bool]:
    """The case to answer, None if there is none, and whether it is a new subject."""
    message = case_of(reading)
    message = message._replace(intent=route(message) or "")
    subject, seal = memory.subject, memory.seal
    if subject and subject.intent not in ENGINEERING and _continues_reference(subject, message, reading):
        if seal is None or subject.intent == "material" or _is_marked(reading):
            return carried_on(subject, reading, memory.design, memory.is_waiting), False
    if seal and _continues_calculation(memory, message, reading):
        return carried_on(seal, reading, memory.design, memory.is_waiting and subject is seal), False
    if (
        message.intent == "compare"
        and seal
        and not message.quantities
        and not message.wanted
        and not message.materials
        and not ((topic := topic_of(message)) and topic.specific)
    ):
        return message._replace(quantities=seal.quantities, options={**seal.options, **message.options}), False
    on_topic = (
        is_of_the_trade(message) or len(message.quantities.keys() - {"diameter"}) > 1 or "size_code" in message.options
    )
    if not on_topic and message.intent in ("rule", "material"):
        topic = topic_of(message)
        strays = reading.unknown_words + 2 * reading.has("elsewhere")
        on_topic = strays <= (topic is not None and topic.specific) + (subject is not None) and bool(
            message.intent == "rule" or message.media
        )
    elif not on_topic and message.intent:
        on_topic = reading.unknown_words < 2 and bool(message.quantities.keys() - {"diameter"} or message.options)
    return (message if message.intent and on_topic else None), True
