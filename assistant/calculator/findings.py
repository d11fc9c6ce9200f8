"""The outcome of one check."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, get_args

from ..library.citations import Citation
from ..library.kinds import Verdict

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
Stage = tuple[Verdict, str, bool]  # the verdict and its cause, unless this holds


class Finding(NamedTuple):
    name: str
    verdict: Verdict
    limits: Mapping[str, float]
    cites: tuple[Citation, ...]
    cause: str | None = None  # what lies behind a verdict other than ok, or behind a remark

    @property
    def needs_remedy(self) -> bool:
        return self.verdict in ("warn", "fail")


def severity(verdict: Verdict | None) -> int:
    return VERDICTS.index(verdict or "ok")


def worst(verdicts: Iterable[Verdict]) -> Verdict | None:
    return max(verdicts, key=severity, default=None)


def by_severity(findings: Iterable[Finding]) -> list[Finding]:
    """Worst first."""
    return sorted(findings, key=lambda finding: -severity(finding.verdict))


def first_broken(stages: Iterable[Stage]) -> tuple[Verdict, str | None]:
    """The verdict and cause of the first (verdict, cause, holds) that does not hold."""
    for verdict, cause, holds in stages:
        if not holds:
            return verdict, cause
    return "ok", None
