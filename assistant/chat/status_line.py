"""The line above the prompt: a notice, or how the typed text is being read, or else the keys."""

from ..library.books import short_title
from ..library.phrases import Wording
from ..rendering.spans import Line, Span, length, wrap
from .commands import KEYS, NAMES, link
from .lines import Lines
from .words import Words

_KEYS_BY_NEED = ("help", "quit", "new", "copy", "topics", "draw", "history", "lang", "save", "book")
_MOST_NOTICE_ROWS = 4
_MOST_HINT_ROWS = 2


class StatusLine(Lines):
    ALLOW_SELECT = False

    def __init__(self, words: Words) -> None:
        super().__init__(self._content)
        self.is_saving = True
        self._words = words
        self._book: str | None = None
        self._is_busy = False
        self._notice: Line = []
        self._hint: Line = []

    def tell(self, text: str = "", role: str = "text") -> None:
        """A notice stays until the next key."""
        if (notice := [Span(text, role)] if text else []) != self._notice:
            self._notice = notice
            self.redraw()

    def hint(self, line: Line) -> None:
        if line != self._hint:
            self._hint = line
            self.redraw()

    def set_busy(self, is_busy: bool) -> None:
        self._is_busy = is_busy
        self.redraw()

    def set_standing(self, book: str | None, problem: Wording | None) -> None:
        """A leading book and a failure to save stay in view. The reason is told when the failure begins."""
        if problem and self.is_saving:
            self.tell(self._words.of(problem), "warn")
        self._book, self.is_saving = book, problem is None
        self.redraw()

    def is_banded(self, row: int) -> bool:
        return True

    def _content(self, width: int, _: int) -> list[Line]:
        badges = link("book", f" {short_title(self._book)} ") if self._book else []
        if not self.is_saving:
            badges.append(Span(f" {self._words('not_saving')} ", "alert", NAMES.index("history")))
        room, most = width - length(badges), _MOST_NOTICE_ROWS if self._notice else _MOST_HINT_ROWS
        text = [Span(self._words("working"), "remark")] if self._is_busy else self._notice or self._hint
        lines = wrap(text, room - 1, " ") if text else [self._keys(room)]
        if len(lines) > most:
            lines = [*lines[: most - 1], [*lines[most - 1], Span("…")]]
        lines[0] += [Span(" " * (room - length(lines[0]))), *badges]
        self.styles.height = len(lines)
        return lines

    def _keys(self, room: int) -> Line:
        shown: dict[str, Line] = {}
        for name in _KEYS_BY_NEED:
            key = KEYS[name][0].title().replace("Ctrl+", "^")
            spans = [Span(" "), *link(name, f" {self._words(f'key.{name}')}", key), Span(" ")]
            if length(spans) > room + 1:
                break
            shown[name], room = spans, room - length(spans)
        return [span for name in NAMES for span in shown.get(name, [])][:-1]
