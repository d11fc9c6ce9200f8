"""Answers one row of a customer's list from its fields, and matches its ring to the stock."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...library.kinds import Intent
from ...library.phrases import Series, Wording, say
from ...library.quantities import group, quantities
from ...understanding.designations.vocabulary import key_of, listed, words_in
from ...understanding.reading import Reading, named
from ..answer import Answer, Block, Paragraph
from ..asking import decline, not_understood
from ..continuity import Memory, next_case
from ..dialogue import LONGEST_MESSAGE, Dialogue
from ..examples import EXAMPLES
from ..follow_ups import case_of
from ..routing import route
from .answering import answer_form
from .fields import Field, reading_of
from .stock_match import Match, listed_ring, match_blocks, match_in

_ABOUT_SOMETHING_ELSE = ("topic:", "symptom:", "ask:", "asked:", "condition:stock")


class Enquiry(NamedTuple):
    fields: Sequence[Field]
    question: str = ""  # where the list has a column for it; it is among the fields too
    pieces: float | None = None
    problems: Sequence[Wording] = ()  # why cells were not read


def answer_enquiry(dialogue: Dialogue, enquiry: Enquiry, language: str | None) -> tuple[Answer, Match | None]:
    """`language` is the list's. A question is answered in its own."""
    stock, pieces = dialogue.stock, enquiry.pieces
    is_too_long = sum(len(field.piece) for field in enquiry.fields) > LONGEST_MESSAGE
    if is_too_long or (enquiry.question and len(enquiry.fields) == 1 and pieces is None):
        answer = dialogue.ask("; ".join(field.piece for field in enquiry.fields))
        return answer, match_in(stock, answer)
    reading = reading_of(enquiry.fields, language)
    reading = reading._replace(pieces=reading.pieces if pieces is None else pieces)
    language = dialogue.fixed_language or (language if language and not enquiry.question else reading.language)
    if (intent := _intent(reading, bool(enquiry.question))) is None:
        refusal = (
            not_understood(reading, EXAMPLES[:3]) if enquiry.question else decline("other", say("enquiry.no_subject"))
        )
        return replace(refusal, language=language, message=reading.text), None
    is_looked_up = intent == "ring" and not reading.quantities.keys() & group("placing", "cut")
    if is_looked_up:  # the match takes the place of the lookup's own word on the stock
        reading = reading._replace(concepts=tuple(each for each in reading.concepts if each != "condition:stock"))
    answer = answer_form(Dialogue(dialogue.book, language, None if is_looked_up else stock), intent, reading)
    match = match_in(stock, answer, tuple(_beyond_the_stock_list(reading)), named(reading.denied, "material"))
    remarks: list[Block] = [Paragraph(say("enquiry.cell", problem=each), role="remark") for each in enquiry.problems]
    if unused := _left_aside(answer, enquiry):
        remarks.append(Paragraph(say("common.ignored", items=Series(tuple(unused), "; ")), role="remark"))
    if match and (answer.pieces or listed_ring(answer)):
        remarks += match_blocks(match, answer.pieces)
    elif is_looked_up and stock and (problem := stock.unreadable()):
        remarks.append(Paragraph(problem, role="remark"))
    # The stock is what a list of rings asks about. Elsewhere the verdict and its reason come first.
    at = int(bool(answer.unread)) if is_looked_up else len(answer.body)
    return replace(answer, body=[*answer.body[:at], *remarks, *answer.body[at:]]), match


def _beyond_the_stock_list(reading: Reading) -> Iterator[Wording]:
    if reading.has("topic:approval"):
        yield say("enquiry.stock.approval")
    for word in words_in(reading.text):
        if key_of([word]).endswith(tuple(listed("columns.cell.treated"))):
            yield say("enquiry.stock.not_compared", piece=word)


def _left_aside(answer: Answer, enquiry: Enquiry) -> list[str]:
    """Figures that do not bear on this answer, such as a pressure beside a ring that is only looked up."""
    in_columns = {field.piece for field in enquiry.fields if field.quantities}
    asides = (mark for mark in answer.read if mark.role == "aside")
    return [
        mark.text
        for mark in asides
        if mark.text in in_columns or (answer.intent == "ring" and mark.name in quantities())
    ]


def _intent(reading: Reading, has_question: bool) -> Intent | None:
    """Without a question, a row asks for what its sizes and conditions lead to, whatever its remarks speak of."""
    if has_question:
        case, _ = next_case(Memory(), reading)
        return case and case.intent
    concepts = tuple(each for each in reading.concepts if not each.startswith(_ABOUT_SOMETHING_ELSE))
    case = case_of(reading)._replace(concepts=concepts, wanted=())
    if reading.doubt:
        case = case._replace(quantities={**dict(reading.doubt), **case.quantities})
    if (intent := route(case)) not in ("rule", "compare", "other"):
        return intent
    return "design" if reading.options or reading.quantities else None
