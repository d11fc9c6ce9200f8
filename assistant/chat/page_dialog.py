"""A page to read: an opened citation, the drawing, or help."""

from collections.abc import Callable, Sequence
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical
from textual.content import Content

from ..rendering.spans import Line
from .dialog import Dialog
from .lines import Lines, laid_out
from .words import Words

_WIDEST = 100
_FRAME = (5, 3)  # the columns and rows that border, padding, scroll bar and buttons take

SheetPage = tuple[str, Callable[[int, int], list[Line]]]


class PageDialog(Dialog[None]):
    """Each page is a title, and its lines for a width and a height."""

    BINDINGS: ClassVar[list[BindingType]] = [("enter", "close"), ("left", "previous"), ("right", "next")]

    def __init__(self, words: Words, pages: Sequence[SheetPage], first: int = 0) -> None:
        super().__init__(words)
        self._pages, self._number = pages, first
        self.body = Lines()
        self.body.can_focus = True
        self._frame = Vertical(id="frame")

    def compose(self) -> ComposeResult:
        with self._frame:
            yield self.body
            yield self.buttons(previous="←", next="→") if len(self._pages) > 1 else self.buttons()

    def on_resize(self, _: events.Resize) -> None:
        self._turn(0)

    def action_previous(self) -> None:
        self._turn(-1)

    def action_next(self) -> None:
        self._turn(1)

    def _turn(self, pages: int) -> None:
        self._number = (self._number + pages) % len(self._pages)
        title, lay_out = self._pages[self._number]
        width = min(self.size.width, _WIDEST)
        lines = laid_out(lay_out, max(width - _FRAME[0], 1), self.size.height - _FRAME[1])
        self._frame.border_title = Content(title)
        self._frame.styles.width, self._frame.styles.height = width, min(len(lines) + _FRAME[1], self.size.height)
        self.body.set_lines(lines)
        self.body.scroll_home(animate=False)
