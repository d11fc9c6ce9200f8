"""Answers in a process that is already running."""

import subprocess
import sys
import tarfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from io import BytesIO
from pathlib import Path
from statistics import median

from timing import side_by_side, timed

ROOT = Path(__file__).parents[2]
RELEASE = "1b000a2"
CALLS = 50
LONGEST_MESSAGE = 20_000
REPEATED = [
    "groove inner diameter depth ",
    "1 ",
    "shaft 58, cord 3.5. ",
    "0.2 deeper ",
    "not ",
    "oil, ",
    "> shaft 58\n",
]
# Prints the median time of a question each time that it reads one.
_TIMER = f"""
import statistics, sys, timeit, oring
for line in sys.stdin:
    times = timeit.repeat(lambda: str(oring.ask(line.strip())), "gc.enable()", number=1, repeat={CALLS})
    print(1000 * statistics.median(times), flush=True)
"""


def warm(question: str, calls: int = CALLS) -> float:
    import oring

    return median(timed(lambda: str(oring.ask(question))) for _ in range(calls))


@contextmanager
def _timer(folder: Path) -> Iterator[Callable[[str], float]]:
    """In a process that takes `oring` from this folder, if it is there."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
    with subprocess.Popen([sys.executable, "-c", _TIMER], cwd=folder, **pipes) as child:

        def time_of(question: str) -> float:
            print(question, file=child.stdin)
            return float(child.stdout.readline())

        yield time_of


def _unpacked_release(folder: Path) -> Path:
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, check=True, capture_output=True).stdout
    with tarfile.open(fileobj=BytesIO(archive)) as files:
        files.extractall(release := folder / "release", filter="data")
    (release / "assistant").rename(release / "oring")
    for data in ("grammar", "knowledge"):
        (release / data).rename(release / "oring" / data)
    return release


def against_release(question: str, folder: Path) -> str:
    with _timer(folder) as ours, _timer(_unpacked_release(folder)) as released:
        return side_by_side(partial(ours, question), partial(released, question))


def longest_messages() -> str:
    """The slowest of them, and how its time grows with its length."""

    def at_length(words: str, length: int) -> float:
        return warm((words * length)[:length], calls=3)

    longest, words = max((at_length(words, LONGEST_MESSAGE), words) for words in REPEATED)
    half = at_length(words, LONGEST_MESSAGE // 2)
    return f"{longest:.0f} ms for {words!r} over and over; {half:.0f} ms for half as much"
