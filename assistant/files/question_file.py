"""Reads a batch of questions, one at a time: a text file's lines, or a table's question column."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ..library.phrases import say
from .decoding import TextFile, is_too_long
from .delimited import too_long
from .errors import Unreadable
from .headings import columns_for
from .rows import Row
from .tables import Table, code_page_remarks, count_lines, find_table, opened


class Questions(NamedTuple):
    table: Table
    column: int


@contextmanager
def open_questions(name: str) -> Iterator[Questions]:
    with opened(name) as source:
        if isinstance(source, TextFile) and not _is_table(name, source):
            header = Row(0, ["question"])
            yield Questions(Table(header, _lines(source), count_lines(source), None, code_page_remarks(source)), 0)
        elif table := find_table(source, _merit):
            yield Questions(table, columns_for("question", table.header)[0].at)
        else:
            raise Unreadable(say("storage.cause.no_question_header"))


def _merit(row: Row) -> int:
    """A title such as "Questions" gives way to a row of several headings."""
    return min(row.filled, 2) + (len(row.cells) > 1) if columns_for("question", row) else 0


def _is_table(name: str, text: TextFile) -> bool:
    """Excel's "Unicode text" is a table with tabs under the name .txt."""
    if Path(name).suffix.lower() in (".csv", ".tsv"):
        return True
    first = next((line for line in text.lines() if line.strip()), "")
    return "\t" in first.strip() and _merit(Row(1, [cell.strip() for cell in first.split("\t")])) > 0


def _lines(text: TextFile) -> Iterator[Row]:
    for number, line in enumerate(text.lines(), 1):
        if is_too_long(line):
            yield too_long(number, line)
        elif question := line.strip():
            yield Row(number, [question])
