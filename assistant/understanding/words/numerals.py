"""Digits to numbers: decimal commas, thousands marks, lists without spaces, signs and fractions."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from .scanning import Piece

_GROUPED = re.compile(r"[1-9]\d{0,2}(?:(?P<mark>[.,])\d{3})(?:(?P=mark)\d{3})*(?:(?!(?P=mark))[.,](?P<decimals>\d+))?")
_INCH_FRACTIONS = ("2", "4", "8", "16", "32", "64")
_LONGEST = 15
_HUGE = 1e15  # out of every range, yet still a number to calculate with


class Numeral(NamedTuple):
    value: float
    digits: str
    sign: str = ""
    thousands: float | None = None  # the other reading of "1,200"
    fraction: bool = False
    is_adjective: bool = False  # "58er"

    @property
    def is_whole(self) -> bool:
        return self.digits.isdigit()

    @property
    def decimals(self) -> int:
        return 0 if self.is_whole or self.fraction else len(re.split("[.,]", self.digits)[-1])

    def signed(self, sign: str) -> "Numeral":
        factor = -1 if sign == "-" else 1
        return self._replace(value=self.value * factor, sign=sign, thousands=self.thousands and self.thousands * factor)


def numeral(digits: str) -> Numeral:
    if "^" in digits or "e" in digits.lower():
        return Numeral(min(float(digits.replace("10^", "1e")), _HUGE), digits)
    if "/" in digits:
        top, bottom = digits.split("/")
        return Numeral(int(top) / int(bottom), digits, fraction=True)
    marks = digits.count(",") + digits.count(".")
    if grouped := _GROUPED.fullmatch(digits):
        whole = digits[: grouped.start("decimals") - 1] if grouped["decimals"] else digits
        value = float(f"{whole.replace(grouped['mark'], '')}.{grouped['decimals'] or 0}")
        return (
            Numeral(value, digits) if marks > 1 else Numeral(float(digits.replace(",", ".")), digits, thousands=value)
        )
    return Numeral(float(digits.replace(",", ".")), digits)


def _split_list(piece: Piece) -> Iterator[Piece]:
    """ "58,3.5" is two numbers, and so is "58,3,5". What makes no sense as a list is noise."""
    digits = piece.text
    if len(digits) <= _LONGEST and (digits.count(",") + digits.count(".") < 2 or _GROUPED.fullmatch(digits)):
        yield piece
        return
    items = digits.split(",")
    if "." not in digits:
        items = [items[0], ",".join(items[1:])] if len(items) == 3 else [",".join(items[:2]), ",".join(items[2:])]
    if any(len(item) > _LONGEST or not item or item.count(".") + item.count(",") > 1 for item in items):
        yield piece._replace(kind="noise")
        return
    start = piece.start
    for item in items:
        if start > piece.start:
            yield Piece("symbol", ",", start - 1, start)
        yield Piece("number", item, start, start + len(item))
        start += len(item) + 1


def split_lists(pieces: list[Piece]) -> list[Piece]:
    return [part for piece in pieces for part in (_split_list(piece) if piece.kind == "number" else (piece,))]


def fraction_at(pieces: list[Piece], at: int) -> tuple[Numeral, int] | None:
    """ "3/4", "1 3/4" or "2-1/2", and how many pieces it takes."""
    texts = [piece.text for piece in pieces[at : at + 5]]
    for skipped in (0, 1, 2):
        top, slash, bottom = (*texts[skipped : skipped + 3], "", "", "")[:3]
        if (
            slash != "/"
            or bottom not in _INCH_FRACTIONS
            or not top.isdecimal()
            or int(top) % 2 == 0
            or int(top) >= int(bottom)
        ):
            continue
        if skipped and not (texts[0].isdecimal() and len(texts[0]) < 3 and (skipped == 1 or texts[1] == "-")):
            return None
        value = (int(texts[0]) if skipped else 0) + int(top) / int(bottom)
        return Numeral(value, f"{top}/{bottom}", fraction=True), skipped + 3
    return None
