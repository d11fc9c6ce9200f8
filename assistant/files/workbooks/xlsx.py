"""Excel's workbooks since 2007."""

import re
import warnings
from collections.abc import Iterator
from typing import Any, BinaryIO

from ..rows import MOST_COLUMNS, Cell, with_shown_zeros

_ESCAPED_SPACE = re.compile("_x000[9AD]_")


class XlsxSheets:
    def __init__(self, file: BinaryIO) -> None:
        import openpyxl  # it parses with defusedxml where that is installed

        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions, which are not read
        self._sheets: dict[str, Any] = {each.title: each for each in book.worksheets if each.sheet_state == "visible"}
        self.stated_rows: dict[str, int | None] = {name: sheet.max_row for name, sheet in self._sheets.items()}

    def rows(self, name: str) -> Iterator[list[Cell]]:
        sheet = self._sheets[name]
        sheet.reset_dimensions()  # some exports state a wrong size, which would drop rows
        return ([_content(cell) for cell in cells[:MOST_COLUMNS]] for cells in sheet.iter_rows())


def _content(cell: Any) -> Cell:
    value: Cell | None = cell.value
    if value is None:
        return ""
    if isinstance(value, str | bool):
        return _ESCAPED_SPACE.sub(" ", str(value))
    return with_shown_zeros(value, cell.number_format or "") if isinstance(value, int) else value
