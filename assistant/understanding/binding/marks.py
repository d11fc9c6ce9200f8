"""The marks of a message's pieces: used, aside or unread. Whatever is marked first keeps that mark."""

from collections.abc import Iterable

from ..reading import Mark, Role
from ..syntax.items import Value, says
from .facts import Fact
from .message import Message


class Marks:
    def __init__(self, message: Message) -> None:
        self._items = message.items
        self.marked: set[int] = set()
        self.used: set[int] = set()  # the places of what was read
        self.found: list[Mark] = []

    def add(
        self, places: Iterable[int | None], role: Role, name: str | None = None, likely: tuple[str, ...] = ()
    ) -> None:
        """One mark from the first place to the last, unless one of them has a mark already."""
        own = [at for at in places if at is not None]
        if own and self.marked.isdisjoint(span := range(min(own), max(own) + 1)):
            self.found.append(Mark(self._items[span[0]].start, self._items[span[-1]].end, role, name, likely))
            self.marked.update(span)
            if role == "used":
                self.used.update(span)

    def with_label(self, at: int, label: int | None) -> list[int]:
        """The label is part of the piece if only small words stand between."""
        if label is None or label in self.marked:
            return [at]
        between = self._items.within(self._items.between(at, label))
        return [at, label] if len(between) <= 2 and all(says(item, "glue") for item in between) else [at]

    def add_facts(self, facts: list[Fact], role: Role) -> None:
        for fact in facts:
            if fact.at in self.marked:
                continue
            self.add(self.with_label(fact.at, fact.label), role, fact.name)
            value, own = self._items[fact.at], [each for each in facts if each.at == fact.at]
            if isinstance(value, Value) and len(own) == len(value.measures) > 1:
                # Each number of "50 × 3" is a piece of its own.
                whole = self.found.pop()
                spans = [[each.start, each.end] for each in value.measures]
                spans[0][0], spans[-1][1] = whole.start, whole.end
                self.found += [Mark(start, end, role, each.name) for (start, end), each in zip(spans, own, strict=True)]
