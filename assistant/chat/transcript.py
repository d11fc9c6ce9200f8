"""The conversation so far, and a cursor that walks its citations, choices and links."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from textual.geometry import Region

from ..rendering.spans import Line, Span
from .commands import NAMES
from .exchange import Exchange
from .lines import Lines
from .question_band import question_band
from .words import Words

_WIDEST = 100  # longer lines are hard to read
_COPY = ("command", NAMES.index("copy"))


class Stop(NamedTuple):
    """A place for the cursor. Choice 0 folds and unfolds the question."""

    position: int
    role: str
    target: int


class Transcript(Lines):
    def __init__(self, words: Words) -> None:
        super().__init__()
        self.exchanges: list[Exchange] = []
        self.cursor: Stop | None = None
        self.page_width = 0
        self._words = words
        self._rows: list[Line] = []
        self._starts: list[int] = []
        self._band_heights: list[int] = []
        self._unfolded: set[Exchange] = set()

    def replace(self, exchanges: Sequence[Exchange]) -> None:
        self.exchanges, self.cursor, self._unfolded = list(exchanges), None, set()
        self._lay_out_from(0)
        self._show_top_of(len(exchanges) - 1)

    def add(self, exchanges: Sequence[Exchange]) -> None:
        first, self.cursor = len(self.exchanges), None
        self.exchanges += exchanges
        self._lay_out_from(first)
        self._show_top_of(first)

    def toggle_fold(self, position: int) -> None:
        self._unfolded ^= {self.exchanges[position]}
        self._lay_out_from(position)
        self.scroll_to(y=min(self.scroll_offset.y, self._starts[position]), animate=False)

    def redraw(self) -> None:
        width = min(self.size.width - 1, _WIDEST)
        if width > 1 and width != self.page_width:
            was_at_end = self.scroll_offset.y + self.size.height >= len(self._rows)
            top = len(self.exchanges) - 1 if was_at_end else self.position_at(self.scroll_offset.y + 1)
            self.page_width = width
            self._lay_out_from(0)
            self._show_top_of(top)

    def _lay_out_from(self, first: int) -> None:
        if not self.page_width:
            return
        if first < len(self._starts):
            del self._rows[max(self._starts[first] - 1, 0) :], self._starts[first:], self._band_heights[first:]
        for exchange in self.exchanges[first:]:
            unfolded = exchange in self._unfolded
            band = question_band(exchange, self.page_width, self._words, unfolded) if exchange.question else []
            self._rows += [[]] * bool(self._starts)
            self._starts.append(len(self._rows))
            self._band_heights.append(len(band))
            self._rows += [*band, *exchange.lay_out(self.page_width)]
        self.set_lines(self._rows)

    def _show_top_of(self, position: int) -> None:
        self._scroll_to_top_of(position)
        # The rows that the prompt and the status line give back are known only after the next layout.
        self.call_after_refresh(self._scroll_to_top_of, position)

    def _scroll_to_top_of(self, position: int) -> None:
        """A long question gives up all but its last line if that lets the whole answer be seen."""
        if 0 <= position < len(self._starts):
            start, at_end = self._starts[position], len(self._rows) - self.size.height
            row = at_end if start < at_end < start + self._band_heights[position] else start
            self.scroll_to(y=row, animate=False, immediate=True, force=True)

    def position_at(self, row: int) -> int:
        return bisect_right(self._starts, row) - 1

    def is_banded(self, row: int) -> bool:
        position = self.position_at(row)
        return position >= 0 and row < self._starts[position] + self._band_heights[position]

    def is_under_cursor(self, span: Span, row: int) -> bool:
        return self.cursor is not None and self.cursor == (self.position_at(row), span.role, span.target)

    def enter(self) -> None:
        """Put the cursor on the first choice of the last exchange, or else on its first citation."""
        stops = self._stops(len(self._starts) - 1) if self._starts else {}
        ranked = sorted(stops, key=lambda stop: (stop.role != "choice" or not stop.target, stop.role != "cite"))
        if ranked:
            self._put_cursor(ranked[0], stops[ranked[0]])
        else:
            self.step(-1)

    def leave(self) -> None:
        if self.cursor:
            self.cursor = None
            self.refresh()

    def step(self, direction: int, by_answer: bool = False) -> None:
        """Past the last stop the cursor goes back to the prompt."""
        for stop, row in self._stops_onward(direction):
            if not by_answer or (stop.role == "choice" and stop.target) or stop[1:] == _COPY:
                self._put_cursor(stop, row)
                return
        if direction > 0:
            self.leave()

    def _stops_onward(self, direction: int) -> Iterator[tuple[Stop, int]]:
        first = self.cursor.position if self.cursor else len(self._starts) - 1
        for position in range(first, len(self._starts) if direction > 0 else -1, direction):
            stops = self._stops(position)
            order = list(stops)[::direction]
            passed = order.index(self.cursor) + 1 if self.cursor in stops and self.cursor else 0
            yield from ((stop, stops[stop]) for stop in order[passed:])

    def _stops(self, position: int) -> dict[Stop, int]:
        """Each with the first row on which it stands."""
        end = self._starts[position + 1] if position + 1 < len(self._starts) else len(self._rows)
        stops: dict[Stop, int] = {}
        for row in range(self._starts[position], end):
            for span in self._rows[row]:
                if span.target is not None and span.role != "source":
                    stops.setdefault(Stop(position, span.role, span.target), row)
        return stops

    def _put_cursor(self, stop: Stop, row: int) -> None:
        self.cursor = stop
        height = self.size.height if stop.role == "command" else 1  # a link is about the answer below it
        self.scroll_to_region(Region(0, row, 1, height), animate=False, immediate=True)
        self.refresh()
