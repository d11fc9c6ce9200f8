"""Commands that show more of an answer or take it elsewhere. Unless one is pointed at, they take the latest."""

from functools import partial

from ...rendering.page import Page
from ...rendering.spans import Line
from .. import clipboard
from ..commands import Command
from ..exchange import Exchange, LayOut, drawing_of
from ..help_pages import help_page, typed_form
from ..page_dialog import PageDialog
from ..window import ChatWindow


def meant(app: ChatWindow, command: Command) -> list[Exchange]:
    if command.about and command.about.text:
        return [command.about]
    return [each for each in reversed(app.transcript.exchanges) if each.question]


async def show_help(app: ChatWindow, _: Command) -> None:
    app.open(PageDialog(app.words, [(app.words("help.title"), lambda width, _: help_page(app.words, width))]))


async def draw(app: ChatWindow, command: Command) -> None:
    candidates = [*(each.answer for each in meant(app, command)[:1]), app.panel.design]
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

    sources = next((each.sources for each in meant(app, command) if each.sources), ())
    pages = {
        str(number): (app.words("source.title", number=number, count=len(sources)), partial(any_height, source))
        for number, source in enumerate(sources, 1)
    }
    if (wanted := command.argument.strip("[] ") or "1") in pages:
        app.open(PageDialog(app.words, list(pages.values()), int(wanted) - 1))
    else:
        app.tell("source.range" if pages else "source.nothing", "warn", count=len(pages))


async def copy(app: ChatWindow, command: Command) -> None:
    text = command.selection or next((each.text for each in meant(app, command)), "")
    if not text:
        app.tell("no_answer", "warn")
    elif await clipboard.copy(app, text):
        app.tell("copy.done", "ok")
    else:
        app.tell("copy.unconfirmed", "warn", save=typed_form("save", app.words))
