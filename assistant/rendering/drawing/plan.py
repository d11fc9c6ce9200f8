"""Lays out the dimensioned cross-section. The groove is to scale; the metal around it is cut to fit the paper."""

from collections.abc import Iterator, Sequence
from math import floor, log10, radians, tan

from ...conversation.answer import Answer
from ...library.phrases import joined
from ..voice import Voice
from .captions import Captions
from .outline import Point, Vertex, along, flattened, runs
from .section import NothingToDraw, Section, section_of
from .shapes import Dimension, Drawing, Path, Shape, Text, arrowhead, extension, hatching, text_length

_SCALE_STEPS = (8, 5, 4, 2.5, 2, 1.5, 1)
# In mm on paper.
_ROOM_ACROSS = 92  # for the groove and the chamfer together
_ROOM_DEEP = 36
_WALL = 22
_BACK = 11
_OVERHANG = 13  # of the mating part, beyond which the chamfer starts
_PITCH = 7  # between dimension lines
_TEXT_ROOM = 3  # above a dimension line
_STUB = 30  # of a diameter's line, which runs off toward the axis


def required_section(answer: Answer) -> Section:
    if section := section_of(answer):
        return section
    raise NothingToDraw(Voice(answer.language).text("drawing.nothing"))


def drawing_of(answer: Answer) -> Drawing:
    """At most 186 by 100 mm. Raises NothingToDraw for an answer without a groove."""
    return Plan(answer).drawing()


def _scale_for(across: float, deep: float) -> float:
    most = min(_ROOM_ACROSS / across, _ROOM_DEEP / deep)
    decade = 10.0 ** floor(log10(most))
    return next((step * decade for step in _SCALE_STEPS if step * decade <= most), decade)


