"""What one message says, as types. Lengths are in mm, pressure in bar, temperature in °C, ratios in %."""

from collections.abc import Mapping
from typing import NamedTuple


class Stated(NamedTuple):
    """A number with all that the user said about it."""

    value: float
    text: str = ""  # as typed, with its label
    deviations: tuple[float, float] | None = None  # lower and upper; two limits give their middle as the value
    fit: str | None = None  # such as f7 or H8
    bound: str | None = None  # "min" for "at least", "max" for "at most"


class Modifiers(NamedTuple):
    """What was said of a medium beside its name."""

    concentration: float | None = None  # in %
    states: frozenset[str] = frozenset()  # the names of its `state:` words, such as "wet" or "dilute"


class Context(NamedTuple):
    """What the conversation lends to a message that cannot stand alone, such as "3,5" or "sorry, 60"."""

    language: str | None = None
    expected: str | None = None  # the quantity that was asked for
    earlier: tuple[tuple[str, float], ...] = ()
    inches: bool = False
    had_code: bool = False


class Reading(NamedTuple):
    text: str  # the message in plain characters
    language: str
    quantities: Mapping[str, Stated]
    options: Mapping[str, str]
    tolerances: Mapping[str, tuple[float, float]]  # for sizes that this message names without a value
    materials: tuple[str, ...]
    media: tuple[str, ...]
    wanted: tuple[str, ...]  # quantities named without a value, those asked for first
    concepts: tuple[str, ...]
    ignored: tuple[str, ...]
    corrections: tuple[tuple[str, str], ...]  # as typed, and as read
    doubt: tuple[tuple[str, Stated], ...]  # the readings of one number of which none is better
    repeats_at: int | None  # where a second question starts that gives the same quantities anew
    inches: bool
    unknown_substances: tuple[str, ...]
    unknown_words: int
    opens_with_and: bool

    @property
    def words(self) -> int:
        return len(self.text.split())

    def has(self, *concepts: str) -> bool:
        return any(concept in self.concepts for concept in concepts)

    def named(self, kind: str) -> tuple[str, ...]:
        return named(self.concepts, kind)


def named(concepts: tuple[str, ...], kind: str) -> tuple[str, ...]:
    """The names of one kind of concept, each once: kind "book" gives "katalog" for "book:katalog"."""
    start = f"{kind}:"
    return tuple(dict.fromkeys(concept[len(start) :] for concept in concepts if concept.startswith(start)))
