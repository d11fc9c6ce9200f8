"""Reads the material and the hardness in a designation, or in a list's own column for them."""

import re
from functools import lru_cache
from typing import NamedTuple

from ...library.files import read_toml
from ..words.lexicon import fold
from .codes import HARDNESSES, codes_in
from .sizes import TAKEN
from .vocabulary import key_of, listed, terms

TOKEN = re.compile(r"\d+(?:[.,]\d+)*|[^\W\d_]+|[|\n]")
_LONGEST_NAME = 4  # words
_USUAL_HARDNESS = "[4-9][05]"
# A maker's number with its hardness anywhere, or some letters with a hardness right after the size.
_UNKNOWN_CODE = re.compile(
    rf"\b(?P<number>[a-z]{{1,2}}\d{{3,4}})-(?P<suffix>{_USUAL_HARDNESS})\b"
    rf"|\|[ ,/-]*(?P<short>(?P<letters>[a-z]{{1,5}})[ -]?{_USUAL_HARDNESS})\b(?![.,]\d)"
)


class Compound(NamedTuple):
    materials: tuple[str, ...] = ()
    hardness: float | None = None
    unknown_code: str | None = None


def read_compound(text: str) -> Compound:
    """Of a text that is about nothing else, so that every code in it is certain."""
    if text.upper() in read_toml("knowledge/materials.toml").fields:
        return Compound((text.upper(),))
    return take_compound(f"{TAKEN} {fold(text)}")[0]


@lru_cache(maxsize=4096)
def take_compound(text: str) -> tuple[Compound, tuple[str, ...]]:
    """The compound in a folded text without its sizes, and the words that are left."""
    codes = [code for code in codes_in(text) if code.material]
    for code in reversed(codes):
        text = f"{text[: code.start]} {TAKEN} {text[code.end :]}"
    named, hardness, rest = _spelled_out(TOKEN.findall(text))
    materials = _without_cores([*named, *(code.material for code in codes if code.material)])
    hardness = hardness or next((code.hardness for code in codes if code.hardness), None)
    if materials:
        return Compound(materials, hardness), rest
    for match in _UNKNOWN_CODE.finditer(text):
        if match["number"]:
            code_text, hardness = match[0], hardness or float(match["suffix"])
        elif match["letters"] not in listed("designations.plain") and match["letters"] not in terms("unit"):
            code_text = match["short"]
        else:
            continue
        return Compound((), hardness, code_text.upper()), tuple(
            each for each in rest if each not in TOKEN.findall(code_text)
        )
    return Compound((), hardness), rest


def _spelled_out(words: list[str]) -> tuple[list[str], float | None, tuple[str, ...]]:
    materials: list[str] = []
    beside: list[int] = []
    rest: list[str] = []
    at = 0
    while at < len(words):
        ends = range(min(at + _LONGEST_NAME, len(words)), at, -1)
        names = ((end, terms("material").get(" ".join(words[at:end]))) for end in ends)
        end, material = next(((end, name) for end, name in names if name), (at + 1, None))
        if material is None:
            rest.append(words[at])
        elif not _is_mentioned_only(words, at, end):
            materials.append(material)
            beside += [end, at - 1]
            rest.append(TAKEN)
        at = end
    return materials, _hardness(words, beside), tuple(rest)


def _is_mentioned_only(words: list[str], start: int, end: int) -> bool:
    """As in "silicone free", "PTFE coated" and "without latex"."""
    before, after = key_of(words[max(start - 1, 0) : start]), key_of(words[end : end + 1])
    return before in listed("designations.no_material_after") or after in listed("designations.no_material_before")


def _without_cores(materials: list[str]) -> tuple[str, ...]:
    """FEP/FKM is one compound: a sleeve with its core."""
    known = read_toml("knowledge/materials.toml").fields
    cores = {variant for material in materials for variant in known[material].get("variants", ())}
    return tuple(dict.fromkeys(material for material in materials if f"{material.lower()}_core" not in cores))


def _hardness(words: list[str], beside_material: list[int]) -> float | None:
    """A number is the hardness if it stands by "Shore", or else next to the material with no other meaning."""
    units, marked, bare = terms("unit"), [], set()
    for at, word in enumerate(words):
        if len(word) == 2 and word.isdecimal() and int(word) in HARDNESSES:
            before, after = "".join(words[max(at - 1, 0) : at]), words[at + 1 : at + 3]
            unit = units.get(" ".join(after)) or units.get(" ".join(after[:1]))
            is_count = key_of(after[:1]) in listed("designations.count") or before in listed("designations.count")
            if before == "d":  # Shore D
                continue
            if unit == "shore" or (unit is None and not is_count and _follows_shore(words, at)):
                marked.append(at)
            elif unit is None and not is_count:
                bare.add(at)
    places = marked or [at for at in beside_material if at in bare]
    return float(words[places[0]]) if places else None


def _follows_shore(words: list[str], at: int) -> bool:
    return any(
        len(word := " ".join(words[max(at - n, 0) : at])) > 1 and terms("unit").get(word) == "shore" for n in (1, 2)
    )
