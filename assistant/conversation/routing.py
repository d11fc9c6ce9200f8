"""Decides what kind of question a case is, from what it gives and what it asks."""

from typing import TYPE_CHECKING

from ..calculator.unknowns import TARGETS
from .answer import Answer
from .case import Case
from .stated_sizes import FACE, THICKNESSES

if TYPE_CHECKING:
    from ..library.topics import Topic

ENGINEERING = ("design", "check", "solve", "ring", "gap")
DIAMETERS = frozenset({"shaft", "bore", "diameter", "outline_length", *FACE})
CUT = frozenset({"depth", "cut_depth", "groove_diameter", "side"})
RING = frozenset({"ring_id", "ring_od", "cord", "ring_length"})
GROOVE_SIZES = CUT | {"width", *FACE}
_GAP_WORDS = ("label:gap", "topic:extrusion", "topic:backup", "part:backup")
_OF_THE_TRADE = (
    "part:ring",
    "part:groove",
    "part:seal",
    "part:cord",
    "part:backup",
    "ask:material",
    "ask:books",
    "ask:errata",
)
_TRADE_KINDS = ("material:", "book:", "seal:", "shape:", "symptom:")
_TRADE_LABELS = tuple(f"label:{name}" for name in (*TARGETS, "gap", "hardness", "cord"))


def topic_of(case: Case) -> "Topic | None":
    from .reference.topics import best_topic

    return best_topic(case.concepts)


def _specific_topic(case: Case) -> "Topic | None":
    """Most calculations have no topic word, and then the topics need not be loaded."""
    topic = topic_of(case) if any(concept.startswith(("topic:", "symptom:")) for concept in case.concepts) else None
    return topic if topic and topic.specific else None


def is_of_the_trade(case: Case) -> bool:
    return case.has(*_OF_THE_TRADE, *_TRADE_LABELS) or any(
        concept.startswith(_TRADE_KINDS) for concept in case.concepts
    )


def has_ring(case: Case) -> bool:
    return "cord" in case.quantities or "size_code" in case.options or {"ring_id", "ring_od"} <= case.quantities.keys()


def asks_for_groove(case: Case) -> bool:
    wants_size = bool(GROOVE_SIZES & set(case.wanted)) and (case.has("part:groove") or not case.has("label:gap"))
    return wants_size or (case.has("part:groove") and not case.has("label:gap")) or "shape" in case.options


def _compares(case: Case) -> bool:
    if case.has("ask:errata") and (case.has("ask:books", "form:book") or "book" in case.options or not case.quantities):
        return not case.has("topic:assembly")
    books = sum(concept.startswith("book:") for concept in set(case.concepts))
    if case.has("ask:books"):
        return case.has("ask:compare") or (not case.quantities.keys() - {"cord"} and not case.has("ask:limit"))
    return books > 1 or (case.has("ask:compare") and (books > 0 or case.has("form:book")))


def _with_hardware(case: Case) -> str:
    """The groove exists, or its depth at least."""
    given, wanted = case.quantities.keys(), set(case.wanted)
    seeks_ring = case.has("ask:ring", "condition:stock") or wanted & RING or case.has("asked:ring")
    if seeks_ring and not given & {"ring_id", "ring_od"} and "size_code" not in case.options:
        is_placed = "groove_diameter" in given or bool(given & DIAMETERS)
        if "cord" not in given or (
            is_placed and not (case.has("ask:check") and not wanted & RING and not case.has("asked:ring"))
        ):
            return "ring"
    if wanted & {*TARGETS, *GROOVE_SIZES, "shaft", "bore"} and not (
        case.has("ask:check") and has_ring(case) and not case.has("ask:calculate")
    ):
        return "solve"
    if not has_ring(case) and not given & RING:
        if case.has(*_GAP_WORDS):
            return "gap"
        if not case.has("ask:check"):
            return "ring"
    return "check"


def _is_about_gap(case: Case) -> bool:
    given, wanted = case.quantities.keys(), set(case.wanted)
    has_gap = "gap" in given or "shaft_fit" in case.options or {"shaft", "bore"} <= given
    if asks_for_groove(case) and (given & DIAMETERS or has_ring(case)):
        return False
    if "pressure" in given:
        bare = not (
            given & DIAMETERS or has_ring(case) or asks_for_groove(case) or case.media or case.has("ask:material")
        )
        return (
            case.has(*_GAP_WORDS)
            or "hardness" in wanted
            or (bare and ("hardness" in given or case.has("ask:check") or not _specific_topic(case)))
        )
    if "pressure" in wanted and (has_gap or "hardness" in given):
        return not _specific_topic(case) or has_gap
    return (case.has("label:gap") and (has_gap or bool(given & {"hardness", "shaft", "bore"}))) or (
        "speed" in given and not given & DIAMETERS
    )


