"""What only a real process shows: pipes, signals, encodings, terminals and what is loaded."""

import json
import os
import re
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from subprocess import PIPE

import pytest

pty = pytest.importorskip("pty")
termios = pytest.importorskip("termios")

ORING = [sys.executable, "-m", "oring"]
DESIGN = "groove for 58 mm shaft, static, 3.5 cord"


def in_terminal(*arguments, typed="", columns=80):
    screen, device = pty.openpty()
    termios.tcsetwinsize(device, (24, columns))
    with subprocess.Popen([*ORING, *arguments], stdin=device, stdout=device, stderr=device):
        os.close(device)
        os.write(screen, typed.encode())
        shown = b""
        with suppress(OSError):
            while chunk := os.read(screen, 4096):
                shown += chunk
    os.close(screen)
    return shown.decode()


@pytest.mark.parametrize(
    ("table", "stop", "after"),
    [("a.csv", "SIGINT", 1), ("a.xlsx", "SIGTERM", 1), ("a.xlsx", "SIGINT", 200), ("a.csv", "SIGHUP", 1)],
)
def test_a_batch_streams_and_a_signal_leaves_no_half_file(table, stop, after):
    number = getattr(signal, stop)
    Path("q.txt").write_text("-214\n" * 100_000)
    with subprocess.Popen(
        [*ORING, "batch", "q.txt", "--json", "--save", table],
        stdout=PIPE,
        stderr=PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
    ) as process:
        assert {json.loads(process.stdout.readline())["status"] for _ in range(after)} == {"answered"}
        os.killpg(process.pid, number)  # as a terminal does, to the workers too
        assert (process.communicate()[1], process.returncode) == (b"", 128 + number)
    assert [path.name for path in Path().iterdir()] == ["q.txt"]


@pytest.mark.parametrize(
    ("table", "rows", "room"), [("a.xlsx", 1, 3000), ("a.xlsx", 2, 1000), ("a.xlsx", 40, 9000), ("a.csv", 40, 900)]
)
def test_a_full_disk_is_one_line_and_leaves_nothing(table, rows, room):
    resource = pytest.importorskip("resource")
    Path("q.txt").write_text("-214\n" * rows)
    ran = subprocess.run(
        [sys.executable, "-B", "-m", "oring", "batch", "q.txt", "--save", table],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
    )
    assert (ran.returncode, ran.stderr) == (2, f"oring: {table} was not saved: the disk is full.\n")
    assert [path.name for path in Path().iterdir()] == ["q.txt"]


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_a_terminal_that_is_not_utf8(monkeypatch, encoding):
    monkeypatch.setenv("PYTHONIOENCODING", encoding)
    question = "Nut für Welle 58, Schnurstärke 3,5".encode("cp1252")
    text = subprocess.check_output([*ORING, "ask", question]).decode(encoding)
    assert "63,3 H9" in text
    assert "?" not in text
    assert "×" in json.loads(subprocess.check_output([*ORING, "ask", "--json", question]).decode("ascii"))["text"]


def test_colour_and_width_follow_the_terminal(monkeypatch):
    assert "\x1b[32m✓ OK" in in_terminal("ask", DESIGN)
    monkeypatch.setenv("NO_COLOR", "1")
    for columns, widest in ((60, 59), (200, 100)):
        assert max(map(len, in_terminal("ask", DESIGN, columns=columns).splitlines())) == widest


@pytest.mark.parametrize(("typed", "is_kept"), [("\n", True), ("y\n", False)])
def test_a_terminal_is_asked_before_overwriting(typed, is_kept):
    Path("a.md").write_text("mine")
    assert "Overwrite it?" in in_terminal("ask", "--save", "a.md", DESIGN, typed=typed)
    assert (Path("a.md").read_text("utf-8") == "mine") == is_kept


def test_a_batch_shows_progress_on_a_terminal():
    Path("q.txt").write_text("-214\n" * 3)
    assert re.search(r"\b3/3\b", re.sub(r"\x1b\[[\d;]*m", "", in_terminal("batch", "q.txt", "--save", "a.csv")))
