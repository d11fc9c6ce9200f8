"""Tells an O-ring from the other things that have a size like one: X-rings, washers, tubes and bearings."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import takewhile
from typing import Literal

from .sizes import TAKEN
from .vocabulary import key_of, listed, terms

# "plain" names no part and holds nothing but what describes a ring. "unknown" holds other words.
Part = Literal["o_ring", "other", "plain", "unknown"]
_LONGEST_NAME = 3  # words
_ENDINGS = ("", "s", "es", "e", "en", "n", "ar", "er", "or")
_SHORTEST_LAST_PART = 6  # letters of a word that ends a compound, as in Hydraulikschlauch


@lru_cache(maxsize=4096)
def part_named(words: tuple[str, ...], has_full_compound: bool) -> Part:
    """What follows "for" or "with" is where the part is used, and not what it is."""
    lines = [list(takewhile(_is_no_link, line.split())) for line in " ".join(words).split("\n")]
    head = [word for line in lines for word in line]
    if _mentions(head, "lookalikes"):
        return "other"
    if _starts_with_o_ring(head):
        return "o_ring"
    if _mentions(head, "other_parts"):
        return "other"
    if _mentions(head, "o_ring") or any(map(_starts_with_o_ring, lines)):
        return "o_ring"
    if has_full_compound:  # after "20x2 NBR 70", a word is a remark
        head = list(takewhile(TAKEN.__ne__, head))
    return "plain" if all(map(is_plain, head)) else "unknown"


def _starts_with_o_ring(words: Sequence[str]) -> bool:
    """Anywhere else, "OR" is an English word."""
    return key_of(words[:1]) == "or" or any(key_of(words[:size]) in listed("designations.o_ring") for size in (1, 2))


def _mentions(words: Sequence[str], word_list: str) -> bool:
    names, last_parts = _forms(word_list)
    phrases = (key_of(words[at : at + size]) for at in range(len(words)) for size in range(1, _LONGEST_NAME + 1))
    return not names.isdisjoint(phrases) or any(key_of([word]).endswith(last_parts) for word in words)


@cache
def _forms(word_list: str) -> tuple[frozenset[str], tuple[str, ...]]:
    names = listed(f"designations.{word_list}")
    long = (name + ending for name in names if len(name) >= _SHORTEST_LAST_PART for ending in _ENDINGS)
    return frozenset(name + ending for name in names for ending in _ENDINGS), tuple(long)


def _is_no_link(word: str) -> bool:
    return key_of([word]) not in listed("designations.link")


def is_plain(word: str) -> bool:
    """Whether the word may stand in a ring's name without making it the name of something else."""
    lists = ("plain", "o_ring", "count", "no_material_before", "label.ring_id", "label.ring_od", "label.cord")
    is_listed = any(key_of([word]) in listed(f"designations.{each}") for each in lists)
    return not word.isalpha() or len(word) == 1 or word == "or" or is_listed or word in terms("unit")
