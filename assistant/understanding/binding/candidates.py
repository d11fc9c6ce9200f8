"""Everything that one value could be, each with its doubt. The search picks the set with the least."""

from collections.abc import Iterator

from ...library.quantities import quantities
from ...library.standards import standard_sizes
from ..syntax.items import Label, Value, item_at, says
from ..syntax.tokens import clause_of, fits, lead_of
from .bare_numbers import without_label
from .doubled import is_doubled
from .figures import as_quantity
from .message import Candidate, Message, is_noun, offered
from .pairs import paired
from .standings import rank
from .weights import weight

_MOST_CANDIDATES = 6
_FEW = 9
_STOCK_HARDNESSES = (70, 75, 80, 90)
_SMALLEST_RADIUS = 2  # a smaller one is a rounding, not half a diameter


def _is_diametral(message: Message, at: int) -> bool:
    """The word goes with the value in its clause, or else with any gap."""
    words = [
        place for place, item in enumerate(message.items) if says(item, "diametral") and place not in message.denied
    ]
    clauses = [clause_of(message.items, place) for place in words]
    return any(at in clause or not any(place in message.names for place in clause) for clause in clauses)


def _scale(message: Message, at: int, label: Label, name: str) -> float:
    if label.sense.radius and name != "corner_radius":
        return 2
    return 0.5 if name == "gap" and _is_diametral(message, at) else 1


def _under_label(message: Message, at: int, place: int, doubt: float) -> Iterator[Candidate]:
    label, value, lead = message.label_at(place), message.value_at(at), lead_of(message.items, at)
    for name, vagueness in message.mentions[place].names:
        scale = _scale(message, at, label, name)
        vagueness += weight(known_before=not label.is_bare and name in message.context.earlier)
        if name == "squeeze_length" and says(lead, "link:onto"):
            name = "depth"  # "squeezed to 3.9"
        is_rounding = scale == 2 and value.number <= _SMALLEST_RADIUS and (not value.unit or value.unit.name == "mm")
        if not name or is_rounding:
            yield from [Candidate(doubt + vagueness, place)] if fits(label, value) else []
        else:
            is_clear = value.measures[0].is_diameter and label.is_bare  # "groove Ø63.3" says "groove diameter"
            yield from offered(
                as_quantity(value, name, message.habits, scale),
                doubt + (min(vagueness, weight("diameter_sign")) if is_clear else vagueness),
                place,
            )


def _is_dash_number(message: Message, value: Value) -> bool:
    """ "O-ring 214", where no cord is given that would make 214 a diameter."""
    digits = value.measures[0].numeral.digits
    is_listed = value.is_plain_whole and len(digits) == 3 and digits in standard_sizes()
    return is_listed and not message.has("part:cord", "aspect:thickness", "label:cord")


def _is_on_duty(message: Message) -> bool:
    """The talk so far was of media and temperatures, and nothing turns it to sizes."""
    return message.context.has_solution and not message.has("part:groove", "part:cord", "part:ring")


def _is_told_after(message: Message, at: int) -> bool:
    """ "Shaft 46 long"."""
    after = item_at(message.items, at + 1)
    is_aspect = isinstance(after, Label) and after.sense.part is None and after.sense.aspect is not None
    return is_aspect and not isinstance(item_at(message.items, at + 2), Value)


