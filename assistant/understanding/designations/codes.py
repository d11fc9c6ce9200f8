"""Codes that explain themselves wherever they stand: MS28775-218, BS 4518 0195-30, 20X2N90, N674-70, NBR70."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ...library.files import Entry, read_csv
from ...library.standards import standard_sizes
from .vocabulary import terms

HARDNESSES = range(30, 99)
THICKEST_CORD_OVER_ID = 3.0  # only the very smallest rings have a cord thicker than their hole
_BS_4518_CORDS = ("16", "24", "30", "57", "84")
_FIRST_BOSS_SIZE = 900
_LOOK_BACK = 24  # characters
# The patterns are not compiled here, as most questions hold no code.
_ANY_CODE = r"[A-Za-z]\d\d|\d{4}"
_END = r"(?!\w|[.,]\d)"
_SERIES = rf"(?i)(?<!\w)(M|MS|AS|NAS|MIL-[RP])[ -]?(\d{{4,5}}(?:/\d)?) ?[-–] ?(\d{{1,3}}){_END}"
_BS_4518 = r"(?i)(?<![\w.,/-])(BS[ -]?(?:4518[ :#-]*)?)?(\d{4})-(\d\d)(?![\w/-]|[.,]\d)"
_COMPOUND = rf"(?i)(?<![^\W\d])([a-wyz][a-z]{{0,9}})(\d{{2,4}})(?:-(\d{{2,3}}))?(?:A|°?Sh(?:ore)?A?)?{_END}(?! ?°[CF])"
_SIDE = r"(\d{1,4}(?:[.,]\d\d?)?)"
_GLUED_SIZE = rf"(?i)(?<![\w.,/])(?:OR-?)?{_SIDE}[x×*]{_SIDE}-?$"
_AFTER_SIZE = r"(?i)(?:[x×*] ?[\d.,]+ ?(?:mm)?|(?:-|BS ?)\d{3}|\|)[ ,/-]*$"


class Code(NamedTuple):
    start: int
    end: int
    size_code: str | None = None  # a key of standard_sizes()
    ring_id: float | None = None
    cord: float | None = None
    material: str | None = None  # only where the code leaves no doubt
    hardness: float | None = None
    is_material_coded: bool = False  # it comes from a table of codes, and is not spelled out as in NBR70


def codes_in(text: str) -> list[Code]:
    """In the order of the text. A plain size and the usual size codes (AS568-214, P20) are not among them."""
    if not re.search(_ANY_CODE, text):
        return []
    codes: list[Code] = []
    for code in sorted((*_series(text), *_bs_4518(text), *_compounds(text)), key=lambda each: each.start):
        if not codes or code.start >= codes[-1].end:
            codes.append(code)
    return codes


@cache
def _table(name: str) -> dict[str, Entry]:
    return {row.text("code"): row for row in read_csv(f"knowledge/standards/{name}.csv")}


def _with_compound(code: Code, row: Entry) -> Code:
    return code._replace(
        material=row.text("material"), hardness=row.optional_number("hardness"), is_material_coded=True
    )


def _with_size(code: Code, size_code: str) -> Code | None:
    size = standard_sizes().get(size_code)
    return code._replace(size_code=size_code, ring_id=size.ring_id, cord=size.cord) if size else None


def _series(text: str) -> Iterator[Code]:
    """A military or aerospace part: the series fixes the compound, and the dash number is the AS568 size."""
    for match in re.finditer(_SERIES, text):
        letters = "M" if "-" in match[1] else match[1].upper()
        if row := _table("ring-series").get(letters + match[2]):
            dash = int(match[3]) + (_FIRST_BOSS_SIZE if row.text("sizes") == "boss" else 0)
            if code := _with_size(_with_compound(Code(*match.span()), row), f"{dash:03}"):
                yield code


def _bs_4518(text: str) -> Iterator[Code]:
    """The code is the size in tenths of a millimetre. Without its BS, only a listed size is taken for one."""
    for match in re.finditer(_BS_4518, text):
        if match[3] in _BS_4518_CORDS and match[2] != "4518":
            if code := _with_size(Code(*match.span()), f"{match[2]}-{match[3]}"):
                yield code
            elif match[1]:
                yield Code(*match.span(), None, int(match[2]) / 10, int(match[3]) / 10)


def _compounds(text: str) -> Iterator[Code]:
    for match in re.finditer(_COMPOUND, text):
        start = match.start()
        before = max(start - _LOOK_BACK, 0), start
        is_after_size = bool(re.compile(_AFTER_SIZE).search(text, *before))
        if text[start - 1 : start].isdigit() and not is_after_size:
            continue  # the tail of an article number
        if code := _compound(match, is_after_size):
            glued = re.compile(_GLUED_SIZE).search(text, *before)
            yield _with_glued_size(code, glued) if glued and code.cord is None else code


def _compound(match: re.Match[str], is_after_size: bool) -> Code | None:
    """V70 is also a car and E70 a fuel, so the table says where each code is certain."""
    letters, number, suffix = match[1], int(match[2]), match[3] or ""
    code, row = Code(*match.span()), _table("compound-codes").get(f"{letters.upper()}{number}")
    has_hardness = len(suffix) == 2 and number not in HARDNESSES and int(suffix) in HARDNESSES
    if row and (is_after_size or row.text("certain") == "anywhere" or has_hardness or len(suffix) == 3):
        code = _with_compound(code, row)
    elif len(letters) > 1 and number in HARDNESSES and (material := terms("material").get(letters.lower())):
        code = code._replace(material=material, hardness=float(number))
    else:
        return None
    if has_hardness:
        return code._replace(hardness=float(suffix))
    return _with_size(code, suffix) if suffix else code  # V75-214


def _with_glued_size(code: Code, size: re.Match[str]) -> Code:
    ring_id, cord = (float(side.replace(",", ".")) for side in size.groups())
    if cord > max(ring_id, THICKEST_CORD_OVER_ID):
        ring_id, cord = cord, ring_id
    return code._replace(start=size.start(), ring_id=ring_id, cord=cord)
