"""Completes the word that is being typed."""

from .language import detect
from .lexicon import fold
from .scanning import normalise, scan
from .vocabulary import vocabulary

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
    # The lists name the most common words first, and the many chemicals come last.
    terms = (word for each in words.lists for word in each.spellings.values() if word.lower().startswith(start.lower()))
    longer = [word for word in terms if len(word) > len(start)]
    found = min(longer, key=lambda word: words.exact(fold(word))[0].startswith("medium:"), default=None)
    return line + found[len(start) :] if found else None
