"""A4 pages in mm from the top left corner, with text that cannot break them and drawings that keep their scale.

Only the fonts that every PDF reader has are used. What they lack is drawn, spelled more plainly, or shown as "?".
"""

import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from fpdf import FPDF

from .drawing.outline import Point
from .drawing.shapes import PENS, TEXT_SIZE, Colour, Drawing, Pen, Text, plain_shapes
from .voice import printable

WIDTH, HEIGHT, MARGIN = 210, 297, 14
LEFT, RIGHT = MARGIN, WIDTH - MARGIN
MM_PER_POINT = 25.4 / 72
INK, GREY, RULE, TINT, ACCENT = (25, 30, 38), (100, 107, 118), (200, 205, 212), (241, 244, 248), (21, 72, 128)
VERDICT_COLOURS = {"ok": (30, 125, 65), "warn": (190, 115, 0), "fail": (195, 40, 40), "unknown": GREY}

_ENCODING = "windows-1252"
# Where the Symbol font has these.
_SYMBOL_FONT = dict(zip("≤≥≈→←↔πΔ√∞≠", "\xa3\xb3\xbb\xae\xac\xabpD\xd6\xa5\xb9", strict=True))
# Strokes in a square as high as a capital.
_DRAWN: dict[str, Sequence[Sequence[Point]]] = {
    "✓": [[(0.05, 0.45), (0.38, 0.05), (0.95, 0.95)]],
    "✗": [[(0.1, 0.1), (0.9, 0.9)], [(0.1, 0.9), (0.9, 0.1)]],
    "▸": [[(0.3, 0.2), (0.8, 0.5), (0.3, 0.8), (0.3, 0.2)]],
}
_LOOK_ALIKES = str.maketrans("−‐‑⌀∅μ′″⁄✔✘łŁđĐı", "---ØØµ'\"/✓✗lLdDi")
_CAPITAL = 0.72


class Font(NamedTuple):
    size: float = 9  # in points
    bold: bool = False
    colour: Colour = INK

    @property
    def pitch(self) -> float:
        """From one line to the next, in mm."""
        return 1.32 * self.size * MM_PER_POINT


def _is_known(character: str) -> bool:
    return character in _SYMBOL_FONT or character in _DRAWN or bool(character.encode(_ENCODING, "ignore"))


def safe_text(text: str) -> str:
    def plainer(character: str) -> str:
        parts = unicodedata.normalize("NFKD", character).translate(_LOOK_ALIKES)
        letters = "".join(part for part in parts if unicodedata.category(part) not in ("Mn", "Cf"))
        return letters if all(map(_is_known, letters)) else "?"

    composed = unicodedata.normalize("NFC", printable(text)).translate(_LOOK_ALIKES)
    return "".join(each if _is_known(each) else plainer(each) for each in composed)


class Sheet:
    """Starts with one empty page. Nothing flows onto another by itself."""

    def __init__(self, title: str, language: str) -> None:
        self._pdf = pdf = FPDF(unit="mm", format="A4")
        pdf.core_fonts_encoding = _ENCODING
        pdf.set_auto_page_break(False)
        pdf.set_title(printable(title))
        pdf.set_lang(language)
        pdf.set_creator("oring")
        self.add_page()

    def add_page(self) -> None:
        self._pdf.add_page()

    def output(self) -> bytes:
        return bytes(self._pdf.output())

    def _runs(self, text: str, font: Font) -> Iterator[tuple[str, float]]:
        """Each stretch of one typeface with its length, while that typeface is set."""
        for kind, run in groupby(safe_text(text), lambda each: each if each in _DRAWN else each in _SYMBOL_FONT):
            if isinstance(kind, str):
                yield from ((mark, font.size * MM_PER_POINT * _CAPITAL) for mark in run)
                continue
            self._pdf.set_font("symbol" if kind else "helvetica", "B" if font.bold and not kind else "", font.size)
            piece = "".join(_SYMBOL_FONT.get(each, each) for each in run)
            yield piece, self._pdf.get_string_width(piece)

    def length(self, text: str, font: Font) -> float:
        return sum(length for _, length in self._runs(text, font))

    def text(self, x: float, baseline: float, text: str, font: Font, align: float = 0) -> float:
        """One line; `align` is the share of it that lies before x. Returns where it ends."""
        x -= align and align * self.length(text, font)
        self._pdf.set_text_color(*font.colour)
        for piece, length in self._runs(text, font):
            for stroke in _DRAWN.get(piece, ()):
                self.path(
                    [(x + on * length, baseline - up * length) for on, up in stroke], Pen(font.colour, length / 6)
                )
            if piece not in _DRAWN:
                self._pdf.text(x, baseline, piece)
            x += length
        return x

    def wrapped(self, text: str, font: Font, width: float) -> list[str]:
        """Broken at spaces, and within a word only if it is wider than the whole line."""
        lines, used, space = [""], 0.0, self.length(" ", font)
        for word in filter(None, safe_text(text).split(" ")):
            is_long = self.length(word, font) > width
            for count, piece in enumerate(word if is_long else [word]):
                length, is_spaced = self.length(piece, font), bool(lines[-1]) and not count
                if lines[-1] and used + space * is_spaced + length > width:
                    lines.append("")
                    used, is_spaced = 0, False
                lines[-1] += " " * is_spaced + piece
                used += space * is_spaced + length
        return lines

    def paragraph(self, x: float, top: float, text: str, font: Font, width: float) -> float:
        """Returns the y below its last line."""
        for line in self.wrapped(text, font, width):
            self.text(x, top + 0.76 * font.pitch, line, font)
            top += font.pitch
        return top

    def path(self, points: Sequence[Point], pen: Pen) -> None:
        """Closed where the pen fills."""
        pdf = self._pdf
        pdf.set_line_width(pen.width)
        pdf.set_dash_pattern(*(pen.dashes or (0, 0)))
        if pen.stroke:
            pdf.set_draw_color(*pen.stroke)
        if pen.fill:
            pdf.set_fill_color(*pen.fill)
        style = ("D" if pen.stroke else "") + ("F" if pen.fill else "")
        pdf.polyline(list(points), polygon=bool(pen.fill), style=style)

    def box(self, x: float, top: float, width: float, height: float, fill: Colour) -> None:
        self.path([(x, top), (x + width, top), (x + width, top + height), (x, top + height)], Pen(fill=fill))

    def rule(self, y: float, left: float = LEFT, right: float = RIGHT, colour: Colour = RULE) -> None:
        self.path([(left, y), (right, y)], Pen(colour, 0.2))

    def place(self, drawing: Drawing, top: float, middle: float = WIDTH / 2) -> float:
        """Centred on `middle`, at the drawing's own scale. Returns the y below it."""
        left, bottom, right, highest = drawing.bounds()

        def placed(point: Point) -> Point:
            return middle - (left + right) / 2 + point[0], top + highest - point[1]

        for shape in plain_shapes(drawing.shapes):
            if isinstance(shape, Text):
                font, (x, y) = Font(TEXT_SIZE / MM_PER_POINT, colour=PENS[shape.pen].fill or INK), placed(shape.at)
                with self._pdf.rotation(90 if shape.upright else 0, x, y):
                    self.text(x, y, shape.text, font, shape.align)
            else:
                self.path([placed(point) for point in shape.points], PENS[shape.pen])
        return top + highest - bottom
