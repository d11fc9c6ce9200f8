"""Answers one row of a batch, down to the text that is printed and the cells that are saved."""

import argparse
from dataclasses import replace
from typing import NamedTuple

from ..conversation.answer import Answer
from ..conversation.asking import decline
from ..conversation.dialogue import Dialogue
from ..conversation.forms.enquiry import answer_enquiry
from ..conversation.forms.stock_match import Match
from ..files.cells import BadCell
from ..files.enquiries.columns import Layout
from ..files.enquiries.rows import read_enquiry
from ..files.result_columns import enquiry_cells, result_cells, stock_results
from ..files.rows import Cell, Row, text_of
from ..library.files import DataError
from ..library.phrases import Wording, say
from ..library.texts import DEFAULT_LANGUAGE
from ..rendering.record import as_dict
from ..rendering.spans import Span, wrap
from ..rendering.voice import printable
from ..storage.lazy_stock import LazyStock
from .terminal import Terminal, as_json

_LONGEST_ECHO = 300


class Answered(NamedTuple):
    status: str
    printed: str | None
    cells: list[Cell]
    stock_problem: Wording | None


class RowAnswerer:
    def __init__(self, args: argparse.Namespace, terminal: Terminal, layout: Layout) -> None:
        self._args, self._terminal, self._layout = args, terminal, layout
        self._stock = LazyStock()

    def __call__(self, row: Row) -> Answered:
        answer, match = _answer(Dialogue(self._args.book, self._args.lang, self._stock), row, self._layout)
        is_enquiry, printed, cells = not self._layout.has_only_questions, None, []
        if self._args.save is not None:
            cells = enquiry_cells(answer, match) if is_enquiry else result_cells(answer)
        if self._args.json:
            about_row = {"row": {"line": row.line, **stock_results(answer, match)}} if is_enquiry else {}
            printed = as_json(as_dict(answer) | about_row)
        elif self._args.save is None:
            asked = row.cells if is_enquiry else [row.cell(self._layout.columns[0].at)]
            printed = _under_its_question(self._terminal, row, " · ".join(filter(None, map(text_of, asked))), answer)
        return Answered(answer.status, printed, cells, self._stock.problem)


def _answer(dialogue: Dialogue, row: Row, layout: Layout) -> tuple[Answer, Match | None]:
    problem, has_questions = row.problem, bool(layout.having("question"))
    try:
        if problem is None and (enquiry := read_enquiry(row, layout)).fields:
            return answer_enquiry(dialogue, enquiry, layout.language)
        problem = problem or say("cli.batch.no_question" if has_questions else "enquiry.nothing_asked")
    except BadCell as error:
        problem = error.wording
    except DataError:
        raise
    except Exception as error:  # one row must not cost the rest of the file
        problem = say("cli.batch.own_fault", error=repr(error))
    refusal = decline("other", say("cli.batch.bad_line", line=row.line, problem=problem))
    language = dialogue.fixed_language or (None if has_questions else layout.language) or DEFAULT_LANGUAGE
    return replace(refusal, language=language), None


def _under_its_question(terminal: Terminal, row: Row, question: str, answer: Answer) -> str:
    echo = printable(question if len(question) <= _LONGEST_ECHO else f"{question[:_LONGEST_ECHO]}…")
    asked = terminal.styled(wrap([Span(echo, "choice")], terminal.width, Span(f"{row.line} › ", "remark")))
    return f"{asked}\n\n{terminal.page(answer)}\n"
