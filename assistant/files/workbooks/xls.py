"""Excel's workbooks up to 2003, which many ERP systems still write."""

import io
from collections.abc import Iterator
from typing import Any, BinaryIO

from ...library.phrases import say
from ..errors import Unreadable
from ..rows import Cell, with_shown_zeros


class XlsSheets:
    def __init__(self, file: BinaryIO) -> None:
        import xlrd

        file.seek(0)
        try:
            self._book = xlrd.open_workbook(file_contents=file.read(), formatting_info=True, logfile=io.StringIO())
        except xlrd.XLRDError:  # Word's and Outlook's files begin alike, and so does any workbook with a password
            raise Unreadable(say("storage.cause.locked_workbook")) from None
        visible = (sheet for sheet in self._book.sheets() if not sheet.visibility)
        self.stated_rows: dict[str, int | None] = {sheet.name: sheet.nrows for sheet in visible}

    def rows(self, name: str) -> Iterator[list[Cell]]:
        return ([self._content(cell) for cell in cells] for cells in self._book.sheet_by_name(name).get_rows())

    def _content(self, cell: Any) -> Cell:
        import xlrd

        value: Cell = cell.value
        if cell.ctype == xlrd.XL_CELL_ERROR:
            value = xlrd.error_text_from_code.get(cell.value, "#N/A")
        elif cell.ctype == xlrd.XL_CELL_DATE:
            value = xlrd.xldate_as_datetime(cell.value, self._book.datemode)
        elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
            value = str(bool(cell.value))
        elif cell.ctype == xlrd.XL_CELL_NUMBER and cell.value.is_integer():
            shown_as = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
            value = with_shown_zeros(int(cell.value), shown_as.format_str if shown_as else "")
        return value
