"""What survives a restart: conversations, typed input, settings, training progress and the stock list."""

import json
import sqlite3
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple, Self

from ..library.phrases import Wording, say
from .database import Database
from .location import data_file
from .stock import StoredStock

_MOST_INPUTS = 1000


class Summary(NamedTuple):
    id: int
    title: str  # the first question
    updated: float  # seconds since 1970
    messages: int


class Message(NamedTuple):
    question: str
    answer: dict[str, Any]
    text: str
    sent: float


class Store:
    """No method raises over the state of the file: a write then does nothing, and a read gives what it can.

    With `read_only`, no file or folder is created. Unless `is_patient`, it does not wait for a locked file.
    One store may be used from several threads.
    """

    def __init__(self, path: Path | None = None, read_only: bool = False, is_patient: bool = True) -> None:
        self.path = path or data_file()
        self._database = Database(self.path, read_only, is_patient)
        self.stock = StoredStock(self._database)

    @property
    def cause(self) -> Wording | None:
        """What is wrong with the file. A full disk shows only at a write, and passes when a write succeeds."""
        return self._database.cause

    @property
    def problem(self) -> Wording | None:
        """A whole sentence that says why nothing is being saved."""
        return None if self.cause is None else say("storage.not_saving", path=str(self.path), cause=self.cause)

    def close(self) -> None:
        self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start_conversation(self) -> int | None:
        """Its id, or None when not saving. It is listed once it has a message."""
        query = "INSERT INTO conversations (started) VALUES (?)"
        return self._database.write(lambda connection: connection.execute(query, (time.time(),)).lastrowid)

    def add_message(self, conversation: int | None, question: str, answer: Mapping[str, Any], text: str) -> bool:
        """Whether it was saved. `answer` is anything that JSON can hold; `text` is its plain text, for the search."""
        if conversation is None:
            return False
        now, question, text = time.time(), _storable(question), _storable(text)
        row = (conversation, now, question, f"{question}\n{text}".casefold(), text, json.dumps(dict(answer)))

        def add(connection: sqlite3.Connection) -> bool:
            # Another window may have deleted the conversation while this one carries on.
            connection.execute("INSERT OR IGNORE INTO conversations VALUES (?, ?)", (conversation, now))
            connection.execute("INSERT INTO messages VALUES (NULL, ?, ?, ?, ?, ?, ?)", row)
            return True

        return bool(self._database.write(add))

    def conversations(self, search: str = "", limit: int = 200) -> list[Summary]:
        """The latest first. Each word of `search` must occur in some question or answer, in any case."""
        words = list(dict.fromkeys(_storable(search).casefold().split()))[:50]
        holds_word = " AND EXISTS (SELECT 1 FROM messages WHERE conversation = listed.id AND instr(folded, ?))"
        query = f"""
            SELECT id, (SELECT question FROM messages WHERE id = first), updated, size FROM (
                SELECT conversation AS id, min(id) AS first, max(id) AS last, max(sent) AS updated, count(*) AS size
                FROM messages GROUP BY conversation ORDER BY last DESC
            ) AS listed WHERE 1 {holds_word * len(words)} ORDER BY last DESC LIMIT ?"""
        return [Summary(*row) for row in self._database.rows(query, (*words, limit))]

    def messages(self, conversation: int) -> list[Message]:
        query = "SELECT question, answer, text, sent FROM messages WHERE conversation = ? ORDER BY id"
        rows = self._database.rows(query, (conversation,))
        return [Message(question, _object_in(answer), text, sent) for question, answer, text, sent in rows]

    def delete_conversation(self, conversation: int) -> None:
        """Its questions leave the input history too, unless another conversation has them."""

        def delete(connection: sqlite3.Connection) -> None:
            connection.execute(
                """DELETE FROM inputs WHERE text IN (
                    SELECT question FROM messages WHERE conversation = :id
                    EXCEPT SELECT question FROM messages WHERE conversation != :id)""",
                {"id": conversation},
            )
            connection.execute("DELETE FROM messages WHERE conversation = ?", (conversation,))
            connection.execute("DELETE FROM conversations WHERE id = ?", (conversation,))

        self._database.write(delete)

    def inputs(self) -> list[str]:
        """What was typed, the oldest first and each text once."""
        return [text for (text,) in self._database.rows("SELECT text FROM inputs ORDER BY id")]

    def add_input(self, text: str) -> None:
        def add(connection: sqlite3.Connection) -> None:
            connection.execute("DELETE FROM inputs WHERE text = ?", (_storable(text),))
            connection.execute("INSERT INTO inputs (text) VALUES (?)", (_storable(text),))
            connection.execute(
                "DELETE FROM inputs WHERE id <= (SELECT id FROM inputs ORDER BY id DESC LIMIT 1 OFFSET ?)",
                (_MOST_INPUTS,),
            )

        self._database.write(add)

    def setting(self, name: str) -> str | None:
        """`language`, `book`, `theme` or `sender`."""
        rows = self._database.rows("SELECT value FROM settings WHERE name = ?", (name,))
        return str(rows[0][0]) if rows else None

    def save_setting(self, name: str, value: str | None) -> None:
        if value is None:
            self._execute("DELETE FROM settings WHERE name = ?", name)
        else:
            self._execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value)

    def progress(self) -> dict[str, dict[str, Any]]:
        return {topic: _object_in(state) for topic, state in self._database.rows("SELECT * FROM progress")}

    def save_progress(self, topic: str, state: Mapping[str, Any]) -> None:
        self._execute("INSERT OR REPLACE INTO progress VALUES (?, ?)", topic, json.dumps(dict(state)))

    def _execute(self, statement: str, *texts: str) -> None:
        self._database.write(lambda connection: connection.execute(statement, [_storable(text) for text in texts]))


def _storable(text: str) -> str:
    """A terminal that is not UTF-8 can deliver half a character, which SQLite refuses."""
    return text.encode(errors="replace").decode()


def _object_in(stored: str) -> dict[str, Any]:
    try:
        found = json.loads(stored)
    except (TypeError, ValueError):
        return {}
    return found if isinstance(found, dict) else {}
