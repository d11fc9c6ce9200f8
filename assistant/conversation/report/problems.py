"""What stands at the top of an answer that is not OK: each reason with its best remedy, the worst first."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...calculator.assessment import Assessment
from ...calculator.findings import Finding, severity, worst
from ...calculator.trials import Remedy
from ...library.phrases import joined, say
from ..answer import Block, Paragraph, Row
from .remedies import last_resort, remedy_paragraph
from .verdicts import cause_of, is_told_in_row


class Problem(NamedTuple):
    reasons: list[Paragraph]
    remedies: list[Paragraph]  # best first

    @property
    def severity(self) -> int:
        return severity(worst(reason.verdict for reason in self.reasons if reason.verdict))


def _reasons(assessment: Assessment, finding: Finding) -> list[Paragraph]:
    text = cause_of(assessment, finding)
    if not is_told_in_row(assessment, finding):
        is_nominal = finding.name in ("squeeze", "fill") and "nominal" in (finding.cause or "")
        cites = finding.cites[:1] if is_nominal else finding.cites[-1:]
        return [Paragraph(text, cites, verdict=finding.verdict)]
    told = say("report.told", label=say(f"report.label.{finding.name}"), text=text)
    return [Paragraph(told, finding.cites, verdict=finding.verdict)] if finding.needs_remedy else []


def _follows_from_squeeze(assessment: Assessment, finding: Finding) -> bool:
    """A ring that has too little squeeze when centred has too little off centre, which needs no saying."""
    squeeze = assessment.findings.get("squeeze")
    if finding.name != "squeeze_offcentre" or squeeze is None:
        return False
    is_low = squeeze.cause in ("contact_lost", "extreme_low", "nominal_low")
    return is_low and severity(squeeze.verdict) >= severity(finding.verdict)


def _remedies(assessment: Assessment) -> list[Remedy]:
    if not any(finding.needs_remedy for finding in assessment.findings.values()):
        return []
    # An answer that passes should not pay for loading the search.
    from ...calculator.remedies import remedies

    return remedies(assessment)


def gland_problems(assessment: Assessment, mend: bool) -> Iterator[Problem]:
    found = _remedies(assessment) if mend else []
    for finding in assessment.findings.values():
        if finding.verdict == "ok" or not finding.cause or _follows_from_squeeze(assessment, finding):
            continue
        own = [remedy_paragraph(assessment, remedy) for remedy in found if remedy.mends == finding.name]
        is_mended = own or (finding.needs_remedy and any(remedy.outcome.passes(finding.name) for remedy in found))
        if mend and not is_mended and (advice := last_resort(assessment, finding)):
            own = [advice]
        yield Problem(_reasons(assessment, finding), own)


def compound_problem(blocks: Sequence[Block]) -> tuple[Problem, list[Block]]:
    """What warns or fails among the blocks about the material, and the rest of them."""
    problem, rest = Problem([], []), []
    for block in blocks:
        if isinstance(block, Row) and block.verdict in ("warn", "fail"):
            told = say("report.told", label=block.label, text=joined(block.value, block.spread))
            problem.reasons.append(Paragraph(told, block.cites, verdict=block.verdict))
        elif isinstance(block, Paragraph) and block.verdict in ("warn", "fail"):
            problem.reasons.append(block)
        elif isinstance(block, Paragraph) and block.role == "remedy" and problem.reasons:
            problem.remedies.append(block)
        else:
            rest.append(block)
    return problem, rest


def arranged(problems: Sequence[Problem]) -> tuple[list[Block], list[Block]]:
    """The blocks for the top, and the further remedies."""
    ordered = sorted(problems, key=lambda problem: -problem.severity)
    top: list[Block] = [block for each in ordered for block in (*each.reasons, *each.remedies[:1])]
    return top, [remedy for each in ordered for remedy in each.remedies[1:]]
