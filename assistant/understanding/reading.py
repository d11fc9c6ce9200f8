"""What one message says, as types. Lengths are in mm, pressure in bar, temperature in °C, ratios in %."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

Role = Literal["used", "aside", "unread"]


class Stated(NamedTuple):
    """A number with all that the user said about it."""

    value: float
    text: str = ""  # as typed, with its label
    deviations: tuple[float, float] | None = None  # lower and upper; two limits give their middle as the value
    fit: str | None = None  # such as f7 or H8
    bound: str | None = None  # "min" for "at least", "max" for "at most"
    unit: str | None = None  # in which it was typed, and so a later bare number too


class Modifiers(NamedTuple):
    """What was said of a medium beside its name."""

    concentration: float | None = None  # in %
    states: frozenset[str] = frozenset()  # the names of its `state:` words, such as "wet" or "dilute"


class Mark(NamedTuple):
    """A piece of the message. The reader calls it used if it could read it; the audit has the last word."""

    start: int
    end: int
    role: Role
    name: str | None = None  # the quantity or the choice
    likely: tuple[str, ...] = ()  # what else it may be: quantities for a number, media for a word
    text: str = ""


class Step(NamedTuple):
    """A relative change."""

    added: float = 0
    factor: float = 1


class Pin(NamedTuple):
    """The user's own word on a piece of the message."""

    start: int
    end: int
    concepts: tuple[str, ...] = ()  # none to ignore it


class Context(NamedTuple):
    """What the conversation lends to a message that cannot stand alone, such as "3,5" or "0.2 deeper"."""

    language: str | None = None
    expected: str | None = None  # the quantity that was asked for
    earlier: Mapping[str, Stated] = {}  # the latest last; one that was worked out has no text
    inches: bool = False
    had_code: bool = False
    replaced: tuple[Mapping[str, Stated], ...] = ()  # turn by turn, the values that later ones took the place of
    step: Step | None = None  # the latest message's relative change
    pins: tuple[Pin, ...] = ()
    has_solution: bool = False  # the subject is a medium, of which a bare percentage is the strength
    is_history: bool = False  # the text is what a mail quotes


class Reading(NamedTuple):
    text: str  # as typed
    language: str
    quantities: Mapping[str, Stated]
    options: Mapping[str, str]
    tolerances: Mapping[str, tuple[float, float]]  # for sizes that this message names without a value
    materials: tuple[str, ...]
    media: tuple[str, ...]
    modifiers: Mapping[str, Modifiers]
    denied: tuple[str, ...]  # concepts that it rules out or withdraws, such as "material:FKM" or "label:pressure"
    wanted: tuple[str, ...]  # quantities named without a value, those asked for first
    concepts: tuple[str, ...]
    marks: tuple[Mark, ...]
    corrections: tuple[tuple[str, str], ...]  # as typed, and as read
    set_aside: tuple[tuple[str, Stated], ...]  # values that gave way to another for the same quantity
    alternatives: tuple[Mapping[str, Stated], ...]  # "2.5 or 3": each further one, in place of the first
    doubt: tuple[tuple[str, Stated], ...]  # readings of which none is better
    repeats_at: int | None  # where a second question starts that gives the same quantities anew
    step: Step | None
    pieces: float | None  # how many rings are wanted
    inches: bool
    unknown_words: int  # those that are not of the trade
    words: int

    def has(self, *concepts: str) -> bool:
        return any(concept in self.concepts for concept in concepts)

    def named(self, kind: str) -> tuple[str, ...]:
        return named(self.concepts, kind)


def named(concepts: tuple[str, ...], kind: str) -> tuple[str, ...]:
    """The names of one kind of concept, each once: kind "book" gives "katalog" for "book:katalog"."""
    start = f"{kind}:"
    return tuple(dict.fromkeys(concept[len(start) :] for concept in concepts if concept.startswith(start)))
