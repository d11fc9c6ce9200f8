"""The conversation behind the screen, and its saving. All of it runs on one thread beside the interface."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..conversation.answer import Answer
from ..conversation.corrections import correction_in, correction_of
from ..conversation.dialogue import Dialogue, State
from ..conversation.examples import EXAMPLES
from ..conversation.places import Place, Turn
from ..library.phrases import Wording
from ..library.texts import languages
from ..rendering.sender import signed
from ..rendering.voice import Voice
from ..storage.sender import stored_sender
from ..storage.store import Message, Store
from ..training.tutor import Tutor
from ..understanding.reading import Mark
from ..understanding.words.completion import complete
from .exchange import Exchange, exchange_of, from_record, to_record
from .marked_message import MarkedMessage, marked
from .replay import reads_as, replay, was_asked
from .settings import Settings


class Situation(NamedTuple):
    language: str
    design: Answer | None
    book: str | None
    problem: Wording | None  # why nothing is being saved
    awaits_reply: bool  # to an exercise


class Session:
    def __init__(self, store: Store, settings: Settings) -> None:
        self.store = store
        self._begin(settings.book, settings.fixed_language, settings.language)

    def _begin(self, book: str | None, fixed_language: str | None, language: str) -> None:
        self.conversation: int | None = None
        self.dialogue = Dialogue(book, fixed_language, self.store.stock)
        self.dialogue.state = State(language=language)
        self._tutor = Tutor(self.store)
        self._was_dialogue = False
        self._stored: list[Message] = []  # of a reopened conversation, and their exchanges
        self._reopened: list[Exchange] = []
        self._unsaved: list[tuple[str, dict[str, Any], str]] = []

    def start_anew(self) -> None:
        self._begin(self.dialogue.book, self.dialogue.fixed_language, self.dialogue.language)

    def set_language(self, language: str | None) -> None:
        self.dialogue.fixed_language = language
        self.dialogue.state = self.dialogue.state._replace(language=language or self.dialogue.language)
        self.store.save_setting("fixed_language", language)
        self.store.save_setting("language", self.dialogue.language)

    def set_book(self, book: str | None) -> None:
        self.dialogue.book = book
        self.store.save_setting("book", book)

    def situation(self) -> Situation:
        design, language = self.dialogue.design, self.dialogue.language
        design = design and replace(design, language=language)
        awaits_reply = self._tutor.reminder(language) is not None
        return Situation(language, design, self.dialogue.book, self.store.problem, awaits_reply)

    def warm_up(self) -> None:
        """Load what a first question needs while the user is still typing it."""
        exchange_of("", Dialogue().ask(Voice(self.dialogue.language)(EXAMPLES[0])))

    def preview(self, line: str) -> tuple[list[Wording], str]:
        """How the line would be read, and the rest of its last word."""
        completed = None if "\n" in line else complete(line, self.dialogue.language)
        # While an exercise is open, a number is a reply to it and not the size that the dialogue would take it for.
        reading = [] if self._tutor.reminder(self.dialogue.language) else self.dialogue.preview(line)[1]
        return reading, (completed or "")[len(line) :]

    def ask(self, message: str) -> list[Exchange]:
        """The answer, and after an ordinary one in the middle of an exercise, that exercise again."""
        before, turns = self.dialogue.state, self.dialogue.turns()
        lesson = None if correction_in(message) else self._tutor.respond(message, self.dialogue)
        answer = lesson or self.dialogue.ask(message)
        answer = self.signed(answer) if answer.is_letter else answer
        self._was_dialogue = lesson is None and self.dialogue.state is not before
        reminder = None if lesson else self._tutor.reminder(self.dialogue.language)
        exchange = exchange_of(message, answer)
        exchange.marked = self._newly_read(turns)
        return [exchange, *([exchange_of("", reminder)] if reminder else [])]

    def _newly_read(self, before: Sequence[Turn]) -> MarkedMessage | None:
        """The message that was just read, or the first that a correction or an undo has read otherwise."""
        turns = self.dialogue.turns()
        changed = [turn for turn in turns if not any(turn.marks is each.marks for each in before)]
        reread = [turn for turn in changed if any(turn.message == each.message for each in before)]
        shown = reread or (turns[-1:] if changed or len(turns) < len(before) else [])
        return marked(*shown[0]) if shown else None

    def can_put_right(self, message: str) -> bool:
        return any(turn.message == message for turn in self.dialogue.turns())

    def correction(self, message: str, piece: Mark, role: str) -> str:
        """What the user would type to give the piece this role, or without one to ignore it."""
        turns, language = self.dialogue.turns(), self.dialogue.language
        latest = max(number for number, turn in enumerate(turns) if turn.message == message)
        return Voice(language)(correction_of(Place(latest, piece.start, piece.end), turns, role, language).wording())

    def mark_recalled(self, exchanges: Sequence[Exchange]) -> bool:
        """Messages that were stored without their reading get the one that a follow-up builds on. Whether any did."""
        readings = {turn.message: marked(*turn) for turn in self.dialogue.turns()}
        bare = {each.question: each for each in exchanges if each.question in readings and not each.marked}
        for question, exchange in bare.items():
            exchange.marked = readings[question]
        return bool(bare)

    def keep(self, exchanges: Sequence[Exchange], width: int) -> None:
        """Store what `ask` just gave, with what `recall` needs, and what could not be stored before it."""
        dialogue, store = self.dialogue, self.store
        self.conversation = self.conversation or store.start_conversation()
        for exchange in exchanges:
            record = to_record(exchange, width) | {"language": dialogue.language, "book": dialogue.book}
            if exchange.question and self._was_dialogue:
                record["memory"] = dialogue.state.messages
            self._unsaved.append((exchange.question, record, exchange.text))
        while self._unsaved and store.add_message(self.conversation, *self._unsaved[0]):
            del self._unsaved[0]
        if store.setting("language") != dialogue.language and not dialogue.fixed_language:
            store.save_setting("language", dialogue.language)

    def reopen(self, conversation: int) -> tuple[list[Exchange], list[Message]]:
        self.start_anew()
        self.conversation = conversation
        self._stored = self.store.messages(conversation)
        self._reopened = [from_record(each.question, each.answer, each.text) for each in self._stored]
        return list(self._reopened), self._stored

    def recall(self, messages: Sequence[Message]) -> Answer | None:
        """Ask the latest questions again unseen, so that a follow-up finds its design.

        Returns the last answer if it comes out as it was shown.
        """
        answer = replay(self.dialogue, messages)
        answer = answer and self.signed(answer)
        return answer if answer and reads_as(answer, messages[-1].text) else None

    def answered_anew(self, exchange: Exchange) -> Answer | None:
        """Today's answer to a reopened exchange's question. The conversation stays where it is."""
        if exchange not in self._reopened:
            return None
        messages = self._stored[: self._reopened.index(exchange) + 1]
        if not was_asked(messages[-1]):
            return None
        answer, language = replay(Dialogue(stock=self.store.stock), messages), messages[-1].answer.get("language")
        if answer and not answer.is_letter and language in languages():
            answer = replace(answer, language=language)  # it may have been fixed at the time
        return answer and self.signed(answer)

    def signed(self, answer: Answer) -> Answer:
        return signed(answer, stored_sender(self.store))
