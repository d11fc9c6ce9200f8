"""Tells what a table's columns hold from their headings, by the words in texts/<language>/columns.toml."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from ..library.texts import has_text, languages, template
from ..understanding.lexicon import SHARED, fold, lexicon, word_languages
from .rows import Row

_WORD = re.compile(r'[^\W_]+|"')
_BRACKETED = re.compile(r"\(.*?\)|\[.*?\]")
_LONGEST_HEADING = 80


class Column(NamedTuple):
    at: int
    unit: str | None
    is_certain: bool  # "ID" may be an inner diameter or a row number; "Binnendiameter" is certain


def words_in(text: str) -> list[str]:
    return _WORD.findall(fold(text))


@cache
def listed(key: str) -> frozenset[str]:
    """The entries of one list in all languages, without case, spaces or punctuation."""
    lists = (template(language, f"columns.{key}") for language in languages() if has_text(f"columns.{key}", language))
    return frozenset(_key(words_in(entry)) for each in lists for entry in each.split(",")) - {""}


@cache
def terms(kind: str) -> dict[str, str]:
    """The question reader's words for a unit or a material, in all languages, to its name."""
    return {
        word: concept.partition(":")[2]
        for name in (*word_languages(), SHARED)
        for word, concepts in (lexicon(name).stems | lexicon(name).entries).items()
        for concept in concepts
        if concept.startswith(f"{kind}:")
    }


def length_unit(word: str) -> str | None:
    unit = terms("unit").get(fold(word).rstrip("."))
    return unit if unit in ("mm", "cm", "inch") else None


def columns_for(role: str, header: Row) -> list[Column]:
    """The columns that may play this role: certain ones first, and millimetres before inches."""
    found = []
    for at, cell in enumerate(header.cells):
        if isinstance(cell, str) and 0 < len(cell) <= _LONGEST_HEADING:
            keys, unit = _readings(cell)
            is_certain = not keys.isdisjoint(listed(f"heading.{role}"))
            if is_certain or not keys.isdisjoint(listed(f"maybe.{role}")):
                found.append(Column(at, unit, is_certain))
    return sorted(found, key=lambda column: (column.unit == "inch", not column.is_certain))


@lru_cache(maxsize=2048)
def _readings(heading: str) -> tuple[frozenset[str], str | None]:
    """ "Innen-Ø d1 in mm" is looked up with and without its unit, its symbol and what stands in brackets."""
    words = words_in(heading)
    unit = next(filter(None, map(length_unit, reversed(words[1:]))), None)
    if unit and len(words) > 2 and words[-1] != "in" and "in" in words and not length_unit(words[-1]):
        unit = None  # "quantity in stock"
    forms = [words, words_in(_BRACKETED.sub(" ", heading))]
    forms += [[word for at, word in enumerate(form) if not (at and length_unit(word))] for form in forms]
    forms += [[word for word in form if word not in listed("symbols")] for form in forms]
    return frozenset(map(_key, forms)), unit


def _key(words: Sequence[str]) -> str:
    """An umlaut may be written out."""
    return re.sub("(?<=[aou])e", "", "".join(words))
