"""Answers that ask one thing back, or decline."""

from collections.abc import Sequence

from ..library.kinds import Intent
from ..library.phrases import Series, Wording, joined, say
from ..library.texts import has_text
from ..understanding.reading import Reading
from .answer import Answer, Block, Paragraph
from .case import Case
from .report.figures import amount, name_of
from .report.heading import choices_made, facts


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


def not_understood(reading: Reading, examples: Sequence[Wording]) -> Answer:
    heard = Case("other", reading.quantities, reading.options, reading.materials, reading.media)
    understood = [*choices_made(heard), *facts(heard)]
    text = (
        say("dialogue.partly", parts=joined(*understood, separator=", ")) if understood else say("dialogue.off_topic")
    )
    return decline("other", text, examples)


def which_reading(case: Case, reading: Reading) -> Answer:
    """One number that may be two things, or two numbers for one thing."""
    names = list(dict.fromkeys(name for name, _ in reading.doubt))
    sizes = list(dict.fromkeys(amount(name, stated.value) for name, stated in reading.doubt))
    if len({stated.value for _, stated in reading.doubt}) == 1:
        question = say("dialogue.which_reading", size=sizes[0])
    else:
        question = say("dialogue.which_value", sizes=Series(tuple(sizes), last="or"))
    choices = [joined(name_of(name), amount(name, stated.value)) for name, stated in reading.doubt]
    answer = ask_back(case.intent, question, names, choices)
    answer.heading = [*choices_made(case), *facts(case)]
    return answer
