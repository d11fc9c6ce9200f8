"""Decides what kind of question a case is. The numbers that it gives weigh more than its words."""

from ..library.kinds import Intent
from ..library.quantities import group
from .case import Case
from .cues import CUT, DIAMETERS, GROOVE_SIZES, RATIOS, RING_SIZES, Cues

ENGINEERING = ("design", "check", "solve", "ring", "gap")


def route(case: Case) -> Intent | None:
    """None where nothing in the case is about seals."""
    cues = Cues(case)
    if _compares_books(cues):
        return "compare"
    if _has_target(cues):
        return "solve"
    if _has_groove(cues):
        return _for_existing_groove(cues)
    if case.service == "rotary" and (cues.given or cues.names_groove) and not case.media:
        return "design"
    if _is_about_gap(cues):
        return "gap"
    return (_for_sizes(cues) if cues.has_sizes else None) or _for_words(cues)


def _compares_books(cues: Cues) -> bool:
    books = len({concept for concept in cues.case.concepts if concept.startswith("book:")})
    if cues.has("ask:errata") and (books or cues.has("ask:books", "form:book") or not cues.given):
        return not cues.has("topic:assembly")
    if cues.has("ask:books"):
        return cues.has("ask:compare") or (cues.given <= {"cord"} and not cues.has("ask:limit"))
    return books > 1 or (cues.has("ask:compare") and (books > 0 or cues.has("form:book")))


def _has_target(cues: Cues) -> bool:
    """A ratio by itself, as in "is 35 % squeeze too much?", is a question on the rule."""
    has_unknown = bool(cues.wanted & (GROOVE_SIZES | RING_SIZES)) or (
        cues.names_groove and cues.has("ask:design", "asked:groove")
    )
    return bool(cues.given & group("thickness")) or (bool(cues.given & RATIOS) and (cues.has_sizes or has_unknown))


def _has_groove(cues: Cues) -> bool:
    """With both walls of a face groove and a cord, the depth may still be what is asked."""
    has_walls = {"groove_inner", "groove_outer"} <= cues.given
    return bool(cues.given & CUT) or (
        has_walls and (cues.has_ring_diameter or not (cues.has_cord and cues.names_groove))
    )


def _for_existing_groove(cues: Cues) -> Intent:
    if cues.asks_for_ring and not cues.has_ring_diameter:
        is_placed = bool(cues.given & (DIAMETERS | {"groove_diameter"}))
        judges_cord = cues.has("ask:check") and not (cues.wanted & RING_SIZES or cues.has("asked:ring"))
        if not cues.has_cord or (is_placed and not judges_cord):
            return "ring"
    judges = cues.has("ask:check") and cues.has_cord and not cues.has("ask:calculate")
    if cues.wanted & (RATIOS | GROOVE_SIZES | {"shaft", "bore"}) and not judges:
        return "solve"
    if cues.has_code or cues.given & RING_SIZES:
        return "check"
    return "gap" if cues.asks_about_gap else "check" if cues.has("ask:check") else "ring"


def _is_about_gap(cues: Cues) -> bool:
    case, given = cues.case, cues.given
    has_parts = bool(given & DIAMETERS) or cues.has_cord
    if cues.names_groove and has_parts:
        return False
    has_gap = "gap" in given or "shaft_fit" in case.options or {"shaft", "bore"} <= given
    if "pressure" in given:
        if (
            has_gap
            and not cues.has_cord
            and cues.has("ask:check", "ask:material", "topic:withstand")
            and not case.media
        ):
            return True
        has_other_subject = has_parts or cues.names_groove or bool(case.media) or cues.has("ask:material")
        is_rated = "hardness" in given or cues.has("ask:check") or not cues.own_topic
        return cues.asks_about_gap or "hardness" in cues.wanted or (is_rated and not has_other_subject)
    if "pressure" in cues.wanted and (has_gap or "hardness" in given):
        return has_gap or not cues.own_topic
    if cues.has("label:gap") and (has_gap or given & {"hardness", "shaft", "bore"}):
        return True
    return "speed" in given and not given & DIAMETERS


