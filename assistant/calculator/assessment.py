"""A gland with all its values and all its checks."""

from collections.abc import Iterator
from typing import NamedTuple

from ..library.books import books
from ..library.kinds import Verdict
from .checks import judge_geometry, judge_squeeze
from .duty_checks import judge_gap, judge_speed
from .extremes import measure
from .findings import Finding, worst
from .fits import unknown_fits
from .gland import Gland
from .sizes import Impossible, Size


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
SECTION = ("squeeze", "squeeze_offcentre", "fill")
GEOMETRY = (*SECTION, *RING_FIT)


def assess(gland: Gland) -> Assessment:
    values = measure(gland)
    findings = [*judge_geometry(gland, values), judge_gap(gland, values.get("gap")), judge_speed(gland)]
    if unknown := unknown_fits(gland):
        findings.append(Finding("fit", "unknown", {}, unknown[0].cites[-1:], "unknown"))
    return Assessment(gland, values, {finding.name: finding for finding in findings if finding})


def tried(gland: Gland) -> Assessment | None:
    """For a gland of our own making, which may well be one that cannot exist."""
    try:
        return assess(gland)
    except Impossible:
        return None


def dissent(assessment: Assessment) -> Iterator[tuple[str, Finding]]:
    """Each book that, if it led, would give a check another verdict by a rule of its own that is not misprinted."""
    gland, values, findings = assessment
    for book in books():
        others = [judge_gap(gland._replace(book=book), values.get("gap"))] if "gap" in findings else []
        if "squeeze" in values:
            others.append(judge_squeeze(values["squeeze"], values["cord"], gland.service, book))
        for other in filter(None, others):
            own, source = findings.get(other.name), other.cites[0]
            if own and own.verdict not in ("unknown", other.verdict) and source.book == book and source.note is None:
                yield book, other
