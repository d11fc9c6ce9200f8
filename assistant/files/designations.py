"""Reads a ring's designation, such as "OR 50x3 NBR70" or "AS568-214 Viton 75", and material names."""

import re
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ..library.files import read_toml
from ..library.standards import standard_sizes
from ..understanding.lexicon import fold
from ..understanding.reader import read
from .cells import BadCell, possible, read_length, shown
from .headings import length_unit, listed, terms

_NUMBER = r"(?:\d+(?:[.,]\d+)*|(?<![^\W\d])[.,]\d+)"
_SIDE = rf'({_NUMBER})\s*(mm|cm|inch|in\b|["”″])?'
_TIMES = r"\s*[x×*]\s*[Øø⌀]?\s*"
_SIZE = re.compile(rf"(?<![\d/])(?<!\d[.,]){_SIDE}{_TIMES}{_SIDE}(?:{_TIMES}{_SIDE})?(?![\d/]\d)", re.I)
_CODE = re.compile(
    r"(?:AS[\s-]?568[AB]?|\bAS|\bBS(?:\s?1806)?|(?<![\w.,])2(?=-)|#|(?<![\w-])(?=-))[\s#-]*(?!568)(\d{3})(?![.,]?\d)"
    r"|\b([PG])[\s-]?(\d+(?:[.,]\d)?A?)\b",
    re.I,
)
_THREAD = re.compile(r"(?<![^\W\d])M$")  # M12x1.5
_THOUSANDS = re.compile(r"(?<![\w.,-])[1-9]\s$")  # 1 200x7
_FRACTION = re.compile(r"(?<![\d.,])\d{1,2}/(?:2|4|8|16|32|64)(?![\d.,])")
_THREE_DECIMALS = re.compile(r"(?<![\d.,])[1-9][.,]\d{3}(?!\d)")
_TOKEN = re.compile(r"\d+(?:[.,]\d+)*|[^\W\d_]+|\|")
_HARDNESSES = frozenset(map(str, range(30, 99)))
_LONGEST = 300
_LONGEST_NAME = 4  # words


class Compound(NamedTuple):
    materials: tuple[str, ...]
    hardness: float | None


def compound_in(designation: str) -> Compound:
    return read_compound(_without_size(designation))


def is_other_part(designation: str) -> bool:
    """An X-ring or a back-up ring has a size just like an O-ring's."""
    return _mentions(_without_size(designation), "other_parts")


def size_in(designation: str, unit: str | None, decimal_mark: str | None) -> tuple[float, float]:
    """Inner diameter and cord in mm. The usual forms take microseconds; the question reader gets the rest."""
    text = designation[:_LONGEST]
    if _FRACTION.search(text) and not _CODE.search(text):
        raise BadCell("fraction", value=shown(text))
    if _mentions(_without_size(text), "outer"):
        match = _SIZE.search(text)
        before = _TOKEN.findall(text[: match.start()])[-1:] if match else []
        if match and before and not match[5] and _mentions(before[0], "outer"):  # "AD 56x3"
            ring_od, cord = _size(match, unit, decimal_mark)
            return possible("ring_id", ring_od - 2 * cord), cord
    else:
        matches = [] if _FRACTION.search(text) else list(_SIZE.finditer(text))
        try:
            sizes = {_size(match, unit, decimal_mark) for match in matches}
        except BadCell:
            if not (sizes := _coded_sizes(text)):  # "AS568-214 0.984x0.139"
                raise
        if len(sizes := sizes or _coded_sizes(text)) > 1:
            raise BadCell("two_sizes", value=shown(text))
        if sizes:
            return sizes.pop()
    return _by_reader(text)


@lru_cache(maxsize=256)
def _without_size(designation: str) -> str:
    text = designation[:_LONGEST]
    bare, count = _SIZE.subn("|", text)
    return bare if count else _CODE.sub("|", text)


