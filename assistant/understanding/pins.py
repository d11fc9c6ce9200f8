"""Applies the user's own word on a piece of the message."""

from .reading import Pin
from .words.scanning import Piece


def _is_of_number(piece: Piece) -> bool:
    return piece.kind != "word" or piece.name("unit") is not None or len(piece.text) == 1


def pinned(pieces: list[Piece], pin: Pin) -> list[Piece]:
    """The piece is left out, or stands as a correction of its own with the meaning that the user gave it."""
    before = [piece for piece in pieces if piece.end <= pin.start]
    after = [piece for piece in pieces if piece.start >= pin.end]
    inside = pieces[len(before) : len(pieces) - len(after)]
    first = next((at for at, piece in enumerate(inside) if piece.kind == "number" or piece.text == "-"), None)
    # Commas keep the neighbours from taking each other's numbers.
    opening, closing = Piece("symbol", ",", pin.start, pin.start), Piece("symbol", ",", pin.end, pin.end)
    if not pin.concepts:
        return [*before, *([] if first is None else [opening]), *after]
    if first is None or not pin.concepts[0].startswith("label:"):
        return [*before, Piece("word", "", pin.start, pin.end, pin.concepts), *after]
    standing, label = (
        opening._replace(kind="word", text="", concepts=each) for each in (("standing:pinned",), pin.concepts)
    )
    return [*before, opening, standing, label, *filter(_is_of_number, inside[first:]), closing, *after]
