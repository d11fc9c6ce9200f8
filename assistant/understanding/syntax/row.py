"""A message's items, with the ways to look round one of them. An index keeps each look short in a long message."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from .items import PREPOSITIONS, Item, Word, concepts_of, is_symbol, is_unknown, says

_TERSE = 18  # items
_LONGEST_CLAUSE = 30  # items to either side
_LEAD_REACH = 3
_BEFORE_NOUN = ("form:article", "standing:about", "standing:new", "standing:old", "glue")
# The places of each concept, of each kind of concept ("medium:"), and of each type of item ("VALUE").
Index = Mapping[str, list[int]]


class Span:
    """Consecutive places in a row."""

    __slots__ = ("_index", "start", "stop")

    def __init__(self, index: Index, start: int, stop: int) -> None:
        self._index, self.start, self.stop = index, start, stop

    def __iter__(self) -> Iterator[int]:
        return iter(range(self.start, self.stop))

    def __len__(self) -> int:
        return self.stop - self.start

    def __contains__(self, place: int) -> bool:
        return self.start <= place < self.stop

    def first(self, *concepts: str) -> int | None:
        found = self.stop
        for concept in concepts:
            if (places := self._index.get(concept)) and places[-1] >= self.start:
                found = min(found, places[bisect_left(places, self.start)])
        return found if found < self.stop else None

    def places(self, *concepts: str) -> list[int]:
        found: set[int] = set()
        for concept in concepts:
            if places := self._index.get(concept):
                found.update(places[bisect_left(places, self.start) : bisect_left(places, self.stop)])
        return sorted(found)

    def says(self, *concepts: str) -> bool:
        """A kind such as "medium:" stands for all its concepts."""
        return self.first(*concepts) is not None

    @property
    def has_value(self) -> bool:
        return self.says("VALUE")

    @property
    def has_label(self) -> bool:
        return self.says("LABEL")

    @property
    def has_stop(self) -> bool:
        return self.says("STOP")

    @property
    def has_pause(self) -> bool:
        return self.says("STOP", "PAUSE")


def _keys(item: Item) -> Iterator[str]:
    yield item.type if isinstance(item, Word) else type(item).__name__.upper()
    if is_symbol(item, "?"):
        yield "?"
    elif is_unknown(item):
        yield "UNKNOWN"
    for concept in concepts_of(item):
        yield concept
        if ":" in concept:
            yield concept[: concept.index(":") + 1]


class Row(list[Item]):
    """It is never changed once made."""

    def __init__(self, items: Iterable[Item]) -> None:
        super().__init__(items)
        self._index: dict[str, list[int]] = {}
        for at, item in enumerate(self):
            for key in _keys(item):
                self._index.setdefault(key, []).append(at)
        self.whole = Span(self._index, 0, len(self))
        # In running text most numbers are no sizes of the seal, so a number needs better grounds.
        self.is_prose = len(self) > _TERSE
        self._stops = [-1, *self.places("STOP"), len(self) - 1]
        self._clause_ends = [-1, *self.places("STOP", "PAUSE", "link:and", "link:but"), len(self)]

    def at(self, place: int) -> Item | None:
        return self[place] if 0 <= place < len(self) else None

    def beside(self, at: int) -> tuple[Item | None, Item | None]:
        return self.at(at - 1), self.at(at + 1)

    def within(self, span: Span) -> list[Item]:
        return self[span.start : span.stop]

    def says(self, *concepts: str) -> bool:
        return not self._index.keys().isdisjoint(concepts)

    def places(self, *concepts: str) -> list[int]:
        return self.whole.places(*concepts) if self.says(*concepts) else []

    def span(self, start: int, stop: int) -> Span:
        start = max(start, 0)
        return Span(self._index, start, max(min(stop, len(self)), start))

    def before(self, at: int, count: int | None = None) -> Span:
        return self.span(0 if count is None else at - count, at)

    def after(self, at: int, count: int | None = None) -> Span:
        return self.span(at + 1, len(self) if count is None else at + 1 + count)

    def near(self, at: int, reach: int) -> Span:
        """`reach` places before this one, and as many from it on."""
        return self.span(at - reach, at + reach)

    def between(self, one: int, other: int) -> Span:
        return self.span(min(one, other) + 1, max(one, other))

    def sentence(self, at: int) -> Span:
        """With the stop that ends it."""
        end = bisect_left(self._stops, at)
        return Span(self._index, self._stops[end - 1] + 1, self._stops[end] + 1)

    def clause(self, at: int) -> Span:
        """Up to punctuation, "and" or "but" on either side."""
        ends = self._clause_ends
        start, stop = ends[bisect_left(ends, at) - 1] + 1, ends[bisect_right(ends, at)]
        return Span(self._index, max(start, at - _LONGEST_CLAUSE), min(stop, at + _LONGEST_CLAUSE))

    @cached_property
    def _known(self) -> list[int]:
        return [-1, *(at for at, item in enumerate(self) if not is_unknown(item)), len(self)]

    def known_around(self, at: int) -> tuple[int, int]:
        """The places of the last item before and of the first after that is no unknown word."""
        return self._known[bisect_left(self._known, at) - 1], self._known[bisect_right(self._known, at)]

    def is_in_question(self, at: int) -> bool:
        return self.sentence(at).says("?")

    def lead(self, at: int) -> Item | None:
        """The word before a value or a name, articles and words such as "about" aside."""
        own = self.at(at)
        before = self.within(self.before(at, _LEAD_REACH + 1))
        other_words = [item for item in before if not own or item.start != own.start]
        for item in reversed(other_words[-_LEAD_REACH:]):
            if says(item, *PREPOSITIONS) or not says(item, *_BEFORE_NOUN):
                return item
        return None


def nearest_first(places: Iterable[int], at: int) -> list[int]:
    """Of two that are as near, the later one."""
    return sorted(places, key=lambda place: (abs(place - at), place < at))
