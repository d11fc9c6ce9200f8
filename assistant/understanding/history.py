"""A mail's new text beats its quoted history, which fills in what the new text lacks."""

from itertools import product

from ..library.quantities import group
from .reading import Mark, Reading

_WIDEST_CLEARANCE = 1  # mm
_RESULTS_OF_DIAMETER = frozenset({"groove_diameter", "ring_id", "ring_od"})


def _replaced_diameters(new: Reading, quoted: Reading) -> set[str]:
    """Those far from a new shaft or bore, and the sizes that had been worked out from them."""
    given, before = new.quantities, quoted.quantities
    pairs = product(given.keys() & group("mating"), before.keys() & group("mating"))
    far = {old for name, old in pairs if abs(before[old].value - given[name].value) > _WIDEST_CLEARANCE}
    return far | _RESULTS_OF_DIAMETER if far else set()


def _needs_new_groove(new: Reading, quoted: Reading) -> bool:
    given, before = new.quantities, quoted.quantities
    is_judged = (new.has("ask:check") and not new.has("ask:design", "ask:calculate")) or quoted.has("ask:check")
    if is_judged or given.keys() & group("cut"):
        return False
    differing = {name for name in given.keys() & before.keys() if given[name].value != before[name].value}
    has_new_service = new.options.get("service", "") not in ("", quoted.options.get("service", "static"))
    has_new_cord = "cord" in differing or ("cord" in given and "cord" not in before)
    return has_new_service or has_new_cord or bool(differing & group("placing"))


def _outdated(new: Reading, quoted: Reading) -> set[str]:
    """What the new text says anew, and the sizes that had been worked out from that."""
    gone = {*new.quantities, *(name.removeprefix("label:") for name in new.denied)} | _replaced_diameters(new, quoted)
    if _needs_new_groove(new, quoted):
        gone |= group("cut", "section")
        if quoted.quantities.keys() & group("placing"):
            gone |= _RESULTS_OF_DIAMETER
    if new.has("question_mark"):
        gone |= set(new.wanted[:1]) & group("cut", "section")
    return gone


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
