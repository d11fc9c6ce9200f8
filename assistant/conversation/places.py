"""Where in the messages of a subject a quoted piece stands."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..library.quantities import quantities
from ..understanding.reading import Mark, Pin
from ..understanding.words.scanning import normalise, places_in

_FIRST_NUMBER = re.compile(r"(?<![^\W_])\d")
_INSIDE_WORD = r"(?<=[^\W\d_])[^\W\d_]"
_INSIDE_NUMBER = r"(?<=\d)[.,]?\d|(?<=\d[.,])\d"
_WHOLE = f"(?!{_INSIDE_WORD}|{_INSIDE_NUMBER})"
_SHORTEST_CUT = 30  # characters from which a quotation may be only the start of its piece


class Turn(NamedTuple):
    """A message that can be read anew."""

    message: str
    marks: Sequence[Mark]
    pins: tuple[Pin, ...] = ()


class Place(NamedTuple):
    turn: int
    start: int
    end: int


def _plain(text: str) -> str:
    return " ".join(normalise(text).lower().split())


def _pattern(piece: str) -> str:
    """The 5 of "3.5" or of "58" is no piece, and nor is the "oil" of "boiler"."""
    return _WHOLE + r"\s+".join(map(re.escape, piece.split())) + _WHOLE


def _with_its_label(start: int, end: int, marks: Sequence[Mark]) -> tuple[int, int]:
    """A quantity's number brings its label and tolerance along."""
    for mark in marks:
        number = _FIRST_NUMBER.search(mark.text) if mark.name in quantities() else None
        if number and mark.start <= start <= mark.start + number.start() < end <= mark.end:
            return mark.start, mark.end
    return start, end


def _spans(piece: str, turn: Turn) -> Iterator[tuple[int, int]]:
    for mark in turn.marks:
        if (text := _plain(mark.text)) == piece or (len(piece) >= _SHORTEST_CUT and text.startswith(piece)):
            yield mark.start, mark.end
    places = places_in(turn.message) or range(len(turn.message) + 1)
    for match in re.finditer(_pattern(piece), normalise(turn.message), re.IGNORECASE):
        yield _with_its_label(places[match.start()], places[match.end()], turn.marks)


def places_of(piece: str, turns: Sequence[Turn]) -> list[Place]:
    """In the order in which they were written."""
    found: dict[tuple[int, int], Place] = {}
    for number, turn in enumerate(turns if (plain := _plain(piece)) else ()):
        for start, end in _spans(plain, turn):
            found.setdefault((number, start), Place(number, start, end))
    return sorted(found.values())


def meant(places: Sequence[Place], turns: Sequence[Turn]) -> list[Place]:
    """Of several, one that is unread, as the answer offers those. Else those of the latest message."""

    def is_unread(place: Place) -> bool:
        return any(mark.role == "unread" and mark[:2] == place[1:] for mark in turns[place.turn].marks)

    unread = [place for place in places if is_unread(place)]
    return unread[-1:] or [place for place in places if place.turn == places[-1].turn]
