"""Pairs values with labels, so that the message as a whole is read with the least doubt."""

from typing import NamedTuple

from .candidates import candidates
from .items import Value
from .rows import in_label_order, thicknesses
from .scene import IGNORING, Candidate, Scene
from .stated_twice import MAY_REPEAT

_BEAM = 16
_MOST_VALUES = 80
_REPEATING = 2.2
_WIDEST_CLEARANCE = 1.5
_ODD_GROOVE = 0.5
_NO_BETTER = 0.2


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
    too_large = "cord" in sizes and max(sizes.get("width", 0), sizes.get("depth", 0)) > 4 * sizes["cord"]
    return _REPEATING if too_large else _ODD_GROOVE * (too_deep or too_narrow)


def _search(scene: Scene) -> list[Binding]:
    values = {at: item for at, item in enumerate(scene.items) if isinstance(item, Value)}
    settled = dict(in_label_order(scene)) | dict(thicknesses(scene))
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
        # One choice can cost the later values no more than leaving one of them unused would.
        beam = [binding for binding in beam if binding.doubt <= beam[0].doubt + IGNORING]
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
