"""Which sizes a set of targets fixes, and what is missing when they fix none."""

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations, permutations

from ..library.quantities import group, ranked
from .gland import Gland
from .plans import plan


def _open(gland: Gland, names: Sequence[str], *also_known: str) -> list[str]:
    known = plan(gland, *also_known).roots
    return [name for name in dict.fromkeys(names) if name not in known]


def _independent(gland: Gland, names: Sequence[str]) -> bool:
    return all(name not in plan(gland, *names[:at]).roots for at, name in enumerate(names))


def choose_unknowns(
    gland: Gland, targets: Collection[str], wanted: Sequence[str], *also_known: str
) -> tuple[str, ...] | None:
    """One size for each target, such that the targets fix them and all that is wanted follows."""
    named = [name for name in wanted if name in group("solvable")]
    candidates = _open(gland, [*named, *ranked("solve_rank")], *also_known)
    for unknowns in combinations(candidates, len(targets)):
        roots = plan(gland, *also_known, *unknowns).roots
        if all(name in roots for name in (*targets, *wanted)) and _independent(gland, (*also_known, *unknowns)):
            pairings = (zip(order, targets, strict=True) for order in permutations(unknowns))
            if any(all(size in roots[target] for size, target in pairs) for pairs in pairings):
                return unknowns
    return None


def _additions(gland: Gland, wanted: Sequence[str]) -> Iterator[tuple[str, ...]]:
    candidates = [name for name in _open(gland, (*ranked("ask_rank"), *ranked("solve_rank"))) if name not in wanted]
    for count in (1, 2, 3):
        yield from combinations(candidates, count)


def missing_sizes(gland: Gland, targets: Collection[str], wanted: Sequence[str]) -> tuple[str, ...]:
    """The fewest sizes that the user would have to add."""
    return next(
        (extra for extra in _additions(gland, wanted) if choose_unknowns(gland, targets, wanted, *extra) is not None),
        (),
    )
