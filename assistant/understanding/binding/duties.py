"""The media and materials of a message, with what is said of each."""

from collections.abc import Iterator

from ..reading import Modifiers, Stated, named
from ..syntax.items import Label, name_in, says
from ..syntax.statements import Duty
from .message import Message

_REACH = 6  # items between a medium and a state that stands apart from it


def duties_in(message: Message) -> list[Duty]:
    """A state that stands apart, as in "chlorine, dry", goes with the nearest medium."""
    if not message.items.says("medium:"):
        return []
    stated = (each for each in message.statements if isinstance(each, Duty))
    duties = {duty.medium: duty for duty in stated if duty.medium not in message.denied}
    taken = {at for duty in duties.values() for at in (*duty.states, duty.medium)} | message.denied
    for at in message.items.places("state:"):
        near = [place for place in range(at - _REACH, at + _REACH + 1) if place in duties]
        if near and at not in taken:
            duty = duties[min(near, key=lambda place: abs(place - at))]
            duties[duty.medium] = duty._replace(states=(*duty.states, at))
    return list(duties.values())


def modifiers_of(message: Message, duties: list[Duty], loose: Stated | None) -> Iterator[tuple[str, Modifiers]]:
    """`loose` is a concentration that stands apart, which goes with every medium that has none of its own."""
    for duty in duties:
        concentration = loose.value if loose else None
        if duty.concentration is not None:
            concentration = max(each.numeral.value for each in message.value_at(duty.concentration).measures)
        states = frozenset(name_in(message.items[at], "state") or "" for at in duty.states)
        if states or concentration is not None:
            yield name_in(message.items[duty.medium], "medium") or "", Modifiers(concentration, states)


def has_media_in_passing(message: Message) -> bool:
    """Every medium only says what kind of machine it is: "coffee machine", "luchtkoppeling"."""
    pairs = [(message.items[duty.medium], message.items.at(duty.medium + 1)) for duty in duties_in(message)]
    return message.has("medium:") and all(
        after and (after.start == word.start or isinstance(after, Label)) for word, after in pairs
    )


def in_order(message: Message, kind: str) -> tuple[str, ...]:
    """The materials or media: first those that are asked about, last those that are old or named in passing."""
    items = message.items

    def order(name: str) -> tuple[bool, float, bool, bool]:
        places = items.places(f"{kind}:{name}")
        is_asked = kind == "material" and any(map(items.is_in_question, places))
        is_base = all(says(items.at(at + 1), "form:base", "thing") for at in places)  # "glycol-based brake fluid"
        is_led = any(says(items.lead(at), "link:in", "link:against", "link:onto", "topic:withstand") for at in places)
        return not is_asked, -max(map(message.rank_at, places)), is_base, not is_led

    names = named(message.said, kind) if message.has(f"{kind}:") else ()
    return tuple(sorted(names, key=order)) if len(names) > 1 else names
