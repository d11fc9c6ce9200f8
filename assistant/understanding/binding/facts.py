"""From a binding to facts: each a quantity with its value, its place and its standing."""

from collections.abc import Iterator
from typing import NamedTuple

from ...library.quantities import quantities
from ..reading import Stated
from ..syntax.items import Word
from .message import Candidate, Message


class Fact(NamedTuple):
    name: str
    stated: Stated
    at: int
    label: int | None = None
    part: str | None = None  # whose size it is said to be
    standings: frozenset[str] = frozenset()
    doubt: float = 0


def _bound_before(message: Message, label: int | None) -> str | None:
    word = message.items.at(label - 1) if label else None
    return word.piece.name("bound") if isinstance(word, Word) else None


def facts_of(message: Message, chosen: dict[int, Candidate]) -> Iterator[Fact]:
    for at, candidate in chosen.items():
        label, mention = candidate.label, message.mention_at(candidate.label)
        standings = message.standings.get(at, set()) | ({"denied"} if at in message.denied else set())
        for name, stated in candidate.stated:
            stated = stated._replace(text=message.typed(at), bound=stated.bound or _bound_before(message, label))
            # Only a temperature can be for the store alone.
            own = standings if quantities()[name].kind == "temperature" else standings - {"stored"}
            yield Fact(name, stated, at, label, mention.part if mention else None, frozenset(own), candidate.doubt)
