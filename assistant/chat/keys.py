"""The keys that are not typing, and what picking a link in the transcript does."""

from .actions import give
from .commands import BY_KEY, NAMES, Command
from .question_band import FOLD
from .stops import Stop
from .window import ChatWindow

_STEPS = {"tab": 1, "right": 1, "down": 1, "shift+tab": -1, "left": -1, "up": -1}
_PAGES = {"pageup": -1, "pagedown": 1}


def take_key(app: ChatWindow, key: str) -> bool:
    """Whether the key was taken. One that is not brings the cursor back to the prompt."""
    transcript, prompt, cursor, is_taken = app.transcript, app.prompt, app.transcript.cursor, True
    app.status.tell()
    if key in BY_KEY:
        give(app, Command(BY_KEY[key], about=transcript.exchanges[cursor.position] if cursor else None))
    elif key in _PAGES:
        transcript.scroll_relative(y=(transcript.size.height - 1) * _PAGES[key], animate=False, immediate=True)
    elif key == "ctrl+d" and not prompt.text:
        give(app, Command("quit"))
    elif cursor and key == "enter":
        follow(app, cursor)
    elif (cursor and key in _STEPS) or key == "shift+tab":
        transcript.step(_STEPS[key], by_answer=key in ("up", "down"))
    elif (key == "tab" and not prompt.suggestion) or (key == "down" and not prompt.text):
        transcript.enter()
    else:
        transcript.leave()
        is_taken = False
    if transcript.cursor:
        app.show_walking()
    elif cursor:
        app.read_along()
    return is_taken


def follow(app: ChatWindow, stop: Stop) -> None:
    exchange = app.transcript.exchanges[stop.position]
    if stop.role == "command":
        give(app, Command(NAMES[stop.target], about=exchange))
    elif stop.role == "piece":
        give(app, Command("correct", about=exchange, piece=stop.target))
    elif stop.role != "choice":
        give(app, Command("source", str(stop.target), about=exchange))
    elif stop.target == FOLD:
        app.transcript.toggle_fold(stop.position)
    elif stop.target <= len(exchange.choices):
        app.transcript.leave()
        app.prompt.send(exchange.choices[stop.target - 1])
