"""The choices that words make: kind of seal, service, shape, side of the pressure, book."""

from collections.abc import Collection, Iterator

from .items import Item, Label, Value, Word, is_pause, is_stop, item_at, says
from .reading import named

_GROOVE_IN = {"shaft": "piston", "rod": "piston", "piston": "piston", "housing": "rod", "bore": "rod", "flange": "face"}
_SEAL_OF = {"shaft": "rod", "rod": "rod", "piston": "piston", "flange": "face"}
_SERVICES = ("vacuum", "static", "rotary", "pneumatic", "hydraulic", "dynamic")


def _denied_after(items: list[Item], at: int) -> bool:
    """ "bewegt sich nicht", "rör sig inte"."""
    for place in range(at + 1, at + 4):
        item = item_at(items, place)
        if isinstance(item, Word) and (item.type == "NOT" or (item.negated and not item.piece.name("service"))):
            return True
        if not says(item, "filler", "glue") and not isinstance(item, Label):
            break
    return False


def heard(items: list[Item]) -> Iterator[str]:
    """Every concept in order. A denied one is left out, or turned into its opposite."""
    for at, item in enumerate(items):
        if isinstance(item, Label):
            if not item.negated or item.sense.part in ("groove", "ring", "backup"):
                yield from (
                    concept
                    for term in item.terms
                    for concept in term.concepts
                    if not concept.startswith("title:") or _is_cited(items, at)
                )
        elif isinstance(item, Word) and item.type in ("WORD", "BOUND"):
            concepts = item.piece.concepts
            if "motion" in concepts:
                yield "service:static" if item.negated or _denied_after(items, at) else "service:dynamic"
            elif item.negated and item.piece.name("service"):
                yield "hint:dynamic" if "service:static" in concepts else "hint:static"
            elif item.negated:
                yield from (concept for concept in concepts if concept.startswith(("ask:", "topic:", "symptom:")))
            else:
                yield from (concept for concept in concepts if not concept.startswith("title:") or _is_cited(items, at))


def _is_cited(items: list[Item], at: int) -> bool:
    item, before = items[at], item_at(items, at - 1)
    before = item_at(items, at - 2) if says(before, "glue") and not says(before, "link:per") else before
    if isinstance(item, Label):
        # "O-ringen" is also "the O-ring" and "O-rings", so it takes a word that can only mean a source.
        return (
            says(before, "link:per") and not says(before, "link:in", "link:with", "link:to", "link:for", "link:times")
        ) or (says(item_at(items, at + 1), "link:per") and says(item_at(items, at + 1), "form:book"))
    return True


def _groove_place(items: list[Item], at: int) -> str | None:
    """ "groove in the shaft", "Nut sitzt im Gehäuse"; what stands after "for" is another matter."""
    placed = False
    for item in items[at + 1 : at + 9]:
        if isinstance(item, Label):
            if item.negated:
                placed = False
                continue
            return _GROOVE_IN.get(item.sense.part or "") if placed else None
        if (
            is_stop(item)
            or (says(item, "link:for", "link:with", "link:and") and not says(item, "link:in"))
            or (placed and is_pause(item))
        ):
            return None
        placed = placed or says(item, "link:in")
    return None


def told_seal(items: list[Item], concepts: tuple[str, ...], sizes: Collection[str]) -> str | None:
    """The kind of seal that is named, or that follows from where the groove is said to be."""
    told, placed = list(named(concepts, "seal")), []
    for at, item in enumerate(items):
        if isinstance(item, Label) and not item.negated:
            parts = [name for term in item.terms if (name := term.name("part"))]
            if "seal" in parts:
                told += [_SEAL_OF[part] for part in parts if part in _SEAL_OF]
            elif item.sense.part in ("groove", "bottom"):
                hosts = [_GROOVE_IN[part] if part != "rod" else "rod" for part in parts if part in _GROOVE_IN]
                placed += hosts or [_groove_place(items, at)]
    radial = "radial" in concepts or any(name in sizes for name in ("shaft", "bore"))
    if found := [
        seal for seal in (*told, *placed) if seal and (seal != "face" or not radial or seal in named(concepts, "seal"))
    ]:
        return told[-1] if told and "correction" in concepts else found[0]
    return None


def _implied_seal(concepts: tuple[str, ...], sizes: Collection[str]) -> str | None:
    radial = "radial" in concepts or any(name in sizes for name in ("shaft", "bore"))
    if "part:rod" in concepts:
        return "rod"
    if "part:piston" in concepts:
        return "piston"
    return (
        "face"
        if not radial
        and ("part:flange" in concepts or "outline" in concepts)
        and ("groove_diameter" not in sizes or "part:bottom" not in concepts)
        else None
    )


def _service(concepts: tuple[str, ...]) -> str | None:
    told, hints = named(concepts, "service"), named(concepts, "hint")
    if "correction" in concepts and len(told) > 1:
        told = named(concepts[len(concepts) - concepts[::-1].index("correction") :], "service") or told
    service = next((each for each in _SERVICES if each in told), None) or next(
        (each for each in ("static", "dynamic") if each in hints), None
    )
    if service == "dynamic":
        return next((each for each in ("hydraulic", "pneumatic") if each in hints), service)
    return service


def _pressure_side(
    items: list[Item], concepts: tuple[str, ...], bound: Collection[int], has_pressure: bool
) -> str | None:
    if told := named(concepts, "side"):
        return "both" if "both" in told or (len(told) > 1 and "correction" not in concepts) else told[-1]
    sides = {"inner": "inside", "outer": "outside"}
    for at, item in enumerate(items):
        if isinstance(item, Label) and item.sense.aspect in sides and not item.negated:
            loose = (
                at not in bound and not says(item, "aspect:diameter") and item.sense.part in (None, "housing", "pipe")
            )
            near = items[max(at - 5, 0) : at + 4]
            pressed = any(
                says(each, "label:pressure")
                or (isinstance(each, Value) and (unit := each.measures[-1].unit) and unit.kind == "pressure")
                for each in near
            )
            if item.sense.direct == "pressure" or (loose and (pressed or (not has_pressure and len(items) < 5))):
                return sides[item.sense.aspect]
    return "outside" if "hint:outside" in concepts else None


def read_options(
    items: list[Item], concepts: tuple[str, ...], sizes: Collection[str], bound: Collection[int]
) -> dict[str, str]:
    """`sizes` are the quantities that got a value, and `bound` the places of their labels."""
    shapes = [shape for shape in named(concepts, "shape") if shape != "rectangular" or "outline_length" not in sizes]
    service = _service(concepts)
    side = _pressure_side(items, concepts, bound, "pressure" in sizes)
    if service == "vacuum" and "label:pressure" not in concepts:
        side = None  # "vacuum inside" is pressure from outside, which is what vacuum assumes
    books = (*named(concepts, "book"), *named(concepts, "title"))
    options = {
        "seal": told_seal(items, concepts, sizes) or _implied_seal(concepts, sizes),
        "service": service,
        "shape": next((shape for shape in reversed(shapes) if shape != "rectangular"), shapes[0] if shapes else None),
        "pressure_side": side,
        "book": books[-1] if books else None,
        "housing": next(iter(named(concepts, "housing")), None),
        "thinning": next(iter(named(concepts, "thinning")), None),
    }
    return {name: choice for name, choice in options.items() if choice}
