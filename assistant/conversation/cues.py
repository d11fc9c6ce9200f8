"""What a case gives and what it asks, in the terms that routing and follow-ups go by."""

from functools import cached_property
from typing import TYPE_CHECKING

from ..library.quantities import group, members
from .case import Case

if TYPE_CHECKING:
    from ..library.topics import Topic

RATIOS = group("target")
DIAMETERS = frozenset({"shaft", "bore", "diameter", "outline_length", *members("face_diameter")})
CUT = frozenset({"depth", "cut_depth", "groove_diameter", "side"})
GROOVE_SIZES = CUT | {"width", *members("face_diameter")}
RING_SIZES = frozenset({"ring_id", "ring_od", "cord", "ring_length"})
TEMPERATURES = frozenset({"temperature_min", "temperature_max"})

_TRADE_WORDS = frozenset(
    {
        *(f"part:{part}" for part in ("ring", "groove", "seal", "cord", "backup")),
        *(f"label:{name}" for name in (*members("target"), "gap", "hardness", "cord")),
        *("ask:material", "ask:books", "ask:errata"),
    }
)
_TRADE_KINDS = ("material:", "book:", "seal:", "shape:", "symptom:", "code:as568", "code:jis")


class Cues:
    def __init__(self, case: Case) -> None:
        self.case = case
        self.given = frozenset(case.quantities)
        self.wanted = frozenset(case.wanted)
        self.has = case.has

    @cached_property
    def topic(self) -> "Topic | None":
        from .reference.topics import best_topic

        return best_topic(self.case.concepts)

    @property
    def own_topic(self) -> "Topic | None":
        """A topic in words of its own, such as storage. Most calculations have none and never load the topics."""
        has_words = any(
            concept.startswith(("topic:", "symptom:", "condition:tolerance")) for concept in self.case.concepts
        )
        return self.topic if has_words and self.topic and self.topic.specific else None

    @property
    def has_code(self) -> bool:
        return "size_code" in self.case.options

    @property
    def has_cord(self) -> bool:
        return "cord" in self.given or self.has_code or {"ring_id", "ring_od"} <= self.given

    @property
    def has_ring_diameter(self) -> bool:
        return bool(self.given & {"ring_id", "ring_od"}) or self.has_code

    @property
    def has_sizes(self) -> bool:
        return bool(self.given & (DIAMETERS | GROOVE_SIZES | RING_SIZES)) or self.has_code

    @property
    def has_duty(self) -> bool:
        """A medium or a temperature."""
        return bool(self.case.media or self.given & TEMPERATURES)

    @property
    def names_groove(self) -> bool:
        named, wanted = self.has("part:groove"), bool(self.wanted & GROOVE_SIZES)
        is_design = "gap" in self.given and self.has_cord and bool(self.given & DIAMETERS)
        # Beside a gap, "width" may be the gap's and "groove" only where it lies.
        return "shape" in self.case.options or (
            (named and wanted) if self.has("label:gap") and not is_design else (named or wanted)
        )

    @property
    def asks_groove_sizes(self) -> bool:
        # "The radius at the groove bottom" does not ask for the bottom's diameter.
        sizes = (
            GROOVE_SIZES if self.has("aspect:diameter") or not self.own_topic else GROOVE_SIZES - {"groove_diameter"}
        )
        return (
            bool(self.wanted & sizes)
            or self.has("asked:groove")
            or (self.has("aspect:size") and self.has("part:groove"))
        )

    @property
    def asks_for_ring(self) -> bool:
        return self.has("asked:ring", "ask:ring", "condition:stock") or bool(self.wanted & RING_SIZES)

    @property
    def asks_about_gap(self) -> bool:
        return self.has("label:gap", "topic:extrusion", "topic:backup", "part:backup")

    @property
    def asks_in_general(self) -> bool:
        return self.has("ask:meaning", "ask:why", "ask:limit", "topic:formula", "topic:table")

    @property
    def asks_own_result(self) -> bool:
        """ "How much squeeze does my ring have?", as against "How much squeeze does a static seal need?"."""
        own = self.has("existing", "ask:result") or (self.has("ask:calculate") and not self.has("ask:how"))
        return (
            bool(self.wanted & RATIOS)
            and own
            and not self.asks_in_general
            and not self.has("ask:ought", "topic:thinner")
        )

    @property
    def is_of_the_trade(self) -> bool:
        concepts = self.case.concepts
        moves_a_part = "service" in self.case.options and (
            bool(self.wanted) or self.has("part:shaft", "part:piston", "part:rod", "part:flange")
        )
        return moves_a_part or any(each in _TRADE_WORDS or each.startswith(_TRADE_KINDS) for each in concepts)
