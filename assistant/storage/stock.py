"""The company's ring list as it is stored."""

import sqlite3
from collections.abc import Iterable, Iterator

from ..conversation.stock import Article
from ..library.phrases import Wording, say
from .database import Database

_PAGE = 5000
_IS_SOUND = """typeof(article) = 'text' AND typeof(ring_id) = 'real' AND typeof(cord) = 'real'
    AND ring_id > 0 AND cord > 0 AND typeof(material) IN ('text', 'null')
    AND typeof(hardness) IN ('real', 'null') AND typeof(quantity) IN ('real', 'null')"""


class StoredStock:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._checked_version: object = None
        self._has_failed = False  # in the latest search

    def is_empty(self) -> bool:
        """A list that cannot be read is not empty."""
        rows = self._database.read("SELECT 1 FROM stock LIMIT 1")
        self._has_failed = rows is None
        return rows == []

    def unreadable(self) -> Wording | None:
        """Why a search that found nothing proves nothing. A broken index hides rows without raising any error."""
        version = self._database.read("PRAGMA data_version")
        if version and version != self._checked_version:
            report = self._database.read("PRAGMA integrity_check(stock)")
            unsound = self._database.read(f"SELECT 1 FROM stock WHERE NOT ({_IS_SOUND}) LIMIT 1")
            if unsound or (report and report != [("ok",)]):
                self._database.note_damage()
            elif report and unsound is not None:
                self._checked_version = version
        if version == [] or (version and version == self._checked_version and not self._has_failed):
            return None
        cause = self._database.cause or say("storage.cause.busy")
        return say("storage.stock_unread", path=str(self._database.path), cause=cause)

    def count(self) -> int:
        return sum(count for (count,) in self._database.rows("SELECT count(*) FROM stock"))

    def between(self, ring_id: tuple[float, float], cord: tuple[float, float]) -> list[Article]:
        query = f"SELECT * FROM stock WHERE ring_id BETWEEN ? AND ? AND cord BETWEEN ? AND ? AND {_IS_SOUND}"
        rows = self._database.read(f"{query} ORDER BY ring_id, cord", (*ring_id, *cord))
        self._has_failed = rows is None
        return list(map(Article._make, rows or ()))

    def articles(self) -> Iterator[Article]:
        """In the order of the imported file. Read in pages, so that a pager never keeps the file locked."""
        after = 0
        query = f"SELECT rowid, * FROM stock WHERE rowid > ? AND {_IS_SOUND} ORDER BY rowid LIMIT ?"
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