def _size(match: re.Match[str], unit: str | None, decimal_mark: str | None) -> tuple[float, float]:
    before = match.string[: match.start()]
    if _THREAD.search(before):
        raise BadCell("no_size", value=shown(match.string))
    if _THOUSANDS.search(before) and re.match(r"\d{3}(?!\d)", match[1]):
        raise BadCell("spaced", value=shown(match.string))
    sides = [(match[at], (match[at + 1] or "").replace("”", '"').replace("″", '"')) for at in (1, 3, 5) if match[at]]
    after = match.string[match.end() :].split()[:1]
    if sides[-1][1].lower() == "in" and not re.match(r"0?[.,]", sides[-1][0]):  # "10 x 1.5 in NBR"
        sides[-1] = sides[-1][0], ""
    shared = next(filter(None, map(length_unit, [own for _, own in sides] + after)), unit)
    if mark := next((mark for mark in ".," if mark in sides[-1][0]), None):
        decimal_mark = mark
    names = ("ring_id", "cord") if len(sides) == 2 else ("ring_id", "ring_od", "cord")
    ring_id, *outer, cord = (
        read_length(digits, name, length_unit(own) or shared, decimal_mark)
        for (digits, own), name in zip(sides, names, strict=True)
    )
    if outer and abs(outer[0] - ring_id - 2 * cord) > 0.05:
        raise BadCell("no_size", value=shown(match.string))
    return ring_id, cord


def _coded_sizes(text: str) -> set[tuple[float, float]]:
    codes = [dash or (letter + number).upper().replace(",", ".") for dash, letter, number in _CODE.findall(text)]
    return {(size.ring_id, size.cord) for code in codes if (size := standard_sizes().get(code))}


def _by_reader(text: str) -> tuple[float, float]:
    if len(re.findall(_NUMBER, text)) > 1:
        reading = read(text)
        sizes = {name: stated.value for name, stated in reading.quantities.items()}
        has_inch_mark = '"' in reading.text or any(length_unit(word) == "inch" for word in _TOKEN.findall(text))
        is_sure = has_inch_mark if reading.inches else not _THREE_DECIMALS.search(text)
        if is_sure and not reading.doubt and "cord" in sizes:
            if "ring_od" in sizes and "ring_id" not in sizes:
                return possible("ring_id", sizes["ring_od"] - 2 * sizes["cord"]), possible("cord", sizes["cord"])
            if "ring_id" in sizes and ("ring_od" in sizes or not _mentions(text, "outer")):
                return possible("ring_id", sizes["ring_id"]), possible("cord", sizes["cord"])
    raise BadCell("no_size", value=shown(text))


@lru_cache(maxsize=4096)
def _mentions(text: str, word_list: str) -> bool:
    words = _TOKEN.findall(fold(text).replace("oe", "o").replace("ue", "u").replace("ae", "a"))
    return not listed(word_list).isdisjoint([*words, *map("".join, pairwise(words))])


@lru_cache(maxsize=4096)
def read_compound(text: str) -> Compound:
    """A number is the hardness if it stands next to the material or before "Shore"."""
    known = read_toml("knowledge/materials.toml").fields
    if text.upper() in known:
        return Compound((text.upper(),), None)
    words = _TOKEN.findall(fold(text[:_LONGEST]))
    materials: list[str] = []
    beside: list[int] = []
    at = 0
    while at < len(words):
        names = ((end, terms("material").get(" ".join(words[at:end]))) for end in range(at + _LONGEST_NAME, at, -1))
        end, material = next(((min(end, len(words)), name) for end, name in names if name), (at + 1, None))
        if material:
            materials.append(material)
            beside += [end, at - 1]
        at = end
    # "FEP/FKM" is one compound: a sleeve with its core.
    cores = {variant for material in materials for variant in known[material].get("variants", ())}
    found = tuple(dict.fromkeys(material for material in materials if f"{material.lower()}_core" not in cores))
    return Compound(found, _hardness(words, beside))


def _hardness(words: list[str], beside_material: list[int]) -> float | None:
    units = terms("unit")
    after = {
        at: units.get(" ".join(words[at + 1 : at + 3])) or units.get(" ".join(words[at + 1 : at + 2]))
        for at, word in enumerate(words)
        if word in _HARDNESSES
    }
    marked = [at for at, unit in after.items() if unit == "shore"]
    places = marked or [at for at in beside_material if at in after and after[at] is None]
    return float(words[places[0]]) if places else None
