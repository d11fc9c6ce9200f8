"""Which column of a stock file holds what."""

from typing import NamedTuple

from ..library.phrases import Series, Wording, joined, say
from .errors import Unreadable
from .headings import Column, columns_for
from .rows import Row, text_of

SIZES = ("ring_id", "cord", "ring_od")


class StockColumns(NamedTuple):
    roles: dict[str, Column]
    designations: list[Column]

    @property
    def merit(self) -> int:
        """Above 0 for a row that can be the header. An article's name may be all that tells its size."""
        has_size = bool(self.roles.keys() & {*SIZES, "size_code"} or self.designations)
        is_named = "article" in self.roles or bool(self.designations)
        return is_named * (10 * has_size + len(self.roles) + len(self.designations))

    def at(self, role: str) -> int | None:
        return self.roles[role].at if role in self.roles else None

    def described(self, header: Row) -> Wording:
        roles = {column.at: "designation" for column in self.designations}
        roles |= {column.at: role for role, column in self.roles.items()}
        pairs = (joined(text_of(header.cell(at)), "=", _role_name(roles[at])) for at in sorted(roles))
        return say("storage.columns", columns=Series(tuple(pairs), "; "))


def stock_columns(header: Row) -> StockColumns:
    roles: dict[str, Column] = {}
    for role in (*SIZES, "size_code", "material", "hardness", "quantity", "unit", "article"):
        if role == "size_code" and len(roles) < 2:
            roles.clear()  # one size alone tells nothing, and its "ID" is then the article's
        taken = {column.at for column in roles.values()}
        if column := next((each for each in columns_for(role, header) if each.at not in taken), None):
            roles[role] = column
    taken = {column.at for column in roles.values()}
    return StockColumns(roles, [column for column in columns_for("designation", header) if column.at not in taken])


def require_clear_sizes(header: Row) -> None:
    columns = stock_columns(header)
    certain = [role for role in SIZES if any(column.is_certain for column in columns_for(role, header))]
    if certain and not columns.designations and not columns.roles.keys() & {*SIZES, "size_code"}:
        missing = _role_name("ring_id" if "cord" in certain else "cord")
        raise Unreadable(say("storage.cause.no_column", line=header.line, name=missing))
    for role in SIZES:
        found = columns_for(role, header)
        if len(found) > 1 and found[0][1:] == found[1][1:]:
            headings = Series(tuple(text_of(header.cell(column.at)) for column in found[:2]), last="and")
            raise Unreadable(say("storage.cause.two_columns", headings=headings, name=_role_name(role)))


def _role_name(role: str) -> Wording:
    return say(f"names.quantity.{role}" if role in (*SIZES, "material", "hardness") else f"storage.role.{role}")
