"""Cuts a message into words, numbers and symbols."""

import re
import unicodedata
from typing import NamedTuple

_PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑‒―", "-")
    | dict.fromkeys("″“”„", '"')
    | dict.fromkeys("’‘´`′", "'")
    | dict.fromkeys("⌀∅ØΦφϕ", "ø")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("✕✖⨯·", "×")
    | dict.fromkeys("\u200b\u200c\u200d\u00ad\ufeff\r", "")
    | {"⁄": "/", "…": "..", "⁻": "^-", "ˣ": "x", "→": "->"}
    | {fraction: " " + unicodedata.normalize("NFKC", fraction).replace("⁄", "/") for fraction in "½¼¾⅛⅜⅝⅞"}
)
_GROUPING_SPACE = re.compile(r"(?<=\d)[\u00a0\u202f\u2009](?=\d{3}\b)|(?<=\b\d) (?=000\b)|(?<=\b\d\d) (?=000\b)")
_ZERO_FOR_O = re.compile(r"(?<![\w.,+/-])0(?=-[^\W\d_]{4})")  # "0-ring"
_LETTER = re.compile(r".[\u0300-\u036f]*", re.DOTALL)  # with its accents
_PIECE = re.compile(
    r"""
      (?P<noise> (?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.-]+ | (?:https?://|www\.)\S+       # addresses
               | \b\d{4}-\d\d-\d\d\b | \b\d\d?(?P<mark>[./-])\d\d?(?P=mark)(?:\d{4}|\d\d)\b(?![.,]\d)  # dates
               | [$€£]\s?\d+(?:[.,]\d+)*  # prices
               | \b\d\d?/20\d\d\b | \b\d{2,4}-(?:\d{4,}\b(?<!00)|0\d+\.\d+)  # months and job numbers
               | \b[0-3]?\d\.(?:0[1-9]|1[0-2])\.(?=[,;:)]|\s[a-z])  # 12.03.
               | \b(?:\d\d?:|(?<![.,])0\d\.)\d\d\b(?![.,]\d)  # times
               | (?:\+\d\d|\b0\d{1,4})(?:[ /-]{1,2}\(?\d+\)?){2,}\d )  # phones
    | (?P<number> (?:\d+(?:\.\d+)?[eE]|10\^)-?\d{1,3}\b | \d+(?:[.,]\d+)* | (?<![\w.,)])\.\d+ )
    | (?P<word> [^\W\d_ø]+(?:'[^\W\d_]+)? )
    | (?P<symbol> \+\s?/?\s?-(?!\s?0\b(?![.,]))|± | \.{2,} | [<>]= | '' | \n\s*\n | [^\s\w] | [\nø] )
    """,
    re.VERBOSE,
)


class Piece(NamedTuple):
    kind: str  # word, number, symbol or noise
    text: str
    start: int
    end: int
    concepts: tuple[str, ...] = ()

    def has(self, *concepts: str) -> bool:
        for concept in self.concepts:  # noqa: SIM110 (a plain loop is several times faster, and this is the hottest spot)
            if concept in concepts:
                return True
        return False

    def name(self, kind: str) -> str | None:
        """ "depth" for the kind "aspect" and the concept "aspect:depth"."""
        for concept in self.concepts:
            if concept.startswith(kind) and concept[len(kind) : len(kind) + 1] == ":":
                return concept[len(kind) + 1 :]
        return None

    def sure_unit(self) -> str | None:
        """Its unit, unless it is also a small word, as "in" is."""
        return None if self.has("form:preposition", "glue") else self.name("unit")


_NOTHING = Piece("symbol", "", -1, -1)


def normalise(message: str) -> str:
    """Pasted Unicode as its plain form."""
    return _ZERO_FOR_O.sub("O", unicodedata.normalize("NFKC", _GROUPING_SPACE.sub("", message).translate(_PLAIN)))


def places_in(message: str) -> list[int] | None:
    """For each character of the plain form, and for its end, the place in the message. None if they are the same."""
    if message.isascii() and len(normalise(message)) == len(message):
        return None
    dropped = {match.start() for match in _GROUPING_SPACE.finditer(message)}
    places = []
    for letter in _LETTER.finditer(message):
        if letter.start() not in dropped:
            places += [letter.start()] * len(unicodedata.normalize("NFKC", letter[0].translate(_PLAIN)))
    return [*places, len(message)]


def piece_at(pieces: list[Piece], at: int) -> Piece:
    return pieces[at] if 0 <= at < len(pieces) else _NOTHING


def glued(first: Piece, second: Piece) -> bool:
    return first.end == second.start


def _symbol(text: str) -> str:
    if text[0] == "+" and len(text) > 1:
        return "±"
    return {".": "…", "'": '"', "\n": "¶"}.get(text[0], text) if len(text) > 1 else text


def _without_quotes(pieces: list[Piece]) -> list[Piece]:
    """A quotation mark that closes another is no inch sign."""
    is_open = False
    for at, piece in enumerate(pieces):
        opens = not glued(piece_at(pieces, at - 1), piece) and glued(piece, piece_at(pieces, at + 1))
        if piece.text == '"' and (is_open or opens):
            pieces[at], is_open = piece._replace(text="'"), not is_open
    return pieces


def scan(text: str) -> list[Piece]:
    pieces = []
    for match in _PIECE.finditer(text):
        kind = match.lastgroup or "symbol"
        pieces.append(Piece(kind, _symbol(match[0]) if kind == "symbol" else match[0], *match.span()))
    return _without_quotes(pieces) if text.count('"') > 1 else pieces
