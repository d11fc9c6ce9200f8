"""The order in which quantities follow from those that are known, and their values by that order."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ..library.kinds import Seal, Shape
from .formulas import Operand
from .gland import Gland
from .relations import CONDITIONS, UNTHINNED, Formula, Relation, relations_of
from .sizes import Impossible, Size, sized


class Step(NamedTuple):
    name: str
    compute: Formula
    inputs: tuple[str, ...]
    relation: Relation


@dataclass(frozen=True, eq=False)  # plans are made once, and so are cheap keys
class Plan:
    steps: tuple[Step, ...]
    roots: Mapping[str, frozenset[str]]  # each quantity to the known ones on which it depends


def _backward(relation: Relation, position: int) -> Formula:
    """A linear relation turned round: it takes the result, then the other inputs."""
    zeros = [0] * (len(relation.inputs) - 1)
    slope = relation.formula(*zeros[:position], 1, *zeros[position:])

    def compute(result: Operand, *others: Operand) -> Operand:
        return (result - relation.formula(*others[:position], 0, *others[position:])) / slope

    return compute


def _step(relation: Relation, known: Mapping[str, object]) -> Step | None:
    unknown = [name for name in (relation.result, *relation.inputs) if name not in known]
    if unknown == [relation.result]:
        return Step(relation.result, relation.formula, relation.inputs, relation)
    if len(unknown) == 1 and relation.linear:
        others = tuple(name for name in relation.inputs if name != unknown[0])
        compute = _backward(relation, relation.inputs.index(unknown[0]))
        return Step(unknown[0], compute, (relation.result, *others), relation)
    return None


@lru_cache(maxsize=4096)
def _plan(kind: tuple[Seal | None, Shape, str | None, bool, str | None, bool], known: frozenset[str]) -> Plan:
    relations = relations_of(*kind)
    roots = {name: frozenset({name}) for name in known}
    steps: list[Step] = []
    # The cord counts as unthinned only when nothing else can be derived and the stretch is still unknown.
    while step := next(filter(None, (_step(relation, roots) for relation in (*relations, UNTHINNED))), None):
        steps.append(step)
        roots[step.name] = frozenset().union(*(roots[name] for name in step.inputs))
    return Plan(tuple(steps), roots)


def known_sizes(gland: Gland) -> Mapping[str, Size]:
    """What the calculation starts from: the gland's sizes, and those numbers of its duty that a formula takes."""
    conditions = {name: sized(value) for name in CONDITIONS if (value := getattr(gland.duty, name)) is not None}
    return {**gland.sizes, **conditions} if conditions else gland.sizes


def plan(gland: Gland, *also_known: str) -> Plan:
    kind = gland.seal, gland.shape, gland.seating, "perimeter" not in gland.sizes, gland.thinning, gland.backed_up
    return _plan(kind, frozenset((*known_sizes(gland), *also_known)))


def steps_toward(route: Plan, results: Iterable[str]) -> list[Step]:
    """Only the steps that these results need."""
    names, needed = set(results), []
    for step in reversed(route.steps):
        if step.name in names:
            names.update(step.inputs)
            needed.append(step)
    return needed[::-1]


def evaluate(steps: Iterable[Step], known: Mapping[str, Operand]) -> dict[str, Operand]:
    values = dict(known)
    for step in steps:
        values[step.name] = step.compute(*[values[name] for name in step.inputs])
    return values


def nominals(gland: Gland, **others: float) -> dict[str, float]:
    """Every nominal value that follows from the gland, with `others` added or put in place of its own."""
    known = {name: size.nominal for name, size in known_sizes(gland).items()} | others
    try:
        return evaluate(plan(gland, *others).steps, known)
    except ZeroDivisionError:
        raise Impossible("no_room") from None
