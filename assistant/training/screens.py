"""Lessons, exercises, feedback and progress as answers, each of one screen."""

from ..calculator.design import design
from ..calculator.rings import class_b_cord
from ..conversation.answer import Answer, Block, Layout, Paragraph, Row, Table, quoted
from ..conversation.case import Case
from ..conversation.reference.explanations import stated
from ..conversation.reference.material_lookups import material_ranges
from ..conversation.reference.sections import finished
from ..conversation.report.assembly import as_values
from ..library.kinds import Seal, Status
from ..library.phrases import Wording, joined, say
from ..library.rules import rule
from ..library.topics import topics
from .course import Lesson, lessons, pool
from .dice import Dice
from .exercise import Exercise, Slip
from .exercises.parts import gland_of, named_options
from .generation import generate
from .progress import REMEMBERED, Progress

_BAR_CELLS = 20
_NO_CASE = Case("rule", {}, {})


def offer(*names: str) -> list[Wording]:
    return [say(f"training.say.{name}") for name in names]


def screen(heading: list[Wording], body: list[Block], choices: list[Wording], status: Status = "answered") -> Answer:
    return finished(Answer("other", status, heading, body, choices=choices), _NO_CASE, ())


def example_of(lesson: Lesson) -> Exercise:
    example = lesson.entry.child("example")
    return generate(lesson, example.text("kind"), Dice(int(example.number("seed"))))


def _materials() -> Table:
    table = next(block for block in material_ranges(_NO_CASE).blocks if isinstance(block, Table))
    rows = tuple(row for row in table.rows if row[0] in pool("materials"))
    return Table(table.header, rows, table.cites[:1])


def _faults() -> Table:
    rows = tuple((topics()[name].title, cause.text) for name, cause in named_options("cause", pool("faults")).items())
    return Table((say("lessons.look"), say("lessons.cause")), rows)


def lesson_screen(lesson: Lesson) -> Answer:
    entry = lesson.entry
    body: list[Block] = [
        Paragraph(say(f"lessons.text.{lesson.id}")),
    ]
    body += [quoted(rule(name).citation, "bullet") for name in entry.texts("rules")]
    if entry.has("table"):
        tables = {"materials": _materials, "faults": _faults}
        if entry.text("table") not in tables:
            raise entry.error(f"'table' must be one of {', '.join(tables)}")
        body.append(tables[entry.text("table")]())
    if entry.has("example"):
        example = example_of(lesson)
        body += [Paragraph(say("training.example", question=example.question), role="question")]
        body += [*filter(None, [example.table]), *example.steps]
    place = say("training.lesson", number=lesson.number, count=len(lessons()))
    answer = screen([place, lesson.title], body, offer("begin"))
    if entry.has("picture"):
        picture = entry.child("picture")
        seal: Seal = "rod" if picture.text("seal") == "rod" else "piston"
        cord = class_b_cord(picture.number("cord"))
        gland = gland_of(
            seal, "static", cord=cord, **{"shaft" if seal == "rod" else "bore": picture.number("diameter")}
        )
        values = as_values(design(gland).assessment.values)
        answer.values = {name: value._replace(cites=()) for name, value in values.items()}
        answer.layout, answer.show_sketch = Layout(seal, gland.service, gland.shape), True
    return answer


def question_blocks(exercise: Exercise) -> list[Block]:
    return [Paragraph(exercise.question, role="question"), *filter(None, [exercise.table])]


def options_of(exercise: Exercise) -> list[Wording]:
    return [exercise.lettered(index) for index in range(len(exercise.options))]


def solution_blocks(exercise: Exercise) -> list[Block]:
    return [*exercise.steps, *(stated(name, None, "bullet") for name in exercise.rules)]


def solved(exercise: Exercise) -> Answer:
    """The steps and the rule alone, as an answer key has them."""
    return screen([], solution_blocks(exercise), [])


def praise(exercise: Exercise) -> Paragraph:
    return Paragraph(say("training.right", answer=exercise.worded(exercise.answer)), verdict="ok")


def diagnosis(slip: Slip | None) -> Paragraph:
    return Paragraph(
        say("training.wrong", why=slip.diagnosis) if slip else say("training.wrong_unknown"), verdict="fail"
    )


def exercise_screen(heading: list[Wording], exercise: Exercise, lead: list[Block], hinted: bool) -> Answer:
    hint = [Paragraph(say("training.hint"), role="title"), *exercise.hint] if hinted else []
    choices = options_of(exercise) + offer("solution" if hinted else "hint")
    choices += [] if exercise.options else offer("skip")
    return screen(heading, [*lead, *question_blocks(exercise), *hint], choices, "needs_input")


def solution_screen(heading: list[Wording], exercise: Exercise, lead: list[Block]) -> Answer:
    answer = Paragraph(say("training.answer", answer=exercise.worded(exercise.answer)), role="title")
    return screen(heading, [*lead, answer, *solution_blocks(exercise)], offer("next"))


def progress_rows(progress: Progress) -> list[Block]:
    rows: list[Block] = []
    for topic, standing in progress.standings.items():
        filled = round(standing.mastery * _BAR_CELLS)
        note = say("training.weak") if standing.weakness >= 0.5 else say("training.taught") if standing.taught else None
        score = joined(joined(sum(standing.scores), REMEMBERED, separator=" / "), note, separator=" · ")
        bar = "█" * filled + "░" * (_BAR_CELLS - filled)
        rows.append(Row(lessons()[topic].title, bar, score if standing.scores or note else None))
    return rows


def ways_on(progress: Progress) -> list[Wording]:
    weakest = progress.weakest()
    practice = [say("training.say.quiz_on", topic=lessons()[weakest].title)] if weakest else []
    return [*(offer("teach") if progress.next_lesson() else []), *(practice or offer("quiz"))]


def progress_screen(progress: Progress, lead: list[Block], choices: list[Wording]) -> Answer:
    legend = Paragraph(say("training.legend", count=REMEMBERED), role="remark")
    return screen([say("training.progress")], [*lead, *progress_rows(progress), legend], choices)


def topics_screen() -> Answer:
    choices: list[Wording] = [say("training.say.quiz_on", topic=lesson.title) for lesson in lessons().values()]
    return screen([], [Paragraph(say("training.which_topic"), role="question")], choices, "needs_input")
