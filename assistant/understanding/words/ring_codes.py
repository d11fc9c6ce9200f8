"""Spells out the codes on bags and drawings, such as 20X2N90, as the pieces that they stand for."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from .port_questions import with_ports
from .scanning import Piece
from .tagging import Correction

if TYPE_CHECKING:
    from ..designations import Code

_MAY_BE_CODE = re.compile(r"[A-Za-z]\d\d|\d{4}")  # spares a plain question the loading of the codes


def _spelled(code: "Code") -> Iterator[Piece]:
    def piece(kind: str, text: str, *concepts: str) -> Piece:
        return Piece(kind, text, code.start, code.end, concepts)

    if code.size_code:
        yield piece("code", code.size_code)
    elif code.ring_id and code.cord:
        yield from (
            piece("number", f"{code.ring_id:g}"),
            piece("symbol", "×", "link:times"),
            piece("number", f"{code.cord:g}"),
        )
    if code.material:
        yield piece("word", code.material, f"material:{code.material}")
    if code.hardness:
        yield from (piece("number", f"{code.hardness:g}"), piece("word", "Shore", "unit:shore"))


def with_codes(text: str, pieces: list[Piece], corrections: list[Correction]) -> tuple[list[Piece], list[Correction]]:
    """A material that only a code gives is shown as a typo is, so that the user can check it."""
    pieces = with_ports(text, pieces)
    if not _MAY_BE_CODE.search(text):
        return pieces, corrections
    from ..designations import codes_in

    ports = [piece for piece in pieces if piece.has("port:any")]
    for code in codes_in(text):
        if any(port.start < code.end and code.start < port.end for port in ports):
            continue
        before = [piece for piece in pieces if piece.end <= code.start]
        if code.material or not any(piece.has("noise") for piece in before[-2:]):
            pieces = [*before, *_spelled(code), *(piece for piece in pieces if piece.start >= code.end)]
            meant = f"{code.material} {code.hardness:g}" if code.hardness else code.material or ""
            corrections += (
                [Correction(code.start, text[code.start : code.end], meant)] if code.is_material_coded else []
            )
    return pieces, corrections
