"""One conversation: it reads each message, decides whether it carries on or starts afresh, and remembers."""

import re
from collections import deque
from dataclasses import replace
from typing import NamedTuple

from ..library.phrases import Wording, joined, say
from ..library.texts import DEFAULT_LANGUAGE, languages
from ..understanding.reader import read
from ..understanding.reading import Context, Reading
from .answer import Answer, Paragraph
from .asking import ask_back, decline
from .case import Case
from .commands import EXAMPLES, command_in, details_of, remark, steps_of
from .continuity import Memory, next_case
from .handlers import answer_case, given_in, with_diameter_placed
from .report.figures import name_of
from .report.heading import choices_made, facts
from .routing import ENGINEERING, side_topic
from .stock import Stock

LONGEST_MESSAGE = 20_000
_MOST_UNDOS = 50
_MOST_QUESTIONS = 4
_QUESTION = re.compile(r"[^.?!\n]+\?")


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
        if reading.repeats_at and (answer := self._answer_in_turn(reading)):
            return answer
        answer = self._answer(reading)
        if answer.intent in ENGINEERING and answer.status == "answered":
            self._add_side_questions(answer, message)
        return answer

    def _read(self, message: str) -> Reading:
        memory, last = self.state.memory, self.state.last
        case = memory.subject
        expected = last.missing[0] if last and len(last.missing) == 1 and last.missing[0] != "topic" else None
        earlier = tuple((name, each.value) for name, each in case.quantities.items() if each.text) if case else ()
        return read(message, Context(self.state.language or self.fixed_language, expected, earlier, self.state.inches))

    def _completed(self, case: Case) -> Case:
        options = {"book": self.book, **case.options} if self.book else case.options
        return case._replace(options=options, design=self.design, stock=self.stock)

    def _answer(self, reading: Reading) -> Answer:
        state = self.state
        case, is_fresh = next_case(state.memory, reading)
        if case is None:
            answer = _not_understood(reading)
        elif reading.doubt:
            case = case._replace(
                quantities={name: each for name, each in case.quantities.items() if name != reading.doubt[0][0]}
            )
            answer = _which_reading(case, reading)
        else:
            case = with_diameter_placed(case)
            answer = answer_case(self._completed(case))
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
        """Two questions that give the same quantities anew. The values are the first one's; the text has both."""
        before, parts = self.state, []
        text, cut = reading.text, reading.repeats_at
        while cut and len(parts) < _MOST_QUESTIONS - 1:
            parts.append(self._read(text[:cut]))
            text = text[cut:]
            cut = self._read(text).repeats_at
        answers = [self._answer(part._replace(language=reading.language)) for part in parts[:1]]
        after_first = self.state
        answers += [self._answer(part._replace(language=reading.language)) for part in (*parts[1:], self._read(text))]
        if any(answer.status != "answered" for answer in answers):
            self.state = before
            return None
        self.state = after_first
        whole = replace(
            answers[0], body=list(answers[0].body), ignored=[each for answer in answers for each in answer.ignored]
        )
        for answer in answers[1:]:
            _append(whole, answer)
        self.state = self.state._replace(last=whole)
        return whole

    def _add_side_questions(self, answer: Answer, message: str) -> None:
        """ "... And how should I store them?" after a calculation."""
        questions = _QUESTION.findall(message)
        if len(questions) + (not message.rstrip().endswith("?")) < 2 and "." not in message.rstrip("?. "):
            return
        for question in questions[:_MOST_QUESTIONS]:
            reading = read(question, Context(self.state.language))
            if not reading.quantities and (
                case := side_topic(Case("rule", {}, {}, reading.materials, reading.media, (), reading.concepts), answer)
            ):
                _append(answer, answer_case(self._completed(case)))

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
        else:
            answer = (
                {"steps": steps_of, "details": details_of}[command](last)
                if command in ("steps", "details")
                else remark(command, examples=len(EXAMPLES) * (command == "help"))
            )
        return replace(answer, language=self.language)

    def _undo(self) -> Answer:
        if not self._earlier:
            return remark("nothing_to_undo", "declined")
        now, earlier = self.state, self._earlier.pop()
        self.state = earlier._replace(language=now.language, messages=earlier.messages + now.messages)
        return earlier.last or remark("new")


def _append(answer: Answer, other: Answer) -> None:
    title = joined(*other.heading, separator=" · ")
    answer.body += [Paragraph(title, role="title", verdict=other.verdict), *other.body]
    answer.assumptions = list(dict.fromkeys((*answer.assumptions, *other.assumptions)))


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
