"""The cord squeezed into its cavity. Rubber keeps its volume, so the area is the cord's; the bulge is a picture."""

from collections.abc import Sequence
from math import cos, inf, pi, sin

from .outline import Point, area, edges

_DIRECTIONS = [(cos(step * pi / 60), sin(step * pi / 60)) for step in range(120)]
_HALVINGS = 16
_SOFTNESS = 0.1  # of the cord: how gently the bulge runs into a wall


def _room(cavity: Sequence[Point], centre: Point, direction: Point) -> float:
    nearest = inf
    for (x1, y1), (x2, y2) in edges(cavity):
        dx, dy, to_x, to_y = x2 - x1, y2 - y1, x1 - centre[0], y1 - centre[1]
        if crossing := direction[0] * dy - direction[1] * dx:
            distance = (to_x * dy - to_y * dx) / crossing
            share = (to_x * direction[1] - to_y * direction[0]) / crossing
            if distance > 0 and -1e-9 <= share <= 1 + 1e-9:
                nearest = min(nearest, distance)
    return nearest


def squeezed(cord: float, cavity: Sequence[Point], centre: Point) -> list[Point]:
    """A disc that swells around `centre` against the walls until it has the cord's area, or the cavity is full."""
    rooms = [_room(cavity, centre, direction) for direction in _DIRECTIONS]

    def swollen(radius: float) -> list[Point]:
        blend = max(min(_SOFTNESS * cord, radius - min(rooms)), 1e-9)
        reaches = [min(radius, room) - max(blend - abs(radius - room), 0) ** 2 / (4 * blend) for room in rooms]
        return [(centre[0] + far * x, centre[1] + far * y) for far, (x, y) in zip(reaches, _DIRECTIONS, strict=True)]

    low, high = cord / 2, 4 * cord
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if area(swollen(middle)) < pi / 4 * cord**2 else (low, middle)
    return swollen(low)
