"""Writes a batch's answers as a CSV or XLSX table, row by row. No text becomes a formula."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, BinaryIO, TypeAlias
from zipfile import ZIP_DEFLATED, ZipFile

from ..conversation.answer import Answer
from ..rendering.page import as_text
from .question_file import Questions
from .rows import Cell, Row, text_of
from .saving import check_format, new_file

_VALUES = (
    *("ring_id", "cord", "shaft", "bore", "groove_diameter", "groove_inner", "groove_outer", "depth", "width"),
    *("squeeze", "fill", "stretch", "gap_allowed"),
)
_ADDED = ("status", "verdict", "material", "hardness", *_VALUES, "text")
_DECIMALS = 4
_LONGEST_CELL = 32_767  # Excel's limit
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_NEGATIVE = re.compile(r"-\d+(?:[.,]\d+)?")

_WriteRow: TypeAlias = Callable[[list[Cell]], object]


@contextmanager
def result_table(
    path: str, overwrite: bool, questions: Questions, decimal_mark: str
) -> Iterator[Callable[[Row, list[Cell]], object]]:
    """A CSV keeps the delimiter of the CSV that was read. Otherwise it takes the one that suits `decimal_mark`."""
    is_csv = check_format(path, (".csv", ".xlsx")) == ".csv"
    header = questions.table.header
    delimiter = questions.table.delimiter or (";" if decimal_mark == "," else ",")
    mark = {";": ",", ",": "."}.get(delimiter, decimal_mark)
    taken = {text_of(cell).lower() for cell in header.cells}
    with (
        new_file(path, overwrite) as file,
        _csv_rows(file, delimiter, mark, questions.column) if is_csv else _sheet_rows(file) as write,
    ):
        write([*header.cells, *(_free(name, taken) for name in _ADDED)])
        yield lambda row, results: write([*map(row.cell, range(len(header.cells))), *results])


def _free(name: str, taken: set[str]) -> str:
    return _free(f"oring_{name}", taken) if name in taken else name


def result_cells(answer: Answer) -> list[Cell]:
    compound = answer.assumed | answer.given
    return [
        answer.status,
        answer.verdict or "",
        compound.get("material", ""),
        compound.get("hardness", ""),
        *(round(answer.values[name].nominal, _DECIMALS) if name in answer.values else "" for name in _VALUES),
        as_text(answer),
    ]


def _writable(text: str) -> str:
    return _UNWRITABLE.sub(" ", text[: _LONGEST_CELL - 1])


@contextmanager
def _csv_rows(file: BinaryIO, delimiter: str, decimal_mark: str, question_column: int) -> Iterator[_WriteRow]:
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
