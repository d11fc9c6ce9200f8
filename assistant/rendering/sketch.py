"""The groove with its squeezed ring, drawn in terminal cells. A cell counts as twice as high as it is wide."""

from itertools import groupby
from math import ceil

from ..conversation.answer import Answer
from .drawing.captions import Captions
from .drawing.outline import Point, spans_at
from .drawing.section import Section, section_of
from .spans import Line, Span, length, wrap

# Indexed by the filled quarters: 1 top left, 2 top right, 4 bottom left, 8 bottom right.
_QUARTERS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"
_GROOVED, _MATING, _BACKUP = "▒", "░", "┃"
_PRESSURE_ARROWS: dict[tuple[int, ...], str] = {(-1,): "→ ", (1,): "← ", (-1, 1): "↔ "}
_LEAST_WALL = 3
_MOST_WALL = 10
_LEAST_ROWS = 2


def sketch(answer: Answer, width: int, height: int) -> list[Line] | None:
    """At most `width` by `height` cells. Too small a space gets the sizes without the picture."""
    section = section_of(answer)
    if section is None:
        return None
    return _Sketch(section, Captions(answer, section), width, height).lines()[: max(height, 0)]


class _Sketch:
    def __init__(self, section: Section, captions: Captions, width: int, height: int) -> None:
        self._section, self._captions, self._width = section, captions, width
        self._cells: dict[tuple[int, int], Span] = {}
        depth_name, self._width_name = ("side", "side") if section.is_triangle else ("depth", "width")
        self._depth = self._label(depth_name), captions.size(depth_name) or ""
        radial = captions.radial_diameters()
        self._bottom = [text for y, text in radial if y == section.depth]
        self._surface = [text for y, text in radial if y != section.depth]
        self._legend = self._legend_lines()
        if any(len(text) > width // 2 - 3 for _, text in radial):
            # Diameters with long tolerances would leave no room for the picture beside them.
            bottom = [f"{self._label('groove_diameter')} {text.replace('Ø', '')}" for text in self._bottom]
            self._legend[:0] = [
                line for text in (*bottom, *self._surface) for line in wrap([Span(text, "value")], width)
            ]
            self._bottom, self._surface = [], []
        margin = 3 + max(map(len, (*self._depth, *self._bottom, *self._surface)))
        spare = height - len(self._legend) - 2 - len(captions.face_diameters())
        self._metal = 2 if spare >= 9 or len(self._surface) > 1 else 1
        columns_a_row = 2 * (section.extent[1] - section.extent[0]) / section.depth
        self._rows = min(spare - 2 * self._metal, int((width - margin - 2 * _LEAST_WALL) / columns_a_row))
        groove = max(round(self._rows * columns_a_row), 1)
        self._wall = min((width - margin - groove) // 2, _MOST_WALL)
        self._columns = groove + 2 * self._wall
        self._step = (section.extent[1] - section.extent[0]) / groove
        self._height = self._rows + 2 * self._metal

    def lines(self) -> list[Line]:
        if self._rows < _LEAST_ROWS:
            return [*self._sizes_only(), *self._legend]
        self._draw_parts()
        self._draw_ring()
        self._draw_backups()
        self._draw_right_margin()
        below = self._draw_below()
        return [*map(self._line, range(self._height + below)), *self._legend]

    def _label(self, name: str) -> str:
        return self._captions.voice.text(f"names.quantity.{name}")

    def _legend_lines(self) -> list[Line]:
        captions, sides = self._captions, self._section.pressure_from
        entries = [(Span("█ ", "ring"), captions.ring()), (Span(f"{_BACKUP} ", "value"), captions.backup())]
        entries.append((Span(_PRESSURE_ARROWS[sides], "value"), captions.pressure()))
        remarks = [*captions.indicative(), *(["backup"] if captions.needs_backup() else [])]
        entries += [(Span("* ", "label"), captions.voice.text(f"drawing.short.{name}")) for name in remarks]
        lines: list[Line] = []
        for lead, text in entries:
            if text and lines and length(lines[-1]) + len(text) + 5 <= self._width:
                lines[-1] += [Span("   "), lead, Span(text, "label")]
            elif text:
                lines += wrap([Span(text, "label")], self._width, lead)
        return lines

    def _sizes_only(self) -> list[Line]:
        names = ("depth", "width", "side", "groove_diameter")
        sizes = [(self._label(name), size) for name in names if (size := self._captions.size(name))]
        spans = [
            [Span(f"{label.replace('Ø', '').strip(' -')} ", "label"), Span(size, "value")] for label, size in sizes
        ]
        return [line for each in spans for line in wrap(each, self._width)]

    def _x(self, column: float) -> float:
        return self._section.extent[0] + (column - self._wall) * self._step

    def _column(self, x: float) -> int:
        return self._wall + round((x - self._section.extent[0]) / self._step)

    def _y(self, row: float) -> float:
        level = self._height - row if self._section.up > 0 else row
        return (level - self._metal) * self._section.depth / self._rows

    def _row(self, level: int) -> int:
        """Level 0 is the groove's first row from the sealing surface, and -1 the mating part's."""
        return self._height - 1 - self._metal - level if self._section.up > 0 else self._metal + level

    def _write(self, row: int, column: int, text: str, role: str) -> None:
        start = max(min(column, self._width - len(text)), 0)
        self._cells |= {(row, at): Span(each, role) for at, each in enumerate(text, start) if at < self._width}

    def _covered(self, polygon: list[Point], row: float, parts: int = 1) -> list[bool]:
        spans = spans_at(polygon, self._y(row))
        places = (self._x((at + 0.5) / parts) for at in range(self._columns * parts))
        return [any(start <= x <= end for start, end in spans) for x in places]

    def _draw_parts(self) -> None:
        section = self._section
        left, right, far = self._x(0), self._x(self._columns), 3 * section.depth
        parts = {_GROOVED: section.grooved_part(left, right, far), _MATING: section.mating_part(left, right, far, -far)}
        for row in range(self._height):
            for shade, polygon in parts.items():
                covered = self._covered(polygon, row + 0.5)
                self._cells |= {(row, at): Span(shade, "metal") for at, inside in enumerate(covered) if inside}
        levels = self._rows + self._metal - 1, -self._metal
        for level, name in zip(levels, self._captions.parts(), strict=True):
            self._write(self._row(level), 1, f" {name} "[: self._columns - 1], "label")
        for side in section.pressure_from:
            shaft = "─" * (self._wall - 2)
            arrow, column = (f"{shaft}→ ", 0) if side < 0 else (f" ←{shaft}", self._columns - self._wall)
            self._write(self._row(0), column, arrow, "value")

    def _draw_ring(self) -> None:
        for row in range(self._height):
            top, bottom = (self._covered(self._section.ring, row + part, 2) for part in (0.25, 0.75))
            for column in range(self._columns):
                quarters = (*top[2 * column : 2 * column + 2], *bottom[2 * column : 2 * column + 2])
                if any(quarters) and ((row, column) not in self._cells or quarters.count(True) > 2):
                    self._write(
                        row, column, _QUARTERS[sum(1 << at for at, is_on in enumerate(quarters) if is_on)], "ring"
                    )

    def _draw_backups(self) -> None:
        for backup in self._section.backups:
            for row in range(self._height):
                for column in (at for at, inside in enumerate(self._covered(backup, row + 0.5)) if inside):
                    self._write(row, column, _BACKUP, "value")

    def _draw_right_margin(self) -> None:
        column, first = self._columns + 1, self._metal
        for row, stroke in enumerate("┬" + "│" * (self._rows - 2) + "┴", first):
            self._write(row, column, stroke, "label")
        middle = first + ceil(self._rows / 2) - 1
        self._write(middle, column + 2, self._depth[0], "label")
        self._write(middle + 1, column + 2, self._depth[1], "value")
        levels = [(self._rows, text) for text in self._bottom] + [(-1 - at, t) for at, t in enumerate(self._surface)]
        for level, text in levels:
            row = self._row(level)
            self._write(row, column, "▁" if row < first else "▔", "label")
            self._write(row, column + 2, text, "value")

    def _draw_below(self) -> int:
        """The width and a face groove's diameters. Returns the number of rows that they take."""
        row, size = self._height, self._captions.size(self._width_name)
        start, end = (self._column(x) for x in self._section.opening)
        if size:
            label = self._label(self._width_name)
            self._write(row, start, "├" + "─" * (end - start - 2) + "┤", "label")
            column = max(min((start + end - len(label) - len(size)) // 2, self._width - len(label) - len(size) - 1), 0)
            self._write(row + 1, column, label, "label")
            self._write(row + 1, column + len(label) + 1, size, "value")
            row += 2
        for x, text in self._captions.face_diameters():
            column = self._column(x) - 1 if x > 0 else self._column(x)
            self._write(row, 0, "╌" * column + "┘", "label")
            self._write(row, column + 2, text, "value")
            row += 1
        return row - self._height

    def _line(self, row: int) -> Line:
        used = max((column + 1 for at, column in self._cells if at == row), default=0)
        cells = (self._cells.get((row, column), Span(" ")) for column in range(used))
        return [Span("".join(c.text for c in run), role) for role, run in groupby(cells, key=lambda cell: cell.role)]
