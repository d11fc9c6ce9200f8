"""Reads the data files, and names the place when one is wrong."""

import csv
import math
import tomllib
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

_PACKAGE = __name__.partition(".")[0]


class DataError(Exception):
    """A mistake in a knowledge or word file."""

    def __init__(self, path: str, place: str, problem: str) -> None:
        super().__init__(": ".join(part for part in (path, place, problem) if part))


@cache
def _folder(name: str) -> Path:
    """Not by importlib.resources, whose import alone takes longer than an answer."""
    return Path(import_module(f"{_PACKAGE}.{name}").__path__[0])


def _locate(path: str) -> Path:
    """Paths are written as in the repository: `knowledge/...` or `grammar/...`."""
    top, *rest = path.split("/")
    return _folder(top).joinpath(*rest)


def exists(path: str) -> bool:
    return _locate(path).is_file()


def list_folder(path: str) -> list[str]:
    return sorted(entry.name for entry in _locate(path).iterdir() if not entry.name.startswith(("_", ".")))


def read_text(path: str) -> str:
    try:
        return _locate(path).read_text("utf-8-sig")
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise DataError(path, f"line {line}", "not UTF-8; save the file as UTF-8") from None
    except OSError as error:
        raise DataError(path, "", error.strerror or "cannot be read") from None


class Entry:
    """A TOML table or a CSV row that knows where it stands, so that a wrong field names its place."""

    __slots__ = ("fields", "path", "place")

    def __init__(self, path: str, place: str, fields: dict[str, Any]) -> None:
        self.path, self.place, self.fields = path, place, fields

    def error(self, problem: str) -> DataError:
        return DataError(self.path, self.place, problem)

    def has(self, name: str) -> bool:
        return self.fields.get(name) not in (None, "")

    def _required(self, name: str) -> Any:
        if not self.has(name):
            raise self.error(f"'{name}' is missing")
        return self.fields[name]

    def text(self, name: str) -> str:
        return str(self._required(name))

    def number(self, name: str) -> float:
        field = self._required(name)
        try:
            if math.isfinite(number := float(field)):
                return number
        except (TypeError, ValueError):
            pass
        raise self.error(f"'{name}' must be a number with a decimal point, not {field!r}")

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.has(name) else None

    def texts(self, name: str) -> tuple[str, ...]:
        field = self.fields.get(name, [])
        if not isinstance(field, list):
            raise self.error(f"'{name}' must be a list")
        return tuple(map(str, field))

    def child(self, name: str) -> "Entry":
        field = self._required(name)
        if not isinstance(field, dict):
            raise self.error(f"'{name}' must be a table")
        return Entry(self.path, f"{self.place}.{name}" if self.place else name, field)

    def children(self) -> dict[str, "Entry"]:
        return {name: self.child(name) for name, field in self.fields.items() if isinstance(field, dict)}


@cache
def read_toml(path: str) -> Entry:
    try:
        return Entry(path, "", tomllib.loads(read_text(path)))
    except tomllib.TOMLDecodeError as error:
        raise DataError(path, "", str(error)) from None


def read_csv(path: str) -> Iterator[Entry]:
    reader = csv.reader(read_text(path).splitlines())
    header = next(reader, [])
    for cells in reader:
        place = f"line {reader.line_num}"
        if any(cells) and len(cells) != len(header):
            raise DataError(path, place, f"{len(cells)} cells under {len(header)} headings")
        if any(cells):
            yield Entry(path, place, dict(zip(header, cells, strict=True)))
