"""Everything that one value could be, each with its doubt. Binding picks the set with the least."""

from collections.abc import Iterator, Mapping
from math import log
from typing import NamedTuple

from ..library.standards import standard_sizes
from .figures import Figure, Habits, as_quantities, as_quantity, unit_of
from .items import Item, Label, Value, Word, is_foreign, is_pause, is_stop, item_at, says
from .measures import units
from .mentions import Mention
from .reading import Context, Stated

IGNORING = 5.0
_REACH = 12
_BY_UNIT = {
    "pressure": "pressure",
    "temperature": "temperature_max",
    "hardness": "hardness",
    "speed": "speed",
    "rpm": "rpm",
}
_USUAL_HARDNESS = range(40, 100, 5)


class Candidate(NamedTuple):
    doubt: float
    label: int | None = None  # the place of the label that it takes
    stated: tuple[tuple[str, Stated], ...] = ()
    inches: bool = False
    code: str | None = None


class Scene(NamedTuple):
    items: list[Item]
    mentions: Mapping[int, Mention]
    context: Context
    habits: Habits
    concepts: frozenset[str]


def _crossing(item: Item, label_is_left: bool) -> float:
    """What it costs for a label and its value to have this between them."""
    if isinstance(item, Value):
        return 3
    if isinstance(item, Label):
        return 1.6
    if not isinstance(item, Word):
        return 0.3
    if item.type in ("PAUSE", "STOP", "NOISE"):
        return (1.2 if item.piece.text == "\n" else 2.4) if label_is_left else 4
    if item.piece.has("link:for", "link:and"):
        return 1.8 if label_is_left else 3.5
    if item.piece.has("glue") or item.type == "BOUND":
        return 0.05 if label_is_left else 0.6 if item.piece.has("link:of", "radial") else 1.6
    if item.piece.has("link:with", "link:in", "link:to", "link:between"):
        return 0.9 if label_is_left else 0.8 if item.piece.has("link:in") else 3
    return 0.35 if item.piece.concepts else 0.7


def _labels_near(scene: Scene, at: int) -> Iterator[tuple[int, float]]:
    for step in (-1, 1):
        cost = 0.0 if step < 0 else 0.12
        for place in range(at + step, at + step * _REACH, step):
            item = item_at(scene.items, place)
            if item is None or cost > IGNORING or (is_stop(item) and (step > 0 or not _answers_itself(scene, place))):
                break
            if place in scene.mentions:
                yield place, cost
            cost += _crossing(item, step < 0)


def _answers_itself(scene: Scene, stop: int) -> bool:
    """ "Cord? 3.5." """
    return stop - 1 in scene.mentions and isinstance(item_at(scene.items, stop + 1), Value)


def _is_count(scene: Scene, at: int, value: Value) -> bool:
    """A bare whole number before rings or an unknown word counts things."""
    measure = value.measures[0]
    if value.form != "single" or measure.unit or not measure.numeral.is_whole or measure.is_diameter or measure.fit:
        return False
    for item in scene.items[at + 1 : at + 4]:
        if says(item, "form:plural", "link:times"):
            return True
        if (
            not isinstance(item, Word)
            or is_pause(item)
            or item.piece.has("glue", "link:and", "link:with", "link:for", "link:in")
        ):
            break
    return False


def _candidate(figure: Figure | None, doubt: float, label: int | None = None) -> Iterator[Candidate]:
    if figure:
        yield Candidate(figure.doubt + doubt, label, figure.stated, figure.inches)


