"""The lexer's place in a message: what lies ahead, and the tokens made so far."""

from typing import Any, NamedTuple

from ..words.numerals import Numeral, fraction_at, numeral
from ..words.scanning import Piece, glued, piece_at
from ..words.units import units

SIGNS = ("+", "-")
_NOTHING = piece_at([], 0)
_IN_VALUE = ("NUMBER", "UNIT", "FIT", "DEVIATION", "PLUS_MINUS")
_LONGEST_VALUE = 5  # tokens


class Lexeme(NamedTuple):
    type: str
    piece: Piece
    data: Any = None


class Found(NamedTuple):
    numeral: Numeral
    pieces: int


class Cursor:
    def __init__(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        self.out: list[Lexeme] = []
        self.at = 0
        self._length = len(pieces)
        self._numerals: dict[int, Found | None] = {}

    def peek(self, offset: int = 0) -> Piece:
        at = self.at + offset
        return self.pieces[at] if 0 <= at < self._length else _NOTHING

    def near(self, reach: int) -> list[Piece]:
        return self.pieces[max(self.at - reach, 0) : self.at + reach]

    def is_near(self, reach: int, *concepts: str) -> bool:
        return any(piece.has(*concepts) for piece in self.near(reach))

    def touches(self, offset: int = 0) -> bool:
        """Whether no space stands before the piece at this offset."""
        return glued(self.peek(offset - 1), self.peek(offset))

    def last(self, back: int = 1) -> str:
        return self.out[-back].type if len(self.out) >= back else ""

    def emit(self, kind: str, count: int = 1, data: Any = None) -> bool:
        first = self.peek()
        self.out.append(Lexeme(kind, first._replace(end=self.peek(count - 1).end) if count > 1 else first, data))
        return self.skip(count)

    def skip(self, count: int = 1) -> bool:
        self.at += count
        return True

    @property
    def in_value(self) -> bool:
        return bool(self.out) and self.out[-1].type in _IN_VALUE

    @property
    def number_back(self) -> int:
        """How many tokens back the number of the present value lies; 0 if there is none."""
        backs = range(1, _LONGEST_VALUE + 1) if self.in_value else ()
        return next((back for back in backs if self.last(back) == "NUMBER"), 0)

    @property
    def unit_kind(self) -> str | None:
        """The kind of the unit that was just read."""
        return self.out[-1].data.kind if self.last() == "UNIT" else None

    def unit_kind_at(self, offset: int) -> str | None:
        """The kind of the unit at this offset, or at the end of the range that goes on from there."""
        piece = self.peek(offset)
        if (piece.has("link:to", "link:and") or piece.text in ("/", "-")) and (found := self.numeral_at(offset + 1)):
            piece = self.peek(offset + 1 + found.pieces)
        unit = piece.sure_unit()
        return units()[unit].kind if unit else None

    def numeral_at(self, offset: int = 0) -> Found | None:
        """Several rules ask for the same one, so it is kept."""
        if (at := self.at + offset) not in self._numerals:
            self._numerals[at] = self._read_numeral(offset)
        return self._numerals[at]

    def _read_numeral(self, offset: int) -> Found | None:
        piece, following = self.peek(offset), self.peek(offset + 1)
        if piece.kind == "number" and following.has("form:suffix") and glued(piece, following):
            return Found(numeral(piece.text)._replace(is_adjective=True), 2)
        if piece.kind == "number":
            return Found(*(fraction_at(self.pieces, self.at + offset) or (numeral(piece.text), 1)))
        sign = self._sign_at(offset) if following.kind == "number" else None
        return Found(numeral(following.text).signed(sign), 2) if sign else None

    def _sign_at(self, offset: int) -> str | None:
        piece = self.peek(offset)
        if piece.has("sign:minus"):
            # Dutch "min" is also "at least".
            return None if piece.has("bound:min") and self.unit_kind_at(offset + 2) != "temperature" else "-"
        if piece.has("sign:plus"):
            return "+"
        return piece.text if piece.text in SIGNS else None
