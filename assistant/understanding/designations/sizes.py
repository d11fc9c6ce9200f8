"""Finds the sizes in a designation and leaves them as written: 50x3, OD 56 x 3, 2 mm CS x 20 mm ID."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from ..words.lexicon import fold
from .vocabulary import entries, length_unit

TAKEN = "|"  # stands in the text where something was read
_NUMBER = r"(?:\d+(?:[.,]\d+)*|(?<![^\W\d])[.,]\d+)"
_SIDE = rf"""({_NUMBER}) ?(mm|cm|inch|in\b|["”″]|'')?"""
_TIMES = r" ?[x×*] ?[ø⌀]? ?"
_START = r"(?<![\d/])(?<!\d[.,])"
_SIZE = re.compile(rf"{_START}{_SIDE}{_TIMES}{_SIDE}(?:{_TIMES}{_SIDE})?(?!\d|/\d(?!\d*[.,]?\d* ?[x×*]))")
_THREAD = re.compile(rf"(?<![^\W\d])(?:m|(?:tr|mf) ?){_NUMBER}{_TIMES}{_NUMBER}")
# A space after the thousands or after the decimal mark. In "NBR 70, 5x2" the comma ends a hardness.
_SPLIT_NUMBER = re.compile(r"(?<![\w.,-])(?:[1-9] \d{3}(?:[.,]\d+)?|(?![4-9][05][.,])\d{1,3}[.,] \d\d?)$")
_SIZES = ("ring_id", "ring_od", "cord")


class Side(NamedTuple):
    digits: str  # only the whole list can tell whether 1.234 is a small number or a large one
    unit: str | None
    name: str | None = None  # where a label says which size this is

    @property
    def roughly(self) -> float:
        whole, _, decimals = self.digits.replace(",", ".").rpartition(".")
        return float(f"{whole.replace('.', '')}.{decimals}" if "." in self.digits or "," in self.digits else decimals)


class Size(NamedTuple):
    sides: tuple[Side, ...]
    has_digit_before: bool = False  # "1 200x7" may be one ring of 200, or a ring of 1200


def take_sizes(text: str) -> tuple[list[Size], str]:
    """The sizes in a folded text, and the text without them and without any thread."""
    text = _THREAD.sub(TAKEN, text)
    if sizes := [_size(match) for match in _SIZE.finditer(text)]:
        return sizes, _SIZE.sub(TAKEN, text)
    for pattern in _labelled_patterns():
        sides = {side.name: side for side in map(_labelled_side, pattern.finditer(text))}
        ring_id, cord = sides.get("ring_id"), sides.get("cord")
        # Read from the wrong end, "20 ID 2 CS 70 Shore" has a cord of 70.
        if len(sides) > 1 and not (ring_id and cord and cord.roughly > 2 * ring_id.roughly):
            return [Size(tuple(sides[name] for name in _SIZES if name in sides))], pattern.sub(TAKEN, text)
    return [], text


def without_sizes(text: str) -> str:
    """Of a text as it was typed."""
    return re.sub(_SIZE.pattern, " ", " ".join(text.split()), flags=re.IGNORECASE).strip()


def _size(match: re.Match[str]) -> Size:
    before, after = match.string[: match.start()], match.string[match.end() :]
    written = [(match[at], match[at + 1] or "") for at in (1, 3, 5) if match[at]]
    if written[-1][1] == "in" and not re.match("0?[.,]", written[-1][0]):  # "10 x 1.5 in NBR"
        written[-1] = written[-1][0], ""
    shared = next(filter(None, map(_unit, [unit for _, unit in written] + after.split()[:1])), None)
    names = _SIZES if len(written) == len(_SIZES) else _names(before, after)
    sides = tuple(
        Side(digits, _unit(unit) or shared, name) for (digits, unit), name in zip(written, names, strict=True)
    )
    return Size(sides, bool(_SPLIT_NUMBER.search(before + match[1])))


@lru_cache(maxsize=1024)
def _unit(word: str) -> str | None:
    return length_unit(word)


@lru_cache(maxsize=4096)
def _names(before: str, after: str) -> tuple[str | None, str | None]:
    """A label beside a pair names the number next to it, and so the other one too."""
    first = re.search(rf"(?<![x×] ){_label()}[ .:=ø⌀]*$", before)
    last = re.match(rf"[ (]*{_label()}(?![ .:=ø⌀]*[\dx×])", after)
    name, is_first = (_labels()[first["label"]], True) if first else (last and _labels()[last["label"]], False)
    if not name:
        return None, None
    other = "ring_id" if name == "cord" else "cord"
    return (name, other) if is_first else (other, name)


@cache
def _labels() -> dict[str, str]:
    return {fold(label): name for name in _SIZES for label in entries(f"designations.label.{name}")}


@cache
def _label() -> str:
    labels = "|".join(map(re.escape, sorted(_labels(), key=len, reverse=True)))
    return rf"(?<![^\W\d])(?P<label>{labels})(?![^\W\dxø])"


@cache
def _labelled_patterns() -> tuple[re.Pattern[str], ...]:
    number = rf"""(?P<digits>{_NUMBER})(?![\d/]|[.,]\d) ?(?P<unit>mm|cm|inch|in\b|["”″])?"""
    return re.compile(rf"{_label()}[ .:=ø⌀]*{number}"), re.compile(rf"{_START}{number} ?{_label()}")


def _labelled_side(match: re.Match[str]) -> Side:
    is_preposition = match["unit"] == "in" and "." not in match["digits"]
    return Side(match["digits"], None if is_preposition else _unit(match["unit"] or ""), _labels()[match["label"]])
