"""/company and /signature: with a text they set it, and without one they show it and offer to remove it."""

from functools import partial

from ...library.phrases import say
from ...storage.sender import save_sender, stored_sender
from ..commands import Command
from ..help_pages import typed_form
from ..menu import Menu
from ..window import ChatWindow


async def set_sender(app: ChatWindow, command: Command) -> None:
    part = command.name
    if command.argument:
        await _save(app, part, command.argument)
        return
    sender = await app.background.do(lambda session: stored_sender(session.store))
    lines = sender.signature_lines() if part == "signature" else [app.words.of(sender.company)]
    if not any(lines):
        typed = typed_form(part, app.words).split()[0]
        app.status.tell(app.words.of(say(f"sender.{part}.none", command=typed)), "text")
        return
    options = {choice: app.words(f"button.{choice}") for choice in ("keep", "delete")}
    menu = Menu(app.words, app.words.of(say(f"sender.{part}.title")), options, note="\n".join(lines))
    app.open(menu, partial(_decided, app, part))


async def _decided(app: ChatWindow, part: str, choice: str) -> None:
    if choice == "delete":
        await _save(app, part, "")


async def _save(app: ChatWindow, part: str, text: str) -> None:
    if problem := await app.background.do(lambda session: save_sender(session.store, part, text)):
        app.status.tell(app.words.of(problem), "fail")
    else:
        app.status.tell(app.words.of(say(f"sender.{part}.{'saved' if text else 'cleared'}")), "ok")
