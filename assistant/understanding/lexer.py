"""Tagged pieces to the tokens of grammar/question.lark."""

from . import value_tokens
from .codes import code_at, fit_at, name_length_at
from .cursor import Cursor, Lexeme
from .labels import is_term, joins
from .scanning import Piece

_STOPS = (".", "?", "!", "¶")
_PAUSES = (",", ";", "\n", "-", "|", "•")
_SILENT = ("(", ")", "[", "]", "'", '"')
_LINKS = ("link:of", "link:in")
_LONGEST_LINK = 3


def lex(pieces: list[Piece]) -> list[Lexeme]:
    cursor = Cursor(pieces)
    while cursor.at < len(pieces):
        if _is_plain_word(cursor) or not (
            _name(cursor) or value_tokens.connector(cursor) or value_tokens.number(cursor) or value_tokens.unit(cursor)
        ):
            _word(cursor)
    return cursor.out


def _is_plain_word(cursor: Cursor) -> bool:
    """Most words can be no part of a value or a name, which spares asking each rule in turn."""
    piece = cursor.peek()
    if piece.kind != "word" or cursor.in_value or len(piece.text) <= 2 or not piece.concepts:
        return False
    return not any(concept.startswith(("code:", "noise", "sign:", "number:")) for concept in piece.concepts)


def _name(cursor: Cursor) -> bool:
    """A fit, a size code, or a number that is only a name."""
    piece, pieces, at = cursor.peek(), cursor.pieces, cursor.at
    if piece.kind == "noise":
        return cursor.emit("NOISE")
    if cursor.last() in ("_TIMES", "DIAMETER"):
        return False
    if piece.kind == "word" and (fit := fit_at(pieces, at, cursor.in_value)):
        return cursor.emit("FIT", 2, fit)
    if not (cursor.in_value and piece.text == "-") and (code := code_at(pieces, at)):
        return cursor.emit("CODE", code[1], code[0])
    is_unit = (
        cursor.in_value and piece.name("unit") and not (piece.text == "M" and cursor.touches(1))
    )  # not in "58 M12"
    count = 0 if is_unit else name_length_at(pieces, at)
    return bool(count) and cursor.emit("NOISE", count)


def _is_silent(cursor: Cursor) -> bool:
    """A bracket, a hyphen inside a word, the dot of an abbreviation, or the ending of "58er"."""
    piece, before = cursor.peek(), cursor.peek(-1)
    if piece.text in _SILENT or not cursor.touches():
        return piece.text in _SILENT
    if piece.text == "-":
        return cursor.touches(1) or cursor.peek(1).has("link:and")
    is_initial = before.kind == "word" and len(before.text) == 1 and cursor.last() != "UNIT"
    return piece.has("form:suffix") or (
        piece.text == "." and (is_initial or before.has("form:short", "form:preposition"))
    )


def _word(cursor: Cursor) -> None:
    piece = cursor.peek()
    if _is_silent(cursor):
        cursor.skip()
    elif piece.text in _STOPS or piece.text in _PAUSES:
        cursor.emit("STOP" if piece.text in _STOPS else "PAUSE")
    elif is_term(piece):
        _label(cursor)
    elif piece.has("not") and not (piece.has("contrast") and any(each.type == "NOT" for each in cursor.out[-6:])):
        cursor.emit("NOT")
        # "Not in the shaft" denies the shaft.
        while cursor.peek().has("glue", "link:in", "link:for", "link:with") and not is_term(cursor.peek()):
            cursor.skip()
    else:
        cursor.emit("BOUND" if piece.name("bound") else "WORD")


def _link_length(cursor: Cursor) -> int:
    """How many pieces such as "of the" or "-" stand before the next term."""
    for count in range(_LONGEST_LINK):
        piece = cursor.peek(count)
        if is_term(piece) or not (piece.has(*_LINKS) or piece.text in ("-", "o", "O") or (count and piece.has("glue"))):
            return count
    return _LONGEST_LINK


def _label(cursor: Cursor) -> None:
    """A label grows for as long as the next term belongs with it."""
    terms = [cursor.peek()]
    cursor.emit("TERM")
    while True:
        gap = _link_length(cursor)
        following, linked = cursor.peek(gap), any(cursor.peek(each).has(*_LINKS) for each in range(gap))
        starts_value = following.text == "ø" and cursor.peek(gap + 1).kind == "number" and not cursor.touches(gap)
        if not is_term(following) or starts_value or not joins(terms, following, linked):
            return
        cursor.skip(gap)
        cursor.emit("_JOIN", 0)
        cursor.emit("TERM")
        terms.append(following)
