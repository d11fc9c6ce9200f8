"""What a drawing is made of, in mm on paper with y upward. Each format only has to put these down."""

from collections.abc import Iterable, Iterator, Sequence
from math import atan2, copysign, cos, pi, sin, sqrt
from typing import NamedTuple, TypeAlias

from .outline import Point, spans_at

Colour: TypeAlias = tuple[int, int, int]
TEXT_SIZE = 3.0
_ARROW = 2.4
_HATCH_PITCH = 2.2
_INK = (25, 30, 38)


class Pen(NamedTuple):
    stroke: Colour | None = None
    width: float = 0.18
    fill: Colour | None = None
    dashes: tuple[float, float] | None = None


PENS = {
    "grooved": Pen((150, 156, 165), fill=(238, 240, 243)),
    "mating": Pen((150, 156, 165), fill=(248, 249, 250)),
    "hatch": Pen((165, 171, 180), 0.13),
    "ring": Pen(fill=(52, 58, 68)),
    "backup": Pen(_INK, fill=(233, 196, 106)),
    "surface": Pen(_INK, 0.45),
    "indicative": Pen(_INK, 0.35, dashes=(1.6, 1.1)),
    "thin": Pen(_INK),
    "centre": Pen((120, 126, 135), dashes=(5, 1.2)),
    "arrow": Pen(fill=_INK),
    "pressure": Pen(fill=(21, 101, 192)),
    "blank": Pen(fill=(255, 255, 255)),
}


class Path(NamedTuple):
    """Closed where its pen fills."""

    points: Sequence[Point]
    pen: str = "thin"


class Text(NamedTuple):
    """`at` is on the baseline; `align` is the share of the text that lies before it. `pen` gives the colour."""

    at: Point
    text: str
    align: float = 0
    upright: bool = False  # reads from bottom to top
    pen: str = "arrow"

    def box(self, margin: float = 0) -> list[Point]:
        length, (x, y) = text_length(self.text), self.at
        start, end = -self.align * length - margin, (1 - self.align) * length + margin
        low, high = -0.2 * TEXT_SIZE - margin, 0.75 * TEXT_SIZE + margin
        corners = [(start, low), (end, low), (end, high), (start, high)]
        return [(x - up, y + on) if self.upright else (x + on, y + up) for on, up in corners]


class Dimension(NamedTuple):
    """The distance between two points, along a line at `level`: its y, or its x if `upright`."""

    start: Point
    end: Point
    level: float
    text: str
    upright: bool = False

    def along(self, point: Point) -> float:
        return point[1] if self.upright else point[0]

    def label(self) -> Text:
        """Between the ends, or where it does not fit there, beyond the second."""
        start, end, length = self.along(self.start), self.along(self.end), text_length(self.text)
        fits = length + 2 <= abs(end - start)
        middle = (start + end) / 2 if fits else end + copysign(length / 2 + 2, end - start)
        at = (self.level - 1.1, middle) if self.upright else (middle, self.level + 1.1)
        return Text(at, self.text, 0.5, self.upright)

    def strokes(self) -> Iterator[Path | Text]:
        ends = [(self.level, y) if self.upright else (x, self.level) for x, y in (self.start, self.end)]
        yield from (extension(origin, end) for origin, end in zip((self.start, self.end), ends, strict=True))
        yield from (Path(ends), arrowhead(ends[0], ends[1]), arrowhead(ends[1], ends[0]), self.label())


Shape: TypeAlias = Path | Text | Dimension


def _letter_width(letter: str) -> float:
    if letter in ' .,:;/()fijlrtI"':
        return 0.29
    return 0.74 if letter.isupper() or letter in "mw" else 0.57


def text_length(text: str) -> float:
    """Close to Helvetica, which is good enough to keep things apart."""
    return TEXT_SIZE * sum(map(_letter_width, text))


def _onward(origin: Point, tip: Point, distance: float, turn: float = 0) -> Point:
    heading = atan2(tip[1] - origin[1], tip[0] - origin[0]) + turn
    return tip[0] + distance * cos(heading), tip[1] + distance * sin(heading)


def arrowhead(origin: Point, tip: Point) -> Path:
    return Path([tip, *(_onward(origin, tip, _ARROW, pi + spread) for spread in (-0.17, 0.17))], "arrow")


def extension(origin: Point, end: Point) -> Path:
    return Path([origin, _onward(origin, end, 1.5)])


def hatching(polygon: Sequence[Point], lean: int) -> Iterator[Path]:
    """Lines at 45° that rise to the right, or with a `lean` of -1 to the left."""
    sheared = [(x, y - lean * x) for x, y in polygon]
    pitch, levels = _HATCH_PITCH * sqrt(2), [level for _, level in sheared]
    for count in range(int(min(levels) / pitch) - 1, int(max(levels) / pitch) + 1):
        level = (count + 0.5) * pitch
        for span in spans_at(sheared, level):
            yield Path([(x, level + lean * x) for x in span], "hatch")


def plain_shapes(shapes: Iterable[Shape]) -> Iterator[Path | Text]:
    for shape in shapes:
        yield from shape.strokes() if isinstance(shape, Dimension) else (shape,)


class Drawing(NamedTuple):
    shapes: list[Shape]
    scale: float
    title: str
    scale_note: str
    notes: list[str]

    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top."""
        outlines = (each.box() if isinstance(each, Text) else each.points for each in plain_shapes(self.shapes))
        xs, ys = zip(*(point for outline in outlines for point in outline), strict=True)
        return min(xs), min(ys), max(xs), max(ys)
