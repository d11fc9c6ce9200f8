"""Pairs values with labels, so that the message as a whole is read with the least doubt."""

from collections.abc import Iterator
from typing import NamedTuple

from .candidates import candidates
from .figures import as_quantities, as_quantity, unit_of
from .items import Label, Value, item_at, says
from .scene import IGNORING, Candidate, Scene
from .stated_twice import MAY_REPEAT

_BEAM = 16
_MOST_VALUES = 80
_REPEATING = 2.2
_WIDEST_CLEARANCE = 1.5
_ODD_GROOVE = 0.5
_NO_BETTER = 0.2
_THICKNESSES = ("thickness_original", "thickness_compressed", "thickness_recovered")


class Binding(NamedTuple):
    doubt: float
    choices: tuple[tuple[int, Candidate], ...]  # each value's place, and what it is taken for
    labels: frozenset[int] = frozenset()
    sizes: tuple[tuple[str, float], ...] = ()

    def extended(self, at: int, candidate: Candidate, negated: bool) -> "Binding":
        added = (
            () if negated else tuple((name, each.value) for name, each in candidate.stated if name not in MAY_REPEAT)
        )
        doubt = (
            self.doubt + candidate.doubt + max((_clash(*new, *old) for new in added for old in self.sizes), default=0)
        )
        labels = self.labels if candidate.label is None or negated else self.labels | {candidate.label}
        return Binding(doubt, (*self.choices, (at, candidate)), labels, self.sizes + added)


def _clash(name: str, value: float, other: str, other_value: float) -> float:
    """The doubt in one quantity given twice, or in two that hardly go together."""
    sizes = {name: value, other: other_value}
    if name == other or (sizes.keys() == {"shaft", "bore"} and sizes["bore"] - sizes["shaft"] > _WIDEST_CLEARANCE):
        return _REPEATING
    too_deep = sizes.keys() == {"cord", "depth"} and sizes["depth"] >= sizes["cord"]
    too_narrow = sizes.keys() == {"cord", "width"} and sizes["width"] < sizes["cord"]
    return _ODD_GROOVE * (too_deep or too_narrow)


def _rows(scene: Scene) -> Iterator[tuple[int, Candidate]]:
    """ "Width × depth 4.8 × 2.7" and "depth and width: 2.7 and 4.8" give their values in the labels' order."""
    items = scene.items

    def joins(at: int) -> bool:
        return (
            says(item_at(items, at), "link:times", "link:and")
            or getattr(getattr(item_at(items, at), "piece", None), "text", "") == "/"
        )

    for first in scene.mentions:
        if (joins(first - 1) and first - 2 in scene.mentions) or isinstance(item_at(items, first - 1), Value):
            continue
        places = [first]
        while joins(places[-1] + 1) and places[-1] + 2 in scene.mentions:
            places.append(places[-1] + 2)
        names = tuple(scene.mentions[place].names[0][0] for place in places if scene.mentions[place].names)
        at = next((at for at in range(places[-1] + 1, places[-1] + 4) if not says(item_at(items, at), "glue")), 0)
        value = item_at(items, at)
        if len(places) < 2 or len(names) < len(places) or not all(names) or not isinstance(value, Value):
            continue
        if (
            isinstance(before := item_at(items, at - len(places) * 2 - 1), Value)
            and value.form != "single"
            and before.form != "single"
        ):
            continue
        if value.form != "single":
            figure = as_quantities(value, names, scene.habits)
            yield from [(at, Candidate(figure.doubt, places[-1], figure.stated, figure.inches))] if figure else []
            continue
        values = [item_at(items, at + 2 * step) for step in range(len(names))]
        if all(isinstance(each, Value) for each in values) and not isinstance(
            item_at(items, at + 2 * len(names) - 1), Label
        ):
            for step, (name, each) in enumerate(zip(names, values, strict=True)):
                if isinstance(each, Value) and (figure := as_quantity(each, name, scene.habits)):
                    yield at + 2 * step, Candidate(figure.doubt, places[step], figure.stated, figure.inches)
        elif set(names) == {"shaft", "bore"} and (figure := as_quantity(value, "shaft", scene.habits)):
            yield (
                at,
                Candidate(
                    figure.doubt, places[-1], tuple((name, figure.stated[0][1]) for name in names), figure.inches
                ),
            )


