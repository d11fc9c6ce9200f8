"""Reads a message in the light of the conversation, answers it, and remembers both."""

from collections import deque
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

from ..library.texts import DEFAULT_LANGUAGE
from ..understanding.reader import read
from ..understanding.reading import Context, Pin, Reading
from . import several_questions
from .alternatives import with_alternatives
from .answer import Answer
from .asking import not_understood, which_reading
from .audit import audit
from .case import Case
from .continuity import Memory, is_whole_question, next_case
from .examples import EXAMPLES
from .handlers import answer_case, given_in, with_diameter_placed
from .routing import ENGINEERING
from .stock import Stock

_MOST_UNDOS = 50
_LONGEST_IN_TURN = 5000  # characters; splitting a message into its questions reads it several times over


class State(NamedTuple):
    memory: Memory = Memory()
    last: Answer | None = None
    language: str | None = None
    opened_in: str | None = None  # the language in which the subject was raised, which is the customer's
    messages: int = 0  # how many of the latest messages led to this state
    before: "State | None" = None  # ahead of the last answer's message, so that this can be read anew
    pins: tuple[Pin, ...] = ()  # what the user has put right in that message


class Exchange:
    """The questions and answers of a conversation."""

    def __init__(self, book: str | None = None, language: str | None = None, stock: Stock | None = None) -> None:
        self.book, self.fixed_language, self.stock = book, language, stock
        self.state = State()
        self._earlier: deque[State] = deque(maxlen=_MOST_UNDOS)

    @property
    def language(self) -> str:
        return self.fixed_language or self.state.language or DEFAULT_LANGUAGE

    @property
    def design(self) -> Answer | None:
        return self.state.memory.design

    def answer_given(self, case: Case, reading: Reading) -> Answer:
        """The audited answer to a case, with its alternatives and the questions beside it."""

        def audited(own: Case) -> Answer:
            return self._in_users_terms(audit(answer_case(self._completed(own)), own, reading), own)

        answer = with_alternatives(audited(case), case, reading, audited)
        if answer.intent in ENGINEERING and answer.status == "answered":
            for other in several_questions.side_questions(reading, answer):
                answer = several_questions.appended(answer, answer_case(self._completed(other)))
        return answer

    def _in_users_terms(self, answer: Answer, case: Case) -> Answer:
        units = frozenset(each.unit for each in case.quantities.values() if each.unit)
        return replace(answer, language=self.language, inches=case.options.get("units") == "inch", units=units)

    def _read(self, message: str, memory: Memory, pins: tuple[Pin, ...] = ()) -> Reading:
        last, options = self.state.last, memory.subject.options if memory.subject else {}
        context = Context(
            language=self.state.language or self.fixed_language,
            expected=last.missing[0] if last and len(last.missing) == 1 and memory.is_waiting else None,
            earlier=memory.known(),
            inches=options.get("units") == "inch",
            had_code="size_code" in options,
            replaced=memory.replaced,
            step=memory.step,
            pins=pins,
            has_solution=memory.has_solution(),
        )
        return read(message, context)

    def _completed(self, case: Case) -> Case:
        options = {"book": self.book, **case.options} if self.book else case.options
        return case._replace(options=options, design=self.design, stock=self.stock)

    def _remember(
        self, memory: Memory, opens: bool, pins: tuple[Pin, ...], answer: Answer, opened_in: str | None
    ) -> None:
        """`opens` says that the message raised a subject."""
        state = self.state
        self._earlier.append(state)
        self.state = state._replace(memory=memory, last=answer, opened_in=opened_in, before=state, pins=pins)
        if opens:
            self.state = self.state._replace(messages=1, before=state._replace(before=None))

    def _answer(self, reading: Reading, memory: Memory, pins: tuple[Pin, ...] = ()) -> Answer:
        case, earlier = next_case(memory, reading)
        if case is None:
            standing = given_in(memory.subject) if memory.subject and not reading.has("ask:new") else {}
            answer = not_understood(reading, EXAMPLES[:3])
            return replace(answer, language=self.language, given=standing, message=reading.text)
        if reading.doubt:
            answer = replace(audit(which_reading(case, reading), case, reading), given=given_in(case))
            answer, case = self._in_users_terms(answer, case), case._replace(unread=())
        else:
            case = with_diameter_placed(case)
            answer = self.answer_given(case, reading)
            case = case._replace(unread=tuple(mark for mark in answer.unread if mark.name not in case.quantities))
        answer = replace(answer, message=reading.text, corrections=reading.corrections, pieces=case.pieces)
        opens = earlier is None and not pins and (case.intent in ENGINEERING or memory.seal is None)
        kept = (Memory() if reading.has("ask:new") else memory).after(case, answer, earlier, reading.step)
        self._remember(kept, opens, pins, answer, self.state.opened_in if earlier else reading.language)
        return answer

    def _answer_all(self, reading: Reading, pins: tuple[Pin, ...] = ()) -> Answer:
        may_be_several = reading.repeats_at and len(reading.text) <= _LONGEST_IN_TURN
        in_turn = self._answer_in_turn(reading, pins) if may_be_several else None
        return in_turn or self._answer(reading, self.state.memory, pins)

    def _answer_in_turn(self, reading: Reading, pins: tuple[Pin, ...]) -> Answer | None:
        """None unless every part is a question that can be answered. The conversation goes on from the first."""
        before, undos = self.state, self._earlier.copy()
        answers, states = [], []
        for part in several_questions.in_turn(reading):
            own = self._read(part, self.state.memory, pins)._replace(language=reading.language)
            is_question = is_whole_question(own)
            answers.append(self._answer(own, self.state.memory, pins) if is_question else None)
            states.append(self.state)
        self.state, self._earlier = before, undos
        answered = [answer for answer in answers if answer and answer.status == "answered"]
        if len(answered) < len(answers):
            return None
        first = reduce(several_questions.appended, answered)
        self._earlier.append(before)
        self.state = states[0]._replace(last=replace(first, message=reading.text))
        return self.state.last
