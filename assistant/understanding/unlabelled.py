"""What a value without a label may be: by its unit, by its neighbours, by the conversation, or by its size."""

from collections.abc import Iterator
from math import log

from ..library.standards import common_cords
from .figures import as_quantity, unit_of
from .items import Value, Word, is_foreign, item_at, says
from .measures import Unit, units
from .reading import Stated
from .scanning import Piece
from .scene import Candidate, Scene, offered

_BY_KIND = {
    "pressure": "pressure",
    "temperature": "temperature_max",
    "hardness": "hardness",
    "speed": "speed",
    "rpm": "rpm",
}
_ANGLED = ("topic:chamfer", "topic:angle", "topic:slope", "shape:triangle", "shape:trapezoid")
_TERSE = 16  # items
_STEEPEST = 60
_HARDNESSES = range(40, 100, 5)
_HARDWARE = ("part:groove", "part:shaft", "part:bore", "part:piston", "part:rod")
_RATIOS = (
    "label:squeeze",
    "label:fill",
    "label:stretch",
    "label:od_compression",
    "label:swell",
    "label:compression_set",
)


def _by_unit(scene: Scene, value: Value, unit: Unit) -> Iterator[Candidate]:
    figure = value.measures[0].numeral.value
    is_angle = unit.name == "degree" and figure <= _STEEPEST and scene.has(*_ANGLED) and not scene.has_kind("medium")
    if unit.kind in _BY_KIND and not is_angle:
        yield from offered(as_quantity(value, _BY_KIND[unit.kind], scene.habits), 0.5)
    in_water = scene.has("hint:outside") or any(
        each.startswith("medium:") and "water" in each for each in scene.concepts
    )
    if unit.name in ("m", "foot") and in_water:
        metres = unit.to_base(figure) / units()["m"].factor
        yield Candidate(0.4, None, (("pressure", Stated(units()["water"].to_base(metres))),))


def _by_conversation(scene: Scene, value: Value) -> Iterator[Candidate]:
    """The reply to our question, or a new value for the earlier quantity that is nearest in size."""
    if scene.context.expected:
        yield from offered(as_quantity(value, scene.context.expected, scene.habits), 0.4)
    for name, earlier in scene.context.earlier:
        if (figure := as_quantity(value, name, scene.habits)) and (now := figure.stated[0][1].value) * earlier > 0:
            is_common_cord = name == "cord" and now in common_cords() and now != earlier
            yield from offered(
                figure._replace(doubt=0),
                1.6 - 0.6 * is_common_cord + 2 * abs(log(now / earlier)) + 0.3 * (now == earlier),
            )


def _by_size(scene: Scene, value: Value, unit: Unit | None) -> Iterator[Candidate]:
    measure = value.measures[0]
    is_marked = measure.is_diameter or measure.fit is not None
    may_count = unit is None and measure.numeral.is_whole and not scene.has(*_HARDWARE)
    is_known_cord = measure.numeral.decimals == 2 and measure.numeral.value in common_cords()
    guesses = {"cord": 3.6 + 2 * may_count - is_marked - 2.2 * is_known_cord, "diameter": 3.7 - is_marked}
    if unit and not scene.has(*_RATIOS):
        guesses |= {"squeeze": 2.5, "fill": 2.6}
    for name, doubt in guesses.items():
        yield from offered(as_quantity(value, name, scene.habits), doubt)


def _is_temperature(scene: Scene, at: int, value: Value) -> bool:
    """ "Water at 70", "down to minus 40": with a material in question, a lost temperature would give a false yes."""
    if value.measures[0].numeral.sign == "-" and value.measures[0].numeral.value <= -5:
        return True
    introduced = (
        value.bound is not None
        or value.form == "range"
        or says(item_at(scene.items, at - 1), "link:with", "link:of", "link:to", "link:in")
    )
    return introduced and (scene.has_kind("medium", "material") or scene.has("ask:material"))


def _beside(scene: Scene, at: int) -> list[Piece]:
    return [
        item.piece for item in (item_at(scene.items, at - 1), item_at(scene.items, at + 1)) if isinstance(item, Word)
    ]


def unlabelled(scene: Scene, at: int, value: Value) -> Iterator[Candidate]:
    unit, beside, counts = unit_of(value, value.measures[0]), _beside(scene, at), scene.is_count(at, value)
    if unit:
        yield from _by_unit(scene, value, unit)
    elif any(piece.name("material") for piece in beside) and value.measures[0].numeral.value in _HARDNESSES:
        yield from offered(as_quantity(value, "hardness", scene.habits), 0.2 + 3 * counts)
    if counts or is_foreign(item_at(scene.items, at + 1)):
        return
    if unit is None and _is_temperature(scene, at, value):
        yield from offered(as_quantity(value, "temperature_max", scene.habits), 2.4)
    before = next((item for item in reversed(scene.items[max(at - 3, 0) : at]) if not says(item, "glue")), None)
    # In a mail, a bare whole number without a label is far more often a count or a date than a size.
    is_stray = (
        len(scene.items) > _TERSE
        and unit is None
        and value.measures[0].numeral.is_whole
        and not value.measures[0].is_diameter
    )
    if not is_foreign(before) and not is_stray:
        yield from _by_conversation(scene, value)
        if not any(piece.name("medium") or piece.name("housing") for piece in beside):
            yield from _by_size(scene, value, unit)
