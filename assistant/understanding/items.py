"""What the grammar makes of a message: a row of labels, values and words."""

from typing import NamedTuple, TypeAlias

from .labels import Sense
from .lexicon import is_only_topic
from .measures import Unit
from .numerals import Numeral
from .scanning import Piece


class Tolerance(NamedTuple):
    lower: float
    upper: float
    unit: Unit | None
    start: int
    end: int


class Fit(NamedTuple):
    names: tuple[str, ...]
    start: int
    end: int


class Measure(NamedTuple):
    numeral: Numeral
    unit: Unit | None
    tolerance: Tolerance | None
    fit: Fit | None
    is_diameter: bool
    start: int
    end: int


class Value(NamedTuple):
    form: str  # single, range or product
    measures: tuple[Measure, ...]
    start: int
    end: int
    bound: str | None = None
    negated: bool = False


class Label(NamedTuple):
    terms: tuple[Piece, ...]
    sense: Sense
    start: int
    end: int
    negated: bool = False

    @property
    def is_bare(self) -> bool:
        """It names a part and no size of it."""
        return self.sense.aspect is None and self.sense.direct is None


class Word(NamedTuple):
    type: str  # the token's: WORD, BOUND, NOT, UNIT, NOISE, CODE, PAUSE or STOP
    piece: Piece
    start: int
    end: int
    code: str | None = None
    negated: bool = False


Item: TypeAlias = Value | Label | Word | Tolerance | Fit


def says(item: Item | None, *concepts: str) -> bool:
    if isinstance(item, Label):
        return any(term.has(*concepts) for term in item.terms)
    return isinstance(item, Word) and item.piece.has(*concepts)


def is_stop(item: Item) -> bool:
    return isinstance(item, Word) and item.type == "STOP"


def is_pause(item: Item) -> bool:
    return isinstance(item, Word) and item.type in ("STOP", "PAUSE")


def item_at(items: list[Item], at: int) -> Item | None:
    return items[at] if 0 <= at < len(items) else None


def is_foreign(item: Item | None) -> bool:
    """A word that may be what a number beside it measures, and that is no label of ours: "stroke", "chamfer"."""
    if not isinstance(item, Word) or item.piece.kind != "word" or item.type != "WORD":
        return False
    return is_only_topic(item.piece.concepts)
