"""Writes a batch's answers as a CSV or XLSX table, row by row. No text becomes a formula."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, BinaryIO, TypeAlias
from zipfile import ZIP_DEFLATED, ZipFile

from .enquiries.reading import Batch
from .result_columns import added_headings
from .rows import Cell, Row, text_of
from .saving import check_format, new_file

_LONGEST_CELL = 32_767  # Excel's limit
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_NEGATIVE = re.compile(r"-\d+(?:[.,]\d+)?")

_WriteRow: TypeAlias = Callable[[list[Cell]], object]


@contextmanager
def result_table(
    path: str, overwrite: bool, batch: Batch, decimal_mark: str
) -> Iterator[Callable[[Row, list[Cell]], object]]:
    """A CSV keeps the delimiter of the CSV that was read. Otherwise it takes the one that suits `decimal_mark`."""
    is_csv = check_format(path, (".csv", ".xlsx")) == ".csv"
    header = batch.table.header
    delimiter = batch.table.delimiter or (";" if decimal_mark == "," else ",")
    mark = {";": ",", ",": "."}.get(delimiter, decimal_mark)
    question = next((column.at for column in batch.layout.having("question")), None)
    with (
        new_file(path, overwrite) as file,
        _csv_rows(file, delimiter, mark, question) if is_csv else _sheet_rows(file) as write,
    ):
        write([*header.cells, *added_headings(header, not batch.layout.has_only_questions)])
        yield lambda row, results: write([*map(row.cell, range(len(header.cells))), *results])


def _writable(text: str) -> str:
    return _UNWRITABLE.sub(" ", text[: _LONGEST_CELL - 1])


@contextmanager
def _csv_rows(file: BinaryIO, delimiter: str, decimal_mark: str, question_column: int | None) -> Iterator[_WriteRow]:
    def field(column: int, cell: Cell) -> str:
        if isinstance(cell, int | float):
            return text_of(cell).replace(".", decimal_mark)
        text = _writable(text_of(cell))
        is_figure = column != question_column and _NEGATIVE.fullmatch(text)
        return f"'{text}" if _FORMULA.match(text) and not is_figure else text

    # Without the byte-order mark, Excel reads UTF-8 as a Windows code page.
    text_file = io.TextIOWrapper(file, "utf-8-sig", newline="", write_through=True)
    writer = csv.writer(text_file, delimiter=delimiter)
    try:
        yield lambda cells: writer.writerow([field(column, cell) for column, cell in enumerate(cells)])
    finally:
        text_file.detach()


@contextmanager
def _sheet_rows(file: BinaryIO) -> Iterator[_WriteRow]:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("oring")
    sheet.freeze_panes = "A2"

    def content(cell: Cell) -> Any:
        if not isinstance(cell, str) or not cell:
            return None if cell == "" else cell
        text = WriteOnlyCell(sheet, _writable(cell))
        text.data_type = "s"
        if _FORMULA.match(cell):
            text.quotePrefix = True  # so that it stays text when someone edits the cell
        return text

    try:
        yield lambda cells: sheet.append([content(cell) for cell in cells])
        # Not book.save, which leaves its archive open when the disk is full.
        with ZipFile(file, "w", ZIP_DEFLATED) as archive:
            ExcelWriter(book, archive).write_data()
    except BaseException:
        # Left open, the half-written sheet complains when Python exits. Each try closes one more of its streams.
        for _ in range(2):
            with suppress(Exception):
                sheet.close()
        raise
