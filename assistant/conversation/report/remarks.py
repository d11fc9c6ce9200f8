"""What is worth knowing beside the verdicts: on checks that pass, on other books, and on a gap that was not judged."""

from collections.abc import Iterator

from ...calculator.assessment import Assessment, dissent
from ...calculator.findings import Finding
from ...calculator.gaps import gap_table, too_hot
from ...library.books import INCH_CHART, short_title
from ...library.phrases import Series, say
from ...library.rules import rule
from ...library.tables import tables_of
from ..answer import Block, Paragraph, quoted
from .figures import name_of
from .verdicts import cause_of, is_told_in_row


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
