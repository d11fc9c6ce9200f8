"""Looks a cord up in the groove tables."""

from collections.abc import Iterator
from functools import lru_cache

from .kinds import Seal, Service, Shape
from .tables import BookTable, TableRow, tables_named

GROOVE_TABLES = ("static_radial", "static_axial", "hydraulic", "pneumatic", "trapezoid", "triangle", "vacuum")
SAME_CORD = 0.005 + 1e-9


def table_name(seal: Seal | None, service: Service, shape: Shape) -> str:
    if shape != "rectangular":
        return shape
    if service != "static":
        return service
    return "static_axial" if seal == "face" else "static_radial"


@lru_cache(maxsize=4096)
def nearest_row(table: BookTable, cord: float) -> TableRow:
    """The thicker cord wins a tie."""
    return min(reversed(table.rows), key=lambda row: round(abs(row("cord") - cord), 9))


def groove_rows(name: str, cord: float, leading: str | None = None) -> Iterator[TableRow]:
    """The cord's row in each book that has one, in order of precedence."""
    for table in tables_named(name, leading):
        if abs((row := nearest_row(table, cord))("cord") - cord) <= SAME_CORD:
            yield row


def groove_sizes(row: TableRow) -> dict[str, float]:
    """A row's depth, width or side. One book prints the step in diameter, which is twice the depth."""
    sizes: dict[str, float] = {name: row(name) for name in ("depth", "width", "side") if name in row.numbers}
    return {"depth": row("diameter_step") / 2} | sizes if "diameter_step" in row.numbers else sizes
