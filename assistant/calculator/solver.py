"""Solves the calculator's own formulas for any sizes, with sympy. Only numbers reach sympy, never text."""

from collections.abc import Iterator, Mapping, Sequence
from math import isclose

import sympy

from ..library.phrases import Series, say
from .formulas import Operand
from .gland import Gland
from .numeric_roots import bracketed_roots
from .plans import Step, evaluate, known_sizes, plan, steps_toward
from .possibility import possible_nominals
from .sizes import Impossible, sized

_PRECISION = sympy.Rational(1, 10**12)


def _branches(steps: Sequence[Step]) -> Iterator[list[Step]]:
    """Thinning is in pieces, and each is solved apart. The forward check then keeps the one that applies."""
    pieced = next((step for step in steps if step.relation.pieces), None)
    if pieced is None:
        yield list(steps)
        return
    for _, formula in reversed(pieced.relation.pieces):
        yield [step._replace(compute=formula) if step is pieced else step for step in steps]


def _positive_roots(equation: Operand, symbol: Operand) -> Iterator[float]:
    """Exactly for a polynomial, and else wherever the sign changes."""
    if not equation.is_rational_function(symbol):
        yield from bracketed_roots(sympy.lambdify(symbol, equation, "math"))
        return
    polynomial = sympy.Poly(equation.as_numer_denom()[0], symbol).to_exact()
    for (low, high), _ in polynomial.intervals(eps=_PRECISION, inf=0, fast=True):
        if (root := float(low + high) / 2) > _PRECISION:
            yield root


def _roots_by_substitution(equations: list[Operand]) -> Iterator[dict[Operand, float]]:
    """Resultants need polynomials. Without them, an equation that is linear in an unknown puts it into the rest."""
    for equation in filter(lambda each: each.is_rational_function(), equations):
        numerator = equation.as_numer_denom()[0]
        for symbol in sorted(equation.free_symbols, key=str):
            if (line := sympy.Poly(numerator, symbol)).degree() == 1:
                slope, offset = line.all_coeffs()
                rest = [each.xreplace({symbol: -offset / slope}) for each in equations if each is not equation]
                for others in _roots(rest):
                    yield others | {symbol: float((-offset / slope).subs(others))}
                return


def _roots(equations: list[Operand]) -> Iterator[dict[Operand, float]]:
    """The real solutions of `equation = 0`, one unknown at a time where the equations allow it."""
    if not equations:
        yield {}
        return
    first, *rest = sorted(equations, key=lambda equation: len(equation.free_symbols))
    if len(first.free_symbols) == 1:
        (symbol,) = first.free_symbols
        for root in _positive_roots(first, symbol):
            for others in _roots([equation.xreplace({symbol: sympy.Float(root)}) for equation in rest]):
                yield {symbol: root} | others
    elif not all(equation.is_rational_function() for equation in equations):
        yield from _roots_by_substitution(equations)
    elif first.free_symbols:
        numerators = [sympy.Poly(equation.as_numer_denom()[0]).to_exact().as_expr() for equation in equations]
        yield from _coupled_roots(numerators)


def _coupled_roots(polynomials: list[Operand]) -> Iterator[dict[Operand, float]]:
    """Resultants take one unknown out of all equations but one."""
    first, *rest = polynomials
    symbol = min(first.free_symbols, key=lambda each: (sympy.degree(first, each), each.name))
    for others in _roots([sympy.resultant(first, each, symbol) if each.has(symbol) else each for each in rest]):
        for own in _roots([first.xreplace({each: sympy.Float(value) for each, value in others.items()})]):
            yield others | own


def _physical(gland: Gland, targets: Mapping[str, float]) -> bool:
    try:
        values = possible_nominals(gland)
    except Impossible:
        return False
    return all(isclose(values[name], target, rel_tol=1e-6, abs_tol=1e-6) for name, target in targets.items())


def solve(gland: Gland, targets: Mapping[str, float], unknowns: Sequence[str]) -> dict[str, float]:
    """The unknown sizes at which the nominal values meet the targets."""
    symbols = {name: sympy.Symbol(name) for name in unknowns}
    known = {name: size.nominal for name, size in known_sizes(gland).items()}
    solutions = []
    for steps in _branches(steps_toward(plan(gland, *unknowns), targets)):
        try:
            values = evaluate(steps, known | symbols)
        except ZeroDivisionError:
            continue
        for root in _roots([sympy.S.Zero + values[name] - target for name, target in targets.items()]):
            found = {name: root[symbol] for name, symbol in symbols.items() if symbol in root}
            solved = gland.changed(**{name: sized(value) for name, value in found.items()})
            if len(found) == len(unknowns) and _physical(solved, targets):
                solutions.append((abs(possible_nominals(solved).get("stretch", 0)), found))
    if not solutions:
        names = Series(tuple(say(f"names.quantity.{name}") for name in unknowns), last="and")
        raise Impossible("no_solution", names=names)
    # Where two roots are physical, the other one stretches the ring out of all use.
    return min(solutions, key=lambda solution: solution[0])[1]
