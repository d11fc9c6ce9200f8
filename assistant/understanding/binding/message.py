"""A parsed message as binding sees it.

Every reading of a value has a doubt: 0 beside a label that fits, more for each word between them, for a vague label
and for an unusual size. Leaving a value unused has a doubt too, so no worse reading than that is taken.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..reading import Context, Stated
from ..syntax.items import Item, Label, Value, Word, concepts_of, is_pause, is_prose, is_stop, is_unknown, item_at, says
from ..syntax.runs import is_said_of_value
from ..syntax.statements import Change, Statement
from ..syntax.tokens import clause_of, lead_of
from .figures import Figure, Habits
from .mentions import Mention
from .weights import weight

_REACH, _APPOSITION = 12, 7  # items
_BESIDE = 0.3
_SMALL = 20  # "line 4", "pier 3"
# The weight of a word between a label and its value, by the first of these that it has.
_CROSSING = (
    (("link:for", "link:and", "link:times"), "for"),
    (("link:of", "radial"), "of"),
    (("form:article",), "article"),
    (("glue", "bound:min", "bound:max"), "glue"),
    (("link:in",), "in"),
    (("link:with", "link:to", "link:between"), "with"),
)


class Candidate(NamedTuple):
    """Without `stated` or `code` the value is unused; with a `label` all the same, it is another thing's size."""

    doubt: float
    label: int | None = None
    stated: tuple[tuple[str, Stated], ...] = ()
    inches: bool = False
    code: str | None = None


def offered(figure: Figure | None, doubt: float, label: int | None = None) -> Iterator[Candidate]:
    if figure:
        yield Candidate(figure.doubt + doubt, label, figure.stated, figure.inches)


def _crossing(item: Item, side: str, has_standing: bool) -> float:
    if not isinstance(item, Word):
        return weight("past_value" if isinstance(item, Value) else "past_label")
    if item.type == "PAUSE" and side == "before" and has_standing:
        return weight("past_pause_to_standing")  # "a thicker cord, namely 5"
    if item.type != "WORD":
        return weight("past_line_end" if item.piece.text == "\n" and side == "before" else f"past_pause_{side}")
    for concepts, name in _CROSSING:
        if item.piece.has(*concepts):
            return weight(f"past_{name}_{side}")
    return weight("past_word")


def is_noun(item: Item | None) -> bool:
    """What a whole number in running text may count."""
    return is_unknown(item) or (
        isinstance(item, Word) and set(item.piece.concepts) <= {"everyday", "form:plural"} and item.piece.kind == "word"
    )


