"""The drawing as SVG, sized in mm so that it prints to scale."""

from textwrap import wrap
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ...conversation.answer import Answer
from .outline import Point
from .plan import Plan
from .shapes import PENS, TEXT_SIZE, Colour, Path, Text, plain_shapes

_MARGIN = 8
_LEAST_WIDTH = 160
_TITLE_ROOM = 9
_NOTE_PITCH = 4.4
_ANCHORS = {0: "start", 0.5: "middle", 1: "end"}


def as_svg(answer: Answer) -> bytes:
    plan = Plan(answer)
    drawing = plan.drawing()
    remarks = [drawing.scale_note, *drawing.notes, *plan.captions.warnings()]
    left, bottom, right, top = drawing.bounds()
    room = max(right - left, _LEAST_WIDTH)
    notes = [line for note in remarks for line in wrap(note, int(room / TEXT_SIZE / 0.52))]
    notes_at = _MARGIN + _TITLE_ROOM + top - bottom + 8
    width, height = round(room + 2 * _MARGIN), round(notes_at + (len(notes) - 1) * _NOTE_PITCH + _MARGIN)

    def placed(point: Point) -> Point:
        return (width - left - right) / 2 + point[0], _MARGIN + _TITLE_ROOM + top - point[1]

    size = {"width": f"{width}mm", "height": f"{height}mm", "viewBox": f"0 0 {width} {height}"}
    font = {"font-family": "Helvetica, Arial, 'Liberation Sans', sans-serif", "font-size": f"{TEXT_SIZE:g}"}
    svg = Element("svg", {"xmlns": "http://www.w3.org/2000/svg", "xml:lang": answer.language, **size, **font})
    SubElement(svg, "title").text = drawing.title
    SubElement(svg, "rect", width="100%", height="100%", fill="#ffffff")
    _text(svg, Text((_MARGIN, _MARGIN + 3), drawing.title)).attrib |= {"font-size": "4", "font-weight": "bold"}
    for shape in plain_shapes(drawing.shapes):
        if isinstance(shape, Text):
            _text(svg, shape._replace(at=placed(shape.at)))
        else:
            _path(svg, shape._replace(points=[placed(point) for point in shape.points]))
    for count, note in enumerate(notes):
        _text(svg, Text((_MARGIN, notes_at + count * _NOTE_PITCH), note))
    indent(svg)
    return bytes(tostring(svg, encoding="utf-8", xml_declaration=True)) + b"\n"


def _paint(colour: Colour | None) -> str:
    return f"#{bytes(colour).hex()}" if colour else "none"


def _text(svg: Element, text: Text) -> Element:
    x, y = (f"{each:.2f}" for each in text.at)
    element = SubElement(svg, "text", {"text-anchor": _ANCHORS[text.align]}, x=x, y=y, fill=_paint(PENS[text.pen].fill))
    if text.upright:
        element.set("transform", f"rotate(-90 {x} {y})")
    element.text = text.text
    return element


def _path(svg: Element, path: Path) -> None:
    pen, points = PENS[path.pen], " ".join(f"{x:.2f},{y:.2f}" for x, y in path.points)
    element = SubElement(
        svg, "polygon" if pen.fill else "polyline", {"class": path.pen}, points=points, fill=_paint(pen.fill)
    )
    if pen.stroke:
        element.attrib |= {"stroke": _paint(pen.stroke), "stroke-width": f"{pen.width:g}", "stroke-linejoin": "round"}
    if pen.dashes:
        element.set("stroke-dasharray", " ".join(f"{each:g}" for each in pen.dashes))
