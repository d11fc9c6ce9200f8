"""The choices that words make: kind of seal, service, shape, side of the pressure, book."""

from collections.abc import Collection, Iterator

from .items import Item, Label, Value, is_pause, is_stop, item_at, says
from .reading import named

_GROOVE_IN = {"shaft": "piston", "rod": "piston", "piston": "piston", "housing": "rod", "bore": "rod", "flange": "face"}
_GROOVE_OF = _GROOVE_IN | {"rod": "rod"}  # a "rod groove" is the groove of a rod seal
_SEAL_OF = {"shaft": "rod", "rod": "rod", "piston": "piston", "flange": "face"}
# Of several, the first holds: a static seal in a hydraulic cylinder is static.
_SERVICES = ("vacuum", "static", "rotary", "pneumatic", "hydraulic", "dynamic")
_SIDES = {"inner": "inside", "outer": "outside"}


def _groove_place(items: list[Item], at: int) -> str | None:
    """ "Groove in the shaft", "Nut sitzt im Gehäuse"; what stands after "for" is another matter."""
    placed = False
    for item in items[at + 1 : at + 9]:
        if isinstance(item, Label) and item.sense[:3] == (None, "inner", None):
            placed = True  # "inside the sleeve"
            continue
        if isinstance(item, Label) and not item.negated:
            return _GROOVE_IN.get(item.sense.part or "") if placed else None
        leads_away = says(item, "link:for", "link:with", "link:and") and not says(item, "link:in")
        if is_stop(item) or leads_away or (placed and is_pause(item)):
            return None
        placed = not isinstance(item, Label) and (placed or says(item, "link:in"))
    return None


def _lies_in_housing(items: list[Item], at: int) -> bool:
    """ "The ring sits in the block"; but a ring "in a cylinder of 80" only seals there."""
    rest = [item for item in items[at + 1 : at + 9] if not says(item, "glue") or says(item, "link:in")]
    is_placed = (
        len(rest) > 1 and says(rest[0], "link:in") and says(rest[1], "part:housing") and says(items[at + 1], "glue")
    )
    return (
        is_placed
        and not any(isinstance(item, Value) for item in rest[2:4])
        and not any(says(item, "part:piston") for item in items)
    )


def _seals_in_labels(items: list[Item]) -> Iterator[tuple[bool, str]]:
    """Each kind of seal that a label names (True) or places its groove as (False)."""
    for at, item in enumerate(items):
        if isinstance(item, Label) and not item.negated:
            parts = [name for term in item.terms if (name := term.name("part"))]
            if "seal" in parts:
                yield from ((True, _SEAL_OF[part]) for part in parts if part in _SEAL_OF)
            elif item.sense.part in ("groove", "bottom"):
                is_section = item.sense.aspect in ("depth", "width") and isinstance(item_at(items, at + 1), Value)
                seal = next((_GROOVE_OF[part] for part in parts if part in _GROOVE_OF), None) or (
                    None if is_section else _groove_place(items, at)
                )
                yield from [(False, seal)] if seal else []
            elif item.is_bare and item.sense.part == "ring" and _lies_in_housing(items, at):
                yield False, "rod"


def _is_radial(concepts: tuple[str, ...], sizes: Collection[str]) -> bool:
    return "radial" in concepts or "shaft" in sizes or "bore" in sizes


def told_seal(items: list[Item], concepts: tuple[str, ...], sizes: Collection[str]) -> str | None:
    """The kind of seal that is named, or that follows from where the groove is said to be."""
    in_labels = list(_seals_in_labels(items))
    if _is_radial(concepts, sizes):
        # A lid with a bore is a plug, and with a shaft it is just the part that the shaft goes through.
        in_labels = [
            (is_named, seal) for is_named, seal in in_labels if seal != "face" or ("bore" in sizes and not is_named)
        ]
        in_labels = [(is_named, "piston" if seal == "face" else seal) for is_named, seal in in_labels]
    told = [*named(concepts, "seal"), *(seal for is_named, seal in in_labels if is_named)]
    if told:
        return told[-1] if "correction" in concepts else told[0]
    return in_labels[0][1] if in_labels else None


def _implied_seal(concepts: tuple[str, ...], sizes: Collection[str]) -> str | None:
    for part in ("rod", "piston"):
        if f"part:{part}" in concepts:
            return part
    has_bottom = "groove_diameter" in sizes and "part:bottom" in concepts
    is_flat = "part:flange" in concepts or "outline" in concepts
    return "face" if is_flat and not has_bottom and not _is_radial(concepts, sizes) else None


def _service(concepts: tuple[str, ...]) -> str | None:
    told, hints = named(concepts, "service"), named(concepts, "hint")
    if "correction" in concepts:
        told = named(concepts[len(concepts) - concepts[::-1].index("correction") :], "service") or told
    service = next((each for each in _SERVICES if each in told), None)
    service = service or next((each for each in ("static", "dynamic") if each in hints), None)
    if service is None and "pneumatic" in hints and ("part:piston" in concepts or "part:rod" in concepts):
        return "pneumatic"
    if service == "dynamic":
        return next((each for each in ("hydraulic", "pneumatic") if each in hints), service)
    return service


def _is_pressure(item: Item) -> bool:
    unit = item.measures[-1].unit if isinstance(item, Value) else None
    return says(item, "label:pressure") or (unit is not None and unit.kind == "pressure")


def _pressure_side(items: list[Item], concepts: tuple[str, ...], bound: Collection[int]) -> str | None:
    if told := named(concepts, "side"):
        return "both" if len(told) > 1 and "correction" not in concepts else told[-1]
    for at, item in enumerate(items):
        if isinstance(item, Label) and item.sense.aspect in _SIDES and not item.negated:
            # "Inside" is the pressure's only where it is no diameter's.
            is_free = (
                at not in bound and not says(item, "aspect:diameter") and item.sense.part in (None, "housing", "pipe")
            )
            is_near = len(items) < 5 or any(map(_is_pressure, items[max(at - 5, 0) : at + 4]))
            if item.sense.direct == "pressure" or (is_free and is_near and len(item.terms[0].text) > 2):
                return _SIDES[item.sense.aspect]
    if "hint:outside" in concepts:
        return "outside"
    return "inside" if "hint:inside" in concepts and any(map(_is_pressure, items)) else None


def _shape(concepts: tuple[str, ...], sizes: Collection[str]) -> str | None:
    """With an outline, "rectangular" is said of that and not of the cross-section."""
    shapes = named(concepts, "shape")
    special = [shape for shape in shapes if shape != "rectangular"]
    return special[-1] if special else shapes[0] if shapes and "outline_length" not in sizes else None


def read_options(
    items: list[Item], concepts: tuple[str, ...], sizes: Collection[str], bound: Collection[int]
) -> dict[str, str]:
    """`sizes` are the quantities that got a value, and `bound` the places of their labels."""
    service = _service(concepts)
    # "Vacuum inside" is pressure from outside, which is what vacuum assumes anyway.
    has_side = service != "vacuum" or "label:pressure" in concepts
    books = named(concepts, "book") or named(concepts, "title")
    options = {
        "seal": told_seal(items, concepts, sizes) or _implied_seal(concepts, sizes),
        "service": service,
        "shape": _shape(concepts, sizes),
        "pressure_side": _pressure_side(items, concepts, bound) if has_side else None,
        "book": books[-1] if books else None,
        "housing": next(iter(named(concepts, "housing")), None),
        "thinning": next(iter(named(concepts, "thinning")), None),
    }
    return {name: choice for name, choice in options.items() if choice}
