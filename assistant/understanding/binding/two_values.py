"""What holds when a message gives one quantity more than once."""

from typing import NamedTuple

from ...library.quantities import group, quantities
from .facts import Fact
from .message import Message
from .second_values import is_alternative
from .standings import rank
from .weights import weight

_NEVER_COUNTS = frozenset({"denied", "stored"})
_LEAP, _DIRECTED_LEAP = 3.5, 2.1  # times smaller than before, without and with a word such as "deeper"
_SHORT = 8  # items


class Settled(NamedTuple):
    holding: dict[str, Fact]
    set_aside: list[Fact]
    alternatives: list[Fact]
    restated: list[Fact]
    unsure: list[Fact]  # read with much more doubt than another value for the same quantity
    tied: list[Fact]  # of the first quantity for which nothing tells which value holds


def _distinct(facts: list[Fact]) -> list[Fact]:
    """One for each value: that which says most of it."""
    by_value: dict[float, Fact] = {}
    for fact in facts:
        if fact.stated.value not in by_value or fact.stated.deviations or fact.stated.fit:
            by_value[fact.stated.value] = fact
    return list(by_value.values())


def _is_leap(message: Message, fact: Fact) -> bool:
    """A size that is a small share of the one before is rather a step whose direction was not understood."""
    earlier = message.context.earlier.get(fact.name)
    if not (earlier and earlier.text) or quantities()[fact.name].kind != "length" or fact.name in group("signed"):
        return False
    is_labelled = message.names.get(fact.at) is not None and len(message.items) <= _SHORT
    if is_labelled and fact.stated.unit not in ("tenth", "hundredth"):
        return False
    return fact.stated.value < earlier.value / (_DIRECTED_LEAP if message.has("more", "less") else _LEAP)


def _may_be_another_size(fact: Fact, holding: Fact) -> bool:
    """Nothing but a weaker label speaks against it."""
    if fact.standings or rank(holding.standings) > 0 or fact.name in group("condition"):
        return False
    return fact.doubt > holding.doubt + weight("less_sure")


def _settle_between(message: Message, facts: list[Fact], settled: Settled) -> None:
    from .precedence import foremost

    is_offered = all(is_alternative(message, fact.at) and fact.standings <= facts[0].standings for fact in facts[1:])
    first, *others = kept = _distinct(facts if is_offered else foremost(message, facts))
    settled.holding[first.name] = first
    are_alternatives = all(is_alternative(message, fact.at) for fact in others)
    (settled.alternatives if are_alternatives else settled.tied).extend(others)
    values = {fact.stated.value for fact in kept}
    for fact in facts:
        if fact.stated.value not in values:
            (settled.unsure if _may_be_another_size(fact, first) else settled.set_aside).append(fact)
        elif fact not in kept:
            settled.restated.append(fact)


def settle(message: Message, facts: list[Fact]) -> Settled:
    settled = Settled({}, [], [], [], [], [])
    by_name: dict[str, list[Fact]] = {}
    for fact in facts:
        (settled.set_aside if fact.standings & _NEVER_COUNTS else by_name.setdefault(fact.name, [])).append(fact)
    for name, own in by_name.items():
        if all(_is_leap(message, fact) for fact in own):
            settled.unsure.extend(own)
        elif len(own) == 1:
            settled.holding[name] = own[0]
        else:
            most = min(fact.doubt for fact in own) + weight("guessed")
            settled.unsure.extend(fact for fact in own if fact.doubt > most)
            _settle_between(message, [fact for fact in own if fact.doubt <= most], settled)
    return settled