class Message(NamedTuple):
    text: str
    language: str
    items: list[Item]
    statements: list[Statement]
    mentions: Mapping[int, Mention]
    names: Mapping[int, int | None]  # each assigned value's label, where the grammar settled that
    standings: Mapping[int, set[str]]
    denied: frozenset[int]
    context: Context
    habits: Habits
    said: tuple[str, ...] = ()  # the concepts that it affirms, in order
    concepts: frozenset[str] = frozenset()

    @property
    def is_prose(self) -> bool:
        return is_prose(self.items)

    def typed(self, at: int) -> str:
        return self.text[self.items[at].start : self.items[at].end]

    def has(self, *concepts: str) -> bool:
        return not self.concepts.isdisjoint(concepts)

    def has_kind(self, *kinds: str) -> bool:
        return any(concept.partition(":")[0] in kinds for concept in self.concepts)

    def sentence(self, at: int) -> range:
        first, last = at, at
        while first > 0 and not is_stop(self.items[first - 1]):
            first -= 1
        while last + 1 < len(self.items) and not is_stop(self.items[last]):
            last += 1
        return range(first, last + 1)

    def is_in_question(self, at: int) -> bool:
        last = self.items[self.sentence(at)[-1]]
        return isinstance(last, Word) and last.piece.text == "?"

    def may_count(self, at: int) -> bool:
        """A whole number with no label before it and a noun after it: "for 24 pupils", "20 of 2.5 thick"."""
        value, after = self.value_at(at), item_at(self.items, at + 1)
        is_whole = value.is_plain_whole or (value.unit is None and value.measures[0].numeral.thousands is not None)
        label = self.names.get(at)
        if not is_whole or not (self.is_prose or self.context.earlier) or (label is not None and label < at):
            return False
        if says(item_at(self.items, at - 1), "link:onto"):
            return False  # "auf 36 ausgerieben"
        is_word = isinstance(after, Word) and after.piece.kind == "word"
        is_plain = is_word and all(
            each.startswith(("everyday", "topic:", "form:plural", "unknown_part")) for each in concepts_of(after)
        )
        return is_plain or (says(after, "link:of") and isinstance(item_at(self.items, at + 2), Value))

    def label_at(self, place: int) -> Label:
        label = self.items[place]
        assert isinstance(label, Label)
        return label

    def value_at(self, place: int) -> Value:
        value = self.items[place]
        assert isinstance(value, Value)
        return value

    def labels_for(self, at: int) -> Iterator[tuple[int, float]]:
        """The value's own label, or else those of its sentence, each with the doubt of what stands between."""
        own = self._apposition(at) or self.names.get(at)
        host = None if own is None else self._owner_of(own, at)
        if host is not None:
            yield host, 0
            return
        if own is not None and self.mentions[own].part != "thing":
            yield own, 0
            return
        most, value = weight("unused"), self.items[at]
        is_whole = isinstance(value, Value) and value.is_plain_whole
        for step, side, doubt in ((-1, "before", 0.0), (1, "after", weight("label_after"))):
            for place in range(at + step, at + step * _REACH, step):
                item = item_at(self.items, place)
                answers_label = place == at - 1 and place - 1 in self.mentions  # "Cord? 3.5."
                is_counted = (
                    is_whole
                    and self.is_prose
                    and place == at + step
                    and is_noun(item)
                    and (step > 0 or self.value_at(at).number < _SMALL or is_unknown(item))
                )
                if item is None or doubt > most or is_counted or (is_stop(item) and not answers_label):
                    break
                is_far_thing = (
                    place in self.mentions and self.mentions[place].part == "thing" and place != own and doubt > _BESIDE
                )
                if place in self.mentions and place not in self.denied and not is_far_thing:
                    yield place, 0 if step > 0 and is_said_of_value(self.items, at, place) else doubt
                # "68 is not the shaft but the hole", "depth raised by 0.1 from 1.5"
                is_passed_over = place in self.denied or (self.denied and says(item, "not", "link:but"))
                is_passed_over = is_passed_over or ("old" in self.standings.get(at, ()) and self._is_of_step(place))
                doubt += 0 if is_passed_over else _crossing(item, side, at in self.standings)
        if (verb := self._by_how_much(at)) is not None:
            yield verb, weight("first_after_subject")
        if (meant := self._referent(at)) is not None:
            yield meant, weight("pronoun")
        if (subject := self._subject(at)) is not None:
            is_first = not any(isinstance(item, Value | Label) for item in self.items[subject + 1 : at])
            yield (
                subject,
                weight("first_after_subject" if is_first and not self.label_at(subject).is_bare else "subject"),
            )

    def _owner_of(self, place: int, at: int) -> int | None:
        """The rod of "the rod that comes out of the cylinder is 32"."""
        is_place = says(lead_of(self.items, place), "link:in", "link:from") and says(self.items[at - 1], "form:verb")
        if not is_place or not self.label_at(place).is_bare or self.mentions[place].part != "housing":
            return None
        before = (each for each in clause_of(self.items, place) if each < place and each in self.mentions)
        return next(
            (each for each in before if self.mentions[each].part in ("rod", "shaft") and self.label_at(each).is_bare),
            None,
        )

    def _apposition(self, at: int) -> int | None:
        """The label of "63, but that is the outside"."""
        is_said = False
        for place, item in enumerate(self.items[at + 1 : at + _APPOSITION], at + 1):
            if isinstance(item, Label):
                after = item_at(self.items, place + 1)
                is_last = after is None or is_pause(after) or says(after, "link:and", "not")
                tells = item.sense.aspect in ("inner", "outer") or item.sense.part in ("shaft", "bore", "rod")
                return place if is_said and is_last and tells and place not in self.denied else None
            is_said = is_said or says(item, "that_is") or (place == at + 1 and says(item, "form:verb"))
            if is_stop(item) or not (is_pause(item) or says(item, "that_is", "glue", "link:but", "form:article")):
                break
        return None

    def _is_of_step(self, at: int) -> bool:
        is_step = any(isinstance(each, Change) and each.step == at for each in self.statements)
        return is_step or says(self.items[at], "link:by", "link:from")

    def _by_how_much(self, at: int) -> int | None:
        """The verb of "squeeze a 50 x 3 ring by 20 %"."""
        verbs = (
            place
            for place in range(self.sentence(at).start, at)
            if says(self.items[place], "label:squeeze", "label:stretch")
        )
        return next(verbs, None) if says(lead_of(self.items, at), "link:by") else None

    def _referent(self, at: int) -> int | None:
        """What "it" is in "A tube goes through the lid. It measures 30.4": the first part of the sentence before."""
        start = self.sentence(at).start
        has_label = any(place in self.mentions and self.mentions[place].name for place in range(start, at))
        if start < 2 or has_label or not any(says(item, "form:pronoun") for item in self.items[start:at]):
            return None
        before = self.sentence(start - 2)
        parts = (place for place in before if place in self.mentions and self.mentions[place].name not in ("", "wall"))
        return None if any(place in self.names for place in before) else next(parts, None)

    def _subject(self, at: int) -> int | None:
        """The label that a sentence is about, for a value after its verb: "the bottom, where it sits, is 36"."""
        before = [
            item for item in self.items[max(at - 3, 0) : at] if not says(item, "standing:about", "standing:exact")
        ]
        start = self.sentence(at).start
        is_first = not any(isinstance(item, Value) for item in self.items[start:at])
        if not any(says(item, "form:verb") for item in (self.items[start:at] if is_first else before[-2:])):
            return None
        subject = next(
            (
                place
                for place in range(start, min(start + 3, at))
                if place in self.mentions and self.mentions[place].name
            ),
            None,
        )
        is_near = any(says(item, "form:verb") for item in before[-2:]) or (bool(before) and is_pause(before[-1]))
        return subject if subject is not None and (is_near or not self.label_at(subject).is_bare) else None
