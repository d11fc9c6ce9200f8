"""Tells what a table's columns hold from their headings, by the words in texts/<language>/columns.toml."""

import re
from functools import lru_cache
from typing import NamedTuple

from ..understanding.designations.vocabulary import key_of, length_unit, listed, words_in
from .rows import Row, text_of

_BRACKETED = re.compile(r"\(.*?\)|\[.*?\]")
LONGEST_HEADING = 80


class Column(NamedTuple):
    at: int
    unit: str | None
    is_certain: bool  # "ID" may be an inner diameter or a row number; "Binnendiameter" is certain


def column_at(at: int, header: Row) -> Column:
    return Column(at, readings(text_of(header.cell(at))[:LONGEST_HEADING])[1], True)


def columns_for(role: str, header: Row) -> list[Column]:
    """The columns that may play this role: certain ones first, and millimetres before inches."""
    found = []
    for at, cell in enumerate(header.cells):
        if isinstance(cell, str) and 0 < len(cell) <= LONGEST_HEADING:
            keys, unit = readings(cell)
            is_certain = not keys.isdisjoint(listed(f"columns.heading.{role}"))
            if is_certain or not keys.isdisjoint(listed(f"columns.maybe.{role}")):
                found.append(Column(at, unit, is_certain))
    return sorted(found, key=lambda column: (column.unit == "inch", not column.is_certain))


@lru_cache(maxsize=2048)
def readings(heading: str) -> tuple[frozenset[str], str | None]:
    """ "Innen-Ø d1 in mm" is looked up with and without its unit, its symbol and what stands in brackets."""
    words = words_in(heading)
    unit = next(filter(None, map(length_unit, reversed(words[1:]))), None)
    if unit and len(words) > 2 and words[-1] != "in" and "in" in words and not length_unit(words[-1]):
        unit = None  # "quantity in stock"
    forms = [words, words_in(_BRACKETED.sub(" ", heading))]
    forms += [[word for at, word in enumerate(form) if not (at and length_unit(word))] for form in forms]
    forms += [[word for word in form if word not in listed("columns.symbols")] for form in forms]
    return frozenset(map(key_of, forms)), unit
