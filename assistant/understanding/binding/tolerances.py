"""Tolerances and fits that stand apart from their number, and the size that each belongs to."""

from collections.abc import Iterator, Mapping

from ...library.quantities import quantities
from ..syntax.items import Fit, Label, Tolerance, Value, is_stop, says
from ..words.units import units
from .facts import Fact
from .message import Message

_FIT_OPTIONS = {"shaft": "shaft_fit", "bore": "bore_fit", "groove_diameter": "groove_fit"}
_REACH = 6  # items


def _owner(message: Message, holding: Mapping[str, Fact], at: int) -> str | None:
    items, mentions = message.items, message.mentions
    for place in range(at - 1, max(at - _REACH, -1), -1):
        item = items[place]
        if isinstance(item, Label) and mentions[place].names:
            if item.sense.part == "groove" and item.sense.aspect is None:
                return "groove_diameter" if isinstance(items[at], Fit) else None
            return mentions[place].name
        if isinstance(item, Value):
            return next((name for name, fact in holding.items() if fact.at == place), None)
        if is_stop(item):
            break
    is_linked = says(items.at(at + 1), "link:in", "link:for")
    following = mentions.get(at + 1) or (mentions.get(at + 2) if is_linked else None)
    return following.name if following else None


def loose_tolerances(
    message: Message, holding: Mapping[str, Fact], inches: bool
) -> Iterator[tuple[int, str | None, tuple[float, float]]]:
    """Each one's place, its size, and its deviations. The size is "tolerance" for all of them, None for none."""
    for at, item in enumerate(message.items):
        if isinstance(item, Tolerance):
            unit, owner = item.unit or units()["inch" if inches else "mm"], _owner(message, holding, at)
            if unit.kind != "length" or (owner and owner in holding and holding[owner].stated.deviations):
                owner = None
            elif not owner or owner not in quantities() or quantities()[owner].kind != "length":
                owner = "tolerance"
            yield at, owner, (round(item.lower * unit.factor, 9), round(item.upper * unit.factor, 9))


def _fits_at(message: Message, holding: Mapping[str, Fact], at: int) -> list[Fit]:
    """One that stands by itself, or a pair such as H8/f7 with a size that holds."""
    item = message.items[at]
    if not isinstance(item, Value):
        return [item] if isinstance(item, Fit) else []
    pairs = [each.fit for each in item.measures if each.fit and len(each.fit.names) > 1]
    return pairs if pairs and any(fact.at == at for fact in holding.values()) else []


def _owner_of_fit(message: Message, holding: Mapping[str, Fact], at: int) -> str | None:
    if at + 1 in message.mentions and at - 1 not in message.mentions:
        return message.mentions[at + 1].name
    return _owner(message, holding, at)


def loose_fits(message: Message, holding: Mapping[str, Fact]) -> Iterator[tuple[int, str, str]]:
    """Each one's place, the option that it sets, and its name."""
    for at in message.items.places("FIT", "VALUE"):
        for names, _, _ in _fits_at(message, holding, at):
            owner = _owner_of_fit(message, holding, at) if len(names) == 1 else None
            is_told_by_case = len({name[0].isupper() for name in names}) == len(names)
            for place, name in enumerate(names):
                is_hole = name[0].isupper() if is_told_by_case else place == 0
                yield at, _FIT_OPTIONS.get(owner or "", "bore_fit" if is_hole else "shaft_fit"), name
