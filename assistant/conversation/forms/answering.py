"""Answers the reading of a form. Each stands alone, and passes the same audit as a message."""

from dataclasses import replace

from ...library.kinds import Intent
from ...understanding.reading import Reading
from ..answer import Answer
from ..asking import which_reading
from ..audit import audit
from ..dialogue import Dialogue
from ..follow_ups import case_of
from ..handlers import given_in, with_diameter_placed


def answer_form(dialogue: Dialogue, intent: Intent, reading: Reading) -> Answer:
    case = case_of(reading)._replace(intent=intent)
    if reading.doubt:
        question = audit(which_reading(case, reading), case, reading)
        answer = replace(question, given=given_in(case), language=dialogue.language)
    else:
        answer = dialogue.answer_given(with_diameter_placed(case), reading)
    return replace(answer, message=reading.text, corrections=reading.corrections, pieces=reading.pieces)
