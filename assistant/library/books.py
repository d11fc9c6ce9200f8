"""The handbooks and the inch chart, and their order of precedence."""

from functools import cache
from typing import NamedTuple

from .files import exists, list_folder, read_toml

INCH_CHART = "inch-chart"


class Book(NamedTuple):
    id: str
    title: str
    short_title: str
    family: str  # books of one family share a source, so their agreement confirms nothing
    rank: float
    only_when_named: bool  # it is no handbook, and is not asked unless the user names it


@cache
def books() -> dict[str, Book]:
    """Every folder under knowledge/ that has a book.toml, in order of precedence."""
    found = []
    for name in list_folder("knowledge"):
        if exists(path := f"knowledge/{name}/book.toml"):
            entry = read_toml(path)
            titles = entry.text("title"), entry.text("short_title")
            found.append(Book(name, *titles, entry.text("family"), entry.number("rank"), entry.has("only_when_named")))
    return {book.id: book for book in sorted(found, key=lambda book: book.rank)}


@cache
def precedence(leading: str | None = None) -> tuple[str, ...]:
    """Book ids in the order in which they are asked, with the user's book first."""
    asked = (book.id for book in books().values() if book.id == leading or not book.only_when_named)
    return tuple(sorted(asked, key=lambda book: book != leading))


def short_title(source: str) -> str:
    return books()[source].short_title if source in books() else source
