"""Stands before the dialogue, and takes the messages that are meant for the course."""

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ..conversation.answer import Answer, Block, Paragraph
from ..conversation.dialogue import Dialogue
from ..library.phrases import joined, say
from .commands import OPENING, STEERING, Command, command_in
from .course import lessons
from .progress import Progress, ProgressStore

# The generators and screens load with the first lesson, since most chats never take one.
if TYPE_CHECKING:
    from .sitting import Sitting

# After an ordinary answer, "show the steps" and "ok" are about that answer.
_FOLLOW_THE_LATEST = ("steps", "agree")


class Tutor:
    def __init__(self, progress: ProgressStore, seed: int | None = None) -> None:
        self._store, self._seed = progress, seed
        self._sitting: Sitting | None = None
        self._interrupted: Dialogue | None = None  # the dialogue, while the latest message was an ordinary one

    @cached_property
    def _progress(self) -> Progress:
        return Progress(self._store)

    def respond(self, message: str, dialogue: Dialogue) -> Answer | None:
        """None for an ordinary message, which is the dialogue's to answer."""
        names: tuple[str, ...] = (*STEERING, *OPENING) if self._sitting else OPENING
        if self._interrupted:
            names = tuple(name for name in names if name not in _FOLLOW_THE_LATEST)
        command = command_in(message, dialogue.language, names)
        if command and command.name in OPENING:
            dialogue.state = dialogue.state._replace(language=command.language)
            answer: Answer | None = self._open(command)
        else:
            answer = self._carry_on(self._sitting, message, command, dialogue.language) if self._sitting else None
        self._interrupted = dialogue if answer is None and self._sitting else None
        if self._sitting and self._sitting.is_over:
            self._sitting = None
        return answer and replace(answer, language=dialogue.language)

    def reminder(self, language: str) -> Answer | None:
        """The open exercise again, unless the dialogue is itself waiting for a reply."""
        if self._sitting is None or self._sitting.open is None or self._dialogue_waits():
            return None
        return replace(self._sitting.again(), language=language)

    def _dialogue_waits(self) -> bool:
        last = self._interrupted.state.last if self._interrupted else None
        return last is not None and bool(set(last.missing) - {"topic"})

    def _open(self, command: Command) -> Answer:
        from . import screens
        from .dice import Dice
        from .sitting import Sitting

        progress = self._progress
        if command.unknown_topic:
            return screens.topics_screen()
        if command.name == "progress":
            choices = screens.offer("repeat") if self._sitting else screens.ways_on(progress)
            return screens.progress_screen(progress, [], choices)
        after = self._sitting.lesson if self._sitting and command.name == "next_lesson" else None
        if command.name == "quiz":
            self._sitting = Sitting(progress, Dice(self._seed), topic=command.topic)
        elif lesson := lessons()[command.topic] if command.topic else progress.next_lesson(after):
            self._sitting = Sitting(progress, Dice(self._seed), lesson)
        else:
            return screens.progress_screen(
                progress, [Paragraph(say("training.course_done"))], screens.ways_on(progress)
            )
        return self._sitting.start()

    def _carry_on(self, sitting: "Sitting", message: str, command: Command | None, language: str) -> Answer | None:
        from .replies import Unclear, read_reply

        # While an exercise is open, "yes" may be one of its options.
        if command and not (command.name == "agree" and sitting.open):
            return self._steer(sitting, command.name)
        if (exercise := sitting.open) is None or self._dialogue_waits():
            return None
        try:
            reply = read_reply(message, exercise, language)
        except Unclear:
            return sitting.unclear(exercise)
        if reply:
            return sitting.reply(exercise, reply)
        return sitting.unclear(exercise) if command else None

    def _steer(self, sitting: "Sitting", name: str) -> Answer:
        from . import screens

        if name == "stop":
            self._sitting = None
            lead: list[Block] = [Paragraph(joined(say("training.stopped"), sitting.tally()))]
            return screens.progress_screen(self._progress, lead, screens.ways_on(self._progress))
        if name in ("hint", "unsure"):
            return sitting.hint(or_solution=name == "unsure")
        if name in ("solution", "steps"):
            return sitting.solution() if name == "solution" else sitting.steps()
        # After a question in the middle, "carry on" means the open exercise and not the one after it.
        return sitting.again() if name == "repeat" or (name == "next" and sitting.open) else sitting.skip()
