"""Builds the case for a message that carries on from an earlier one."""

from collections.abc import Mapping, Set
from typing import cast

from ..library.kinds import Intent
from ..library.media import UNLISTED
from ..library.quantities import group, members
from ..library.rules import rule
from ..understanding.reading import Modifiers, Reading, Stated, named
from .answer import Answer
from .case import Case
from .cues import Cues
from .routing import ENGINEERING, route

_RING_SIZES = group("ring") | {"ring_length"}
_DIAMETERS = group("placing") | {"diameter", "outline_length", "opening"}
_GROOVE_SIZES = group("cut", "section", "face_diameter")
_DEPTH = frozenset({"depth", "cut_depth", "groove_diameter"})
_SQUEEZE = frozenset({"squeeze", "squeeze_length", "protrusion"})
_RADIAL = frozenset({"shaft", "bore"})
_OUTLINE = frozenset({*members("face_diameter"), "diameter", "opening", "outline_length", "outline_width"})
# A new value for any one of these says anew what the others said.
_SAME_THING = (_DEPTH, _SQUEEZE, _RING_SIZES - {"cord"}, frozenset({"speed", "rpm"}), _OUTLINE)
# The size that a target fixes when the user names none.
_SET_BY = dict.fromkeys(_SQUEEZE, _DEPTH) | {
    "fill": frozenset({"width"}),
    "stretch": frozenset({"ring_id"}),
    "od_compression": frozenset({"ring_id"}),
}
_NAMED_DIAMETERS = {
    **dict.fromkeys(("part:shaft", "part:rod", "part:piston"), "shaft"),
    **{f"aspect:{wall}": f"groove_{wall}" for wall in ("outer", "inner", "mean")},
    "part:bore": "bore",
}
_WIDEST_CLEARANCE = 1


def _no_backup(reading: Reading) -> dict[str, Stated]:
    """ "Without a back-up ring" also keeps a design from choosing one."""
    return {"backup_count": Stated(0, "0")} if "part:backup" in reading.denied else {}


def case_of(reading: Reading) -> Case:
    return Case(
        "other",
        _with_tolerances(reading.quantities, reading.tolerances) | _no_backup(reading),
        {**({"units": "inch"} if reading.inches else {}), **reading.options},
        ()
        if reading.has("asked:material")
        and len(reading.materials) == 1
        and reading.media
        and not reading.has("ask:check")
        else reading.materials,
        (*reading.media, *([UNLISTED] if reading.has("strange_medium") else [])),
        tuple(name for name in reading.wanted if name not in reading.tolerances or name == reading.wanted[0]),
        reading.concepts,
        excluded=named(reading.denied, "material"),
        modifiers=reading.modifiers,
        pieces=reading.pieces,
    )


def _kept(names: tuple[str, ...], kind: str, reading: Reading) -> tuple[str, ...]:
    return tuple(name for name in names if f"{kind}:{name}" not in reading.denied)


def carried_on(earlier: Case, reading: Reading, design: Answer | None, was_asked: bool) -> Case:
    """`was_asked` says that the earlier case still waits for the answer to a question of ours."""
    message = case_of(reading)
    quantities = _quantities(earlier, reading, design, was_asked)
    # A target that gave way to a size is now what is wanted: "and with depth 2.7?" asks for the squeeze.
    freed = (
        ()
        if reading.quantities.keys() & group("target")
        else (name for name in earlier.quantities if name in group("target"))
    )
    materials = () if reading.has("ask:alternative", "ask:material") else _kept(earlier.materials, "material", reading)
    media = _kept(earlier.media, "medium", reading)
    adds_medium = reading.has("also") and not (reading.has("correction") or reading.materials)
    media = tuple(dict.fromkeys((*media, *message.media))) if adds_medium else message.media or media
    modifiers = {**earlier.modifiers, **message.modifiers}
    if "concentration" in reading.quantities and not message.media:
        modifiers |= {
            name: modifiers.get(name, Modifiers())._replace(concentration=quantities["concentration"].value)
            for name in media
        }
    values = {stated.text for stated in reading.quantities.values()}
    merged = Case(
        earlier.intent,
        _with_tolerances(quantities, reading.tolerances),
        _options(earlier, reading),
        reading.materials or materials,
        media,
        tuple(dict.fromkeys(name for name in (*message.wanted, *earlier.wanted, *freed) if name not in quantities)),
        (*reading.concepts, *_lasting_concepts(earlier, reading, was_asked)),
        excluded=tuple(code for code in (*earlier.excluded, *message.excluded) if code not in reading.materials),
        modifiers=modifiers,
        unread=tuple(
            mark for mark in earlier.unread if mark.text not in values and not (mark.name == "medium" and message.media)
        ),
        pieces=message.pieces or earlier.pieces,
    )
    intent = _intent_after_reply(earlier, merged) if was_asked else _intent(earlier, message, merged)
    if intent != earlier.intent and intent in ("solve", "ring", "gap") and not was_asked:
        merged = _as_new_question(merged._replace(intent=intent, wanted=message.wanted), reading, design)
    return merged._replace(intent=intent)


