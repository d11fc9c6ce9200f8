"""Chooses what guards a design against extrusion: a harder ring, then back-up rings, and last a tighter fit."""

from collections.abc import Collection, Iterator
from typing import Literal

from ..library.rules import outside_rule, rule
from .backup_rings import with_backup
from .duty_checks import VERY_HOT, has_backup_rating, judge_gap
from .extremes import measure
from .findings import severity
from .fits import tighter_fits, with_fit
from .gaps import gap_table, hardness_columns, too_hot, with_hardness
from .gland import Gland
from .sizes import Size, at_most

Means = Literal["hardness", "backup", "fit"]


def harder_rings(gland: Gland) -> list[Gland]:
    """Softest first."""
    silicone = outside_rule("silicone_hardness")
    columns = hardness_columns(gap_table(gland._replace(book=None)))
    if gland.duty.material in silicone.entry.text("materials").split(", "):
        columns = [each for each in columns if each <= silicone("max")]
    hardness = gland.duty.hardness
    return [with_hardness(gland, each) for each in columns if hardness is not None and each > hardness]


def takes_backup(gland: Gland) -> bool:
    return not gland.backed_up and gland.seal != "face" and gland.shape == "rectangular"


def _risk(gland: Gland, gap: Size | None) -> int:
    finding = judge_gap(gland, gap)
    return severity(finding.verdict) if finding and finding.needs_remedy and finding.cause != VERY_HOT else 0


def _fitted(gland: Gland) -> Iterator[tuple[Gland, Size]]:
    """With each tighter fit, and the gap that it leaves."""
    if {"shaft", "bore"} <= gland.sizes.keys():
        for fit in tighter_fits(gland):
            changed = with_fit(gland, *fit)
            parts = {name: changed.sizes[name] for name in ("shaft", "bore")}
            yield changed, measure(Gland(parts, gland.duty))["gap"]


def protected(gland: Gland, gap: Size | None, means: Collection[Means]) -> Gland:
    """The first that passes by the means that the user left open, and else the best."""
    if not _risk(gland, gap):
        return gland
    steps = [gland, *(harder_rings(gland) if "hardness" in means else ())]
    hardest = steps[-1]
    if "backup" in means and takes_backup(gland) and has_backup_rating(gland):
        # At a pressure that the usual ring holds by itself, it is the gap and not the ring that needs help.
        is_mild = at_most(gland.duty.pressure or 0, rule("pressure_rating")("plain")) and not too_hot(gland.duty)
        steps.append(with_backup(gland if is_mild else hardest))
    if passing := next((each for each in steps if not _risk(each, gap)), None):
        return passing
    best = min(reversed(steps), key=lambda each: _risk(each, gap))
    tighter: list[tuple[Gland, Size | None]] = [(best, gap), *(_fitted(hardest) if "fit" in means else ())]
    return min(tighter, key=lambda each: _risk(*each))[0]


def tighter_alternative(plain: Gland, chosen: Gland, means: Collection[Means]) -> Gland | None:
    """A fit that lets the design do with a softer ring, or without its back-up rings."""
    if "fit" not in means:
        return None
    steps = [plain, *(harder_rings(plain) if "hardness" in means else ())]
    if chosen.backed_up == plain.backed_up:
        steps = [each for each in steps if (each.duty.hardness or 0) < (chosen.duty.hardness or 0)]
    return next((tight for each in steps for tight, gap in _fitted(each) if not _risk(tight, gap)), None)
