"""The handbooks and their order of precedence."""

from functools import cache
from typing import NamedTuple

from .files import exists, list_folder, read_toml


class Book(NamedTuple):
    id: str
    title: str
    short_title: str
    family: str  # books of one family share a source, so their agreement confirms nothing
    rank: float


@cache
def books() -> dict[str, Book]:
    """Every folder under knowledge/ that has a book.toml, in order of precedence."""
    found = []
    for name in list_folder("knowledge"):
        if exists(path := f"knowledge/{name}/book.toml"):
            entry = read_toml(path)
            titles = entry.text("title"), entry.text("short_title")
            found.append(Book(name, *titles, entry.text("family"), entry.number("rank")))
    return {book.id: book for book in sorted(found, key=lambda book: book.rank)}


@cache
def precedence(leading: str | None = None) -> tuple[str, ...]:
    """Book ids in the order in which they are asked, with the user's book first."""
    return tuple(sorted(books(), key=lambda book: book != leading))


def short_title(source: str) -> str:
    return books()[source].short_title if source in books() else source
