"""Lists beside the groove tables: approvals, surface defects, graded properties, shelf lives, outside guidance."""

from functools import cache
from typing import NamedTuple

from .citations import Citation
from .files import read_csv, read_toml
from .materials import book_rows
from .phrases import say
from .rules import Rule, load_rule

_DEFECT_SIZES = ("cord_above", "cord_up_to", "notch_width", "notch_depth", "flow_length", "flow_depth")


class Approval(NamedTuple):
    use: str
    region: str
    name: str
    citation: Citation


class DefectLimits(NamedTuple):
    grade: str
    sizes: dict[str, float]
    citation: Citation


class Properties(NamedTuple):
    material: str
    variant: str | None
    grades: dict[str, str]  # from "1", very good, to "5"; a span is written "2–3"
    citation: Citation


class ShelfLife(NamedTuple):
    years: float
    extension: float


@cache
def approvals() -> list[Approval]:
    detail = say("lookups.approvals")
    return [
        Approval(row.text("use"), row.text("region"), row.text("name"), Citation(book, row.text("section"), detail))
        for book, row in book_rows("approvals")
    ]


@cache
def defect_limits() -> list[DefectLimits]:
    return [
        DefectLimits(
            row.text("grade"),
            {name: row.number(name) for name in _DEFECT_SIZES},
            Citation(book, row.text("section"), say("topics.title.defects")),
        )
        for book, row in book_rows("defects")
    ]


@cache
def properties() -> list[Properties]:
    return [
        Properties(
            row.text("material"),
            row.text("variant") if row.has("variant") else None,
            {name: row.text(name) for name in row.fields if name not in ("material", "variant", "section")},
            Citation(book, row.text("section"), say("topics.title.properties")),
        )
        for book, row in book_rows("properties")
    ]


@cache
def shelf_lives() -> dict[str, ShelfLife]:
    rows = read_csv("knowledge/standards/shelf-life.csv")
    return {row.text("material"): ShelfLife(row.number("initial_years"), row.number("extension_years")) for row in rows}


@cache
def outside_guidance(name: str) -> Rule:
    """Guidance from outside the handbooks, cited under its own source."""
    entry = read_toml("knowledge/standards/guidance.toml").child(name)
    return load_rule(entry.text("source"), "guidance", name, entry)