def _thicknesses(scene: Scene, values: dict[int, Value]) -> Iterator[tuple[int, Candidate]]:
    """Compression set has three thicknesses, and their order of size tells which is which."""
    if "label:compression_set" not in scene.concepts:
        return
    found = {
        at: figure
        for at, value in values.items()
        if value.form == "single" and (figure := as_quantity(value, _THICKNESSES[0], scene.habits)) and figure.doubt < 1
    }
    size = {at: figure.stated[0][1].value for at, figure in found.items()}
    places = sorted(found, key=size.__getitem__, reverse=True)
    ratios = [unit for value in values.values() if (unit := unit_of(value, value.measures[0])) and unit.kind == "ratio"]
    if len(places) == 3:
        typed = list(found)
        swollen = size[typed[1]] < size[typed[0]] < size[typed[2]] and "label:swell" in scene.concepts
        order = typed if swollen else [places[0], places[2], places[1]]
        names: tuple[str, ...] = _THICKNESSES
    elif len(places) == 2:
        squeezed_by_ratio = (
            bool(ratios)
            and "label:squeeze" in scene.concepts
            and not any(
                isinstance(label := scene.items[place], Label)
                and label.sense.direct == "compression_set"
                and any(isinstance(item_at(scene.items, place + step), Value) for step in (-1, 1, 2))
                for place in scene.mentions
            )
        )
        order, names = places, (_THICKNESSES[0], _THICKNESSES[2 if squeezed_by_ratio else 1])
    else:
        return
    for at, name in zip(order, names, strict=True):
        yield at, Candidate(0, None, ((name, found[at].stated[0][1]),), found[at].inches)


def _search(scene: Scene) -> list[Binding]:
    values = {at: item for at, item in enumerate(scene.items) if isinstance(item, Value)}
    settled = dict(_rows(scene)) | dict(_thicknesses(scene, values))
    beam = [Binding(0, ())]
    for count, (at, value) in enumerate(values.items()):
        options = (
            [settled[at]]
            if at in settled
            else candidates(scene, at, value)
            if count < _MOST_VALUES
            else [Candidate(IGNORING)]
        )
        grown = [
            binding.extended(at, option, value.negated)
            for binding in beam
            for option in options
            if option.label not in binding.labels or value.negated or at in settled or _shares_label(option)
        ]
        beam = sorted(grown, key=lambda binding: binding.doubt)[: _BEAM if count < _MOST_VALUES else 1]
    return beam


def _shares_label(candidate: Candidate) -> bool:
    return bool(candidate.stated) and candidate.stated[0][0] in MAY_REPEAT


def _meaning(binding: Binding) -> dict[int, tuple[str, ...]]:
    return {at: tuple(name for name, _ in candidate.stated) for at, candidate in binding.choices}


def bind(scene: Scene, inch_doubt: float | None) -> tuple[Binding, tuple[int, Candidate] | None]:
    """The best binding, and another reading of one value if that is no worse. With an `inch_doubt`, lengths
    without a unit are also tried as inches."""
    beam = _search(scene)
    if inch_doubt is not None:
        in_inches = _search(scene._replace(habits=scene.habits._replace(inches=True)))
        beam = in_inches if in_inches[0].doubt + inch_doubt < beam[0].doubt else beam
    best, meaning = beam[0], _meaning(beam[0])
    for other in beam[1:]:
        if other.doubt - best.doubt > _NO_BETTER:
            break
        differing = [(at, each) for at, each in other.choices if _meaning(other)[at] != meaning[at]]
        if len(differing) == 1 and len(differing[0][1].stated) == 1 == len(meaning[differing[0][0]]):
            return best, differing[0]
    return best, None
