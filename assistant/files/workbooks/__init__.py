"""Reads the visible sheets of an XLSX, XLS or ODS workbook row by row.

Each format has a reader that keeps an error cell such as #N/A, and the zeros of a number that is shown as 007.
python-calamine, which reads them all, makes the one an empty cell and the other 7.
"""

import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import BinaryIO, Protocol

from ...library.phrases import say
from ..decoding import mended
from ..errors import Unreadable
from ..rows import MOST_ROWS, Cell, Row
from .ods import OdsSheets
from .xls import XlsSheets
from .xlsx import XlsxSheets

ZIP, OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
MOST_UNPACKED_MB = 300
_LAST_ROW = 1 << 20


class _Sheets(Protocol):
    stated_rows: dict[str, int | None]  # by the sheet's name

    def rows(self, name: str) -> Iterable[list[Cell]]: ...


class Workbook:
    def __init__(self, file: BinaryIO, start: bytes) -> None:
        with _as_unreadable():
            self._sheets = XlsSheets(file) if start == OLD_OFFICE else _zipped(file)
        self.stated_rows = self._sheets.stated_rows

    def rows(self, name: str) -> Iterator[Row]:
        with _as_unreadable():
            for number, cells in enumerate(self._sheets.rows(name), 1):
                if number > _LAST_ROW:
                    raise Unreadable(say("storage.cause.too_many_rows", most=MOST_ROWS))
                yield Row(number, [mended(cell).strip() if isinstance(cell, str) else cell for cell in cells])


def _zipped(file: BinaryIO) -> _Sheets:
    archive = zipfile.ZipFile(file)
    # A zip member is never unpacked past the size that it declares.
    if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_MB * 1_000_000:
        raise Unreadable(say("storage.cause.unpacks_too_large", most=MOST_UNPACKED_MB))
    names = archive.namelist()
    if "mimetype" in names and b"opendocument.spreadsheet" in archive.read("mimetype"):
        return OdsSheets(archive)
    if "xl/workbook.bin" in names or not any(name.startswith("xl/") for name in names):
        raise Unreadable(say("storage.cause.other_format"))
    return XlsxSheets(file)


@contextmanager
def _as_unreadable() -> Iterator[None]:
    try:
        yield
    except Unreadable:
        raise
    except Exception as error:  # a broken workbook surfaces as any error of zipfile, zlib, XML or its reader
        raise Unreadable(say("storage.cause.broken_workbook")) from error
