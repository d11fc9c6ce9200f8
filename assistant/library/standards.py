"""Figures from outside the handbooks: ring sizes, cords and thermal expansion."""

from bisect import bisect_left, bisect_right
from functools import cache, lru_cache
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from .citations import Citation
from .files import Entry, read_csv
from .grooves import SAME_CORD
from .rules import outside_rule

_INNER = attrgetter("ring_id")
_SAME_RING = 0.0151  # inches and millimetres are each rounded in the lists
# By their rule in rules.toml. A size that stands in several is named after the first.
_SIZE_LISTS = {
    "as568": "as568",
    "jis": "jis-b2401",
    "bs_4518": "bs-4518",
    "sms_1586": "sms-1586",
    "din_3771": "din-3771",
}
_CODED_LISTS = ("as568", "jis", "bs_4518")
METRIC = "metric_sizes"


class StandardSize(NamedTuple):
    code: str  # empty in a list that has none
    ring_id: float
    cord: float
    ring_id_tolerance_a: float | None
    cord_tolerance_a: float | None
    listed_in: str
    is_boss: bool = False  # made for a port, and not for a groove

    @property
    def citation(self) -> Citation:
        return outside_rule(self.listed_in).citation

    @property
    def name(self) -> str:
        return f"{self.citation.book}{'-' if self.code.isdigit() else ' '}{self.code}".strip()


def _rows(name: str) -> list[Entry]:
    return list(read_csv(f"knowledge/standards/{name}.csv"))


@cache
def _rows_by_cord(name: str) -> dict[float, list[Entry]]:
    """A design needs only a cord or two, so the rest of a row is read when it is asked for."""
    runs = (list(rows) for _, rows in groupby(_rows(_SIZE_LISTS[name]), lambda row: row.fields.get("cord")))
    by_cord: dict[float, list[Entry]] = {}
    for rows in runs:
        by_cord.setdefault(rows[0].number("cord"), []).extend(rows)
    return by_cord


def _size_list(name: str, cord: float) -> list[StandardSize]:
    return [
        StandardSize(
            row.fields.get("code", ""),
            row.number("ring_id"),
            cord,
            row.optional_number("ring_id_tolerance_a"),
            row.optional_number("cord_tolerance_a"),
            name,
            row.fields.get("series") == "boss",
        )
        for row in _rows_by_cord(name).get(cord, ())
    ]


@cache
def standard_sizes() -> dict[str, StandardSize]:
    """The sizes that have a code, by that code."""
    return {size.code: size for name in _CODED_LISTS for cord in _rows_by_cord(name) for size in _size_list(name, cord)}


@cache
def _metric_runs() -> list[tuple[float, float, float, float]]:
    rows = _rows("metric-sizes")
    return [(row.number("cord"), row.number("first"), row.number("last"), row.number("step")) for row in rows]


@cache
def listed_cords() -> dict[float, str]:
    """Every cord in which rings are listed, with the list that is most its home."""
    cords = {cord: name for name in reversed(_SIZE_LISTS) for cord in _rows_by_cord(name)}
    return dict(sorted((cords | {cord: METRIC for cord, *_ in _metric_runs()}).items()))


@lru_cache(maxsize=256)
def _sizes_of(about: float) -> list[StandardSize]:
    cord = next((each for each in listed_cords() if abs(each - about) <= SAME_CORD), about)
    sizes = [size for name in _SIZE_LISTS for size in _size_list(name, cord)]
    for first, last, step in (run[1:] for run in _metric_runs() if run[0] == cord):
        counts = range(round((last - first) / step) + 1)
        sizes += [StandardSize("", first + count * step, cord, None, None, METRIC) for count in counts]
    return sorted({size.ring_id: size for size in reversed(sizes)}.values(), key=_INNER)


def _between(sizes: list[StandardSize], smallest: float, largest: float) -> list[StandardSize]:
    return sizes[bisect_left(sizes, smallest, key=_INNER) : bisect_right(sizes, largest, key=_INNER)]


def listed_rings(cord: float, smallest: float, largest: float) -> list[StandardSize]:
    """The listed rings of this cord with an inner diameter within these limits."""
    return _between(_sizes_of(cord), smallest, largest)


@cache
def _coded_by_inner_diameter() -> list[StandardSize]:
    return sorted(standard_sizes().values(), key=_INNER)


def sizes_between(smallest: float, largest: float) -> list[StandardSize]:
    """The sizes with a code, of any cord, with an inner diameter within these limits."""
    return _between(_coded_by_inner_diameter(), smallest, largest)


def is_same_ring(one: tuple[float, float], other: tuple[float, float]) -> bool:
    """Each is an inner diameter and a cord."""
    return all(abs(own - others) <= _SAME_RING for own, others in zip(one, other, strict=True))


def listed_size(ring_id: float, cord: float) -> StandardSize | None:
    return next(iter(listed_rings(cord, ring_id - _SAME_RING, ring_id + _SAME_RING)), None)


@cache
def common_cords() -> tuple[float, ...]:
    """The cords that are easy to buy."""
    return tuple(row.number("cord") for row in _rows("common-cords"))


@cache
def usual_cords() -> list[tuple[float, float, float]]:
    """Up to each diameter, the usual cord and the metric one that stands for it."""
    return [(row.number("up_to"), row.number("cord"), row.number("metric_cord")) for row in _rows("usual-cords")]


@cache
def nominal_inch_cords() -> dict[float, float]:
    """A cord's name in inches to its true size in mm."""
    return {row.number("inch"): row.number("cord") for row in read_csv("knowledge/standards/nominal-inch-cords.csv")}


@cache
def expansion(kind: str) -> dict[str, float]:
    """Linear expansion per kelvin of the "elastomers" or the "housings"."""
    rows = read_csv(f"knowledge/standards/expansion-{kind}.csv")
    return {name: row.number("alpha") * 1e-6 for row in rows for name in row.text("material").split("/")}
