"""The typed statements of a message. Their numbers are places in its row of items."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from .parser import Node, parse
from .row import Row
from .runs import runs_of

Places = tuple[int, ...]


class Assignment(NamedTuple):
    value: int
    name: int | None  # None where the grammar leaves that open
    standings: Places = ()


class Change(NamedTuple):
    step: int | None  # the value or the factor; None for "too", which repeats the last change
    name: int | None


class Exclusion(NamedTuple):
    denied: Places
    words: Places  # all of it, "not" included


class Duty(NamedTuple):
    medium: int
    states: Places
    concentration: int | None
    standings: Places


class Question(NamedTuple):
    word: int
    name: int | None


class Aside(NamedTuple):
    words: Places


class Standing(NamedTuple):
    """Words such as "measured" that stand apart from their value."""

    words: Places


Statement: TypeAlias = Assignment | Change | Exclusion | Duty | Question | Aside | Standing


class _Builder:
    def __init__(self, places: list[int]) -> None:
        self._places = places

    def _all(self, node: Node, *tokens: str) -> Places:
        return tuple(self._places[each.places[0]] for each in node.find(*tokens))

    def _one(self, node: Node | None, *tokens: str) -> int | None:
        return next(iter(self._all(node, *tokens)), None) if node else None

    def _whole(self, node: Node) -> Places:
        return tuple(self._places[place] for place in node.places)

    def _run(self, node: Node) -> Iterator[Statement]:
        parts = node.children
        is_name_first = parts[0].name == "name"
        for at, part in enumerate(parts):
            if part.name == "name":
                continue
            before, after = (parts[place] if 0 <= place < len(parts) else None for place in (at - 1, at + 1))
            if part.name == "difference":
                name = before if is_name_first and node.name == "assignments" else after or before
                yield Change(self._one(part, "VALUE", "FACTOR"), self._one(name, "NAME"))
                continue
            name = before if is_name_first else after
            standings = (*(self._all(name, "STANDING") if name else ()), *self._all(part, "STANDING"))
            settled = self._one(name, "NAME") if node.name == "assignments" else None
            yield Assignment(self._all(part, "VALUE")[0], settled, standings)

    def statements(self, node: Node) -> Iterator[Statement]:
        match node.name:
            case "assignments" | "open_run":
                yield from self._run(node)
            case "repeat":
                yield Change(None, self._one(node, "NAME"))
            case "question":
                yield Question(self._all(node, "ASK")[0], self._one(node, "NAME"))
            case "exclusion":
                value, name = self._one(node, "VALUE"), self._one(node, "NAME")
                denied = self._all(node, "VALUE") or self._all(node, "NAME", "CHOICE", "MEDIUM")
                yield Exclusion(denied, self._whole(node))
                yield from [] if value is None else [Assignment(value, name)]
            case "duty":
                concentration, standings = self._one(node, "CONCENTRATION"), self._all(node, "STANDING")
                yield Duty(self._all(node, "MEDIUM")[0], self._all(node, "STATE"), concentration, standings)
            case "aside":
                yield Aside(self._whole(node))
            case _:
                yield from (Assignment(place, None) for place in self._all(node, "CONCENTRATION"))
                yield from [Standing(words)] if (words := self._all(node, "STANDING")) else []


def statements_of(items: Row) -> Iterator[Statement]:
    for run in runs_of(items):
        for at, node in parse("statement", [token for token, _ in run]):
            if node:
                yield from _Builder([place for _, place in run[at : at + node.places[-1] + 1]]).statements(node)
