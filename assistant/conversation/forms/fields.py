"""Puts fields together into one reading, as if they had been one message."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...library.quantities import group
from ...understanding.reader import read
from ...understanding.reading import Context, Mark, Modifiers, Reading, Stated

_EXTREMES = {"pressure": max, "temperature_max": max, "temperature_min": min}


class Field(NamedTuple):
    """What a field says, unless it `is_words`: those go to the reader together, since they bear on each other."""

    label: str
    text: str
    name: str | None = None
    quantities: Mapping[str, Stated] = {}
    options: Mapping[str, str] = {}
    concepts: tuple[str, ...] = ()
    alternatives: tuple[Mapping[str, Stated], ...] = ()
    is_words: bool = False
    is_unread: bool = False

    @property
    def piece(self) -> str:
        return f"{self.label}: {self.text}" if self.label else self.text


def reading_of(fields: Sequence[Field], language: str | None) -> Reading:
    """Words come last, as they may be a mail that ends in a signature or a quoted history."""
    fields = sorted(fields, key=lambda field: field.is_words)
    separator = "\n" if any("\n" in field.text for field in fields) else "; "
    for_reader = [(field.text if field.is_words else "").rjust(len(field.piece)) for field in fields]
    # Blanks stand for the rest, so that every word keeps its place.
    words = "".join(each + (separator if each.strip() else " " * len(separator)) for each in for_reader)
    reading = read(words.removesuffix(separator), Context(language))
    start = 0
    for field in fields:
        reading = _with_field(reading, field, start)
        start += len(field.piece) + len(separator)
    reading = _with_strength(_without_guessed_face(reading))
    return reading._replace(
        text=separator.join(field.piece for field in fields),
        marks=tuple(sorted(reading.marks, key=lambda mark: mark[:2])),
        repeats_at=None,
    )


def _with_field(reading: Reading, field: Field, start: int) -> Reading:
    for name, stated in field.quantities.items():
        reading = _with_quantity(reading, name, stated._replace(text=field.piece))
    is_at_odds = any(reading.options.get(name, choice) != choice for name, choice in field.options.items())
    concepts = (*field.concepts, *(f"label:{name}" for name in field.quantities))
    media, materials = (
        tuple(each.removeprefix(kind) for each in concepts if each.startswith(kind))
        for kind in ("medium:", "material:")
    )
    return reading._replace(
        options={**field.options, **reading.options},
        concepts=(*reading.concepts, *(each for each in concepts if each not in reading.concepts)),
        media=tuple(dict.fromkeys((*reading.media, *media))),
        materials=tuple(dict.fromkeys((*reading.materials, *materials))),
        wanted=tuple(name for name in reading.wanted if name not in field.quantities),
        alternatives=(*reading.alternatives, *field.alternatives),
        inches=reading.inches or any(stated.unit == "inch" for stated in field.quantities.values()),
        marks=(*reading.marks, *_marks(field, start, field.is_unread or is_at_odds)),
    )


def _marks(field: Field, start: int, is_unread: bool) -> Iterator[Mark]:
    end = start + len(field.piece)
    if is_unread:
        yield Mark(start, end, "unread", field.name, (), field.piece)
    elif not field.is_words:
        yield from (Mark(start, end, "used", name, (), field.piece) for name in field.quantities or [field.name])


def _with_quantity(reading: Reading, name: str, stated: Stated) -> Reading:
    """Of two pressures or temperatures the extreme counts. Of two sizes neither does, and the answer asks."""
    other = reading.quantities.get(name)
    if other and other.value != stated.value:
        if name not in _EXTREMES:
            rest = {each: value for each, value in reading.quantities.items() if each != name}
            return reading._replace(quantities=rest, doubt=(*reading.doubt, (name, stated), (name, other)))
        counting = _EXTREMES[name](other, stated, key=lambda each: each.value)
        reading = reading._replace(set_aside=(*reading.set_aside, (name, other if counting is stated else stated)))
        stated = counting
    elif other and not (stated.deviations or stated.fit):
        stated = other
    return reading._replace(quantities={**reading.quantities, name: stated})


def _without_guessed_face(reading: Reading) -> Reading:
    """To the reader, who saw no shaft or bore, a "pump cover" was a face seal."""
    is_told = reading.has("told:seal")
    if reading.options.get("seal") != "face" or is_told or not reading.quantities.keys() & group("radial"):
        return reading
    return reading._replace(
        options={name: choice for name, choice in reading.options.items() if name != "seal"},
        concepts=tuple(each for each in reading.concepts if each != "seal:face"),
    )


def _with_strength(reading: Reading) -> Reading:
    """A concentration in a field of its own is the first medium's."""
    if "concentration" not in reading.quantities:
        return reading
    if not reading.media:
        marks = (mark._replace(role="unread") if mark.name == "concentration" else mark for mark in reading.marks)
        return reading._replace(marks=tuple(marks))
    first, strength = reading.media[0], reading.quantities["concentration"]
    said = reading.modifiers.get(first, Modifiers())
    stronger = said._replace(concentration=max(strength.value, said.concentration or 0))
    return reading._replace(modifiers={**reading.modifiers, first: stronger})
