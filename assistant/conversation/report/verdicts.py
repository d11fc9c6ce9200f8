"""Each check as a row, with what lies behind its verdict."""

from collections.abc import Iterator

from ...calculator import formulas
from ...calculator.assessment import RING_FIT, Assessment, dissent
from ...calculator.checks import squeeze_limits
from ...calculator.duty_checks import VERY_HOT
from ...calculator.findings import Finding, worst
from ...calculator.fits import unknown_fits
from ...calculator.gaps import allowance, gap_table, too_hot, widest_gap
from ...library.books import INCH_CHART, short_title
from ...library.phrases import Length, Number, Series, Wording, say
from ...library.rules import outside_rule, rule
from ...library.tables import tables_of
from ..answer import Bar, Block, Paragraph, Row, quoted
from .figures import name_of, percent, ratio_span, toleranced


def cause_of(assessment: Assessment, finding: Finding) -> Wording:
    gland, values, _ = assessment
    # The limits of a ratio are in %, and those of a pressure are named so.
    are_lengths = finding.name in ("gap", "land", "design")
    figures: dict[str, Wording] = {
        key: Length(limit) if are_lengths and not key.startswith("pressure") else limit
        for key, limit in finding.limits.items()
    }
    if size := values.get(finding.name):
        # A figure that misses its limit by a hair gets a second decimal, or it would read as the limit itself.
        shown = {"nominal": size.nominal, "least": size.min, "most": size.max}
        figures |= {
            key: Number(value, 2 if round(value, 1) in finding.limits.values() else 1) for key, value in shown.items()
        }
    figures |= {"hardness": gland.duty.hardness or "", "pressure": Number(gland.duty.pressure or 0, 1, trimmed=True)}
    return say(f"report.cause.{finding.name}.{finding.cause}", **figures, **_further_figures(assessment, finding))


def _further_figures(assessment: Assessment, finding: Finding) -> dict[str, Wording]:
    gland, values, _ = assessment
    if finding.cause == "hot":
        return {"temperature": rule("gap_conditions")("temperature")}
    if finding.cause == VERY_HOT:
        return {"temperature": outside_rule("hot_gap")("temperature")}
    if finding.cause == "backup_gap":
        return {"gap": Length(values["gap"].max), "widest": Length(widest_gap(gland))}
    if finding.cause == "by_cord":
        limits = squeeze_limits(gland.service, values["cord"].nominal, gland.book)
        return {"low": limits.by_cord_min, "high": limits.by_cord_max}
    if finding.name == "land":
        inner = formulas.ring_od(values["opening"].nominal, finding.limits["min"])
        return {"land": Length(values["land"].nominal), "inner": Length(inner)}
    if finding.name == "fit":
        return {"sizes": Series(tuple(map(toleranced, unknown_fits(gland))), last="and")}
    return {}


def is_told_in_row(assessment: Assessment, finding: Finding) -> bool:
    """A check without figures of its own has its cause in their place."""
    if finding.name == "gap":
        return "max" not in finding.limits and finding.cause not in ("hot", VERY_HOT, "backup_gap")
    return finding.name in ("squeeze", "fill") and finding.name not in assessment.values


def _ratio_row(assessment: Assessment, finding: Finding) -> Row:
    size, label = assessment.values.get(finding.name), say(f"report.label.{finding.name}")
    if size is None:
        return Row(label, cause_of(assessment, finding), None, finding.cites, finding.verdict)
    limits = finding.limits
    bar = Bar(size.min, size.nominal, size.max, limits["min"], limits["max"]) if limits else None
    return Row(label, percent(size.nominal), ratio_span(size), finding.cites[:1], finding.verdict, bar)


def _ring_fit_row(assessment: Assessment, findings: list[Finding]) -> Row:
    is_clear_of_inner_wall = (
        assessment.gland.seating == "outer"
        and "stretch" in assessment.values
        and assessment.values["stretch"].nominal < 0
        and "od_compression" in assessment.values
    )
    parts = [
        say(f"report.fit.{each.name}", value=Number(assessment.values[each.name].nominal, 1), max=each.limits["max"])
        for each in findings
        if each.name != "seating" and not (each.name == "stretch" and is_clear_of_inner_wall)
    ]
    verdict = worst(each.verdict for each in findings)
    return Row(say("report.label.ring_fit"), Series(tuple(parts)), None, findings[0].cites[:1], verdict)


