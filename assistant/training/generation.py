"""Makes exercises, one at a time or as a sheet."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count, islice

from .course import Lesson, lessons
from .dice import Dice
from .exercise import Exercise, is_fair
from .exercises import gap, grooves, handling, materials, review, rings, section

_GENERATORS: tuple[Callable[[Dice], Exercise | None], ...] = (
    rings.outer_diameter,
    rings.inner_diameter,
    rings.seal_type,
    rings.stretch,
    rings.od_compression,
    rings.thinning,
    rings.assembly_stretch,
    section.squeeze,
    section.squeeze_radial,
    section.depth_for_squeeze,
    section.squeeze_range,
    section.fill,
    section.fill_radial,
    section.width_for_fill,
    section.least_squeeze,
    section.most_squeeze,
    section.most_fill,
    grooves.table_size,
    grooves.rod_groove,
    grooves.piston_groove,
    gap.allowed_gap,
    gap.hardness_for_gap,
    gap.radial_gap,
    materials.choose_material,
    materials.customer_material,
    handling.assembly_practice,
    handling.storeroom,
    handling.damaged_ring,
    review.find_the_flaw,
)
KINDS = {generator.__name__: generator for generator in _GENERATORS}
_MOST_THROWS = 1000
_MOST_REPEATS = 20


def generate(lesson: Lesson, kind: str, dice: Dice, avoid: Sequence[Exercise] = ()) -> Exercise:
    """An exercise that is not among `avoid`, unless its kind has no other left to give."""
    if kind not in KINDS:
        raise lesson.entry.error(f"{kind!r} is no kind of exercise; choose from {', '.join(KINDS)}")
    throws = (KINDS[kind](dice) for _ in range(_MOST_THROWS))
    fair = (each for each in throws if each and is_fair(each))
    seen = {(each.question, frozenset(each.options)) for each in avoid}
    exercise = None
    for exercise in islice(fair, _MOST_REPEATS):
        if (exercise.question, frozenset(exercise.options)) not in seen:
            break
    if exercise is None:
        raise lesson.entry.error(f"the pools and the books give no exercise of the kind {kind!r}")
    return exercise._replace(topic=lesson.id, kind=kind)


def _in_turn(dice: Dice, items: Sequence[str]) -> Iterator[str]:
    """Everything once before anything comes twice."""
    return (item for _ in count() for item in dice.shuffled(items))


def sheet(size: int, seed: int, topic: str | None = None) -> list[Exercise]:
    """Spread evenly over the topics, or over the kinds of one topic, and in the order of the course."""
    dice = Dice(seed)
    kinds = {name: _in_turn(dice, lesson.kinds) for name, lesson in lessons().items()}
    exercises: list[Exercise] = []
    for name in islice(_in_turn(dice, [topic] if topic else list(lessons())), size):
        exercises.append(generate(lessons()[name], next(kinds[name]), dice, exercises))
    return sorted(exercises, key=lambda each: lessons()[each.topic].number)
