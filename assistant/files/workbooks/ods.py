"""LibreOffice's workbooks, read as a stream of XML."""

import re
from collections.abc import Iterator
from itertools import repeat
from typing import Any
from zipfile import ZipFile

from ...library.phrases import say
from ..errors import Unreadable
from ..rows import MOST_COLUMNS, Cell

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)


class OdsSheets:
    def __init__(self, archive: ZipFile) -> None:
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise Unreadable(say("storage.cause.locked_workbook"))
        self._archive = archive
        self.stated_rows: dict[str, int | None] = {}
        hidden = set()
        for element in self._elements():
            if element.tag == f"{_STYLE}style" and any(each.get(f"{_TABLE}display") == "false" for each in element):
                hidden.add(element.get(f"{_STYLE}name"))
            elif element.tag == f"{_TABLE}table" and element.get(f"{_TABLE}style-name") not in hidden:
                self.stated_rows[element.get(f"{_TABLE}name")] = None

    def rows(self, name: str) -> Iterator[list[Cell]]:
        sheet, empty_rows = None, 0
        for element in self._elements():
            if element.tag == f"{_TABLE}table":
                if sheet == name:
                    return
                sheet = element.get(f"{_TABLE}name")
            elif element.tag == f"{_TABLE}table-row" and sheet == name:
                times = int(element.get(f"{_TABLE}number-rows-repeated", 1))
                if cells := _cells(element):
                    yield from repeat([], empty_rows)
                    yield from repeat(cells, times)
                    empty_rows = 0
                else:  # held back, as a sheet ends in a million of them
                    empty_rows += times

    def _elements(self) -> Iterator[Any]:
        """A sheet as it begins, and every other element when it is complete."""
        from defusedxml.ElementTree import iterparse

        with self._archive.open("content.xml") as content:
            for event, element in iterparse(content, ("start", "end")):
                if event == ("start" if element.tag == f"{_TABLE}table" else "end"):
                    yield element
                    if element.tag == f"{_TABLE}table-row":
                        element.clear()


def _cells(row: Any) -> list[Cell]:
    cells: list[Cell] = []
    empty = 0
    for cell in row:
        times = min(int(cell.get(f"{_TABLE}number-columns-repeated", 1)), MOST_COLUMNS)
        if (content := _content(cell)) == "":
            empty += times
        elif len(cells) + empty < MOST_COLUMNS:
            cells += [*repeat("", empty), *repeat(content, times)]
            empty = 0
    return cells


def _content(cell: Any) -> Cell:
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    shown = "\n".join(map(_text, cell.findall(f"{_TEXT}p")))
    if kind == "date":  # as shown, "3.5." would pass for a number
        return str(cell.get(f"{_OFFICE}date-value"))
    if kind == "boolean":
        return str(cell.get(f"{_OFFICE}boolean-value"))
    return float(value) if value and not re.fullmatch(r"0\d+|#\D.*", shown) else shown


def _text(element: Any) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return "".join([element.text or "", *(_text(child) + (child.tail or "") for child in element)])
