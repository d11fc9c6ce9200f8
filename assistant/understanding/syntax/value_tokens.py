"""The tokens inside a value. A dash may be a sign, a tolerance, a range or punctuation, by what stands around it."""

from ..words.numerals import Numeral, numeral
from ..words.scanning import Piece
from ..words.units import units
from .codes import fit_at
from .cursor import Cursor, Found, Lexeme
from .labels import is_term

_SIGNS = ("+", "-")
_LARGEST_DEVIATION = 2
_TWO_LIMITS, _WIDE_LIMITS = 0.12, 0.35  # two limits lie closer together than this share
_CHANGE_REACH = 9
_INCH_REACH = 40
_SOFTEST = 60
_MOST_INCHES = 30
_WHOLE, _SHARE_REACH = 100, 6  # %, pieces


def connector(cursor: Cursor) -> bool:
    """What ties the value that just ended to more of it."""
    if not cursor.in_value:
        return False
    piece, following = cursor.peek(), cursor.peek(1)
    goes_on = following.text in (*_SIGNS, "±") or (
        following.kind == "word" and fit_at(cursor.pieces, cursor.at + 1, True)
    )
    divides = piece.text == "/" and cursor.last() in ("FIT", "DEVIATION")
    if (piece.text == "(" and goes_on) or (divides and (goes_on or following.text == "0")):
        return cursor.skip()
    back = cursor.number_back
    return (
        bool(back) and not _is_deviation(cursor, cursor.numeral_at()) and (_times(cursor, back) or _range(cursor, back))
    )


def _before_value(cursor: Cursor, back: int) -> Piece:
    return cursor.out[-back - 1].piece if len(cursor.out) > back else cursor.peek(len(cursor.pieces))


def _joined_by(cursor: Cursor, back: int) -> str:
    return cursor.last(back + 1 + (cursor.last(back + 1) == "DIAMETER"))


def _times(cursor: Cursor, back: int) -> bool:
    number = 1 + (cursor.peek(1).text == "ø")
    if not cursor.peek().has("link:times") or cursor.peek(number).kind != "number" or _joined_by(cursor, back) == "_TO":
        return False
    # Dutch "bij" is "by" in "40 bij 3" and "at" in "snoer 3 bij 2,3 diep".
    before = _before_value(cursor, back)
    if before.has("link:from") and cursor.peek().has("link:by"):
        return False  # "reduced from 2.9 by 0.2"
    has_labels = (is_term(before) and not before.has("part:ring")) or is_term(cursor.peek(2)) or is_term(cursor.peek(3))
    second_kind = None if cursor.peek(number + 1).has("link:and") else cursor.unit_kind_at(number + 1)
    are_lengths = {cursor.unit_kind, second_kind} <= {None, "length"}
    return are_lengths and not (has_labels and cursor.peek().has("link:with")) and cursor.emit("_TIMES")


def _spans(cursor: Cursor, before: Piece, first: Numeral, second: Numeral, is_close: bool, kind: str | None) -> bool:
    piece = cursor.peek()
    if piece.text == "-":
        return not (kind == "temperature" and cursor.touches(1) and not cursor.touches())
    if piece.text == "/":
        return is_close or first.sign == "-"
    falls = 0 < second.value < first.value
    if before.has("link:from") and (falls or any(each.has("change") for each in cursor.near(_CHANGE_REACH))):
        return False  # "reduced from 150 to 100 bar" has an old and a new value
    opened = (piece.has("link:and") and before.has("link:between")) or (
        piece.has("bound:max") and before.has("bound:min")
    )
    return opened or piece.has("link:to")


def _range(cursor: Cursor, back: int) -> bool:
    first: Numeral = cursor.out[-back].data
    written = not (cursor.peek().text == "+" and first.sign == "-")  # "-20 +80 °C" has no word between
    found = cursor.numeral_at(written)
    if not found or _joined_by(cursor, back) in ("_TO", "_TIMES") or cursor.last() not in ("NUMBER", "UNIT"):
        return False
    before, kind, own_kind = _before_value(cursor, back), cursor.unit_kind_at(found.pieces + written), cursor.unit_kind
    has_own_label = not cursor.touches() and is_term(cursor.peek(found.pieces + written))  # "cord 3.5 - 2.7 deep"
    share = _TWO_LIMITS if has_own_label else _WIDE_LIMITS
    is_close = abs(found.numeral.value - first.value) < min(1, share * abs(first.value)) + 1e-9
    if (written and not _spans(cursor, before, first, found.numeral, is_close, kind)) or (
        own_kind and kind and own_kind != kind
    ):
        return False
    # "Cord 3 to 100 bar", "NBR 70 to 100 °C" and "shaft 58 - 3.5 cord" are two values each.
    is_size = (
        is_term(before)
        and not before.has("part:ring", "part:groove")
        and before.name("label") in (None, "cord", "ring_id")
    )
    is_hardness = before.name("material") is not None and first.is_whole and first.value >= _SOFTEST and not own_kind
    if (kind not in (None, "length") and (is_size or is_hardness)) or (
        is_size and cursor.peek().text == "-" and not is_close
    ):
        return False
    cursor.emit("_TO", written)
    return cursor.emit("NUMBER", found.pieces, found.numeral)


