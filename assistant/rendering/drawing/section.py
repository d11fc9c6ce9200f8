"""The geometry of an answer's groove, at its nominal sizes in mm.

The sealing surface is y = 0 and y grows into the grooved part. x = 0 is the middle of the groove,
or for a triangular one the shoulder that closes it.
"""

from math import pi, radians, sqrt, tan
from typing import NamedTuple

from ...conversation.answer import Answer, Layout
from .outline import Point, Vertex, flattened, rounded
from .ring import squeezed

# What no answer gives is drawn with these, and marked as indicative.
_INDICATIVE_FLANK = radians(24)
_INDICATIVE_FILL = 0.75
_INDICATIVE_OPENING = 0.8  # of the cord, for a trapezoid


class NothingToDraw(ValueError):
    """The answer has no groove. The message says so in the answer's language."""


class Section(NamedTuple):
    layout: Layout
    depth: float  # from the sealing surface; a triangle's reaches its tip
    gap: float
    opening: tuple[float, float]  # where the sharp edges of the groove would be
    extent: tuple[float, float]
    groove: list[Vertex]  # from left to right, without the surface on either side
    shoulder: list[Vertex]  # a triangle's inner corner, which belongs to the mating part
    ring: list[Point]
    arcs: dict[str, tuple[Vertex, Vertex]]  # one of each given radius
    backups: tuple[list[Point], ...] = ()

    @property
    def is_triangle(self) -> bool:
        return self.layout.shape == "triangle"

    @property
    def up(self) -> int:
        """1 where the grooved part is drawn on top. The axis is below a radial seal and left of a face seal."""
        return 1 if self.layout.seal == "rod" or self.is_triangle else -1

    @property
    def pressure_from(self) -> tuple[int, ...]:
        """-1 is the left."""
        side = self.layout.pressure_side
        if side == "both":
            return -1, 1
        return (1,) if side == "outside" and self.layout.seal == "face" else (-1,)

    def grooved_face(self, left: float, right: float) -> list[Vertex]:
        end = [] if self.is_triangle else [Vertex(right, self.gap)]
        return [Vertex(left, self.gap), *self.groove, *end]

    def grooved_part(self, left: float, right: float, back: float) -> list[Point]:
        face = flattened(self.grooved_face(left, right))
        return [*face, (face[-1][0], back), (left, back)]

    def mating_face(self, left: float, right: float, top: float) -> list[Vertex]:
        return [Vertex(left, 0), *self.shoulder, Vertex(0, top) if self.is_triangle else Vertex(right, 0)]

    def mating_part(self, left: float, right: float, top: float, back: float) -> list[Point]:
        face = flattened(self.mating_face(left, right, top))
        return [*face, (right, face[-1][1]), (right, back), (left, back)]


def section_of(answer: Answer) -> Section | None:
    """None unless the answer tells how deep the groove is."""
    sizes, layout = {name: value.nominal for name, value in answer.values.items()}, answer.layout
    if layout is None or sizes.get("side" if layout.shape == "triangle" else "depth", 0) <= 0:
        return None
    return _triangle(layout, sizes) if layout.shape == "triangle" else _channel(layout, sizes)


def _cord(sizes: dict[str, float]) -> float:
    return sizes.get("cord_stretched", sizes.get("cord", 0))


def _gap(sizes: dict[str, float]) -> float:
    """The clearance between the nominal sizes, which a fit such as H8/f7 does not have."""
    if "shaft" in sizes and "bore" in sizes:
        return max(sizes["bore"] - sizes["shaft"], 0) / 2
    return max(sizes.get("gap", 0), 0)


