"""What an answer says of the inch chart: its row as printed, where our checks disagree with it, or that it exists."""

from collections.abc import Iterator

from ...calculator.assessment import Assessment
from ...calculator.gland import Gland
from ...calculator.inch_chart import chart_row
from ...calculator.ring_fit import SMALL_SEAL
from ...calculator.sizes import within
from ...library.books import INCH_CHART
from ...library.phrases import Length, Series, Wording, joined, say
from ...library.tables import TableRow
from ..answer import Paragraph, Row
from .figures import name_of

_BEYOND_LIMITS = 0.05  # mm; a sealing surface's ISO fit may add this much to the chart's depth


def printed_row(gland: Gland) -> Iterator[Row]:
    if (row := chart_row(gland)) is None:
        return
    depth = joined(Length(row("depth")), "…", Length(row("depth") + row("depth_tolerance")))
    parts: list[Wording] = [say("report.chart.row", depth=depth, min=row("squeeze_min"), max=row("squeeze_max"))]
    if "width_1" in row.numbers:
        widths = {"plain": row("width"), "one": row("width_1"), "two": row("width_2")}
        parts.append(say("report.chart.widths", **{name: Length(width) for name, width in widths.items()}))
    else:
        parts.append(joined(name_of("width"), Length(row("width"))))
    yield Row(say("report.label.chart"), Series(tuple(parts), "; "), None, (row.citation,))


def _is_as_printed(assessment: Assessment, row: TableRow) -> bool:
    gland, values, _ = assessment
    column = f"width_{round(values['backup_count'].nominal)}" if gland.backed_up else "width"
    if column not in row.numbers or not {"depth", "width"} <= values.keys():
        return False
    return all(
        within(limit, least, least + row(f"{name}_tolerance") + slack)
        for name, least, slack in (("depth", row("depth"), _BEYOND_LIMITS), ("width", row(column), 0))
        for limit in (values[name].min, values[name].max)
    )


def proven_remark(assessment: Assessment) -> Iterator[Paragraph]:
    """For the chart's own groove, designed or described, where our checks object to it."""
    doubted = [name_of(name) for name in ("squeeze", "fill") if not assessment.passes(name)]
    doubted += [name_of(each.name) for each in assessment.findings.values() if each.cause == SMALL_SEAL]
    row = chart_row(assessment.gland._replace(book=INCH_CHART)) if doubted else None
    if row and _is_as_printed(assessment, row):
        yield Paragraph(say("report.chart.proven", checks=Series(tuple(doubted), last="and")), (row.citation,))


def chart_offer(gland: Gland) -> list[Wording]:
    """As the message that leads to it."""
    is_offered = gland.inches and gland.book != INCH_CHART and chart_row(gland._replace(book=INCH_CHART))
    return [say("report.chart.ask")] if is_offered else []
