"""The box that asks what a piece of a message is."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import ClassVar

from ..conversation.roles import Role, role_named, roles_for_number, word_roles
from ..library.media import common_media, media
from ..library.phrases import say
from ..library.quantities import quantities
from ..rendering.spans import capital
from ..understanding.reading import Mark
from ..understanding.words.lexicon import fold
from .browser import Browser, Item
from .marked_message import IGNORED, shortened
from .markup import name_of_role, role_of
from .words import Words


def _items(roles: Sequence[Role], heading: str, words: Words) -> list[Item[str]]:
    return [Item(heading, name, name) for name in (words.of(role.wording) for role in roles)]


def _likely(piece: Mark, words: Words) -> list[Item[str]]:
    names = [words.of(say(f"names.quantity.{name}")) if name in quantities() else name for name in piece.likely]
    # A word that was set aside may be just what it says.
    own = role_named(piece.text, "", words.language) if piece.role != "used" else None
    names += [words.of(own.wording)] if own and own in word_roles() else []
    return [Item(words("role.likely"), name, name) for name in dict.fromkeys(names)]


def _for_word(piece: Mark, words: Words) -> Iterator[Item[str]]:
    """Those of the kind that it has come first, and of the media the common ones."""
    rare = {f"medium:{name}" for name in media().keys() - set(common_media())}
    for role in sorted(word_roles(), key=lambda role: (role.name != piece.name, role.concept in rare)):
        yield from _items([role], capital(words.of(name_of_role(role.name))), words)


def _offered_roles(piece: Mark, words: Words, inches: bool) -> list[Item[str]]:
    """The likeliest first. Each value is the role as it would be typed, and empty to ignore the piece."""
    usual, possible = roles_for_number(piece.text, words.language, inches)
    sizes = _items(usual, words("role.usual"), words) + _items(possible, words("role.possible"), words)
    ignore = [] if piece.name == IGNORED else [Item(words("role.leave_out"), words("role.ignore"), "")]
    others = [] if sizes and piece.name in quantities() else list(_for_word(piece, words))
    return [*_likely(piece, words), *ignore, *(others + sizes if piece.name == "medium" else sizes + others)]


class RolePicker(Browser[str]):
    TEXTS = "role"
    BUTTONS: ClassVar[dict[str, str]] = {"pick": "Enter"}
    HAS_PREVIEW = False

    def __init__(self, words: Words, piece: Mark, inches: bool) -> None:
        super().__init__(words)
        self._piece, self._inches = piece, inches

    @cached_property
    def _offered(self) -> list[Item[str]]:
        """Worked out once the box is open, so that it gets the keys of someone who types on."""
        return _offered_roles(self._piece, self.words, self._inches)

    def heading(self) -> str:
        title, role = self.words("role.title", piece=shortened(self._piece)), role_of(self._piece, self.words)
        return f"{title} · {self.words('role.present', role=role)}" if role else title

    def find(self, search: str) -> list[Item[str]]:
        """What was typed comes first if it names a role, by any of the words that a question may use for it."""
        if not (typed := fold(search.strip())):
            return self._offered
        found = [item for item in self._offered if typed in fold(item.label)]
        named = role_named(search.strip(), self._piece.text, self.words.language)
        meant = [item for item in self._offered if named and item.value == self.words.of(named.wording)]
        exact = [item for item in found if fold(item.label) == typed]
        starting = [item for item in found if fold(item.label).startswith(typed)]
        ranked = {item.label: item for item in (*exact, *starting, *meant, *found)}
        return [item._replace(group=self.words("role.found")) for item in ranked.values()]
