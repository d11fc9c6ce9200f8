"""Values that follow from earlier ones: "0.2 deeper", "twice the pressure", "the earlier one"."""

from collections.abc import Iterator, Mapping

from ...library.quantities import group, quantities
from ..reading import Stated, Step
from ..syntax.items import Value, name_in, says
from ..syntax.statements import Change
from ..syntax.tokens import clause_of
from ..words.units import units
from .facts import Fact
from .message import Message
from .standings import rank

_WHOLE = 100  # %
_INNER_AND_OUTER = (("ring_id", "ring_od"), ("groove_inner", "groove_outer"))


def _misfit(message: Message, at: int | None, name: str, known: Stated) -> tuple[bool, bool]:
    """Whether the step is of another kind than the quantity, and whether it is too large for it."""
    value = message.items[at] if at is not None else None
    if not isinstance(value, Value):
        return False, False
    size = value.number * (value.unit.factor if value.unit else 1)
    is_length = quantities()[name].kind == "length"
    return bool(value.unit and value.unit.kind != quantities()[name].kind), is_length and size > known.value / 3


def _starting_points(message: Message, change: Change, holding: Mapping[str, Fact]) -> list[str]:
    """What has its value in the step's clause, or just before it: the depth of "depth 2.9, reduced by 0.2"."""
    if change.step is None or (change.name is not None and change.name > change.step):
        return []
    clause = clause_of(message.items, change.step)
    is_named = any(place in message.mentions and message.mentions[place].name for place in clause)
    first = clause.start if is_named else message.sentence(change.step).start
    near = sorted((fact for fact in holding.values() if first <= fact.at < clause.stop), key=lambda fact: -fact.at)
    return [fact.name for fact in near]


def _names(message: Message, change: Change, known: Mapping[str, Stated]) -> Iterator[str]:
    """What may be changed, the likeliest first: what is named, else the latest quantity that the unit suits."""
    near = (
        []
        if change.step is None
        else [place for place, _ in sorted(message.labels_for(change.step), key=lambda pair: pair[1])]
    )
    taken = {label for label in message.names.values() if label is not None and label > (change.step or 0)}
    labels = [place for place in dict.fromkeys((change.name, *near)) if place is not None and place not in taken]
    for place in labels:
        names = [name for name, _ in message.mentions[place].names]
        if "temperature_max" in names:
            names = sorted(("temperature_max", "temperature_min"), reverse=says(message.items[place], "less"))
        # Where only one of the two mating parts is known, that one is meant.
        if group("mating").intersection(names) or "diameter" in names:
            yield from (name for name in (*names, "bore", "shaft", "diameter") if name in known and known[name].text)
        yield from names
    if (
        not message.is_prose
        and not any(message.mentions[place].name for place in labels)
        and not any(message.mentions[place].part == "other" for place in labels)
    ):
        is_machined = message.has("machined")  # a cord is not ground down
        diameters = ("shaft", "bore", "diameter", "groove_diameter") if is_machined else ()
        yield from (name for name in diameters if name in known and known[name].text)
        is_factor = change.step is not None and not (
            isinstance(value := message.items[change.step], Value) and (not value.unit or value.unit.name != "times")
        )
        yield from ["pressure"] if is_factor else []
        yield from sorted(
            (name for name in reversed(list(known)) if known[name].text),
            key=lambda name: _misfit(message, change.step, name, known[name]),
        )


def _step(message: Message, at: int | None, name: str) -> Step | None:
    """None where the unit does not suit the quantity."""
    if at is None:
        return message.context.step
    value = message.items[at]
    if not isinstance(value, Value):
        return Step(factor=float(name_in(value, "factor") or 1))
    if value.unit and value.unit.name == "times":
        return Step(factor=value.number)
    beside = sorted(clause_of(message.items, at), key=lambda place: abs(place - at - 0.1))
    direction = next((message.items[place] for place in beside if says(message.items[place], "more", "less")), None)
    amount, unit, kind = value.number * (-1 if says(direction, "less") else 1), value.unit, quantities()[name].kind
    unit = unit or message.habits.units.get(kind)
    if unit is None:
        return Step(amount * (units()["inch"].factor if kind == "length" and message.context.inches else 1))
    if unit.kind == kind or (unit.kind, kind) == ("ratio", "hardness"):  # "twenty points softer"
        return Step(amount * abs(unit.factor))
    return Step(factor=1 + amount / _WHOLE) if unit.kind == "ratio" else None


def changed(message: Message, holding: Mapping[str, Fact]) -> Iterator[tuple[Change, Fact | None, Step | None]]:
    """Each change with its result, or with None if there is nothing that it could change."""
    known = {**message.context.earlier, **{name: fact.stated for name, fact in holding.items()}}
    # "Inside 36, outside 4 mm more."
    known = {outer: holding[inner].stated for inner, outer in _INNER_AND_OUTER if inner in holding} | known
    for change in (each for each in message.statements if isinstance(each, Change)):
        names = (
            name
            for name in (*_starting_points(message, change, holding), *_names(message, change, known))
            if name in known
        )
        name, step = next(((name, step) for name in names if (step := _step(message, change.step, name))), ("", None))
        at = change.name if change.step is None else change.step
        if step is None or at is None:
            yield change, None, None
            continue
        if name in holding and holding[name].at > at and rank(holding[name].standings) > 0:
            yield change, holding[name], step  # "ground down by 1 mm, so it is now 54"
            continue
        value = round(known[name].value * step.factor + step.added, 9)
        if "round" in quantities()[name].groups and name != "cord" and abs(step.added) > known[name].value / 2:
            value = abs(step.added)  # "bored out 48" is no step
        known[name] = known[name]._replace(value=value, text=message.typed(at))
        yield change, Fact(name, known[name], at, change.name), step
        if message.has("both") and (
            other := next(
                (
                    each
                    for each in reversed(list(known))
                    if each != name and known[each].text and _step(message, change.step, each)
                ),
                None,
            )
        ):
            yield (
                change,
                Fact(other, known[other]._replace(value=round(known[other].value * step.factor + step.added, 9)), at),
                step,
            )


def _word_for_back(message: Message, names_something: bool) -> int | None:
    is_wish = not message.has("question_mark", "ask:why", "ask:how") and (names_something or message.has("correction"))
    is_compared = message.has("more", "less") and not any(isinstance(item, Value) for item in message.items)
    wishes = ("standing:old", "standing:past", *(["again"] if is_compared else [])) if is_wish else ()
    return next((at for at, item in enumerate(message.items) if name_in(item, "back") or says(item, *wishes)), None)


def gone_back(message: Message) -> Iterator[Fact]:
    """ "No, the earlier one", "the depth as it was", "the thicker one again"."""
    turns = message.context.replaced
    if not turns:
        return
    replaced = {name for turn in turns for name in turn}
    if message.denied and message.has("forget"):
        return
    named = {at: {name for name, _ in each.names} & replaced for at, each in message.mentions.items()}
    at = _word_for_back(message, any(named.values()))
    if at is None or (message.has("ask:why", "ask:how") and not any(named.values())):
        return
    # "Keep that width but put the original ring back."
    near = {name for place in clause_of(message.items, at) for name in named.get(place, ())}
    if message.names and (not near or any(place in message.names for place in clause_of(message.items, at))):
        return
    for name in near or {name for names in named.values() for name in names} or turns[-1]:
        values = [turn[name] for turn in turns if name in turn]
        yield Fact(name, values[0] if message.has("back:first") else values[-1], at)
