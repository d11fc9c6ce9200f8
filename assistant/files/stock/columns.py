"""Which column of a stock list holds what: as the user says, or else by its heading and its contents."""

from collections.abc import Mapping, Sequence
from functools import cache, partial

from ...library.phrases import Series, say
from ...understanding.designations.designation import read_designation
from ..cells import BadCell, read_length
from ..errors import Unreadable
from ..headings import Column, column_at, columns_for
from ..rows import Row, text_of
from .contents import Contents
from .roles import SIZES, StockColumns, role_name
from .sizes import designated_size, differing

_SAMPLE = 300  # rows, from all over the list


def stock_columns(header: Row, rows: Sequence[Row], named: Mapping[str, int | None]) -> StockColumns:
    """`named` gives the place of a role, or None where the user says that no column has it."""
    rows = [row for row in rows if row.problem is None]
    return _Chooser(header, rows, named).choose()


class _Chooser:
    def __init__(self, header: Row, rows: Sequence[Row], named: Mapping[str, int | None]) -> None:
        self._header, self._named, self._sample = header, named, rows[:: len(rows) // _SAMPLE + 1]
        self._contents = cache(partial(Contents, self._sample))
        self._first_rows = partial(Contents, rows[:_SAMPLE])
        self._roles = {role: column_at(at, header) for role, at in named.items() if at is not None}
        self._designations = [self._roles.pop("designation")] if "designation" in self._roles else []

    def choose(self) -> StockColumns:
        self._designations += self._headed("designation")
        for role in ("cord", "ring_od", "ring_id"):
            self._take_size(role)
        if self._lone_size() == "ring_id" and not self._roles["ring_id"].is_certain:
            del self._roles["ring_id"]  # without a cord beside it, "ID" is the article's
        for role in ("size_code", "hardness", "unit"):
            self._take(role, self._headed(role))
        self._take("quantity", sorted(filter(self._is_quantity, self._headed("quantity")), key=self._is_flag))
        articles = filter(self._is_article, self._headed("article"))
        self._take("article", sorted(articles, key=lambda each: (not each.is_certain, self._is_row_number(each))))
        self._take("material", list(filter(self._is_material, self._headed("material"))))
        self._take_unheaded()
        quantity = self._roles.get("quantity")
        return StockColumns(self._roles, self._designations, bool(quantity and self._is_flag(quantity)))

    def _take_unheaded(self) -> None:
        """Sizes in a column that nobody named may be the packing's, so they count only where there are no others."""
        known = [*self._designations, *filter(None, [self._roles.get("article")])]
        has_sizes = len(self._roles.keys() & SIZES) > 1 or "size_code" in self._roles
        if not (
            has_sizes or "designation" in self._named or any(self._contents(c.at).are_designations() for c in known)
        ):
            self._designations += [each for each in self._free() if self._contents(each.at).are_designations()][:1]
        self._take("material", [each for each in self._free() if self._contents(each.at).are_materials()])
        kinds = [each for each in self._free() if self._contents(each.at).are_part_names()]
        self._take("kind", self._headed("kind") + kinds)

    def _take(self, role: str, columns: Sequence[Column]) -> None:
        if columns and role not in self._named:
            self._roles.setdefault(role, columns[0])

    def _take_size(self, role: str) -> None:
        found = [each for each in self._headed(role) if each.is_certain or self._is_size(role, each)]
        if len(found) > 1 and (found[0].unit, found[0].is_certain) == (found[1].unit, found[1].is_certain):
            headings = Series(tuple(text_of(self._header.cell(column.at)) for column in found[:2]), last="and")
            raise Unreadable(say("storage.cause.two_columns", headings=headings, name=role_name(role), role=role))
        self._take(role, found)

    def _free(self) -> list[Column]:
        taken = {column.at for column in (*self._roles.values(), *self._designations)}
        return [column_at(at, self._header) for at in range(len(self._header.cells)) if at not in taken]

    def _headed(self, role: str) -> list[Column]:
        free = {column.at for column in self._free()}
        return [] if role in self._named else [each for each in columns_for(role, self._header) if each.at in free]

    def _lone_size(self) -> str | None:
        sizes = self._roles.keys() & SIZES
        return sizes.pop() if len(sizes) == 1 else None

    def _is_size(self, role: str, column: Column) -> bool:
        if not self._contents(column.at).are_numbers():
            return False
        agreements = [each for row in self._sample if (each := self._agrees(role, column, row)) is not None]
        if agreements:
            return 2 * agreements.count(True) >= len(agreements)
        return role != "ring_id" or not self._is_row_number(column)

    def _agrees(self, role: str, column: Column, row: Row) -> bool | None:
        """Whether the cell is what the row's designation says. None where that says nothing."""
        text = "\n".join(text_of(row.cell(each.at)) for each in self._designations)
        try:
            designated = designated_size(read_designation(text), None, None, None)
            value = read_length(row.cell(column.at), "ring_id", column.unit, None)
        except BadCell:
            return None
        return designated and not differing(designated, {role: value})

    def _is_row_number(self, column: Column) -> bool:
        """It counts from 1, or it opens the row with whole numbers and no other size stands next to it."""
        beside = [each for role, each in self._roles.items() if role in SIZES and abs(each.at - column.at) == 1]
        opens_row = column.at == 0 and not beside and self._contents(column.at).are_whole_numbers()
        return column.unit is None and (opens_row or self._first_rows(column.at).count_the_rows())

    def _is_flag(self, column: Column) -> bool:
        return text_of(self._header.cell(column.at)).endswith("?") or self._contents(column.at).are_yes_or_no()

    def _is_quantity(self, column: Column) -> bool:
        return column.is_certain or self._contents(column.at).are_numbers()

    def _is_article(self, column: Column) -> bool:
        """SAP heads the article numbers "Material"."""
        contents = self._contents(column.at)
        if column.is_certain:
            return True
        if column.at in {each.at for each in columns_for("material", self._header)}:
            return contents.could_be_articles() and (contents.are_article_numbers() or self._has_other_material(column))
        return column.unit is None and contents.could_be_articles()

    def _has_other_material(self, column: Column) -> bool:
        return any(each.is_certain and each.at != column.at for each in columns_for("material", self._header))

    def _is_material(self, column: Column) -> bool:
        contents = self._contents(column.at)
        return column.is_certain or contents.are_materials() or not contents.are_article_numbers()
