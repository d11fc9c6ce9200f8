"""Single rules of the handbooks: a name, the figures, and where each book states them.

rules.toml holds what the calculator needs and guidance.toml the rest, so that a design reads only the first.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from .books import precedence
from .citations import Citation, correction_note
from .files import DataError, Entry, exists, read_toml
from .phrases import Wording, say

_ABOUT = ("section", "printed", "reason", "source", "minor")


class Rule(NamedTuple):
    name: str
    entry: Entry
    figures: dict[str, Wording]
    citation: Citation

    @property
    def book(self) -> str:
        return self.citation.book

    def __call__(self, figure: str) -> float:
        found = self.figures.get(figure)
        return found if isinstance(found, float) else self.entry.number(figure)


def load_rule(source: str, area: str, name: str, entry: Entry) -> Rule:
    """The text `area.name` words the rule from its figures, and serves as the citation's detail."""
    figures: dict[str, Wording] = {
        key: field if isinstance(field, str) else entry.number(key)
        for key, field in entry.fields.items()
        if key not in _ABOUT
    }
    detail = say(f"{area}.{name}", **figures)
    citation = Citation(source, entry.text("section"), detail, correction_note(entry), minor=entry.has("minor"))
    return Rule(name, entry, figures, citation)


@cache
def rules_of(book: str, area: str) -> dict[str, Rule]:
    if not exists(path := f"knowledge/{book}/{area}.toml"):
        return {}
    return {name: load_rule(book, area, name, entry) for name, entry in read_toml(path).children().items()}


def _stated(name: str, leading: str | None, area: str) -> Iterator[Rule]:
    return (found for book in precedence(leading) if (found := rules_of(book, area).get(name)))


@cache
def every_book(name: str, leading: str | None = None) -> tuple[Rule, ...]:
    """The rule as each book states it, in order of precedence."""
    return tuple(_stated(name, leading, "rules")) or tuple(_stated(name, leading, "guidance"))


@cache
def rule(name: str, leading: str | None = None) -> Rule:
    """The rule from the first book that states it."""
    found = next(_stated(name, leading, "rules"), None) or next(_stated(name, leading, "guidance"), None)
    if found is None:
        raise DataError("knowledge/*/rules.toml", name, "no book states this rule")
    return found


@cache
def outside_rule(name: str) -> Rule:
    """A rule from outside the handbooks, cited under its own source."""
    entry = read_toml("knowledge/standards/rules.toml").child(name)
    return load_rule(entry.text("source"), "rules", name, entry)
