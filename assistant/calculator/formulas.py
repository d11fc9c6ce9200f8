"""Every formula, once. Each takes numbers, sympy symbols or the terms of the worked steps."""

from math import pi
from typing import Any, TypeAlias

Operand: TypeAlias = Any
WHOLE = 100  # %


def ring_od(ring_id: Operand, cord: Operand) -> Operand:
    return ring_id + 2 * cord


def radial_distance(outer: Operand, inner: Operand) -> Operand:
    return (outer - inner) / 2


def total(first: Operand, second: Operand) -> Operand:
    return first + second


def difference(first: Operand, second: Operand) -> Operand:
    return first - second


def times(count: Operand, length: Operand) -> Operand:
    return count * length


def inside_layer(diameter: Operand, thickness: Operand) -> Operand:
    return diameter - 2 * thickness


def twice(length: Operand) -> Operand:
    return 2 * length


def unchanged(length: Operand) -> Operand:
    return length


def circumference(diameter: Operand) -> Operand:
    return pi * diameter


def rounded_rectangle(length: Operand, width: Operand, corner_radius: Operand) -> Operand:
    """Its perimeter."""
    return 2 * (length + width) - 8 * corner_radius + circumference(2 * corner_radius)


def ring_id_from_length(centre_line: Operand, cord: Operand) -> Operand:
    return centre_line / pi - cord


def ring_id_tolerance(ring_id: Operand, factor: float, exponent: float, offset: float) -> Operand:
    return factor * ring_id**exponent + offset


def stretch(seat: Operand, ring_id: Operand) -> Operand:
    return (seat - ring_id) / ring_id * 100


def od_compression(ring_od: Operand, outer_wall: Operand) -> Operand:
    return (ring_od - outer_wall) / ring_od * 100


def thinned(cord: Operand, stretch: Operand, per_percent: float) -> Operand:
    return cord * (1 - per_percent * stretch / 100)


def thinned_iso(cord: Operand, stretch: Operand, terms: tuple[float, float, float]) -> Operand:
    return cord * (1 - (terms[0] + terms[1] * stretch + terms[2] * stretch**2) / 100)


def squeeze(cord: Operand, depth: Operand) -> Operand:
    return (cord - depth) / cord * 100


def fill(cord: Operand, depth: Operand, width: Operand) -> Operand:
    return pi * cord**2 / 4 / (depth * width) * 100


def compression_set(original: Operand, compressed: Operand, recovered: Operand) -> Operand:
    return (original - recovered) / (original - compressed) * 100


def modulus(hardness: Operand) -> Operand:
    """Gent's, in MPa from Shore A."""
    return 0.0981 * (56 + 7.62336 * hardness) / (0.137505 * (254 - 2.54 * hardness))


def force_per_length(modulus: Operand, cord: Operand, squeeze: Operand) -> Operand:
    """Lindley's, in N/mm."""
    return modulus * cord * (1.25 * (squeeze / 100) ** 1.5 + 50 * (squeeze / 100) ** 6)


def ring_force(force_per_length: Operand, ring_id: Operand, cord: Operand) -> Operand:
    return force_per_length * circumference(ring_id + cord)


def circle_area(diameter: Operand) -> Operand:
    return pi * diameter**2 / 4


def pressure_force(pressure: Operand, area: Operand) -> Operand:
    """In N, from bar and mm²."""
    return pressure / 10 * area


def grown(size: Operand, percent: Operand) -> Operand:
    return size * (1 + percent / 100)


def shrunk(size: Operand, percent: Operand) -> Operand:
    return size * (1 - percent / 100)


def before_growing(size: Operand, percent: Operand) -> Operand:
    """What becomes `size` when it grows by this much."""
    return size / (1 + percent / 100)


def share(size: Operand, percent: Operand) -> Operand:
    return size * percent / 100


def expanded(length: Operand, per_kelvin: Operand, kelvin: Operand) -> Operand:
    return length * (1 + per_kelvin * kelvin)


def surface_speed(diameter: Operand, rpm: Operand) -> Operand:
    """In m/s."""
    return circumference(diameter) * rpm / 60_000
