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
_PIECE = re.compile(
    r"""
      (?P<noise> (?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.-]+ | (?:https?://|www\.)\S+       # addresses
               | \b\d{4}-\d\d-\d\d\b | \b\d\d?(?P<mark>[./-])\d\d?(?P=mark)(?:\d{4}|\d\d)\b(?![.,]\d)  # dates
               | \b\d\d?:\d\d\b(?![.,]\d) | (?:\+\d\d|\b0\d{1,4})(?:[ /-]{1,2}\(?\d+\)?){2,}\d )  # times, phones
    | (?P<number> (?:\d+(?:\.\d+)?[eE]|10\^)-?\d\d?\b | \d+(?:[.,]\d+)* | (?<![\w.,)])\.\d+ )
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
        return bool(self.concepts) and not set(self.concepts).isdisjoint(concepts)

    def name(self, kind: str) -> str | None:
        """ "depth" for the kind "aspect" and the concept "aspect:depth"."""
        for concept in self.concepts:
            if concept.startswith(kind) and concept[len(kind) : len(kind) + 1] == ":":
                return concept[len(kind) + 1 :]
        return None


def normalise(message: str) -> str:
    """Pasted Unicode as its plain form."""
    return _ZERO_FOR_O.sub("O", unicodedata.normalize("NFKC", _GROUPING_SPACE.sub("", message).translate(_PLAIN)))


def _symbol(text: str) -> str:
    if text[0] == "+" and len(text) > 1:
        return "±"
    return {".": "…", "'": '"', "\n": "¶"}.get(text[0], text) if len(text) > 1 else text


def scan(text: str) -> list[Piece]:
    pieces = []
    for match in _PIECE.finditer(text):
        kind = match.lastgroup or "symbol"
        pieces.append(Piece(kind, _symbol(match[0]) if kind == "symbol" else match[0], *match.span()))
    return pieces