def _is_deviation(cursor: Cursor, found: Found | None) -> bool:
    if (
        not found
        or abs(found.numeral.value) > _LARGEST_DEVIATION
        or cursor.unit_kind_at(found.pieces) not in (None, "length")
    ):
        return False
    value, back = found.numeral, cursor.number_back if cursor.unit_kind in (None, "length") else 0
    size: Numeral | None = cursor.out[-back].data if back else None
    if value.sign == "+":
        return size is None or size.sign != "-"
    if value.sign == "-" and size:
        return -value.value < min(1, abs(size.value) / 2)
    if value.sign == "-":
        return value.value > -1 and (
            cursor.in_value or any(cursor.peek(-each).has("condition:tolerance") for each in (1, 2, 3))
        )
    # The 0 of "0/+0.05" and of "+0.1/0".
    signed_next = cursor.peek(1 + (cursor.peek(1).text == "/")).text in _SIGNS and cursor.unit_kind_at(1) is None
    following = cursor.numeral_at(1 + (cursor.peek(1).text == "/"))
    is_range = following is not None and abs(following.numeral.value) > _LARGEST_DEVIATION  # "0-10"
    return value.value == 0 and (cursor.last() == "DEVIATION" or (signed_next and not is_range))


def _is_punctuation(cursor: Cursor) -> bool:
    """A dash that is no sign: "cord - 3", "Schnur-3"; but "from - 20 °C" has one."""
    piece, before = cursor.peek(), cursor.peek(-1)
    if piece.text not in _SIGNS or (
        before.has("link:with", "link:to", "link:of") and cursor.unit_kind_at(2) == "temperature"
    ):
        return False
    return not cursor.touches(1) or (
        cursor.touches() and before.kind == "word" and not before.has("link:to", "label:temperature")
    )


def _is_mixture(cursor: Cursor) -> bool:
    """ "50/50 water glycol". Which share is whose is seldom said, so the larger one counts."""
    first, slash, second = (cursor.peek(offset).text for offset in range(3))
    are_shares = slash == "/" and first.isdecimal() and second.isdecimal() and int(first) + int(second) == _WHOLE
    return are_shares and any(piece.name("medium") for piece in cursor.near(_SHARE_REACH))


def _percentage(cursor: Cursor, digits: str, pieces: int) -> bool:
    cursor.emit("NUMBER", pieces, numeral(digits))
    cursor.out.append(Lexeme("UNIT", cursor.out[-1].piece, units()["percent"]))
    return True


def number(cursor: Cursor) -> bool:
    piece, following = cursor.peek(), cursor.peek(1)
    if following.kind == "number" and (piece.text == "±" or piece.has("sign:plus_minus")):
        figure = numeral(following.text)
        # In Dutch a ± before a size says "about".
        return cursor.emit("PLUS_MINUS", 2, figure) if cursor.in_value or figure.value < 1 else cursor.emit("WORD")
    if piece.name("percent") and any(each.has("label:squeeze", "label:stretch") for each in cursor.near(_SHARE_REACH)):
        return _percentage(cursor, piece.name("percent") or "", 1)  # "squashed by a quarter"
    ends_label = cursor.touches() and bool(cursor.peek(-1).concepts) and cursor.last() != "_TIMES"
    if following.kind == "number" and piece.text == "ø" and not ends_label:
        cursor.emit("DIAMETER")
    found = cursor.numeral_at()
    if found is None:
        return False
    if _is_mixture(cursor):
        return _percentage(
            cursor, max(piece.text, cursor.peek(2).text, key=int), 4 if cursor.peek(3).text == "%" else 3
        )
    if cursor.last() not in ("_TIMES", "DIAMETER") and _is_deviation(cursor, found):
        return cursor.emit("DEVIATION", found.pieces, found.numeral)
    if _is_punctuation(cursor):
        return False
    heading = _unit_before(cursor)
    cursor.emit("NUMBER", found.pieces, found.numeral)
    if heading and not cursor.peek().name("unit") and not cursor.peek().has("link:times"):
        cursor.out.append(Lexeme("UNIT", cursor.out[-1].piece, units()[heading]))
    return True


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
    looks_imperial = figure.digits[0] == "." or (figure.decimals >= 3 and figure.value < _MOST_INCHES)
    if (
        (after.has("glue") and not (looks_imperial and after.has("radial")))
        or after.kind == "number"
        or (after.has("aspect:diameter") and figure.value > 12 and not looks_imperial)
    ):
        return False
    has_label = cursor.last(2) in ("NAME", "_TIMES") or cursor.last() != "NUMBER"
    elsewhere = any(
        piece.name("unit") == "inch" and not piece.has("form:preposition") for piece in cursor.near(_INCH_REACH)
    )
    return looks_imperial or after.has("link:and", "link:with") or (is_term(after) and not has_label) or elsewhere
