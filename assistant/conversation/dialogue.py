"""One conversation: it reads each message, decides whether it carries on or starts afresh, and remembers."""

from collections import deque
from copy import copy
from dataclasses import replace
from functools import partial, reduce
from typing import NamedTuple

from ..library.phrases import Wording, joined, say
from ..library.texts import DEFAULT_LANGUAGE, languages
from ..understanding.reader import read
from ..understanding.reading import Context, Pin, Reading
from . import several_questions
from .alternatives import with_alternatives
from .answer import Answer
from .asking import decline, not_understood, which_reading
from .audit import audit
from .case import Case
from .commands import command_in, details_of, remark, steps_of
from .continuity import Memory, is_whole_question, next_case
from .corrections import Correction, NotCorrectable, correction_in
from .examples import EXAMPLES
from .handlers import answer_case, given_in, with_diameter_placed
from .places import Turn
from .report.heading import choices_made, facts
from .routing import ENGINEERING
from .stock import Stock

LONGEST_MESSAGE = 20_000
_MOST_UNDOS = 50


class State(NamedTuple):
    memory: Memory = Memory()
    last: Answer | None = None
    language: str | None = None
    opened_in: str | None = None  # the language in which the subject was raised, which is the customer's
    messages: int = 0  # how many of the latest messages led to this state
    before: "State | None" = None  # ahead of the last answer's message, so that this can be read anew
    pins: tuple[Pin, ...] = ()  # what the user has put right in that message


