"""What holds when a message gives one quantity or choice more than once."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from ...library.quantities import group, quantities
from ..syntax.items import Value, item_at, name_in, says
from ..syntax.tokens import clause_of
from .facts import Fact, is_alternative
from .message import Message
from .standings import rank
from .weights import weight

_NOT_IN_SERVICE = frozenset({"old", "rated", "intended", "past"})
_NEVER_COUNTS = frozenset({"denied", "stored"})
_LEAP, _DIRECTED_LEAP = 3.5, 2.1
_SHORT = 8  # items; a short sentence such as "It is static." needs no subject
_SEAL_PARTS = ("part:shaft", "part:rod", "part:piston", "part:ring", "part:seal", "part:pipe", "part:cap")
_CHOICES = ("medium", "service", "seal", "side", "shape")


class Settled(NamedTuple):
    holding: dict[str, Fact]
    set_aside: list[Fact]
    alternatives: list[Fact]
    restated: list[Fact]
    unsure: list[Fact]  # read with much more doubt than another value for the same quantity
    tied: list[Fact]  # of the first quantity for which nothing tells which value holds


def _follows_but(message: Message, fact: Fact) -> bool:
    return says(item_at(message.items, clause_of(message.items, fact.at).start - 1), "link:but")


def _puts_right(message: Message, fact: Fact) -> bool:
    """ "..., sorry, 85 bar", "..., but the real pressure is 85 bar"."""
    is_real = "measured" in fact.standings and _follows_but(message, fact)
    return is_real or bool(fact.standings & {"corrected", "exact"})


def _extreme(message: Message, name: str, facts: list[Fact]) -> Fact:
    """Of pressures and temperatures in service the most demanding counts, such as a peak beside the working one."""
    corrected = max((fact.at for fact in facts if _puts_right(message, fact)), default=0)
    current = [fact for fact in facts if fact.at >= corrected]
    serving = [fact for fact in current if not fact.standings & _NOT_IN_SERVICE] or current
    return (min if name == "temperature_min" else max)(serving, key=lambda fact: fact.stated.value)


def _best(message: Message, name: str, facts: list[Fact]) -> list[Fact]:
    """Those that no other goes before."""
    picks = (at for at, item in enumerate(message.items) if name_in(item, "pick"))
    if any(message.is_in_question(at) or not message.is_prose for at in picks):
        return [facts[0] if message.has("pick:first") else facts[-1]]
    # In a follow-up, the value that stood so far is only named to be replaced.
    earlier = message.context.earlier.get(name)
    facts = [
        fact
        for fact in facts
        if not (earlier and earlier.text and fact.stated.value == earlier.value and not fact.standings)
    ] or facts
    if name in group("condition") and name != "hardness":
        return [_extreme(message, name, facts)]
    # A value that is named again, as in "... and the 48 x 3?", stands as it did the first time.
    ranks = {
        fact: max((rank(each.standings) for each in facts if each.stated.value == fact.stated.value), key=abs)
        for fact in facts
    }
    best = [fact for fact in facts if ranks[fact] == max(ranks.values())]
    surest = min(facts, key=lambda fact: fact.doubt)
    if (
        all(not fact.standings and fact.doubt > surest.doubt + weight("far_less_sure") for fact in best)
        and "old" not in surest.standings
    ):
        return [surest]
    if message.is_prose and not facts[-1].standings and all(fact.standings <= {"new", "target"} for fact in best):
        best = list(dict.fromkeys((*best, facts[-1])))  # "now" and "we use" are said of what is to be replaced too
    if all("corrected" in fact.standings for fact in best):
        return best[-1:]
    least = min(fact.doubt for fact in best)
    best = [fact for fact in best if fact.doubt <= least + weight("less_sure") or not message.is_prose]
    if message.is_prose and _follows_but(message, best[-1]) and best[0].at in message.sentence(best[-1].at):
        return best[-1:]  # "The right ring is 65 x 3, but our kit has 61 x 3."
    asked = [fact for fact in best if message.is_in_question(fact.at)]
    is_one_question = len({message.sentence(fact.at) for fact in asked}) == 1
    is_one_question = is_one_question and not says(message.items[message.sentence(asked[0].at).start], "link:and")
    return asked if is_one_question else best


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
    is_length = quantities()[fact.name].kind == "length" and fact.name not in group("signed")
    is_plain = (
        message.names.get(fact.at) is not None
        and len(message.items) <= _SHORT
        and fact.stated.unit not in ("tenth", "hundredth")
    )
    leap = _DIRECTED_LEAP if message.has("more", "less") else _LEAP
    return bool(earlier and earlier.text and is_length and not is_plain and fact.stated.value < earlier.value / leap)


def settle(message: Message, facts: list[Fact]) -> Settled:
    settled = Settled({}, [], [], [], [], [])
    by_name: dict[str, list[Fact]] = {}
    for fact in facts:
        (settled.set_aside if fact.standings & _NEVER_COUNTS else by_name.setdefault(fact.name, [])).append(fact)
    for name, own in by_name.items():
        if all(_is_leap(message, fact) for fact in own):
            settled.unsure.extend(own)
            continue
        surest = min(fact.doubt for fact in own) + weight("guessed")
        settled.unsure.extend(fact for fact in own if fact.doubt > surest)
        own[:] = [fact for fact in own if fact.doubt <= surest]
        if len(own) == 1:
            settled.holding[name] = own[0]
            continue
        is_offered = [is_alternative(message, fact.at) and fact.standings <= own[0].standings for fact in own[1:]]
        first, *others = _distinct(own if all(is_offered) else _best(message, name, own))
        settled.holding[name] = first
        if all(is_alternative(message, fact.at) for fact in others):
            settled.alternatives.extend(others)
        else:
            settled.tied.extend(others)
        standing = {fact.stated.value for fact in (first, *others)}
        for fact in (fact for fact in own if fact.stated.value not in standing):
            # Nothing but a weaker label speaks against it, so it may be another size altogether.
            is_unsure = (
                not fact.standings and fact.doubt > first.doubt + weight("less_sure") and name not in group("condition")
            )
            (settled.unsure if is_unsure and rank(first.standings) <= 0 else settled.set_aside).append(fact)
        settled.restated.extend(fact for fact in own if fact.stated.value in standing and fact not in (first, *others))
    return settled


def _is_of_the_seal(message: Message, at: int) -> bool:
    named = (place for place in message.sentence(at) if place in message.mentions and message.mentions[place].name)
    return any(
        not says(message.items[place], "form:plural") or says(message.items[place], "part:ring") for place in named
    )


def _is_downtime(message: Message, at: int) -> bool:
    """ "The lift has stood still for 11 days"."""
    sentence = [message.items[place] for place in message.sentence(at)]
    has_time = any(
        says(item, "month", "since") or (isinstance(item, Value) and item.unit and item.unit.name == "other")
        for item in sentence
    )
    is_of_seal = any(says(item, *_SEAL_PARTS) for item in sentence)
    return says(message.items[at], "standstill") and message.is_prose and has_time and not is_of_seal


def _moves_something_else(message: Message, at: int) -> bool:
    """ "The fish move back in on Friday"."""
    sentence = [message.items[place] for place in message.sentence(at)]
    is_of_seal = any(
        name_in(item, "part") or says(item, "form:pronoun", "not", "nothing", "thing") for item in sentence
    )
    return says(message.items[at], "motion") and message.is_prose and len(sentence) > _SHORT // 2 and not is_of_seal


def stray_services(message: Message) -> Iterator[int]:
    """Where a mail says both that something moves and that something stands still, what is said of the seal counts."""
    words = [at for at, item in enumerate(message.items) if says(item, "motion") or name_in(item, "service")]
    yield from (at for at in words if _is_downtime(message, at) or _moves_something_else(message, at))
    if message.is_prose and len(words) > 1 and any(_is_of_the_seal(message, at) for at in words):
        yield from (
            at
            for at in words
            if not _is_of_the_seal(message, at)
            and says(message.items[at], "service:static", "service:rotary")
            and not message.is_in_question(at)
            and len(message.sentence(at)) > _SHORT
        )


def _contradicted_services(message: Message) -> Iterator[int]:
    """The static of "I said static, but the rod does slide"."""
    still = [at for at, item in enumerate(message.items) if says(item, "service:static") and at not in message.denied]
    moving = [at for at, item in enumerate(message.items) if says(item, "service:dynamic") and at not in message.denied]
    for first, second in product((*still, *moving), repeat=2):
        is_opposite = (first in still) != (second in still) and second in message.sentence(first)
        is_withdrawn = says(item_at(message.items, first - 1), "standing:intended", "standing:old", "standing:past")
        if is_opposite and is_withdrawn and any(says(item, "link:but") for item in message.items[first:second]):
            yield first


def superseded_words(message: Message) -> Iterator[int]:
    """Choices that the message calls old or corrects: the oil of "switching from oil to water"."""
    yield from _contradicted_services(message)
    for kind in _CHOICES if message.standings else ():
        words = {at: message.standings.get(at, set()) for at, item in enumerate(message.items) if name_in(item, kind)}
        words = {at: standings for at, standings in words.items() if at not in message.denied}
        current = [at for at, standings in words.items() if "old" not in standings]
        corrected = max(
            (at for at in current if "corrected" in words[at] and says(message.items[at - 2], "correction")), default=0
        )
        yield from (at for at in words if current and (at not in current or at < corrected))
