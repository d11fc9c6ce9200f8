"""What each command does. Imported at the first command, so that the first frame waits for none of its boxes."""

from collections.abc import Awaitable, Callable

from ..app import ChatApp
from ..commands import Command
from . import answers, conversations, preferences

_ACTIONS: dict[str, Callable[[ChatApp, Command], Awaitable[None]]] = {
    "help": answers.show_help,
    "new": conversations.start_anew,
    "topics": conversations.browse_topics,
    "draw": answers.draw,
    "copy": answers.copy,
    "save": answers.save,
    "history": conversations.browse_history,
    "lang": preferences.choose_language,
    "book": preferences.choose_book,
    "source": answers.open_source,
    "theme": preferences.choose_theme,
    "quit": lambda app, _: app.action_quit(),
}


async def obey(app: ChatApp, command: Command) -> None:
    await _ACTIONS[command.name](app, command)
