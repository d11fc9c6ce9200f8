"""Which sizes of the earlier case a follow-up keeps, and which it replaces."""

from collections.abc import Iterable, Set

from ..library.quantities import group, members
from ..understanding.reading import Reading, Stated, named
from .answer import Answer
from .case import Case

RING_SIZES = group("ring") | {"ring_length"}
DIAMETERS = group("placing") | {"diameter", "outline_length", "opening"}
RADIAL = frozenset({"shaft", "bore"})
_GROOVE_SIZES = group("cut", "section", "face_diameter")
_DEPTH = frozenset({"depth", "cut_depth", "groove_diameter"})
_SQUEEZE = frozenset({"squeeze", "squeeze_length", "protrusion"})
_OUTLINE = frozenset({*members("face_diameter"), "diameter", "opening", "outline_length", "outline_width"})
# A new value for any one of these says anew what the others said.
_SAME_THING = (_DEPTH, _SQUEEZE, RING_SIZES - {"cord"}, frozenset({"speed", "rpm"}), _OUTLINE)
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
_WIDEST_CLEARANCE = 1  # mm


def no_backup(reading: Reading) -> dict[str, Stated]:
    """ "Without a back-up ring" also keeps a design from choosing one."""
    return {"backup_count": Stated(0, "0")} if "part:backup" in reading.denied else {}


def alike(names: Set[str]) -> set[str]:
    return {*names, *(name for same in _SAME_THING if names & same for name in same)}


def set_by(targets: Iterable[str]) -> set[str]:
    return {size for name in targets for size in _SET_BY.get(name, ())}


def _replaced_by_targets(earlier: Case, reading: Reading) -> set[str]:
    given = reading.quantities.keys()
    if not given & group("target"):
        return set()
    asks_for_size = {*reading.wanted, *earlier.wanted} & (_GROOVE_SIZES | RING_SIZES)
    return alike(set(reading.wanted)) if asks_for_size else set_by(given)


def _replaced_targets(earlier: Case, reading: Reading) -> set[str]:
    """A target gives way to a value for the size that had been solved from it."""
    if earlier.intent != "solve":
        return set()
    unsolved = {target: sizes for target, sizes in _SET_BY.items() if not earlier.quantities.keys() & sizes}
    return {
        target
        for target, sizes in unsolved.items()
        if set(earlier.wanted) <= sizes and reading.quantities.keys() & sizes
    }


def _moves_value(reading: Reading) -> bool:
    has_tolerance = any(stated.fit or stated.deviations for stated in reading.quantities.values())
    return not (reading.has("also") or has_tolerance)


def _replaced_parts(earlier: Case, reading: Reading) -> set[str]:
    given, seal, gone = reading.quantities.keys(), reading.options.get("seal"), set[str]()
    if (seal == "face" and reading.has("told:seal", "part:flange")) or given & group("face_diameter"):
        gone |= RADIAL | {"groove_diameter"}
    if given & RADIAL or seal in ("rod", "piston"):
        gone |= group("face_diameter")
    for name in given & RADIAL:
        # "Bore 58.1" after "shaft 58" is its clearance; "bore 80" is another size.
        new = reading.quantities[name].value
        gone |= {other for other in RADIAL if abs((earlier.number(other) or new) - new) > _WIDEST_CLEARANCE} | {
            "diameter"
        }
        # "66 is the bore" takes the 66 from the shaft.
        gone |= {other for other in RADIAL - given if earlier.number(other) == new and _moves_value(reading)}
    return gone | RING_SIZES if "size_code" in reading.options else gone


def _withdrawn(reading: Reading) -> set[str]:
    names = set(named(reading.denied, "label")) - reading.quantities.keys()
    if names & group("temperature"):
        names |= group("temperature")
    return names | {"backup_count", "backup_width"} if "part:backup" in reading.denied else names


def _asked_anew(earlier: Case, reading: Reading) -> set[str]:
    """What a question on a gap now asks for, and the one temperature of a question on a material."""
    if earlier.intent == "gap":
        return {"gap"} if "gap" in reading.wanted else {"pressure", "hardness"}.intersection(reading.wanted)
    has_range = earlier.quantities.keys() >= group("temperature")
    if earlier.intent == "material" and reading.quantities.keys() & group("temperature") and not has_range:
        return set(group("temperature"))
    return set()


def carried_sizes(earlier: Case, reading: Reading, design: Answer | None, was_asked: bool) -> dict[str, Stated]:
    given, before = reading.quantities.keys(), dict(earlier.quantities)
    if "size_code" in earlier.options and design and given & RING_SIZES:
        # The code no longer holds, but the size that this message leaves alone does.
        before |= {name: Stated(design.values[name].nominal) for name in ("ring_id", "cord") if name in design.values}
    gone = _withdrawn(reading).union(
        *(
            replaced(earlier, reading)
            for replaced in (_replaced_by_targets, _replaced_targets, _replaced_parts, _asked_anew)
        )
    )
    if not was_asked:
        has_cord = "cord" in before or "cord" in given
        gone |= alike(given) if has_cord else alike(given) - RING_SIZES
    elif given & DIAMETERS:
        gone.add("diameter")
    elif not given and "diameter" in before:
        # The reply says what the diameter is of.
        name = next((name for concept, name in _NAMED_DIAMETERS.items() if reading.has(concept)), "diameter")
        before[name] = before.pop("diameter")
    kept = {name: stated for name, stated in before.items() if name not in gone}
    return kept | dict(reading.quantities) | no_backup(reading)