class Dialogue:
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

    def reset(self) -> None:
        self._earlier.append(self.state)
        self.state = State(language=self.state.language)

    def preview(self, message: str) -> tuple[str, list[Wording]]:
        """The language of a message and how it would be read, without answering or remembering it."""
        if correction_in(message):
            return self.language, []
        reading = self._read(message[:LONGEST_MESSAGE], self.state.memory)
        language, (case, _) = self.fixed_language or reading.language, next_case(self.state.memory, reading)
        if case is None or command_in(reading, self.state.memory, self.state.last):
            return language, []
        case, unread = with_diameter_placed(case), [mark.text for mark in reading.marks if mark.role == "unread"]
        doubts = [say("common.unread", items=joined(*unread, separator="; "))] if unread else []
        return language, [say(f"dialogue.intent.{case.intent}"), *choices_made(case), *facts(case), *doubts]

    def ask(self, message: str) -> Answer:
        if len(message) > LONGEST_MESSAGE:
            refusal = decline("other", say("dialogue.too_long", length=len(message), most=LONGEST_MESSAGE))
            return replace(refusal, language=self.language)
        self.state = self.state._replace(messages=self.state.messages + 1)
        if self.state.last and (correction := correction_in(message)):
            return self._put_right(correction)
        reading = self._read(message, self.state.memory)
        self.state = self.state._replace(language=reading.language)
        if command := command_in(reading, self.state.memory, self.state.last):
            return self._obey(command, reading)
        return self._answer_all(reading)

    def turns(self) -> list[Turn]:
        """The messages since the subject was raised."""
        return [Turn(each.last.message, each.last.read, each.pins) for each in self._states()[1:] if each.last]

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
        expected = last.missing[0] if last and len(last.missing) == 1 and memory.is_waiting else None
        language, inches = self.state.language or self.fixed_language, options.get("units") == "inch"
        context = Context(
            language,
            expected,
            memory.known(),
            inches,
            "size_code" in options,
            memory.replaced,
            memory.step,
            pins,
            memory.has_solution(),
        )
        return read(message, context)

    def _completed(self, case: Case) -> Case:
        options = {"book": self.book, **case.options} if self.book else case.options
        return case._replace(options=options, design=self.design, stock=self.stock)

    def _answer(self, reading: Reading, memory: Memory, pins: tuple[Pin, ...] = ()) -> Answer:
        state = self.state
        case, earlier = next_case(memory, reading)
        if case is None:
            standing = given_in(memory.subject) if memory.subject and not reading.has("ask:new") else {}
            return replace(
                not_understood(reading, EXAMPLES[:3]), language=self.language, given=standing, message=reading.text
            )
        if reading.doubt:
            answer = replace(audit(which_reading(case, reading), case, reading), given=given_in(case))
            answer = self._in_users_terms(answer, case)
        else:
            answer = self.answer_given(case := with_diameter_placed(case), reading)
        answer = replace(answer, message=reading.text, corrections=reading.corrections, pieces=case.pieces)
        case = case._replace(
            unread=tuple(mark for mark in answer.unread if mark.name not in case.quantities and not reading.doubt)
        )
        opens = earlier is None and not pins and (case.intent in ENGINEERING or memory.seal is None)
        self._earlier.append(state)
        self.state = State(
            (Memory() if reading.has("ask:new") else memory).after(case, answer, earlier, reading.step),
            answer,
            state.language,
            state.opened_in if earlier else reading.language,
            1 if opens else state.messages,
            state._replace(before=None) if opens else state,
            pins,
        )
        return answer

    def _answer_all(self, reading: Reading, pins: tuple[Pin, ...] = ()) -> Answer:
        in_turn = self._answer_in_turn(reading, pins) if reading.repeats_at else None
        return in_turn or self._answer(reading, self.state.memory, pins)

    def _states(self) -> list[State]:
        """The state before the subject was raised, and that after each of its messages."""
        states = [self.state]
        while before := states[-1].before:
            states.append(before)
        return states[::-1]

    def _put_right(self, correction: Correction) -> Answer:
        """The piece's message is read anew with the user's word on it, and so are the messages that followed."""
        now, states, turns = self.state, self._states(), self.turns()
        anew = copy(self)
        anew._earlier = deque()
        try:
            place = correction.place_in(turns)
            anew.state = states[place.turn]._replace(language=now.language)
            reread = partial(anew._read, turns[place.turn].message, anew.state.memory)
            pins = correction.pins_for(place, turns[place.turn], reread)
        except NotCorrectable as error:
            return replace(decline("other", error.reason, error.choices), language=self.language)
        anew._answer_all(reread(pins), pins)
        # A follow-up may be ignored away, but not the subject's first message, nor one that builds on the piece.
        makes_sense = bool(anew.turns())
        for turn in turns[place.turn + 1 :]:
            answer = anew._answer_all(anew._read(turn.message, anew.state.memory, turn.pins), turn.pins)
            makes_sense = makes_sense and answer is anew.state.last
        if not makes_sense:
            return replace(decline("other", say("pieces.nothing_left", piece=correction.piece)), language=self.language)
        self._earlier.append(now)
        # The first message may have become a follow-up of the subject before it.
        self.state = anew.state._replace(messages=now.messages + states[0].messages)
        return replace(self.state.last or remark("new"), language=self.language)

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

    def _obey(self, command: str, reading: Reading) -> Answer:
        state, last = self.state, self.state.last
        tongue = next((each for each in reading.named("tongue") if each in languages()), None)
        match command:
            case "reply" if last:
                return replace(last, is_letter=True, language=tongue or state.opened_in or self.language)
            case "reply":
                answer = remark("nothing_yet", "needs_input", 3)
            case "language":
                self.state = state._replace(language=tongue)
                self.fixed_language = self.fixed_language and tongue
                answer = last or remark("help", examples=len(EXAMPLES))
            case "units" if last:
                answer = replace(last, inches=reading.options["units"] == "inch", units=frozenset())
                self.state = state._replace(last=answer, memory=state.memory.in_units(reading.options["units"]))
            case "undo":
                answer = self._undo()
            case "new":
                self.reset()
                answer = remark("new")
            case "steps" | "details":
                answer = steps_of(last) if command == "steps" else details_of(last)
            case "waiting":
                answer = replace(remark(command), given=last.given if last else {})
            case _:
                answer = remark(command, examples=len(EXAMPLES) if command == "help" else 0)
        return replace(answer, language=self.language)

    def _undo(self) -> Answer:
        if not self._earlier:
            return remark("nothing_to_undo", "declined")
        now, earlier = self.state, self._earlier.pop()
        self.state = earlier._replace(language=now.language, messages=earlier.messages + now.messages)
        return earlier.last or remark("new")
