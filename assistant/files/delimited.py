"""Splits the lines of a CSV file into cells, so that one bad line spoils no other."""

import csv
import re
from collections import deque
from collections.abc import Iterator

from ..library.phrases import say
from .decoding import LONGEST_LINE, is_too_long
from .rows import Cell, Row

DELIMITERS = (";", "\t", ",", "|")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how an export stops Excel from dropping leading zeros
_MOST_LINES_IN_ROW = 500


def split_rows(lines: Iterator[str], delimiter: str) -> Iterator[Row]:
    returned: deque[str] = deque()
    taken: list[str] = []

    def feed() -> Iterator[str]:
        while len(taken) < _MOST_LINES_IN_ROW:
            line = returned.popleft() if returned else next(lines, None)
            if line is None:
                return
            taken.append(line)
            if is_too_long(line):
                raise csv.Error
            yield line

    number = 1
    while True:
        try:
            for cells in csv.reader(feed(), delimiter=delimiter, skipinitialspace=True, strict=True):
                yield Row(number, _trimmed(cells))
                number += len(taken)
                taken.clear()
            return
        except csv.Error:  # a stray quote must not swallow the lines after it
            yield _lone_row(number, taken[0], delimiter)
            number += 1
            returned.extendleft(reversed(taken[1:]))
            taken.clear()


def too_long(number: int, line: str) -> Row:
    return Row(number, [line[:60] + "…"], say("storage.row.too_long", most=LONGEST_LINE))


def _lone_row(number: int, line: str, delimiter: str) -> Row:
    if is_too_long(line):
        return too_long(number, line)
    cells = next(csv.reader([line.rstrip("\n") + "\n"], delimiter=delimiter, skipinitialspace=True))
    if cells and cells[-1].endswith("\n"):
        return Row(number, _trimmed(line.split(delimiter)), say("storage.row.open_quote"))
    return Row(number, _trimmed(cells))


def _trimmed(cells: list[str]) -> list[Cell]:
    return [
        kept[1] if cell.startswith("=") and (kept := _KEPT_AS_TEXT.fullmatch(cell)) else cell.strip() for cell in cells
    ]