def _for_sizes(cues: Cues) -> Intent | None:
    """There are sizes, but no groove yet. None leaves it to the words, as for "chamfer for 5.33 cord"."""
    options = cues.case.options
    names_seal = cues.names_groove or bool(options.keys() & {"seal", "service"})
    has_diameter = bool(cues.given & (DIAMETERS - {"diameter"})) or ("diameter" in cues.given and names_seal)
    if intent := _for_ring_on_part(cues):
        return intent
    if _topic_prevails(cues, has_diameter):
        return None
    if cues.wanted & RATIOS and not cues.asks_groove_sizes and not (has_diameter and cues.names_groove):
        return "solve" if cues.asks_own_result else "design" if has_diameter else None
    about_ring = cues.has("condition:tolerance", "condition:measured")
    if has_diameter or cues.names_groove or (names_seal and not about_ring and not cues.case.media):
        return "design"
    is_about_material = cues.has_duty or cues.has("ask:material")
    return "material" if is_about_material and not cues.has("condition:tolerance", "aspect:size") else "ring"


def _for_ring_on_part(cues: Cues) -> Intent | None:
    """A ring on a shaft, or in a groove of which only the width is known."""
    if cues.given & DIAMETERS and cues.has_ring_diameter and not cues.wanted & GROOVE_SIZES:
        if cues.wanted & {"stretch", "od_compression"}:
            return "solve"
        if cues.has("ask:check") and not cues.has("part:groove"):
            return "check"
    if "width" in cues.given and not cues.wanted & CUT:
        return "solve" if cues.wanted & RATIOS else "check" if cues.has("ask:check") else None
    return None


def _topic_prevails(cues: Cues, has_diameter: bool) -> bool:
    topic = cues.own_topic
    if topic is None or cues.asks_groove_sizes or cues.has_code or "shape" in cues.case.options:
        return False
    if cues.has("ask:design", "condition:stock"):
        return False
    if (cues.has_ring_diameter or "ring_length" in cues.given) and (
        topic.group == "quality" or cues.has("condition:measured", "condition:tolerance", "ask:ring")
    ):
        return topic.group == "faults" and cues.has("ask:why")
    # A design gives radii, chamfer and roughness anyway, and another topic is answered beside it.
    is_aside = topic.group == "groove" or (cues.names_groove and topic.group != "faults")
    return not (has_diameter and (is_aside or not cues.has("ask:why", "ask:how", "ask:which")))


def _for_words(cues: Cues) -> Intent | None:
    case, topic = cues.case, cues.topic
    names_material = bool(case.materials) or cues.has("ask:material")
    is_shopping = cues.has("asked:ring") and cues.has("existing", "ask:ring") and not (names_material or cues.given)
    if topic and topic.specific and not (is_shopping and topic.group == "basics"):
        is_rated = bool(case.media) and names_material and not cues.has("ask:why")
        return "material" if is_rated and topic.group in ("materials", "basics") else "rule"
    if is_shopping:
        return "ring"
    other_subject = cues.wanted & (RATIOS | {"gap"}) - {"compression_set"} or (
        cues.names_groove and not cues.has("ask:material")
    )
    if case.media or ((names_material or cues.has_duty) and not other_subject):
        return "material"
    return _for_missing_numbers(cues) or ("rule" if topic or cues.is_of_the_trade else None)


def _for_missing_numbers(cues: Cues) -> Intent | None:
    """A calculation that is asked for without its numbers; its handler will ask for them."""
    if cues.asks_own_result:
        return "solve"
    if (
        cues.has("part:ring")
        and cues.has("existing")
        and cues.has("condition:tolerance", "aspect:size")
        and not cues.names_groove
    ):
        return "ring"
    if "gap" in cues.wanted and not cues.has("ask:meaning", "ask:why", "topic:table"):
        return "gap"
    if cues.asks_in_general or (cues.given | cues.wanted) & RATIOS:
        return None
    if (
        cues.has("part:groove")
        and cues.has("ask:check")
        and cues.has("existing", "follow")
        and not cues.has("ask:design")
    ):
        return "check"
    explains_shape = cues.topic and "shape" in cues.case.options and not cues.has("ask:design", "aspect:size")
    if cues.names_groove and not explains_shape:
        return "design"
    is_open = cues.topic is None or cues.topic.group == "basics"
    if cues.has("part:ring") and (cues.has("ask:ring", "condition:stock") or (cues.has("asked:ring") and is_open)):
        return "ring"
    wants_seal = "seal" in cues.case.options or cues.has("ask:design")
    return "design" if cues.topic is None and wants_seal and cues.is_of_the_trade else None
