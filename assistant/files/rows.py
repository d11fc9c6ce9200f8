"""A row of a user's table, from a CSV file or a workbook alike."""

import datetime
from typing import NamedTuple, TypeAlias

from ..library.phrases import Wording

MOST_ROWS = 1_000_000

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


def text_of(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell)
