"""Remedies in words: what to change, and what the recalculation then gives."""

from collections.abc import Iterator

from ...calculator.assessment import GEOMETRY, RING_FIT, Assessment
from ...calculator.gaps import has_backup_rating
from ...calculator.remedies import Remedy, remedies
from ...library.phrases import Length, Series, Wording, joined, say
from ...library.rules import outside_rule, rule
from ..answer import Paragraph
from .figures import name_of, percent, ratio_span, ring_size, span, toleranced


def _differs(before: Assessment, after: Assessment, name: str) -> bool:
    old, new = before.values.get(name), after.gland.sizes.get(name)
    return new is not None and (old is None or old[:3] != new[:3])


def _changes(before: Assessment, after: Assessment) -> Iterator[Wording]:
    values = after.values
    if after.gland.duty.hardness != before.gland.duty.hardness:
        yield say("report.shore", hardness=after.gland.duty.hardness or "")
    if any(_differs(before, after, name) for name in ("ring_id", "cord")):
        if {"ring_id", "cord"} <= values.keys():
            yield joined(name_of("ring"), ring_size(values["ring_id"].nominal, values["cord"].nominal))
        else:
            yield from (
                joined(name_of(name), Length(values[name].nominal)) for name in ("ring_id", "cord") if name in values
            )
    for name in ("shaft", "bore", "groove_diameter", "depth", "cut_depth", "width", "side"):
        if _differs(before, after, name):
            size = values[name]
            yield joined(
                name_of(name),
                None if size.fit else span(size, 2),
                toleranced(size) if size.fit or not size.toleranced else None,
            )
    if _differs(before, after, "gap"):
        yield say("report.remedy.gap_at_most", gap=Length(values["gap"].max))


def _results(before: Assessment, remedy: Remedy) -> Iterator[Wording]:
    _, values, findings = remedy.outcome
    if remedy.mends == "gap":
        yield (
            say("report.remedy.gap_result", allowed=Length(findings["gap"].limits["max"]))
            if "gap" in findings
            else say("report.remedy.in_table")
        )
        return
    for name, finding in findings.items():
        matters = name == remedy.mends or finding.needs_remedy or not before.passes(name)
        if name in values and name in GEOMETRY and (matters or (name in RING_FIT and remedy.mends in RING_FIT)):
            figures = percent(values[name].nominal) if name in RING_FIT else joined(ratio_span(values[name]), "%")
            caution = joined("(", say(f"common.verdict.{finding.verdict}"), ")", separator="")
            yield joined(name_of(name), figures, caution if finding.needs_remedy else None)


def backup_advice(assessment: Assessment, thickness: float | None) -> Paragraph:
    gland, values, _ = assessment
    count = 2 if gland.pressure_side == "both" else 1
    wider: Wording = say(f"report.backup.widen_{count}")
    if thickness and "width" in values:
        wider = say("report.backup.width", width=Length(values["width"].nominal + count * thickness))
    rating, highest = rule("pressure_rating"), rule("pressure_highest")
    is_rated = has_backup_rating(gland)
    rated = (
        say("report.backup.rated", backed=rating("backed"), max=highest("max"))
        if is_rated
        else say("report.backup.unrated")
    )
    cites = (rule("backup_rings", gland.book).citation, outside_rule("backup_width").citation)
    text = joined(say(f"report.backup.fit_{count}"), wider, rated)
    return Paragraph(text, (*cites, rating.citation) if is_rated else cites, "remedy")


def remedy_paragraphs(assessment: Assessment) -> Iterator[Paragraph]:
    found = remedies(assessment)
    for remedy in found:
        if remedy.kind == "backup":
            yield backup_advice(assessment, None)
        elif remedy.kind == "slower":
            yield Paragraph(say("report.remedy.slower", max=remedy.outcome.gland.duty.speed or ""), role="remedy")
        else:
            changes, results = (
                Series(tuple(_changes(assessment, remedy.outcome))),
                Series(tuple(_results(assessment, remedy))),
            )
            kind = remedy.kind if remedy.kind in ("redesign", "piston") else "change"
            yield Paragraph(say(f"report.remedy.{kind}", changes=changes, results=results), role="remedy")
    for name, finding in assessment.findings.items():
        if finding.needs_remedy and not any(remedy.mends == name or remedy.outcome.passes(name) for remedy in found):
            key = "none_pressure" if name == "gap" else "none"
            yield Paragraph(say(f"report.remedy.{key}", check=name_of(name)), role="remedy")
