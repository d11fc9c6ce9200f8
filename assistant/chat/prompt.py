"""The input line. It keeps the focus and takes every key in turn, so fast typing is never lost or reordered."""

from collections.abc import Callable

from textual import events
from textual.binding import Binding
from textual.message import Message
from textual.widgets import TextArea

from ..rendering.voice import printable

# Enter arrives as Ctrl+J when it was typed before the chat had the terminal.
_SEND = ("enter", "ctrl+j")
_NEW_LINE = ("shift+enter", "alt+enter")
_EDITING = {key: each.action for each in Binding.make_bindings(TextArea.BINDINGS) for key in each.key.split(",")}


class Prompt(TextArea):
    class Sent(Message):
        def __init__(self, text: str) -> None:
            super().__init__()
            self.text = text

    def __init__(self, offer_key: Callable[[str], bool]) -> None:
        """`offer_key` gets each key first, and says whether it took it."""
        super().__init__(compact=True, highlight_cursor_line=False)
        self.cursor_blink = False
        self.earlier: list[str] = []
        self._offer_key = offer_key
        self._steps_back = 0
        self._draft = ""

    def put(self, text: str) -> None:
        self.suggestion = ""
        self.load_text(_harmless(text))
        self.move_cursor(self.document.end)

    def send(self, text: str) -> None:
        if text := text.strip():
            self.earlier = [*(each for each in self.earlier if each != text), text]
            self.post_message(self.Sent(text))
        self._steps_back = 0

    @property
    def is_recalling(self) -> bool:
        return self._steps_back > 0

    async def on_key(self, event: events.Key) -> None:
        if not (self._offer_key(event.key) or self._take(event.key)):
            if event.key not in _EDITING:
                return
            await self.run_action(_EDITING[event.key])
            self._drop_stale_suggestion()
        event.stop()
        event.prevent_default()

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        event.prevent_default()
        self._offer_key("paste")
        self._write(_harmless(event.text.rstrip("\r\n")))

    def on_mouse_up(self) -> None:
        self._drop_stale_suggestion()

    def _drop_stale_suggestion(self) -> None:
        if not self.cursor_at_end_of_text:
            self.suggestion = ""

    def _take(self, key: str) -> bool:
        if key in _SEND:
            self.send(self.text)
            self.put("")
        elif key in _NEW_LINE:
            self._write("\n")
        elif key == "tab":
            self.insert(self.suggestion)
        elif key == "up" and (self._shows_recalled() or self.navigator.is_first_wrapped_line(self.cursor_location)):
            self._recall(self._steps_back + 1)
        elif key == "down" and self.is_recalling and self.navigator.is_last_wrapped_line(self.cursor_location):
            self._recall(self._steps_back - 1)
        else:
            return False
        return True

    def _write(self, text: str) -> None:
        self.move_cursor(self.replace(text, *self.selection).end_location)

    def _shows_recalled(self) -> bool:
        return self.is_recalling and self.cursor_at_end_of_text

    def _recall(self, steps_back: int) -> None:
        if steps_back <= len(self.earlier):
            self._draft = self._draft if self.is_recalling else self.text
            self._steps_back = steps_back
            self.put(self.earlier[-steps_back] if steps_back else self._draft)


def _harmless(text: str) -> str:
    return "\n".join(map(printable, text.splitlines()))
