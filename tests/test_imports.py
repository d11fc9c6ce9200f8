"""No module imports itself by way of others, not even inside a function or for its types alone."""

import ast
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

SOURCE = Path(__file__).parent.parent / "assistant"


def imports_by_module(folder):
    files = {
        ".".join(("oring", *path.relative_to(folder).with_suffix("").parts)): path for path in folder.rglob("*.py")
    }
    modules = {name.removesuffix(".__init__"): set() for name in files}
    for name, path in files.items():
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                origin = resolve_name("." * node.level + (node.module or ""), name.rpartition(".")[0])
                named = (f"{origin}.{each.name}" for each in node.names)
                modules[name.removesuffix(".__init__")] |= {each if each in modules else origin for each in named}
    return modules


def test_the_package_has_no_import_circle():
    assert "oring.chat.app" in TopologicalSorter(imports_by_module(SOURCE)).static_order()


def test_a_circle_through_a_late_import_is_found(tmp_path):
    (tmp_path / "a.py").write_text("from .b import late")
    (tmp_path / "b.py").write_text("def late():\n    from . import a")
    with pytest.raises(CycleError):
        TopologicalSorter(imports_by_module(tmp_path)).prepare()