def _triangle(layout: Layout, sizes: dict[str, float]) -> Section:
    side, gap, cord = sizes["side"], _gap(sizes), _cord(sizes)
    depth = side + gap
    shoulder = rounded((-depth, 0), (0, 0), (0, depth), sizes.get("radius_bottom", 0))
    inradius = depth * (1 - sqrt(0.5))
    cavity = [(-side, gap), (-side, 0), *flattened(shoulder), (0, depth)]
    ring = squeezed(cord, cavity, (-inradius, inradius)) if cord else []
    radii = {"radius_bottom": (shoulder[0], shoulder[-1])} if "radius_bottom" in sizes else {}
    return Section(
        layout, depth, gap, (-side, 0), (-side, 0), [Vertex(-side, gap), Vertex(0, depth)], shoulder, ring, radii
    )


def _channel(layout: Layout, sizes: dict[str, float]) -> Section:
    depth, cord, is_trapezoid = sizes["depth"], _cord(sizes), layout.shape == "trapezoid"
    gap, thickness = min(_gap(sizes), depth), cord or depth
    roomy = max(pi / 4 * thickness**2 / depth / _INDICATIVE_FILL, 1.2 * thickness)
    roomy += sizes.get("backup_count", 0) * sizes.get("backup_width", 0)
    half = (sizes.get("width") or (_INDICATIVE_OPENING * thickness if is_trapezoid else roomy)) / 2
    widest = half + ((depth - gap) * tan(_INDICATIVE_FLANK) if is_trapezoid else 0)
    corners = [
        (-widest - depth, gap),
        (-half, gap),
        (-widest, depth),
        (widest, depth),
        (half, gap),
        (widest + depth, gap),
    ]
    names = ("radius_edge", "radius_bottom", "radius_bottom", "radius_edge")
    arcs = [rounded(corners[at], corners[at + 1], corners[at + 2], sizes.get(name, 0)) for at, name in enumerate(names)]
    is_guess = is_trapezoid or "width" not in sizes
    groove = [vertex._replace(indicative=is_guess) for arc in arcs for vertex in arc]
    for given in (len(arcs[0]) + len(arcs[1]) - 1, -1):  # the bottom, and the surface after the groove
        groove[given] = groove[given]._replace(indicative=False)
    radii = {name: (arc[0], arc[-1]) for name, arc in zip(names, arcs, strict=True) if name in sizes}
    section = Section(layout, depth, gap, (-half, half), (-widest, widest), groove, [], [], radii)
    # Rubber does not flow into the flare of a rounded edge.
    cavity = [(-half, 0), corners[1], *flattened([*arcs[1], *arcs[2]]), corners[4], (half, 0)]
    left, right, backups = -widest, widest, []
    for side in _backup_sides(section, sizes):
        face = side * (half - sizes["backup_width"])
        backups.append(_backup(cavity, face, side, depth))
        left, right = (left, face) if side > 0 else (face, right)
    if not cord:
        return section._replace(backups=tuple(backups))
    if backups:
        cavity = [(min(max(x, left), right), y) for x, y in cavity]
    ring = squeezed(cord, cavity, ((left + right) / 2, depth - min(cord, depth) / 2))
    if layout.seal == "face" and not is_guess and "perimeter" not in sizes:
        # A face seal's ring is sized to lie against the wall that the pressure pushes it to.
        shift = max(right - max(x for x, _ in ring), 0) * (-1 if layout.pressure_side == "outside" else 1)
        ring = [(x + shift, y) for x, y in ring]
    return section._replace(ring=ring, backups=tuple(backups))


def _backup_sides(section: Section, sizes: dict[str, float]) -> tuple[int, ...]:
    """Away from the pressure. -1 is the left."""
    if not {"backup_count", "backup_width"} <= sizes.keys():
        return ()
    return (-1, 1) if sizes["backup_count"] > 1 else (-section.pressure_from[0],)


def _backup(cavity: list[Point], face: float, side: int, depth: float) -> list[Point]:
    """The end of the cavity that lies beyond `face`."""
    beyond = [(x, y) for x, y in cavity if side * x > side * face]
    return [(face, depth), *beyond, (face, 0)] if side > 0 else [(face, 0), *beyond, (face, depth)]