def _calculation(case: Case) -> str | None:
    given, wanted = case.quantities.keys(), set(case.wanted)
    lengths = given & (DIAMETERS | GROOVE_SIZES | RING) or "size_code" in case.options
    if given & set(THICKNESSES) or (
        given & set(TARGETS)
        and (lengths or wanted & (GROOVE_SIZES | RING) or (asks_for_groove(case) and case.has("ask:design")))
    ):
        return "solve"
    if given & CUT or (
        {"groove_inner", "groove_outer"} <= given
        and ((has_ring(case) and given & {"ring_id", "ring_od"}) or not asks_for_groove(case) or not has_ring(case))
    ):
        return _with_hardware(case)
    if _is_about_gap(case):
        return "gap"
    has_diameter, knows_ring = (
        bool(given & DIAMETERS),
        bool(given & {"ring_id", "ring_od"}) or "size_code" in case.options,
    )
    if has_diameter and knows_ring and not wanted & GROOVE_SIZES:
        if wanted & {"stretch", "od_compression"}:
            return "solve"
        if case.has("ask:check") and not case.has("part:groove"):
            return "check"
    if "width" in given and not wanted & CUT and (case.has("ask:check") or wanted & set(TARGETS)):
        return "solve" if wanted & set(TARGETS) else "check"
    return _design_or_ring(case) if lengths else None


def _design_or_ring(case: Case) -> str | None:
    given, wanted = case.quantities.keys(), set(case.wanted)
    has_diameter = bool(given & DIAMETERS - {"diameter"}) or (
        "diameter" in given and (asks_for_groove(case) or "seal" in case.options or "service" in case.options)
    )
    topic = _specific_topic(case)
    sizes_wanted = bool(wanted & GROOVE_SIZES) or (case.has("aspect:size") and case.has("part:groove"))
    if topic and not sizes_wanted and not case.has("ask:design") and not case.options.keys() & {"shape", "size_code"}:
        is_aside = asks_for_groove(case) and topic.group != "faults"
        is_finish = topic.group == "groove" or is_aside or not case.has("ask:why", "ask:how", "ask:which")
        if not (has_diameter and is_finish) and not (
            given & {"ring_id", "ring_od"} and case.has("condition:measured", "condition:tolerance", "ask:ring")
        ):
            return None
    if wanted & set(TARGETS) and not sizes_wanted and not (has_diameter and asks_for_groove(case)):
        # "How much squeeze for a 3.5 cord?" asks for the rule, and "... does my ring have?" for a calculation.
        return (
            "solve"
            if case.has("ask:calculate", "existing") and not case.has("ask:limit")
            else None
            if not has_diameter
            else "design"
        )
    if (
        has_diameter
        or asks_for_groove(case)
        or (
            case.options.keys() & {"seal", "service"}
            and not case.has("condition:tolerance", "condition:measured")
            and not case.media
        )
    ):
        return (
            "ring"
            if has_diameter and not asks_for_groove(case) and "ring_length" in wanted and "perimeter" not in given
            else "design"
        )
    if (case.media or case.has("ask:material") or given & {"temperature_min", "temperature_max"}) and not case.has(
        "condition:tolerance", "aspect:size"
    ):
        return "material"
    return "ring"


def _without_numbers(case: Case) -> str | None:
    given, wanted, topic = case.quantities.keys(), set(case.wanted), topic_of(case)
    is_material = bool(case.materials or case.media or given & {"temperature_min", "temperature_max"}) or case.has(
        "ask:material"
    )
    if topic and topic.specific:
        rated = case.media and (case.materials or case.has("ask:material")) and not case.has("ask:why")
        return "material" if rated and topic.group in ("materials", "basics") else "rule"
    if case.has("asked:ring") and case.has("existing") and not (case.materials or given or case.has("ask:material")):
        return "ring"
    general = case.has("ask:meaning", "ask:why", "ask:limit", "topic:formula", "topic:table")
    if is_material and (
        case.media
        or not (
            wanted & {*TARGETS, "gap"} - {"compression_set"} or (asks_for_groove(case) and not case.has("ask:material"))
        )
    ):
        return "material"
    if not general and not given & set(TARGETS):
        if wanted & set(TARGETS) and (case.has("existing") or (case.has("ask:calculate") and not case.has("ask:how"))):
            return "solve"
        if (
            case.has("part:groove")
            and case.has("ask:check")
            and case.has("existing", "follow")
            and not case.has("ask:design")
        ):
            return "check"
        if (
            asks_for_groove(case)
            and not wanted & set(TARGETS)
            and not (topic and "shape" in case.options and not case.has("ask:design", "aspect:size"))
        ):
            return "design"
        if case.has("part:ring") and (
            case.has("ask:ring", "condition:stock")
            or (case.has("asked:ring") and not (topic and topic.group != "basics"))
        ):
            return "ring"
    if "gap" in wanted and not case.has("ask:meaning", "ask:why", "topic:table"):
        return "gap"
    if topic is None and (case.options.keys() & {"seal"} or case.has("ask:design")) and is_of_the_trade(case):
        return "design"
    return "rule" if topic or is_of_the_trade(case) else None


def route(case: Case) -> str | None:
    """None where nothing in the case is about seals."""
    if _compares(case):
        return "compare"
    if (
        case.options.get("service") == "rotary"
        and (case.quantities or asks_for_groove(case))
        and not case.quantities.keys() & CUT
        and not case.media
    ):
        return "design"
    return _calculation(case) or _without_numbers(case)


def side_topic(question: Case, answer: Answer) -> Case | None:
    """The question, if it asks for a topic that the answer does not already cover."""
    topic = _specific_topic(question)
    if (
        topic is None
        or (topic.group == "groove" and answer.intent == "design")
        or question.has(*_GAP_WORDS, "ask:ring", "ask:check")
    ):
        return None
    return question
