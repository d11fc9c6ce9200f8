"""Gives each word its concepts: the longest phrase first, then the word, its parts, a loan or a typo."""

from collections.abc import Iterator
from typing import NamedTuple

from ...library.texts import DEFAULT_LANGUAGE
from .lexicon import Concepts, fold, is_content, is_only_topic, phrase_start, word_languages
from .number_words import spelled_number
from .scanning import Piece, glued, piece_at
from .spelling import correct
from .vocabulary import vocabulary

_LONGEST_PHRASE = 6
_SHORTEST_LOAN = 4
_AFTER_SIZE = "after_size:"  # "Luft" is air, but "0,1 Luft" a gap
_SMALL_UNITS = ("unit:mm", "unit:tenth", "unit:hundredth")
_MOST_GUESSES = 200  # a text with more unknown words is not in our languages
_SHORTEST_FAR_LOAN = 8
_BORROWED = ("part:", "aspect:", "label:", "service:", "shape:", "seal:", "medium:", "material:", "topic:", "unit:")


class Correction(NamedTuple):
    start: int
    typed: str
    meant: str


def _without_hyphens(pieces: list[Piece]) -> list[tuple[Piece, int]]:
    """Each piece but the hyphens and dots inside a name, with its place in the original."""

    def is_inside(at: int) -> bool:
        before, piece, after = (piece_at(pieces, at + step) for step in (-1, 0, 1))
        hangs = piece.text == "-" and before.kind == after.kind == "word"  # "hin- und her"
        return piece.text in ("-", ".") and glued(before, piece) and (hangs or glued(piece, after))

    return [(piece, at) for at, piece in enumerate(pieces) if not is_inside(at)]


def _phrases(language: str, ahead: list[Piece]) -> Iterator[tuple[int, Concepts]]:
    """The listed phrases that start here, longest first, each with its number of pieces."""
    words = vocabulary(language)
    start = phrase_start(fold(f"{ahead[0].text} {ahead[1].text}")) if len(ahead) > 1 else ""
    if not any(start in each.phrase_starts for each in words.lists):
        return
    folded = [
        fold(piece.text).replace(".", " . ") if piece.kind == "number" else fold(piece.text)
        for piece in ahead[:_LONGEST_PHRASE]
    ]
    for count in range(len(folded), 1, -1):
        phrase = " ".join(folded[:count])
        found = words.exact(phrase) or (words.inflected(phrase) if len(folded[count - 1]) > 4 else ())
        # A stem of several words, not one that the first word alone would match.
        found += tuple(concept for each in words.lists for concept in each.by_stem(phrase, phrase.rindex(" ") + 2))
        is_medium = any(concept.startswith("medium:") for concept in found)
        if found and (is_medium or _holds_together(ahead[:count], ahead[count] if count < len(ahead) else None)):
            yield count, found


def _holds_together(pieces: list[Piece], after: Piece | None) -> bool:
    """ "d2" is a name and "d 2" a size; "o ring" is one word and "shore a 70" has no article in it."""
    is_short = len(pieces[0].text) == 1 or (len(pieces[0].text) == 2 and not pieces[0].text.isascii())  # "på 66"
    if is_short and pieces[0].kind == "word" and pieces[1].kind == "number":
        return pieces[0].end == pieces[1].start
    return not (
        pieces[-1].kind == "number" and pieces[-2].end != pieces[-1].start and after and after.text in ("mm", "x", "×")
    )


def _loan(language: str, word: str) -> tuple[Concepts, ...]:
    """English terms turn up in every language, and the long technical words of the others now and then."""
    for other in word_languages():
        if other != language and len(word) >= (_SHORTEST_LOAN if other == DEFAULT_LANGUAGE else _SHORTEST_FAR_LOAN):
            found = vocabulary(other).word(word)
            if found and all(
                any(concept.startswith(_BORROWED) for concept in part) and "filler" not in part for part in found
            ):
                return found
    return ()


def _phrase(language: str, ahead: list[Piece]) -> tuple[int, Concepts, Concepts]:
    """The longest phrase here, and the topics of longer ones, which take no words away."""
    found = list(_phrases(language, ahead))
    if (
        not found
        and language != DEFAULT_LANGUAGE
        and ahead[0].kind == "word"
        and not vocabulary(language).word(fold(ahead[0].text))
    ):
        found = [each for each in _phrases(DEFAULT_LANGUAGE, ahead) if is_content(each[1])]
    topics: Concepts = ()
    for count, concepts in found:
        if not is_only_topic(concepts):
            return count, concepts, topics
        topics = topics or concepts
    return 0, (), topics


def _is_small(piece: Piece) -> bool:
    """Small enough for a groove's section, unlike the numbers of "400 W" and "W108"."""
    return piece.kind == "number" and len(piece.text.replace(",", ".").partition(".")[0]) <= 2


