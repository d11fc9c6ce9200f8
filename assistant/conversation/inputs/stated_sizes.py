"""The user's numbers as the calculator's sizes, with their fits and tolerances."""

from math import ceil

from ...calculator import formulas
from ...calculator.backup_rings import with_backup
from ...calculator.consistency import independent
from ...calculator.fits import fitted
from ...calculator.gland import Duty, Gland
from ...calculator.possibility import possible_nominals
from ...calculator.rings import class_a, class_b_cord, class_b_id
from ...calculator.sizes import Impossible, Size, sized
from ...library.kinds import Seal
from ...library.phrases import Length
from ...library.quantities import group, members
from ...library.standards import StandardSize, standard_sizes
from ...understanding.reading import Stated
from ..case import Case
from .nominal_sizes import are_inch_names, named_size, size_by_name

_SAME_RING = 0.011


def proper_fit(name: str, fit: str, seal: Seal | None) -> str:
    """People type fits in either case; the part tells whether a hole or a shaft is meant."""
    if name in ("bore", "groove_outer") or (name == "groove_diameter" and seal == "rod"):
        return fit.upper()
    return fit.lower() if name in ("shaft", "groove_inner") or (name == "groove_diameter" and seal) else fit


def size_of(name: str, stated: Stated, seal: Seal | None = None, fit: str | None = None) -> Size:
    fit = stated.fit or fit
    if fit and not stated.deviations:
        return fitted(stated.value, proper_fit(name, fit, seal))
    return sized(stated.value, stated.deviations or (0, 0))


def loose_fits(case: Case) -> dict[str, str]:
    """Fits that were named without a size."""
    parts = {"shaft": "shaft_fit", "bore": "bore_fit", "groove_diameter": "groove_fit"}
    return {name: case.options[option] for name, option in parts.items() if option in case.options}


def hardware(case: Case, seal: Seal | None) -> dict[str, Size]:
    fits = loose_fits(case)
    elsewhere = group("radial") if seal == "face" else {*group("face_diameter"), "opening"}
    names = [name for name in members("hardware") if name not in elsewhere]
    sizes = {
        name: size_of(name, case.quantities[name], seal, fits.get(name)) for name in names if name in case.quantities
    }
    for name, other in (("shaft", "bore"), ("bore", "shaft")):
        if name in fits and name not in sizes and other in sizes:
            sizes[name] = size_of(name, Stated(sizes[other].nominal), seal, fits[name])
    if seal == "face" and {"outline_length", "outline_width"} <= case.quantities.keys():
        length, width = case.quantities["outline_length"].value, case.quantities["outline_width"].value
        sizes.setdefault(
            "perimeter", sized(formulas.rounded_rectangle(length, width, case.number("corner_radius") or 0))
        )
    return sizes


def asks_for_backup(case: Case) -> bool:
    count = case.number("backup_count")
    return (case.condition("backup") or "backup_width" in case.quantities) if count is None else count > 0


def with_stated_backup(case: Case, gland: Gland) -> Gland:
    """Only a rectangular groove has a place for back-up rings."""
    if not asks_for_backup(case) or gland.shape != "rectangular":
        return gland
    count = case.number("backup_count")
    gland = with_backup(gland) if count is None else gland.changed(backup_count=sized(ceil(count)))
    thickness = case.quantities.get("backup_width")
    return gland.changed(backup_width=size_of("backup_width", thickness)) if thickness else gland


def coded_size(case: Case) -> StandardSize | None:
    code = case.options.get("size_code")
    if code is not None and code not in standard_sizes():
        raise Impossible("size_code", code=code)
    return standard_sizes()[code] if code else named_size(case)


def ring(case: Case) -> dict[str, Size]:
    """Inner diameter and cord as far as they follow from what was said, in class B unless it gave tolerances."""
    book = case.options.get("book")
    stated = {name: size_of(name, case.quantities[name]) for name in members("ring") if name in case.quantities}
    if standard := coded_size(case):
        if standard == size_by_name(case):
            stated = {}
        listed = class_a(standard) if case.condition("class_a") else None
        for name, size in (listed or {"ring_id": sized(standard.ring_id), "cord": sized(standard.cord)}).items():
            own = stated.get(name, size)
            if abs(own.nominal - size.nominal) > _SAME_RING * max(size.nominal, 1):
                raise Impossible(
                    "other_size", code=standard.name, ring_id=Length(standard.ring_id), cord=Length(standard.cord)
                )
            stated[name] = own if own.toleranced else size.citing(standard.citation)
    elif len(stated) == len(members("ring")) and are_inch_names(case):
        del stated["ring_od"]  # it goes with the cord's name, and not with its true size
    if "cord" in stated and "ring_length" in case.quantities and not stated.keys() & {"ring_id", "ring_od"}:
        stated["ring_id"] = sized(
            formulas.ring_id_from_length(case.quantities["ring_length"].value, stated["cord"].nominal)
        )
    values = possible_nominals(independent(Gland(stated, Duty(""))))
    if "cord" in values and "ring_od" in stated:
        outer = stated.pop("ring_od")
        stated.setdefault("cord", sized(values["cord"]))
        stated.setdefault("ring_id", sized(values["ring_id"], outer.deviations))
    for name, class_b in (("ring_id", class_b_id), ("cord", class_b_cord)):
        is_bare = name in stated and not (stated[name].toleranced or stated[name].fit)
        if is_bare and not case.quantities.get(name, Stated(0)).deviations:
            stated[name] = class_b(stated[name].nominal, book).citing(*stated[name].cites)
    return stated
