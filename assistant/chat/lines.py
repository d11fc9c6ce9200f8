"""Shows lines of spans. Text goes to the screen as it is and is never read as markup."""

from collections.abc import Callable, Sequence

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.geometry import Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.selection import Selection
from textual.strip import Strip

from ..rendering.spans import Line, Span, plain, wrap
from ..rendering.voice import printable
from .themes import styles
from .words import problem_in

_UNSTYLED = Style()


def laid_out(lay_out: Callable[..., list[Line]], width: int, *more: int) -> list[Line]:
    """Drawing can meet a mistake in a data file at any resize. It is then shown in place of the lines."""
    try:
        return lay_out(width, *more)
    except Exception as error:
        return wrap([Span(printable(problem_in(error)), "fail")], width)


class Lines(ScrollView, can_focus=False):
    """Draws only the lines in view, so its speed does not depend on how many there are."""

    class Picked(Message):
        def __init__(self, source: "Lines", span: Span, row: int) -> None:
            super().__init__()
            self.source, self.span, self.row = source, span, row

    def __init__(self, lay_out: Callable[[int, int], list[Line]] | None = None, id: str | None = None) -> None:
        super().__init__(id=id)
        self.lines: Sequence[Line] = []
        self._lay_out = lay_out

    def show(self, lay_out: Callable[[int, int], list[Line]]) -> None:
        """`lay_out` takes the width and height, and is called again when they change."""
        self._lay_out = lay_out
        self.redraw()
        self.scroll_home(animate=False, immediate=True)

    def redraw(self) -> None:
        if self._lay_out and self.size.width > 1:
            width = self.size.width - self.styles.scrollbar_size_vertical
            self.set_lines(laid_out(self._lay_out, width, self.size.height))

    def set_lines(self, lines: Sequence[Line]) -> None:
        self.lines = lines
        self.virtual_size = Size(0, len(lines))
        self.refresh()

    def on_resize(self) -> None:
        self.redraw()

    def is_banded(self, row: int) -> bool:
        return False

    def is_under_cursor(self, span: Span, row: int) -> bool:
        return False

    def render_line(self, y: int) -> Strip:
        row, looks = y + self.scroll_offset.y, styles(self.app.theme)
        base = self.rich_style + looks["band"] if self.is_banded(row) else self.rich_style
        if row >= len(self.lines):
            return Strip.blank(self.size.width, base)
        segments = []
        for span in self.lines[row]:
            cursor = looks["cursor"] if self.is_under_cursor(span, row) else _UNSTYLED
            segments.append(Segment(span.text, base + looks.get(span.role, _UNSTYLED) + cursor))
        strip = Strip(segments).adjust_cell_length(self.size.width, base)
        if self.text_selection and (selected := self.text_selection.get_span(row)):
            start, end = selected[0], strip.cell_length if selected[1] < 0 else selected[1]
            marked = Segment.apply_style(strip.crop(start, end), post_style=looks["cursor"])
            strip = Strip([*strip.crop(0, start), *marked, *strip.crop(end)])
        return strip.apply_offsets(0, row) if self.ALLOW_SELECT else strip

    def get_selection(self, selection: Selection) -> tuple[str, str]:
        return selection.extract(plain(self.lines)), "\n"

    def on_click(self, event: events.Click) -> None:
        if (picked := self._link_at(event)) and not self.text_selection:
            self.post_message(picked)

    def on_mouse_move(self, event: events.MouseMove) -> None:
        self.styles.pointer = "pointer" if self._link_at(event) else "default"

    def _link_at(self, event: events.MouseEvent) -> Picked | None:
        if (offset := event.get_content_offset(self)) is None:
            return None
        row, reached = offset.y + self.scroll_offset.y, 0
        for span in self.lines[row] if row < len(self.lines) else ():
            reached += cell_len(span.text)
            if offset.x < reached:
                return None if span.target is None else self.Picked(self, span, row)
        return None
