"""An answer's blocks as strips across a PDF page, each of which knows its height before it is drawn."""

from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from ..conversation.answer import Answer, Bar, Block, Paragraph, Row, Table
from ..library.kinds import Verdict
from .customer import CustomerVoice, capitalised, marks
from .drawing.shapes import Colour
from .pdf import ACCENT, GREY, INK, LEFT, RIGHT, TINT, VERDICT_COLOURS, Font, Sheet
from .spans import SYMBOLS

_WIDTH = RIGHT - LEFT
_LEAD = 5  # for a bullet or a verdict's mark
_VALUE_AT = LEFT + 40
_SPREAD_AT = LEFT + 76
_BAR_AT, _BAR_WIDTH = LEFT + 104, 44
_MARKS_WIDTH = 16
_COLUMN_GAP = 4
_IN_RANGE = (208, 230, 214)


class Strip(NamedTuple):
    height: float
    draw: Callable[[float], object]  # given the y of its top


class Cell(NamedTuple):
    x: float
    width: float
    text: str
    font: Font


class Strips:
    def __init__(self, sheet: Sheet, answer: Answer, size: float) -> None:
        self._sheet, self._answer = sheet, answer
        self.voice = CustomerVoice(answer.language, answer.inches, answer.units)
        self.font, self.small = Font(size), Font(size - 1.5, colour=GREY)
        self._bold, self._padding = Font(size, bold=True), 0.09 * size

    def cells(self, cells: Sequence[Cell], cited: str = "", tint: Colour | None = None) -> Strip:
        sheet = self._sheet
        tallest = max(len(sheet.wrapped(cell.text, cell.font, cell.width)) * cell.font.pitch for cell in cells)

        def draw(top: float) -> None:
            if tint:
                sheet.box(LEFT - 1.5, top, _WIDTH + 3, tallest + self._padding, tint)
            for cell in cells:
                sheet.paragraph(cell.x, top + self._padding / 2, cell.text, cell.font, cell.width)
            sheet.text(RIGHT, top + self._padding / 2 + 0.76 * self.font.pitch, cited, self.small, align=1)

        return Strip(tallest + self._padding, draw)

    def text(self, text: str, font: Font) -> Strip:
        return self.cells([Cell(LEFT, _WIDTH, text, font)])

    def lines(self, text: str, font: Font) -> Iterator[Strip]:
        """A strip for each line, so that a long text can be cut short."""
        for line in filter(None, self._sheet.wrapped(text, font, _WIDTH)):
            yield self.text(line, font)._replace(height=font.pitch)

    def title(self, text: str) -> Strip:
        font = self._bold._replace(colour=ACCENT)
        above = 0.6 * font.pitch

        def draw(top: float) -> None:
            self._sheet.rule(self._sheet.paragraph(LEFT, top + above, text, font, _WIDTH) + 0.2)

        return Strip(above + len(self._sheet.wrapped(text, font, _WIDTH)) * font.pitch + 1, draw)

    def _mark(self, verdict: Verdict) -> Cell:
        return Cell(LEFT, _LEAD, SYMBOLS[verdict], self._bold._replace(colour=VERDICT_COLOURS[verdict]))

    def block(self, block: Block, stands_out: bool = False) -> Iterator[Strip]:
        if isinstance(block, Row):
            yield self.row(block, stands_out)
        else:
            yield from self.table(block) if isinstance(block, Table) else self.paragraph(block)

    def paragraph(self, paragraph: Paragraph) -> Iterator[Strip]:
        if not (text := capitalised(self.voice(paragraph.text))):
            return
        text = f"{text} {marks(self._answer, paragraph.cites)}"
        bullet = {"bullet": "•", "remedy": "→"}.get(paragraph.role)
        if paragraph.role == "title":
            yield self.title(f"{SYMBOLS[paragraph.verdict]} {text}" if paragraph.verdict else text)
        elif paragraph.verdict or bullet:
            lead = self._mark(paragraph.verdict) if paragraph.verdict else Cell(LEFT, _LEAD, bullet or "", self.font)
            yield self.cells([lead, Cell(LEFT + _LEAD, _WIDTH - _LEAD, text, self.font)])
        else:
            yield self.text(text, self.font._replace(colour=GREY if paragraph.role == "remark" else INK))

    def row(self, row: Row, stands_out: bool = False) -> Strip:
        value, spread = self.voice(row.value), "" if row.spread is None else self.voice(row.spread)
        start, cited = (LEFT + _LEAD if row.verdict else LEFT), marks(self._answer, row.cites)
        end = RIGHT - max(_MARKS_WIDTH, self._sheet.length(cited, self.small) + 2)
        cells = [self._mark(row.verdict)] if row.verdict else []
        cells.append(Cell(start, _VALUE_AT - start - 2, capitalised(self.voice(row.label)), self.font))
        font = self.font if row.verdict and not row.bar else self._bold
        if spread and self._sheet.length(value, font) < _SPREAD_AT - _VALUE_AT - 2:
            cells += [Cell(_VALUE_AT, _SPREAD_AT - _VALUE_AT, value, font)]
            cells += [Cell(_SPREAD_AT, end - _SPREAD_AT, spread, font if stands_out else self.font)]
        else:
            cells.append(Cell(_VALUE_AT, end - _VALUE_AT, f"{value} ({spread})" if spread else value, font))
        strip = self.cells(cells, cited, TINT if stands_out else None)
        if (bar := row.bar) is None:
            return strip

        def draw(top: float) -> None:
            strip.draw(top)
            self._bar(bar, top + strip.height / 2, VERDICT_COLOURS[row.verdict or "unknown"])

        return Strip(strip.height, draw)

    def _bar(self, bar: Bar, middle: float, colour: Colour) -> None:
        """The recommended range as a band, and on it the spread over the tolerances with its nominal value."""
        sheet, margin = self._sheet, (bar.limit_high - bar.limit_low) / 3
        least, most = (
            min(bar.low, bar.nominal, bar.limit_low - margin),
            max(bar.high, bar.nominal, bar.limit_high + margin),
        )
        low, nominal, high, start, end = (_BAR_AT + _BAR_WIDTH * (each - least) / (most - least or 1) for each in bar)
        sheet.box(_BAR_AT, middle - 1.4, _BAR_WIDTH, 2.8, TINT)
        sheet.box(start, middle - 1.4, end - start, 2.8, _IN_RANGE)
        sheet.box(low, middle - 0.5, high - low, 1, colour)
        sheet.box(nominal - 0.3, middle - 1.4, 0.6, 2.8, INK)
        limits = f"{self.voice(bar.limit_low)}–{self.voice(bar.limit_high)} %"
        sheet.text(_BAR_AT + _BAR_WIDTH + 2, middle + 0.26 * self.font.pitch, limits, self.font)

    def table(self, table: Table) -> Iterator[Strip]:
        grid = [[capitalised(self.voice(name)) for name in table.header]]
        for index, row in enumerate(table.rows):
            first, *rest = map(self.voice, row)
            grid.append([f"▸ {first}" if index in table.marked else first, *rest])
        widths = self._column_widths(grid)
        starts = [LEFT + sum(widths[:at]) + at * _COLUMN_GAP for at in range(len(widths))]
        for index, texts in enumerate(grid):
            font = self.font if index else self._bold
            cells = [Cell(x, width, text, font) for x, width, text in zip(starts, widths, texts, strict=False)]
            yield self.cells(cells, tint=None if index else TINT)
        if table.cites:
            yield self.text(marks(self._answer, table.cites), self.small)

    def _column_widths(self, grid: list[list[str]]) -> list[float]:
        """Narrow columns get what they need and the wide ones share the rest."""
        needs = [
            max(self._sheet.length(text, self._bold) for text in column) + 0.5
            for column in zip_longest(*grid, fillvalue="")
        ]
        room, widths = _WIDTH - _COLUMN_GAP * (len(needs) - 1.0), list(needs)
        for count, at in enumerate(sorted(range(len(needs)), key=needs.__getitem__)):
            widths[at] = min(needs[at], room / (len(needs) - count))
            room -= widths[at]
        return [width + room / len(widths) for width in widths]
