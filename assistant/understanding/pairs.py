"""What the numbers of "a × b" are, by their proportions and by the part that they stand with."""

from collections.abc import Iterator

from .figures import as_quantities, unit_of
from .items import Value, says
from .scene import Candidate, Scene, offered

Pattern = tuple[tuple[str, ...], float]
_RINGS = (None, "ring", "cord", "rod_seal", "piston_seal")
_WIDEST_GROOVE = 15
_BESIDE = 0.5


def _three(sizes: list[float]) -> Iterator[Pattern]:
    """ "50 × 56 × 3", in any order, if the three agree."""
    cord, inner, outer = sorted(sizes)
    if abs(outer - inner - 2 * cord) < 0.2 * cord:
        yield tuple({cord: "cord", inner: "ring_id", outer: "ring_od"}[size] for size in sizes), 0


def _two(scene: Scene, value: Value, first: float, second: float, part: str | None) -> Iterator[Pattern]:
    ratio, falls = max(first, second) / min(first, second), first > second
    is_product = value.form == "product"

    def ordered(small: str, large: str) -> tuple[str, ...]:
        return (large, small) if falls else (small, large)

    if part in ("groove", None) and ratio < 2.6 and is_product:
        yield ordered("depth", "width"), 0 if part else 1.2 if scene.has("part:groove", "part:cord") else 3
    if (
        part in ("groove", "face_seal")
        and ratio < 1.6
        and abs(first - second) < 2 * _WIDEST_GROOVE
        and not scene.has("outline")
    ):
        yield ordered("groove_inner", "groove_outer"), 0.3
    if part != "ring" and is_product and scene.has("outline", "shape:rectangular", "label:corner_radius"):
        yield ("outline_length", "outline_width"), 0.2 if part else 0.6
    if part in _RINGS:
        doubt = 0 if part == "ring" else 0.5 if is_product else 1.5
        yield ordered("cord", "ring_id"), doubt + 0.6 * (not falls) + 1.5 * (ratio < 1.5)
        if ratio < 2.5 and is_product:
            yield ordered("ring_id", "ring_od"), doubt + 0.4 + 0.6 * falls


def _patterns(scene: Scene, value: Value, part: str | None) -> Iterator[Pattern]:
    sizes = [each.numeral.value * (unit.factor if (unit := unit_of(value, each)) else 1) for each in value.measures]
    if min(sizes) > 0 and len(sizes) == 2:
        yield from _two(scene, value, sizes[0], sizes[1], part)
    elif min(sizes) > 0 and len(sizes) == 3 and part in _RINGS:
        yield from _three(sizes)


def paired(scene: Scene, at: int, value: Value) -> Iterator[Candidate]:
    """A dash counts as × only where it cannot be a range, as in "50-3"."""
    if value.form == "range" and value.measures[0].numeral.value < 2 * value.measures[1].numeral.value:
        return
    for names, doubt in _patterns(scene, value, None):
        yield from offered(as_quantities(value, names, scene.habits), doubt)
    for place, cost in scene.labels_near(at):
        sense, part = scene.label_at(place).sense, scene.mentions[place].part
        # In "OD 56 × 3" the first number is the OD; "the OD of a ring 50 × 3" asks for it.
        ends_in_aspect = not scene.label_at(place).terms[-1].name("part") and not scene.mentions[place].asked
        ends_in_aspect = ends_in_aspect and not any(says(item, "link:of") for item in scene.items[place:at])
        if sense.aspect == "outer" and sense.part in (None, "ring") and cost < _BESIDE and ends_in_aspect:
            yield from offered(as_quantities(value, ("ring_od", "cord"), scene.habits), cost, place)
        elif part in ("other", "pipe") and cost < _BESIDE:
            yield Candidate(cost, place)
        elif part and not sense.direct and sense.aspect in (None, "size", "mean"):
            for names, doubt in _patterns(scene, value, part):
                yield from offered(as_quantities(value, names, scene.habits), cost + doubt, place)
