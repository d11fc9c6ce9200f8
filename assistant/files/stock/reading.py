"""Reads a stock list as a whole: finds its table and its columns, and then its articles."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from ...conversation.stock import Article
from ...library.phrases import Wording, say
from ..decoding import TextFile
from ..errors import Unreadable
from ..headings import columns_for
from ..rows import Row
from ..tables import Table, find_table, opened, without_header
from ..workbooks import Workbook
from .articles import ArticleReader, Note
from .columns import stock_columns
from .contents import is_number, names_a_size
from .roles import ROLES, SIZES, StockColumns, place_by_heading, places, role_name, with_letters

_SIZE_MERIT = 10  # more than all the other headings together


class StockFile(NamedTuple):
    articles: list[Article]
    notes: list[Note]
    remarks: list[Wording]


def read_stock(name: str, named: Mapping[str, str] | None = None, has_only_o_rings: bool = False) -> StockFile:
    """`named` maps roles to columns. Raises `FileError` for a file that cannot be read; a bad row becomes a note."""
    with opened(name) as source:
        table = find_table(source, partial(_merit, named or {})) or with_unknown_header(source)
        if table is None:
            raise Unreadable(say("storage.cause.no_stock_header"))
        rows = list(table.rows)
        columns = stock_columns(table.header, rows, places(named or {}, table.header))
        _require_sizes(columns, table.header, rows)
    reader = ArticleReader(columns, rows, has_only_o_rings)
    articles = [article for row in rows if (article := reader.read(row))]
    remarks = [*table.remarks, *columns.described(table.header)]
    if reader.rings.order.endswith("cord_first") and len(columns.roles.keys() & SIZES) < 2:
        remarks.append(say("storage.cord_first"))
    return StockFile(articles, reader.notes, remarks)


def _merit(named: Mapping[str, str], row: Row) -> int:
    """Above 0 for a row that can be the header. An article's name may be all that tells its size."""
    if _holds_data(row):
        return 0
    roles = {role for role in ROLES if columns_for(role, row)}
    roles |= {role for role, name in named.items() if len(name) > 1 and place_by_heading(name, row) is not None}
    has_size = "designation" in roles or "size_code" in roles or len(roles & set(SIZES)) > 1
    if has_size and row.filled > 1:
        return _SIZE_MERIT + len(roles)
    return min(len(roles), row.filled) if "article" in roles or (has_size and len(row.cells) == 1) else 0


def _holds_data(row: Row) -> bool:
    """A heading such as a year may be a number, but not half of them."""
    return 2 * sum(map(is_number, row.cells)) >= row.filled or any(map(names_a_size, row.cells))


def with_unknown_header(source: TextFile | Workbook) -> Table | None:
    """The header, if there is one, stands right above the first row with a size or a number."""
    table = without_header(source)
    rows = list(table.rows)
    is_data = (any(is_number(cell) or names_a_size(cell) for cell in row.cells) for row in rows)
    if (first := next((at for at, found in enumerate(is_data) if found), None)) is None:
        return None
    has_header = first > 0 and rows[first - 1].filled >= min(rows[first].filled, 2)
    header = rows[first - 1] if has_header else Row(0, [""] * max(len(row.cells) for row in rows))
    return table._replace(
        header=header, rows=iter(rows[first:]), above=tuple(row for row in rows[:first] if row is not header)
    )


def _require_sizes(columns: StockColumns, header: Row, rows: list[Row]) -> None:
    sizes = columns.roles.keys() & SIZES
    if len(sizes) > 1 or "size_code" in columns.roles or columns.designations or not rows:
        return
    if any(names_a_size(row.cell(columns.at("article"))) for row in rows):
        return
    shown = with_letters(header if header.filled else rows[0])
    if sizes:
        missing = "ring_id" if "cord" in sizes else "cord"
        raise Unreadable(say("storage.cause.no_column", name=role_name(missing), role=missing, columns=shown))
    raise Unreadable(say("storage.cause.no_sizes", columns=shown))
