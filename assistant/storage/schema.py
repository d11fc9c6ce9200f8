"""The data file's format, and what it means when a file does not have it."""

import sqlite3

FORMAT = 1
_APPLICATION = int.from_bytes(b"ORNG")
SCHEMA = (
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
    sqlite3.SQLITE_CORRUPT: "damaged",
    sqlite3.SQLITE_NOTADB: "damaged",
}
_SIGNS_OF_DAMAGE = ("no such table", "no such column", "Could not decode")
LASTING = ("damaged", "newer", "foreign")


class Unusable(Exception):
    """Its argument names the cause."""


def cause_name(error: Exception) -> str | None:
    """Only proof counts as damage, as the advice for that is to move the file away."""
    if isinstance(error, Unusable):
        return str(error)
    if str(error).startswith(_SIGNS_OF_DAMAGE):
        return "damaged"
    return _CAUSES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)


def has_tables(connection: sqlite3.Connection) -> bool:
    """False for an empty file. Raises for one that this version must leave alone."""
    application, version, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if version > FORMAT and application in (0, _APPLICATION):
        raise Unusable("newer")
    if (application, version) != ((_APPLICATION, FORMAT) if tables else (0, 0)):
        raise Unusable("foreign")
    return bool(tables)
