"""Putting a piece of a message right: `ignore "cryogenic"`, `read "48 outside" as bore`."""

import re
from typing import NamedTuple

from ..library.quantities import quantities
from ..library.texts import has_text, languages, template
from ..understanding.reader import read
from ..understanding.reading import Context, Mark, Pin
from ..understanding.words.lexicon import fold

_QUOTED = re.compile(r'\s*([^"„“”]{2,20}?)\s*["„“”](.+)["“”]\s*(.*?)\s*', re.DOTALL)
_CHOICES = ("medium:", "material:", "service:", "seal:", "shape:", "side:")


class Correction(NamedTuple):
    piece: str
    concepts: tuple[str, ...]  # none to ignore the piece

    def is_of(self, mark: Mark) -> bool:
        return " ".join(mark.text.split()).startswith(self.piece)

    def pin(self, marks: list[Mark]) -> Pin | None:
        own = [mark for mark in marks if self.is_of(mark)]
        best = min(own, key=lambda mark: (len(mark.text), mark.role != "unread"), default=None)
        return Pin(best.start, best.end, self.concepts) if best else None


def _role(words: str, language: str) -> tuple[str, ...]:
    for name, quantity in quantities().items():
        if (
            quantity.usual
            and has_text(key := f"names.quantity.{name}")
            and fold(template(language, key)) == fold(words)
        ):
            return (f"label:{name}",)
    reading = read(words, Context(language))
    labels = tuple(f"label:{name}" for name in reading.wanted[:1])
    return labels or tuple(concept for concept in reading.concepts if concept.startswith(_CHOICES))


def correction_in(message: str) -> Correction | None:
    """The forms are those of the choices that an answer offers, in any language."""
    if not (match := _QUOTED.fullmatch(message)):
        return None
    verb, piece, rest = match.groups()
    for language in languages():
        ignore, read_as = (_QUOTED.fullmatch(template(language, f"dialogue.{key}")) for key in ("ignore", "read_as"))
        if ignore and fold(verb) == fold(ignore[1]) and not rest:
            return Correction(piece, ())
        link, _, role = rest.partition(" ")
        if (
            read_as
            and (fold(verb), fold(link)) == (fold(read_as[1]), read_as[3].split()[0])
            and (concepts := _role(role, language))
        ):
            return Correction(piece, concepts)
    return None
