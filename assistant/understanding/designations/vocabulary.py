"""The words of all languages together, since a list's language is not known and often mixed."""

import re
from collections.abc import Iterable
from functools import cache

from ...library.texts import has_text, languages, template
from ..words.lexicon import SHARED, fold, lexicon, word_languages

_WORD = re.compile(r'[^\W_]+|"')


def words_in(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def key_of(words: Iterable[str]) -> str:
    """Spaces and hyphens do not count, and an umlaut may be written out."""
    return "".join(words).replace("ae", "a").replace("oe", "o").replace("ue", "u")


def entries(key: str) -> list[str]:
    """A text that is a list of words, from every language."""
    lists = (template(language, key) for language in languages() if has_text(key, language))
    return [entry.strip() for each in lists for entry in each.split(",") if entry.strip()]


@cache
def listed(key: str) -> frozenset[str]:
    return frozenset(key_of(words_in(entry)) for entry in entries(key)) - {""}


@cache
def terms(kind: str) -> dict[str, str]:
    """The word lists' words for a unit or a material, to its name."""
    return {
        word: concept.partition(":")[2]
        for name in (*word_languages(), SHARED)
        for word, concepts in (lexicon(name).stems | lexicon(name).entries).items()
        for concept in concepts
        if concept.startswith(f"{kind}:")
    }


def length_unit(word: str) -> str | None:
    unit = terms("unit").get(fold(re.sub("[”″]|''", '"', word)).rstrip("."))
    return unit if unit in ("mm", "cm", "inch") else None
