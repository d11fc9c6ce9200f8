"""Whether a case is a rod, piston or face seal."""

from ...library.kinds import Seal
from ...library.quantities import members
from ..case import Case
from . import stated_sizes


def _seal_from_groove_bottom(case: Case, bottom: float) -> Seal | None:
    mate = case.number("shaft") or case.number("bore")
    if mate is not None:
        return "rod" if bottom > mate else "piston"
    ring = stated_sizes.ring(case)
    if "ring_id" in ring:
        centre = ring["ring_id"].nominal + (ring["cord"].nominal if "cord" in ring else ring["ring_id"].nominal / 10)
        if "stretch" not in case.wanted:
            return "rod" if bottom > centre else "piston"
    asked = {*case.wanted, *case.quantities}
    if asked & {"stretch", "bore"}:
        return "piston"
    return "rod" if asked & {"od_compression", "shaft"} else None


def told_seal(case: Case) -> Seal | None:
    """The kind of seal that the user named, or that the sizes leave no doubt about."""
    if case.seal:
        return case.seal
    if case.quantities.keys() & {*members("face_diameter"), "outline_length"}:
        return "face"
    if (bottom := case.number("groove_diameter")) is not None:
        return _seal_from_groove_bottom(case, bottom)
    if not case.quantities.keys() & {"shaft", "bore"}:
        axial = case.shape == "trapezoid" or case.service == "vacuum" or "opening" in case.quantities
        if axial or case.pressure_side in ("inside", "outside"):
            return "face"
    return None


def guessed_seal(case: Case) -> Seal | None:
    if "shaft" in case.quantities:
        return "rod"
    if "groove_diameter" in case.wanted and case.quantities.keys() & {"stretch", "od_compression"}:
        return "piston" if "stretch" in case.quantities else "rod"
    if "bore" in case.quantities:
        return "piston"
    if case.has("part:shaft"):
        return "rod"
    return "piston" if case.has("part:bore") else None
