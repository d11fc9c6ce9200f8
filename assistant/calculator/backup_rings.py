"""Back-up rings as parts of a gland: how many, how thick, and how much wider they make the groove."""

from ..library.backup_rings import BackupRow, backup_rows
from ..library.rules import outside_rule, rule
from . import formulas
from .gland import Gland
from .plans import nominals
from .sizes import Size, sized, tidy


def _row(gland: Gland) -> BackupRow | None:
    """That of the nearest cord. Where the cord is still open, the depth tells about how thick it will be."""
    values = nominals(gland.without("backup_count"))
    if "cord" not in values and "depth" not in values:
        return None
    cord = values.get("cord") or formulas.before_growing(values["depth"], -rule("squeeze_static")("min"))
    return min(reversed(backup_rows()), key=lambda row: abs(row.cord - cord))


def with_backup(gland: Gland) -> Gland:
    """One ring on the low-pressure side, and so two where the pressure comes from both."""
    return gland.changed(backup_count=sized(2 if gland.pressure_side == "both" else 1))


def with_backup_thickness(gland: Gland) -> Gland:
    if gland.backed_up and "backup_width" not in gland.sizes and (row := _row(gland)):
        return gland.changed(backup_width=sized(row.thickness, (0, 0), outside_rule("backup_width").citation))
    return gland


def widening(gland: Gland) -> float:
    """The table's step, or for rings of another thickness just that."""
    if not gland.backed_up or (row := _row(gland)) is None:
        return 0
    count, own = round(gland.sizes["backup_count"].nominal), gland.sizes.get("backup_width")
    return tidy(formulas.times(count, own.max) if own and own.max != row.thickness else row.widening[count - 1])


def widened(gland: Gland, width: Size) -> Size:
    """A plain groove's width, with room for the gland's back-up rings."""
    if not (step := widening(gland)):
        return width
    return sized(width.nominal + step, width.deviations, *width.cites, outside_rule("backup_width").citation)
