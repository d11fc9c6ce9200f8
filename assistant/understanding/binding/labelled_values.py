"""What a value may be under each of the labels around it."""

from collections.abc import Iterator

from ...library.standards import standard_sizes
from ..syntax.items import Label, Value, has_unit, says
from ..syntax.value_kinds import fits
from .figures import as_quantity
from .message import Candidate, Message, is_noun, offered
from .nearby_labels import labels_for
from .weights import weight

_FEW = 9
_SMALLEST_RADIUS = 2  # mm; a smaller one is a rounding, not half a diameter
_DASH_DIGITS = 3


def _is_diametral(message: Message, at: int) -> bool:
    """The word goes with the value in its clause, or else with any gap."""
    items = message.items
    clauses = (items.clause(place) for place in items.places("diametral") if place not in message.denied)
    return any(at in clause or message.names.keys().isdisjoint(clause) for clause in clauses)


def _scale(message: Message, at: int, label: Label, name: str) -> float:
    if label.sense.radius and name != "corner_radius":
        return 2
    return 0.5 if name == "gap" and _is_diametral(message, at) else 1


def _under_label(message: Message, at: int, place: int, doubt: float) -> Iterator[Candidate]:
    label, value = message.label_at(place), message.value_at(at)
    for name, vagueness in message.mentions[place].names:
        scale = _scale(message, at, label, name)
        if not label.is_bare and name in message.context.earlier:
            vagueness += weight("known_before")
        if name == "squeeze_length" and says(message.items.lead(at), "link:onto"):
            name = "depth"  # "squeezed to 3.9"
        is_rounding = scale > 1 and value.number <= _SMALLEST_RADIUS and (not value.unit or has_unit(value, "mm"))
        if not name or is_rounding:
            if fits(label, value):
                yield Candidate(doubt + vagueness, place)
            continue
        if value.measures[0].is_diameter and label.is_bare:
            vagueness = min(vagueness, weight("diameter_sign"))  # "groove Ø63.3" says "groove diameter"
        yield from offered(as_quantity(value, name, message.habits, scale), doubt + vagueness, place)


def dash_number(message: Message, value: Value) -> str | None:
    """ "O-ring 214", where no cord is given that would make 214 a diameter."""
    digits = value.measures[0].numeral.digits
    is_listed = value.is_plain_whole and len(digits) == _DASH_DIGITS and digits in standard_sizes()
    return digits if is_listed and not message.has("part:cord", "aspect:thickness", "label:cord") else None


def _is_on_duty(message: Message) -> bool:
    """The talk so far was of media and temperatures, and nothing turns it to sizes."""
    return message.context.has_solution and not message.has("part:groove", "part:cord", "part:ring")


def _is_told_after(message: Message, at: int) -> bool:
    """ "Shaft 46 long"."""
    after = message.items.at(at + 1)
    is_aspect = isinstance(after, Label) and after.sense.part is None and after.sense.aspect is not None
    return is_aspect and not isinstance(message.items.at(at + 2), Value)


def _counts_parts(message: Message, at: int, place: int, is_far: bool) -> bool:
    value, label, part = message.value_at(at), message.label_at(place), message.mentions[place].part
    if not label.is_bare or not value.is_plain_whole:
        return False
    if says(label, "form:plural") and part != "ring":
        return True  # "... covers 18 valve bodies"
    if is_far:
        return message.is_prose and is_noun(message.items.at(at + 1))  # "the lid is held by 8 clamps"
    return (
        message.is_prose and place == at + 1 and value.number < _FEW and part not in ("ring", "cord")
    )  # "2 cylinders"


def _label_doubt(message: Message, at: int, place: int) -> float:
    mention, is_bare = message.mentions[place], message.label_at(place).is_bare
    is_follow_up = bool(message.context.earlier) and not message.is_prose
    return weight(
        thing_in_doubt=mention.part == "thing" and (message.rank_at(at) > 0 or is_follow_up),
        label_asked=mention.asked,
        out_of_subject=is_bare and mention.part in ("housing", "pipe", "flange", "ring") and _is_on_duty(message),
        aspect_follows=is_bare and place < at and _is_told_after(message, at),
    )


def labelled(message: Message, at: int, value: Value) -> Iterator[Candidate]:
    for place, distance in labels_for(message, at):
        is_far = abs(place - at) > 1 and message.names.get(at) != place
        is_far_in_story = is_far and message.is_prose
        if _counts_parts(message, at, place, is_far) or (is_far_in_story and has_unit(value, "m", "foot")):
            continue
        has_own = is_far and distance > 1 and message.items.span(place - 1, place + 2).has_value
        doubt = distance + (_label_doubt(message, at, place) + weight(label_has_own=has_own))
        yield from _under_label(message, at, place, doubt)
        is_ring = message.mentions[place].part == "ring" and message.label_at(place).is_bare
        if is_ring and not (is_far_in_story or _is_on_duty(message)) and (code := dash_number(message, value)):
            yield Candidate(doubt, place, code=code)
