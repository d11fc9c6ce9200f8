"""Tagged pieces to the tokens of grammar/question.lark. A symbol's token depends on what stands around it."""

from typing import Any, NamedTuple

from .codes import code_at, fit_at, glued, name_length_at, piece_at
from .labels import is_term, joins
from .measures import Unit, units
from .numerals import Numeral, fraction_at, numeral
from .scanning import Piece

_STOPS = (".", "?", "!", "¶")
_PAUSES = (",", ";", "\n", "-", "|", "•")
_IN_VALUE = ("NUMBER", "UNIT", "FIT", "DEVIATION", "PLUS_MINUS")
_LARGEST_DEVIATION = 2
_TWO_LIMITS = 0.12  # two limits lie closer together than this share


class Lexeme(NamedTuple):
    type: str
    piece: Piece
    data: Any = None


class _Lexer:
    def __init__(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        self.out: list[Lexeme] = []
        self.at = 0
        self.sure_of_inches = any(
            piece.name("unit") == "inch" and not piece.has("form:preposition") for piece in pieces
        )

    def peek(self, offset: int) -> Piece:
        return piece_at(self.pieces, self.at + offset)

    def last(self, back: int = 1) -> str:
        return self.out[-back].type if len(self.out) >= back else ""

    def emit(self, kind: str, count: int = 1, data: Any = None) -> bool:
        first, final = self.pieces[self.at], self.pieces[self.at + count - 1]
        self.out.append(Lexeme(kind, first._replace(end=final.end) if count > 1 else first, data))
        self.at += count
        return True

    def run(self) -> list[Lexeme]:
        while self.at < len(self.pieces):
            if not (self._name() or self._connector() or self._number() or self._unit()):
                self._word()
        return self.out

    def _name(self) -> bool:
        piece, after_value = self.peek(0), self.last() in _IN_VALUE
        if piece.kind == "noise":
            return self.emit("NOISE")
        if piece.kind == "word" and (fit := fit_at(self.pieces, self.at, after_value)):
            return self.emit("FIT", 2, fit)
        if (
            not (after_value and piece.text == "-")
            and self.last() not in ("_TO", "_TIMES")
            and (code := code_at(self.pieces, self.at))
        ):
            return self.emit("CODE", code[1], code[0])
        if after_value and piece.name("unit") and not (piece.text == "M" and glued(piece, self.peek(1))):
            return False
        count = 0 if self.last() in ("_TO", "_TIMES", "DIAMETER") else name_length_at(self.pieces, self.at)
        return bool(count) and self.emit("NOISE", count)

    def _numeral_at(self, offset: int) -> tuple[Numeral, int] | None:
        """A number with its sign, and how many pieces it takes."""
        piece, number = self.peek(offset), self.peek(offset + 1)
        sign = (
            "-"
            if piece.has("sign:minus")
            else "+"
            if piece.has("sign:plus")
            else piece.text
            if piece.text in ("-", "+")
            else ""
        )
        if sign and number.kind == "number":
            if piece.has("bound:min") and self._unit_after(offset + 2) != "temperature":
                return None
            return numeral(number.text).signed(sign), 2
        if (spelled := piece.name("number")) and self.peek(offset + 1).name("unit") not in (None, "other"):
            return Numeral(float(spelled), spelled, fraction=float(spelled) < 1), 1
        return (
            (fraction_at(self.pieces, self.at + offset) or (numeral(piece.text), 1)) if piece.kind == "number" else None
        )

    def _unit_after(self, offset: int) -> str | None:
        """The kind of the unit at this place, or at the end of the range that goes on from here."""
        piece = self.peek(offset)
        if (piece.has("link:to", "link:and") or piece.text in ("/", "-")) and (found := self._numeral_at(offset + 1)):
            piece = self.peek(offset + 1 + found[1])
        unit = None if piece.has("form:preposition", "glue") else piece.name("unit")
        return units()[unit].kind if unit else None

    def _value_start(self) -> int:
        """How far back the number of the value that just ended lies."""
        return next((back for back in range(1, 6) if self.last(back) == "NUMBER"), 0)

    def _connector(self) -> bool:
        piece = self.peek(0)
        if self.last() not in _IN_VALUE:
            return False
        follows_inside = (
            self.peek(1).text in ("+", "-", "±") or fit_at(self.pieces, self.at + 1, True)
            if self.at + 1 < len(self.pieces)
            else False
        )
        if (piece.text == "(" and follows_inside) or (
            piece.text == "/" and self.last() in ("FIT", "DEVIATION") and (follows_inside or self.peek(1).text == "0")
        ):
            self.at += 1
            return True
        back = self._value_start()
        if not back or self._is_deviation(self._numeral_at(0)):
            return False
        skip = self.peek(1).text == "ø"
        if piece.has("link:times") and self.peek(1 + skip).kind == "number" and not self._in_chain(back, "_TO"):
            labelled = piece.has("link:with") and (
                (self.last(back + 1) == "TERM" and "part:ring" not in self.out[-back - 1].piece.concepts)
                or is_term(self.peek(2))
                or is_term(self.peek(3))
            )
            if self._unit_after(2 + skip) in (None, "length") and self._own_kind() in (None, "length") and not labelled:
                return self.emit("_TIMES")
        return self._range(back)

    def _in_chain(self, back: int, *connectors: str) -> bool:
        return self.last(back + 1 + (self.last(back + 1) == "DIAMETER")) in connectors

    def _own_kind(self) -> str | None:
        return self.out[-1].data.kind if self.last() == "UNIT" else None

    def _range(self, back: int) -> bool:
        piece, first = self.peek(0), self.out[-back].data
        before = self.out[-back - 1].piece if len(self.out) > back else self.peek(len(self.pieces))
        implied = piece.text == "+" and first.sign == "-"
        found = self._numeral_at(0 if implied else 1)
        if not found or self._in_chain(back, "_TO", "_TIMES") or self.last() not in ("NUMBER", "UNIT"):
            return False
        second, kind, own_kind = found[0], self._unit_after(found[1] + (not implied)), self._own_kind()
        close = (
            abs(second.value - first.value) <= _TWO_LIMITS * abs(first.value) and abs(second.value - first.value) < 1
        )
        is_sign = (
            piece.text == "-"
            and glued(piece, self.peek(1))
            and not glued(self.peek(-1), piece)
            and kind == "temperature"
        )
        spans = (
            implied
            or piece.has("link:to")
            or (piece.text == "-" and not is_sign)
            or (piece.text == "/" and (close or first.sign == "-"))
            or (piece.has("link:and") and before.has("link:between"))
            or (piece.has("bound:max") and before.has("bound:min"))
        )
        sized = is_term(before) and not before.has("part:ring") and before.name("label") in (None, "cord", "ring_id")
        hardness = before.name("material") is not None and first.is_whole and first.value >= 60 and not own_kind
        other_kind = kind not in (None, "length")
        if not spans or (own_kind and kind and own_kind != kind) or (other_kind and (sized or hardness)):
            return False
        if sized and piece.text == "-" and not close:
            return False
        self.out.append(Lexeme("_TO", piece))
        self.at += not implied
        self._take_number(self._numeral_at(0) or found)
        return True

    def _is_deviation(self, found: tuple[Numeral, int] | None) -> bool:
        if (
            found is None
            or abs(found[0].value) > _LARGEST_DEVIATION
            or self._unit_after(found[1]) not in (None, "length")
        ):
            return False
        value, after_value = found[0], self.last() in _IN_VALUE and self._own_kind() in (None, "length")
        if not value.sign:
            signed_next = self.peek(1 + (self.peek(1).text == "/")).text in ("+", "-")
            return value.value == 0 and (self.last() == "DEVIATION" or (signed_next and self._unit_after(1) is None))
        if value.sign == "+":
            return (
                not (after_value and self.out[-self._value_start()].data.sign == "-") if self._value_start() else True
            )
        if after_value and (back := self._value_start()):
            return -value.value < min(1, abs(self.out[-back].data.value) / 2)
        return value.value > -1 and (
            after_value or any(self.peek(-back).has("condition:tolerance") for back in (1, 2, 3))
        )

    def _take_number(self, found: tuple[Numeral, int]) -> bool:
        return self.emit("NUMBER", found[1], found[0])

    def _number(self) -> bool:
        piece = self.peek(0)
        if (piece.text == "±" or piece.has("sign:plus_minus")) and self.peek(1).kind == "number":
            # In Dutch a lone ± says "about".
            if self.last() in _IN_VALUE or numeral(self.peek(1).text).value < 1:
                return self.emit("PLUS_MINUS", 2, numeral(self.peek(1).text))
            return self.emit("WORD")
        if (
            piece.text == "ø"
            and self.peek(1).kind == "number"
            and (self.last() == "_TIMES" or not glued(self.peek(-1), piece) or not self.peek(-1).concepts)
        ):
            self.emit("DIAMETER")
            return self._take_number(self._numeral_at(0) or (numeral(self.peek(0).text), 1))
        found = self._numeral_at(0)
        if found is None:
            return False
        if self.last() != "_TIMES" and self._is_deviation(found):
            return self.emit("DEVIATION", found[1], found[0])
        is_punctuation = piece.text in ("-", "+") and (
            not glued(piece, self.peek(1))
            or (
                glued(self.peek(-1), piece)
                and self.peek(-1).kind == "word"
                and not self.peek(-1).has("link:to", "label:temperature")
            )
        )
        return (
            False
            if is_punctuation
            and not (
                piece.text == "-"
                and self.peek(-1).has("link:with", "link:to", "link:of")
                and self._unit_after(2) == "temperature"
            )
            else self._take_number(found)
        )

    def _unit(self) -> bool:
        piece = self.peek(0)
        if piece.text == "-" and self.last() == "NUMBER" and glued(self.peek(-1), piece) and self.peek(1).name("unit"):
            self.at += 1
            piece = self.peek(0)
        name = piece.name("unit")
        if name is None or self.last() not in ("NUMBER", "DEVIATION", "PLUS_MINUS"):
            return False
        unit: Unit = units()[name]
        if piece.has("glue") and not (glued(self.peek(-1), piece) or piece.text.isupper()):
            return False
        return (not piece.has("form:preposition") or self._means_inches()) and self.emit("UNIT", data=unit)

    def _means_inches(self) -> bool:
        """Whether "in" after a number is the unit."""
        number, after = self.out[-1].data, self.peek(1)
        if glued(self.peek(-1), self.peek(0)) or number.fraction or after.kind == "symbol" or after.has("link:times"):
            return True
        if after.has("glue") or after.kind == "number":
            return False
        labelled = self.last(2) in ("TERM", "_TIMES") or self.last() != "NUMBER"
        looks_imperial = number.digits[0] == "." or (number.decimals >= 3 and number.value < 30)
        if after.has("aspect:diameter") and not looks_imperial and number.value > 12:
            return False
        return (
            self.sure_of_inches
            or looks_imperial
            or after.has("link:and", "link:with")
            or (is_term(after) and not labelled)
        )

    def _word(self) -> None:
        piece = self.peek(0)
        hyphen = (
            piece.text == "-"
            and glued(self.peek(-1), piece)
            and (glued(piece, self.peek(1)) or self.peek(1).has("link:and"))
        )
        shortened = (
            piece.text == "."
            and glued(self.peek(-1), piece)
            and (
                self.peek(-1).has("form:short", "form:preposition")
                or (len(self.peek(-1).text) == 1 and self.peek(-1).kind == "word" and self.last() != "UNIT")
            )
        )
        suffix = piece.has("form:suffix") and glued(self.peek(-1), piece)
        if hyphen or shortened or suffix or (piece.kind == "symbol" and piece.text in "()[]'\""):
            self.at += 1
        elif piece.kind == "symbol" and piece.text in _STOPS + _PAUSES:
            self.emit("STOP" if piece.text in _STOPS else "PAUSE")
        elif is_term(piece):
            self._term()
        elif piece.has("not") and not (piece.has("contrast") and any(each.type == "NOT" for each in self.out[-6:])):
            self.emit("NOT")
            while (
                self.peek(0).has("glue", "link:in", "link:for", "link:with")
                and self.at < len(self.pieces)
                and not is_term(self.peek(0))
            ):
                self.at += 1
        else:
            self.emit("BOUND" if piece.name("bound") else "WORD")

    def _term(self) -> None:
        """A label grows for as long as the next term belongs with it, across "of the" too."""
        terms = [self.peek(0)]
        self.emit("TERM")
        while True:
            gap = 0
            while (
                gap < 3
                and not is_term(self.peek(gap))
                and (
                    self.peek(gap).has("link:of", "link:in")
                    or self.peek(gap).text in ("-", "o", "O")
                    or (gap and self.peek(gap).has("glue"))
                )
            ):
                gap += 1
            linked = any(self.peek(each).has("link:of", "link:in") for each in range(gap))
            following = self.peek(gap)
            starts_value = (
                following.text == "ø"
                and self.peek(gap + 1).kind == "number"
                and not glued(self.peek(gap - 1), following)
            )
            if not is_term(following) or starts_value or not joins(terms, following, linked):
                return
            self.at += gap
            self.out.append(Lexeme("_JOIN", following))
            terms.append(following)
            self.emit("TERM")


def lex(pieces: list[Piece]) -> list[Lexeme]:
    return _Lexer(pieces).run()
