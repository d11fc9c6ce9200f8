"""A parsed message as binding sees it.

Every reading of a value has a doubt: 0 beside a label that fits, more for each word between them, for a vague label
and for an unusual size. Leaving a value unused costs IGNORING, so no reading with more doubt than that is taken.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from .figures import Figure, Habits
from .items import Item, Label, Value, Word, is_pause, is_stop, item_at, says
from .mentions import Mention
from .reading import Context, Stated

IGNORING = 5.0
_REACH = 12
_LABEL_FOLLOWS = 0.12  # all four languages put the label first a little more often
_YEARS = range(1980, 2060)
# What it costs for a label and its value to have a word between them: with the label first, and with it last.
_CROSSING = (
    (("link:for", "link:and", "link:times"), 1.8, 3.5),
    (("link:of", "radial"), 0.05, 0.6),
    (("glue",), 0.05, 1.6),
    (("link:in",), 1.4, 0.8),
    (("link:with", "link:to", "link:between"), 0.9, 3),
)


class Candidate(NamedTuple):
    doubt: float
    label: int | None = None  # the place of the label that it takes
    stated: tuple[tuple[str, Stated], ...] = ()
    inches: bool = False
    code: str | None = None


def offered(figure: Figure | None, doubt: float, label: int | None = None) -> Iterator[Candidate]:
    if figure:
        yield Candidate(figure.doubt + doubt, label, figure.stated, figure.inches)


def _crossing(item: Item, label_is_first: bool) -> float:
    if not isinstance(item, Word):
        return 3 if isinstance(item, Value) else 1.6 if isinstance(item, Label) else 0.3
    if item.type in ("PAUSE", "STOP", "NOISE"):
        return (1.2 if item.piece.text == "\n" else 2.4) if label_is_first else 4
    if item.type == "BOUND":
        return 0.05 if label_is_first else 1.6
    for concepts, first, last in _CROSSING:
        if item.piece.has(*concepts):
            return first if label_is_first else last
    return 0.35 if item.piece.concepts else 0.7


class Scene(NamedTuple):
    items: list[Item]
    mentions: Mapping[int, Mention]
    context: Context
    habits: Habits
    concepts: frozenset[str]

    def has(self, *concepts: str) -> bool:
        return not self.concepts.isdisjoint(concepts)

    def has_kind(self, *kinds: str) -> bool:
        return any(concept.partition(":")[0] in kinds for concept in self.concepts)

    def label_at(self, place: int) -> Label:
        label = self.items[place]
        assert isinstance(label, Label)
        return label

    def labels_near(self, at: int) -> Iterator[tuple[int, float]]:
        """The labels in the value's sentence, each with the cost of what stands between."""
        for step, cost in ((-1, 0.0), (1, _LABEL_FOLLOWS)):
            for place in range(at + step, at + step * _REACH, step):
                item = item_at(self.items, place)
                answers_label = place == at - 1 and place - 1 in self.mentions  # "Cord? 3.5."
                if item is None or cost > IGNORING or (is_stop(item) and not answers_label):
                    break
                if place in self.mentions:
                    yield place, cost
                cost += _crossing(item, step < 0)

    def is_count(self, at: int, value: Value) -> bool:
        """A bare whole number that counts parts, or belongs to a date."""
        measure = value.measures[0]
        if value.form != "single" or measure.unit or not measure.numeral.is_whole or measure.is_diameter or measure.fit:
            return False
        for item in self.items[at + 1 : at + 4]:
            if says(item, "link:times", "month") or (
                isinstance(item, Label) and item.is_bare and item.terms[-1].has("form:plural")
            ):
                return True
            if (
                not isinstance(item, Word)
                or is_pause(item)
                or says(item, "glue", "link:and", "link:with", "link:for", "link:in")
            ):
                break
        return measure.numeral.value in _YEARS or says(item_at(self.items, at - 1), "month")
