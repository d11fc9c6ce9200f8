"""What differs between systems. The tests that need Windows are skipped elsewhere."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from oring.cli import arguments, terminal

ORING = [sys.executable, "-m", "oring"]
DESIGN = "groove for 58 mm shaft, static, 3.5 cord"
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows")


def test_a_plain_design_loads_nothing_heavy():
    script = f"import sys, oring.cli; oring.cli.main(['ask', '{DESIGN}']); print(*sys.modules, file=sys.stderr)"
    loaded = set(subprocess.run([sys.executable, "-c", script], capture_output=True).stderr.decode().split())
    assert "oring.conversation.calculations.design" in loaded
    assert not loaded & {"sqlite3", "rich", "textual", "sympy", "fpdf", "ezdxf", "openpyxl", "email", "html.parser"}


@pytest.mark.parametrize("command", [["ask", DESIGN], ["batch", "q.txt", "--json", "--save", "a.csv"]])
def test_a_closed_pipe_is_quiet(command):
    Path("q.txt").write_text(DESIGN)
    reader, writer = os.pipe()
    os.close(reader)
    ran = subprocess.run([*ORING, *command], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (ran.returncode, ran.stderr, Path("a.csv").exists()) == (141, b"", False)


def test_answers_are_saved_over_their_own_questions(oring):
    Path("q.csv").write_text("question\n-214")
    assert oring("batch", "q.csv", "--save", "q.csv", "--force").code == 0
    assert "answered" in Path("q.csv").read_text("utf-8")


def test_without_a_locale_in_the_environment_windows_names_the_language(oring, monkeypatch):
    monkeypatch.setattr(arguments, "display_locale", lambda: "sv_SE")
    assert "show this help" in oring("--help").out
    for name in ("LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    assert "hjälp" in oring("--help").out


@pytest.mark.parametrize("understands", [True, False])
def test_colours_go_only_to_a_console_that_understands_them(oring, monkeypatch, understands):
    monkeypatch.setattr(terminal, "is_terminal", lambda _: True)
    monkeypatch.setattr(terminal, "shows_colours", lambda: understands)
    assert ("\x1b[" in oring("ask", DESIGN).out) == understands


@on_windows
def test_a_file_that_another_program_has_open_is_named_as_that(oring):
    Path("a.md").write_text("mine")
    with Path("a.md").open():
        ran = oring("ask", DESIGN, "--save", "a.md", "--force")
    assert (ran.code, "another program has the file open" in ran.err, Path("a.md").read_text()) == (2, True, "mine")


@on_windows
def test_a_name_with_a_colon_is_refused(oring):
    ran = oring("ask", DESIGN, "--save", "order: 58.md")
    assert (ran.code, "allows no :" in ran.err, list(Path().iterdir())) == (2, True, [])
