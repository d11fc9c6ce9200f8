"""Reads a reply to an exercise, and tells it from an ordinary question asked in the middle of one."""

import re

from ..library.phrases import Phrase
from ..library.texts import template
from ..understanding.reader import read
from ..understanding.reading import Context
from ..understanding.words.lexicon import is_content
from ..understanding.words.numerals import numeral, split_lists
from ..understanding.words.scanning import Piece, normalise, scan
from ..understanding.words.tagging import tag
from ..understanding.words.units import units
from .commands import phrases, without_padding, words_of
from .exercise import LETTERS, Exercise, Option, Reply

_LONGEST = 200
_LONGEST_CHOICE, _LONGEST_GUESS = 6, 3  # in words; a guess is a reply with a question mark
_LETTERED = re.compile(rf"\s*([{LETTERS}])\) ")
_UNIT_KINDS = {"mm": "length", "%": "ratio", "Shore A": "hardness"}
# Millimetres for a percentage are a slip to name, and hardness is also given in degrees.
_AS_TYPED = (("%", "mm"), ("Shore A", "degree"))
_QUESTION_WORDS = ("ask:which", "ask:how", "ask:why", "ask:meaning", "ask:limit", "ask:compare", "ask:design")
# What a reply may call the quantity that is asked for, beside its label.
_ALSO_CALLED = {
    "depth": ("aspect:depth", "part:groove"),
    "width": ("aspect:width", "part:groove"),
    "groove_diameter": ("part:groove", "part:bottom", "aspect:diameter"),
    "ring_id": ("aspect:inner", "aspect:diameter", "part:ring"),
    "ring_od": ("aspect:outer", "aspect:diameter", "part:ring"),
    "cord_stretched": ("part:cord", "aspect:thickness"),
    "od_compression": ("label:squeeze",),
    "gap": ("radial",),
}


class Unclear(Exception):
    """Meant as a reply, but not one that can be marked. It costs the trainee nothing."""


def read_reply(message: str, exercise: Exercise, language: str) -> Reply | None:
    if len(message) > _LONGEST:
        return None
    return _picked(message, exercise.options, language) if exercise.options else _figure(message, exercise, language)


def _figure(message: str, exercise: Exercise, language: str) -> Reply | None:
    pieces, _ = tag(split_lists(scan(normalise(message))), language)
    if "?" in message and sum(each.kind == "word" for each in pieces) > _LONGEST_GUESS:
        return None
    own = (f"label:{exercise.quantity}", *_ALSO_CALLED.get(exercise.quantity, ()))
    foreign = words_of(" ".join(each.text for each in pieces if each.kind == "word" and not _belongs(each, own)))
    if not set(foreign.split()) <= set("".join(phrases(language, "guess")).split()):
        return None
    # Of a sum that is written out, the result counts.
    pieces = pieces[max((at for at, each in enumerate(pieces) if each.text in "=≈"), default=-1) + 1 :]
    places = [at for at, each in enumerate(pieces) if each.kind == "number"]
    if not places or any(each.has("link:times") for each in pieces[places[0] : places[-1]]):
        return None  # "50 x 3" asks about a ring
    if len(places) > 1:
        raise Unclear
    (at,) = places
    figure = numeral(pieces[at].text)
    sign = -1 if at and (pieces[at - 1].text == "-" or pieces[at - 1].has("sign:minus")) else 1
    unit = units().get(next((name for each in pieces[at + 1 : at + 2] if (name := each.name("unit"))), ""))
    if unit is None or (exercise.unit, unit.name) in _AS_TYPED:
        return Reply(sign * figure.value, figure.decimals)
    if unit.kind == _UNIT_KINDS[exercise.unit]:
        return Reply(sign * unit.to_base(figure.value), figure.decimals if unit.factor == 1 else None)
    if unit.kind in _UNIT_KINDS.values():
        raise Unclear
    return None  # "100 bar" follows up an ordinary question


def _belongs(word: Piece, own: tuple[str, ...]) -> bool:
    if word.has(*_QUESTION_WORDS, "follow") and not word.has("glue"):
        return False
    is_filler = bool(word.concepts) and not is_content(word.concepts) and not word.has("link:and")
    return is_filler or word.has(*own, "glue", "sign:minus", "bound:min", "bound:max") or word.name("unit") is not None


def _wording(option: Option, language: str) -> str:
    return words_of(template(language, option.text.key) if isinstance(option.text, Phrase) else str(option.text))


def _picked(message: str, options: tuple[Option, ...], language: str) -> Reply | None:
    """By its letter or number, by its own words, or by a synonym."""
    words = words_of(lettered[1] if (lettered := _LETTERED.match(message)) else message)
    bare = without_padding(words, language, "guess")
    if len(bare) == 1 and bare.upper() in LETTERS[: len(options)]:
        return Reply(LETTERS.index(bare.upper()))
    if bare.isdecimal() and 1 <= int(bare) <= len(options):
        return Reply(int(bare) - 1)
    if len(bare) == 1 or (bare and bare.replace(" ", "").isdecimal()):
        raise Unclear
    wordings = [_wording(option, language) for option in options]
    found = [at for at, wording in enumerate(wordings) if wording == words]
    found = found or [at for at, wording in enumerate(wordings) if bare and set(bare.split()) <= set(wording.split())]
    found = found or _by_concept(message, options, language)
    if len(found) > 1:
        raise Unclear
    return Reply(found[0]) if found else None


def _by_concept(message: str, options: tuple[Option, ...], language: str) -> list[int]:
    reading = read(message, Context(language))
    is_question = reading.has(*_QUESTION_WORDS) or ("?" in message and reading.words > 1)
    has_own_subject = reading.quantities or reading.media or reading.named("symptom")
    if is_question or has_own_subject or reading.words > _LONGEST_CHOICE:
        return []
    words = words_of(message)

    def is_named(concept: str) -> bool:
        if concept.startswith("option:"):
            return without_padding(words, language, "guess") in map(str.strip, phrases(language, concept))
        return reading.has(concept) and not reading.has("not")

    return [at for at, option in enumerate(options) if any(map(is_named, option.concepts))]
