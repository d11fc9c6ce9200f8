"""argparse, with its help and its complaints in the user's language."""

import argparse
import os
import re
from collections.abc import Iterable, Sequence
from typing import Any, NoReturn

from ..files.decoding import mended
from ..library.books import books
from ..library.phrases import Series, Wording, say
from ..library.texts import DEFAULT_LANGUAGE, languages
from .terminal import Terminal
from .windows import display_locale

_OPTION = re.compile(r"-|--?[A-Za-z][\w-]*(=.*)?", re.DOTALL)
_LOCALE_VARIABLES = ("LC_ALL", "LC_MESSAGES", "LANG")


class UsageError(Exception):
    def __init__(self, key: str, /, **args: Wording) -> None:
        self.wording = say(f"cli.usage.{key}", **args)


def language_in(arguments: Sequence[str]) -> str:
    """The language of help and messages: that of --lang, else the locale's. Known before parsing can fail."""
    named = re.findall(r"\0--lang[=\0](\w+)", "\0".join(("", *arguments)))
    locale = next(filter(None, map(os.environ.get, _LOCALE_VARIABLES)), None) or display_locale() or "C"
    preferred = [] if locale in ("C", "POSIX") else os.environ.get("LANGUAGE", "").split(":")
    codes = (re.split("[_.@-]", each)[0].lower() for each in (*reversed(named), *preferred, locale))
    return next((code for code in codes if code in languages()), DEFAULT_LANGUAGE)


def terminal_for(args: argparse.Namespace) -> Terminal:
    return Terminal(args.lang or language_in(()))


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", metavar="L", type=lambda text: _one_of(text, languages()), help="cli.help.lang")


def add_book(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--book", metavar="ID", type=lambda text: _one_of(text, books()), help="cli.help.book")


def _one_of(text: str, known: Iterable[str]) -> str:
    if text.lower() not in known:
        raise UsageError("choice", value=text, choices=Series(tuple(known), last="or"))
    return text.lower()


class Parser(argparse.ArgumentParser):
    """A help text that is a key under `cli.` is looked up only when help is shown.

    A positional argument named `words` takes free text, and one named `operands` takes names and files, wherever
    they stand between the options.
    """

    def __init__(self, prog: str, terminal: Terminal, about: str) -> None:
        super().__init__(prog, add_help=False, allow_abbrev=False, exit_on_error=False)
        self._terminal, self._about = terminal, about
        self.add_argument("-h", "--help", action="help", help="cli.help.help")

    def read(self, arguments: list[str]) -> argparse.Namespace:
        takes_words = any(action.dest == "words" for action in self._actions)
        try:
            args, rest = self.parse_known_args(_shielded(arguments) if takes_words else arguments)
        except argparse.ArgumentError as error:
            raise UsageError("value", option=error.argument_name or error.message) from None
        takes_more = takes_words or "operands" in args
        if stray := [word for word in rest if not takes_more or (word != "-" and _OPTION.fullmatch(word))]:
            raise UsageError("unknown", value=stray[0])
        if "operands" in args:
            args.operands = [*args.operands, *rest]
        if takes_words:
            args.words = [mended(word).strip() for word in (*args.words, *rest)]
        return args

    def error(self, message: str) -> NoReturn:
        raise UsageError("other", message=message)

    def format_help(self) -> str:
        text = self._terminal.voice.text
        names = {"languages": Series(languages()), "books": Series(tuple(books()))}
        formatter = argparse.RawDescriptionHelpFormatter(self.prog, width=self._terminal.width)
        formatter.add_usage(self.usage, self._actions, [], f"{text('cli.heading.usage')}: ")
        formatter.add_text(text(self._about))
        formatter.start_section(text("cli.heading.options"))
        for action in self._actions:
            if action.help and action.help.startswith("cli."):
                action.help = text(action.help, **names).replace("%", "%%")
            formatter.add_argument(action)
        formatter.end_section()
        return formatter.format_help()

    def print_help(self, file: Any = None) -> None:
        print(self.format_help(), end="", flush=True)


def _shielded(arguments: list[str]) -> list[str]:
    """A leading space keeps argparse from taking "-214" or "-40°C" for an option."""
    end = arguments.index("--") if "--" in arguments else len(arguments)
    before = [f" {word}" if word.startswith("-") and not _OPTION.fullmatch(word) else word for word in arguments[:end]]
    return before + [f" {word}" for word in arguments[end + 1 :]]
