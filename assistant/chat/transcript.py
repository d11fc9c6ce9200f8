"""The conversation so far, and a cursor that walks its citations, choices and links."""

from collections.abc import Iterator, Sequence

from textual.geometry import Region

from ..rendering.spans import Span
from .commands import NAMES
from .exchange import Exchange
from .lines import Lines, laid_out
from .question_band import question_band
from .stops import Stop, stop_at
from .themes import styles
from .transcript_rows import Block, TranscriptRows
from .words import Words

_WIDEST = 100  # longer lines are hard to read
_AHEAD = 20  # exchanges that are laid out above the one in view
_BAND_SHARE = 3  # a folded message takes a third of the screen at most, which leaves the verdict and its reason in view
_FIRST = ("unread", "used", "aside")
_COPY = ("command", NAMES.index("copy"))


class Transcript(Lines):
    def __init__(self, words: Words) -> None:
        super().__init__()
        self.exchanges: list[Exchange] = []
        self.cursor: Stop | None = None
        self.page_width = 0
        self._words = words
        self._rows = TranscriptRows(0)
        self._unfolded: set[Exchange] = set()

    def replace(self, exchanges: Sequence[Exchange]) -> None:
        self.exchanges, self._unfolded = list(exchanges), set()
        self._lay_out_around(len(exchanges) - 1)

    def add(self, exchanges: Sequence[Exchange]) -> None:
        first, self.cursor = len(self.exchanges), None
        self.exchanges += exchanges
        self._lay_out_the_rest()
        self._show_top_of(first)

    def toggle_fold(self, position: int) -> None:
        self._unfolded ^= {self.exchanges[position]}
        self._rows.replace(position, self._block(self.exchanges[position]))
        self.set_lines(self._rows.lines)
        self.scroll_to(y=min(self.scroll_offset.y, self._rows.band_of(position).start), animate=False)

    def redraw(self) -> None:
        width = min(self.size.width - 1, _WIDEST)
        if width > 1 and width != self.page_width:
            was_at_end = self.scroll_offset.y + self.size.height >= len(self.lines)
            self.page_width = width
            self._lay_out_around(len(self.exchanges) - 1 if was_at_end else self.position_at(self.scroll_offset.y + 1))

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        if new_value < old_value and self._rows.first:
            self.call_later(self._lay_out_earlier)

    def _block(self, exchange: Exchange) -> Block:
        unfolded = exchange in self._unfolded
        most_rows = self.app.size.height // _BAND_SHARE
        band = question_band(exchange, self.page_width, self._words, most_rows, unfolded) if exchange.question else []
        return Block(band, laid_out(exchange.lay_out, self.page_width))

    def _lay_out_around(self, position: int) -> None:
        self._rows, self.cursor = TranscriptRows(max(position - _AHEAD, 0)), None
        self._lay_out_the_rest()
        self._show_top_of(position)

    def _lay_out_the_rest(self) -> None:
        for exchange in self.exchanges[self._rows.positions.stop :] if self.page_width else ():
            self._rows.append(self._block(exchange))
        self.set_lines(self._rows.lines)

    def _lay_out_earlier(self) -> None:
        rows, top, before = self._rows, self.scroll_offset.y, len(self.lines)
        if rows.first and top < 2 * self.size.height:
            rows.prepend(list(map(self._block, self.exchanges[max(rows.first - _AHEAD, 0) : rows.first])))
            self.set_lines(rows.lines)
            self.scroll_to(y=top + len(rows.lines) - before, animate=False, immediate=True, force=True)

    def _show_top_of(self, position: int) -> None:
        self._scroll_to_top_of(position)
        # The rows that the prompt and the status line give back are known only after the next layout.
        self.call_after_refresh(self._scroll_to_top_of, position)

    def _scroll_to_top_of(self, position: int) -> None:
        if position in self._rows.positions:
            self.scroll_to(y=self._rows.band_of(position).start, animate=False, immediate=True, force=True)

    def position_at(self, row: int) -> int:
        return self._rows.position_at(row)

    def is_banded(self, row: int) -> bool:
        """Where the band is an underline, only its last row has it."""
        band = self._rows.band_of(self.position_at(row)) if self._rows.positions else range(0)
        return row in (band[-1:] if styles(self.app.theme)["band"].underline else band)

    def is_under_cursor(self, span: Span, row: int) -> bool:
        return span.target is not None and self.cursor == stop_at(self.position_at(row), span)

    def enter(self) -> None:
        """Put the cursor on the first choice of the last exchange, or else on its first citation."""
        stops = self._stops(self._rows.positions[-1]) if self._rows.positions else {}
        ranked = sorted(stops, key=lambda stop: (stop.role != "choice" or not stop.target, stop.role != "cite"))
        if ranked:
            self._put_cursor(ranked[0], stops[ranked[0]])
        else:
            self.step(-1)

    def enter_message(self, exchange: Exchange) -> None:
        """Put the cursor on the first unread piece of its message, or else on the first that was used."""
        position = self.exchanges.index(exchange)
        if position not in self._rows.positions:
            self._lay_out_around(position)
        stops = self._stops(position)
        marks = sorted(exchange.marked.marks if exchange.marked else (), key=lambda mark: _FIRST.index(mark.role))
        if stop := next((each for mark in marks if (each := Stop(position, "piece", mark.start)) in stops), None):
            self._scroll_to_top_of(position)
            self._put_cursor(stop, stops[stop])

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
        positions = self._rows.positions[::direction]
        for position in positions[positions.index(self.cursor.position) :] if self.cursor else positions:
            stops = self._stops(position)
            order = list(stops)[::direction]
            passed = order.index(self.cursor) + 1 if self.cursor in stops and self.cursor else 0
            yield from ((stop, stops[stop]) for stop in order[passed:])

    def _stops(self, position: int) -> dict[Stop, int]:
        """Each with the first row on which it stands."""
        stops: dict[Stop, int] = {}
        for row in self._rows.rows_of(position):
            for span in self.lines[row]:
                if span.target is not None and span.role not in ("source", "word"):
                    stops.setdefault(stop_at(position, span), row)
        return stops

    def _put_cursor(self, stop: Stop, row: int) -> None:
        self.cursor = stop
        height = self.size.height if stop.role == "command" else 1  # a link is about the answer below it
        self.scroll_to_region(Region(0, row, 1, height), animate=False, immediate=True)
        self.refresh()
