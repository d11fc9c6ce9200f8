"""Marks a port or a fitting whose ring a message asks for. One that is only mentioned is left as it is."""

import re
from functools import cache
from typing import TYPE_CHECKING

from .lexicon import SHARED, fold, lexicon
from .scanning import Piece, piece_at

if TYPE_CHECKING:
    from .port_names import PortName

_MAY_NAME_ONE = re.compile(
    r"\b(?:m ?\d|g ?\d[/\x22]|orb|orfs|jic|npt|bsp|[kq]f|j ?1\d{3})|\d(?:npt|bsp)|6149|11926|8434|unf"
)
_SHORTEST_IN_COMPOUND = 6
_NEAR = 4  # words
_TERSE = 3  # words besides the port's
_SEAL = ("part:ring", "part:seal", "part:groove")
_HARDWARE = ("part:groove", "part:shaft", "part:rod", "part:piston", "part:bore", "part:flange", "part:cord")


@cache
def _port_words() -> tuple[str, ...]:
    return tuple(map(fold, lexicon(SHARED).settings["port_words"]))


def _is_port_word(piece: Piece) -> bool:
    word = fold(piece.text)
    return any(word == each or (len(each) >= _SHORTEST_IN_COMPOUND and each in word) for each in _port_words())


def _words_between(pieces: list[Piece], first: "Piece | PortName", second: "Piece | PortName") -> list[Piece]:
    start, end = min(first.end, second.end), max(first.start, second.start)
    return [piece for piece in pieces if start <= piece.start < end and piece.kind == "word"]


def _is_size(pieces: list[Piece], at: int) -> bool:
    after = piece_at(pieces, at + 1)
    is_other = after.has("part:ring", "form:plural") or after.name("unit") not in (None, "mm", "inch")
    return pieces[at].kind == "number" and not is_other


def _asks_for_its_ring(rest: list[Piece], names: "list[PortName]") -> bool:
    """`rest` is the message without the port."""
    has_sizes = any(_is_size(rest, at) for at in range(len(rest)))
    if has_sizes and any(piece.has(*_HARDWARE) for piece in rest):
        return False
    seals = [piece for piece in rest if piece.has(*_SEAL)]
    if not has_sizes:
        is_terse = len({piece.start for piece in rest if piece.kind == "word"}) <= _TERSE
        is_complaint = any(piece.name("symptom") or piece.name("topic") for piece in rest if piece not in seals)
        is_wanted = any(piece.has("ask:which", "aspect:size") for piece in rest)
        if len(names) > 1 and not any(piece.name("symptom") or piece.has("topic:leak", "ask:how") for piece in rest):
            is_wanted = True  # nobody gives standard and size in passing
        return (is_terse or bool(seals)) and (is_wanted or not is_complaint)
    # "Ring 15.3x2.2 for an M18 port" is about the port, and "ring 50x3 in a valve with an M18 port" is not.
    before = [piece for piece in rest if piece.end <= names[0].start and not piece.has("glue", "number:1")]
    if before and before[-1].has("link:for", "link:in"):
        return True
    return any(
        len(_words_between(rest, seal, name)) <= 1 and seal.start > name.start for seal in seals for name in names
    )


def _ports_named(text: str, pieces: list[Piece], port_words: list[Piece]) -> "list[PortName]":
    from .port_names import port_names

    def has_unit(name: "PortName") -> bool:
        after = next((piece for piece in pieces if piece.start >= name.end), None)
        return after is not None and after.sure_unit() is not None

    names = [name for name in port_names(text) if name.is_standard or not has_unit(name)]
    standards = [name for name in names if name.is_standard]

    def belongs(name: "PortName") -> bool:
        """In "a fitting at -20" the figure is not the fitting's."""
        anchors: list[Piece | PortName] = [*port_words, *standards]
        is_loose = name.is_bare_size and (not standards or name.concepts[0].endswith('"'))
        return any(len(_words_between(pieces, name, each)) <= (0 if is_loose else _NEAR) for each in anchors)

    return list(filter(belongs, names))


def _with_reverse_question(pieces: list[Piece], port_words: list[Piece]) -> list[Piece]:
    """ "Which port takes a 15.3x2.2?"."""
    for word in port_words:
        at = pieces.index(word)
        if any(piece.has("ask:which") for piece in pieces[max(at - 2, 0) : at]) and not piece_at(pieces, at - 1).has(
            *_SEAL
        ):
            return [piece._replace(concepts=("port:any",)) if piece.start == word.start else piece for piece in pieces]
    return pieces


def with_ports(text: str, pieces: list[Piece]) -> list[Piece]:
    folded = fold(text)
    has_word = any(word in folded for word in _port_words())
    if not has_word and not _MAY_NAME_ONE.search(folded):
        return pieces
    port_words = [piece for piece in pieces if piece.kind == "word" and _is_port_word(piece)]
    if not (names := _ports_named(text, pieces, port_words)):
        return _with_reverse_question(pieces, port_words)
    is_flange = any("port:kf" in name.concepts for name in names)
    taken = {piece.start for piece in pieces if piece in port_words or (is_flange and piece.has("part:flange"))}
    rest = [
        piece
        for piece in pieces
        if piece.start not in taken and not any(name.start < piece.end and piece.start < name.end for name in names)
    ]
    if not _asks_for_its_ring(rest, names):
        return pieces
    found = [Piece("word", text[name.start : name.end], *name[:2], (*name.concepts, "port:any")) for name in names]
    found += {piece.start: piece._replace(concepts=("port:any",)) for piece in pieces if piece.start in taken}.values()
    return sorted([*rest, *found], key=lambda piece: piece.start)
