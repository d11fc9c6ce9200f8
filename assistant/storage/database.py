"""The SQLite file: its format, and access to it that never raises."""

import os
import sqlite3
import threading
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, TypeVar

from ..files.errors import cause_of
from ..library.phrases import Wording, say

FORMAT = 1
_APPLICATION = int.from_bytes(b"ORNG")
_PATIENCE = 10.0  # seconds to wait for another window's write
_SCHEMA = (
    "CREATE TABLE conversations (id INTEGER PRIMARY KEY AUTOINCREMENT, started REAL NOT NULL)",
    """CREATE TABLE messages (
        id INTEGER PRIMARY KEY, conversation INTEGER NOT NULL, sent REAL NOT NULL,
        question TEXT NOT NULL, folded TEXT NOT NULL, text TEXT NOT NULL, answer TEXT NOT NULL)""",
    "CREATE INDEX messages_by_conversation ON messages (conversation, id, sent)",
    "CREATE TABLE inputs (id INTEGER PRIMARY KEY AUTOINCREMENT, text TEXT NOT NULL)",
    "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    "CREATE TABLE progress (topic TEXT PRIMARY KEY, state TEXT NOT NULL)",
    """CREATE TABLE stock (
        article TEXT NOT NULL, ring_id REAL NOT NULL, cord REAL NOT NULL,
        material TEXT, hardness REAL, quantity REAL)""",
    "CREATE INDEX stock_by_size ON stock (ring_id, cord)",
    f"PRAGMA application_id = {_APPLICATION}",
    f"PRAGMA user_version = {FORMAT}",
)
_CAUSES = {
    sqlite3.SQLITE_BUSY: "busy",
    sqlite3.SQLITE_LOCKED: "busy",
    sqlite3.SQLITE_FULL: "full",
    sqlite3.SQLITE_READONLY: "read_only",
    sqlite3.SQLITE_PERM: "no_permission",
    sqlite3.SQLITE_CANTOPEN: "cannot_open",
    sqlite3.SQLITE_IOERR: "disk_error",
}
_Result = TypeVar("_Result")


class _Unusable(Exception):
    """Its argument names the cause."""


class Database:
    """The journal is SQLite's rollback journal, not its write-ahead log, so that reading creates no file."""

    def __init__(self, path: Path, read_only: bool) -> None:
        self.path = path
        self.cause: Wording | None = None
        self._may_write = not read_only
        self._connection: sqlite3.Connection | None = None
        self._lock = threading.RLock()
        try:
            self._open()
        except (OSError, sqlite3.Error, UnicodeError, _Unusable) as error:
            self._note(error)
            self._may_write = False

    def rows(self, query: str, arguments: Sequence[object] = ()) -> list[Any]:
        with self._lock:
            try:
                return self._connection.execute(query, arguments).fetchall() if self._connection else []
            except (sqlite3.Error, UnicodeError) as error:
                self._note(error)
                return []

    def write(self, change: Callable[[sqlite3.Connection], _Result]) -> _Result | None:
        """Make the whole change or, with None as the result, none of it."""
        with self._lock:
            if self._connection is None or not self._may_write:
                return None
            try:
                with self._connection as connection:
                    connection.execute("BEGIN IMMEDIATE")
                    _has_tables(connection)  # a newer version may have converted the file since it was opened
                    result = change(connection)
            except (sqlite3.Error, _Unusable) as error:
                self._note(error)
                return None
            self.cause = None
            return result

    def close(self) -> None:
        with self._lock:
            if self._connection:
                self._connection.close()
            self._connection = None

    def _connect(self, mode: str) -> sqlite3.Connection:
        address = f"{self.path.absolute().as_uri()}?mode={mode}"
        return sqlite3.connect(address, _PATIENCE, isolation_level=None, check_same_thread=False, uri=True)

    def _open(self) -> None:
        if self._may_write and not self.path.exists():
            self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            self.path.touch(mode=0o600)
        if not self.path.exists():
            return
        is_ready = self._inspect()
        if not (is_ready or self._may_write):
            return
        connection = self._connection = self._connect("rw")
        if not self._may_write:
            connection.execute("PRAGMA query_only = ON")
            return
        if not is_ready:
            with connection:
                connection.execute("BEGIN IMMEDIATE")
                for statement in () if _has_tables(connection) else _SCHEMA:
                    connection.execute(statement)
        if connection.execute("PRAGMA quick_check(1)").fetchall() != [("ok",)]:
            raise _Unusable("damaged")
        if not (os.access(self.path, os.W_OK) and os.access(self.path.parent, os.W_OK)):
            raise _Unusable("read_only")
        connection.execute("PRAGMA secure_delete = ON")  # a deleted conversation may hold a customer's mail

    def _inspect(self) -> bool:
        """Look without touching, unless a killed write must first be rolled back."""
        try:
            with closing(self._connect("ro")) as connection:
                return _has_tables(connection)
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_READONLY_ROLLBACK:
                raise
        with closing(self._connect("rw")) as connection:
            return _has_tables(connection)

    def _note(self, error: Exception) -> None:
        """A full disk or a busy file is tried again at the next write. A damaged or newer file never is."""
        if isinstance(error, OSError):
            self.cause = cause_of(error)
            return
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        name = str(error) if isinstance(error, _Unusable) else _CAUSES.get(code, "damaged")
        if self._may_write or self.cause is None:
            self.cause = say(f"storage.cause.{name}")
        if name in ("damaged", "newer", "foreign"):
            self._may_write = False
        with suppress(sqlite3.Error):
            if self._connection:
                self._connection.rollback()


def _has_tables(connection: sqlite3.Connection) -> bool:
    """False for an empty file. Raises for one that this version must leave alone."""
    application, version, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if version > FORMAT and application in (0, _APPLICATION):
        raise _Unusable("newer")
    if (application, version) != ((_APPLICATION, FORMAT) if tables else (0, 0)):
        raise _Unusable("foreign")
    return bool(tables)
