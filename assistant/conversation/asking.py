"""Answers that ask one thing back, or decline."""

from collections.abc import Sequence

from ..library.kinds import Intent
from ..library.phrases import Wording, say
from ..library.texts import has_text
from .answer import Answer, Block, Paragraph


def ask_back(intent: Intent, question: Wording, missing: list[str], choices: Sequence[Wording] = ()) -> Answer:
    body: list[Block] = [Paragraph(question, role="question")]
    return Answer(intent, "needs_input", body=body, missing=missing, choices=list(choices))


def ask_for(intent: Intent, name: str) -> Answer:
    key = f"dialogue.ask.{name}"
    return ask_back(
        intent, say(key) if has_text(key) else say("dialogue.ask.any", name=say(f"names.quantity.{name}")), [name]
    )


def decline(intent: Intent, reason: Wording, choices: Sequence[Wording] = ()) -> Answer:
    return Answer(intent, "declined", body=[Paragraph(reason)], choices=list(choices))
