"""Decides whether a message carries on from an earlier case or raises a new subject."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..library.media import media
from ..library.quantities import quantities
from ..understanding.reading import Reading, Stated, Step
from .answer import Answer
from .case import Case
from .cues import Cues
from .follow_ups import carried_on, case_of
from .routing import ENGINEERING, route

# A message has a cue such as `words:many` from this many up. In a long one "it" says nothing about the one before.
_WORDS = {"some": 5, "several": 9, "many": 13}
_STRAYS = {"one": 1, "two": 2, "three": 3}  # words that are not of the trade
_MOST_REPLACED = 20


class Memory(NamedTuple):
    subject: Case | None = None  # the latest case
    seal: Case | None = None  # the latest calculation, which a question on a rule or a material leaves standing
    design: Answer | None = None
    is_waiting: bool = False  # the latest answer asked something back
    replaced: tuple[Mapping[str, Stated], ...] = ()  # the values to which the user may go back
    step: Step | None = None
    materials: tuple[str, ...] = ()  # those of this subject so far, to which the user may go back as well

    def after(self, case: Case, answer: Answer, before: Case | None, step: Step | None) -> "Memory":
        """`before` is the case that this one carries on from."""
        waits = answer.status == "needs_input" and answer.missing != ["topic"]
        replaced = self.replaced if before or case.intent not in ENGINEERING else ()
        earlier = before.quantities if before else {}
        if turn := {name: stated for name, stated in earlier.items() if case.number(name) not in (None, stated.value)}:
            replaced = (*replaced, turn)
        materials = tuple(dict.fromkeys((*(self.materials if before else ()), *case.materials[:1])))
        memory = self._replace(
            materials=materials, subject=case, is_waiting=waits, replaced=replaced[-_MOST_REPLACED:], step=step
        )
        if case.intent not in ENGINEERING:
            return memory
        has_sizes = answer.status == "answered" and bool(answer.values.keys() & {"cord", "depth"})
        return memory._replace(seal=case, design=answer if has_sizes else self.design)

    def _changed(self, change: Callable[[Case], Case]) -> "Memory":
        seal = self.seal and change(self.seal)
        if self.subject is self.seal:
            return self._replace(seal=seal, subject=seal)
        return self._replace(seal=seal, subject=self.subject and change(self.subject))

    def in_units(self, units: str) -> "Memory":
        return self._changed(lambda case: case._replace(options={**case.options, "units": units}))

    def has_solution(self) -> bool:
        if not (self.subject and self.subject.media):
            return False
        return self.subject.intent == "material" or any(media()[name].strengths for name in self.subject.media)

    def known(self) -> dict[str, Stated]:
        """The values that a follow-up may refer to, the latest last."""
        values = self.design.values if self.design and self.seal else {}
        own = {**(self.seal.quantities if self.seal else {}), **(self.subject.quantities if self.subject else {})}
        return {name: Stated(value.nominal) for name, value in values.items() if name not in own} | own


def _restates(earlier: Case, message: Case) -> bool:
    """Its only number is an earlier one under another name: "the 65 is the hole"."""
    values = {stated.value for name, stated in earlier.quantities.items() if name not in message.quantities}
    return len(message.quantities) == 1 and all(stated.value in values for stated in message.quantities.values())


def cues_in(reading: Reading, memory: Memory, message: Case, *more: str) -> Cues:
    subject, seal = memory.subject, memory.seal
    has_unread_size = any(mark.role == "unread" and mark.name in quantities() for mark in reading.marks)
    holding = {
        **{f"words:{name}": reading.words >= least for name, least in _WORDS.items()},
        **{f"strays:{name}": reading.unknown_words >= least for name, least in _STRAYS.items()},
        "under_way": subject,
        "has_seal": seal,
        "waiting_for_reply": memory.is_waiting,
        "subject_has_sizes": subject and subject.quantities,
        "subject_is:reference": subject and subject.intent in ("rule", "compare"),
        f"subject_is:{subject and subject.intent}": subject,
        f"seal_is:{seal and seal.intent}": seal,
        "given:no_size": reading.tolerances or reading.doubt or has_unread_size,
        "restates_a_size": seal and _restates(seal, message),
        "any:denied": reading.denied,
    }
    return Cues(message, f"intent:{message.intent}", *more, *(cue for cue, holds in holding.items() if holds))


def is_whole_question(reading: Reading) -> bool:
    message = case_of(reading)
    return cues_in(reading, Memory(), message._replace(intent=route(message))).has("question_of_its_own")


def next_case(memory: Memory, reading: Reading) -> tuple[Case | None, Case | None]:
    """The case to answer, None if there is none, and the earlier case that it carries on from, if any."""
    if reading.named("back") and len(memory.materials) > 1 and not (reading.materials or reading.has("refers_back")):
        reading = reading._replace(materials=(memory.materials[0 if reading.has("back:first") else -2],))
    message = case_of(reading)
    message = message._replace(intent=route(message))
    cues, (subject, seal, design, is_waiting, *_) = cues_in(reading, memory, message), memory
    match cues.outcome("follow_ups") if subject else "nothing":
        case "subject" if subject:
            return carried_on(subject, reading, design, is_waiting), subject
        case "subject_as_sum" if subject:
            # "Squeeze for cord 3.53?" got the rule; "the groove is 2.8 deep" makes it a calculation after all.
            return carried_on(subject._replace(intent="solve"), reading, design, was_asked=True), subject
        case "seal" if seal:
            return carried_on(seal, reading, design, is_waiting and subject is seal), seal
        case "rule_of_seal" if seal and seal.wanted:
            # "How much may it be?"
            return message._replace(intent="rule", concepts=(*message.concepts, f"label:{seal.wanted[0]}")), None
        case "seal_compared" if seal:
            return message._replace(quantities=seal.quantities, options={**seal.options, **message.options}), seal
    if seal and seal.condition("pulsating") and message.intent == "rule" and not message.service:
        message = message._replace(concepts=(*message.concepts, "condition:pulsating"))
    return (message if cues.outcome("on_topic") == "yes" else None), None
