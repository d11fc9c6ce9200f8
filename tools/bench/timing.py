"""How times are taken and compared."""

import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

ORING = str(Path(sys.executable).with_name("oring"))
RUNS = 21


def timed(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return (time.perf_counter() - start) * 1000


def side_by_side(ours: Callable[[], float], baseline: Callable[[], float]) -> str:
    """The two take turns, so that a busy moment hits both."""
    pairs = [(ours(), baseline()) for _ in range(RUNS + 1)][1:]
    own, other = (median(times) for times in zip(*pairs, strict=True))
    return f"{own:.3g} ms against {other:.3g} ms: {own / other:.2f} ×"


def process(*command: str) -> float:
    return timed(lambda: subprocess.run(command, check=True, capture_output=True))
