"""Messages that are about the conversation rather than about a seal."""

from dataclasses import replace

from ..library.kinds import Status
from ..library.phrases import Series, say
from ..understanding.reading import Reading
from .answer import Answer, Block, Paragraph, quoted
from .continuity import Memory, cues_in
from .examples import EXAMPLES
from .follow_ups import case_of
from .report.assembly import limits_table


def command_in(reading: Reading, memory: Memory, last: Answer | None) -> str | None:
    """By the rows of grammar/commands.csv."""
    command = cues_in(reading, memory, case_of(reading), *(["has_answer"] if last else [])).outcome("commands")
    return None if command == "none" else command


def remark(key: str, status: Status = "answered", examples: int = 0) -> Answer:
    return Answer("other", status, body=[Paragraph(say(f"dialogue.{key}"))], choices=list(EXAMPLES[:examples]))


def _instead(last: Answer, body: list[Block]) -> Answer:
    return replace(last, body=body, assumptions=[], set_aside=[], corrections=(), choices=[], is_letter=False)


def _sources_in_full(last: Answer) -> list[Block]:
    return [quoted(citation, "bullet") for citation in last.citations()]


def _limits_in_full(last: Answer) -> list[Block]:
    return [limits_table(last.values), Paragraph(say("report.guidance"), role="remark")] if last.values else []


def steps_of(last: Answer | None) -> Answer:
    """Where nothing was calculated, the reason for an answer is the rules that it rests on."""
    body = (last.working() if last.working else []) or _sources_in_full(last) if last else []
    return _instead(last, body) if last and body else remark("nothing_yet", "needs_input", 3)


def details_of(last: Answer | None) -> Answer:
    if last is None:
        return remark("nothing_yet", "needs_input", 3)
    asides = [mark.text for mark in last.read if mark.role == "aside" and mark.text in last.ignored]
    limits = _limits_in_full(last) if last.layout or not last.details else []
    body = [*last.details, *limits] or _sources_in_full(last)
    body += [Paragraph(say("common.ignored", items=Series(tuple(asides), "; ")), role="remark")] if asides else []
    return _instead(last, body) if body else remark("nothing_yet", "needs_input", 3)
