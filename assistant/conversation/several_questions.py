"""More than one question in a message. The values of the answer are the first one's, and its text has all."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ..library.phrases import joined
from ..understanding.reader import read
from ..understanding.reading import Context, Reading
from .answer import Answer, Check, Paragraph
from .case import Case
from .cues import Cues

_MOST_QUESTIONS = 4
_SENTENCE_END = re.compile(r"(?<=[?!\n])|(?<=\.)\s")


def in_turn(reading: Reading) -> list[str]:
    """The message, cut wherever a new sentence gives the same quantities anew. Each part keeps its place."""
    parts: list[str] = []
    rest, cut = reading.text, reading.repeats_at
    while cut and len(parts) < _MOST_QUESTIONS - 1:
        parts.append(rest[:cut])
        rest = " " * cut + rest[cut:]
        cut = read(rest, Context(reading.language)).repeats_at
    return [*parts, rest]


def side_questions(reading: Reading, answer: Answer) -> Iterator[Case]:
    """ "... And how should I store them?": sentences that ask for a topic which the answer does not cover."""
    sentences = [each for each in _SENTENCE_END.split(reading.text) if each.strip()] if reading.named("topic") else []
    questions = [each for each in sentences if each.rstrip().endswith("?")] if len(sentences) > 1 else []
    for question in questions[:_MOST_QUESTIONS]:
        own = read(question, Context(reading.language))
        case = Case("rule", {}, {}, own.materials, own.media, (), own.concepts)
        if not own.quantities and Cues(case, f"intent:{answer.intent}").has("topic_beside"):
            yield case


def appended(answer: Answer, other: Answer) -> Answer:
    title = Paragraph(joined(*other.heading, separator=" · "), role="title", verdict=other.verdict)
    newly_unread = [Check("reading", "unknown", {})] if other.unread and not answer.unread else []
    return replace(
        answer,
        body=[*answer.body, title, *other.body],
        assumptions=list(dict.fromkeys((*answer.assumptions, *other.assumptions))),
        ignored=list(dict.fromkeys((*answer.ignored, *other.ignored))),
        read=[*answer.read, *other.read],
        unread=[*answer.unread, *other.unread],
        checks=[*answer.checks, *newly_unread],
    )
