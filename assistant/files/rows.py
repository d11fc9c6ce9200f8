"""A row of a user's table, from a CSV file or a workbook alike."""

import datetime
from typing import NamedTuple, TypeAlias

from ..library.phrases import Wording

MOST_ROWS = 1_000_000
MOST_COLUMNS = 1000

Cell: TypeAlias = str | float | datetime.date | datetime.time | datetime.timedelta


class Row(NamedTuple):
    line: int
    cells: list[Cell]
    problem: Wording | None = None  # why the cells cannot be trusted

    def cell(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")


def with_shown_zeros(number: int, number_format: str) -> Cell:
    """An article number that a workbook shows as 007 is 7 in the format 000."""
    is_padded = len(number_format) > 1 and not number_format.strip("0")
    return str(number).zfill(len(number_format)) if is_padded else number


def text_of(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell)
