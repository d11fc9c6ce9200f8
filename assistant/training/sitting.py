"""One sitting of the course or the quiz: which exercise is open, what a reply earns, and what comes next."""

from collections import deque

from ..conversation.answer import Answer, Block, Paragraph
from ..library.phrases import Wording, joined, say
from . import screens
from .course import Lesson, lessons
from .dice import Dice
from .exercise import LETTERS, Exercise, Reply, mark
from .generation import generate
from .progress import AIDED, MISSED, UNAIDED, Progress

_NOT_AGAIN = 30


class Sitting:
    """With a `lesson` it follows the course from there. Otherwise it is an endless quiz, on `topic` or on all."""

    def __init__(self, progress: Progress, dice: Dice, lesson: Lesson | None = None, topic: str | None = None) -> None:
        self._progress, self._dice, self.lesson, self._topic = progress, dice, lesson, topic
        self._waiting: list[tuple[Lesson, str]] = []
        self._asked: deque[Exercise] = deque(maxlen=_NOT_AGAIN)
        self._scores: list[float] = []
        self._hinted = self._missed = False
        self._between_lessons = False
        self.open: Exercise | None = None
        self.is_over = False

    def start(self) -> Answer:
        return (
            self._teach(self.lesson) if self.lesson else self.advance([Paragraph(say("training.how"), role="remark")])
        )

    def _teach(self, lesson: Lesson) -> Answer:
        self.lesson, self._scores, self._between_lessons = lesson, [], False
        self._waiting = [(lesson, kind) for kind in lesson.kinds]
        if weak := self._progress.weakest(besides=lesson.id):
            self._waiting.append((lessons()[weak], self._dice.pick(lessons()[weak].kinds)))
        self._asked.extend([screens.example_of(lesson)] if lesson.entry.has("example") else [])
        return screens.lesson_screen(lesson)

    def advance(self, lead: list[Block]) -> Answer:
        if self.lesson and self._between_lessons and (following := self._progress.next_lesson(self.lesson)):
            return self._teach(following)
        if self.lesson and not self._waiting:
            return self._lesson_done(self.lesson, lead)
        if self.lesson and self.lesson.number == 1 and not self._scores:
            lead = [Paragraph(say("training.how"), role="remark")]
        lesson, kind = self._waiting.pop(0) if self.lesson else self._next_in_quiz()
        self.open = generate(lesson, kind, self._dice, self._asked)
        self._asked.append(self.open)
        self._hinted = self._missed = False
        return self._show(self.open, lead)

    def _next_in_quiz(self) -> tuple[Lesson, str]:
        latest = self._asked[-1] if self._asked else None
        standings = self._progress.standings.items()
        weights = {topic: each.weight for topic, each in standings if not latest or topic != latest.topic}
        lesson = lessons()[self._topic or self._dice.weighted(weights)]
        return lesson, self._dice.pick(
            [kind for kind in lesson.kinds if not latest or kind != latest.kind] or lesson.kinds
        )

    def _lesson_done(self, lesson: Lesson, lead: list[Block]) -> Answer:
        self._between_lessons = True
        following = self._progress.next_lesson(lesson)
        self.is_over = following is None
        ahead = say("training.up_next", title=following.title) if following else say("training.course_done")
        body = [*lead, Paragraph(joined(say("training.lesson_done", title=lesson.title), self.tally(), ahead))]
        choices = screens.offer("next", "stop") if following else screens.ways_on(self._progress)
        return screens.screen([say("training.progress")], [*body, *screens.progress_rows(self._progress)], choices)

    def tally(self) -> Wording | None:
        right = sum(score != MISSED for score in self._scores)
        return say("training.tally", right=right, count=len(self._scores)) if self._scores else None

    def _heading(self, exercise: Exercise) -> list[Wording]:
        number, title = len(self._scores) + (exercise is self.open), lessons()[exercise.topic].title
        count = len(self._scores) + (self.open is not None) + len(self._waiting)
        if self.lesson is None:
            return [say("training.quiz"), title, say("training.exercise", number=number)]
        place = say("training.exercise_of", number=number, count=count)
        return [title, place] if exercise.topic == self.lesson.id else [say("training.review"), title, place]

    def _show(self, exercise: Exercise, lead: list[Block]) -> Answer:
        return screens.exercise_screen(self._heading(exercise), exercise, lead, self._hinted)

    def _close(self, exercise: Exercise, score: float) -> None:
        self.open = None
        self._scores.append(score)
        self._progress.record(exercise.topic, score)
        if self.lesson and len(self._scores) == len(self.lesson.kinds):
            self._progress.finish(self.lesson.id)

    def again(self) -> Answer:
        """Whatever the trainee was looking at."""
        if self.open:
            return self._show(self.open, [])
        if self.lesson and not self._scores:
            return screens.lesson_screen(self.lesson)
        return self._lesson_done(self.lesson, []) if self.lesson and self._between_lessons else self.solution()

    def unclear(self, exercise: Exercise) -> Answer:
        if exercise.options:
            text = say("training.pick_one", last=LETTERS[len(exercise.options) - 1])
        else:
            text = say("training.one_figure", unit=exercise.unit)
        return self._show(exercise, [Paragraph(text, verdict="unknown")])

    def reply(self, exercise: Exercise, reply: Reply) -> Answer:
        is_right, slip = mark(exercise, reply)
        if is_right:
            self._close(exercise, AIDED if self._hinted else UNAIDED)
            return self.advance([screens.praise(exercise)])
        if self._missed or len(exercise.options) == 2:  # of two options, a second try could only be the other
            self._close(exercise, MISSED)
            return screens.solution_screen(self._heading(exercise), exercise, [screens.diagnosis(slip)])
        self._hinted = self._missed = True
        return self._show(exercise, [screens.diagnosis(slip)])

    def hint(self, or_solution: bool = False) -> Answer:
        if self.open is None:
            return self.again()
        if self._hinted and or_solution:
            return self.solution()
        self._hinted = True
        return self._show(self.open, [])

    def solution(self) -> Answer:
        """Of the open exercise, which then counts as missed, or else of the one before."""
        if self.open:
            self._close(self.open, MISSED)
        if not self._scores:
            return self.again()
        return screens.solution_screen(self._heading(self._asked[-1]), self._asked[-1], [])

    def steps(self) -> Answer:
        """Right after "Right: 24.3 %", a "why?" is about that answer and must not give the next one away."""
        if self.open is None or self._hinted:
            return self.solution()
        if not self._scores:
            return self.hint()
        return screens.solution_screen(self._heading(self._asked[-2]), self._asked[-2], [])

    def skip(self) -> Answer:
        if (exercise := self.open) is None:
            return self.advance([])
        self._close(exercise, MISSED)
        return self.advance(
            [Paragraph(say("training.skipped", answer=exercise.worded(exercise.answer)), role="remark")]
        )
