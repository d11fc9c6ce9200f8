"""The worked steps, printed by running the calculator's own formulas on terms that record what is done to them."""

from math import pi
from typing import NamedTuple

from ..library.citations import Citation
from ..library.phrases import Length, Number, Series, Wording, say
from ..library.quantities import unit_of
from .corners import corners
from .gland import Gland
from .plans import nominals, plan, steps_toward
from .relations import Relation

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_MOST_DECIMALS = 6  # of a formula's constant
_RAISED = {2: "²", 3: "³"}


class Term:
    def __init__(self, *parts: Wording, binding: int = _ATOM) -> None:
        self.parts, self.binding = parts, binding

    @staticmethod
    def of(operand: "Term | float") -> "Term":
        if isinstance(operand, Term):
            return operand
        if operand == pi:
            return Term("π")
        figure = float(operand) if operand == round(operand, 3) else Number(operand, _MOST_DECIMALS, trimmed=True)
        return Term(figure, binding=_SUM if operand < 0 else _ATOM)

    def _bound(self, binding: int) -> tuple[Wording, ...]:
        return self.parts if self.binding >= binding else ("(", *self.parts, ")")

    def _join(self, sign: str, other: "Term | float", binding: int, ordered: bool = False) -> "Term":
        right = Term.of(other)._bound(binding + 1 if ordered else binding)
        return Term(*self._bound(binding), f" {sign} ", *right, binding=binding)

    def __add__(self, other: "Term | float") -> "Term":
        return self._join("+", other, _SUM)

    def __sub__(self, other: "Term | float") -> "Term":
        return self._join("−", other, _SUM, ordered=True)

    def __mul__(self, other: "Term | float") -> "Term":
        return self._join("·", other, _PRODUCT)

    def __truediv__(self, other: "Term | float") -> "Term":
        return self._join("/", other, _PRODUCT, ordered=True)

    def __pow__(self, exponent: "Term | float") -> "Term":
        if not isinstance(exponent, Term) and exponent in _RAISED:
            return Term(*self._bound(_ATOM), _RAISED[int(exponent)], binding=_POWER)
        return Term(*self._bound(_ATOM), "^", *Term.of(exponent)._bound(_ATOM), binding=_POWER)

    def __neg__(self) -> "Term":
        return Term("−", *self._bound(_PRODUCT), binding=_SUM)

    def __abs__(self) -> "Term":
        return Term("|", *self.parts, "|")

    def __rtruediv__(self, other: float) -> "Term":
        return Term.of(other) / self

    def __rpow__(self, other: float) -> "Term":
        return Term.of(other) ** self

    def __radd__(self, other: float) -> "Term":
        return Term.of(other) + self

    def __rsub__(self, other: float) -> "Term":
        return Term.of(other) - self

    def __rmul__(self, other: float) -> "Term":
        return Term.of(other) * self


class WorkedStep(NamedTuple):
    name: str
    formula: Wording
    filled_in: Wording
    result: float
    source: Citation | None
    extreme: str | None = None  # "min" or "max" for a step at a tolerance extreme


def _figure(name: str, value: float) -> Term:
    return Term(Length(value) if unit_of(name) == "mm" else float(value), binding=Term.of(value).binding)


def worked_step(relation: Relation, values: dict[str, float], extreme: str | None = None) -> WorkedStep:
    formula = relation.piece_for(values[relation.inputs[-1]])
    thinned = values.get("cord_stretched") != values.get("cord")
    names = [name if thinned or name != "cord_stretched" else "cord" for name in relation.inputs]
    in_words = formula(*(Term(say(f"names.quantity.{name}")) for name in names))
    in_numbers = formula(*(_figure(name, values[name]) for name in relation.inputs))
    source = relation.source(None) if relation.source else None
    parts = Series(Term.of(in_words).parts, ""), Series(Term.of(in_numbers).parts, "")
    return WorkedStep(relation.result, *parts, values[relation.result], source, extreme)


def work_out(gland: Gland, results: tuple[str, ...]) -> list[WorkedStep]:
    """The steps that lead to these results at nominal size, then squeeze and fill at their extremes."""
    values, columns = nominals(gland), corners(gland)
    idle = values.get("cord_stretched") == values.get("cord")
    shown = [step for step in steps_toward(plan(gland), results) if not (idle and step.name == "cord_stretched")]
    worked = [worked_step(step.relation, values) for step in shown]
    for step in shown:
        column = columns[step.name]
        if step.name in ("squeeze", "fill") and min(column) != max(column):
            for extreme, pick in (("min", min), ("max", max)):
                at = column.index(pick(column))
                worked.append(worked_step(step.relation, {name: each[at] for name, each in columns.items()}, extreme))
    return worked
