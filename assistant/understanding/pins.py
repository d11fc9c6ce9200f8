"""Applies the user's own word on a piece of the message."""

from collections.abc import Sequence

from ..library.standards import standard_sizes
from .reading import Pin
from .words.scanning import Piece, glued, piece_at

SIZE_CODE = "size_code"  # the concept of a pin that makes its piece a ring's size code
_OF_NUMBERS = ("label:", "part:")
_SIGNS = ("-", "±")
_PINNED = ("standing:pinned",)


def _is_of_number(piece: Piece) -> bool:
    """Its unit, tolerance or fit, as against the label that it had."""
    is_named = any(concept.startswith(("label:", "part:", "aspect:")) for concept in piece.concepts)
    is_joining = any(concept.startswith(("unit:", "sign:")) for concept in piece.concepts) or piece.has("link:times")
    return piece.kind != "word" or is_joining or (len(piece.text) <= 2 and not is_named and not piece.has("glue"))


def _number_in(inside: list[Piece]) -> list[Piece]:
    """From its sign on."""
    for at, piece in enumerate(inside):
        after = piece_at(inside, at + 1)
        is_sign = piece.name("sign") or (piece.text in _SIGNS and glued(piece, after))
        if piece.kind == "number" or (is_sign and after.kind == "number"):
            return list(filter(_is_of_number, inside[at:]))
    return []


def _in_its_place(inside: list[Piece], pin: Pin) -> list[Piece]:
    """Nothing, or a correction of its own with the meaning that the user gave it."""
    number = _number_in(inside)
    # Commas keep the neighbours from taking each other's numbers.
    opening, closing = Piece("symbol", ",", pin.start, pin.start), Piece("symbol", ",", pin.end, pin.end)
    if not pin.concepts:
        return [opening] if number else []
    if pin.concepts == (SIZE_CODE,):
        codes = [piece.text.zfill(3) for piece in inside if piece.text.zfill(3) in standard_sizes()]
        return [opening, Piece("code", codes[-1], pin.start, pin.end), closing] if codes else inside
    if not pin.concepts[0].startswith(_OF_NUMBERS):
        return [Piece("word", "", pin.start, pin.end, pin.concepts)]
    # They end short of the number, since a minus that touches a word is a hyphen.
    standing, label = (Piece("word", "", pin.start, pin.start - 1, each) for each in (_PINNED, pin.concepts))
    return [opening, standing, label, *number, closing] if number else inside


def with_pins(
    text: str, pieces: list[Piece], signature: list[Piece], pins: Sequence[Pin]
) -> tuple[list[Piece], list[Piece]]:
    """The pieces of the text and of its signature. A pin takes its piece out of the signature too."""
    for pin in sorted(pin for pin in pins if text[pin.start : pin.end].strip()):
        inside = [piece for piece in (*pieces, *signature) if piece.start < pin.end and piece.end > pin.start]
        before = [piece for piece in pieces if piece.end <= pin.start]
        after = [piece for piece in pieces if piece.start >= pin.end]
        pieces = [*before, *_in_its_place(inside, pin), *after]
        signature = [piece for piece in signature if piece not in inside]
    return pieces, signature
