"""Gives each word its concepts: the longest phrase first, then the word, its parts, a loan or a typo."""

from collections.abc import Iterator

from ..library.texts import DEFAULT_LANGUAGE
from .codes import glued, piece_at
from .lexicon import Concepts, fold, is_content, is_only_topic, phrase_start, vocabulary, word_languages
from .scanning import Piece
from .spelling import correct

_LONGEST_PHRASE = 6
_SHORTEST_LOAN = 4
_SHORTEST_FAR_LOAN = 8
_BORROWED = ("part:", "aspect:", "label:", "service:", "shape:", "seal:", "medium:", "material:", "topic:", "unit:")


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
    folded = [fold(piece.text) for piece in ahead[:_LONGEST_PHRASE]]
    for count in range(len(folded), 1, -1):
        phrase = " ".join(folded[:count])
        found = words.exact(phrase) or (words.inflected(phrase) if len(folded[count - 1]) > 4 else ())
        # A stem of several words, not one that the first word alone would match.
        found += tuple(concept for each in words.lists for concept in each.by_stem(phrase, phrase.rindex(" ") + 2))
        if found and _holds_together(ahead[:count], ahead[count] if count < len(ahead) else None):
            yield count, found


def _holds_together(pieces: list[Piece], after: Piece | None) -> bool:
    """ "d2" is a name and "d 2" a size; "o ring" is one word and "shore a 70" has no article in it."""
    if len(pieces[0].text) == 1 and pieces[0].kind == "word" and pieces[1].kind == "number":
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


def _stands_as_symbol(pieces: list[Piece], at: int) -> bool:
    """The books' b and t are labels only before a number, or in "b × t"."""
    following = [piece for piece in pieces[at + 1 : at + 2] if piece.kind == "number" or piece.text in "=:x×"]
    return bool(following) or (at > 0 and pieces[at - 1].text in "x×")


def tag(pieces: list[Piece], language: str) -> tuple[list[Piece], list[tuple[str, str]]]:
    """The pieces with their concepts, and the typos that were corrected. A compound's parts share its place."""
    words, visible = vocabulary(language), _without_hyphens(pieces)
    position = {at: index for index, (_, at) in enumerate(visible)}
    tagged: list[Piece] = []
    at = 0
    while at < len(pieces):
        piece, index = pieces[at], position.get(at)
        ahead = [] if index is None or piece.kind == "noise" else visible[index : index + _LONGEST_PHRASE + 1]
        count, concepts, topics = _phrase(language, [each for each, _ in ahead]) if ahead else (0, (), ())
        if count:
            last, at = ahead[count - 1]
            piece = Piece("word", " ".join(each.text for each, _ in ahead[:count]), piece.start, last.end)
            parts: tuple[Concepts, ...] = (concepts,)
        elif piece.kind == "word":
            parts = words.word(word := fold(piece.text)) or _loan(language, word)
        else:
            parts = (words.exact(piece.text),) if piece.kind == "symbol" else ()
        first, *rest = parts or ((),)
        if len(piece.text) == 1 and piece.kind == "word" and not _stands_as_symbol(pieces, at):
            first = tuple(concept for concept in first if not concept.startswith(("aspect:", "label:")))
        tagged += [piece._replace(concepts=part) for part in ((*first, *topics), *rest)]
        at += 1
    return _guess(tagged, language)


def _guess(tagged: list[Piece], language: str) -> tuple[list[Piece], list[tuple[str, str]]]:
    on_topic = any(
        piece.kind == "number" or any(concept.startswith(_BORROWED) for concept in piece.concepts) for piece in tagged
    )
    corrections = []
    for at in reversed([at for at, piece in enumerate(tagged) if piece.kind == "word" and not piece.concepts]):
        piece = tagged[at]
        word = fold(piece.text)
        corrected = correct(language, word) if on_topic or len(word) > _SHORTEST_FAR_LOAN else None
        if corrected:
            corrections.append((piece.text, corrected[0]))
        parts = corrected[1] if corrected else vocabulary(language).half_known(word)
        tagged[at : at + 1] = [piece._replace(concepts=part) for part in parts] or [piece]
    return tagged, corrections[::-1]
