"""Reads a whole designation, such as "OR 50x3 NBR70" or "AS568-214 Viton 75"."""

import re
from functools import lru_cache
from typing import NamedTuple

from ...library.standards import standard_sizes
from ..words.lexicon import SHARED, fold, lexicon
from .codes import codes_in
from .compounds import Compound, take_compound
from .parts import Part, is_plain, part_named
from .sizes import TAKEN, Size, take_sizes


def _any_of(setting: str) -> str:
    return "|".join(word.replace(" ", " ?") for word in lexicon(SHARED).settings[setting])


_LONGEST = 400  # characters
_DASH = r"(?!568)(?P<dash>\d{3})(?![.,]?\d| ?(?:mm|cm|°|bar|pcs|st)\b)"
_JIS = r"(?P<letter>[pg])[ -]?(?P<number>\d+(?:[.,]\d)?a?)(?![\d/\"]|[.,]\d)"
_BY_NAME = re.compile(
    rf"(?:\bas[ -]?568[ab]?|\bas|\bbs(?: ?1806)?|\b(?:{_any_of('dash_words')}))[ .:#-]*{_DASH}"
    rf"|\bjis(?: ?b ?2401)?[ :-]*{_JIS}"
)
_BY_FORM = re.compile(rf"(?:(?<![\w.,-])2-|#|(?<![\w-])-){_DASH}")
# Only beside words that describe a ring: "O-ring 110 for PVC pipe" and "O-ring, pump P30" name no size.
_BY_PLACE = re.compile(rf"(?:(?<={_any_of('ring_endings')})|\b(?:{_any_of('size_words')})|^) *{_DASH}|\b{_JIS}\b")
_FRACTION = re.compile(r"(?<![\d.,])\d{1,2}/(?:2|4|8|16|32|64)(?![\d.,])")

Pair = tuple[float, float]  # inner diameter and cord in mm


class Designation(NamedTuple):
    part: Part
    compound: Compound
    coded: tuple[Pair, ...] = ()  # by a code that names its standard: AS568-214, MS28775-214
    likely: tuple[Pair, ...] = ()  # by what looks like one, if no other size is given: -214, P20, "O-ring 214"
    has_fraction: bool = False  # a nominal inch size or a pipe thread
    sizes: tuple[Size, ...] = ()


def read_designation(text: str) -> Designation:
    """Each line may come from a column of its own. What the text leaves open stays open."""
    sizes, rest = take_sizes(re.sub(r"[^\S\n]+|_", " ", fold(text[:_LONGEST])))
    return _around_sizes(rest, bool(sizes))._replace(sizes=tuple(sizes))


@lru_cache(maxsize=4096)
def _around_sizes(text: str, has_size: bool) -> Designation:
    """Most rows of a list differ in their size alone, so this is kept."""
    coded, series = [], []
    for code in reversed(codes_in(text)):
        if code.ring_id and code.cord:
            coded.append((code.ring_id, code.cord))
            series += [code] if code.material else []
            text = f"{text[: code.start]}{TAKEN}{text[code.end :]}"
    by_name, text = _take_codes(_BY_NAME, text)
    coded += by_name
    likely, text = ([], text) if has_size or coded else _take_likely(text)
    compound, words = take_compound(text)
    if series:
        materials = dict.fromkeys((*compound.materials, *(code.material for code in series if code.material)))
        compound = Compound(tuple(materials), compound.hardness or series[0].hardness)
    part = part_named(
        tuple(word for word in words if not word[0].isdigit()), bool(compound.materials and compound.hardness)
    )
    if part == "unknown" and series:
        part = "o_ring"  # a series holds nothing else, whereas back-up rings borrow the AS568 numbers
    return Designation(part, compound, tuple(coded), tuple(likely), bool(_FRACTION.search(text)))


def _take_likely(text: str) -> tuple[list[Pair], str]:
    by_form, rest = _take_codes(_BY_FORM, text)
    if by_form:
        return by_form, rest
    by_place, rest = _take_codes(_BY_PLACE, text)
    return (by_place, rest) if by_place and all(map(is_plain, take_compound(rest)[1])) else ([], text)


def _take_codes(pattern: re.Pattern[str], text: str) -> tuple[list[Pair], str]:
    found: list[Pair] = []

    def take(match: re.Match[str]) -> str:
        code = match["dash"] or (match["letter"] + match["number"]).upper().replace(",", ".")
        if size := standard_sizes().get(code):
            found.append((size.ring_id, size.cord))
        return TAKEN if size else match[0]

    return found, pattern.sub(take, text)
