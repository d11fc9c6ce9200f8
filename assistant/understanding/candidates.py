"""Everything that one value could be, each with its doubt. Binding picks the set with the least."""

from collections.abc import Iterator

from ..library.standards import standard_sizes
from .figures import as_quantity, unit_of
from .items import Label, Value, item_at, says
from .pairs import paired
from .scene import IGNORING, Candidate, Scene, offered
from .unlabelled import unlabelled

_MOST_CANDIDATES = 6
_ASKED = 2.2  # a label after "which" is wanted, not given
_STOCK_HARDNESSES = (70, 75, 80, 90)
_TAKEN = 2.5  # a label that stands right beside one value is hardly meant for another, further off
_COUNTING = 5
_SMALLEST_RADIUS = 2  # a smaller one is a rounding, not half a diameter


def _scale(scene: Scene, label: Label, name: str) -> float:
    if label.sense.radius and name != "corner_radius":
        return 2
    return 0.5 if name == "gap" and scene.has("diametral") else 1


def _under_label(scene: Scene, value: Value, place: int, cost: float) -> Iterator[Candidate]:
    label, measure = scene.label_at(place), value.measures[0]
    unit = unit_of(value, measure)
    for name, doubt in scene.mentions[place].names if cost <= IGNORING else ():
        scale = _scale(scene, label, name)
        if not name or (
            scale == 2 and measure.numeral.value <= _SMALLEST_RADIUS and (unit is None or unit.name == "mm")
        ):
            # The label takes the number, which is then listed as not used.
            if unit is None or unit.kind == "length":
                yield Candidate(cost + doubt, place)
        else:
            sure = measure.is_diameter and label.is_bare  # "groove Ø63.3" is as clear as "groove diameter 63.3"
            yield from offered(
                as_quantity(value, name, scene.habits, scale), cost + (min(doubt, 0.4) if sure else doubt), place
            )


def _is_dash_number(scene: Scene, value: Value) -> bool:
    """ "O-ring 214", where no cord is given that would make 214 a diameter."""
    measure = value.measures[0]
    is_plain = value.form == "single" and measure.unit is None and not measure.is_diameter
    is_listed = len(measure.numeral.digits) == 3 and measure.numeral.digits in standard_sizes()
    return is_plain and is_listed and not scene.has("part:cord", "aspect:thickness", "label:cord")


def _is_bare_whole(value: Value) -> bool:
    measure = value.measures[0]
    return measure.numeral.is_whole and not (measure.unit or measure.is_diameter or measure.fit)


def _labelled(scene: Scene, at: int, value: Value) -> Iterator[Candidate]:
    counts = scene.is_count(at, value)
    for place, cost in scene.labels_near(at):
        mention = scene.mentions[place]
        has_own = any(
            isinstance(item_at(scene.items, beside), Value) for beside in (place - 1, place + 1) if beside != at
        )
        if (
            scene.label_at(place).is_bare
            and says(scene.items[place], "form:plural")
            and _is_bare_whole(value)
            and mention.part != "ring"
        ):
            continue  # "... covers 18 valve bodies"
        cost += _TAKEN * (has_own and cost > 1)
        yield from _under_label(
            scene, value, place, cost + _ASKED * mention.asked + _COUNTING * (counts and cost > 0.1)
        )
        if mention.part == "ring" and scene.label_at(place).is_bare and not counts and _is_dash_number(scene, value):
            yield Candidate(cost + 0.5, place, code=value.measures[0].numeral.digits)


def _as_hardness(scene: Scene, at: int, value: Value) -> Iterator[Candidate]:
    """ "A 90 ring" in a question on gap or pressure."""
    measure = value.measures[0]
    is_grade = measure.unit is None and measure.numeral.value in _STOCK_HARDNESSES and not measure.is_diameter
    if (
        is_grade
        and says(item_at(scene.items, at + 1), "part:ring")
        and scene.has("label:gap", "label:pressure", "topic:extrusion")
    ):
        yield from offered(as_quantity(value, "hardness", scene.habits), 0.4, at + 1)


def candidates(scene: Scene, at: int, value: Value) -> list[Candidate]:
    found = [Candidate(IGNORING)]
    if value.form != "single":
        found += paired(scene, at, value)
    if value.form != "product":
        found += [*_labelled(scene, at, value), *unlabelled(scene, at, value), *_as_hardness(scene, at, value)]
    if scene.context.had_code and _is_dash_number(scene, value):
        found.append(Candidate(1, code=value.measures[0].numeral.digits))
    # What the message asks for, it does not also give.
    asked = {
        each.names[0][0]: place
        for place, each in scene.mentions.items()
        if each.asked and each.names and not scene.label_at(place).is_bare
    }
    weighed = (
        each._replace(doubt=each.doubt + _ASKED)
        if len(each.stated) == 1 and asked.get(each.stated[0][0], each.label) != each.label
        else each
        for each in found
    )
    # Leaving the value unused is always open, so nothing more doubtful than that can win.
    return sorted((each for each in weighed if each.doubt <= IGNORING), key=lambda each: each.doubt)[:_MOST_CANDIDATES]
