"""Opens a batch and gives its rows one at a time: a text file's lines, or a table's rows with what its columns hold."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from ...library.phrases import say
from ..decoding import TextFile, is_too_long
from ..delimited import DELIMITERS, split_rows, too_long
from ..errors import Unreadable
from ..headings import columns_for
from ..rows import Row, text_of
from ..stock.contents import is_number, names_a_size
from ..stock.reading import with_unknown_header
from ..tables import Table, code_page_remarks, count_lines, find_table, opened
from .columns import SUBJECTS, Column, Layout, layout_of, units_in
from .headings import heading_of, is_numeric
from .word_cells import is_of_the_trade, states_conditions

_SAMPLE = 300  # the first rows, which tell what the columns hold
_LINES_TO_HEADER = 20  # in a text file with tabs


class Batch(NamedTuple):
    table: Table
    layout: Layout


@contextmanager
def open_batch(name: str) -> Iterator[Batch]:
    with opened(name) as source:
        if isinstance(source, TextFile) and not _is_table(name, source):
            lines = Table(Row(0, ["question"]), _lines(source), count_lines(source), None, code_page_remarks(source))
            yield Batch(lines, Layout((Column(0, "question", "question"),)))
            return
        table = find_table(source, _merit) or with_unknown_header(source)
        if not (batch := table and _with_layout(table)):
            raise Unreadable(say("storage.cause.no_question_header"))
        yield batch


def _with_layout(table: Table) -> Batch | None:
    """None for a table about something else."""
    sample = list(islice(table.rows, _SAMPLE))
    units = units_in(sample[0]) if sample and len(table.header.cells) > 1 else None
    if units or (units is not None and not columns_for("question", table.header)):
        del sample[0]
    layout = layout_of(table.header, sample, units or {})
    if not any(_is_about_seals(column, sample, layout.language) for column in layout.columns):
        return None
    notes = dict(_notes(table.above, sample, layout))
    layout = layout._replace(notes=tuple(notes.values()))
    remarks = [*table.remarks, *layout.described(), *(say("enquiry.note", line=at, text=notes[at]) for at in notes)]
    return Batch(table._replace(rows=chain(sample, table.rows), remarks=remarks), layout)


def _notes(above: Sequence[Row], sample: Sequence[Row], layout: Layout) -> Iterator[tuple[int, str]]:
    """Conditions above the header, or alone in the first column, may be meant for every row."""
    has_words_first = any(each.at == 0 and each.role in SUBJECTS for each in layout.columns)
    lone = [row for row in sample if row.filled == 1 and row.cell(0) != "" and not has_words_first]
    for row in (*above, *(each for each in lone if not is_number(each.cell(0)))):
        text = " ".join(" ".join(map(text_of, row.cells)).split())
        if states_conditions(text, layout.language):
            yield row.line, text[:200]


def _is_about_seals(column: Column, sample: Sequence[Row], language: str | None) -> bool:
    """Any list may have a column Name or Description."""
    if column.role == "designation" and sample:
        return any(is_of_the_trade(text_of(row.cell(column.at)), language) for row in sample)
    return _is_subject(column.role)


def _is_subject(role: str | None) -> bool:
    return role in SUBJECTS or is_numeric(role)


def _merit(row: Row) -> int:
    """A title such as "Enquiry; 4711" gives way to a row of several headings."""
    texts = [text_of(cell) for cell in row.cells if cell != ""]
    data = [text for text in texts if is_number(text) or names_a_size(text) or text[:2].isdigit()]
    least = min(row.filled, 2) + (len(row.cells) > 1) - len(data) if columns_for("question", row) else 0
    if 2 * len(data) >= len(texts) or texts[0].isdecimal():
        return min(least, 1)
    roles = [role for text in texts if (role := heading_of(text).role)]
    if not any(map(_is_subject, roles)) or (len(roles) < 2 and len(texts) > 2):
        return least
    return max(least, 2 * (len(roles) - len(data)) - 1)


def _is_table(name: str, text: TextFile) -> bool:
    """Excel's "Unicode text" is a table with tabs under the name .txt. With another delimiter, it must be all clear."""
    if Path(name).suffix.lower() in (".csv", ".tsv"):
        return True
    lines = list(islice((line for line in text.lines() if line.strip()), _LINES_TO_HEADER))
    with_tabs = (row for row in split_rows(iter(lines), "\t") if row.filled > 1)
    if any(map(_merit, with_tabs)):
        return True
    tops = (list(split_rows(iter(lines[:2]), delimiter)) for delimiter in DELIMITERS if delimiter in "".join(lines[:1]))
    return any(
        len(top) == 2
        and len(top[0].cells) == len(top[1].cells)
        and any(map(is_number, top[1].cells))
        and all(heading_of(text_of(cell)).role for cell in top[0].cells)
        for top in tops
    )


def _lines(text: TextFile) -> Iterator[Row]:
    for number, line in enumerate(text.lines(), 1):
        if is_too_long(line):
            yield too_long(number, line)
        elif question := line.strip():
            yield Row(number, [question])
