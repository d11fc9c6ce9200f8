"""Access to the SQLite file that never raises."""

import os
import sqlite3
import threading
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, TypeVar

from ..files.errors import cause_of
from ..library.phrases import Wording, say
from .location import address_of
from .schema import LASTING, SCHEMA, Unusable, cause_name, has_tables

PATIENCE = 10.0  # seconds to wait for another window's write
SHORT_PATIENCE = 0.25  # once the wait has failed, so that a lasting lock does not hold up every answer
_READ_ONLY = say("storage.cause.read_only")
_Result = TypeVar("_Result")


class Database:
    """The journal is SQLite's rollback journal, not its write-ahead log, so that reading creates no file."""

    def __init__(self, path: Path, read_only: bool, is_patient: bool = True) -> None:
        self.path = path
        self.cause: Wording | None = None
        self._may_write = not read_only
        self._patience = PATIENCE if is_patient else SHORT_PATIENCE
        self._is_spoiled = self._is_closed = False
        self._connection: sqlite3.Connection | None = None
        self._lock = threading.RLock()
        self._connected()

    def rows(self, query: str, arguments: Sequence[object] = ()) -> list[Any]:
        return self.read(query, arguments) or []

    def read(self, query: str, arguments: Sequence[object] = ()) -> list[Any] | None:
        """None where the file could not be read, which is not the same as no rows."""
        with self._lock:
            if (connection := self._connected()) is None:
                return [] if self.cause is None else None
            try:
                rows = connection.execute(query, arguments).fetchall()
            except (sqlite3.Error, UnicodeError) as error:
                self._note(error)
                return None
            if not (self._may_write or self._is_spoiled or self.cause == _READ_ONLY):
                self.cause = None
            return rows

    def note_damage(self) -> None:
        self._note(Unusable("damaged"))

    def write(self, change: Callable[[sqlite3.Connection], _Result]) -> _Result | None:
        """Make the whole change or, with None as the result, none of it."""
        with self._lock:
            if (connection := self._connected()) is None or not self._may_write:
                return None
            try:
                with connection:
                    connection.execute("BEGIN IMMEDIATE")
                    has_tables(connection)  # a newer version may have converted the file since it was opened
                    result = change(connection)
            except (sqlite3.Error, Unusable) as error:
                self._note(error)
                return None
            self.cause = None
            self._wait_up_to(PATIENCE)
            return result

    def close(self) -> None:
        with self._lock:
            if self._connection:
                self._connection.close()
            self._connection, self._is_closed = None, True

    def _connected(self) -> sqlite3.Connection | None:
        """A file that was locked or out of reach is tried again at each use."""
        if self._connection is None and not (self._is_spoiled or self._is_closed):
            try:
                self.cause = None
                self._open()
            except (OSError, sqlite3.Error, UnicodeError, Unusable) as error:
                self._note(error)
                if self._connection and self._may_write:  # it was not checked to its end
                    self._connection.close()
                    self._connection = None
        return self._connection

    def _connect(self, mode: str) -> sqlite3.Connection:
        address = f"{address_of(self.path.absolute())}?mode={mode}"
        return sqlite3.connect(address, timeout=self._patience, isolation_level=None, check_same_thread=False, uri=True)

    def _wait_up_to(self, seconds: float) -> None:
        if seconds != self._patience and self._connection:
            self._connection.execute(f"PRAGMA busy_timeout = {seconds * 1000:.0f}")
        self._patience = seconds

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
                for statement in () if has_tables(connection) else SCHEMA:
                    connection.execute(statement)
        if connection.execute("PRAGMA quick_check(1)").fetchall() != [("ok",)]:
            raise Unusable("damaged")
        if not (os.access(self.path, os.W_OK) and os.access(self.path.parent, os.W_OK)):
            self._may_write = False
            self.cause = _READ_ONLY
        connection.execute("PRAGMA secure_delete = ON")  # a deleted conversation may hold a customer's mail

    def _inspect(self) -> bool:
        """Look without touching, unless a killed write must first be rolled back."""
        try:
            with closing(self._connect("ro")) as connection:
                return has_tables(connection)
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_READONLY_ROLLBACK:
                raise
        with closing(self._connect("rw")) as connection:
            return has_tables(connection)

    def _note(self, error: Exception) -> None:
        """A full disk or a busy file is tried again at the next write. A damaged or newer file never is."""
        if isinstance(error, OSError):
            self.cause = cause_of(error)
            return
        name = cause_name(error)
        if not self._is_spoiled:
            self.cause = say(f"storage.cause.{name}") if name else str(error)
        if name in LASTING:
            self._is_spoiled, self._may_write = True, False
        with suppress(sqlite3.Error):
            if self._connection:
                self._connection.rollback()
            if name == "busy":
                self._wait_up_to(SHORT_PATIENCE)
