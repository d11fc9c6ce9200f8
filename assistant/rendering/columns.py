"""Rows, range bars and tables, lined up in columns."""

from collections.abc import Sequence
from itertools import zip_longest

from ..conversation.answer import Bar, Row, Table
from .spans import INDENT, SYMBOLS, Line, Span, capital, flush_right, length, wrap
from .voice import Voice

_BAR_CELLS = 12
_GAP = 2


def draw_bar(bar: Bar) -> str:
    """The limits are the two ends; an arrow stands in place of an end that the spread passes."""

    def cell(value: float) -> int:
        share = (value - bar.limit_low) / (bar.limit_high - bar.limit_low)
        if share < 0:
            return -1
        return _BAR_CELLS if share > 1 else min(int(share * _BAR_CELLS), _BAR_CELLS - 1)

    low, nominal, high = cell(bar.low), cell(bar.nominal), cell(bar.high)
    drawn = dict.fromkeys(range(low, high + 1), "▒") | {nominal: "█"}
    cells = "".join(drawn.get(at, "─") for at in range(_BAR_CELLS))
    return ("◀" if low < 0 else "├") + cells + ("▶" if high == _BAR_CELLS else "┤")


def lay_out_rows(rows: Sequence[Row], marks: Sequence[Line], voice: Voice, width: int) -> list[list[Line]]:
    """The lines of each row."""
    labels = [(f"{SYMBOLS[row.verdict]} " if row.verdict else "") + capital(voice(row.label)) for row in rows]
    values = [voice(row.value) for row in rows]
    spreads = ["" if row.spread is None else voice(row.spread) for row in rows]
    label_width = min(max(map(len, labels), default=0), width // 3) + _GAP
    with_bar = [index for index, row in enumerate(rows) if row.bar]
    value_width = max((len(values[index]) for index in with_bar), default=0)
    spread_width = max((len(spreads[index]) for index in with_bar), default=0)
    laid = []
    for row, label, value, spread, mark in zip(rows, labels, values, spreads, marks, strict=True):
        if row.bar:
            spans = [Span(value.rjust(value_width), "value"), Span(f"   {spread.ljust(spread_width)}  ")]
            limits = f" {voice(row.bar.limit_low)}–{voice(row.bar.limit_high)}"
            bar = Span(draw_bar(row.bar), row.verdict or "bar")
            has_room = len(INDENT) + label_width + length([*spans, bar, *mark]) + len(limits) < width
            spans += [bar, Span(limits)] if has_room else [Span(f"({limits.strip()})")]
        else:
            spans = [Span(value, "value"), Span(f"   {spread}" if spread else "")]
        lead = Span(INDENT + label.ljust(label_width), row.verdict or "label")
        own_line = [[lead]] if len(label) >= label_width else []
        room = width - length(mark) - 1 if mark else width
        lines = wrap(spans, room, INDENT + " " * label_width if own_line else lead)
        laid.append([*own_line, flush_right(lines[0], mark, width), *lines[1:]])
    return laid


def lay_out_table(table: Table, voice: Voice, width: int) -> list[Line]:
    grid = [[voice(cell) for cell in row] for row in (table.header, *table.rows)]
    widths = _column_widths(grid, width - len(INDENT))
    roles = {-1: "label"} | dict.fromkeys(table.marked, "marked")
    lines = []
    for index, row in enumerate(grid, -1):
        role = roles.get(index, "text")
        cells = [wrap([Span(cell, role)], room) for cell, room in zip(row, widths, strict=False)]
        for part, pieces in enumerate(zip_longest(*cells, fillvalue=[Span("")])):
            line = [Span("▸ " if role == "marked" and not part else INDENT, role)]
            for piece, room in zip(pieces, widths, strict=False):
                line += [*piece, Span(" " * (room + _GAP - length(piece)))]
            lines.append(line[:-1])
        if index < 0:
            lines.append([Span(INDENT + "─" * (sum(widths) + _GAP * (len(widths) - 1)), "label")])
    return lines


def _column_widths(grid: list[list[str]], room: int) -> list[int]:
    """Narrow the widest column until the table fits, breaking words only when nothing else helps."""
    columns = list(zip_longest(*grid, fillvalue=""))
    widths = [max(1, *map(len, column)) for column in columns]
    words = [max((len(word) for cell in column for word in cell.split()), default=1) for column in columns]
    for _ in range(sum(widths) + _GAP * (len(widths) - 1) - room):
        widest = max(range(len(widths)), key=lambda index: (widths[index] > words[index], widths[index]))
        widths[widest] = max(widths[widest] - 1, 1)
    return widths
