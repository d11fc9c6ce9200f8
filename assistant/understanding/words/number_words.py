"""Numbers in words: "a hundred and sixty", "zweieinhalb", "tre och en halv"."""

import re
from functools import cache, lru_cache

from .lexicon import fold, lexicon
from .scanning import Piece
from .units import units
from .vocabulary import vocabulary

# Each part of a number gets a letter: z zero, u 1 to 9, e 10 to 19, t tens, H hundred, K thousand, h half,
# q a quarter or an eighth, f "of", x one and a half, a "and", o the article that also means one, p the decimal point.
_SMALL = "(?:[uo]at|t[uo]?|e|u)"
_HUNDREDS = f"(?:[uoe]?H(?:a?{_SMALL})?|{_SMALL})"
_WHOLE = f"(?:(?:{_HUNDREDS}|o)?K(?:a?{_HUNDREDS})?|{_HUNDREDS}|z|o)"
_NUMBER = re.compile(f"{_WHOLE}(?:a?[ou]?h|a[oue]q|p[uzo]+)?|x|o?ho?|[oue]?q(?:f?o)?|p[uz]+")
_SHORT_HUNDREDS = re.compile("u(?:e|tu?)")  # "one fifty"
_LETTERS = {0: "z", 0.5: "h", 1.5: "x", 100: "H", 1000: "K"}
_JOINERS = {"numeral:and": "a", "numeral:one": "o", "numeral:point": "p", "numeral:of": "f"}
_SMALL_UNITS = ("mm", "cm", "inch", "mil")
_SHOP_UNITS = ("tenth", "hundredth", "thou")

Part = tuple[str, float]


def _letter(value: float) -> str:
    if value in _LETTERS:
        return _LETTERS[value]
    if value < 10:
        return "u" if value >= 1 else "q"
    return "e" if value < 20 else "t"


@cache
def _parts_of(language: str) -> dict[str, Part]:
    found: dict[str, Part] = {}
    for concept, words in lexicon(language).number_words.items():
        value = 1 if concept in _JOINERS else float(concept.removeprefix("number:"))
        found |= dict.fromkeys(words, (_JOINERS.get(concept) or _letter(value), value))
    return found


@lru_cache(maxsize=4096)
def _split(language: str, word: str) -> tuple[Part, ...]:
    """Empty unless the whole word is made of parts of numbers."""
    parts = _parts_of(language)
    if word in parts:
        return (parts[word],)
    for end in range(min(len(word) - 1, 10), 1, -1):
        if word[:end] in parts and (rest := _split(language, word[end:])):
            return (parts[word[:end]], *rest)
    return ()


def is_number_word(language: str, word: str) -> bool:
    return bool(_NUMBER.fullmatch("".join(letter for letter, _ in _split(language, word))))


def _value(parts: list[Part]) -> float:
    letters = "".join(letter for letter, _ in parts)
    if "p" in letters:
        point = letters.index("p")
        return _value(parts[:point]) + float("0." + "".join(f"{digit:g}" for _, digit in parts[point + 1 :]))
    if share := re.search("a?([oue]?)q", letters):
        count = parts[share.start(1)][1] if share[1] else 1
        return _value(parts[: share.start()]) + count * parts[share.end() - 1][1]
    if half := re.search("(?:o|(?<=.)u)?ho?$", letters):
        return _value(parts[: half.start()]) + 0.5
    thousands = rest = 0.0
    for letter, value in parts:
        if letter == "K":
            thousands, rest = (rest or 1) * value, 0
        elif letter == "H":
            rest = (rest or 1) * value
        elif letter != "a":
            rest += value
    return thousands + rest


def _is_meant(language: str, letters: str, value: float, following: list[Piece]) -> bool:
    """ "One", "a" and "half" are numbers only before what they measure: "one mm deeper", "a tenth"."""
    if value > 1 or "p" in letters:
        return True
    words = vocabulary(language)
    after, beyond = (
        Piece("word", "", 0, 0, words.inflected(fold(following[at].text)) if at < len(following) else ())
        for at in (0, 1)
    )
    unit = after.sure_unit()
    if letters == "o":
        ends = len(following) < 2 or following[1].kind == "symbol" or beyond.has("link:and", "link:in", "link:with")
        is_said_of = beyond.has("more", "less") or (unit in _SMALL_UNITS and bool(ends or beyond.name("aspect")))
        is_said_of = is_said_of and not beyond.has("or_so")
        return unit in _SHOP_UNITS or (unit not in (None, "other") and is_said_of)
    return (unit is not None and units()[unit].kind != "other") or after.has("aspect:thickness", "part:cord")


def spelled_number(language: str, ahead: list[Piece]) -> tuple[str, int] | None:
    """The digits of the number that starts here, and how many pieces it takes."""
    parts: list[Part] = []
    found = None
    for suffix in lexicon(language).settings.get("number_suffixes", ()):
        stem = fold(ahead[0].text).removesuffix(suffix)
        if (
            stem != fold(ahead[0].text)
            and is_number_word(language, stem)
            and (value := _value(list(_split(language, stem)))) > 1
        ):
            return f"{value:g}", 1  # "Vierer"
    for count, piece in enumerate(ahead, 1):
        if count == 1 and piece.text.isdecimal():
            parts.append(("u", float(piece.text[:6])))  # "2 and a half"
            continue
        if piece.kind != "word" or not (more := _split(language, fold(piece.text))):
            break
        parts += more
        letters = "".join(letter for letter, _ in parts)
        has_digits = ahead[0].kind == "number"
        if "short_hundreds" in lexicon(language).settings and not has_digits and _SHORT_HUNDREDS.fullmatch(letters):
            found = f"{100 * parts[0][1] + _value(parts[1:]):g}", count
        elif _NUMBER.fullmatch(letters) and (not has_digits or letters.endswith("h") or "p" in letters):
            value = _value(parts)
            digits = "{}/{}".format(*value.as_integer_ratio()) if "q" in letters else f"{value:g}"
            found = (digits, count) if _is_meant(language, letters, value, ahead[count:]) else found
    return found
