"""Radii, lead-in chamfer and roughness for a groove."""

from collections.abc import Mapping
from math import floor

from ..library.grooves import groove_rows, table_name
from ..library.rules import outside_rule, rule
from ..library.tables import TableRow, band, roughness, tables_of
from .gland import Gland
from .sizes import Size, at_most, sized, tidy

_RADII_SHARE = 0.8  # of the flank, so that some of it stays straight


def _from(row: TableRow | None, column: str) -> dict[str, Size]:
    return {column: sized(row(column), (0, 0), row.citation)} if row and column in row.numbers else {}


def _stated(gland: Gland, row: TableRow | None, column: str, bands: str) -> dict[str, Size]:
    """From the groove's own row, else from its book's bands, else from the first book that has a figure."""
    cord, book = gland.sizes["cord"].nominal, row.table.book if row else gland.book
    if found := _from(row, column) or _from(band(bands, cord, column, book), column):
        return found
    others = groove_rows(table_name(gland.seal, gland.service, gland.shape), cord, book)
    return next(filter(None, (_from(other, column) for other in others)), {})


def _radii(gland: Gland, row: TableRow | None, groove: Mapping[str, Size]) -> dict[str, Size]:
    """A band's radii are too large for the very smallest grooves, and are then scaled down to fit."""
    names = ("radius_bottom",) if gland.shape == "triangle" else ("radius_bottom", "radius_edge")
    radii = {name: size for each in names for name, size in _stated(gland, row, each, "radii").items()}
    room = min(groove[name].nominal for name in ("depth", "side") if name in groove)
    needed = sum(size.nominal for size in radii.values())
    if at_most(needed, room) or (row and "radius_bottom" in row.numbers):
        return radii
    computed = outside_rule("computed_groove").citation
    scale = _RADII_SHARE * room / needed
    return {
        name: sized(floor(tidy(size.nominal * scale * 100)) / 100, (0, 0), computed) for name, size in radii.items()
    }


def finish(gland: Gland, row: TableRow | None, groove: Mapping[str, Size], pulsating: bool) -> dict[str, Size]:
    book, found = row.table.book if row else gland.book, _radii(gland, row, groove)
    if gland.seal != "face" and gland.shape != "triangle":
        found |= _stated(gland, row, "chamfer", "chamfers")
    if "chamfer" in found:
        angle = rule("chamfer_angle", found["chamfer"].cites[0].book)
        # A book that tables a length for each angle is quoted for the flatter one, so only that angle goes with it.
        steepest = angle("min" if "chamfers" in tables_of(angle.book) else "max")
        found["chamfer_angle"] = Size(angle("min"), angle("min"), steepest, (angle.citation,))
    # No book puts a figure on vacuum's "much finer", so it takes the finest static class that one gives.
    at_rest = "pulsating" if pulsating or gland.service == "vacuum" else "static"
    for surface, limits in roughness("dynamic" if gland.moves else at_rest, book).items():
        for measure in ("ra", "rz"):
            found[f"roughness_{surface}_{measure}"] = Size(limits(measure), 0, limits(measure), (limits.citation,))
    return found