def _labelled(message: Message, at: int, value: Value) -> Iterator[Candidate]:
    for place, doubt in message.labels_for(at):
        mention, label = message.mentions[place], message.label_at(place)
        if label.is_bare and says(label, "form:plural") and value.is_plain_whole and mention.part != "ring":
            continue  # "... covers 18 valve bodies"
        is_far = abs(place - at) > 1 and message.names.get(at) != place
        if is_far and value.unit and value.unit.name in ("m", "foot") and message.is_prose:
            continue
        has_own = any(isinstance(item_at(message.items, beside), Value) for beside in (place - 1, place + 1))
        is_again = any(each.text and each.value == value.number for each in message.context.earlier.values())
        has_reason = rank(message.standings.get(at, ())) > 0 or (bool(message.context.earlier) and not message.is_prose)
        is_count = value.is_plain_whole and is_noun(item_at(message.items, at + 1))
        if message.is_prose and is_count and is_far and label.is_bare:
            continue  # "the lid is held by 8 clamps"
        if (
            message.is_prose
            and value.is_plain_whole
            and label.is_bare
            and place == at + 1
            and value.number < _FEW
            and mention.part not in ("ring", "cord")
        ):
            continue  # "2 cylinders"
        doubt += weight(
            thing_in_doubt=mention.part == "thing" and has_reason,
            named_again=is_again and message.names[at] is None,
            label_asked=mention.asked,
            out_of_subject=label.is_bare and mention.part in ("housing", "pipe", "flange") and _is_on_duty(message),
            aspect_follows=label.is_bare and place < at and _is_told_after(message, at),
            label_has_own=is_far and has_own and doubt > 1,
        )
        yield from _under_label(message, at, place, doubt)
        if (
            mention.part == "ring"
            and label.is_bare
            and (not is_far or not message.is_prose)
            and _is_dash_number(message, value)
        ):
            yield Candidate(doubt, place, code=value.measures[0].numeral.digits)


def _as_hardness(message: Message, at: int, value: Value) -> Iterator[Candidate]:
    """ "A 90 ring" in a question on gap or pressure."""
    is_grade = value.unit is None and value.number in _STOCK_HARDNESSES and not value.measures[0].is_diameter
    ring = next((place for place in (at + 1, at - 1) if says(item_at(message.items, place), "part:ring")), None)
    if is_grade and ring in message.mentions and message.has("label:gap", "label:pressure", "topic:extrusion"):
        yield from offered(as_quantity(value, "hardness", message.habits), 0, ring)


def _is_possible(candidate: Candidate) -> bool:
    limits = ((stated.value, quantities()[name].possible) for name, stated in candidate.stated)
    return all(least <= value <= most for value, (least, most) in limits)


def candidates(message: Message, at: int) -> list[Candidate]:
    value = message.value_at(at)
    is_stray = message.is_prose and value.is_plain_whole
    unused = weight("unused_in_prose", has_standing=at in message.standings) if is_stray else weight("unused")
    if is_doubled(message, at):
        return [Candidate(0)]
    found: list[Candidate] = []
    if value.form != "single":
        found += paired(message, at, value)
    if value.form != "product":
        found += [*_labelled(message, at, value), *_as_hardness(message, at, value)]
        label = message.names[at]
        # A part's name, unlike "depth" or "bore diameter", may be there for its own sake.
        is_in_metres = value.unit is not None and value.unit.name in ("m", "foot")
        if label is None or not found or is_in_metres or message.label_at(label).is_bare:
            found += without_label(message, at, value)
    if message.may_count(at):
        found = [each._replace(doubt=each.doubt + weight("counts")) for each in found]
    if message.context.had_code and _is_dash_number(message, value):
        found.append(Candidate(1, code=value.measures[0].numeral.digits))
    # A label that stands right with its value is believed, and the answer then says why the size cannot be.
    is_compound = isinstance(after := item_at(message.items, at + 1), Label) and after.start < value.end
    believed = (None,) if is_compound else (None, message.names[at], at - 1, at + 1)
    found = [
        Candidate(unused),
        *(each for each in found if _is_possible(each) or each.label in believed),
    ]
    # What the message asks for, it does not also give.
    asked = {
        each.name: place
        for place, each in message.mentions.items()
        if each.asked and not message.label_at(place).is_bare
    }
    weighed = (
        each._replace(doubt=each.doubt + weight("label_asked"))
        if len(each.stated) == 1 and asked.get(each.stated[0][0], each.label) != each.label
        else each
        for each in found
    )
    return sorted((each for each in weighed if each.doubt <= unused), key=lambda each: each.doubt)[:_MOST_CANDIDATES]
