"""Marks each piece of a message that says something: used, aside or unread."""

from collections.abc import Collection, Iterable

from ..reading import Mark, Role
from ..syntax.items import Item, Label, Value, Word, concepts_of, is_pause, is_unknown, item_at, says
from ..syntax.tokens import clause_of, lead_of
from .doubled import is_doubled
from .facts import Fact
from .figures import as_quantity
from .message import Message
from .standings import rank

_SMALLEST_THING = 8  # mm; a smaller size may well be the seal's
_LARGEST_SEAL = 5000
_LOOSE_PARTS = ("housing", "pipe", "flange", "cap", "rod", "piston")  # a machine has many of these
_SIMILAR = 0.25
_MOST_LIKELY = 2
_OFTEN_BARE = ("cord", "gap", "depth", "width", "shaft", "bore", "pressure", "temperature_max", "squeeze")
_CHOICES = {kind: kind for kind in ("medium", "material", "service", "seal", "shape", "book", "housing", "thinning")}
_CHOICES |= {
    "port": "port",
    "port_size": "port",
    "thread": "port",
    "side": "pressure_side",
    "units": "units",
    "motion": "service",
}
_CONDITIONS = ("condition:pulsating", "condition:backup", "condition:class_a", "condition:worst_case")


class Marks:
    def __init__(self, message: Message) -> None:
        self._message = message
        self._marked: set[int] = set()
        self.used: set[int] = set()  # the places of what was read
        self.found: list[Mark] = []

    def add(
        self, places: Iterable[int | None], role: Role, name: str | None = None, likely: tuple[str, ...] = ()
    ) -> None:
        """One mark from the first place to the last, unless one of them has a mark already."""
        own = [at for at in places if at is not None]
        if own and self._marked.isdisjoint(span := range(min(own), max(own) + 1)):
            items = self._message.items
            self.found.append(Mark(items[span[0]].start, items[span[-1]].end, role, name, likely))
            self._marked.update(span)
            self.used.update(span if role == "used" else ())

    def _with_label(self, at: int, label: int | None) -> list[int]:
        """The label is part of the piece if only small words stand between."""
        if label is None or label in self._marked:
            return [at]
        between = self._message.items[min(at, label) + 1 : max(at, label)]
        return [at, label] if len(between) <= 2 and all(says(item, "glue") for item in between) else [at]

    def add_facts(self, facts: list[Fact], role: Role) -> None:
        for fact in facts:
            if fact.at in self._marked:
                continue
            self.add(self._with_label(fact.at, fact.label), role, fact.name)
            value, own = self._message.items[fact.at], [each for each in facts if each.at == fact.at]
            if isinstance(value, Value) and len(own) == len(value.measures) > 1:
                # Each number of "50 × 3" is a piece of its own.
                whole = self.found.pop()
                spans = [[each.start, each.end] for each in value.measures]
                spans[0][0], spans[-1][1] = whole.start, whole.end
                self.found += [Mark(start, end, role, each.name) for (start, end), each in zip(spans, own, strict=True)]

    def _counts_something(self, at: int, value: Value) -> bool:
        """A whole number in running text that nothing ties to the seal."""
        items = self._message.items
        before, after = item_at(items, at - 1), item_at(items, at + 1)
        is_tied = value.bound or any(isinstance(item, Value) for item in (before, after)) or at - 1 in self.used
        is_led_by_verb = says(before, "form:verb") or at in self._message.standings
        is_tied = is_tied or (
            is_led_by_verb
            and not says(after, "everyday", "thing")
            and not is_unknown(after)
            and self._is_like_a_size(value.number)
        )
        if value.form == "range" and not value.unit and self._message.context.is_history:
            return True  # "report 25-114"
        if value.form == "product" and not value.unit and says(after, "thing"):
            return True  # "a 6x6 truck"
        if self._message.may_count(at) and not value.bound:
            is_stated = any(says(item, "form:verb") for item in items[max(at - 2, 0) : at])
            if not is_unknown(after) or is_stated:
                return not is_unknown(after)
        is_tied = is_tied or (
            is_unknown(before) and any(says(item, "form:verb") for item in items[max(at - 3, 0) : at])
        )
        if not value.is_plain_whole or is_tied or says(lead_of(items, at), "link:at"):
            return False
        return self._message.is_prose or self._message.context.is_history or says(after, "everyday", "thing")

    def _is_like_a_size(self, size: float) -> bool:
        read = (item.number for at in self.used if isinstance(item := self._message.items[at], Value))
        return any(abs(each - size) < _SIMILAR * size for each in read)

    def _may_be_diameter(self, at: int, value: Value) -> bool:
        is_said_of = any(says(item, "form:verb") for item in self._message.items[max(at - 3, 0) : at])
        return (
            is_said_of
            and value.number >= _SMALLEST_THING
            and not says(item_at(self._message.items, at + 1), "everyday", "thing")
        )

    def _is_restated(self, value: Value) -> bool:
        """The same number stands elsewhere with its label."""
        read = (item for at in self.used if isinstance(item := self._message.items[at], Value))
        return value.form == "single" and any(
            each.number == value.number and (not each.unit or value.unit in (None, each.unit)) for each in read
        )

    def _is_of_something_else(self, at: int, value: Value) -> bool:
        """In running text: a large size, like none that was read, in a clause that names nothing of the seal."""
        message = self._message
        if not message.is_prose or (value.unit and value.unit.kind != "length"):
            return False
        size = value.unit.to_base(value.number) if value.unit else value.number
        if size > _LARGEST_SEAL or rank(message.standings.get(at, ())) > 0:
            return size > _LARGEST_SEAL

        named = (message.mentions.get(place) for place in clause_of(message.items, at) if place not in self.used)
        names_seal = any(each and each.name and each.part not in _LOOSE_PARTS for each in named)
        return size >= _SMALLEST_THING and not names_seal and not self._is_like_a_size(size)

    def _likely(self, value: Value, given: Collection[str]) -> tuple[str, ...]:
        figures = [
            figure
            for name in _OFTEN_BARE
            if name not in given and (figure := as_quantity(value, name, self._message.habits))
        ]
        usual = (figure.stated[0][0] for figure in figures if figure.doubt < 1)
        return tuple(dict.fromkeys(usual))[:_MOST_LIKELY]

    def add_left_values(self, others: dict[int, int], given: Collection[str]) -> None:
        """`others` are the sizes of other things, each with its label."""
        for at, item in enumerate(self._message.items):
            if not isinstance(item, Value) or at in self._marked:
                continue
            if is_doubled(self._message, at) and at - 1 not in others and at - 2 not in others:
                self.add([at], "unread", None, self._likely(item, given))
            elif at in others:
                size = item.unit.to_base(item.number) if item.unit else item.number
                is_thing = (
                    self._message.mentions[others[at]].part in ("thing", "housing")
                    and _SMALLEST_THING <= size < _LARGEST_SEAL
                )
                is_thing = is_thing and not says(
                    item_at(self._message.items, at + 1), "aspect:thickness", "aspect:length"
                )
                self.add(self._with_label(at, others[at]), "aside", "thing" if is_thing else None)
            elif _is_cut_off(self._message.items, at):
                self._add_unread(at, item, given)
            elif at - 1 in others:
                self.add([at], "aside")  # the next column of its row
            elif at in self._message.denied or self._counts_something(at, item) or self._is_restated(item):
                self.add(
                    [at],
                    "aside",
                    "thing" if at not in self._message.denied and self._may_be_diameter(at, item) else None,
                )
            elif self._is_of_something_else(at, item):
                self.add([at], "aside", "thing")
            else:
                self._add_unread(at, item, given)

    def _add_unread(self, at: int, value: Value, given: Collection[str]) -> None:
        """With the word that may say what it is."""
        beside = (place for place in (at + 1, at - 1) if place not in self._marked)
        word = next((place for place in beside if _is_noun(item_at(self._message.items, place))), None)
        self.add([at, word], "unread", None, self._likely(value, given))

    def add_choices(self) -> None:
        for at, item in enumerate(self._message.items):
            concepts = () if at in self._marked else concepts_of(item)
            names = [_CHOICES.get(concept.partition(":")[0]) for concept in concepts]
            names += [concept.partition(":")[2] for concept in concepts if concept in _CONDITIONS]
            if name := next(filter(None, names), None):
                self.add([at], "used", name)


def _is_noun(item: object) -> bool:
    if isinstance(item, Word):
        is_topic = any(concept.startswith(("topic:", "severe")) for concept in item.piece.concepts)
        return not is_pause(item) and (is_unknown(item) or is_topic)
    return isinstance(item, Label)


def _is_cut_off(items: list[Item], at: int) -> bool:
    """It would be a size or a condition but for an unknown word beside it."""
    first = at - 1 - is_unknown(item_at(items, at - 1))
    if first == at - 1 and not is_unknown(item_at(items, at + 1)):
        return False
    before = items[max(first - 1, 0) : first + 1]
    near = items[max(first - 2, 0) : at + 5]
    is_named = any(isinstance(item, Label) and (not item.is_bare or item.sense.part == "bottom") for item in near)
    is_named = is_named or says(item_at(items, at + 2), "link:times")
    is_factor = any(isinstance(item, Value) and item.unit and item.unit.name == "times" for item in before)
    return is_named or is_factor or any(says(item, "link:times", "form:copula") for item in before)
