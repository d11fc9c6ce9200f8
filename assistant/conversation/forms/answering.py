"""Answers the reading of a form. Each stands alone, and passes the same audit as a message."""

from dataclasses import replace

from ...library.kinds import Intent
from ...library.quantities import group
from ...understanding.reading import Reading
from ..answer import Answer
from ..asking import which_reading
from ..audit import audit
from ..dialogue import Dialogue
from ..follow_ups import case_of
from ..handlers import given_in, with_diameter_placed


def answer_form(dialogue: Dialogue, intent: Intent, reading: Reading) -> Answer:
    """A groove with a prescribed squeeze or fill is solved for, as it is when a sentence asks for it."""
    has_target = intent in ("design", "check") and reading.quantities.keys() & group("target")
    case = case_of(reading)._replace(intent="solve" if has_target else intent)
    if reading.doubt:
        question = audit(which_reading(case, reading), case, reading)
        answer = replace(question, given=given_in(case), language=dialogue.language)
    else:
        answer = dialogue.answer_given(with_diameter_placed(case), reading)
    return replace(answer, message=reading.text, corrections=reading.corrections, pieces=reading.pieces)