def _intent_after_reply(earlier: Case, merged: Case) -> Intent:
    """The question stands, unless the reply completes it into another calculation."""
    intent = route(merged)
    is_complete = Cues(merged).has("cord") and earlier.intent not in ("check", "gap")
    return intent if intent in ENGINEERING and (is_complete or earlier.intent == "ring") else earlier.intent


def _intent(earlier: Case, message: Case, merged: Case) -> Intent:
    """By the rows of grammar/next_intents.csv."""
    whole = {"place": _DIAMETERS | group("cut"), "target": group("target")}
    cues = [f"whole_has:{cue}" for cue, names in whole.items() if merged.quantities.keys() & names]
    outcome = (
        Cues(message, f"seal_is:{earlier.intent}", *cues).outcome("next_intents")
        if earlier.intent in ENGINEERING
        else "same"
    )
    intent = route(merged) if outcome == "anew" else cast(Intent, outcome)
    return intent if intent in ENGINEERING else earlier.intent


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


def _alike(names: Set[str]) -> set[str]:
    return {*names, *(name for group in _SAME_THING if names & group for name in group)}


def _replaced_by_targets(earlier: Case, reading: Reading) -> set[str]:
    given, gone = reading.quantities.keys(), set[str]()
    if given & group("target"):
        unknowns = {*reading.wanted, *earlier.wanted} & (_GROOVE_SIZES | _RING_SIZES)
        gone = _alike(set(reading.wanted)) if unknowns else {size for name in given for size in _SET_BY.get(name, ())}
    for target, sizes in _SET_BY.items():
        was_solved = (
            earlier.intent == "solve" and not earlier.quantities.keys() & sizes and set(earlier.wanted) <= sizes
        )
        if was_solved and given & sizes:
            gone.add(target)
    return gone


def _moves_value(reading: Reading) -> bool:
    return not reading.has("also") and not any(
        stated.fit or stated.deviations for stated in reading.quantities.values()
    )


def _replaced_parts(earlier: Case, reading: Reading) -> set[str]:
    given, seal, gone = reading.quantities.keys(), reading.options.get("seal"), set[str]()
    if (seal == "face" and reading.has("told:seal", "part:flange")) or given & group("face_diameter"):
        gone |= _RADIAL | {"groove_diameter"}
    if given & _RADIAL or seal in ("rod", "piston"):
        gone |= group("face_diameter")
    for name in given & _RADIAL:
        # "Bore 58.1" after "shaft 58" is its clearance; "bore 80" is another size.
        new = reading.quantities[name].value
        gone |= {other for other in _RADIAL if abs((earlier.number(other) or new) - new) > _WIDEST_CLEARANCE} | {
            "diameter"
        }
        # "66 is the bore" takes the 66 from the shaft.
        gone |= {other for other in _RADIAL - given if earlier.number(other) == new and _moves_value(reading)}
    return gone | _RING_SIZES if "size_code" in reading.options else gone


def _quantities(earlier: Case, reading: Reading, design: Answer | None, was_asked: bool) -> dict[str, Stated]:
    given, before = reading.quantities.keys(), dict(earlier.quantities)
    if "size_code" in earlier.options and design and given & _RING_SIZES:
        # The code no longer holds, but the size that this message leaves alone does.
        before |= {name: Stated(design.values[name].nominal) for name in ("ring_id", "cord") if name in design.values}
    gone = _replaced_by_targets(earlier, reading) | _replaced_parts(earlier, reading)
    withdrawn = (set(named(reading.denied, "label")) - given) | (
        {"backup_count", "backup_width"} if "part:backup" in reading.denied else set()
    )
    gone |= withdrawn | (group("temperature") if withdrawn & group("temperature") else set())
    if was_asked:
        gone |= {"diameter"} if given & _DIAMETERS else set()
        name = next((name for concept, name in _NAMED_DIAMETERS.items() if reading.has(concept)), None)
        if name and "diameter" in before and not given:
            before[name] = before.pop("diameter")
    else:
        gone |= _alike(given) - (set() if "cord" in before or "cord" in given else _RING_SIZES)
    if earlier.intent == "gap":
        gone |= set(reading.wanted) & ({"pressure", "hardness"} if "gap" not in reading.wanted else {"gap"})
    if given & group("temperature") and earlier.intent == "material" and not before.keys() >= group("temperature"):
        gone |= group("temperature")
    return (
        {name: stated for name, stated in before.items() if name not in gone}
        | dict(reading.quantities)
        | _no_backup(reading)
    )


