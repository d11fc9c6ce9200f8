"""The input line. It keeps the focus and takes every key in turn, so fast typing is never lost or reordered."""

import re
from collections.abc import Callable

from textual import events
from textual.binding import Binding
from textual.message import Message
from textual.widgets import TextArea

from ..rendering.voice import printable
from . import clipboard

# Enter arrives as Ctrl+J when it was typed before the chat had the terminal.
_SEND = ("enter", "ctrl+j")
_NEW_LINE = ("shift+enter", "alt+enter")
_EDITING = {key: each.action for each in Binding.make_bindings(TextArea.BINDINGS) for key in each.key.split(",")}


class Prompt(TextArea):
    class Sent(Message):
        def __init__(self, text: str) -> None:
            super().__init__()
            self.text = text

    class ClipboardUnreachable(Message):
        pass

    def __init__(self, offer_key: Callable[[str], bool], as_text: Callable[[str], str | None]) -> None:
        """`offer_key` gets each key first, and says whether it took it. `as_text` opens a mail or a dropped file."""
        super().__init__(compact=True, highlight_cursor_line=False)
        self.cursor_blink = False
        self.earlier: list[str] = []
        self._offer_key = offer_key
        self._as_text = as_text
        self._steps_back = 0
        self._draft = self._cut = ""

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
        self._paste(event.text)

    async def action_paste(self) -> None:  # type: ignore[override]
        """Textual's own pastes only what was copied within the program."""
        if (text := await clipboard.paste()) is None:
            self.post_message(self.ClipboardUnreachable())
        self._paste(self._cut if text is None else text)

    async def action_cut(self) -> None:  # type: ignore[override]
        before = self.text
        super().action_cut()
        if self.text != before:
            self._cut = self.app.clipboard
            await clipboard.copy(self.app, self._cut)

    def _paste(self, text: str) -> None:
        """An unmarked paste begins after its first line and may come in pieces, so it is opened when it is sent."""
        text = re.sub(r"\r\n?", "\n", text)
        if self.text.strip() and text.startswith(("\n", "\t")):
            self._write("\n".join(map(printable, text.split("\n"))))
        elif opened := self._as_text(text.rstrip("\n")):
            self._write(_harmless(opened))

    def on_text_area_changed(self) -> None:
        # A word that wraps at the bottom makes a row that is there only after the next layout.
        self.call_after_refresh(self.scroll_cursor_visible)

    def on_mouse_up(self) -> None:
        self._drop_stale_suggestion()

    def _drop_stale_suggestion(self) -> None:
        if not self.cursor_at_end_of_text:
            self.suggestion = ""

    def _take(self, key: str) -> bool:
        if key in _SEND:
            if (text := self._as_text(self.text)) is not None:
                self.send(text)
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
