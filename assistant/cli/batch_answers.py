"""Answers one row of a batch, down to the text that is printed and the cells that are saved."""

import argparse
from dataclasses import replace
from typing import NamedTuple

from ..conversation.answer import Answer
from ..conversation.asking import decline
from ..conversation.dialogue import Dialogue
from ..files.mails import read_mail
from ..files.result_file import result_cells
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
    def __init__(self, args: argparse.Namespace, terminal: Terminal, column: int) -> None:
        self._args, self._terminal, self._column = args, terminal, column
        self._stock = LazyStock()

    def __call__(self, row: Row) -> Answered:
        question, is_saved = text_of(row.cell(self._column)), self._args.save is not None
        answer = _answer(Dialogue(self._args.book, self._args.lang, self._stock), row, question)
        if self._args.json:
            printed: str | None = as_json(as_dict(answer))
        else:
            printed = None if is_saved else _under_its_question(self._terminal, row, question, answer)
        return Answered(answer.status, printed, result_cells(answer) if is_saved else [], self._stock.problem)


def _answer(dialogue: Dialogue, row: Row, question: str) -> Answer:
    problem: Wording | None = row.problem if row.problem or question else say("cli.batch.no_question")
    if problem is None:
        try:
            return dialogue.ask(read_mail(question).text)
        except DataError:
            raise
        except Exception as error:  # one question must not cost the rest of the file
            problem = say("cli.batch.own_fault", error=repr(error))
    refusal = decline("other", say("cli.batch.bad_line", line=row.line, problem=problem))
    return replace(refusal, language=dialogue.fixed_language or DEFAULT_LANGUAGE)


def _under_its_question(terminal: Terminal, row: Row, question: str, answer: Answer) -> str:
    echo = printable(question if len(question) <= _LONGEST_ECHO else f"{question[:_LONGEST_ECHO]}…")
    asked = terminal.styled(wrap([Span(echo, "choice")], terminal.width, Span(f"{row.line} › ", "remark")))
    return f"{asked}\n\n{terminal.page(answer)}\n"
