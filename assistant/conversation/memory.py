"""How a message carries on from the case before it."""

from collections.abc import Iterable, Mapping

from ..calculator.unknowns import TARGETS
from ..understanding.reading import Reading, Stated, named
from .answer import Answer
from .case import Case
from .routing import CUT, DIAMETERS, ENGINEERING, GROOVE_SIZES, RING, asks_for_groove, has_ring, route
from .stated_sizes import FACE

_DEPTH = ("depth", "cut_depth", "groove_diameter")
_SQUEEZE = ("squeeze", "squeeze_length", "protrusion")
# A new value for any one of these says anew what the others said.
_SAME_THING = (
    _DEPTH,
    _SQUEEZE,
    ("ring_id", "ring_od", "ring_length"),
    ("speed", "rpm"),
    (*FACE, "diameter", "outline_length", "outline_width"),
)
_SET_BY = dict.fromkeys(_SQUEEZE, _DEPTH) | {
    "fill": ("width",),
    "stretch": ("ring_id",),
    "od_compression": ("ring_id",),
}
_FROM_DESIGN = ("cord", "ring_id", "groove_diameter", "depth", "width")


def case_of(reading: Reading) -> Case:
    quantities = _with_tolerances(reading.quantities, reading.tolerances)
    wanted = tuple(name for name in reading.wanted if name not in reading.tolerances or name == reading.wanted[0])
    return Case("", quantities, reading.options, reading.materials, reading.media, wanted, reading.concepts)


def _with_tolerances(
    quantities: Mapping[str, Stated], tolerances: Mapping[str, tuple[float, float]]
) -> dict[str, Stated]:
    found = dict(quantities)
    for name, deviations in tolerances.items():
        if name in found:
            found[name] = found[name]._replace(deviations=deviations, fit=None)
        else:
            found["tolerance"] = Stated(0, "", deviations)
    return found


def _outdated(earlier: Case, reading: Reading) -> set[str]:
    """The earlier quantities that this message replaces."""
    now = {*reading.quantities, *(name for name in reading.wanted if name not in reading.tolerances)}
    gone = {
        name
        for group in _SAME_THING
        if now & set(group)
        for name in group
        if name not in reading.wanted or reading.quantities.keys() & set(TARGETS)
    }
    gone -= set() if reading.quantities else {*earlier.quantities}
    for target, sizes in _SET_BY.items():
        if target in reading.quantities and not {*reading.wanted, *earlier.wanted} & (GROOVE_SIZES | RING):
            gone.update(sizes)
        if (
            reading.quantities.keys() & set(sizes)
            and earlier.intent == "solve"
            and not earlier.quantities.keys() & set(sizes)
            and set(earlier.wanted) <= set(sizes)
        ):
            gone.add(target)
    if reading.quantities.keys() & set(TARGETS):
        gone.update(reading.wanted)
    if "size_code" in reading.options:
        gone |= RING
    if reading.options.get("seal") == "face" or now & set(FACE) & reading.quantities.keys():
        gone |= {"shaft", "bore", "groove_diameter"}
    if reading.quantities.keys() & {"shaft", "bore"} or reading.options.get("seal") in ("rod", "piston"):
        gone |= {*FACE}
    if reading.quantities.keys() & {"shaft", "bore"}:
        # "Bore 60" after "shaft 58" is a clearance only if it is close; otherwise it is another size.
        new = next(reading.quantities[name].value for name in ("shaft", "bore") if name in reading.quantities)
        gone |= {
            name
            for name in ("shaft", "bore", "diameter")
            if abs((earlier.number(name) or new) - new) > 1 or name == "diameter"
        }
    return gone


def _options(earlier: Case, reading: Reading) -> dict[str, str]:
    options = dict(earlier.options)
    if reading.quantities.keys() & RING and not reading.quantities.keys() & set(TARGETS):
        options.pop("size_code", None)
    is_face = options.get("seal") == "face"
    if (is_face and reading.quantities.keys() & {"shaft", "bore"}) or (
        not is_face and reading.quantities.keys() & set(FACE)
    ):
        options.pop("seal", None)
    if reading.options.get("seal") in ("rod", "piston") and options.get("pressure_side") != "both":
        options.pop("pressure_side", None)
    new = dict(reading.options)
    # A passing "rod" or "lid" does not undo a kind of seal that was settled, when it only labels a number.
    if "seal" in options and not reading.has("told:seal") and reading.quantities.keys() & {"shaft", "bore"}:
        new.pop("seal", None)
    if new.get("service") == "dynamic" and options.get("service") in ("hydraulic", "pneumatic"):
        del new["service"]
    return options | new


def _designed(earlier: Case, design: Answer | None, leave_out: Iterable[str]) -> dict[str, Stated]:
    """The sizes of the last design, for a question that takes them as given."""
    if design is None or earlier.intent not in ("design", "solve", "ring"):
        return {}
    skipped = {*leave_out, *(["depth"] if "groove_diameter" in design.values else [])}
    return {
        name: Stated(
            value.nominal,
            "",
            None
            if value.fit or name in RING
            else (round(value.min - value.nominal, 6), round(value.max - value.nominal, 6)),
            value.fit,
        )
        for name in _FROM_DESIGN
        if (value := design.values.get(name)) and name not in skipped
    }