def _labelled(scene: Scene, at: int, value: Value) -> Iterator[Candidate]:
    measure, counts = value.measures[0], _is_count(scene, at, value)
    unit = unit_of(value, measure)
    for place, cost in _labels_near(scene, at):
        label, (names, part, asked) = scene.items[place], scene.mentions[place]
        assert isinstance(label, Label)
        cost += 1.5 * asked + 3 * (counts and cost > 0.1)
        bare = label.sense.aspect is None and not label.sense.direct
        for name, doubt in names:
            if not name:
                yield from [Candidate(cost + doubt, place)] * (unit is None or unit.kind == "length")
                continue
            if measure.is_diameter and bare:
                doubt = min(doubt, 0.4)
            scale = (
                2
                if label.sense.radius and name != "corner_radius"
                else 0.5
                if name == "gap" and "diametral" in scene.concepts
                else 1
            )
            for figure in _candidate(as_quantity(value, name, scene.habits, scale), cost + doubt, place):
                # A small radius is a rounding, not half a diameter.
                yield figure if scale != 2 or figure.stated[0][1].value > 4 else Candidate(cost, place)
        if (
            part == "ring"
            and bare
            and unit is None
            and value.form == "single"
            and not counts
            and not measure.is_diameter
        ):
            if (
                "part:cord" not in scene.concepts
                and "aspect:thickness" not in scene.concepts
                and len(measure.numeral.digits) == 3
                and measure.numeral.digits in standard_sizes()
            ):
                yield Candidate(cost + 0.5, place, code=measure.numeral.digits)


def _patterns(scene: Scene, value: Value, part: str | None) -> Iterator[tuple[tuple[str, ...], float]]:
    """What the numbers of "a × b" are, by their proportions and the part that they stand with."""
    sizes = [
        measure.numeral.value * (unit.factor if (unit := unit_of(value, measure)) else 1) for measure in value.measures
    ]
    if min(sizes) <= 0:
        return
    if len(sizes) == 3:
        order = sorted(range(3), key=sizes.__getitem__)
        names = dict(zip(order, ("cord", "ring_id", "ring_od"), strict=True))
        if (
            part in (None, "ring")
            and abs(sizes[order[2]] - sizes[order[1]] - 2 * sizes[order[0]]) < 0.2 * sizes[order[0]]
        ):
            yield tuple(names[at] for at in range(3)), 0
        return
    ratio = max(sizes) / min(sizes)

    def ordered(small: str, large: str) -> tuple[str, ...]:
        return (small, large) if sizes[0] <= sizes[-1] else (large, small)

    if len(sizes) != 2:
        return
    if part in ("groove", None) and ratio < 2.6 and value.form == "product":
        yield ordered("depth", "width"), 0 if part else 1.2 if "part:groove" in scene.concepts else 3
    if (
        part in ("groove", "face_seal")
        and ratio < 1.6
        and max(sizes) - min(sizes) < 30
        and "outline" not in scene.concepts
    ):
        yield ordered("groove_inner", "groove_outer"), 0.3
    if (
        part != "ring"
        and value.form == "product"
        and scene.concepts & {"outline", "shape:rectangular", "label:corner_radius"}
    ):
        yield ("outline_length", "outline_width"), 0.2 if part else 0.6
    if part in (None, "ring", "cord", "rod_seal", "piston_seal"):
        doubt = 0 if part == "ring" else 0.5 if value.form == "product" else 1.5
        yield ordered("cord", "ring_id"), doubt + 0.6 * (sizes[0] < sizes[1]) + 1.5 * (ratio < 1.5)
        if ratio < 2.5 and value.form == "product":
            yield ordered("ring_id", "ring_od"), doubt + 0.4 + 0.6 * (sizes[0] > sizes[1])


def _paired(scene: Scene, at: int, value: Value) -> Iterator[Candidate]:
    if value.form == "range" and value.measures[0].numeral.value < 2 * value.measures[1].numeral.value:
        return
    for place, cost in [*_labels_near(scene, at), (None, 0.0)]:
        label = None if place is None else scene.items[place]
        if isinstance(label, Label) and (label.sense.direct or label.sense.aspect not in (None, "size", "mean")):
            if label.sense.aspect == "outer" and label.sense.part in (None, "ring") and cost < 0.5:
                yield from _candidate(as_quantities(value, ("ring_od", "cord"), scene.habits), cost, place)
            continue
        part = None if place is None else scene.mentions[place].part
        if part in ("other", "pipe") and cost < 0.5:
            yield Candidate(cost, place)
        for names, doubt in _patterns(scene, value, part) if part or place is None else ():
            yield from _candidate(as_quantities(value, names, scene.habits), cost + doubt, place)


