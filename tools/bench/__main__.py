"""Measures the figures of docs/speed.md in one run. Needs a POSIX system and the repository's history."""

import os
import platform
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from answers import against_release, longest_messages, warm
from chat import EMPTY_APP, MAIL, first_frame, long_chat, slowest_key
from lists import batch, stock_search
from timing import ORING, process, side_by_side

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"
OPEN_DESIGN = "groove for bore 80, hydraulic oil, 80 °C, 200 bar"
INVERSE = "piston groove diameter for 20% squeeze, bore 60, ring 53x3.5"
REMEDIES = "groove for flange 30, ring 50x20, width 1, 3.5 m/s"


def main(folder: Path) -> None:
    # As after an install: with bytecode, and with no stored data.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ.update(ORING_HOME=str(folder / "home"), TERM="xterm-256color", LC_ALL="C.UTF-8")
    measures: dict[str, Callable[[], str]] = {
        "oring ask / import lark": lambda: side_by_side(
            lambda: process(ORING, "ask", DESIGN), lambda: process(sys.executable, "-c", "import lark")
        ),
        "first frame / empty app": lambda: side_by_side(lambda: first_frame(ORING), lambda: first_frame(*EMPTY_APP)),
        # Before this process grows, as a child's peak memory starts from its parent's.
        **{f"batch of {count}": partial(batch, folder, count) for count in (2_000, 20_000)},
        "warm design / release": lambda: against_release(DESIGN, folder),
        "open design / that design": lambda: side_by_side(partial(warm, OPEN_DESIGN), partial(warm, DESIGN)),
        "warm inverse problem": lambda: f"{warm(INVERSE):.2g} ms",
        "search for remedies": lambda: f"{warm(REMEDIES, calls=3):.0f} ms",
        "longest messages": longest_messages,
        "slowest key": lambda: (
            f"{slowest_key(MAIL):.0f} ms beside a mail, {slowest_key('groove'):.0f} ms beside a word"
        ),
        "long chat": long_chat,
        "100000 in stock": lambda: stock_search(folder),
    }
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for name, measure in measures.items():
        if all(word in name for word in sys.argv[1:]):
            print(f"{name:28}{measure()}", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