class Plan:
    """Works in the section's frame, and turns it the right way up as it goes onto the paper."""

    def __init__(self, answer: Answer) -> None:
        self.section = section = required_section(answer)
        self.captions = captions = Captions(answer, section)
        self._chamfer = captions.sizes["chamfer"].nominal if "chamfer" in captions.sizes else 0
        self.scale = _scale_for(section.extent[1] - section.extent[0] + self._chamfer, section.depth)
        self._mm = mm = 1 / self.scale  # one mm on paper
        self.left, self.right = section.extent[0] - _WALL * mm, section.extent[1] + _WALL * mm
        self._back = section.depth + _BACK * mm
        self._drop = self._chamfer and self._chamfer * tan(radians(captions.sizes["chamfer_angle"].nominal))
        self._front = -max(_BACK * mm, self._drop + 4 * mm)
        self._end = self.right + (0 if section.is_triangle else _OVERHANG * mm) + self._chamfer

    def drawing(self) -> Drawing:
        ratio = (self.scale, 1) if self.scale >= 1 else (1, 1 / self.scale)
        scale = self.captions.units_note("scale", scale=joined(*ratio, separator=":"))
        notes = [self.captions.voice(note) for note in self.captions.notes()]
        shapes = [*self._parts(), *self._sizes(), *self._diameters(), *self._finish(), *self._names()]
        return Drawing(shapes, self.scale, self.captions.title(), scale, notes)

    def mating_face(self) -> list[Vertex]:
        face = self.section.mating_face(self.left, self._end - self._chamfer, self._back)
        return [*face, Vertex(self._end, -self._drop)] if self._chamfer else face

    def _at(self, x: float, y: float) -> Point:
        return x * self.scale, y * self.scale * self.section.up

    def _path(self, points: Sequence[Point], pen: str) -> Path:
        return Path([self._at(*point) for point in points], pen)

    def _parts(self) -> Iterator[Shape]:
        section, face = self.section, flattened(self.mating_face())
        grooved = self._path(section.grooved_part(self.left, self.right, self._back), "grooved")
        rest = [(self._end, face[-1][1]), (self._end, self._front), (self.left, self._front)]
        mating = self._path([*face, *rest], "mating")
        yield from (grooved, *hatching(grooved.points, -1), mating, *hatching(mating.points, 1))
        if section.ring:
            yield self._path(section.ring, "ring")
        yield from (self._path(backup, "backup") for backup in section.backups)
        yield self._path(face, "surface")
        for run in runs(section.grooved_face(self.left, self.right)):
            yield self._path(flattened(run), "indicative" if run[0].indicative else "surface")

    def _sizes(self) -> Iterator[Shape]:
        section, size = self.section, self.captions.size
        level = self._outside(1)
        if text := size("side" if section.is_triangle else "width"):
            start, end = (self._at(x, section.gap) for x in section.opening)
            yield Dimension(start, end, level, text)
        beside = self.right * self.scale + _PITCH
        if section.is_triangle:
            yield Dimension(
                self._at(self.right, section.gap), self._at(0, section.depth), beside, size("side") or "", True
            )
        else:
            bottom = self._at(max(each.x for each in section.groove if each.y >= section.depth * 0.999), section.depth)
            yield Dimension(self._at(self.right, 0), bottom, beside, size("depth") or "", True)
        if self._chamfer:
            start, end = self._at(self._end - self._chamfer, 0), self._at(self._end, self._front)
            yield Dimension(start, end, level, self.captions.chamfer())

    def _outside(self, count: int) -> float:
        """The level of the first, second or third dimension line beyond the mating part. Text stands above its line."""
        text_room = _TEXT_ROOM if self.section.up < 0 else 0
        return self._at(0, self._front)[1] - self.section.up * (count * _PITCH - text_room)

    def _diameters(self) -> Iterator[Shape]:
        diameters = sorted(self.captions.radial_diameters(), key=lambda each: each[0] * self.section.up)
        lowest = min((self._at(0, y)[1] for y, _ in diameters), default=0)
        for count, (y, text) in enumerate(diameters, 1):
            origin = self._at(
                self.section.extent[0] + self.section.depth / 4 if y == self.section.depth else self.left, y
            )
            tip = (self.left * self.scale - count * _PITCH + 1, origin[1])
            tail = (tip[0], min(lowest - 8, tip[1] - max(_STUB, text_length(text) + 8)))
            yield from (extension(origin, tip), Path([tail, tip]), arrowhead(tail, tip))
            yield Text((tip[0] - 1.1, tip[1] - 4), text, 1, True)
        for count, (x, text) in enumerate(self.captions.face_diameters(), 2):
            origin = self._at(x, self.section.gap)
            tip, tail = (origin[0], self._outside(count)), (self.left * self.scale - 8, self._outside(count))
            # A centre line's extension starts beyond the width, so as not to cross its figure.
            yield extension(origin if x else (0, self._outside(1) + 4.5), tip)
            yield from (Path([tail, tip]), arrowhead(tail, tip), Text((tail[0] + 2, tip[1] + 1.1), text))
            if not x:
                yield self._path([(0, self._front), (0, self._back)], "centre")

    def _leader(self, target: Point, knee: Point, text: str, is_roughness: bool = False) -> Iterator[Shape]:
        """An arrow from `knee`, which is given on paper. The text stands on a shelf that leads away from it."""
        tip, length = self._at(*target), text_length(text) + (6.5 if is_roughness else 1.5)
        start, y = (knee[0] - length if knee[0] < tip[0] else knee[0]), knee[1]
        label = Text((start + (6 if is_roughness else 0.8), y + (1.7 if is_roughness else 1.1)), text)
        yield Path(label.box(0.4), "blank")
        yield from (Path([tip, knee]), Path([(start, y), (start + length, y)]), arrowhead(knee, tip), label)
        if is_roughness:
            # ISO 21920-1: a machined surface.
            tick = [(3.9, 2.3), (1.3, 2.3), (2.6, 0), (5.4, 4.9), (length, 4.9)]
            yield Path([(start + on, y + up) for on, up in tick])

    def _finish(self) -> Iterator[Shape]:
        section, captions, mm = self.section, self.captions, self._mm
        (low, high), depth, up = section.extent, section.depth, section.up
        band = self._at(0, self._back)[1] + (3 if up > 0 else -7.5)
        if section.is_triangle:
            places = {
                "bottom": ((low / 4, depth * 0.75), (low * self.scale / 4 - 12, band)),
                "flank": ((0, depth * 0.85), (10, band)),
                "face": ((low - 2 * mm, 0), (low * self.scale - 5, self._outside(1) - 1)),
            }
        else:
            flank = (low + section.opening[0]) / 2, (depth + section.gap) / 2
            face = self.right + (_OVERHANG - 2.5) * mm
            places = {
                "flank": (flank, (low * self.scale - 7, band)),
                "bottom": ((0, depth), (3, band)),
                "face": ((face, 0), (face * self.scale + 3, 6 if up > 0 else -10)),
            }
        for surface, (target, knee) in places.items():
            if text := captions.roughness(surface):
                yield from self._leader(target, knee, text, is_roughness=True)
        for name, arc in section.arcs.items():
            target = along(*arc, 0.5)
            x, y = self._at(*target)
            if section.is_triangle:
                knee = (x + 6, y - 7)
            elif name == "radius_bottom":
                knee = (x + 4, self._at(0, depth)[1] + (3.5 if up > 0 else -7))
            else:
                knee = (high * self.scale + 5, y + (4 if up > 0 else -7))
            yield from self._leader(target, knee, f"R{captions.size(name)}")

    def _names(self) -> Iterator[Shape]:
        section, mm = self.section, self._mm
        grooved, mating = self.captions.parts()
        labels = [
            self._inside(self.left, self._back - 3.2 * mm, grooved),
            self._inside(self.left, self._front + 3 * mm, mating),
        ]
        for side in section.pressure_from:
            edge = self.left if side < 0 else self.right
            x, y = self._at(edge, section.gap / 2)
            outline = [(1, 0.5), (9, 0.5), (9, 1.7), (13, 0), (9, -1.7), (9, -0.5), (1, -0.5)]
            yield Path([(x - side * on, y + across) for on, across in outline], "pressure")
            word = self.captions.voice.text("names.quantity.pressure")
            label = self._inside(edge, section.gap + 4.2 * mm if side < 0 else -4.2 * mm, word, side)
            labels.append(label._replace(pen="pressure"))
        for label in labels:
            yield from (Path(label.box(0.4), "blank"), label)

    def _inside(self, edge: float, y: float, text: str, side: int = -1) -> Text:
        x, middle = self._at(edge, y)
        return Text((x - 1.5 * side, middle - 0.85), text, 1 if side > 0 else 0)