def _stands_free(scene: Scene, at: int) -> bool:
    """No unknown word beside the value could be what it measures."""
    before = next((item for item in reversed(scene.items[max(at - 3, 0) : at]) if not says(item, "glue")), None)
    return not is_foreign(before) and not is_foreign(item_at(scene.items, at + 1))


def _unlabelled(scene: Scene, at: int, value: Value) -> Iterator[Candidate]:
    measure, habits = value.measures[0], scene.habits
    unit = unit_of(value, measure)
    beside = [
        item.piece for item in (item_at(scene.items, at - 1), item_at(scene.items, at + 1)) if isinstance(item, Word)
    ]
    if unit and unit.kind in _BY_UNIT:
        is_angle = unit.name == "degree" and scene.concepts & {
            "topic:chamfer",
            "topic:angle",
            "topic:slope",
            "shape:triangle",
            "shape:trapezoid",
        }
        if not (
            is_angle
            and measure.numeral.value <= 60
            and not any(concept.startswith("medium:") for concept in scene.concepts)
        ):
            yield from _candidate(as_quantity(value, _BY_UNIT[unit.kind], habits), 0.5)
    if any(piece.name("material") for piece in beside) and measure.numeral.value in _USUAL_HARDNESS and unit is None:
        yield from _candidate(as_quantity(value, "hardness", habits), 0.2 + 3 * _is_count(scene, at, value))
    if (
        unit
        and unit.name in ("m", "foot")
        and (
            scene.concepts & {"hint:outside"}
            or any(concept.startswith("medium:") and "water" in concept for concept in scene.concepts)
        )
    ):
        yield Candidate(
            0.4, None, (("pressure", Stated(units()["water"].to_base(unit.to_base(measure.numeral.value) / 1000))),)
        )
    if _is_count(scene, at, value) or not _stands_free(scene, at):
        return
    if scene.context.expected:
        yield from _candidate(as_quantity(value, scene.context.expected, habits), 0.4)
    for name, earlier in scene.context.earlier:
        if (figure := as_quantity(value, name, habits)) and (now := figure.stated[0][1].value) * earlier > 0:
            yield from _candidate(figure._replace(doubt=0), 1.6 + 2 * abs(log(now / earlier)) + 0.3 * (now == earlier))
    if not any(piece.name("medium") for piece in beside):
        guesses = {"cord": 3.6, "diameter": 3.7} | ({"squeeze": 2.5, "fill": 2.5} if unit else {})
        if (
            measure.numeral.sign
            or scene.concepts & {"ask:material"}
            or any(concept.startswith(("medium:", "material:")) for concept in scene.concepts)
        ):
            guesses["temperature_max"] = (
                2.5
                if measure.numeral.sign
                else 3.5
                if says(item_at(scene.items, at - 1), "link:with") or value.bound
                else IGNORING
            )
        for name, doubt in guesses.items():
            small_whole = (
                name == "cord"
                and unit is None
                and measure.numeral.is_whole
                and not scene.concepts & {"part:groove", "part:shaft", "part:bore", "part:piston", "part:rod"}
            )
            yield from _candidate(
                as_quantity(value, name, habits),
                doubt + 2 * small_whole - 1.0 * (measure.is_diameter or bool(measure.fit)),
            )


def candidates(scene: Scene, at: int, value: Value) -> list[Candidate]:
    found = [Candidate(IGNORING)]
    if value.form != "single":
        found += _paired(scene, at, value)
    if value.form != "product":
        found += [*_labelled(scene, at, value), *_unlabelled(scene, at, value)]
    return sorted(found, key=lambda candidate: candidate.doubt)[:6]
