"""Tells the deviation of "2.7 -0.05" from a number with a sign."""

from ..words.numerals import Numeral
from .cursor import SIGNS, Cursor, Found

_LARGEST_DEVIATION = 2


def _is_zero_deviation(cursor: Cursor) -> bool:
    """The 0 of "0/+0.05" and of "+0.1/0", but not of "0-10"."""
    if cursor.last() == "DEVIATION":
        return True
    offset = 2 if cursor.peek(1).text == "/" else 1
    following = cursor.numeral_at(offset)
    if following and abs(following.numeral.value) > _LARGEST_DEVIATION:
        return False
    return cursor.peek(offset).text in SIGNS and cursor.unit_kind_at(1) is None


def is_deviation(cursor: Cursor, found: Found | None) -> bool:
    if not found or abs(found.numeral.value) > _LARGEST_DEVIATION:
        return False
    return _is_signed_as_deviation(cursor, found.numeral) and cursor.unit_kind_at(found.pieces) in (None, "length")


def _is_signed_as_deviation(cursor: Cursor, figure: Numeral) -> bool:
    back = cursor.number_back if cursor.unit_kind in (None, "length") else 0
    size: Numeral | None = cursor.out[-back].data if back else None
    if figure.sign == "+":
        return size is None or size.sign != "-"
    if figure.sign == "-" and size:
        return -figure.value < min(1, abs(size.value) / 2)
    if figure.sign == "-":
        is_announced = any(cursor.peek(-each).has("condition:tolerance") for each in (1, 2, 3))
        return figure.value > -1 and (cursor.in_value or is_announced)
    return figure.value == 0 and _is_zero_deviation(cursor)
