"""Radii, lead-in chamfer and roughness for a groove."""

from ..library.grooves import groove_rows, table_name
from ..library.rules import rule
from ..library.tables import TableRow, band, roughness
from .gland import Gland
from .sizes import Size, sized


def _from(row: TableRow | None, column: str) -> dict[str, Size]:
    return {column: sized(row(column), (0, 0), row.citation)} if row and column in row.numbers else {}


def _stated(gland: Gland, row: TableRow | None, column: str, bands: str) -> dict[str, Size]:
    """From the groove's own row, else from its book's bands, else from the first book that has a figure."""
    cord, book = gland.sizes["cord"].nominal, row.table.book if row else gland.book
    if found := _from(row, column) or _from(band(bands, cord, column, book), column):
        return found
    others = groove_rows(table_name(gland.seal, gland.service, gland.shape), cord, book)
    return next(filter(None, (_from(other, column) for other in others)), {})


def finish(gland: Gland, row: TableRow | None, pulsating: bool) -> dict[str, Size]:
    book = row.table.book if row else gland.book
    found = _stated(gland, row, "radius_bottom", "radii")
    if gland.shape != "triangle":
        found |= _stated(gland, row, "radius_edge", "radii")
    is_radial = gland.seal in ("rod", "piston") or (
        gland.seal is None and table_name(None, gland.service, gland.shape) not in ("vacuum", "trapezoid")
    )
    if is_radial and gland.shape != "triangle":
        found |= _stated(gland, row, "chamfer", "chamfers")
    if "chamfer" in found:
        angle = rule("chamfer_angle", found["chamfer"].cites[0].book)
        found["chamfer_angle"] = Size(angle("min"), angle("min"), angle("max"), (angle.citation,))
    # No book puts a figure on vacuum's "much finer", so it takes the finest static class that one gives.
    duty = "dynamic" if gland.moves else "pulsating" if pulsating or gland.service == "vacuum" else "static"
    for surface, limits in roughness(duty, book).items():
        for measure in ("ra", "rz"):
            found[f"roughness_{surface}_{measure}"] = Size(limits(measure), 0, limits(measure), (limits.citation,))
    return found
