"""Putting a piece of a message right: `ignore "cryogenic"`, `read "48 outside" as bore`, `ignore "50" (2)`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..library.phrases import Wording, say
from ..library.texts import languages, template
from ..understanding.reading import Pin
from ..understanding.words.lexicon import fold
from .places import Place, Turn, meant, places_of
from .repinning import Reread, repinned
from .roles import role_named

_QUOTED = re.compile(r'([^"„“”]{2,20})["„“”](.+)["“”](?: ?\((\d{1,4})\))?([^"„“”]*)')
_MOST_OFFERED = 6


class NotCorrectable(Exception):
    def __init__(self, reason: Wording, choices: Sequence[Wording] = ()) -> None:
        super().__init__()
        self.reason, self.choices = reason, choices


class Correction(NamedTuple):
    piece: str
    role: str  # as typed; empty to ignore the piece
    language: str
    number: int | None = None  # which of the pieces with this text, counted from the subject's first message

    def wording(self) -> Wording:
        """The message that gives this correction."""
        key = "read_as" if self.role else "ignore"
        if self.number is None:
            return say(f"dialogue.{key}", piece=self.piece, role=self.role)
        return say(f"pieces.{key}_numbered", piece=self.piece, role=self.role, number=self.number)

    def place_in(self, turns: Sequence[Turn]) -> Place:
        places = places_of(self.piece, turns)
        found = meant(places, turns) if self.number is None else places[self.number - 1 : self.number]
        if not found:
            raise NotCorrectable(say("dialogue.no_such_piece", piece=self.piece))
        if len(found) > 1:
            choices = [self._replace(number=places.index(each) + 1).wording() for each in found[:_MOST_OFFERED]]
            raise NotCorrectable(say("pieces.which", piece=self.piece, count=len(found)), choices)
        return found[0]

    def pins_for(self, place: Place, turn: Turn, reread: Reread) -> tuple[Pin, ...]:
        role = role_named(self.role, self.piece, self.language) if self.role else None
        if self.role and role is None:
            raise NotCorrectable(say("pieces.no_such_role", role=self.role))
        if (pins := repinned(turn, Pin(place.start, place.end), role, reread)) is None:
            raise NotCorrectable(say("pieces.cannot_be", piece=self.piece, role=self.role))
        return pins


def correction_of(place: Place, turns: Sequence[Turn], role: str, language: str) -> Correction:
    """For a piece that the user pointed at. It is numbered only where its text alone would not find it."""
    piece = " ".join(turns[place.turn].message[place.start : place.end].split())
    places = places_of(piece, turns)
    own = [each for each in places if each.turn == place.turn and each.start <= place.start < each.end]
    is_clear = not own or meant(places, turns) == own
    return Correction(piece, role, language, None if is_clear else places.index(own[-1]) + 1)


def correction_in(message: str) -> Correction | None:
    """The forms are those of the choices that an answer offers, in any language."""
    if not (match := _QUOTED.fullmatch(" ".join(message.split()))):
        return None
    verb, piece, number = fold(match[1].strip()), match[2], int(match[3]) if match[3] else None
    link, _, role = match[4].strip(" .!").partition(" ")
    for language in languages():
        ignore, read_as = (template(language, f"dialogue.{key}").split() for key in ("ignore", "read_as"))
        if verb == fold(ignore[0]) and not link:
            return Correction(piece, "", language, number)
        if (verb, fold(link)) == (fold(read_as[0]), fold(read_as[-2])) and role:
            return Correction(piece, role, language, number)
    return None
