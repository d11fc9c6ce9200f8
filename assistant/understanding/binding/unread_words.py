"""Words that may change the answer and that were not understood."""

import re
from collections.abc import Collection, Iterator

from ..syntax.items import Item, Label, Value, Word, is_pause, is_stop, is_unknown, item_at, name_in, says
from ..syntax.tokens import clause_of
from ..words.lexicon import lexicon
from .message import Message

_SHORTEST_SUBSTANCE = 3  # letters
_NEAR = 4  # items


def _beyond(items: list[Item], at: int, step: int) -> int:
    """The place of the next item that is no unknown word."""
    at += step
    while is_unknown(item_at(items, at)):
        at += step
    return at


def _is_modified(item: Item | None) -> bool:
    is_ring = isinstance(item, Label) and (item.sense.part in ("ring", "cord") or says(item, "part:ring"))
    is_code = isinstance(item, Word) and item.type == "CODE"
    return is_ring or is_code or any(name_in(item, kind) for kind in ("medium", "material", "state"))


def _is_of_material(message: Message) -> bool:
    return message.has_kind("material") or message.has("ask:material")


def _is_proper_name(word: Word, language: str) -> bool:
    return word.piece.text.istitle() and "capital_nouns" not in lexicon(language).settings


def _is_in_mediums_place(message: Message, at: int) -> bool:
    """ "NBR in limonene", "diesel and limonene", "medium: limonene"."""
    items, word = message.items, message.items[at]
    if not isinstance(word, Word) or len(word.piece.text) < _SHORTEST_SUBSTANCE:
        return False
    place = _beyond(items, at, -1)
    before, after = item_at(items, place), item_at(items, _beyond(items, at, 1))
    # Before another noun it only describes that one: "in brackish water".
    if (
        isinstance(after, Label)
        or name_in(after, "medium")
        or (message.is_prose and isinstance(after, Value) and after.is_plain_whole)
    ):
        return False
    if any(says(item, "names_medium") for item in items[max(place - 1, 0) : at]):
        return True
    if says(before, "link:and"):
        return name_in(item_at(items, place - 1), "medium") is not None
    is_of_material = _is_of_material(message)
    if (not is_of_material and (message.is_prose or not message.names)) or (
        message.is_prose and message.has_kind("medium")
    ):
        return says(before, "link:against") and not says(before, "link:over")
    if any(
        word.piece.text.lower().endswith(ending) for ending in lexicon(message.language).settings.get("definite", ())
    ):
        return False
    leads = (
        "link:in",
        "link:against",
        "topic:withstand",
        *(("link:with", "link:for", "ask:material") if is_of_material else ()),
    )
    is_place = _is_proper_name(word, message.language) and message.is_prose
    return says(before, *leads) and not says(before, "form:with_article") and not is_place


def _is_listed_alone(items: list[Item], at: int, used: Collection[int]) -> bool:
    """It is an entry of its own in a list of facts: "shaft 58, cord 3.5, cryogenic"."""
    first, last = _beyond(items, at, -1), _beyond(items, at, 1)
    if not all(is_pause(item_at(items, place)) or item_at(items, place) is None for place in (first, last)):
        return False
    neighbours = [place + step for place, step in ((first, -1), (last, 1)) if not is_stop(item_at(items, place))]
    near = (each for place in neighbours for each in (place - 1, place, place + 1))
    return not says(item_at(items, first - 1), "greeting", "thanks") and any(place in used for place in near)


def _is_participle(message: Message, at: int) -> bool:
    """Dutch and German end a clause with one."""
    patterns = lexicon(message.language).settings.get("participles", ())
    is_last = message.is_prose and is_pause(item_at(message.items, at + 1))
    return is_last and any(re.fullmatch(pattern, message.typed(at)) for pattern in patterns)


def _is_of_a_size(message: Message, at: int, used: Collection[int]) -> bool:
    """A number that was read, or the × between two."""
    item = item_at(message.items, at)
    if isinstance(item, Word):
        return (
            says(item, "link:times")
            and not says(item, "link:with", "link:by")
            and any(isinstance(item_at(message.items, at + step), Value) for step in (-1, 1))
        )
    if isinstance(item, Label):
        return at in used and at - 1 in used and (not message.is_prose or message.mentions[at].name == "cord")
    return at in used


def _is_attached(message: Message, at: int, used: Collection[int]) -> bool:
    items = message.items
    beside = [_beyond(items, at, step) for step in (-1, 1)]
    is_by_value = any(_is_of_a_size(message, place, used) for place in beside)
    if _is_participle(message, at):
        beside = beside[1:]  # "drie ringen verspeeld"
    starts = {items[place].start for place in beside if item_at(items, place) and items[place].start != items[at].start}
    modifies = any(_is_modified(item) for item in items[max(at - _NEAR, 0) : at + _NEAR] if item.start in starts)
    modifies = modifies or any(_is_modified(item_at(items, place)) for place in beside)
    return is_by_value or modifies or _is_listed_alone(items, at, used)


def strange_words(message: Message, used: Collection[int]) -> Iterator[tuple[int, bool, bool]]:
    """Each word that is unknown or cannot be taken into account: its place, whether it may matter, and whether it
    seems to be a medium. `used` are the places of what was read."""
    items = message.items
    for at, item in enumerate(items):
        if at in message.denied or isinstance(item, Value):
            continue
        if says(item, "severe") or name_in(item, "uncovered"):
            is_former = any(
                says(items[place], "standing:old", "link:from") for place in clause_of(items, at) if place < at
            )
            is_replaced = (
                is_former and name_in(item, "uncovered") and any(says(each, "part:ring") for each in items[at + 1 :])
            )
            yield at, not is_replaced, False
        elif says(item, "substance") and not isinstance(item_at(items, at + 1), Label):
            is_duty = (
                not message.is_prose
                or _is_of_material(message)
                or says(item_at(items, at - 1), "link:in", "link:against", "form:with")
            )
            yield at, is_duty, is_duty
        elif (name_in(item, "percent") or says(item, "number:0.5", "number:0.25")) and says(items[at - 1], "link:and"):
            yield at, at - 2 in used, False  # the rest of a number
        elif is_unknown(item):
            is_medium = _is_in_mediums_place(message, at)
            yield at, is_medium or _is_attached(message, at, used), is_medium
