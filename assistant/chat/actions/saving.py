"""/save. A reopened answer is calculated again for its drawing and datasheet, and never changes unannounced."""

from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ...conversation.answer import Answer
from ...files.saving import AlreadyExists, FileError, check_format, save_answer, save_file
from ...rendering.export import FORMATS
from ..commands import Command
from ..exchange import Exchange, exchange_of
from ..help_pages import typed_form
from ..menu import Menu
from ..replay import reads_as
from ..window import ChatWindow
from .answers import meant

if TYPE_CHECKING:
    from ..session import Session

_PLAIN_TEXT = ".txt"
_DRAWINGS = (".svg", ".dxf")


async def save(app: ChatWindow, command: Command) -> None:
    exchange = next(iter(meant(app, command)), None)
    if exchange is None:
        app.tell("no_answer", "warn")
        return
    answer = exchange.answer or await app.wait_for(lambda session: session.answered_anew(exchange))
    if command.argument:
        await _save_as(app, exchange, answer, command.argument)
        return
    stem = f"oring-{datetime.now():%Y%m%d-%H%M%S}"
    suffixes = [each for each in FORMATS if answer.layout or each not in _DRAWINGS] if answer else [_PLAIN_TEXT]
    options = {stem + each: f"{each:<6} {app.words(f'save.format{each}')}" for each in suffixes}
    note = app.words("save.note", name=stem, command=typed_form("save", app.words))
    app.open(Menu(app.words, app.words("save.title"), options, note=note), partial(_save_as, app, exchange, answer))


async def _save_as(app: ChatWindow, exchange: Exchange, answer: Answer | None, name: str) -> None:
    try:
        suffix = check_format(name, FORMATS)
    except FileError as error:
        app.status.tell(app.words.of(error.wording), "fail")
        return
    if answer and (exchange.answer or reads_as(answer, exchange.text)):
        await _write(app, answer, name)
    elif suffix == _PLAIN_TEXT:
        await _write(app, exchange.text, name)
    elif answer:
        _offer_todays(app, exchange, answer, name)
    else:
        app.tell("save.only_text", "warn")


def _offer_todays(app: ChatWindow, exchange: Exchange, answer: Answer, name: str) -> None:
    async def decided(choice: str) -> None:
        if choice == "today":
            app.transcript.add([exchange_of(exchange.question, answer)])
            await _write(app, answer, name)
        else:
            await _write(app, exchange.text, str(Path(name).with_suffix(_PLAIN_TEXT)))

    options = {choice: app.words(f"save.{choice}") for choice in ("today", "as_stored")}
    app.open(Menu(app.words, app.words("save.title"), options, note=app.words("save.differs")), decided)


async def _write(app: ChatWindow, content: Answer | str, name: str, overwrite: bool = False) -> None:
    def write(session: "Session") -> Path:
        if isinstance(content, str):
            return save_file(name, f"{content}\n".encode(), overwrite)
        return save_answer(session.signed(content), name, overwrite)

    async def decided(choice: str) -> None:
        if choice == "replace":
            await _write(app, content, name, overwrite=True)

    try:
        path = await app.wait_for(write)
    except AlreadyExists as error:
        options = {choice: app.words(f"button.{choice}") for choice in ("keep", "replace")}
        app.open(Menu(app.words, app.words("save.title"), options, note=app.words.of(error.wording)), decided)
    except FileError as error:
        app.status.tell(app.words.of(error.wording), "fail")
    else:
        app.tell("save.done", "ok", path=str(path))
