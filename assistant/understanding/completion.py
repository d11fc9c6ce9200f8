"""Completes the word that is being typed."""

from .language import detect
from .lexicon import fold, vocabulary
from .scanning import normalise, scan

_SHORTEST_START = 3


def complete(line: str, language: str | None = None) -> str | None:
    """The line with its last word finished, if that starts a term and is not yet a word of its own."""
    pieces = scan(normalise(line))
    if (
        not pieces
        or pieces[-1].kind != "word"
        or not line.endswith(start := pieces[-1].text)
        or len(start) < _SHORTEST_START
    ):
        return None
    words = vocabulary(detect(pieces[:-1] or pieces, language))
    if words.exact(fold(start)):
        return None
    # The lists name the most common words first.
    terms = (word for each in words.lists for word in each.spellings.values() if word.lower().startswith(start.lower()))
    found = next((word for word in terms if len(word) > len(start)), None)
    return line + found[len(start) :] if found else None
