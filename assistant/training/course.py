"""The lessons of knowledge/course.toml."""

from functools import cache
from typing import NamedTuple

from ..library.files import Entry, read_toml
from ..library.phrases import Wording, say

_FILE = "knowledge/course.toml"


class Lesson(NamedTuple):
    id: str
    number: int
    entry: Entry

    @property
    def title(self) -> Wording:
        return say(f"lessons.title.{self.id}")

    @property
    def kinds(self) -> tuple[str, ...]:
        return self.entry.texts("exercises")


@cache
def lessons() -> dict[str, Lesson]:
    """In the order of the course. A lesson's id is also the name of its topic."""
    listed = read_toml(_FILE).child("lessons").children()
    return {name: Lesson(name, number, entry) for number, (name, entry) in enumerate(listed.items(), 1)}


def pool(name: str) -> tuple[str, ...]:
    """What the exercises draw from, such as the media or the faults."""
    return read_toml(_FILE).child("pools").texts(name)
