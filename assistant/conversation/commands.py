"""Messages that are about the conversation rather than about a seal."""

from dataclasses import replace

from ..library.kinds import Status
from ..library.phrases import say
from ..understanding.reading import Reading
from .answer import Answer, Block, Paragraph, quoted
from .report.assembly import limits_table

EXAMPLES = tuple(say(f"dialogue.example.{name}") for name in ("design", "check", "solve", "ring", "gap", "material"))
_SUBJECT_KINDS = ("material:", "medium:", "symptom:", "service:", "shape:", "seal:", "book:", "ask:books", "ask:errata")
_LONGEST_COMMAND = 7


def command_in(reading: Reading, has_answer: bool) -> str | None:
    words = reading.words
    if (
        reading.named("tongue")
        and has_answer
        and not reading.quantities
        and not reading.has("ask:meaning", "form:book")
    ):
        return "reply" if reading.has("ask:reply") else "language" if words <= _LONGEST_COMMAND else None
    if (
        reading.quantities
        or "size_code" in reading.options
        or any(concept.startswith(_SUBJECT_KINDS) for concept in reading.concepts)
    ):
        return None
    if reading.has("ask:steps") and (has_answer or not reading.wanted):
        return "steps"
    if reading.wanted and not reading.has("ask:help"):
        return "steps" if reading.has("ask:why") and words <= 4 and has_answer and reading.has("follow") else None
    is_short = words <= 3 and not reading.unknown_words and not reading.named("topic")
    rules = (
        (
            "help",
            reading.has("ask:help")
            and not reading.unknown_words
            and not reading.named("topic")
            and (words <= _LONGEST_COMMAND + 2 and not reading.named("part")),
        ),
        ("reply", reading.has("ask:reply") and words <= _LONGEST_COMMAND and not reading.named("part")),
        ("undo", reading.has("ask:undo") and words <= 4 and not reading.unknown_words),
        ("new", reading.has("ask:new") and words <= 4),
        (
            "details",
            reading.has("ask:details") and words <= 4 and not reading.unknown_words and not reading.named("topic"),
        ),
        ("steps", reading.has("ask:why") and is_short),
        ("language", bool(reading.named("tongue")) and words <= 4),
        (
            "thanks",
            reading.has("thanks")
            and words <= _LONGEST_COMMAND
            and not reading.named("part")
            and not reading.has("ask:which", "ask:how"),
        ),
        ("help", reading.has("greeting") and words <= 4 and not reading.named("part") and reading.unknown_words < 2),
    )
    return next((name for name, holds in rules if holds), None)


def remark(key: str, status: Status = "answered", examples: int = 0) -> Answer:
    return Answer("other", status, body=[Paragraph(say(f"dialogue.{key}"))], choices=list(EXAMPLES[:examples]))


def _instead(last: Answer, body: list[Block]) -> Answer:
    return replace(last, body=body, assumptions=[], ignored=[], corrections=(), choices=[], is_letter=False)


def _sources_in_full(last: Answer) -> list[Block]:
    return [quoted(citation, "bullet") for citation in last.citations()]


def _limits_in_full(last: Answer) -> list[Block]:
    return [limits_table(last.values), Paragraph(say("report.guidance"), role="remark")] if last.values else []


def steps_of(last: Answer | None) -> Answer:
    """Where nothing was calculated, the reason for an answer is the rules that it rests on."""
    body = (last.working() if last.working else []) or _sources_in_full(last) if last else []
    return _instead(last, body) if last and body else remark("nothing_yet", "needs_input", 3)


def details_of(last: Answer | None) -> Answer:
    body = last.details or _limits_in_full(last) or _sources_in_full(last) if last else []
    return _instead(last, body) if last and body else remark("nothing_yet", "needs_input", 3)
