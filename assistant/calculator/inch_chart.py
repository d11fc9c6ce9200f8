"""A groove by the inch chart, which brings its own tolerances, clearances and widths for back-up rings."""

from collections.abc import Mapping

from ..library.books import INCH_CHART
from ..library.grooves import groove_rows, table_name
from ..library.quantities import MM_PER_INCH
from ..library.rules import outside_rule
from ..library.tables import TableRow
from . import formulas
from .gland import Gland
from .sizes import Size, sized


def chart_row(gland: Gland) -> TableRow | None:
    """None unless the user named the chart, and it has this groove and cord."""
    if gland.book != INCH_CHART or "cord" not in gland.sizes:
        return None
    name = table_name(gland.seal, gland.service, gland.shape)
    if gland.seal == "face" and gland.shape == "rectangular" and (gland.service == "vacuum" or gland.duty.seals_gas):
        name = "face_gas"
    row = next(groove_rows(name, gland.sizes["cord"].nominal, INCH_CHART), None)
    return row if row and row.table.book == INCH_CHART else None


def backed_up_width(gland: Gland) -> Size | None:
    """A back-up ring of the user's own thickness is not the chart's."""
    row, thickness = chart_row(gland), gland.sizes.get("backup_width")
    if row is None or thickness is None or not thickness.cites:
        return None
    column = f"width_{round(gland.sizes['backup_count'].nominal)}"
    return sized(row(column), row.deviations("width"), row.citation) if column in row.numbers else None


def _sealing_tolerance() -> float:
    return outside_rule("chart_tolerances")("sealing_inch") * MM_PER_INCH


def mating_parts(gland: Gland, row: TableRow, sealing: str, sizes: Mapping[str, Size]) -> dict[str, Size]:
    """Shaft and bore with the chart's clearance, where it gives one and the user has left both open."""
    given = [sizes[name] for name in ("shaft", "bore") if name in sizes]
    is_fixed = len({size.nominal for size in given}) > 1 or any(size.toleranced or size.fit for size in given)
    if "clearance_min" not in row.numbers or is_fixed or "gap" in sizes or gland.fits:
        return {}
    diameter, own, least = sizes[sealing].nominal, _sealing_tolerance(), row("clearance_min")
    rest, cites = row("clearance_max") - least - own, (outside_rule("chart_tolerances").citation, row.citation)
    if sealing == "shaft":
        return {"shaft": sized(diameter, (-own, 0), *cites), "bore": sized(diameter + least, (0, rest), *cites)}
    return {"bore": sized(diameter, (0, own), *cites), "shaft": sized(diameter - least, (-rest, 0), *cites)}


def groove_bottom(gland: Gland, row: TableRow, diameter: float) -> Size:
    """It gets what the sealing surface leaves of the depth's tolerance."""
    step, tolerance = formulas.twice(row("depth")), formulas.twice(row("depth_tolerance")) - _sealing_tolerance()
    if gland.seal == "rod":
        return sized(diameter + step, (0, tolerance), row.citation)
    return sized(diameter - step, (-tolerance, 0), row.citation)
