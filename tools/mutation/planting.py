"""Changes the loaded program in memory, so that no file is touched and nothing is imported twice."""

import ast
import gc
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from importlib import import_module
from types import CodeType, FunctionType, ModuleType

from faults import CODE, ROOT, UNITS, Fault

from oring.library import files
from oring.library.rules import Rule

reached: set[tuple[str, str]] = set()  # each file and place that the running test has come by


def _module(path: str) -> ModuleType:
    return import_module("oring" + path.removeprefix("assistant").removesuffix(".py").replace("/", "."))


def _modules(prefix: str) -> list[ModuleType]:
    return [module for name, module in sys.modules.items() if name.startswith(prefix)]


def _codes(code: CodeType) -> Iterator[CodeType]:
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield inner
            yield from _codes(inner)


@cache
def _functions() -> dict[tuple[str, str], list[FunctionType]]:
    wanted = {_module(path).__file__: path for path in CODE}
    found = defaultdict(list)
    for each in gc.get_objects():
        if type(each) is FunctionType and (path := wanted.get(each.__code__.co_filename)):
            found[path, each.__code__.co_qualname].append(each)
    return found


def _swap_functions(path: str, source: str | ast.Module) -> None:
    for code in _codes(compile(source, path, "exec")):
        if "<" not in code.co_qualname:  # lambdas and inner functions come with what makes them
            for function in _functions().get((path, code.co_qualname), ()):
                function.__code__ = code


def _swap_constants(fault: Fault) -> None:
    """Runs the module's assignments again, and hands the results to the modules and the defaults that took them."""
    own = vars(_module(fault.path))
    before = dict(own)
    assignments = [each for each in ast.parse(fault.source()).body if isinstance(each, ast.Assign | ast.AnnAssign)]
    exec(compile(ast.Module(assignments, []), fault.path, "exec"), own)
    for module in _modules("oring."):
        shared = [name for name, value in vars(module).items() if name in before and before[name] is value]
        vars(module).update({name: own[name] for name in shared if not name.startswith("__")})
    renewed = {id(value): own[name] for name, value in before.items() if isinstance(value, tuple)}
    for function in (each for each in own.values() if type(each) is FunctionType and each.__defaults__):
        function.__defaults__ = tuple(renewed.get(id(value), value) for value in function.__defaults__)


def caches(*packages: str) -> set[Callable[[], None]]:
    """What empties each of their caches."""
    return {
        each.cache_clear
        for package in packages
        for module in _modules(f"oring.{package}")
        for each in vars(module).values()
        if hasattr(each, "cache_info") and each.__module__ == module.__name__
    }


def plant(fault: Fault) -> None:
    if fault.path not in CODE:
        read = files.read_text
        files.read_text = lambda path: fault.source() if path == fault.path else read(path)
        for empty in caches("understanding" if fault.path == UNITS else "library"):
            empty()
    elif fault.scope:
        _swap_functions(fault.path, fault.source())
    else:
        _swap_constants(fault)


class _Marking(ast.NodeTransformer):
    def __init__(self, path: str) -> None:
        self.path = path

    def visit(self, node: ast.AST) -> ast.AST | list[ast.AST]:
        self.generic_visit(node)
        if not isinstance(node, ast.stmt):
            return node
        return [*ast.parse(f"_reached.add({(self.path, str(node.lineno))})").body, node]


def start_marking() -> None:
    """Each statement of the calculator and each figure of a rule notes in `reached` that it was used."""
    for path in CODE:
        vars(_module(path))["_reached"] = reached
        _swap_functions(path, _Marking(path).visit(ast.parse((ROOT / path).read_bytes())))
    figure_of = Rule.__call__

    def marked(rule: Rule, figure: str) -> float:
        reached.add((rule.entry.path, f"{rule.name}.{figure}"))
        return figure_of(rule, figure)

    Rule.__call__ = marked


def stop_marking() -> None:
    for path in CODE:
        _swap_functions(path, (ROOT / path).read_text("utf-8"))