def _gap_row(assessment: Assessment, finding: Finding) -> Row:
    values, label = assessment.values, say("report.label.gap")
    if "max" not in finding.limits:
        return Row(label, cause_of(assessment, finding), None, finding.cites, finding.verdict)
    figures = {"centred": Length(values["gap"].max), "allowed": Length(finding.limits["max"])}
    text = say("report.face_gap", **figures)
    if "gap_offcentre" in values:
        text = say("report.gap", offcentre=Length(values["gap_offcentre"].max), **figures)
    return Row(label, text, None, finding.cites, finding.verdict)


def check_rows(assessment: Assessment) -> Iterator[Row]:
    findings = assessment.findings
    yield from (_ratio_row(assessment, findings[name]) for name in ("squeeze", "fill") if name in findings)
    if ring_fit := [findings[name] for name in RING_FIT if name in findings]:
        yield _ring_fit_row(assessment, ring_fit)
    # Without figures, a gap that warns or fails would only repeat the reason at the top.
    if (gap := findings.get("gap")) and ("max" in gap.limits or not gap.needs_remedy):
        yield _gap_row(assessment, gap)
    if speed := findings.get("speed"):
        text = say("report.speed", speed=round(assessment.gland.duty.speed or 0, 2), max=speed.limits["max"])
        yield Row(say("report.label.speed"), text, None, speed.cites, speed.verdict)


def passing_remarks(assessment: Assessment) -> Iterator[Block]:
    """What is worth knowing about a check that passes."""
    for finding in assessment.findings.values():
        if finding.verdict == "ok" and finding.cause and not is_told_in_row(assessment, finding):
            yield Paragraph(cause_of(assessment, finding), finding.cites[2:], "remark")


def disagreements(assessment: Assessment) -> Iterator[Block]:
    by_outcome: dict[tuple[str, str], list[Finding]] = {}
    for _, finding in dissent(assessment):
        by_outcome.setdefault((finding.name, finding.verdict), []).append(finding)
    for (name, verdict), findings in by_outcome.items():
        titles = Series(tuple(short_title(each.cites[0].book) for each in findings), last="and")
        text = say("report.dissent", books=titles, check=name_of(name), verdict=say(f"common.verdict.{verdict}"))
        yield Paragraph(text, findings[0].cites[:1], "remark")


def gap_table_remark(assessment: Assessment) -> Iterator[Block]:
    """Says so when the named book could not give the allowed gap."""
    gland = assessment.gland
    is_handbook = gland.book != INCH_CHART
    if gland.book and is_handbook and gland.duty.pressure is not None and (used := gap_table(gland)).book != gland.book:
        own = tables_of(gland.book).get("gaps")
        text = say("report.other_gap_table", named=short_title(gland.book), used=short_title(used.book))
        yield Paragraph(text, (own.citation,) if own else (), "remark")


def open_gap_remarks(assessment: Assessment) -> Iterator[Block]:
    """A pressure whose gap could not be judged must not pass in silence."""
    gland, values, findings = assessment
    if gland.duty.pressure is None or "gap" in values or gland.seal == "face" or gland.backed_up:
        return
    if "squeeze" in values and assessment.verdict_of("gap") in ("ok", "warn"):
        yield Paragraph(say("report.check.gap_not_judged"), role="remark")
    if too_hot(gland.duty) and "gap" not in findings:
        yield quoted(rule("gap_conditions").citation)


def allowed_gap_row(assessment: Assessment) -> Iterator[Row]:
    """For a pressure without a gap to judge."""
    gland, finding = assessment.gland, assessment.findings.get("gap")
    if gland.duty.pressure is not None and (finding is None or (finding.needs_remedy and "allowed" in finding.limits)):
        allowed = allowance(gland, gland.duty.pressure)
        text = say("report.gap_allowed", gap=Length(allowed.gap or 0), hardness=allowed.hardness or "")
        yield Row(say("report.label.gap_allowed"), text, None, allowed.cites)
