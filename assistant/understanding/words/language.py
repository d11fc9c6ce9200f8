"""Tells the language of a message from its words."""

from collections import Counter
from functools import lru_cache

from ...library.texts import DEFAULT_LANGUAGE
from .lexicon import SHARED, fold, is_listed, lexicon, word_languages
from .number_words import is_number_word
from .scanning import Piece
from .vocabulary import vocabulary

_DERIVED = 0.9  # an inflection or a compound is slightly weaker evidence than a listed word
_OTHERWISE_SPELLED = 0.6
_BORROWED = 0.6  # engineers everywhere mix English terms into their own language
_MOST_ORDINARY = 30  # everyday words are asked only where the terms say too little
_FEWEST_PLAIN, _MOST_PLAIN = 3, 12  # words
_TRACE = 0.5  # half a compound, or a letter that only some languages have


@lru_cache(maxsize=8192)
def _evidence(word: str) -> tuple[tuple[str, float], ...]:
    folded = fold(word)
    if len(word) == 1 and folded in lexicon(SHARED).entries:
        return ()
    found = {}
    for language in word_languages():
        words = vocabulary(language, with_shared=False)
        if not word.isascii() and any(letter not in words.own.letters for letter in word if not letter.isascii()):
            continue
        if concepts := words.exact(folded):
            is_term = language == DEFAULT_LANGUAGE and concepts[0].startswith(("part:", "label:", "aspect:"))
            found[language] = _BORROWED if is_term else 1.0
        elif (
            folded not in lexicon(SHARED).entries and (words.word(folded) or len(vocabulary(language).word(folded)) > 1)
        ) or is_number_word(language, folded):
            found[language] = _DERIVED
        elif words.half_known(folded) or not word.isascii():
            found[language] = _TRACE
    if len(found) > 1 and (as_spelled := [each for each in found if lexicon(each).as_spelled(word)]):
        found = {
            language: weight * (1 if language in as_spelled else _OTHERWISE_SPELLED)
            for language, weight in found.items()
        }
    # A word that several languages have says equally little for each.
    best = max(found.values(), default=0)
    return tuple(
        (language, (best if weight == _BORROWED else weight) / len(found)) for language, weight in found.items()
    )


def _is_ordinary(language: str, word: str) -> bool:
    return not lexicon(SHARED).exact(word) and len(word) > 2 and bool(vocabulary(language).ordinary(word))


@lru_cache(maxsize=8192)
def _listed_in(word: str) -> tuple[str, ...]:
    return tuple(language for language in word_languages() if is_listed(language, word))


def _plain_language(pieces: list[Piece]) -> str | None:
    """The language that lists every word, where no other comes near. The others' lists then need not be read."""
    words = [
        piece.text.lower()
        for piece in pieces
        if piece.kind == "word" and fold(piece.text) not in lexicon(SHARED).entries
    ]
    if not _FEWEST_PLAIN <= len(words) <= _MOST_PLAIN:
        return None
    counts = Counter(language for word in words for language in _listed_in(word))
    near = [language for language, count in counts.items() if count >= len(words) / 2]
    return near[0] if len(near) == 1 and counts[near[0]] == len(words) else None


def detect(pieces: list[Piece], current: str | None) -> str:
    return _plain_language(pieces) or _by_evidence(pieces, current)


def _by_evidence(pieces: list[Piece], current: str | None) -> str:
    """Without better evidence the conversation keeps its language."""
    scores = dict.fromkeys(word_languages(), 0.0)
    shared, unplaced = lexicon(SHARED), []
    for before, piece in zip([*pieces[:1], *pieces], pieces, strict=False):
        # A book's title is no evidence: "per o-ringen" is English.
        spelled = fold(f"o {piece.text}" if before.text == "-" else piece.text)
        if piece.kind == "word" and not any(concept.startswith("title:") for concept in shared.exact(spelled)):
            for language, weight in _evidence(piece.text.lower()):
                scores[language] += weight
            unplaced += [] if _evidence(piece.text.lower()) else [piece.text]
    if max(scores.values()) < 1:
        for word in unplaced[:_MOST_ORDINARY]:
            known = [each for each in scores if _is_ordinary(each, fold(word))]
            scores |= {each: scores[each] + _TRACE / len(known) for each in known}
    if current:
        scores[current] += 0.3
    decimal_comma = any(piece.kind == "number" and "," in piece.text[-3:] for piece in pieces)
    if any(scores.values()):
        scores[DEFAULT_LANGUAGE] += -0.05 if decimal_comma else 0.01
    return max(scores, key=lambda language: (scores[language], language == DEFAULT_LANGUAGE))
