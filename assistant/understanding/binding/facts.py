"""From a binding to facts: each a quantity with its value, its place and its standing."""

from collections.abc import Iterator
from math import log
from typing import NamedTuple

from ...library.quantities import group, quantities
from ..reading import Stated
from ..syntax.items import Value, Word, is_pause, is_stop, item_at, says
from .figures import as_quantities, as_quantity, oddness
from .message import Candidate, Message
from .search import Binding
from .standings import rank
from .weights import weight

_BESIDE = 4
_MOST_RATIO = 1.7  # of two values for one diameter
_MOST_STOPS = 2
_REACH = 30  # items between two values for one thing


class Fact(NamedTuple):
    name: str
    stated: Stated
    at: int
    label: int | None = None
    part: str | None = None  # whose size it is said to be
    standings: frozenset[str] = frozenset()
    doubt: float = 0


def is_alternative(message: Message, at: int) -> bool:
    """It follows an "or" that follows a value."""
    before = message.items[max(at - 5, 0) : at]
    word = next((place for place, item in enumerate(before) if says(item, "link:or")), None)
    first = at - len(before) + (word or 0)
    is_joined = word is not None and not any(isinstance(item, Value) or is_stop(item) for item in before[word:])
    return is_joined and any(isinstance(item, Value) for item in message.items[max(first - 3, 0) : first])


def _gives_way(message: Message, at: int) -> bool:
    return at in message.denied or rank(message.standings.get(at, ())) < 0


def _is_predicate(message: Message, at: int) -> bool:
    is_last = at + 1 == len(message.items) or is_pause(message.items[at + 1])
    return is_last and any(says(item, "form:verb") for item in message.items[max(at - 2, 0) : at])


def _are_related(message: Message, at: int, other: int) -> bool:
    """Whether anything says that two values may be for one thing."""
    first, second = sorted((at, other))
    if is_alternative(message, second) and second - first <= 6:
        return True
    stops = sum(map(is_stop, message.items[first:second]))
    if second - first > _REACH or stops > _MOST_STOPS:
        return False
    if other > at:
        return not stops and (_gives_way(message, at) or (other in message.denied and other - at <= _BESIDE))
    own = message.standings.get(at, set()) - ({"target", "about"} if stops else set())
    is_contrast = not stops and any(says(item, "link:but") for item in message.items[other:at])
    # "In the morning the oil has 25 degrees, after two hours it is 130."
    is_contrast = is_contrast or (not stops and _is_predicate(message, at) and message.value_at(other).unit is not None)
    return bool(own) or is_contrast or at in message.denied or (_gives_way(message, other) and stops < _MOST_STOPS)


def _like(message: Message, at: int, other: int, chosen: Candidate) -> Iterator[Candidate]:
    """The value as a second one for what another is: the 82 of "the bore used to be 80 and is now 82"."""
    value, names = message.value_at(at), tuple(name for name, _ in chosen.stated)
    if not names or other == at or not _are_related(message, at, other):
        return
    if len(names) > 1:
        figure = as_quantities(value, names, message.habits) if value.form == "product" else None
    else:
        figure = as_quantity(value, names[0], message.habits)
    is_odd = figure is not None and names[0] == "hardness" and oddness(quantities()["hardness"], value.number) > 0
    if figure and not is_odd and (now := figure.stated[0][1].value) * (earlier := chosen.stated[0][1].value) > 0:
        if names[0] in group("round") and max(now, earlier) > _MOST_RATIO * min(now, earlier):
            return
        stops = any(map(is_stop, message.items[min(at, other) : max(at, other)]))
        ratio = abs(log(now / earlier)) * (
            weight("condition_share") if names[0] in (*group("condition"), "gap") and not stops else 1
        )
        doubt = weight("second_value", both_stand=not (_gives_way(message, at) or _gives_way(message, other)))
        doubt += (
            weight(counts=message.may_count(at))
            + weight("per_ratio_second") * ratio
            + weight("per_word_second") * abs(at - other)
        )
        yield Candidate(doubt, chosen.label, figure.stated, figure.inches)


def with_second_values(message: Message, binding: Binding) -> dict[int, Candidate]:
    """Each value's reading, where being a second value for a neighbour's quantity may be the better one."""
    chosen = dict(binding.choices)
    for at, own in binding.choices:
        has_label = own.label is not None and (own.label == message.names[at] or abs(own.label - at) == 1)
        is_offered = any(is_alternative(message, each) for each in (at, at + 2) if each in chosen)
        is_bare = own.label is not None and message.label_at(own.label).is_bare
        is_named = has_label and not (is_bare and (is_offered or not own.stated))
        if own.doubt > weight("second_value") and not is_named:
            others = [(other, each) for other, each in chosen.items() if each.doubt < own.doubt]
            seconds = (each for other, taken in others for each in _like(message, at, other, taken))
            chosen[at] = min((own, *seconds), key=lambda each: each.doubt)
    return chosen


def _bound_before(message: Message, label: int | None) -> str | None:
    word = item_at(message.items, label - 1) if label else None
    return word.piece.name("bound") if isinstance(word, Word) else None


def facts_of(message: Message, chosen: dict[int, Candidate]) -> Iterator[Fact]:
    for at, candidate in chosen.items():
        label = candidate.label
        mention = message.mentions.get(-1 if label is None else label)
        standings = message.standings.get(at, set()) | ({"denied"} if at in message.denied else set())
        for name, stated in candidate.stated:
            stated = stated._replace(text=message.typed(at), bound=stated.bound or _bound_before(message, label))
            # Only a temperature can be for the store alone.
            own = standings if quantities()[name].kind == "temperature" else standings - {"stored"}
            yield Fact(name, stated, at, label, mention.part if mention else None, frozenset(own), candidate.doubt)
