"""The choices that words make: service, shape, side of the pressure, book."""

from collections.abc import Collection

from ..reading import named
from ..syntax.items import Item, Label, Value, name_in, says
from .message import Message

# Of several, the first holds: a static seal in a hydraulic cylinder is static.
_SERVICES = ("vacuum", "static", "rotary", "pneumatic", "hydraulic", "dynamic")
_SIDES = {"inner": "inside", "outer": "outside"}
_NEAR = 5  # items


def _service(concepts: tuple[str, ...]) -> str | None:
    told, hints = named(concepts, "service"), named(concepts, "hint")
    service = next((each for each in _SERVICES if each in told), None)
    service = service or next((each for each in ("static", "dynamic") if each in hints), None)
    if service is None and "pneumatic" in hints and ("part:piston" in concepts or "part:rod" in concepts):
        return "pneumatic"
    if service == "dynamic":
        return next((each for each in ("hydraulic", "pneumatic") if each in hints), service)
    return service


def _is_pressure(item: Item) -> bool:
    unit = item.unit if isinstance(item, Value) else None
    return says(item, "label:pressure") or (unit is not None and unit.kind == "pressure")


def _pressure_side(message: Message, bound: Collection[int]) -> str | None:
    items, concepts = message.items, message.said
    of_sizes = {name_in(items[at], "side") for at in bound}  # "van binnen 35"
    if told := [side for side in named(concepts, "side") if side not in of_sizes]:
        return "both" if len(told) > 1 else told[0]
    for at, item in enumerate(items):
        if isinstance(item, Label) and item.sense.aspect in _SIDES and at not in message.denied:
            # "Inside" is the pressure's only where it is no diameter's.
            is_size = at in bound or says(item, "aspect:diameter") or len(item.terms[0].text) <= 2
            is_free = not is_size and item.sense.part in (None, "housing", "pipe", "thing")
            is_near = len(items) < _NEAR or any(map(_is_pressure, items[max(at - _NEAR, 0) : at + _NEAR - 1]))
            if item.sense.direct == "pressure" or (is_free and is_near):
                return _SIDES[item.sense.aspect]
    if "hint:outside" in concepts:
        return "outside"
    return "inside" if "hint:inside" in concepts and any(map(_is_pressure, items)) else None


def _shape(concepts: tuple[str, ...], sizes: Collection[str]) -> str | None:
    """With an outline, "rectangular" is said of that and not of the cross-section."""
    shapes = named(concepts, "shape")
    if special := [shape for shape in shapes if shape != "rectangular"]:
        return special[-1]
    return shapes[0] if shapes and "outline_length" not in sizes else None


def read_options(message: Message, sizes: Collection[str], bound: Collection[int]) -> dict[str, str]:
    """`sizes` are the quantities that got a value, and `bound` the places of their labels."""
    concepts = message.said
    service = _service(concepts)
    # "Vacuum inside" is pressure from outside, which is what vacuum assumes anyway.
    has_side = service != "vacuum" or "label:pressure" in concepts
    books = named(concepts, "book") or named(concepts, "title")
    options = {
        "service": service,
        "shape": _shape(concepts, sizes),
        "pressure_side": _pressure_side(message, bound) if has_side else None,
        "book": books[-1] if books else None,
        **{name: next(iter(named(concepts, name)), None) for name in ("housing", "thinning", "units")},
    }
    return {name: choice for name, choice in options.items() if choice}
