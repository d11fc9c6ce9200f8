"""The roles that a stock list's columns can have, and how a user names them."""

from collections.abc import Mapping
from typing import NamedTuple

from ...library.phrases import Series, Wording, joined, say
from ...understanding.designations.vocabulary import key_of, words_in
from ..errors import Unreadable
from ..headings import Column, columns_for
from ..rows import Row, text_of

SIZES = ("ring_id", "cord", "ring_od")
ROLES = ("article", "designation", *SIZES, "size_code", "material", "hardness", "quantity", "unit", "kind")
_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


class StockColumns(NamedTuple):
    roles: dict[str, Column]
    designations: list[Column]
    has_flag_for_quantity: bool  # "In stock?" says whether, and not how many

    def at(self, role: str) -> int | None:
        return self.roles[role].at if role in self.roles else None

    def described(self, header: Row) -> list[Wording]:
        roles = {column.at: "designation" for column in self.designations}
        roles |= {column.at: role for role, column in self.roles.items()}
        pairs = (joined(heading(header, at), "=", role_name(roles[at])) for at in sorted(roles))
        unused = tuple(text_of(cell) for at, cell in enumerate(header.cells) if at not in roles and cell != "")
        used = say("storage.columns", columns=Series(tuple(pairs), "; "))
        return [used, say("storage.unused_columns", columns=Series(unused, "; "))] if unused else [used]


def role_name(role: str) -> Wording:
    return say(f"names.quantity.{role}" if role in (*SIZES, "material", "hardness") else f"storage.role.{role}")


def letter(at: int) -> str:
    """As a spreadsheet names its columns."""
    before, last = divmod(at, len(_LETTERS))
    return (letter(before - 1) if before else "") + _LETTERS[last]


def heading(header: Row, at: int) -> str:
    return text_of(header.cell(at)) or letter(at)


def role_called(word: str) -> str | None:
    """By its key, or by any heading that is known for it."""
    if word.lower() in ROLES:
        return word.lower()
    found = [(not each.is_certain, at) for at, role in enumerate(ROLES) for each in columns_for(role, Row(0, [word]))]
    return ROLES[min(found)[1]] if found else None


def place_by_heading(name: str, header: Row) -> int | None:
    keys = [key_of(words_in(text_of(cell))) or text_of(cell) for cell in header.cells]
    key = key_of(words_in(name)) or name
    return keys.index(key) if name and key in keys else None


def places(named: Mapping[str, str], header: Row) -> dict[str, int | None]:
    """A column is named by its heading, its letter or its number. An empty name says that there is none."""
    others = {name: at for at in range(len(header.cells)) for name in (letter(at), str(at + 1))}
    found: dict[str, int | None] = {}
    for role, name in named.items():
        at = place_by_heading(name, header)
        found[role] = others.get(name.upper()) if at is None else at
        if name and found[role] is None:
            raise Unreadable(say("storage.cause.no_such_column", name=name, columns=with_letters(header)))
    return found


def with_letters(row: Row) -> Wording:
    cells = (f"{letter(at)} = {text_of(cell)[:30]}" for at, cell in enumerate(row.cells) if cell != "")
    return Series(tuple(cells)[: len(_LETTERS)], "; ")