def _stands_as_symbol(pieces: list[Piece], at: int) -> bool:
    """The books' b and t are labels only beside a number, or in "b × t"."""
    before, after = piece_at(pieces, at - 1), piece_at(pieces, at + 1)
    is_suffix = pieces[at].text.isupper() and (_is_small(before) or before.text in ("mm", '"'))
    # "2.7T 4.8B" has company, and "test rig 6B" has not.
    has_company = sum(each.kind == "number" for each in pieces[max(at - 5, 0) : at + 5]) > 1
    is_suffix = is_suffix and has_company and not glued(pieces[at], after)
    return (
        is_suffix
        or (after.kind == "number" and (_is_small(after) or not glued(pieces[at], after)))
        or after.text in ("=", ":", "x", "×")
        or before.text in ("x", "×")
    )


def _word_parts(language: str, pieces: list[Piece], at: int) -> tuple[Concepts, ...]:
    words, word = vocabulary(language), fold(pieces[at].text)
    parts = words.parts(word) or _loan(language, word)
    if not pieces[at].text.isascii() and len(words.exact(word)) > 1:
        parts = (spelled,) if (spelled := words.as_spelled(pieces[at].text.lower())) else parts
    if parts and (label := next((each for each in parts[0] if each.startswith(_AFTER_SIZE)), None)):
        before = piece_at(pieces, at - 1)
        is_length = before.kind == "number" or any(each in _SMALL_UNITS for each in words.inflected(fold(before.text)))
        return ((label.replace(_AFTER_SIZE, "label:"),),) if is_length else parts
    if len(word) == 1 and not _stands_as_symbol(pieces, at):
        kept = tuple(each for part in parts for each in part if not each.startswith(("aspect:", "label:")))
        return (kept or ("everyday",),)
    return parts


def tag(pieces: list[Piece], language: str) -> tuple[list[Piece], list[Correction]]:
    """The pieces with their concepts, and the typos that were corrected. A compound's parts share its place."""
    words, visible = vocabulary(language), _without_hyphens(pieces)
    shown = [piece for piece, _ in visible]
    position = {at: index for index, (_, at) in enumerate(visible)}
    tagged: list[Piece] = []
    at = 0
    while at < len(pieces):
        piece, index = pieces[at], position.get(at)
        if index is None or piece.kind == "noise":
            tagged.append(piece)
            at += 1
            continue
        ahead = shown[index : index + _LONGEST_PHRASE + 3]
        is_radius = piece.text in ("R", "r") and tagged and tagged[-1].has("aspect:radius", "label:corner_radius")
        count, concepts, topics = (0, (), ()) if is_radius else _phrase(language, ahead)  # R22 is a refrigerant too
        parts: tuple[Concepts, ...] = ()
        if (spelled := spelled_number(language, ahead)) and spelled[1] >= count:
            digits, count = spelled
            piece = Piece("number", digits, piece.start, ahead[count - 1].end)
        elif count:
            piece = Piece("word", " ".join(each.text for each in ahead[:count]), piece.start, ahead[count - 1].end)
            parts = (concepts,)
        elif piece.kind == "word":
            parts = _word_parts(language, pieces, at)
        elif piece.kind == "number" and "." in piece.text and (named := words.exact(piece.text.replace(".", " . "))):
            piece, parts = piece._replace(kind="word"), (named,)  # a steel such as 1.4301
        elif piece.kind == "symbol":
            parts = (words.exact(piece.text),)
        if topics and piece.kind == "number":
            tagged.append(Piece("word", "", piece.start, piece.start, topics))  # "2 O-rings in series"
        first, *rest = parts or ((),)
        tagged += [Piece(*piece[:4], part) for part in ((*first, *topics), *rest)]
        at = visible[index + count - 1][1] + 1 if count else at + 1
    return _guessed(tagged, language)


def _guessed(tagged: list[Piece], language: str) -> tuple[list[Piece], list[Correction]]:
    """What is still unknown may be a typo, or a compound of which some part is known."""
    unknown = [piece for piece in tagged if piece.kind == "word" and not piece.concepts]
    if not unknown:
        return tagged, []
    on_topic = any(
        piece.kind == "number" or any(concept.startswith(_BORROWED) for concept in piece.concepts) for piece in tagged
    )
    words, corrections, guesses = vocabulary(language), [], {}
    for piece in unknown[:_MOST_GUESSES]:
        word = fold(piece.text)
        parts = words.ordinary_compound(word)
        if not parts and (on_topic or len(word) > _SHORTEST_FAR_LOAN) and (corrected := correct(language, word)):
            corrections.append(Correction(piece.start, piece.text, corrected[0]))
            parts = corrected[1]
        guesses[piece] = [
            piece._replace(concepts=part) for part in parts or words.half_known(word) or words.kind_of_thing(word)
        ]
    return [each for piece in tagged for each in guesses.get(piece) or (piece,)], corrections
