"""The roles that the user can give a piece of a message: a quantity, a kind of seal, a material or a medium."""

from collections.abc import Iterator
from typing import NamedTuple, get_args

from ..library.kinds import Seal, Service, Shape, Side
from ..library.materials import materials
from ..library.media import by_group
from ..library.phrases import Phrase, say
from ..library.quantities import group, quantities
from ..library.texts import template
from ..understanding.pins import SIZE_CODE
from ..understanding.reader import read
from ..understanding.reading import Context, Pin
from ..understanding.words.lexicon import fold

# The name of each choice in a reading, with the kind of its concepts and what can be chosen.
CHOICES = {
    "service": ("service", get_args(Service)),
    "seal": ("seal", get_args(Seal)),
    "shape": ("shape", get_args(Shape)),
    "pressure_side": ("side", get_args(Side)),
}
_KINDS = ("medium", "material", *(kind for kind, _ in CHOICES.values()))
_RING = "part:ring"
_NEVER_TOLD = ("diameter", "compression_set")  # the one says too little, and the other is only ever worked out


class Role(NamedTuple):
    name: str  # that the piece's mark gets
    concept: str
    wording: Phrase | str

    def said_in(self, language: str) -> str:
        return self.wording if isinstance(self.wording, str) else template(language, self.wording.key)


def number_roles() -> Iterator[Role]:
    for name, quantity in quantities().items():
        if quantity.usual and name not in (*group("internal"), *_NEVER_TOLD):
            yield Role(name, f"label:{name}", say(f"names.quantity.{name}"))
    yield Role("ring_id", _RING, say("names.quantity.ring"))
    yield Role("size_code", SIZE_CODE, say("pieces.role.size_code"))


def word_roles() -> Iterator[Role]:
    for name, (kind, choices) in CHOICES.items():
        yield from (Role(name, f"{kind}:{each}", say(f"names.{name}.{each}")) for each in choices)
    yield from (Role("material", f"material:{code}", code) for code in materials())
    media = (each.id for each in by_group() if each.id not in get_args(Service))  # vacuum is both
    yield from (Role("medium", f"medium:{each}", say(f"media.name.{each}")) for each in media)


def role_named(words: str, piece: str, language: str) -> Role | None:
    """By its name in the lists, or by any words that mean it. "Medium" takes the piece at its word."""
    roles, folded = [*number_roles(), *word_roles()], fold(words)
    if named := next((role for role in roles if fold(role.said_in(language)) == folded), None):
        return named
    kind = next((each for each in _KINDS if fold(template(language, f"pieces.role.{each}")) == folded), None)
    reading = read(piece if kind else words, Context(language))
    meant = [f"label:{name}" for name in reading.wanted[:1] if not kind]
    meant += [concept for concept in reading.concepts if concept.partition(":")[0] in ((kind,) if kind else _KINDS)]
    return next((role for concept in meant for role in roles if role.concept == concept), None)


def roles_for_number(piece: str, language: str, inches: bool = False) -> tuple[list[Role], list[Role]]:
    """Those for which its unit and size are usual, and those for which they are only possible."""
    usual: list[Role] = []
    possible: list[Role] = []
    for role in number_roles():
        reading = read(piece, Context(language, inches=inches, pins=(Pin(0, len(piece), (role.concept,)),)))
        if role.concept == _RING:
            usual[:0] = [role] if {"ring_id", "cord"} <= reading.quantities.keys() else []
        elif role.concept == SIZE_CODE:
            possible += [role] if "size_code" in reading.options else []
        elif (stated := reading.quantities.get(role.name)) and (limits := quantities()[role.name].usual):
            least, most = quantities()[role.name].possible
            if least <= stated.value <= most:
                (usual if limits[0] <= stated.value <= limits[1] else possible).append(role)
    return usual, possible
