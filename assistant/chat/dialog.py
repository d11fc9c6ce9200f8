"""A framed box over the chat, with its keys in the bottom line."""

from typing import ClassVar, TypeVar

from textual import events
from textual.binding import BindingType
from textual.screen import ModalScreen

from ..rendering.spans import Line, Span
from .lines import Lines
from .words import Words

_Result = TypeVar("_Result")


class Dialog(ModalScreen[_Result | None]):
    """Escape closes it, and so does a click outside."""

    CSS_PATH = "dialog.tcss"
    SCOPED_CSS = False
    BINDINGS: ClassVar[list[BindingType]] = [("escape", "close")]

    def __init__(self, words: Words) -> None:
        super().__init__()
        self.words = words
        self._buttons: list[str] = []

    def buttons(self, **keys: str) -> Lines:
        """Each action with its key as shown. A click does what the key does."""
        keys["close"] = "Esc"
        self._buttons = list(keys)
        line: Line = []
        for number, (action, key) in enumerate(keys.items()):
            line += [Span(key, "key", number), Span(f" {self.words(f'button.{action}')}", "label", number), Span("  ")]
        return Lines(lambda *_: [line], id="buttons")

    async def on_lines_picked(self, picked: Lines.Picked) -> None:
        if picked.source.id == "buttons":
            picked.stop()
            await self.run_action(self._buttons[picked.span.target or 0])

    def on_click(self, event: events.Click) -> None:
        if not self.query_one("#frame").region.contains_point(event.screen_offset):
            self.action_close()

    def action_close(self) -> None:
        if self.is_active:
            self.dismiss(None)
