"""Tells the language of an enquiry list."""

from collections import Counter
from functools import cache
from math import factorial

from ...library.quantities import quantities
from ...library.texts import DEFAULT_LANGUAGE, has_text, languages, template
from ...understanding.designations.vocabulary import key_of, words_in
from ...understanding.reader import read
from ..headings import LONGEST_HEADING, readings
from ..rows import Row
from .headings import OWN_ROLES, STOCK_ROLES


def language_of(header: Row, described: list[str]) -> str:
    """The headings tell, as "O-ring 50x3" does not, and all rows are answered alike."""
    votes: Counter[str] = Counter()
    headings = [cell for cell in header.cells if isinstance(cell, str) and cell]
    for text in headings:
        own = _languages_with(text)
        votes.update({language: factorial(len(languages())) // len(own) for language in own})  # shared evenly
    best = [language for language, count in votes.items() if count == max(votes.values())]
    if len(best) == 1:
        return best[0]
    spoken = read(", ".join((*headings, *described[:5]))[:1000]).language
    return spoken if spoken in best or not best else min(best, key=lambda each: each != DEFAULT_LANGUAGE)


def _languages_with(text: str) -> list[str]:
    """Those that have this heading."""
    keys = readings(text[:LONGEST_HEADING])[0]
    return [language for language in languages() if keys & _headings_in(language)]


@cache
def _headings_in(language: str) -> frozenset[str]:
    lists = [f"columns.{table}.{role}" for table in ("heading", "maybe") for role in STOCK_ROLES]
    lists += [f"columns.enquiry.{role}" for role in OWN_ROLES]
    lists += [f"names.quantity.{name}" for name in quantities()]
    words = (word for key in lists if has_text(key, language) for word in template(language, key).split(","))
    return frozenset(key_of(words_in(word)) for word in words) - {""}
