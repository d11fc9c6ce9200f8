"""Figures from outside the handbooks: standard ring sizes, common cords and thermal expansion."""

from bisect import bisect_left, bisect_right
from functools import cache
from operator import attrgetter
from typing import NamedTuple

from .citations import Citation
from .files import read_csv
from .rules import outside_rule

_INNER = attrgetter("ring_id")
_SIZE_LISTS = {"as568": "as568.csv", "jis": "jis-b2401.csv"}


class StandardSize(NamedTuple):
    code: str
    ring_id: float
    cord: float
    ring_id_tolerance_a: float | None
    cord_tolerance_a: float | None
    citation: Citation

    @property
    def name(self) -> str:
        return f"{self.citation.book}{'-' if self.code.isdigit() else ' '}{self.code}"


@cache
def standard_sizes() -> dict[str, StandardSize]:
    sizes = {}
    for source, file in _SIZE_LISTS.items():
        citation = outside_rule(source).citation
        for row in read_csv(f"knowledge/standards/{file}"):
            class_a = row.optional_number("ring_id_tolerance_a"), row.optional_number("cord_tolerance_a")
            code = row.text("code")
            sizes[code] = StandardSize(code, row.number("ring_id"), row.number("cord"), *class_a, citation)
    return sizes


@cache
def _by_inner_diameter() -> list[StandardSize]:
    return sorted(standard_sizes().values(), key=_INNER)


def sizes_between(smallest: float, largest: float) -> list[StandardSize]:
    """The standard sizes with an inner diameter within these limits."""
    sizes = _by_inner_diameter()
    return sizes[bisect_left(sizes, smallest, key=_INNER) : bisect_right(sizes, largest, key=_INNER)]


@cache
def common_cords() -> dict[float, float | None]:
    """The cords that are easy to buy, each with the largest diameter for which it is proposed, if it is."""
    rows = read_csv("knowledge/standards/common-cords.csv")
    return {row.number("cord"): row.optional_number("diameter_up_to") for row in rows}


@cache
def nominal_inch_cords() -> dict[float, float]:
    """A cord's name in inches to its true size in mm."""
    return {row.number("inch"): row.number("cord") for row in read_csv("knowledge/standards/nominal-inch-cords.csv")}


@cache
def expansion(kind: str) -> dict[str, float]:
    """Linear expansion per kelvin of the "elastomers" or the "housings"."""
    rows = read_csv(f"knowledge/standards/expansion-{kind}.csv")
    return {name: row.number("alpha") * 1e-6 for row in rows for name in row.text("material").split("/")}
