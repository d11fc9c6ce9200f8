"""What a value without a label may be: by its unit, by its neighbours, by the conversation, or by its size."""

from collections.abc import Iterator
from math import log

from ...library.quantities import group, quantities
from ...library.standards import common_cords
from ..reading import Stated
from ..syntax.items import Item, Label, Value, Word, is_unknown, item_at, name_in, says
from ..syntax.tokens import is_grade, lead_of
from ..words.lexicon import is_only_topic
from ..words.units import Unit, units
from .figures import as_quantity
from .message import Candidate, Message, offered
from .weights import weight

_ANGLED = ("topic:chamfer", "topic:angle", "topic:slope", "shape:triangle", "shape:trapezoid")
_NEAR = 10  # items
_STEEPEST = 60
_FROST = -5  # a number below this is no tolerance
_HARDWARE = ("part:groove", "part:shaft", "part:bore", "part:piston", "part:rod")


def _is_under_water(message: Message, at: int) -> bool:
    near = message.items[max(at - 3, 0) : at + 4]
    is_beside = any(says(item, "aspect:depth") or "water" in (name_in(item, "medium") or "") for item in near)
    is_part_of_word = (
        isinstance(after := item_at(message.items, at + 1), Label | Word) and after.start < message.items[at].end
    )
    return (is_beside or message.has("hint:outside", "depth_of_water")) and not is_part_of_word


def _is_of_motion(message: Message, at: int) -> bool:
    """Its sentence tells of a moving part, and not only of how fast some machine runs."""
    moving = ("motion", "turns", "label:speed", "part:shaft", "part:rod", "part:piston", "part:ring", "part:seal")
    sentence = (message.items[place] for place in message.sentence(at))
    return any(says(item, *moving) or name_in(item, "service") for item in sentence)


def _by_unit(message: Message, at: int, value: Value, unit: Unit) -> Iterator[Candidate]:
    """Pressure, temperature and the like are the only quantities of their kind."""
    is_angle = unit.name == "degree" and value.number <= _STEEPEST and message.has(*_ANGLED)
    name = next((each.name for each in quantities().values() if each.kind == unit.kind), None)
    is_of_machine = unit.kind in ("speed", "rpm") and message.is_prose and not _is_of_motion(message, at)
    if (
        name
        and unit.kind not in ("length", "ratio")
        and not is_of_machine
        and not (is_angle and not message.has_kind("medium"))
    ):
        yield from offered(as_quantity(value, name, message.habits), weight("by_unit"))
    if unit.name in ("m", "foot") and _is_under_water(message, at):
        metres = unit.to_base(value.measures[-1].numeral.value) / units()["m"].factor
        yield Candidate(weight("by_unit"), None, (("pressure", Stated(units()["water"].to_base(metres))),))


def _by_conversation(message: Message, at: int, value: Value) -> Iterator[Candidate]:
    """The reply to our question, or a new value for the earlier quantity that is nearest in size."""
    if message.context.has_solution and value.unit and not any(each.name for each in message.mentions.values()):
        yield from offered(as_quantity(value, "concentration", message.habits), weight("reply"))
    label = message.mentions.get(-1 if (place := message.names[at]) is None else place)
    if message.context.expected in quantities() and not (label and label.name in ("shaft", "bore")):
        yield from offered(as_quantity(value, message.context.expected or "", message.habits), weight("reply"))
    named_before = {
        each.name for place, each in message.mentions.items() if place < at and place in message.sentence(at)
    }
    for name, earlier in message.context.earlier.items():
        if label and label.name in (*group("mating"), "diameter") and name in ("cord", *group("section")):
            continue  # the number stands with a shaft or a tube
        figure = as_quantity(value, name, message.habits) if earlier.text else None
        if figure and (now := figure.stated[0][1].value) * earlier.value > 0:
            doubt = weight(
                "follow_up",
                label_about=any(each.name for each in message.mentions.values()) and name not in named_before,
                common_cord=name == "cord" and now in common_cords(),
                same_digits=message.has("correction") and sorted(f"{now:g}") == sorted(f"{earlier.value:g}"),
            )
            yield from offered(figure._replace(doubt=0), doubt + weight("per_ratio") * abs(log(now / earlier.value)))


