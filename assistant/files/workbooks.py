"""Reads the sheets of an XLSX workbook row by row."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO

from ..library.phrases import say
from .decoding import mended
from .errors import Unreadable
from .rows import MOST_ROWS, Cell, Row

MOST_UNPACKED_MB = 300
_LAST_ROW = 1 << 20
_MOST_COLUMNS = 1000
_PADDED = re.compile("0{2,30}")
_ESCAPED_SPACE = re.compile("_x000[9AD]_")


class Workbook:
    def __init__(self, file: BinaryIO) -> None:
        import openpyxl  # it parses with defusedxml where that is installed, which is why we depend on it

        with _as_unreadable():
            # A zip member is never unpacked past the size that it declares.
            members = zipfile.ZipFile(file).infolist()
            if sum(member.file_size for member in members) > MOST_UNPACKED_MB * 1_000_000:
                raise Unreadable(say("storage.cause.unpacks_too_large", most=MOST_UNPACKED_MB))
            if not any(member.filename.startswith("xl/") for member in members):
                raise Unreadable(say("storage.cause.other_format"))
            with warnings.catch_warnings(action="ignore"):
                book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
            self._sheets: dict[str, Any] = {
                sheet.title: sheet for sheet in book.worksheets if sheet.sheet_state == "visible"
            }
            self.stated_rows = {name: sheet.max_row for name, sheet in self._sheets.items()}
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions, which are not read

    def rows(self, name: str) -> Iterator[Row]:
        sheet = self._sheets[name]
        sheet.reset_dimensions()  # some exports state a wrong size, which would drop rows
        with _as_unreadable():
            for number, cells in enumerate(sheet.iter_rows(), 1):
                if number > _LAST_ROW:
                    raise Unreadable(say("storage.cause.too_many_rows", most=MOST_ROWS))
                yield Row(number, [_content(cell) for cell in cells[:_MOST_COLUMNS]])


def _content(cell: Any) -> Cell:
    value: Cell | None = cell.value
    if value is None:
        return ""
    if isinstance(value, str | bool):
        return mended(_ESCAPED_SPACE.sub(" ", str(value))).strip()
    if isinstance(value, int) and _PADDED.fullmatch(shown_as := cell.number_format or ""):
        return str(value).zfill(len(shown_as))
    return value


@contextmanager
def _as_unreadable() -> Iterator[None]:
    try:
        yield
    except Unreadable:
        raise
    except Exception as error:  # a broken workbook surfaces as any error of zipfile, zlib, XML or openpyxl
        raise Unreadable(say("storage.cause.broken_workbook")) from error
