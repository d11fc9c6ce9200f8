"""The resistance charts: how named chemicals attack each material at room temperature."""

from functools import cache
from typing import NamedTuple

from .citations import Citation
from .files import Entry, read_csv
from .listings import outside_guidance
from .phrases import say

RESISTANT, SLIGHTLY_AFFECTED, NOT_RESISTANT = 1, 2, 4
_SPECIAL_GRADES = ("acid_grade", "oxygen_grade")


class ChartRating(NamedTuple):
    row: str
    material: str
    grade: int  # from 1, resistant, to 4
    worst: int  # the worst that any chart gave
    agreement: str  # agree, disputed or single
    charts: int
    note: str | None

    @property
    def is_agreed(self) -> bool:
        return self.agreement == "agree"

    @property
    def needs_special_grade(self) -> bool:
        return self.note in _SPECIAL_GRADES

    @property
    def citation(self) -> Citation:
        chemical = chemicals()[self.row]
        section = chemical.text("name") + (f", CAS {chemical.text('cas')}" if chemical.has("cas") else "")
        detail = say("materials.chart.passage", material=self.material, grade=self.grade, worst=self.worst)
        return Citation(outside_guidance("charts").book, section, detail)


@cache
def chemicals() -> dict[str, Entry]:
    return {row.text("medium"): row for row in read_csv("knowledge/standards/chemicals.csv")}


@cache
def _rows() -> dict[tuple[str, str], Entry]:
    rows = read_csv("knowledge/standards/chemical-ratings.csv")
    return {(row.fields["medium"], row.fields["material"]): row for row in rows}


@cache
def chart_rating(chemical: str, material: str) -> ChartRating | None:
    if (row := _rows().get((chemical, material))) is None:
        return None
    grade, worst, charts = (round(row.number(name)) for name in ("rating", "worst", "charts"))
    return ChartRating(chemical, material, grade, worst, row.text("agreement"), charts, row.fields["note"] or None)
