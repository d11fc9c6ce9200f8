"""Plane geometry: outlines of lines and arcs, and what lies inside them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import atan, atan2, cos, dist, hypot, pi, sin, tan
from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]
_ARC_STEPS = 10


class Vertex(NamedTuple):
    """`bulge` and `indicative` describe the stretch from here to the next vertex."""

    x: float
    y: float
    bulge: float = 0  # as in DXF: the tangent of a quarter of the arc's angle, positive to the left
    indicative: bool = False


def rounded(before: Point, corner: Point, after: Point, radius: float) -> list[Vertex]:
    """The corner, or the two ends of the arc that rounds it. A radius that would eat half a side is cut down."""
    lengths = dist(before, corner), dist(corner, after)
    if radius <= 0 or not all(lengths):
        return [Vertex(*corner)]
    inward = atan2(corner[1] - before[1], corner[0] - before[0])
    outward = atan2(after[1] - corner[1], after[0] - corner[0])
    turn = (outward - inward + pi) % (2 * pi) - pi
    reach = min(radius * tan(abs(turn) / 2), min(lengths) / 2)
    return [
        Vertex(corner[0] - reach * cos(inward), corner[1] - reach * sin(inward), tan(turn / 4)),
        Vertex(corner[0] + reach * cos(outward), corner[1] + reach * sin(outward)),
    ]


def along(start: Vertex, end: Vertex, share: float) -> Point:
    """The point at `share` of the way along a line or an arc."""
    dx, dy = end.x - start.x, end.y - start.y
    if not start.bulge:
        return start.x + share * dx, start.y + share * dy
    half = 2 * atan(start.bulge)
    chord = hypot(dx, dy) * sin(half * share) / sin(half)
    heading = atan2(dy, dx) - half * (1 - share)
    return start.x + chord * cos(heading), start.y + chord * sin(heading)


def radius_of(start: Vertex, end: Vertex) -> float:
    return dist(start[:2], end[:2]) / 2 / sin(2 * atan(abs(start.bulge))) if start.bulge else 0


def flattened(vertices: Sequence[Vertex]) -> list[Point]:
    points = [(vertices[0].x, vertices[0].y)]
    for start, end in pairwise(vertices):
        steps = _ARC_STEPS if start.bulge else 1
        points += [along(start, end, step / steps) for step in range(1, steps + 1)]
    return points


def runs(vertices: Sequence[Vertex]) -> Iterator[list[Vertex]]:
    """The outline, cut wherever it changes between given and indicative."""
    run = [vertices[0]]
    for vertex in vertices[1:]:
        run.append(vertex)
        if vertex.indicative != run[0].indicative:
            yield run
            run = [vertex]
    if len(run) > 1:
        yield run


def edges(polygon: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return pairwise([*polygon, *polygon[:1]])


def area(polygon: Sequence[Point]) -> float:
    return abs(sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in edges(polygon))) / 2


def spans_at(polygon: Sequence[Point], y: float) -> list[tuple[float, float]]:
    """From where to where the level line at `y` is inside the polygon."""
    crossings = sorted(
        x1 + (y - y1) * (x2 - x1) / (y2 - y1) for (x1, y1), (x2, y2) in edges(polygon) if (y1 > y) != (y2 > y)
    )
    return list(zip(crossings[::2], crossings[1::2], strict=True))
