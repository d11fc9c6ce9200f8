"""The media of a message, with what is said of each."""

from collections.abc import Iterator

from ..reading import Modifiers, Stated
from ..syntax.items import Label, item_at, name_in
from ..syntax.statements import Duty
from .message import Message

_REACH = 6  # items between a medium and a state that stands apart from it


def duties_in(message: Message) -> list[Duty]:
    """A state that stands apart, as in "chlorine, dry", goes with the nearest medium."""
    duties = [each for each in message.statements if isinstance(each, Duty) and each.medium not in message.denied]
    taken = {at for duty in duties for at in (*duty.states, duty.medium)} | message.denied
    for at in (at for at, item in enumerate(message.items) if duties and at not in taken and name_in(item, "state")):
        nearest = min(duties, key=lambda duty: abs(duty.medium - at))
        if abs(nearest.medium - at) <= _REACH:
            duties[duties.index(nearest)] = nearest._replace(states=(*nearest.states, at))
    return duties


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
    pairs = [(message.items[duty.medium], item_at(message.items, duty.medium + 1)) for duty in duties_in(message)]
    return message.has_kind("medium") and all(
        after and (after.start == word.start or isinstance(after, Label)) for word, after in pairs
    )
