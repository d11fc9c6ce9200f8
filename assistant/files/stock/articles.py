"""Reads one row of a stock list. It becomes an article only if it is an O-ring and agrees with itself."""

from collections.abc import Sequence
from typing import NamedTuple

from ...conversation.stock import Article
from ...library.phrases import Wording, say
from ...rendering.voice import printable
from ...understanding.designations.compounds import Compound, read_compound
from ..cells import BadCell, decimal_mark_of, is_blank, is_error, read_hardness, read_quantity, shown
from ..rows import Cell, Row, text_of
from .contents import says
from .rings import RingReader
from .roles import SIZES, StockColumns, role_name

_LONGEST_ARTICLE = 200
_SAME_HARDNESS = 5  # the usual tolerance, in Shore A


class Note(NamedTuple):
    line: int
    text: Wording
    is_skipped: bool


class ArticleReader:
    def __init__(self, columns: StockColumns, rows: Sequence[Row], has_only_o_rings: bool) -> None:
        self.notes: list[Note] = []
        self._columns = columns
        self._first_lines: dict[str, int] = {}
        self._unknown_materials: set[str] = set()

        def texts(*places: int | None) -> set[str]:
            return {cell for at in places for row in rows if isinstance(cell := row.cell(at), str) and cell}

        described = (column.at for column in columns.designations)
        sizes = texts(*(columns.at(role) for role in SIZES if role in columns.roles)) or texts(*described)
        sizes = sizes or texts(columns.at("article"))
        self._mark = decimal_mark_of(sizes, texts(columns.at("cord")))
        self._has_plain_quantities = any(map(str.isdecimal, texts(columns.at("quantity")) - {"0"}))
        self.rings = RingReader(columns, rows, self._mark, has_only_o_rings)

    def read(self, row: Row) -> Article | None:
        kept = len(self.notes)
        try:
            article = self._article(row) if row.problem is None else None
        except BadCell as error:
            article, row = None, row._replace(problem=error.about(self.rings.text_of(row)))
        if article is None:
            self.notes[kept:] = [Note(row.line, row.problem or "", True)]
        elif (first := self._first_lines.setdefault(article.article, row.line)) != row.line and self._is_named():
            self._note(row, "repeated", value=article.article, line=first)
        return article

    def _note(self, row: Row, key: str, /, **args: Wording) -> None:
        self.notes.append(Note(row.line, say(f"storage.row.{key}", **args), False))

    def _is_named(self) -> bool:
        return "article" in self._columns.roles or bool(self._columns.designations)

    def _article(self, row: Row) -> Article:
        designation = self.rings.designation_of(row)
        ring_id, cord = self.rings.size_of(row)
        name = self._name(row, f"{ring_id:g}x{cord:g}")
        material, hardness = self._compound(row, designation.compound)
        return Article(name, ring_id, cord, material, hardness, self._quantity(row))

    def _name(self, row: Row, size: str) -> str:
        if "article" in self._columns.roles:
            name = text_of(row.cell(self._columns.at("article")))
        else:
            name = self.rings.text_of(row) or text_of(row.cell(self._columns.at("size_code"))) or size
        name = " ".join(printable(name.replace("\n", " ")).split())
        if not name:
            raise BadCell("missing", name=role_name("article"))
        if is_error(name):
            raise BadCell("error_cell", name=role_name("article"), value=name)
        if len(name) > _LONGEST_ARTICLE:
            raise BadCell("long_article", most=_LONGEST_ARTICLE)
        return name

    def _optional(self, row: Row, role: str) -> Cell:
        cell = row.cell(self._columns.at(role))
        if isinstance(cell, str) and is_error(cell):
            self._note(row, "left_open", problem=BadCell("error_cell", name=role_name(role), value=cell).wording)
            return ""
        return "" if isinstance(cell, str) and is_blank(cell) else cell

    def _compound(self, row: Row, designated: Compound) -> tuple[str | None, float | None]:
        """A material that is not known keeps its name, so that it is never taken for the one that was asked for."""
        written = printable(shown(self._optional(row, "material")))
        own, cell = read_compound(written), self._optional(row, "hardness")
        hardness = own.hardness if cell in ("", "0", 0) else read_hardness(cell)
        if own.materials and designated.materials and set(own.materials).isdisjoint(designated.materials):
            raise BadCell("disagrees", name=role_name("material"), cell=written)
        if hardness and designated.hardness and abs(hardness - designated.hardness) > _SAME_HARDNESS:
            raise BadCell("disagrees", name=role_name("hardness"), cell=hardness)
        hardness = hardness or designated.hardness
        materials = own.materials or designated.materials
        if len(materials) == 1:
            return materials[0], hardness
        material = written or "/".join(materials) or designated.unknown_code
        if material and material not in self._unknown_materials:
            self._unknown_materials.add(material)
            self._note(row, "unknown_material", value=material)
        return material, hardness

    def _quantity(self, row: Row) -> float | None:
        cell = self._optional(row, "quantity")
        if self._columns.has_flag_for_quantity:
            return 0 if says(text_of(cell), "no") or text_of(cell) == "0" else None
        try:
            return None if cell == "" else read_quantity(cell, self._mark, self._has_plain_quantities)
        except BadCell as error:
            self._note(row, "left_open", problem=error.wording)
            return None
