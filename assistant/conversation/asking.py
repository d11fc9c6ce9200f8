"""Answers that ask one thing back, or decline."""

from collections.abc import Sequence

from ..library.phrases import Wording, say
from ..library.texts import has_text
from .answer import Answer, Paragraph


def ask_for(intent: str, name: str, choices: Sequence[Wording] = ()) -> Answer:
    question = (
        say(key)
        if has_text(key := f"dialogue.ask.{name}")
        else say("dialogue.ask.any", name=say(f"names.quantity.{name}"))
    )
    return Answer(
        intent, "needs_input", body=[Paragraph(question, role="question")], missing=[name], choices=list(choices)
    )


def decline(intent: str, reason: Wording, choices: Sequence[Wording] = ()) -> Answer:
    return Answer(intent, "declined", body=[Paragraph(reason)], choices=list(choices))
