"""Reads the numbers in a table. What could mean two things is refused with the fix, never guessed."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from ..library.phrases import Wording, say
from ..library.quantities import quantities
from ..understanding.designations.vocabulary import key_of, length_unit, listed, terms, words_in
from .rows import Cell, text_of

MILLIMETRES = {None: 1.0, "mm": 1.0, "cm": 10.0, "inch": 25.4}
THICKEST_INCH_CORD = 0.4  # they run from 0.040 to 0.275
_PLAIN = re.compile(r"\d{1,9}(?:[.,]\d{1,2})?")
_FRACTION = re.compile(r"[\d\s-]+/\d+\D*")
_FIGURE = re.compile(r"[Øø⌀]?\s*([-−+]?)((?:\d|[.,]\d)(?:[.,'’\s]?\d)*(?:[eE][-+]?\d+)?)[.,]?(-?)\s*(.*)", re.DOTALL)
_GROUPED = re.compile(r"([1-9]\d{0,2}(?:([.,'’\s])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_TWO_WAYS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL = re.compile(r"(?<![\d.,])(?:\d*([.,])(?:\d{1,2}|\d{4,})|0?([.,])\d{3})(?![\d.,])")
_AFTER_HARDNESS = re.compile(r"(?:±|\+/?-)\s*\d+")
_ERROR = re.compile(r"#(?:[^\W\d]+(?:/\w+)?[!?]|N/?[ABV]|#+)|(?:Err|Fehler|Fout|Fel): ?\d{3}")
_LONGEST = 40


class BadCell(Exception):
    def __init__(self, key: str, /, **args: Wording) -> None:
        self.wording = say(f"storage.row.{key}", **args)

    def about(self, designation: str) -> Wording:
        """With the row's designation as the value, where the fault is in no one cell."""
        return say(self.wording.key, **{"value": shown(designation), **dict(self.wording.args)})


def is_error(text: str) -> bool:
    """What a spreadsheet shows for a formula that failed, in any language: #N/A, #WERT!, #SAKNAS!"""
    return bool(_ERROR.fullmatch(text))


@lru_cache(maxsize=4096)
def is_blank(text: str) -> bool:
    key = key_of(words_in(text))
    return not key or key in listed("columns.blank")


def shown(cell: Cell) -> str:
    text = " ".join(text_of(cell).split())
    return text if len(text) <= 60 else text[:60] + "…"


def decimal_mark_of(sizes: Iterable[str], cords: Iterable[str]) -> str | None:
    """The one mark that the file's sizes prove to be decimal, as "3,53" does, or "3,000" as a cord."""
    marks = {first or second for text in sizes for first, second in _DECIMAL.findall(text)}
    marks |= {mark for text in cords for mark in ".," if mark in text}
    return marks.pop() if len(marks) == 1 else None


def split_number(cell: Cell, name: str) -> tuple[float, str | None, str]:
    """The number, its mark if that could be a decimal or a thousands mark, and the text after it."""
    if isinstance(cell, int | float) and abs(cell) < 1e15:
        return cell, None, ""
    if isinstance(cell, str) and _PLAIN.fullmatch(cell):
        return float(cell.replace(",", ".")), None, ""
    if isinstance(cell, str) and len(cell) <= _LONGEST and (match := _FIGURE.fullmatch(cell)):
        before, digits, after, rest = match.groups()
        two_ways = _TWO_WAYS.fullmatch(digits)
        if not two_ways and (grouped := _GROUPED.fullmatch(digits)):
            digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
        try:
            value = float(digits.replace(",", "."))
        except ValueError:
            value = math.inf
        if value < 1e15 and not (after and rest):
            signed = -value if after or before in ("-", "−") else value
            return signed, two_ways[1] if two_ways else None, rest
    raise _no_number(cell, name)


def _no_number(cell: Cell, name: str) -> BadCell:
    return BadCell("error_cell" if is_error(text_of(cell)) else "no_number", name=_name(name), value=shown(cell))


def _name(name: str) -> Wording:
    return say("storage.role.quantity" if name == "quantity" else f"names.quantity.{name}")


@lru_cache(maxsize=4096)
def read_length(cell: Cell, name: str, unit: str | None, decimal_mark: str | None) -> float:
    """In mm. `unit` is the heading's; the cell's own goes first."""
    if cell == "":
        raise BadCell("missing", name=_name(name))
    if isinstance(cell, str) and _FRACTION.fullmatch(cell):
        raise BadCell("fraction", value=shown(cell))
    value, mark, rest = split_number(cell, name)
    if rest and not (unit := length_unit(rest)):
        raise _no_number(cell, name)
    _, most = quantities()[name].possible
    if mark and mark != decimal_mark and value * 1000 * MILLIMETRES[unit] <= most:
        raise BadCell("two_ways", value=shown(cell), small=value, large=value * 1000)
    if name == "cord" and unit is None and 0 < value < THICKEST_INCH_CORD:
        raise BadCell("maybe_inches", value=shown(cell))
    return possible(name, value * MILLIMETRES[unit])


def possible(name: str, value: float) -> float:
    least, most = quantities()[name].possible
    if not least <= value <= most:
        raise BadCell("out_of_range", name=_name(name), value=value, least=least, most=most)
    return round(value, 6)


@lru_cache(maxsize=256)
def read_hardness(cell: Cell) -> float:
    text = re.sub(r"^(?:A|Sh\D*)", "", _AFTER_HARDNESS.sub("", cell), flags=re.I) if isinstance(cell, str) else cell
    try:
        value, _, rest = split_number(text, "hardness")
    except BadCell:
        raise _no_number(cell, "hardness") from None
    if (words := words_in(rest)) and terms("unit").get(" ".join(words)) != "shore":
        raise _no_number(cell, "hardness")
    return possible("hardness", value)


@lru_cache(maxsize=4096)
def read_quantity(cell: Cell, decimal_mark: str | None, has_plain_neighbours: bool) -> float:
    """Rings come whole, so "1.250" is 1250. So is "1.000" a thousand in a column with plain whole numbers, as a
    column that is formatted with three decimals has none; otherwise the file's decimal mark decides."""
    value, mark, rest = split_number(cell, "quantity")
    if rest and not rest.rstrip(".").isalpha():
        raise _no_number(cell, "quantity")
    if mark is None:
        return value
    if has_plain_neighbours or (mark != decimal_mark and (decimal_mark or value % 1)):
        return round(value * 1000)
    if mark == decimal_mark and value % 1 == 0:
        return value
    raise BadCell("two_ways", value=shown(cell), small=value, large=value * 1000)
