"""Commands that show more of an answer or take it elsewhere. Unless one is pointed at, they take the latest."""

from datetime import datetime
from functools import partial
from pathlib import Path

from ...files.saving import AlreadyExists, FileError, save_answer, save_file
from ...rendering.export import FORMATS
from ...rendering.page import Page
from ...rendering.spans import Line
from .. import clipboard
from ..commands import Command
from ..exchange import Exchange, LayOut, drawing_of
from ..help_pages import help_page, typed_form
from ..menu import Menu
from ..page_dialog import PageDialog
from ..window import ChatWindow

_PLAIN_TEXT = ".txt"
_DRAWINGS = (".svg", ".dxf")


def _meant(app: ChatWindow, command: Command) -> list[Exchange]:
    if command.about and command.about.text:
        return [command.about]
    return [each for each in reversed(app.transcript.exchanges) if each.question]


async def show_help(app: ChatWindow, _: Command) -> None:
    app.open(PageDialog(app.words, [(app.words("help.title"), lambda width, _: help_page(app.words, width))]))


async def draw(app: ChatWindow, command: Command) -> None:
    candidates = [*(each.answer for each in _meant(app, command)[:1]), app.panel.design]
    answer = next((each for each in candidates if each and each.layout and drawing_of(each, *app.size)), None)
    if answer is None:
        app.tell("draw.nothing", "warn")
        return

    def lay_out(width: int, height: int) -> list[Line]:
        heading = [*Page(answer, width).heading(), []]
        return [*heading, *drawing_of(answer, width, height - len(heading))]

    app.open(PageDialog(app.words, [(app.words("draw.title"), lay_out)]))


async def open_source(app: ChatWindow, command: Command) -> None:
    def any_height(source: LayOut, width: int, _: int) -> list[Line]:
        return source(width)

    sources = next((each.sources for each in _meant(app, command) if each.sources), ())
    pages = {
        str(number): (app.words("source.title", number=number, count=len(sources)), partial(any_height, source))
        for number, source in enumerate(sources, 1)
    }
    if (wanted := command.argument.strip("[] ") or "1") in pages:
        app.open(PageDialog(app.words, list(pages.values()), int(wanted) - 1))
    else:
        app.tell("source.range" if pages else "source.nothing", "warn", count=len(pages))


async def copy(app: ChatWindow, command: Command) -> None:
    text = command.selection or next((each.text for each in _meant(app, command)), "")
    if not text:
        app.tell("no_answer", "warn")
    elif await clipboard.copy(app, text):
        app.tell("copy.done", "ok")
    else:
        app.tell("copy.unconfirmed", "warn", save=typed_form("save", app.words))


async def save(app: ChatWindow, command: Command) -> None:
    exchange = next(iter(_meant(app, command)), None)
    if exchange is None:
        app.tell("no_answer", "warn")
    elif command.argument:
        await _save_as(app, exchange, command.argument)
    else:
        stem = f"oring-{datetime.now():%Y%m%d-%H%M%S}"
        answer = exchange.answer
        suffixes = [each for each in FORMATS if answer.layout or each not in _DRAWINGS] if answer else [_PLAIN_TEXT]
        options = {stem + each: f"{each:<6} {app.words(f'save.format{each}')}" for each in suffixes}
        note = app.words("save.note", name=stem, command=typed_form("save", app.words))
        app.open(Menu(app.words, app.words("save.title"), options, note=note), partial(_save_as, app, exchange))


async def _save_as(app: ChatWindow, exchange: Exchange, name: str, overwrite: bool = False) -> None:
    async def decided(choice: str) -> None:
        if choice == "replace":
            await _save_as(app, exchange, name, overwrite=True)

    if exchange.answer is None and Path(name).suffix.lower() != _PLAIN_TEXT:
        app.tell("save.only_text", "warn")
        return
    try:
        path = await app.wait_for(lambda _: _write(exchange, name, overwrite))
    except AlreadyExists as error:
        options = {choice: app.words(f"button.{choice}") for choice in ("keep", "replace")}
        app.open(Menu(app.words, app.words("save.title"), options, note=app.words.of(error.wording)), decided)
    except FileError as error:
        app.status.tell(app.words.of(error.wording), "fail")
    else:
        app.tell("save.done", "ok", path=str(path))


def _write(exchange: Exchange, name: str, overwrite: bool) -> Path:
    if exchange.answer:
        return save_answer(exchange.answer, name, overwrite)
    return save_file(name, f"{exchange.text}\n".encode(), overwrite)