def _intent(earlier: Case, message: Case, merged: Case) -> str:
    given = message.quantities.keys()
    if earlier.intent not in ENGINEERING:
        return earlier.intent
    if given & set(TARGETS):
        return "solve"
    if message.has("asked:ring", "condition:stock") and merged.quantities.keys() & (DIAMETERS | CUT):
        return "ring"
    if (
        asks_for_groove(message)
        and not given & GROOVE_SIZES
        and not message.has("told:seal")
        and (earlier.intent in ("ring", "gap") or message.has("ask:design"))
    ):
        return "design"
    if earlier.intent == "design":
        return "gap" if not given and {"pressure", "hardness"} & set(message.wanted) else "design"
    if earlier.intent == "ring" and given & (DIAMETERS | CUT | RING):
        return (
            route(merged._replace(concepts=(*message.concepts, *(() if given & RING else earlier.concepts)))) or "ring"
        )
    if earlier.intent == "solve" and not merged.quantities.keys() & set(TARGETS) and message.has("ask:check"):
        return "check"
    return earlier.intent


def carried_on(earlier: Case, reading: Reading, design: Answer | None, was_asked: bool) -> Case:
    """`was_asked` says that the earlier case still waits for an answer to a question of ours."""
    message, gone = case_of(reading), _outdated(earlier, reading)
    quantities = {name: stated for name, stated in earlier.quantities.items() if name not in gone} | dict(
        reading.quantities
    )
    if (
        "size_code" in earlier.options
        and design
        and (reading.quantities.keys() & RING)
        and "size_code" not in reading.options
    ):
        quantities = {
            name: Stated(design.values[name].nominal)
            for name in ("ring_id", "cord")
            if name in design.values and name not in gone
        } | quantities
    if was_asked and "diameter" in quantities and not reading.quantities:
        parts = {
            "part:shaft": "shaft",
            "part:rod": "shaft",
            "part:piston": "shaft",
            "part:bore": "bore",
            "aspect:outer": "groove_outer",
            "aspect:inner": "groove_inner",
            "aspect:mean": "groove_mean",
        }
        if name := next((name for concept, name in parts.items() if reading.has(concept)), None):
            quantities[name] = quantities.pop("diameter")
    if reading.quantities.keys() & {"temperature_min", "temperature_max"} and earlier.intent == "material":
        quantities = {
            name: each
            for name, each in quantities.items()
            if not name.startswith("temperature")
            or name in reading.quantities
            or {"temperature_min", "temperature_max"} <= earlier.quantities.keys()
        }
    lost_targets = tuple(
        name
        for name in TARGETS
        if name in gone
        and name in earlier.quantities
        and name not in quantities
        and not reading.quantities.keys() & set(TARGETS)
    )
    wanted = tuple(
        dict.fromkeys(name for name in (*message.wanted, *earlier.wanted, *lost_targets) if name not in quantities)
    )
    merged = Case(
        earlier.intent,
        _with_tolerances(quantities, reading.tolerances),
        _options(earlier, reading),
        reading.materials or earlier.materials,
        reading.media or earlier.media,
        wanted,
        (*reading.concepts, *_lasting(earlier, reading, was_asked)),
    )
    intent = (route(merged) if was_asked else None) or _intent(earlier, message, merged)
    if (
        was_asked
        and (intent not in ENGINEERING or not has_ring(merged) or earlier.intent in ("check", "gap"))
        and earlier.intent in ENGINEERING
    ):
        intent = earlier.intent
    if intent != earlier.intent and intent in ("solve", "ring", "gap"):
        merged = merged._replace(wanted=message.wanted if not was_asked else wanted)
        solved = {size for target in reading.quantities if not message.wanted for size in _SET_BY.get(target, ())}
        solved |= {name for group in _SAME_THING if set(message.wanted) & set(group) for name in group} | set(
            message.wanted
        )
        left_out = {*solved, *(RING if intent == "ring" else ()), *(_FROM_DESIGN if intent == "gap" else ())}
        merged = merged._replace(
            quantities=_designed(earlier, design, left_out)
            | {
                name: each
                for name, each in merged.quantities.items()
                if intent != "ring" or name not in (*RING, *TARGETS) or name in reading.quantities
            }
        )
    return merged._replace(intent=intent)


def _lasting(earlier: Case, reading: Reading, was_asked: bool) -> tuple[str, ...]:
    """A calculation keeps its conditions; a rule keeps its subject, less what this message puts in its place."""
    if was_asked:
        return earlier.concepts
    if earlier.intent in ENGINEERING:
        withdrawn = reading.has("part:backup") and not reading.has("condition:backup")
        return tuple(
            dict.fromkeys(
                each
                for each in earlier.concepts
                if each.startswith("condition:") and not (withdrawn and each == "condition:backup")
            )
        )
    replaced = tuple(
        f"{kind}:"
        for kind in ("service", "material", "medium", "shape", "seal", "book")
        if named(reading.concepts, kind)
    )
    replaced += ("condition:pulsating",) * bool(named(reading.concepts, "service"))
    return tuple(dict.fromkeys(each for each in earlier.concepts if not each.startswith(replaced)))
