"""The company's ring list as it is stored."""

import sqlite3
from collections.abc import Iterable, Iterator

from ..conversation.stock import Article
from .database import Database

_PAGE = 5000


class StoredStock:
    def __init__(self, database: Database) -> None:
        self._database = database

    def is_empty(self) -> bool:
        return not self._database.rows("SELECT 1 FROM stock LIMIT 1")

    def count(self) -> int:
        return sum(count for (count,) in self._database.rows("SELECT count(*) FROM stock"))

    def between(self, ring_id: tuple[float, float], cord: tuple[float, float]) -> list[Article]:
        query = "SELECT * FROM stock WHERE ring_id BETWEEN ? AND ? AND cord BETWEEN ? AND ? ORDER BY ring_id, cord"
        return list(map(Article._make, self._database.rows(query, (*ring_id, *cord))))

    def articles(self) -> Iterator[Article]:
        """In the order of the imported file. Read in pages, so that a pager never keeps the file locked."""
        after = 0
        query = "SELECT rowid, * FROM stock WHERE rowid > ? ORDER BY rowid LIMIT ?"
        while page := self._database.rows(query, (after, _PAGE)):
            yield from (Article(*row[1:]) for row in page)
            after = page[-1][0]

    def replace(self, articles: Iterable[Article]) -> bool:
        """False, with the old list whole, if the new one could not be stored."""

        def swap(connection: sqlite3.Connection) -> bool:
            connection.execute("DELETE FROM stock")
            connection.executemany("INSERT INTO stock VALUES (?, ?, ?, ?, ?, ?)", articles)
            return True

        return bool(self._database.write(swap))
