"""Puts a groove's cross-section onto the user's shaft, bore, flange or ring, with the design's tolerances."""

from collections.abc import Mapping

from ..library.quantities import members
from ..library.rules import outside_rule, rule
from . import formulas
from .fits import fitted, has_fits
from .gland import Gland
from .rings import choose_ring_id, ring_fits, roundest, seating_rule
from .sizes import Size, sized, tidy


def place(gland: Gland, section: Mapping[str, Size]) -> Gland:
    """Sizes that the user gave stay as they are."""
    gland = gland._replace(sizes={**section, **gland.sizes})
    if "ring_id" in gland.sizes and gland.seal and not any(name in gland.sizes for name in members("placing")):
        gland = gland.changed(**_diameter_for_ring(gland))
    if gland.seal in ("rod", "piston") and ("shaft" in gland.sizes or "bore" in gland.sizes):
        gland = _radial(gland)
    if "ring_id" not in gland.sizes and (ring_id := choose_ring_id(gland)):
        gland = gland.changed(ring_id=ring_id)
    return gland


def _diameter_for_ring(gland: Gland) -> dict[str, Size]:
    ring_id, cord = gland.sizes["ring_id"].nominal, gland.sizes["cord"].nominal
    source, _, target = seating_rule(gland)
    cite = rule(source, gland.book).citation
    if gland.shape == "triangle":
        return {"shaft": sized(ring_id, (0, 0), cite)}
    if gland.seating == "centre":
        return {"groove_mean": sized(formulas.total(ring_id, cord), (0, 0), cite)}
    if gland.seating == "outer":
        name, ideal = "groove_outer", formulas.before_growing(formulas.ring_od(ring_id, cord), target)
    elif gland.seal == "piston":
        name, ideal = "bore", formulas.grown(ring_id, target) + formulas.twice(gland.sizes["depth"].nominal)
    else:
        name, ideal = "shaft" if gland.seal == "rod" else "groove_inner", formulas.grown(ring_id, target)

    def fits(diameter: float) -> bool:
        return ring_fits(gland, **{name: diameter})

    if target:
        first = roundest(ideal, formulas.share(ring_id, outside_rule("ring_seating")("about")), fits)
    else:
        first = ideal if fits(ideal) else None
    reach = formulas.share(ring_id, rule("stretch", gland.book)("max"))
    return {name: sized(first or roundest(ideal, reach, fits) or round(ideal, 1), (0, 0), cite)}


def _with_fit(gland: Gland, name: str, size: Size, default: str, source: str) -> Size:
    own = dict(gland.fits).get(name)
    if size.toleranced or not (own or has_fits(size.nominal)):
        return size
    if own:
        return fitted(size.nominal, own).citing(*size.cites)
    return fitted(size.nominal, str(rule(source).figures[default])).citing(*size.cites, rule(source).citation)


def _radial(gland: Gland) -> Gland:
    sealing, other = ("shaft", "bore") if gland.seal == "rod" or gland.shape == "triangle" else ("bore", "shaft")
    sizes = dict(gland.sizes)
    if sealing not in sizes:
        clearance = formulas.twice(sizes["gap"].nominal) if "gap" in sizes else 0
        sizes[sealing] = (
            sized(sizes.pop(other).nominal + (clearance if sealing == "bore" else -clearance))
            if clearance
            else sized(sizes[other].nominal)
        )
    if "gap" in sizes:
        sizes.pop(other, None)
    elif has_fits(sizes[sealing].nominal):
        sizes.setdefault(other, sized(sizes[sealing].nominal))
    for name in sizes.keys() & {"shaft", "bore"}:
        sizes[name] = _with_fit(gland, name, sizes[name], name, "fits")
    depth = sizes.pop("depth", None)
    if own := sizes.get("groove_diameter"):
        sizes["groove_diameter"] = _with_fit(gland, "groove_diameter", own, gland.seal or "", "groove_fits")
    elif depth:
        sizes["groove_diameter"] = _groove_bottom(gland, sizes[sealing].nominal, depth)
    return gland._replace(sizes=sizes)


def _groove_bottom(gland: Gland, diameter: float, depth: Size) -> Size:
    outward = 1 if gland.seal == "rod" else -1
    nominal, *limits = (tidy(diameter + outward * formulas.twice(each)) for each in depth[:3])
    # A depth with the user's own tolerance keeps it; one from a table gives way to the fit.
    if has_fits(nominal) and (depth.cites or not depth.toleranced):
        return _with_fit(
            gland, "groove_diameter", sized(nominal, (0, 0), *depth.cites), gland.seal or "", "groove_fits"
        )
    return Size(nominal, min(limits), max(limits), depth.cites)
