"""Putting a piece of a message right: choose it, then its role."""

from ...understanding.reading import Mark
from ..commands import Command
from ..role_picker import RolePicker
from ..window import ChatWindow


async def correct(app: ChatWindow, command: Command) -> None:
    """Without a piece, the cursor goes to the pieces of the message."""
    candidates = [*filter(None, [command.about]), *reversed(app.transcript.exchanges)]
    exchange = next((each for each in candidates if each.marked and each.marked.marks), None)
    if exchange is None or exchange.marked is None:
        app.tell("correct.nothing", "warn")
        return
    text = exchange.marked.text
    if not await app.background.do(lambda session: session.can_put_right(text)):
        app.tell("correct.earlier", "warn")
    elif command.piece is None:
        app.close_dialogs()
        app.transcript.enter_message(exchange)
        app.show_walking()
    else:
        inches = bool(exchange.answer and exchange.answer.inches)
        _ask_role(app, text, exchange.marked.piece_at(command.piece), inches)


def _ask_role(app: ChatWindow, message: str, piece: Mark, inches: bool) -> None:
    async def put_right(role: str) -> None:
        app.transcript.leave()
        app.prompt.send(await app.background.do(lambda session: session.correction(message, piece, role)))

    app.open(RolePicker(app.words, piece, inches), put_right)
