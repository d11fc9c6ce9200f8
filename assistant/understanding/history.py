"""A mail's new text beats its quoted history, which fills in what the new text lacks."""

from ..library.quantities import group
from .reading import Mark, Reading

_WIDEST_CLEARANCE = 1  # mm
_RESULTS_OF_DIAMETER = frozenset({"groove_diameter", "ring_id", "ring_od"})


def _outdated(new: Reading, quoted: Reading) -> set[str]:
    """What the new text says anew, and the sizes that had been worked out from that."""
    given = new.quantities
    gone = {*given, *(name.removeprefix("label:") for name in new.denied)}
    differing = {
        name for name in given if name in quoted.quantities and given[name].value != quoted.quantities[name].value
    }
    for name in given.keys() & group("mating"):
        others = group("mating") & quoted.quantities.keys()
        far = {each for each in others if abs(quoted.quantities[each].value - given[name].value) > _WIDEST_CLEARANCE}
        gone |= far | _RESULTS_OF_DIAMETER if far else set()
    has_new_service = new.options.get("service", "") not in ("", quoted.options.get("service", "static"))
    is_judged = (new.has("ask:check") and not new.has("ask:design", "ask:calculate")) or quoted.has("ask:check")
    if (
        (
            differing & {"cord", *group("placing")}
            or has_new_service
            or "cord" in given.keys() - quoted.quantities.keys()
        )
        and not is_judged
        and not given.keys() & group("cut")
    ):
        gone |= group("cut", "section") | (
            _RESULTS_OF_DIAMETER if quoted.quantities.keys() & group("placing") else set()
        )
    return gone | set(new.wanted[:1] if new.has("question_mark") else ()) & group("cut", "section")


def with_history(new: Reading, quoted: Reading) -> Reading:
    gone = _outdated(new, quoted)
    # Of two values in the history the upper one is the later.
    earlier = (
        {**dict(reversed(quoted.doubt)), **quoted.quantities} if len(dict(quoted.doubt)) == 1 else quoted.quantities
    )
    kept = {name: stated for name, stated in earlier.items() if name not in gone}
    options = {name: choice for name, choice in quoted.options.items() if f"{name}:{choice}" not in new.denied}
    if options.get("seal") == "face" and new.quantities.keys() & group("mating"):
        gone.add("seal")
        del options["seal"]
    gone |= {*new.options, *(["medium"] if new.media else []), *(["material"] if new.materials else [])}
    has_question = bool(new.wanted or new.named("ask"))

    def in_history(mark: Mark) -> Mark:
        is_moot = (
            mark.name in gone
            or (mark.name or "").startswith("asked:")
            or (mark.role == "unread" and bool(new.quantities) and mark.name in kept)
        )
        return mark._replace(role="aside") if is_moot else mark

    replaced: tuple[str, ...] = ("ask:", "asked:", "label:", "aspect:", "topic:", "symptom:") if has_question else ()
    replaced += tuple(f"{kind}:" for kind in ("medium", "material", "service") if new.named(kind))
    return new._replace(
        quantities=kept | dict(new.quantities),
        options=options | dict(new.options),
        tolerances={**quoted.tolerances, **new.tolerances},
        materials=new.materials or tuple(each for each in quoted.materials if f"material:{each}" not in new.denied),
        media=new.media or quoted.media,
        modifiers=new.modifiers if new.media else quoted.modifiers,
        wanted=tuple(name for name in new.wanted or quoted.wanted if name not in kept and name not in new.quantities),
        concepts=(*new.concepts, *(each for each in quoted.concepts if not each.startswith(replaced))),
        marks=(*new.marks, *map(in_history, quoted.marks)),
        set_aside=(
            *new.set_aside,
            *(
                (name, each)
                for name, each in earlier.items()
                if name in new.quantities and each.value != new.quantities[name].value
            ),
        ),
        pieces=new.pieces or quoted.pieces,
        inches=new.inches or (quoted.inches and bool(kept)),
    )
