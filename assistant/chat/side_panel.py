"""Beside the transcript in a wide terminal: the current design's cross-section, or the commands until there is one."""

from dataclasses import replace

from ..conversation.answer import Answer, Row
from ..rendering.page import Page
from ..rendering.spans import Line, Span
from .exchange import drawing_of
from .help_pages import command_list
from .lines import Lines
from .words import Words

_NARROWEST = 44
_WIDEST = 72
_TRANSCRIPT = 80
_SKETCH_ROWS = 22


class SidePanel(Lines):
    def __init__(self, words: Words) -> None:
        super().__init__(self._content)
        self.design: Answer | None = None
        self._words = words

    def fit_beside_transcript(self, screen_width: int) -> None:
        self.display = screen_width - _TRANSCRIPT >= _NARROWEST
        self.styles.width = max(min(screen_width - _TRANSCRIPT, _WIDEST), 0)

    def show_design(self, design: Answer | None) -> None:
        self.design = design
        self.redraw()

    def _content(self, width: int, height: int) -> list[Line]:
        if self.design is None:
            return [[], [Span(self._words("help.title"), "title")], [], *command_list(self._words, width, False)]
        page = Page(self.design, width)
        top = [[Span(self._words("current_design"), "label")], *page.heading(), []]
        drawing = drawing_of(self.design, width, min(height - len(top), _SKETCH_ROWS))
        rows = [row._replace(cites=(), bar=None) for row in self.design.body if isinstance(row, Row) and row.verdict]
        checks = Page(replace(self.design, body=list(rows)), width).blocks(rows)
        return [*top, *drawing, *([[], *checks] if len(top) + len(drawing) + len(checks) < height else [])]
