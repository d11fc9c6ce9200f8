"""Reads a company's ring list from CSV or XLSX."""

from functools import lru_cache
from typing import NamedTuple

from ..conversation.stock import Article
from ..library.phrases import Wording, say
from ..rendering.voice import printable
from . import cells, designations
from .cells import BadCell, shown
from .errors import Unreadable
from .headings import length_unit, listed, words_in
from .rows import Cell, Row, text_of
from .stock_columns import SIZES, StockColumns, require_clear_sizes, stock_columns
from .tables import find_table, opened

_LONGEST_ARTICLE = 200


class Note(NamedTuple):
    line: int
    text: Wording
    is_skipped: bool


class StockFile(NamedTuple):
    articles: list[Article]
    notes: list[Note]
    remarks: list[Wording]


def read_stock(name: str) -> StockFile:
    """Raises `FileError` for a file that cannot be read as a whole. A bad row becomes a note."""
    with opened(name) as source:
        table = find_table(source, lambda row: stock_columns(row).merit)
        if table is None:
            raise Unreadable(say("storage.cause.no_stock_header"))
        require_clear_sizes(table.header)
        rows = list(table.rows)
    columns = stock_columns(table.header)
    reader = _RowReader(columns, rows)
    articles = [article for row in rows if (article := reader.read(row))]
    return StockFile(articles, reader.notes, [*table.remarks, columns.described(table.header)])


@lru_cache(maxsize=4096)
def _is_blank(text: str) -> bool:
    return "".join(words_in(text)) in ("", *listed("blank"))


class _RowReader:
    def __init__(self, columns: StockColumns, rows: list[Row]) -> None:
        self.notes: list[Note] = []
        self._columns = columns
        self._first_lines: dict[str, int] = {}
        self._unknown_materials: set[str] = set()

        def texts(*roles: str) -> set[str]:
            places = [columns.roles[role].at for role in roles if role in columns.roles]
            return {cell for row in rows for at in places if isinstance(cell := row.cell(at), str) and cell}

        self._mark = cells.decimal_mark_of(texts(*SIZES) or set(map(self._designation, rows)), texts("cord"))
        self._has_plain_quantities = any(map(str.isdecimal, texts("quantity") - {"0"}))

    def read(self, row: Row) -> Article | None:
        if row.problem is not None:
            self.notes.append(Note(row.line, row.problem, True))
            return None
        try:
            article = self._article(row)
        except BadCell as error:
            self.notes.append(Note(row.line, error.wording, True))
            return None
        if (first := self._first_lines.setdefault(article.article, row.line)) != row.line:
            self.notes.append(Note(row.line, say("storage.row.repeated", value=article.article, line=first), False))
        return article

    def _article(self, row: Row) -> Article:
        designation = self._designation(row)
        name = text_of(row.cell(self._columns.at("article"))) if "article" in self._columns.roles else designation
        name = " ".join(printable(name).split())
        if not name:
            raise BadCell("missing", name=say("storage.role.article"))
        if len(name) > _LONGEST_ARTICLE:
            raise BadCell("long_article", most=_LONGEST_ARTICLE)
        if self._columns.designations and designations.is_other_part(designation):
            raise BadCell("other_part", value=shown(designation))
        ring_id, cord = self._size(row, designation or name)
        cells.require_in_order(ring_id, cord)
        return Article(name, ring_id, cord, *self._compound(row, designation), self._quantity(row))

    def _designation(self, row: Row) -> str:
        columns = self._columns
        if not columns.designations and not columns.roles.keys() & {*SIZES, "size_code"}:
            return text_of(row.cell(columns.at("article")))
        return " | ".join(filter(None, (text_of(row.cell(column.at)) for column in columns.designations)))

    def _optional(self, row: Row, role: str) -> Cell:
        cell = row.cell(self._columns.at(role))
        return "" if isinstance(cell, str) and _is_blank(cell) else cell

    def _size(self, row: Row, designation: str) -> tuple[float, float]:
        roles = self._columns.roles
        unit = length_unit(text_of(row.cell(self._columns.at("unit")))) if "unit" in roles else None
        names = [name for name in SIZES if name in roles]
        filled = [name for name in names if row.cell(roles[name].at) != ""]
        code = text_of(self._optional(row, "size_code"))
        if len(filled) < 2 and code:
            return designations.size_in(f"#{code.zfill(3)}" if code.isdecimal() else code, None, None)
        if not names or (len(filled) < 2 and self._columns.designations and self._designation(row)):
            if not self._columns.designations and designations.is_other_part(designation):
                raise BadCell("other_part", value=shown(designation))
            heading_unit = next((column.unit for column in self._columns.designations if column.unit), None)
            return designations.size_in(designation, heading_unit or unit, self._mark)
        sizes = {
            name: cells.read_length(row.cell(roles[name].at), name, roles[name].unit or unit, self._mark)
            for name in (filled if len(filled) > 1 else names)[:2]
        }
        if "ring_id" not in sizes:
            return cells.possible("ring_id", sizes["ring_od"] - 2 * sizes["cord"]), sizes["cord"]
        return sizes["ring_id"], sizes.get("cord") or cells.possible("cord", (sizes["ring_od"] - sizes["ring_id"]) / 2)

    def _compound(self, row: Row, designation: str) -> tuple[str | None, float | None]:
        """A material that is not known keeps its name, so that it is never taken for the one that was asked for."""
        written = printable(shown(self._optional(row, "material")))
        own, designated = designations.read_compound(written), designations.compound_in(designation)
        cell = self._optional(row, "hardness")
        hardness = cells.read_hardness(cell) if cell not in ("", "0", 0) else own.hardness or designated.hardness
        materials = own.materials or designated.materials
        if len(materials) == 1:
            return materials[0], hardness
        material = written or "/".join(materials)
        if material and material not in self._unknown_materials:
            self._unknown_materials.add(material)
            self.notes.append(Note(row.line, say("storage.row.unknown_material", value=material), False))
        return material or None, hardness

    def _quantity(self, row: Row) -> float | None:
        cell = self._optional(row, "quantity")
        try:
            return None if cell == "" else cells.read_quantity(cell, self._mark, self._has_plain_quantities)
        except BadCell as error:
            self.notes.append(Note(row.line, say("storage.row.no_quantity", problem=error.wording), False))
            return None