def _options(earlier: Case, reading: Reading) -> dict[str, str]:
    options = {name: choice for name, choice in earlier.options.items() if f"{name}:{choice}" not in reading.denied}
    new, given = dict(case_of(reading).options), reading.quantities.keys()
    if given & _RADIAL and set(named(reading.denied, "label")) & (_RADIAL - given):
        options.pop("seal", None)
    if given & _RING_SIZES:
        options.pop("size_code", None)
    if given & (_RADIAL if options.get("seal") == "face" else group("face_diameter")):
        options.pop("seal", None)
    if new.get("seal") in ("rod", "piston") and options.get("pressure_side") != "both":
        options.pop("pressure_side", None)
    if "seal" in options and given & _RADIAL & earlier.quantities.keys() and not reading.has("told:seal"):
        new.pop("seal", None)  # "rod 60" labels a number, and does not move a groove that was placed
    if new.get("service") == "dynamic" and options.get("service") in ("hydraulic", "pneumatic"):
        del new["service"]
    return options | new


def _lasting_concepts(earlier: Case, reading: Reading, was_asked: bool) -> tuple[str, ...]:
    """A calculation keeps its conditions; a rule keeps its subject, less what this message puts in its place."""
    if was_asked:
        return earlier.concepts
    if earlier.intent in ENGINEERING:
        withdrawn = ("condition:backup",) if reading.has("part:backup") else ()
        is_new_place = (
            reading.named("port") or "size_code" in reading.options or reading.quantities.keys() & group("round")
        )
        lasting = ("condition:",) if is_new_place else ("condition:", "port:", "port_size:", "thread:")
        return tuple({each: None for each in earlier.concepts if each.startswith(lasting) and each not in withdrawn})
    kinds = ("service", "material", "medium", "shape", "seal", "book")
    replaced = tuple(f"{kind}:" for kind in kinds if named(reading.concepts, kind))
    replaced += ("condition:pulsating",) * bool(named(reading.concepts, "service"))
    return tuple({each: None for each in earlier.concepts if not each.startswith(replaced)})


def _as_new_question(case: Case, reading: Reading, design: Answer | None) -> Case:
    """Another question on the same seal takes the sizes that were worked out as given, but for those that it
    asks for. They have no text, as the user never typed them."""
    asked = _alike(set(case.wanted)) or {size for name in reading.quantities for size in _SET_BY.get(name, ())}
    own = dict(case.quantities)
    if case.intent == "ring":
        asked = set(_RING_SIZES)
        own = {
            name: stated
            for name, stated in own.items()
            if name not in _RING_SIZES | group("target") or name in reading.quantities
        }
    taken: dict[str, Stated] = {}
    names = (
        "cord",
        "ring_id",
        "width",
        "groove_diameter" if design and "groove_diameter" in design.values else "depth",
    )
    for name in names if design and case.intent != "gap" else ():
        if design and (value := design.values.get(name)) and name not in asked and not _alike({name}) & own.keys():
            deviations = round(value.min - value.nominal, 6), round(value.max - value.nominal, 6)
            taken[name] = Stated(value.nominal, "", None if value.fit or name in _RING_SIZES else deviations, value.fit)
    for name in ("hardness", "backup_count", "backup_width") if design else ():
        chosen = design.assumed.get(name) if design and name not in asked else None
        taken |= (
            {name: Stated(float(chosen))}
            if chosen and (name, chosen) != ("hardness", rule("default_compound")("hardness"))
            else {}
        )
    for name in own.keys() & _RADIAL if design and "fits" in design.assumed else ():
        own[name] = own[name]._replace(
            fit=own[name].fit or (design.values[name].fit if design and name in design.values else None)
        )
    options = {name: each for name, each in case.options.items() if name != "size_code" or not asked & _RING_SIZES}
    return case._replace(quantities=taken | own, options=options)
