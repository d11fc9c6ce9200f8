"""A handbook's misprints: those that its tables and rules carry, and those listed in its errata.toml."""

from collections.abc import Iterator
from typing import NamedTuple

from .citations import Citation
from .files import Entry, exists, read_toml
from .phrases import Wording, joined, say
from .rules import rules_of
from .tables import tables_of


class Erratum(NamedTuple):
    place: Wording
    printed: str | None  # None where the value is only suspect and is kept
    reason: Wording
    citation: Citation
    in_data: bool  # whether it touches a table or rule that the calculator uses


def _carried(book: str) -> Iterator[tuple[Wording, Entry, Citation]]:
    for table in tables_of(book).values():
        yield table.title, table.about, table.citation
    for table in tables_of(book).values():
        for row in table.rows:
            yield joined(table.title, row.citation.detail, separator=", "), row.entry, row.citation
    for area in ("rules", "guidance"):
        for stated in rules_of(book, area).values():
            yield stated.citation.section, stated.entry, stated.citation


def errata_of(book: str) -> list[Erratum]:
    """A fault that several tables share under one heading is listed once."""
    found: dict[object, Erratum] = {}
    for place, entry, citation in _carried(book):
        if entry.has("reason"):
            printed = entry.text("printed") if entry.has("printed") else None
            erratum = Erratum(place, printed, say(f"corrections.{entry.text('reason')}"), citation, True)
            key = (citation.section, printed, erratum.reason) if printed else (place, erratum.reason)
            found[key] = erratum._replace(place=citation.section) if key in found else erratum
    if exists(path := f"knowledge/{book}/errata.toml"):
        for name, entry in read_toml(path).children().items():
            section, reason = entry.text("section"), say(f"errata.{name}")
            found[name] = Erratum(section, entry.text("printed"), reason, Citation(book, section, reason), False)
    return list(found.values())
