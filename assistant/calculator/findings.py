"""The outcome of one check."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..library.citations import Citation

VERDICTS = ("ok", "unknown", "warn", "fail")


class Finding(NamedTuple):
    name: str
    verdict: str
    limits: Mapping[str, float]
    cites: tuple[Citation, ...]
    cause: str | None = None  # what lies behind a verdict other than ok, or behind a remark

    @property
    def needs_remedy(self) -> bool:
        return self.verdict in ("warn", "fail")


def severity(verdict: str | None) -> int:
    return VERDICTS.index(verdict or "ok")


def worst(verdicts: Iterable[str]) -> str | None:
    return max(verdicts, key=severity, default=None)


def first_broken(stages: Iterable[tuple[str, str, bool]]) -> tuple[str, str | None]:
    """The verdict and cause of the first (verdict, cause, holds) that does not hold."""
    return next(((verdict, cause) for verdict, cause, holds in stages if not holds), ("ok", None))
