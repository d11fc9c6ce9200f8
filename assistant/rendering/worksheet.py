"""A sheet of exercises with its answer key, as text or as JSON records."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..conversation.answer import Answer, Paragraph
from ..library.phrases import Wording, joined, say
from ..training.course import lessons
from ..training.exercise import LETTERS, Exercise
from ..training.screens import options_of, question_blocks, solved
from .page import WIDTH, Page, as_text
from .record import as_dict
from .spans import INDENT, plain
from .voice import Voice

_DECIMALS = 6
_UNBROKEN = 10_000  # a width at which no line wraps


def title_of(number: int, exercise: Exercise) -> Wording:
    return joined(f"{number}.", lessons()[exercise.topic].title)


def question_of(exercise: Exercise, language: str) -> Answer:
    return Answer("other", body=[*question_blocks(exercise), *map(Paragraph, options_of(exercise))], language=language)


def solution_of(exercise: Exercise, language: str) -> Answer:
    return replace(solved(exercise), language=language)


def verdict_of(exercise: Exercise) -> Wording:
    return say("training.answer", answer=exercise.worded(exercise.answer))


def as_records(exercises: Sequence[Exercise], language: str) -> list[dict[str, Any]]:
    def body(answer: Answer) -> str:
        text = plain(Page(answer, _UNBROKEN).blocks(answer.body))
        # Marks stand flush right, which at this width is far away.
        return "\n".join(re.sub(r" {80,}", " ", line).removeprefix(INDENT) for line in text.splitlines())

    voice, records = Voice(language), []
    for exercise in exercises:
        solution = solution_of(exercise, language)
        answer = LETTERS[int(exercise.answer)] if exercise.options else round(exercise.answer, _DECIMALS)
        records.append(
            {
                "topic": exercise.topic,
                "question": body(question_of(exercise, language)),
                "answer": answer,
                "solution": f"{voice(verdict_of(exercise))}\n{body(solution)}",
                "citations": as_dict(solution)["citations"],
            }
        )
    return records


def as_sheet(exercises: Sequence[Exercise], language: str, origin: str, width: int = WIDTH) -> str:
    """`origin` is the command that makes this sheet again."""
    voice = Voice(language)
    questions = [f"{voice.text('training.sheet.title')}\n{origin}\n{voice.text('training.sheet.units')}"]
    key = [f"{'─' * width}\n{voice.text('training.sheet.key')}"]
    for number, exercise in enumerate(exercises, 1):
        title = title_of(number, exercise)
        questions.append(as_text(replace(question_of(exercise, language), heading=[title]), width))
        key.append(as_text(replace(solution_of(exercise, language), heading=[title, verdict_of(exercise)]), width))
    return "\n\n".join((*questions, *key))
