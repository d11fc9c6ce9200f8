"""A message as a row of labels, values and words. Statements and facts point at these by their place in the row."""

from typing import NamedTuple, TypeAlias

from ..words.numerals import Numeral
from ..words.scanning import Piece
from ..words.units import Unit, units
from .labels import Sense

PREPOSITIONS = ("link:in", "link:for", "link:with", "link:to", "link:from", "link:by")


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

    @property
    def is_marked(self) -> bool:
        """As a diameter, by a Ø or a fit."""
        return self.is_diameter or self.fit is not None


class Value(NamedTuple):
    form: str  # single, range or product
    measures: tuple[Measure, ...]
    start: int
    end: int
    bound: str | None = None

    def unit_of(self, measure: Measure) -> Unit | None:
        """A unit after the last number counts for all of them."""
        if measure.unit is None and measure.numeral.fraction:
            return units()["inch"]
        unit = measure.unit or next((each.unit for each in reversed(self.measures) if each.unit), None)
        return unit or (units()["inch"] if any(each.numeral.fraction for each in self.measures) else None)

    @property
    def unit(self) -> Unit | None:
        first = self.measures[0]
        if len(self.measures) == 1 and not first.numeral.fraction:
            return first.unit
        return self.unit_of(first)

    @property
    def number(self) -> float:
        return self.measures[0].numeral.value

    @property
    def is_plain_whole(self) -> bool:
        """Nothing about it says that it is a size."""
        numeral, unit, tolerance, fit, is_diameter, _, _ = self.measures[0]
        is_marked = bool(unit or tolerance or fit or is_diameter or numeral.sign or numeral.is_adjective)
        return self.form == "single" and numeral.is_whole and not is_marked


class Label(NamedTuple):
    terms: tuple[Piece, ...]
    sense: Sense
    concepts: tuple[str, ...]  # those of all its terms
    start: int
    end: int

    @property
    def is_bare(self) -> bool:
        """It names a part and no size of it."""
        return self.sense.aspect is None and self.sense.direct is None


class Word(NamedTuple):
    type: str  # WORD, NOISE, CODE, PAUSE or STOP
    piece: Piece
    start: int
    end: int
    code: str | None = None


Item: TypeAlias = Value | Label | Word | Tolerance | Fit


def says(item: Item | None, *concepts: str) -> bool:
    if isinstance(item, Word):
        own = item.piece.concepts
    elif isinstance(item, Label):
        own = item.concepts
    else:
        return False
    for concept in own:  # noqa: SIM110 (a plain loop is several times faster, and this is the hottest spot)
        if concept in concepts:
            return True
    return False


def concepts_of(item: Item | None) -> tuple[str, ...]:
    if isinstance(item, Word):
        return item.piece.concepts
    return item.concepts if isinstance(item, Label) else ()


def name_in(item: Item | None, kind: str) -> str | None:
    """ "diesel" for the kind "medium" and a word with the concept "medium:diesel"."""
    if isinstance(item, Word):
        return item.piece.name(kind)
    return next(filter(None, (term.name(kind) for term in item.terms)), None) if isinstance(item, Label) else None


def is_stop(item: Item | None) -> bool:
    return isinstance(item, Word) and item.type == "STOP"


def is_pause(item: Item | None) -> bool:
    return isinstance(item, Word) and item.type in ("STOP", "PAUSE")


def is_unknown(item: Item | None) -> bool:
    if not isinstance(item, Word) or item.type != "WORD" or item.piece.kind != "word":
        return False
    return not item.piece.concepts or item.piece.has("unknown_part")


def is_symbol(item: Item | None, *symbols: str) -> bool:
    return isinstance(item, Word) and item.piece.text in symbols


def has_unit(item: Item | None, *names: str) -> bool:
    return isinstance(item, Value) and (unit := item.unit) is not None and unit.name in names


def unit_kind(item: Item | None) -> str | None:
    unit = item.unit if isinstance(item, Value) else None
    return unit.kind if unit else None
