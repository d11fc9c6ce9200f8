"""A whole design, with all that the user left open chosen so that it passes, and the nearest others that do."""

from collections.abc import Collection
from typing import NamedTuple

from .assessment import assess
from .cord_choice import design_any_cord, other_cords, sealed_diameter, with_class_b_cord
from .design import Design, design
from .extrusion_choice import Means, protected, tighter_alternative
from .gland import Gland

_MATING = ("shaft", "bore")


class Proposal(NamedTuple):
    design: Design
    other_cords: tuple[float, ...]
    tighter: Gland | None  # with a fit that needs less against extrusion
    has_tighter_fit: bool


def propose(gland: Gland, means: Collection[Means]) -> Proposal:
    """The gland has a cord or a diameter."""
    diameter = None if "cord" in gland.sizes else sealed_diameter(gland)
    found = design_any_cord(gland, diameter) if diameter else design(gland)
    plain, values, _ = found.assessment
    cord, guarded = values["cord"].nominal, protected(plain, values.get("gap"), means)
    fits = tuple(
        (name, guarded.sizes[name].fit or "") for name in _MATING if guarded.sizes.get(name) != plain.sizes.get(name)
    )
    backup = {"backup_count": guarded.sizes["backup_count"]} if guarded.backed_up else {}
    gland = gland._replace(duty=guarded.duty, fits=gland.fits + fits).changed(**backup)
    if guarded.sizes != plain.sizes:
        found = design(with_class_b_cord(gland, cord) if diameter else gland)
    elif guarded.duty != plain.duty:
        found = found._replace(assessment=assess(guarded))
    passes = found.assessment.passes("gap", "speed")
    cords = tuple(other_cords(gland, diameter, cord)) if diameter and passes else ()
    tighter = tighter_alternative(plain, guarded, means) if guarded != plain and not fits else None
    return Proposal(found, cords, tighter, bool(fits))
