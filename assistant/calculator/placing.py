"""Puts a groove's cross-section onto the user's shaft, bore, flange or ring, with the design's tolerances."""

from collections.abc import Mapping
from math import ceil

from ..library.books import INCH_CHART
from ..library.quantities import MM_PER_INCH, group
from ..library.rules import outside_rule, rule
from . import formulas
from .backup_rings import widened, with_backup_thickness
from .fits import fitted, has_fits
from .gland import Gland
from .inch_chart import backed_up_width, chart_row, groove_bottom, mating_parts
from .plans import nominals
from .ring_fit import SMALL_SEAL
from .seating import ring_fits, roundest, seat_of, seating_rule, seating_source
from .sizes import Size, sized, tidy

_SIXTEENTH = MM_PER_INCH / 16
_FINE_INCHES = (MM_PER_INCH / 100, MM_PER_INCH / 1000)


def place(gland: Gland, section: Mapping[str, Size]) -> Gland:
    """Sizes that the user gave stay as they are. The ring is left to be chosen."""
    gland = with_backup_thickness(gland)
    wider = {"width": backed_up_width(gland) or widened(gland, section["width"])} if "width" in section else {}
    gland = gland._replace(sizes={**section, **wider, **gland.sizes})
    if gland.seal and group("placing").isdisjoint(gland.sizes):
        if "groove_diameter" in gland.sizes and "depth" in gland.sizes:
            gland = gland.changed(**_mate_of_groove_bottom(gland))
        elif "ring_id" in gland.sizes:
            gland = gland.changed(**_diameter_for_ring(gland))
        elif "opening" in gland.sizes:
            gland = gland.changed(**_diameter_for_opening(gland))
    if gland.seal in ("rod", "piston") and ("shaft" in gland.sizes or "bore" in gland.sizes):
        gland = _radial(gland)
    return gland


def _mate_of_groove_bottom(gland: Gland) -> dict[str, Size]:
    mate = "shaft" if gland.seal == "rod" else "bore"
    return {mate: sized(nominals(gland)[mate])}


def _face_wall(gland: Gland) -> str:
    return {"outer": "groove_outer", "inner": "groove_inner"}.get(gland.seating or "", "groove_mean")


def _diameter_for_opening(gland: Gland) -> dict[str, Size]:
    """The least round diameter that leaves the land, or a little more if a listed ring then sits by the rule."""
    own, name, sizes = outside_rule("land"), _face_wall(gland), gland.sizes
    inner = formulas.ring_od(sizes["opening"].max, formulas.times(own("cords"), sizes["cord"].nominal))
    step = _SIXTEENTH if gland.inches else 1
    first = ceil(tidy(nominals(gland, groove_inner=inner, width=sizes["width"].max)[name] / step))
    for diameter in (count * step for count in range(first, ceil(formulas.grown(first, own("reach"))))):
        placed = gland.changed(**{name: sized(diameter)})
        ring_id = next(seat.listed(), None) if (seat := seat_of(placed)) else None
        if ring_id and seating_source(placed, ring_id=ring_id) != outside_rule("ring_choice").citation:
            return {name: sized(diameter, (0, 0), own.citation)}
    return {name: sized(first * step, (0, 0), own.citation)}