def _by_size(message: Message, at: int, value: Value) -> Iterator[Candidate]:
    measure = value.measures[0]
    is_marked = measure.is_diameter or measure.fit is not None
    guesses = {
        "cord": weight(
            "guessed_cord",
            marked=is_marked,
            may_count=value.is_plain_whole and not message.has(*_HARDWARE),
            known_cord=measure.numeral.decimals == 2 and value.number in common_cords(),
        ),
        "diameter": weight("guessed_diameter", marked=is_marked),
    }
    if message.context.has_solution and not is_marked and not message.has(*_HARDWARE, "part:ring"):
        return
    if message.is_prose or message.context.is_history:
        near = message.items[max(at - _NEAR, 0) : at + _NEAR]
        is_by_ring = any(says(item, "part:ring", "part:cord") for item in near)
        guesses = {
            name: doubt
            for name, doubt in guesses.items()
            if is_marked or (name == "cord" and is_by_ring and not measure.numeral.thousands)
        }
    names_ratio = any(quantities()[each.name].kind == "ratio" for each in message.mentions.values() if each.name)
    if (
        value.unit
        and not names_ratio
        and (
            not message.is_prose
            or message.has("part:groove", "aspect:depth")
            or any(name_in(item, "medium") for item in message.items[max(at - _NEAR, 0) : at + 3])
        )
    ):
        guesses |= {"squeeze": weight("guessed_ratio"), "fill": weight("guessed_ratio")}
        guesses |= (
            {"concentration": weight("guessed_concentration")}
            if any(name_in(item, "medium") for item in message.items[max(at - _NEAR, 0) : at + 3])
            else {}
        )
    for name, doubt in guesses.items():
        yield from offered(as_quantity(value, name, message.habits), doubt)


def _is_temperature(message: Message, at: int, value: Value) -> bool:
    """ "Water at 70", "down to minus 40": with a material in question, a lost temperature would give a false yes."""
    is_led = says(item_at(message.items, at - 1), "link:with", "link:of", "link:to", "link:in")
    is_introduced = is_led or value.bound is not None or value.form == "range"
    near = (message.items[place] for place in message.sentence(at)) if message.is_prose else message.items
    has_duty = any(
        name_in(item, "medium") or name_in(item, "material") or says(item, "ask:material", "label:temperature")
        for item in near
    )
    return value.number <= _FROST or (is_introduced and has_duty)


def _is_foreign(item: Item | None) -> bool:
    """A word that may be what a number beside it measures, and that is no label of ours: "chamfer"."""
    is_topic = isinstance(item, Word) and bool(item.piece.concepts) and is_only_topic(item.piece.concepts)
    return is_topic or is_unknown(item) or says(item, "severe")


def without_label(message: Message, at: int, value: Value) -> Iterator[Candidate]:
    items = message.items
    beside = item_at(items, at - 1), item_at(items, at + 1)
    if value.unit:
        yield from _by_unit(message, at, value, value.unit)
    elif is_grade(items, at, value):
        yield from offered(as_quantity(value, "hardness", message.habits), weight("grade"))
    if _is_foreign(beside[1]):
        return
    if value.unit is None and _is_temperature(message, at, value):
        yield from offered(as_quantity(value, "temperature_max", message.habits), weight("guessed_temperature"))
    if _is_foreign(lead_of(items, at)):
        return
    # In a mail, a whole number without a label is far more often a count or a date than a size.
    is_stray = message.is_prose and value.is_plain_whole
    if not is_stray or at in message.standings:
        yield from _by_conversation(message, at, value)
    if not is_stray and not any(name_in(item, "medium") or name_in(item, "housing") for item in beside):
        yield from _by_size(message, at, value)
