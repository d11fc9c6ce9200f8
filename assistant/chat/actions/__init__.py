"""What each command does."""

from collections.abc import Awaitable, Callable
from functools import partial

from ..commands import Command
from ..window import ChatWindow


def give(app: ChatWindow, command: Command) -> None:
    """The command waits for the messages and commands before it."""
    app.in_turn(partial(obey, app, command))


async def obey(app: ChatWindow, command: Command) -> None:
    from . import answers, conversations, pieces, preferences, saving, sender  # not before the first frame

    actions: dict[str, Callable[[ChatWindow, Command], Awaitable[None]]] = {
        "help": answers.show_help,
        "new": conversations.start_anew,
        "topics": conversations.browse_topics,
        "draw": answers.draw,
        "copy": answers.copy,
        "save": saving.save,
        "history": conversations.browse_history,
        "lang": preferences.choose_language,
        "book": preferences.choose_book,
        "correct": pieces.correct,
        "source": answers.open_source,
        "theme": preferences.choose_theme,
        "company": sender.set_sender,
        "signature": sender.set_sender,
        "quit": lambda app, _: app.action_quit(),
    }
    await actions[command.name](app, command)
