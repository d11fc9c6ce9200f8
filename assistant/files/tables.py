"""Opens a user's file by what it holds, whatever its name, and finds the table in it."""

import re
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from itertools import islice
from pathlib import Path
from typing import BinaryIO, NamedTuple

from ..library.phrases import Series, Wording, say
from .decoding import TextFile
from .delimited import DELIMITERS, split_rows
from .errors import FileError, Unreadable, cause_of
from .rows import MOST_ROWS, Row
from .workbooks import OLD_OFFICE, ZIP, Workbook

MOST_MB = 200
_ROWS_TO_HEADER = 100
_MARKUP = r"(?i)\s*<(?:\?xml|!doctype|html|table)\b"  # what some ERP systems call .xls
_NO_DELIMITER = "\x1f"


class Table(NamedTuple):
    header: Row
    rows: Iterator[Row]  # those under the header that hold anything
    size: int | None  # the last line's number, where the file tells it
    delimiter: str | None
    remarks: list[Wording]  # on what was chosen for the user
    above: tuple[Row, ...] = ()  # the header


@contextmanager
def opened(name: str) -> Iterator[TextFile | Workbook]:
    """`-` is standard input. What goes wrong in reading, inside the block too, is raised as a `FileError`."""
    try:
        with ExitStack() as stack:
            try:
                file = sys.stdin.buffer if name == "-" else stack.enter_context(Path(name).open("rb"))
                if name == "-" or not file.seekable():
                    file = _copied(file, stack.enter_context(tempfile.TemporaryFile()))
                source = _by_content(file)
            except OSError as error:
                raise Unreadable(cause_of(error)) from None
            yield source
    except Unreadable as error:
        raise FileError(say("storage.not_read", path=name, cause=error.wording)) from None


def _copied(pipe: BinaryIO, file: BinaryIO) -> BinaryIO:
    while file.tell() <= MOST_MB * 1_000_000 and (chunk := pipe.read(1 << 16)):
        file.write(chunk)
    return file


def _by_content(file: BinaryIO) -> TextFile | Workbook:
    if file.seek(0, 2) > MOST_MB * 1_000_000:
        raise Unreadable(say("storage.cause.too_large", most=MOST_MB))
    file.seek(0)
    start = file.read(4)
    if start in (ZIP, OLD_OFFICE):
        return Workbook(file, start)
    text = TextFile(file)
    if text.is_binary:
        raise Unreadable(say("storage.cause.other_format"))
    if re.match(_MARKUP, next((line for line in text.lines() if line.strip()), "")):
        raise Unreadable(say("storage.cause.web_page"))
    return text


def count_lines(text: TextFile) -> int:
    count = sum(1 for _ in islice(text.lines(), MOST_ROWS + _ROWS_TO_HEADER + 1))
    if count > MOST_ROWS + _ROWS_TO_HEADER:
        raise Unreadable(say("storage.cause.too_many_rows", most=MOST_ROWS))
    return count


def code_page_remarks(text: TextFile) -> list[Wording]:
    return [say("storage.code_page", name=text.guessed_code_page)] if text.guessed_code_page else []


def find_table(source: TextFile | Workbook, merit: Callable[[Row], int]) -> Table | None:
    """The header is the first row of the highest merit above 0, under any delimiter or on any sheet."""
    if isinstance(source, Workbook):
        return _in_workbook(source, merit)
    size = count_lines(source)
    tops = {delimiter: _top(split_rows(source.lines(), delimiter)) for delimiter in DELIMITERS}
    if not (found := _headers(tops, merit)):
        return None
    delimiter, header = found[0]
    widths = Counter(len(row.cells) for row in tops[delimiter] if row.line > header.line)
    width = max(len(header.cells), *(width for width, _ in widths.most_common(1) or [(0, 0)]))
    above = _above(header, tops[delimiter])
    if len(header.cells) == 1:  # the commas in a lone column belong to its text
        rows = _under(header, split_rows(source.lines(), _NO_DELIMITER))
        return Table(header, rows, size, None, code_page_remarks(source), above)
    checked = (_within(row, header, width) for row in _under(header, split_rows(source.lines(), delimiter)))
    return Table(header, checked, size, delimiter, code_page_remarks(source), above)


def without_header(source: TextFile | Workbook) -> Table:
    """All rows of the first sheet that has any, or of a text under the delimiter that most of its rows have."""
    header = Row(0, [])
    if isinstance(source, Workbook):
        sheet = next((name for name in source.stated_rows if _top(source.rows(name))), None)
        return Table(header, _under(header, source.rows(sheet)) if sheet else iter(()), None, None, [])
    lines = [line for line in islice(source.lines(), _ROWS_TO_HEADER) if line.strip()]
    bare = [re.sub(r"(?<=\d),(?=\d)", "", line) for line in lines]  # that comma may be a decimal one
    usual = (each for each in DELIMITERS if 2 * sum(each in line for line in bare) > len(lines))
    delimiter = next(usual, None)
    rows = _under(header, split_rows(source.lines(), delimiter or _NO_DELIMITER))
    return Table(header, rows, None, delimiter, code_page_remarks(source))


def _in_workbook(book: Workbook, merit: Callable[[Row], int]) -> Table | None:
    tops = {name: _top(book.rows(name)) for name in book.stated_rows}
    if not (found := _headers(tops, merit)):
        return None
    sheet, header = found[0]
    others = tuple(dict.fromkeys(name for name, _ in found if name != sheet))
    remarks: list[Wording] = [say("storage.other_sheets", sheet=sheet, others=Series(others))] if others else []
    rows = _under(header, book.rows(sheet))
    return Table(header, rows, book.stated_rows[sheet], None, remarks, _above(header, tops[sheet]))


def _above(header: Row, rows: list[Row]) -> tuple[Row, ...]:
    return tuple(row for row in rows if row.line < header.line)


def _top(rows: Iterator[Row]) -> list[Row]:
    return list(islice((row for row in rows if row.filled), _ROWS_TO_HEADER))


def _headers(tops: dict[str, list[Row]], merit: Callable[[Row], int]) -> list[tuple[str, Row]]:
    rated = [(merit(row), name, row) for name, rows in tops.items() for row in rows if row.problem is None]
    return [(name, row) for worth, name, row in sorted(rated, key=lambda each: -each[0]) if worth > 0]


def _under(header: Row, rows: Iterator[Row]) -> Iterator[Row]:
    """A printed report repeats its header on every page."""
    return (row for row in rows if row.line > header.line and row.filled and row.cells != header.cells)


def _within(row: Row, header: Row, width: int) -> Row:
    """A delimiter inside a value, such as a decimal comma, shifts the rest into the wrong columns."""
    if row.problem is None and (len(row.cells) > width or any(row.cells[len(header.cells) :])):
        return row._replace(problem=say("storage.row.shifted", cells=len(row.cells), headings=len(header.cells)))
    return row
