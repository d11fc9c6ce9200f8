"""Settles what a calculation is to reach, and for which sizes it is solved."""

from collections.abc import Mapping, Sequence

from ...calculator import formulas
from ...calculator.gland import Gland
from ...calculator.plans import plan
from ...calculator.sizes import Impossible, sized
from ...calculator.unknowns import choose_unknowns
from ...library.phrases import joined
from ...library.quantities import group, members
from ...library.rules import rule
from ..report.figures import amount, name_of
from .setup import Setup


def answerable(
    gland: Gland, targets: Mapping[str, float], wanted: list[str]
) -> tuple[list[str], tuple[str, ...] | None]:
    """What is wanted and the sizes to solve for. A quantity that is mentioned in passing does not hold up the one
    that is asked for, which is the first or a ratio."""
    ratios = [name for name in wanted if name in members("target")]
    for names in (wanted, *(wanted[:count] for count in range(len(wanted) - 1, 0, -1)), *([ratios] if ratios else [])):
        if (unknowns := choose_unknowns(gland, targets, names)) is not None:
            return names, unknowns
    return wanted, None


def with_test_piece(gland: Gland, targets: dict[str, float]) -> Gland:
    """A test's compression may be given in % of the original thickness."""
    if "squeeze" in targets and "thickness_compressed" not in gland.sizes:
        compressed = formulas.grown(gland.sizes["thickness_original"].nominal, -targets.pop("squeeze"))
        return gland.changed(thickness_compressed=sized(compressed))
    return gland


def stretch_is_given(gland: Gland, targets: Mapping[str, float], wanted: Sequence[str]) -> bool:
    """With no diameter to solve for, a stretch is simply a fact that thins the cord."""
    if (
        "stretch" not in targets
        or len(targets) + len(wanted) < 2
        or {"ring_id", "groove_diameter", "shaft", "bore"} & set(wanted)
    ):
        return False
    return choose_unknowns(gland, targets, wanted) is None


def assume_fill(setup: Setup, targets: dict[str, float], wanted: Sequence[str]) -> None:
    """A width that is asked for without a fill gets the usual one."""
    gland = setup.gland
    if setup.case.condition("worst_case"):
        return
    wants_groove = setup.case.has("part:groove") and "squeeze" in targets and not wanted and "cord" in gland.sizes
    if (
        ("width" in wanted or wants_groove)
        and "fill" not in targets
        and "width" not in plan(gland).roots
        and gland.shape == "rectangular"
    ):
        targets["fill"] = rule("fill_typical")("target")
        setup.assume("fill", targets["fill"], joined(name_of("fill"), amount("fill", targets["fill"])))


def require_reachable(targets: Mapping[str, float]) -> None:
    for name, target in targets.items():
        if name == "fill":
            if not 0 < target <= formulas.WHOLE:
                raise Impossible("target_fill", target=target)
        elif name in group("limited") and (abs(target) if name == "stretch" else target) >= formulas.WHOLE:
            raise Impossible("target_ratio", name=name_of(name), target=target)
