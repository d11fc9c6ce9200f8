"""The reference topics of knowledge/topics.toml, and which of them a question's concepts ask for."""

from collections.abc import Collection, Iterable
from functools import cache
from typing import NamedTuple

from .files import Entry, read_toml
from .phrases import Wording, say


class Topic(NamedTuple):
    id: str
    group: str
    entry: Entry
    specific: bool = False  # whether the words that matched ask for nothing but a reference topic

    @property
    def title(self) -> Wording:
        return say(f"topics.title.{self.id}")

    @property
    def group_title(self) -> Wording:
        return say(f"topics.group.{self.group}")

    @property
    def question(self) -> Wording:
        """A message that asks for this topic."""
        return say("topics.explain", title=self.title)

    def flag(self, name: str) -> bool:
        return self.entry.fields.get(name) is True

    def rule_names(self, field: str) -> list[str]:
        return [name for subject in self.entry.texts(field) for name in subject.split()]

    def first(self, concepts: Collection[str]) -> list[str]:
        """The rules that these concepts ask for in particular."""
        if not self.entry.has("first"):
            return []
        first = self.entry.child("first")
        return [name for term in first.fields if heard(term, concepts) for name in first.text(term).split()]


class Match(NamedTuple):
    topic: Topic
    score: float
    concepts: frozenset[str]


@cache
def topics() -> dict[str, Topic]:
    groups = read_toml("knowledge/topics.toml").children()
    return {
        name: Topic(name, group, entry) for group, listed in groups.items() for name, entry in listed.children().items()
    }


def concepts_of(term: str) -> list[str]:
    return [name if ":" in name else f"topic:{name}" for name in term.removeprefix("!").split("|")]


def heard(term: str, concepts: Collection[str]) -> list[str]:
    wanted = concepts_of(term)
    return [each for each in concepts if each in wanted or f"{each.partition(':')[0]}:*" in wanted]


def _weights() -> Entry:
    return read_toml("knowledge/topic-weights.toml")


def _weight(concept: str) -> float:
    listed = _weights().child("concepts")
    return listed.number(next(name for name in (concept, concept.partition(":")[0], "*") if listed.has(name)))


def _match(topic: Topic, pattern: str, concepts: Collection[str]) -> Match | None:
    used: list[str] = []
    for term in pattern.split():
        found = [each for each in heard(term, concepts) if each not in used]
        if bool(found) == term.startswith("!"):
            return None
        used += sorted(found, key=_weight)[-1:]
    bonus = _weights().number("specific") if topic.specific else 0
    return Match(topic, sum(map(_weight, used)) + bonus, frozenset(used))


def matches(concepts: Iterable[str]) -> list[Match]:
    """Each topic that these concepts ask for, the likeliest first."""
    concepts = tuple(concepts)
    found = []
    for topic in topics().values():
        tries = (
            _match(topic._replace(specific=field == "when"), pattern, concepts)
            for field in ("when", "about")
            for pattern in topic.entry.texts(field)
        )
        if best := max(filter(None, tries), key=lambda match: match.score, default=None):
            rest = [each for each in concepts if each not in best.concepts]
            bonus = _weights().number("focus") if topic.first(rest) else 0
            found.append(best._replace(score=best.score + bonus))
    return sorted(found, key=lambda match: -match.score)


def nearest(concepts: Collection[str]) -> list[Topic]:
    """Topics that share a word with the question although no whole pattern was heard."""

    def shared(topic: Topic) -> float:
        terms = " ".join((*topic.entry.texts("when"), *topic.entry.texts("about"))).split()
        found = {each for term in terms if not term.startswith("!") for each in heard(term, concepts)}
        return sum(weight for weight in map(_weight, found) if weight >= _weight("*"))

    return sorted(filter(shared, topics().values()), key=shared, reverse=True)
