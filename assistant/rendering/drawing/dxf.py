"""The groove's profile for CAD: full size, in mm or inches, with true arcs, and at its true distance from the axis."""

from collections.abc import Sequence
from io import StringIO

from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.units import IN, MM

from ...conversation.answer import Answer
from ...library.quantities import MM_PER_INCH
from .outline import Point, Vertex, runs
from .plan import Plan
from .shapes import TEXT_SIZE, Dimension, Path, Text

# With the colour's number in CAD.
_LAYERS = {"GROOVE": 7, "INDICATIVE": 1, "MATING": 8, "BACKUP": 2, "RING": 5, "AXIS": 4, "DIMENSIONS": 3, "NOTES": 7}
_ANNOTATION_PENS = ("thin", "centre", "arrow", "pressure")
_ALIGNMENTS = {0: TextEntityAlignment.LEFT, 0.5: TextEntityAlignment.CENTER, 1: TextEntityAlignment.RIGHT}
_CAPITAL_HEIGHT = 0.7 * TEXT_SIZE  # CAD sizes text by its capitals
_NOTE_PITCH = 4.6


def as_dxf(answer: Answer) -> bytes:
    return _Model(Plan(answer)).written()


def _origin(plan: Plan) -> Point | None:
    """Where the section's origin lies if the axis is the x axis (radial) or the y axis (face)."""
    section, sizes = plan.section, plan.captions.sizes
    if section.layout.seal == "face":
        return (
            (sizes["groove_mean"].nominal / 2, 0) if plan.captions.face_diameters() and "groove_mean" in sizes else None
        )
    sealing = {"rod": "shaft", "piston": "bore"}.get(section.layout.seal or "")
    if sealing in sizes:
        return 0, sizes[sealing].nominal / 2
    if sealing and "groove_diameter" in sizes:
        return 0, sizes["groove_diameter"].nominal / 2 - section.up * section.depth
    return None


class _Model:
    def __init__(self, plan: Plan) -> None:
        self._plan, self._axis_from = plan, _origin(plan)
        self._origin = self._axis_from or (0, 0)
        inches = plan.captions.voice.inches
        self._unit = MM_PER_INCH if inches else 1
        self._scale = plan.scale * self._unit  # mm on paper to each unit of the file
        self._document = document = new("R2010", setup=["linetypes"], units=IN if inches else MM)
        self._space = document.modelspace()
        for name, colour in _LAYERS.items():
            linetype = {"INDICATIVE": "DASHED", "AXIS": "CENTER"}.get(name, "Continuous")
            document.layers.add(name, color=colour, linetype=linetype)
        document.header["$LTSCALE"] = 2 / self._scale
        document.styles.add("LABEL", font="arial.ttf")
        sizes = {"dimtxt": _CAPITAL_HEIGHT, "dimasz": 2.4, "dimexe": 1.5, "dimexo": 0, "dimgap": 1}
        style = {name: size / self._scale for name, size in sizes.items()}
        style |= dict.fromkeys(("dimclrd", "dimclre", "dimclrt"), _LAYERS["DIMENSIONS"])
        document.dimstyles.add(
            "GROOVE", dxfattribs={**style, "dimtad": 1, "dimtxsty": "LABEL", "dimtih": 0, "dimtoh": 0}
        )

    def written(self) -> bytes:
        self._annotations()
        self._geometry()
        stream = StringIO()
        self._document.write(stream)
        return self._document.encode(stream.getvalue())

    def _profile(self, vertices: Sequence[Vertex], layer: str, close: bool = False) -> None:
        (x, y), up = self._origin, self._plan.section.up
        points = [(*self._in_unit((x + each.x, y + up * each.y)), up * each.bulge) for each in vertices]
        self._space.add_lwpolyline(points, format="xyb", close=close, dxfattribs={"layer": layer})

    def _geometry(self) -> None:
        plan, section = self._plan, self._plan.section
        self._profile(plan.mating_face(), "MATING")
        for run in runs(section.grooved_face(plan.left, plan.right)):
            self._profile(run, "INDICATIVE" if run[0].indicative else "GROOVE")
        if section.ring:
            self._profile([Vertex(*point) for point in section.ring], "RING", close=True)
        for backup in section.backups:
            self._profile([Vertex(*point) for point in backup], "BACKUP", close=True)
        if self._axis_from:
            reach = 2 * section.depth
            ends = ((0, -reach), (0, reach)) if section.layout.seal == "face" else ((plan.left, 0), (plan.right, 0))
            self._space.add_line(self._in_unit(ends[0]), self._in_unit(ends[1]), dxfattribs={"layer": "AXIS"})

    def _from_paper(self, point: Point) -> Point:
        (x, y), scale = self._origin, self._plan.scale
        return self._in_unit((x + point[0] / scale, y + point[1] / scale))

    def _in_unit(self, point: Point) -> Point:
        return point[0] / self._unit, point[1] / self._unit

    def _annotations(self) -> None:
        drawing, captions = self._plan.drawing(), self._plan.captions
        for shape in drawing.shapes:
            if isinstance(shape, Dimension):
                self._dimension(shape)
            elif isinstance(shape, Text):
                self._text(shape, "DIMENSIONS")
            elif shape.pen in _ANNOTATION_PENS:
                self._path(shape)
        left, bottom, right, top = drawing.bounds()
        notes = [drawing.title, captions.units_note("full_size"), *drawing.notes, *captions.warnings()]
        for count, note in enumerate(notes, 2):
            self._text(Text((left, bottom - count * _NOTE_PITCH), note), "NOTES")
        bottom -= (len(notes) + 2) * _NOTE_PITCH
        centre = self._from_paper(((left + right) / 2, (bottom + top) / 2))
        self._document.set_modelspace_vport(1.2 * (top - bottom) / self._scale, centre)

    def _dimension(self, dimension: Dimension) -> None:
        ends = map(self._from_paper, (dimension.start, dimension.end))
        start, end = sorted(ends, key=dimension.along)
        self._space.add_linear_dim(
            self._from_paper((dimension.level, dimension.level)),
            start,
            end,
            text=dimension.text,
            angle=90 if dimension.upright else 0,
            dimstyle="GROOVE",
            dxfattribs={"layer": "DIMENSIONS"},
        ).render()

    def _text(self, text: Text, layer: str) -> None:
        height, style = _CAPITAL_HEIGHT / self._scale, {"layer": layer, "style": "LABEL"}
        entity = self._space.add_text(text.text, height=height, rotation=90 if text.upright else 0, dxfattribs=style)
        entity.set_placement(self._from_paper(text.at), align=_ALIGNMENTS[text.align])

    def _path(self, path: Path) -> None:
        points, style = [self._from_paper(point) for point in path.points], {"layer": "DIMENSIONS"}
        if path.pen == "arrow":
            self._space.add_solid(points, dxfattribs=style)
        else:
            self._space.add_lwpolyline(points, close=path.pen == "pressure", dxfattribs=style)
