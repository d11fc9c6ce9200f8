"""One conversation: its questions, and the commands and corrections that steer it."""

from collections import deque
from copy import copy
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from ..library.phrases import Wording, joined, say
from ..library.texts import languages
from ..understanding.reading import Reading
from .answer import Answer
from .asking import decline
from .commands import command_in, details_of, remark, steps_of
from .continuity import next_case
from .examples import EXAMPLES
from .exchange import Exchange, State
from .handlers import with_diameter_placed
from .report.heading import choices_made, facts

if TYPE_CHECKING:
    from .corrections import Correction
    from .places import Turn

__all__ = ["LONGEST_MESSAGE", "Dialogue", "State"]
LONGEST_MESSAGE = 20_000


def _correction_in(message: str) -> "Correction | None":
    """A first answer has nothing to correct, and so starts without these modules."""
    from .corrections import correction_in

    return correction_in(message)


class Dialogue(Exchange):
    def reset(self) -> None:
        self._earlier.append(self.state)
        self.state = State(language=self.state.language)

    def preview(self, message: str) -> tuple[str, list[Wording]]:
        """The language of a message and how it would be read, without answering or remembering it."""
        if _correction_in(message):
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
        if self.state.last and (correction := _correction_in(message)):
            return self._put_right(correction)
        reading = self._read(message, self.state.memory)
        self.state = self.state._replace(language=reading.language)
        if command := command_in(reading, self.state.memory, self.state.last):
            return self._obey(command, reading)
        return self._answer_all(reading)

    def turns(self) -> list["Turn"]:
        """The messages since the subject was raised."""
        from .places import Turn

        return [Turn(each.last.message, each.last.read, each.pins) for each in self._states()[1:] if each.last]

    def _states(self) -> list[State]:
        """The state before the subject was raised, and that after each of its messages."""
        states = [self.state]
        while before := states[-1].before:
            states.append(before)
        return states[::-1]

    def _put_right(self, correction: "Correction") -> Answer:
        """The piece's message is read anew with the user's word on it, and so are the messages that followed."""
        from .corrections import NotCorrectable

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
