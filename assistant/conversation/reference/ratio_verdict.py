""" "Is 35 % squeeze too much?": a ratio without its groove, judged before the rule is explained."""

from ...calculator.checks import judge_fill, squeeze_limits
from ...calculator.findings import Finding, Stage, first_broken
from ...calculator.gland import Duty, Gland
from ...calculator.ring_fit import judge_ring_fit
from ...calculator.sizes import sized, within
from ...library.kinds import Service
from ...library.phrases import joined, say
from ...library.standards import common_cords
from ..answer import Answer, Check, Row
from ..case import Case
from ..report.figures import amount, name_of
from .topics import answer_rule


def _squeeze(case: Case, service: Service, value: float) -> Finding:
    """Without a cord, a value fails only if it would for every cord."""
    cords = [case.quantities["cord"].value] if "cord" in case.quantities else common_cords()
    limits = [squeeze_limits(service, cord, case.options.get("book")) for cord in cords]
    stages: tuple[Stage, ...] = (
        ("fail", "", any(within(value, each.lowest, each.highest) for each in limits)),
        ("warn", "", within(value, limits[0].min, limits[0].max)),
    )
    return Finding(
        "squeeze", first_broken(stages)[0], {"min": limits[0].min, "max": limits[0].max}, limits[0].cites[:1]
    )


def _findings(case: Case, service: Service) -> list[Finding]:
    book, found = case.options.get("book"), []
    if (squeeze := case.number("squeeze")) is not None and service != "rotary":
        found.append(_squeeze(case, service, squeeze))
    if (fill := case.number("fill")) is not None:
        found.append(judge_fill(sized(fill), service, book))
    ratios = {name: stated.value for name, stated in case.quantities.items()}
    return found + [each for each in judge_ring_fit(Gland({}, Duty(""), book=book), ratios) if each.name in ratios]


def answer_rule_with_verdict(case: Case) -> Answer:
    answer = answer_rule(case)
    told = case.service or "static"
    service = "hydraulic" if told == "dynamic" else told
    # A tick on the squeeze would pass for one on the friction that was asked about.
    is_judged = answer.status == "answered" and not case.has("topic:friction")
    findings = _findings(case, service) if is_judged else []
    for finding in reversed(findings):
        limits = finding.limits
        aim = say("report.aim.range" if "min" in limits else "report.aim.at_most", **limits)
        value = joined(amount(finding.name, case.quantities[finding.name].value), aim, separator="; ")
        answer.body.insert(0, Row(name_of(finding.name), value, None, finding.cites[:1], finding.verdict))
        answer.checks.insert(0, Check(finding.name, finding.verdict, limits, finding.cites))
    if any(finding.name == "squeeze" for finding in findings) and service != case.service:
        answer.assumed["service"] = service
        answer.assumptions.append(say(f"names.service.{service}"))
    answer.used |= {finding.name for finding in findings}
    return answer
