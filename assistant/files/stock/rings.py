"""Whether a row of a stock list is an O-ring, and of which size."""

from collections.abc import Sequence

from ...understanding.designations.designation import Designation, Pair, read_designation
from ...understanding.designations.vocabulary import length_unit
from ..cells import BadCell, is_blank, is_error, read_length
from ..rows import Row, text_of
from .roles import SIZES, StockColumns, role_name
from .sizes import designated_size, differing, order_of, ring_of, the_one


class RingReader:
    def __init__(self, columns: StockColumns, rows: Sequence[Row], mark: str | None, has_only_o_rings: bool) -> None:
        self._columns, self._mark = columns, mark
        self._sizes = {name: columns.roles[name] for name in SIZES if name in columns.roles}
        # A list with a column for the cord is about O-rings, whatever it calls them.
        has_cord = len(self._sizes) > 1 and "cord" in self._sizes and self._sizes["cord"].is_certain
        self._is_about_o_rings = has_only_o_rings or has_cord
        self._heading_unit = next((column.unit for column in columns.designations if column.unit), None)
        self._designations = {row.line: self._read(row) for row in rows}
        rings = (self._designations[row.line] for row in rows if self._objection(row) is None)
        self.order = order_of(rings, self._heading_unit)

    def text_of(self, row: Row) -> str:
        places = [column.at for column in self._columns.designations]
        return "\n".join(filter(None, (text_of(row.cell(at)) for at in places))) or self._cell(row, "article")

    def designation_of(self, row: Row) -> Designation:
        if objection := self._objection(row):
            raise BadCell(objection)
        return self._designations[row.line]

    def _cell(self, row: Row, role: str) -> str:
        return text_of(row.cell(self._columns.at(role)))

    def _read(self, row: Row) -> Designation:
        """Where nothing else gives a size, the article's name may. But an article 214 or P-3 is no size code."""
        text, article = self.text_of(row), self._cell(row, "article")
        designation = read_designation(text)
        has_size_columns = bool(self._sizes) or "size_code" in self._columns.roles
        if text != article:
            if has_size_columns or designation.sizes or designation.coded or designation.likely:
                return designation
            return read_designation(f"{text}\n{article}")._replace(likely=())
        if has_size_columns:  # the name is a name, and says no more than what it is
            return Designation("other" if designation.part == "other" else "plain", designation.compound)
        return designation if designation.part == "o_ring" or text.startswith("-") else designation._replace(likely=())

    def _objection(self, row: Row) -> str | None:
        part = self._designations[row.line].part
        kind = read_designation(self._cell(row, "kind")).part if "kind" in self._columns.roles else None
        if part in ("plain", "unknown") and kind in ("o_ring", "other"):
            part = kind
        if part == "other":
            return "other_part"
        if part != "unknown" or self._is_about_o_rings or read_designation(self._cell(row, "article")).part == "o_ring":
            return None
        return "not_known_as_o_ring"

    def size_of(self, row: Row) -> Pair:
        designation, unit = self._designations[row.line], length_unit(self._cell(row, "unit"))
        sizes = {
            name: read_length(row.cell(column.at), name, column.unit or unit, self._mark)
            for name, column in self._sizes.items()
            if not is_blank(cell := text_of(row.cell(column.at))) or is_error(cell)
        }
        if len(sizes) > 1:
            ring = ring_of(sizes)
            self._hold_against(ring, row)
            return ring
        unit = self._heading_unit or unit
        designated = self._coded(row) or designated_size(designation, unit, self._mark, self.order)
        if designated := designated or the_one(list(designation.likely)):
            if name := differing(designated, sizes):
                raise BadCell("disagrees", name=role_name(name), cell=sizes[name])
            if "size_code" in self._columns.roles:
                self._hold_against(designated, row)
            return designated
        if len(self._sizes) > 1:
            raise BadCell("missing", name=role_name(next(name for name in self._sizes if name not in sizes)))
        raise BadCell("fraction" if designation.has_fraction else "no_size")

    def _coded(self, row: Row) -> Pair | None:
        if not (code := self._cell(row, "size_code")):
            return None
        designation = read_designation(code.zfill(3) if code.isdecimal() else code)
        return the_one([*designation.coded, *designation.likely])

    def _hold_against(self, ring: Pair, row: Row) -> None:
        """The columns have settled the size, so a designation counts only as far as it is clear, in either order."""
        try:
            designated = designated_size(self._designations[row.line], self._heading_unit, self._mark, None)
        except BadCell:
            designated = None
        size = f"{ring[0]:g} × {ring[1]:g}"
        if designated and _differs(ring, designated, designated[::-1]):
            raise BadCell("disagrees", name=role_name("size"), cell=size)
        if (coded := self._coded(row)) and _differs(ring, coded):
            raise BadCell("disagrees", name=role_name("size"), cell=size, value=self._cell(row, "size_code"))


def _differs(ring: Pair, *readings: Pair) -> bool:
    return all(differing(ring, {"ring_id": ring_id, "cord": cord}) for ring_id, cord in readings)
