"""Commands that set the language, the leading handbook and the theme. Without a usable name, each opens a menu."""

from collections.abc import Mapping
from functools import partial

from ...library.books import books
from ...library.texts import languages, template
from ...understanding.reader import read
from ...understanding.reading import Context
from ..commands import Command
from ..menu import Menu
from ..themes import THEMES
from ..window import ChatWindow

_AUTOMATIC = "auto"


async def choose_language(app: ChatWindow, command: Command) -> None:
    options = {each: template(each, "common.language_name") for each in languages()}
    options = {_AUTOMATIC: app.words("lang.auto"), **options}
    in_words = await app.background.do(lambda _: read(command.argument, Context(app.words.language)).named("tongue"))
    choice = _named(next(iter(in_words), command.argument), options)
    if choice is None:
        _offer(app, command, options, await app.background.do(lambda session: session.dialogue.fixed_language))
        return
    await app.background.do(lambda session: session.set_language(None if choice == _AUTOMATIC else choice))
    await app.catch_up()
    app.tell("lang.follows" if choice == _AUTOMATIC else "lang.fixed")


async def choose_book(app: ChatWindow, command: Command) -> None:
    options = {_AUTOMATIC: app.words("book.auto"), **{book.id: book.title for book in books().values()}}
    choice = _named(command.argument, options)
    if choice is None:
        _offer(app, command, options, await app.background.do(lambda session: session.dialogue.book))
        return
    await app.background.do(lambda session: session.set_book(None if choice == _AUTOMATIC else choice))
    await app.catch_up()
    app.tell("book.follows" if choice == _AUTOMATIC else "book.fixed", book=options[choice])


async def choose_theme(app: ChatWindow, command: Command) -> None:
    options = {name: app.words(f"theme.{name}") for name in THEMES}
    choice = _named(command.argument, options)
    if app.no_color:
        app.tell("theme.no_colour", "warn")
    elif choice is None:
        _offer(app, command, options, app.theme)
    else:
        app.use_theme(choice)
        await app.background.do(lambda session: session.store.save_setting("theme", choice))


def _named(typed: str, options: Mapping[str, str]) -> str | None:
    """The option with this key, or the only one whose name holds the typed text."""
    typed = typed.lower()
    found = [key for key, label in options.items() if typed and typed in f"{key} {label}".lower()]
    if typed in options:
        return typed
    return found[0] if len(found) == 1 else None


def _offer(app: ChatWindow, command: Command, options: Mapping[str, str], current: str | None) -> None:
    note = app.words("not_an_option", typed=command.argument[:40]) if command.argument else ""
    menu = Menu(app.words, app.words(f"{command.name}.title"), options, current, note)
    app.open(menu, partial(_picked, app, command))


async def _picked(app: ChatWindow, command: Command, choice: str) -> None:
    choose = {"lang": choose_language, "book": choose_book, "theme": choose_theme}[command.name]
    await choose(app, command._replace(argument=choice))
