"""The real program in a pseudo-terminal that is not UTF-8."""

import os
import select
import subprocess
import sys

import pytest

pty = pytest.importorskip("pty")


def read_until(terminal, expected):
    seen = b""
    while expected not in seen:
        assert select.select([terminal], [], [], 30)[0], seen[-2000:]
        seen += os.read(terminal, 65536)
    return seen


def test_latin_1_is_read_and_written_and_early_typing_is_kept():
    ours, theirs = pty.openpty()
    os.write(ours, "spår för axel 58 mm, statisk, tjocklek 3,5\r".encode("latin-1"))
    environment = os.environ | {"PYTHONIOENCODING": "latin-1", "TERM": "xterm", "COLUMNS": "80", "LINES": "24"}
    command = [sys.executable, "-c", "from oring.chat import run; run()"]
    with subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs, env=environment) as process:
        try:
            screen = read_until(ours, b"(<=3)").decode("latin-1")
            os.write(ours, b"\x03")
            read_until(ours, b"\x1b[?1049l")
            assert process.wait(30) == 0
        finally:
            process.kill()
            os.close(ours)
            os.close(theirs)
    assert "spår för axel" in screen
    assert "58 × 3,5" in screen
    assert "(<=6)" in screen
    assert "+ OK" in screen
    assert "\\u" not in screen
