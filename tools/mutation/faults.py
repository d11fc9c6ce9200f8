"""The faults to plant: one small change to the calculator's code, or to one figure of a rule or a unit."""

import ast
import re
from collections.abc import Iterator
from copy import copy
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
UNITS = "grammar/units.csv"

_OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
_OPERATORS |= {ast.And: ast.Or, ast.Or: ast.And}
_COMPARISONS = {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt, ast.Eq: ast.NotEq}
_COMPARISONS |= {ast.NotEq: ast.Eq, ast.In: ast.NotIn, ast.NotIn: ast.In}
_OPPOSITES = {"min": "max", "max": "min", "any": "all", "all": "any", "at_least": "at_most", "at_most": "at_least"}
_VERDICTS = {"fail": "warn", "warn": "ok"}


class Fault(NamedTuple):
    path: str
    line: int
    was: str
    becomes: str
    span: tuple[int, int]  # in the file's bytes
    place: str  # what a test must reach to notice it: a statement's line, or a rule's figure
    scope: str  # the function or the rule; empty for a module's constant

    @property
    def change(self) -> str:
        """It stays the same when lines move."""
        return f"{self.scope}: {' '.join(self.was.split())} -> {self.becomes}"

    def source(self) -> str:
        whole, (start, end) = (ROOT / self.path).read_bytes(), self.span
        return (whole[:start] + self.becomes.encode() + whole[end:]).decode()


def _with(node: ast.expr, **fields: object) -> ast.expr:
    changed = copy(node)
    vars(changed).update(fields)
    return changed


def _changed(node: ast.AST) -> ast.expr | None:
    match node:
        case ast.BinOp(op=op) | ast.BoolOp(op=op) if type(op) in _OPERATORS:
            return _with(node, op=_OPERATORS[type(op)]())
        case ast.Compare(ops=[op, *others]) if type(op) in _COMPARISONS:
            return _with(node, ops=[_COMPARISONS[type(op)](), *others])
        case ast.UnaryOp(op=ast.Not() | ast.USub()):
            return node.operand
        case ast.Constant(value=bool(value)):
            return ast.Constant(not value)
        case ast.Constant(value=int(value)):
            return ast.Constant(value + 1)
        case ast.Constant(value=float(value)):
            return ast.Constant(value * 2 or 1)
        case ast.Constant(value=str(value)) if value in _VERDICTS:
            return ast.Constant(_VERDICTS[value])
        case ast.Attribute(attr="min" | "max", ctx=ast.Load()):
            return _with(node, attr=_OPPOSITES[node.attr])
        case ast.Name(id=name, ctx=ast.Load()) if name in _OPPOSITES:
            return ast.Name(_OPPOSITES[name])
    return None


def _expressions(node: ast.AST, scope: str = "", statement: int = 0) -> Iterator[tuple[ast.expr, str, int]]:
    """Those in functions' bodies and in a module's constants. Types, decorators and defaults are left out."""
    children = ast.iter_child_nodes(node)
    if isinstance(node, ast.FunctionDef):
        scope, children = scope or node.name, node.body
    elif isinstance(node, ast.ClassDef):
        children = [each for each in node.body if isinstance(each, ast.FunctionDef)]
    elif isinstance(node, ast.AnnAssign):
        children = [node.value] if node.value else []
    if isinstance(node, ast.stmt):
        statement = node.lineno
    elif isinstance(node, ast.expr):
        yield node, scope, statement
    if not isinstance(node, ast.JoinedStr):  # before Python 3.12 the places inside an f-string are unreliable
        for child in children:
            yield from _expressions(child, scope, statement)


def _line_starts(whole: bytes) -> list[int]:
    return [0, 0, *(found.end() for found in re.finditer(b"\n", whole))]


def in_code(path: str) -> Iterator[Fault]:
    whole = (ROOT / path).read_bytes()
    starts = _line_starts(whole)
    for node, scope, statement in _expressions(ast.parse(whole)):
        if changed := _changed(node):
            start, end = starts[node.lineno] + node.col_offset, starts[node.end_lineno] + node.end_col_offset
            was, becomes = whole[start:end].decode(), f"({ast.unparse(changed)})"
            yield Fault(path, node.lineno, was, becomes, (start, end), str(statement), scope)


def in_figures(path: str) -> Iterator[Fault]:
    """Each figure grows by a tenth. A rule's zero becomes one."""
    whole, rule = (ROOT / path).read_bytes(), ""
    starts = _line_starts(whole)
    pattern = rb"(?<=,)-?[\d.]*[1-9][\d.]*(?=,)" if path == UNITS else rb"(?<= = )-?[\d.]+(?= *(#|$))"
    for number, line in enumerate(whole.splitlines(), 1):
        key = re.split("[ ,]", line.decode())[0]
        if key.startswith("["):
            rule = key.strip("[]")
        for found in re.finditer(pattern, line):
            was, span = found[0].decode(), (starts[number] + found.start(), starts[number] + found.end())
            place = f"{rule}.{key}".lstrip(".")
            yield Fault(path, number, was, f"{float(was) * 1.1 or 1:.10f}".rstrip("0") + "0", span, place, place)


def files(pattern: str) -> list[str]:
    return sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob(pattern))


CODE = files("assistant/calculator/**/*.py")


def every_fault() -> Iterator[Fault]:
    for path in CODE:
        yield from in_code(path)
    for path in (*files("knowledge/*/rules.toml"), UNITS):
        yield from in_figures(path)
