"""A gland with all its values and all its checks."""

from collections.abc import Iterator
from typing import NamedTuple

from ..library.books import books
from ..library.kinds import Verdict
from .checks import judge_geometry, judge_squeeze
from .extremes import measure
from .findings import Finding, worst
from .gaps import judge_gap, judge_speed
from .gland import Gland
from .sizes import Size


class Assessment(NamedTuple):
    gland: Gland
    values: dict[str, Size]
    findings: dict[str, Finding]

    @property
    def verdict(self) -> Verdict | None:
        return worst(finding.verdict for finding in self.findings.values())

    def verdict_of(self, *names: str) -> Verdict:
        return worst(self.findings[name].verdict for name in names if name in self.findings) or "ok"

    def passes(self, *names: str) -> bool:
        return self.verdict_of(*names) in ("ok", "unknown")


RING_FIT = ("stretch", "od_compression", "seating")
GEOMETRY = ("squeeze", "fill", *RING_FIT)


def assess(gland: Gland) -> Assessment:
    values = measure(gland)
    findings = [*judge_geometry(gland, values), judge_gap(gland, values.get("gap")), judge_speed(gland)]
    return Assessment(gland, values, {finding.name: finding for finding in findings if finding})


def dissent(assessment: Assessment) -> Iterator[tuple[str, Finding]]:
    """Each book that, if it led, would give a check another verdict by a rule of its own."""
    gland, values, findings = assessment
    for book in books():
        others = [judge_gap(gland._replace(book=book), values.get("gap"))] if "gap" in findings else []
        if "squeeze" in values:
            others.append(judge_squeeze(values["squeeze"], values["cord"], gland.service, book))
        for other in filter(None, others):
            own = findings.get(other.name)
            if own and own.verdict != "unknown" and other.cites[0].book == book and other.verdict != own.verdict:
                yield book, other
