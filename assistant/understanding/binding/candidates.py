"""Everything that one value could be, each with its doubt. The search picks the set with the least."""

from collections.abc import Iterator, Mapping

from ...library.quantities import quantities
from ..syntax.items import Label, Value, has_unit, says
from .bare_numbers import without_label
from .doubled import is_doubled
from .figures import as_quantity
from .labelled_values import dash_number, labelled
from .message import Candidate, Message, offered
from .weights import weight

_MOST_CANDIDATES = 6
_STOCK_HARDNESSES = (70, 75, 80, 90)
_ANOTHER_CODE = 1  # the doubt of "and 118" as a size code, after a question on one


def _as_hardness(message: Message, at: int, value: Value) -> Iterator[Candidate]:
    """ "A 90 ring" in a question on gap or pressure."""
    is_grade = value.unit is None and value.number in _STOCK_HARDNESSES and not value.measures[0].is_diameter
    ring = next((place for place in (at + 1, at - 1) if says(message.items.at(place), "part:ring")), None)
    if is_grade and ring in message.mentions and message.has("label:gap", "label:pressure", "topic:extrusion"):
        yield from offered(as_quantity(value, "hardness", message.habits), 0, ring)


def _is_possible(candidate: Candidate) -> bool:
    limits = ((stated.value, quantities()[name].possible) for name, stated in candidate.stated)
    return all(least <= value <= most for value, (least, most) in limits)


def _readings(message: Message, at: int, value: Value) -> list[Candidate]:
    found: list[Candidate] = []
    if value.form != "single":
        from .pairs import paired

        found += paired(message, at, value)
    if value.form == "product":
        return found
    found += [*labelled(message, at, value), *_as_hardness(message, at, value)]
    label = message.names[at]
    # A part's name, unlike "depth" or "bore diameter", may be there for its own sake.
    if label is None or not found or has_unit(value, "m", "foot") or message.label_at(label).is_bare:
        found += without_label(message, at, value)
    return found


def _believed_labels(message: Message, at: int) -> tuple[int | None, ...]:
    """A label that stands right with its value is believed, and the answer then says why the size cannot be."""
    after = message.items.at(at + 1)
    is_compound = isinstance(after, Label) and after.start < message.items[at].end
    return (None,) if is_compound else (None, message.names[at], at - 1, at + 1)


def asked_quantities(message: Message) -> dict[str, int]:
    """Each with the place of its label."""
    asked = ((each.name, place) for place, each in message.mentions.items() if each.asked)
    return {name: place for name, place in asked if not message.label_at(place).is_bare}


def _weighed(candidate: Candidate, asked: Mapping[str, int]) -> Candidate:
    """What the message asks for, it does not also give."""
    if len(candidate.stated) == 1 and asked.get(candidate.stated[0][0], candidate.label) != candidate.label:
        return candidate._replace(doubt=candidate.doubt + weight("label_asked"))
    return candidate


def candidates(message: Message, at: int, asked: Mapping[str, int]) -> list[Candidate]:
    if is_doubled(message, at):
        return [Candidate(0)]
    value = message.value_at(at)
    found = _readings(message, at, value)
    if message.may_count(at):
        found = [each._replace(doubt=each.doubt + weight("counts")) for each in found]
    if message.context.had_code and (code := dash_number(message, value)):
        found.append(Candidate(_ANOTHER_CODE, code=code))
    believed = _believed_labels(message, at)
    weighed = [_weighed(each, asked) for each in found if each.label in believed or _is_possible(each)]
    is_stray = message.is_stray(value)
    unused = weight("unused_in_prose", has_standing=at in message.standings) if is_stray else weight("unused")
    kept = [Candidate(unused), *(each for each in weighed if each.doubt <= unused)]
    return sorted(kept, key=lambda each: each.doubt)[:_MOST_CANDIDATES]
