"""The tokens of a number and of its unit."""

from ..words.numerals import Numeral, numeral
from ..words.units import units
from .cursor import SIGNS, Cursor, Lexeme
from .deviations import is_deviation
from .labels import is_term

_WHOLE = 100  # %
_SHARE_REACH, _INCH_REACH = 6, 40  # pieces
_MOST_INCHES, _USUAL_INCHES = 30, 12
_INCH_DECIMALS = 3


def _is_punctuation(cursor: Cursor) -> bool:
    """A dash that is no sign: "cord - 3", "Schnur-3"; but "from - 20 °C" has one."""
    before = cursor.peek(-1)
    if cursor.peek().text not in SIGNS:
        return False
    if before.has("link:with", "link:to", "link:of") and cursor.unit_kind_at(2) == "temperature":
        return False
    is_hyphen = cursor.touches() and before.kind == "word" and not before.has("link:to", "label:temperature")
    return is_hyphen or not cursor.touches(1)


def _is_mixture(cursor: Cursor) -> bool:
    """ "50/50 water glycol". Which share is whose is seldom said, so the larger one counts."""
    first, slash, second = cursor.peek().text, cursor.peek(1).text, cursor.peek(2).text
    are_shares = slash == "/" and first.isdecimal() and second.isdecimal() and int(first) + int(second) == _WHOLE
    return are_shares and any(piece.name("medium") for piece in cursor.near(_SHARE_REACH))


def _percentage(cursor: Cursor, digits: str, pieces: int) -> bool:
    cursor.emit("NUMBER", pieces, numeral(digits))
    cursor.out.append(Lexeme("UNIT", cursor.out[-1].piece, units()["percent"]))
    return True


def number(cursor: Cursor) -> bool:
    piece, following = cursor.peek(), cursor.peek(1)
    if not piece.concepts and "number" not in (piece.kind, following.kind):
        return False
    if following.kind == "number" and (piece.text == "±" or piece.has("sign:plus_minus")):
        figure = numeral(following.text)
        # In Dutch a ± before a size says "about".
        return cursor.emit("PLUS_MINUS", 2, figure) if cursor.in_value or figure.value < 1 else cursor.emit("WORD")
    if (share := piece.name("percent")) and cursor.is_near(_SHARE_REACH, "label:squeeze", "label:stretch"):
        return _percentage(cursor, share, 1)  # "squashed by a quarter"
    if following.kind == "number" and piece.text == "ø" and not _ends_label(cursor):
        cursor.emit("DIAMETER")
    found = cursor.numeral_at()
    if found is None:
        return False
    if _is_mixture(cursor):
        larger = max(cursor.peek().text, cursor.peek(2).text, key=int)
        return _percentage(cursor, larger, 4 if cursor.peek(3).text == "%" else 3)
    if cursor.last() not in ("_TIMES", "DIAMETER") and is_deviation(cursor, found):
        return cursor.emit("DEVIATION", found.pieces, found.numeral)
    if _is_punctuation(cursor):
        return False
    heading = _unit_before(cursor)
    cursor.emit("NUMBER", found.pieces, found.numeral)
    if heading and not cursor.peek().name("unit") and not cursor.peek().has("link:times"):
        cursor.out.append(Lexeme("UNIT", cursor.out[-1].piece, units()[heading]))
    return True


def _ends_label(cursor: Cursor) -> bool:
    """The Ø of "WellenØ 58"."""
    return cursor.touches() and bool(cursor.peek(-1).concepts) and cursor.last() != "_TIMES"


def _unit_before(cursor: Cursor) -> str | None:
    """A form has the unit with the label: "Pressure (psi): 1500". Dutch estimates "een graad of zestig"."""
    if cursor.peek(-1).has("or_so") and cursor.peek(-3).has("numeral:one"):
        return cursor.peek(-2).name("unit")
    back = 2 if cursor.peek(-1).text in (":", "=", "|") else 1
    is_bracketed = cursor.peek(-back).text in (")", "]") and cursor.peek(-back - 2).text in ("(", "[")
    if is_bracketed and cursor.peek(-back - 3).kind != "number":
        return cursor.peek(-back - 1).name("unit")
    return cursor.peek(-2).name("unit") if back == 2 and cursor.peek(-3).kind == "word" else None


def unit(cursor: Cursor) -> bool:
    if cursor.last() not in ("NUMBER", "DEVIATION", "PLUS_MINUS"):
        return False
    if cursor.peek().text == "-" and cursor.touches() and cursor.peek(1).name("unit"):
        cursor.skip()  # "55-mm-Welle"
    piece = cursor.peek()
    name = piece.name("unit")
    is_article = piece.has("glue") and not (cursor.touches() or piece.text.isupper())  # "70 a ring", not "70A"
    is_bound = piece.has("bound:max", "sign:minus") and (cursor.peek(1).kind == "number" or is_term(cursor.peek(1)))
    if name is None or is_article or is_bound or (piece.has("form:preposition") and not _means_inches(cursor)):
        return False
    cursor.emit("UNIT", data=units()[name])
    if cursor.last(2) == "NUMBER" and cursor.peek().has("numeral:and"):
        _add_share(cursor)
    return True


def _add_share(cursor: Cursor) -> None:
    """ "An inch and a half", "two inches and three eighths"."""
    is_phrase = cursor.peek(1).name("percent") is not None
    last = cursor.peek(1 if is_phrase else 2)
    share = float(last.name("percent") or 0) / _WHOLE or float(last.name("number") or 1)
    if share < 1:
        figure, count = cursor.out[-2], cursor.numeral_at(1)
        value = figure.data.value + share * (count.numeral.value if count else 1)
        cursor.out[-2] = figure._replace(data=figure.data._replace(value=value))
        cursor.out[-1] = cursor.out[-1]._replace(piece=cursor.out[-1].piece._replace(end=last.end))
        cursor.skip(2 if is_phrase else 3)


def _means_inches(cursor: Cursor) -> bool:
    """Whether "in" after a number is the unit: "2 in bore", but "cord 1.78 in groove"."""
    figure: Numeral = cursor.out[-1].data
    after = cursor.peek(1)
    if cursor.touches() or figure.fraction or after.kind == "symbol" or after.has("link:times"):
        return True
    if after.kind == "number":
        return False
    if figure.digits[0] == "." or (figure.decimals >= _INCH_DECIMALS and figure.value < _MOST_INCHES):
        return not after.has("glue") or after.has("radial")
    if after.has("glue") or (after.has("aspect:diameter") and figure.value > _USUAL_INCHES):
        return False
    has_label = cursor.last(2) in ("NAME", "_TIMES") or cursor.last() != "NUMBER"
    if after.has("link:and", "link:with") or (is_term(after) and not has_label):
        return True
    return any(each.name("unit") == "inch" and not each.has("form:preposition") for each in cursor.near(_INCH_REACH))