def _diameter_for_ring(gland: Gland) -> dict[str, Size]:
    ring_id, cord = gland.sizes["ring_id"].nominal, gland.sizes["cord"].nominal
    source, _, target = seating_rule(gland)
    cite = rule(source, gland.book).citation
    if gland.shape == "triangle":
        return {"shaft": sized(ring_id, (0, 0), cite)}
    if gland.seating == "centre":
        return {"groove_mean": sized(formulas.total(ring_id, cord), (0, 0), cite)}
    seat, backup = formulas.grown(ring_id, target), gland.sizes.get("backup_width", sized(0)).nominal
    if gland.seal == "rod":
        name, ideal = "shaft", seat
    elif gland.seal == "piston":
        name, ideal = "bore", formulas.ring_od(seat, gland.sizes["depth"].nominal)
    elif gland.seating == "outer":
        seat = formulas.before_growing(formulas.ring_od(ring_id, cord), target)
        name, ideal = "groove_outer", formulas.ring_od(seat, backup)
    else:
        name, ideal = "groove_inner", formulas.inside_layer(seat, backup)

    def fits(diameter: float) -> bool:
        return ring_fits(gland, **{name: diameter})

    reach = formulas.share(ring_id, rule("stretch", gland.book)("max"))
    if gland.book == INCH_CHART and gland.seal != "face":
        # The chart's rings go with the fractions that they are named after, a small seal's warning or not.
        first = roundest(
            ideal, reach, lambda each: ring_fits(gland, SMALL_SEAL, **{name: each}), (_SIXTEENTH, *_FINE_INCHES)
        )
    elif gland.inches:
        # Rods and bores come in fractions, and the inch rings are made for those.
        first = roundest(ideal, reach, fits, _FINE_INCHES if gland.seal == "face" else (_SIXTEENTH, *_FINE_INCHES))
    elif target:
        first = roundest(ideal, formulas.share(ring_id, outside_rule("ring_seating")("about")), fits)
    else:
        first = ideal if fits(ideal) else None
    diameter = first or roundest(ideal, reach, fits) or round(ideal, 1)
    return {name: sized(diameter, (0, 0), seating_source(gland, **{name: diameter}))}


def _with_fit(gland: Gland, name: str, size: Size, default: str, source: str) -> Size:
    own = dict(gland.fits).get(name)
    if size.toleranced or size.fit or not (own or has_fits(size.nominal)):
        return size
    if own:
        return fitted(size.nominal, own).citing(*size.cites)
    return fitted(size.nominal, str(rule(source).figures[default])).citing(*size.cites, rule(source).citation)


def _radial(gland: Gland) -> Gland:
    sealing, other = ("shaft", "bore") if gland.seal == "rod" or gland.shape == "triangle" else ("bore", "shaft")
    sizes = dict(gland.sizes)
    if sealing not in sizes:
        clearance = formulas.twice(sizes["gap"].nominal) if "gap" in sizes else 0
        sizes[sealing] = sized(sizes[other].nominal + (clearance if sealing == "bore" else -clearance))
    if row := chart_row(gland):
        sizes |= mating_parts(gland, row, sealing, sizes)
    if "gap" in sizes:
        sizes.pop(other, None)
    elif has_fits(sizes[sealing].nominal):
        sizes.setdefault(other, sized(sizes[sealing].nominal))
    for name in sizes.keys() & {"shaft", "bore"}:
        sizes[name] = _with_fit(gland, name, sizes[name], name, "fits")
    depth = sizes.pop("depth", None)
    if own := sizes.get("groove_diameter"):
        sizes["groove_diameter"] = _with_fit(gland, "groove_diameter", own, gland.seal or "", "groove_fits")
    elif depth and row and row.citation in depth.cites and "groove_diameter" not in dict(gland.fits):
        sizes["groove_diameter"] = groove_bottom(gland, row, sizes[sealing].nominal)
    elif depth:
        sizes["groove_diameter"] = _groove_bottom(gland, sizes[sealing].nominal, depth)
    return gland._replace(sizes=sizes)


def _groove_bottom(gland: Gland, diameter: float, depth: Size) -> Size:
    outward = 1 if gland.seal == "rod" else -1
    nominal, *limits = (tidy(diameter + outward * formulas.twice(each)) for each in depth[:3])
    # A depth with the user's own tolerance keeps it; one from a table gives way to the fit.
    if (has_fits(nominal) or "groove_diameter" in dict(gland.fits)) and (depth.cites or not depth.toleranced):
        return _with_fit(
            gland, "groove_diameter", sized(nominal, (0, 0), *depth.cites), gland.seal or "", "groove_fits"
        )
    return Size(nominal, min(limits), max(limits), depth.cites)
