"""The commands, their keys, and the typed words that give them. Every language's words always work."""

import re
from contextlib import suppress
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from ..library.files import DataError
from ..library.texts import languages, template
from ..rendering.spans import Line, Span
from .exchange import Exchange

KEYS = {
    "help": ("f1",),
    "new": ("f2", "ctrl+n"),
    "topics": ("f3", "ctrl+t"),
    "draw": ("f4", "ctrl+g"),
    "copy": ("f5", "ctrl+y"),
    "save": ("f6", "ctrl+s"),
    "history": ("f7", "ctrl+r"),
    "lang": ("f8", "ctrl+l"),
    "book": ("f9", "ctrl+b"),
    "correct": ("f10", "ctrl+p"),
    "source": ("ctrl+o",),
    "theme": (),
    "company": (),
    "signature": (),
    "quit": ("ctrl+q",),
}
NAMES = tuple(KEYS)
BY_KEY = {key: name for name, keys in KEYS.items() for key in keys}
_WITHOUT_SLASH = ("quit", "copy", "draw", "history", "topics")
_WITH_SLASH = re.compile(r"/([^\W\d]*)(?![^\s\d])(.*)", re.DOTALL)
_FILE_NAME = re.compile(r".*\S\.[a-z]{2,4}[\"']?", re.IGNORECASE)


class Command(NamedTuple):
    name: str
    argument: str = ""
    about: Exchange | None = None  # the one that the user pointed at
    selection: str = ""  # the text that the user marked
    piece: int | None = None  # where the piece of its message starts that the user picked


class UnknownCommand(NamedTuple):
    typed: str
    nearest: str | None


def words_for(name: str, language: str) -> list[str]:
    """The first is the one that help shows."""
    return [word.strip() for word in template(language, f"chat.command.{name}").split(",")]


@cache
def all_words(name: str) -> frozenset[str]:
    """A language whose file is broken says so when it is used, and does not stop the others."""
    words: set[str] = set()
    for language in languages():
        with suppress(DataError):
            words.update(words_for(name, language))
    return frozenset(words)


@cache
def _names_by_word() -> dict[str, str]:
    return {word: name for name in NAMES for word in all_words(name)}


def parse(message: str) -> Command | UnknownCommand | None:
    """None for a message that is meant for the assistant."""
    if message == "/?":
        return Command("help")
    if found := _WITH_SLASH.fullmatch(message):
        word, argument = found[1].lower(), found[2].strip()
        name = _names_by_word().get(word)
        if "\n" in message and name != "signature":
            return None
        if name:
            return Command(name, _file_in(argument) if name == "save" else argument)
        if not word:
            return None if argument else Command("help")
        return UnknownCommand(word, next(iter(get_close_matches(word, _names_by_word(), 1)), None))
    name = _names_by_word().get(message.lower().rstrip(".!"))
    return Command(name) if name in _WITHOUT_SLASH and name else _bare_save(message)


def _bare_save(message: str) -> Command | None:
    """The file name tells it from a question: Dutch uses one verb for saving files and storing rings."""
    (first, _, after), (before, _, last) = message.partition(" "), message.rpartition(" ")
    for verb, rest in ((first, after), (last, before)):
        if verb.lower() in all_words("save") and _FILE_NAME.fullmatch(rest):
            return Command("save", _file_in(rest))
    return None


def _file_in(text: str) -> str:
    """What follows the "as" of "save it as x.pdf", or what stands in quotes."""
    if quoted := re.search(r"""(?:^| )(["'])(.+)\1$""", text):
        return quoted[2]
    words = text.split(" ")
    start = next((index + 1 for index, word in enumerate(words[:-1]) if word.lower() in all_words("as")), 0)
    return " ".join(words[start:]).strip()


def starting_with(start: str, language: str) -> list[tuple[str, str]]:
    """The names and words of the commands that begin so."""
    own = [(name, word) for name in NAMES if (word := words_for(name, language)[0]).startswith(start.lower())]
    return own or [(name, word) for word, name in sorted(_names_by_word().items()) if word.startswith(start.lower())]


def link(name: str, label: str, key: str = "") -> Line:
    """Text that gives the command when it is picked."""
    labelled = Span(label, "command", NAMES.index(name))
    return [Span(key, "key", NAMES.index(name)), labelled] if key else [labelled]
