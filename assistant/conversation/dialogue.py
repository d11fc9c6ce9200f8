"""One conversation: it reads each message, decides whether it carries on or starts afresh, and remembers."""

from collections import deque
from dataclasses import replace
from typing import NamedTuple

from ..library.phrases import Wording, joined, say
from ..library.texts import DEFAULT_LANGUAGE, languages
from ..understanding.reader import read
from ..understanding.reading import Context, Reading
from . import several_questions
from .answer import Answer
from .asking import ask_back, decline
from .case import Case
from .commands import EXAMPLES, command_in, details_of, remark, steps_of
from .continuity import Memory, next_case
from .handlers import answer_case, given_in, with_diameter_placed
from .report.figures import name_of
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
    inches: bool = False
    messages: int = 0  # how many of the latest messages led to this state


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
        reading = self._read(message[:LONGEST_MESSAGE])
        case, _ = next_case(self.state.memory, reading)
        if case is None or command_in(reading, self.state.last is not None):
            return self.fixed_language or reading.language, []
        case = with_diameter_placed(case)
        unused = [say("common.ignored", items=joined(*reading.ignored, separator="; "))] if reading.ignored else []
        return self.fixed_language or reading.language, [
            say(f"dialogue.intent.{case.intent}"),
            *choices_made(case),
            *facts(case),
            *unused,
        ]

    def ask(self, message: str) -> Answer:
        if len(message) > LONGEST_MESSAGE:
            refusal = decline("other", say("dialogue.too_long", length=len(message), most=LONGEST_MESSAGE))
            return replace(refusal, language=self.language)
        reading = self._read(message)
        self.state = self.state._replace(language=reading.language, messages=self.state.messages + 1)
        if command := command_in(reading, self.state.last is not None):
            return self._obey(command, reading)
        answer = (self._answer_in_turn(reading) if reading.repeats_at else None) or self._answer(reading)
        if answer.intent in ENGINEERING and answer.status == "answered":
            for case in several_questions.side_questions(reading, answer):
                several_questions.append(answer, answer_case(self._completed(case)))
        return answer

    def _read(self, message: str) -> Reading:
        memory, last = self.state.memory, self.state.last
        case = memory.subject
        expected = last.missing[0] if last and len(last.missing) == 1 and last.missing[0] != "topic" else None
        earlier = tuple((name, each.value) for name, each in case.quantities.items() if each.text) if case else ()
        had_code = case is not None and "size_code" in case.options
        return read(
            message, Context(self.state.language or self.fixed_language, expected, earlier, self.state.inches, had_code)
        )

    def _completed(self, case: Case) -> Case:
        options = {"book": self.book, **case.options} if self.book else case.options
        return case._replace(options=options, design=self.design, stock=self.stock)

    def _answer(self, reading: Reading) -> Answer:
        state = self.state
        case, is_fresh = next_case(state.memory, reading)
        if case is None:
            answer = _not_understood(reading)
        elif reading.doubt:
            answer = _which_reading(case, reading)
        else:
            case = with_diameter_placed(case)
            strange = reading.unknown_substances if case.intent == "material" and not reading.media else ()
            # A medium that no word list knows is "not covered", and must not pass as no medium at all.
            case = case._replace(media=("other",)) if strange else case
            answer = answer_case(self._completed(case))
            answer.ignored += reading.unknown_substances if case.intent == "material" else ()
        inches = reading.inches or (state.inches and not is_fresh)
        answer.language, answer.inches, answer.corrections = self.language, inches, reading.corrections
        answer.ignored = list(dict.fromkeys((*reading.ignored, *answer.ignored)))
        if case is not None:
            self._earlier.append(state)
            opens = is_fresh and (case.intent in ENGINEERING or state.memory.seal is None)
            opened_in = reading.language if is_fresh else state.opened_in
            self.state = State(
                state.memory.after(case, answer),
                answer,
                reading.language,
                opened_in,
                inches,
                1 if opens else state.messages,
            )
        return answer

    def _answer_in_turn(self, reading: Reading) -> Answer | None:
        """None unless every part is a question that can be answered. The conversation goes on from the first."""
        before, undos = self.state, self._earlier.copy()
        answers, states = [], []
        for part in several_questions.in_turn(reading):
            answers.append(self._answer(self._read(part)._replace(language=reading.language)))
            states.append(self.state)
        self.state, self._earlier = before, undos
        if any(answer.status != "answered" for answer in answers):
            return None
        for other in answers[1:]:
            several_questions.append(answers[0], other)
        self._earlier.append(before)
        self.state = states[0]
        return answers[0]

    def _obey(self, command: str, reading: Reading) -> Answer:
        state, last = self.state, self.state.last
        tongue = next((each for each in reading.named("tongue") if each in languages()), None)
        if command == "reply":
            if last is None:
                return replace(remark("nothing_yet", "needs_input", 3), language=self.language)
            return replace(last, is_letter=True, language=tongue or state.opened_in or self.language)
        if command == "language":
            self.state = state._replace(language=tongue)
            self.fixed_language = self.fixed_language and tongue
            answer = last or remark("help", examples=len(EXAMPLES))
        elif command == "undo":
            answer = self._undo()
        elif command == "new":
            self.reset()
            answer = remark("new")
        elif command == "steps":
            answer = steps_of(last)
        elif command == "details":
            answer = details_of(last)
        else:
            answer = remark(command, examples=len(EXAMPLES) * (command == "help"))
        return replace(answer, language=self.language)

    def _undo(self) -> Answer:
        if not self._earlier:
            return remark("nothing_to_undo", "declined")
        now, earlier = self.state, self._earlier.pop()
        self.state = earlier._replace(language=now.language, messages=earlier.messages + now.messages)
        return earlier.last or remark("new")


def _not_understood(reading: Reading) -> Answer:
    heard = Case("other", reading.quantities, reading.options, reading.materials, reading.media)
    understood = [*choices_made(heard), *facts(heard)]
    text = (
        say("dialogue.partly", parts=joined(*understood, separator=", ")) if understood else say("dialogue.off_topic")
    )
    return decline("other", text, EXAMPLES[:3])


def _which_reading(case: Case, reading: Reading) -> Answer:
    choices = [joined(name_of(name), stated.value) for name, stated in reading.doubt]
    question = say("dialogue.which_reading", size=reading.doubt[0][1].value)
    answer = ask_back(case.intent, question, [name for name, _ in reading.doubt], choices)
    return replace(answer, heading=[*choices_made(case), *facts(case)], given=given_in(case))
