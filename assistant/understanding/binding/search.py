"""Picks a reading for each value, so that the message as a whole is read with the least doubt."""

from typing import NamedTuple

from ...library.quantities import group
from .by_order import in_label_order, thicknesses
from .candidates import candidates
from .message import Candidate, Message
from .weights import weight

_BEAM = 16
_MOST_VALUES = 80  # a message with more is a table, and the rest stays unread
_WIDEST_CLEARANCE = 1.5  # mm
_MOST_APART = 10  # mm, and half the smaller diameter
_WIDEST_SECTION = 4  # cords
_LARGEST_INCH, _SMALL_INCH = 20, 0.4


class Binding(NamedTuple):
    doubt: float
    choices: tuple[tuple[int, Candidate], ...]  # each value's place, and what it is taken for
    labels: frozenset[int] = frozenset()
    sizes: tuple[tuple[str, float], ...] = ()

    def extended(self, at: int, candidate: Candidate, stands_apart: bool) -> "Binding":
        """A value that `stands_apart`, as an old or a corrected one does, may well be a second for its quantity."""
        added = tuple((name, each.value) for name, each in candidate.stated if name not in group("condition"))
        pairs = [(*new, *old) for new in added for old in self.sizes]
        clash = max((_misfit(*pair) + (0 if stands_apart else _clash(*pair)) for pair in pairs), default=0)
        added = () if stands_apart else added
        clash += weight(shared_label=candidate.label in self.labels and stands_apart)
        labels = self.labels if candidate.label is None or stands_apart else self.labels | {candidate.label}
        return Binding(
            self.doubt + candidate.doubt + clash, (*self.choices, (at, candidate)), labels, self.sizes + added
        )


def _misfit(name: str, value: float, other: str, other_value: float) -> float:
    """The diameters of one seal are all about the same."""
    are_diameters = name in group("round") and other in group("round") and "cord" not in (name, other)
    return weight(far_apart=are_diameters and abs(value - other_value) > _MOST_APART + min(value, other_value) / 2)


def _clash(name: str, value: float, other: str, other_value: float) -> float:
    """The doubt in one quantity given twice, or in two that hardly go together."""
    sizes = {name: value, other: other_value}
    if name == other:
        return weight(given_twice=value != other_value)
    if sizes.keys() == {"shaft", "bore"}:
        return weight(given_twice=_WIDEST_CLEARANCE < sizes["bore"] - sizes["shaft"] <= _MOST_APART)
    if sizes.keys() == {"cord", "groove_diameter"}:
        return weight(given_twice=sizes["groove_diameter"] < 2 * sizes["cord"])
    if "cord" not in sizes or not sizes.keys() & {"depth", "width"}:
        return 0
    cord = sizes.pop("cord")
    is_odd = sizes.get("depth", 0) >= cord or sizes.get("width", cord) < cord
    return weight(given_twice=max(sizes.values()) > _WIDEST_SECTION * cord, odd_groove=is_odd)


def _search(message: Message) -> list[Binding]:
    ordered = (*in_label_order(message), *thicknesses(message))
    by_order = {at: each for at, each in ordered if "pinned" not in message.standings.get(at, ())}
    beam, unused = [Binding(0, ())], weight("unused")
    for at in list(message.names)[:_MOST_VALUES]:
        options = [by_order[at]] if at in by_order else candidates(message, at)
        stands_apart = at in message.denied or bool(message.standings.get(at, set()) - {"target", "about"})
        grown = [
            binding.extended(at, option, stands_apart)
            for binding in beam
            for option in options
            if option.label not in binding.labels or at in by_order or _shares_label(option) or stands_apart
        ]
        beam = sorted(grown, key=lambda binding: binding.doubt)[:_BEAM]
        # One choice can cost the later values no more than leaving one of them unused would.
        beam = [binding for binding in beam if binding.doubt <= beam[0].doubt + unused]
    return beam


def _shares_label(candidate: Candidate) -> bool:
    return bool(candidate.stated) and candidate.stated[0][0] in group("condition")


def _meaning(binding: Binding) -> dict[int, tuple[str, ...]]:
    return {at: tuple(name for name, _ in candidate.stated) for at, candidate in binding.choices}


def _inch_doubt(message: Message) -> float | None:
    """The doubt that the lengths without a unit are inches; None where nothing suggests it."""
    measures = [measure for at in message.names for measure in message.value_at(at).measures]
    bare = [measure.numeral for measure in measures if measure.unit is None and not measure.numeral.fraction]
    marked = {measure.unit.name if measure.unit else "inch" for measure in measures if measure.numeral not in bare}
    if not bare:
        return None
    if ("inch" in marked or message.context.inches) and "mm" not in marked:
        are_decimals = all(numeral.value < _LARGEST_INCH and not numeral.is_whole for numeral in bare)
        return weight("inch_decimals" if are_decimals else "inch_whole")
    if message.has("inches"):
        return weight("inch_named")
    return weight("inch_unmarked") if any(0 < each.value < _SMALL_INCH and each.decimals > 1 for each in bare) else None


def bind(message: Message) -> tuple[Message, Binding, tuple[int, Candidate] | None]:
    """The message with its unit settled, the best binding, and another reading of one value if that is no worse."""
    beam = _search(message)
    if (inch_doubt := _inch_doubt(message)) is not None:
        in_inches = message._replace(habits=message.habits._replace(inches=True))
        if (other_beam := _search(in_inches))[0].doubt + inch_doubt < beam[0].doubt:
            message, beam = in_inches, other_beam
    best, meaning = beam[0], _meaning(beam[0])
    for other in beam[1:]:
        if other.doubt - best.doubt > weight("no_better"):
            break
        differing = [(at, each) for at, each in other.choices if _meaning(other)[at] != meaning[at]]
        if len(differing) == 1 and len(differing[0][1].stated) == 1 == len(meaning[differing[0][0]]):
            return message, best, differing[0]
    return message, best, None
