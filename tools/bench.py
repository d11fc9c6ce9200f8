"""Measures the figures of docs/speed.md in one run. Needs a POSIX system. `--quick` shortens the batches."""

import os
import platform
import pty
import random
import re
import select
import subprocess
import sys
import tempfile
import termios
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"
INVERSE = "piston groove diameter for 20% squeeze, bore 60, ring 53x3.5"
ORING = str(Path(sys.executable).with_name("oring"))
EMPTY_APP = [sys.executable, "-c", "from textual.app import App; App().run()"]
RUNS = 21
SCREEN = (24, 80)
_ESCAPE = re.compile(r"\x1b(?:\[[0-9;?<>=]*[ -/]*[@-~]|\][^\x07]*\x07)")


def timed(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return (time.perf_counter() - start) * 1000


def side_by_side(ours: Callable[[], float], baseline: Callable[[], float]) -> str:
    """The two take turns, so that a busy moment hits both."""
    pairs = [(ours(), baseline()) for _ in range(RUNS + 1)][1:]
    own, other = (median(times) for times in zip(*pairs, strict=True))
    return f"{own:.0f} ms against {other:.0f} ms: {own / other:.2f} ×"


def process(*command: str) -> float:
    return timed(lambda: subprocess.run(command, check=True, capture_output=True))


class Terminal:
    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor

    def type(self, keys: str) -> None:
        os.write(self._descriptor, keys.encode())

    def wait_for(self, is_there: Callable[[str], bool]) -> None:
        output = b""
        while not is_there(_ESCAPE.sub("", output.decode(errors="ignore"))):
            if not select.select([self._descriptor], [], [], 20)[0]:
                raise TimeoutError("the screen never showed it")
            output += os.read(self._descriptor, 1 << 16)

    def settle(self, seconds: float = 0.05) -> None:
        """Lets the program finish what it is doing, as a user who reads the screen would."""
        end = time.perf_counter() + seconds
        while (left := end - time.perf_counter()) > 0:
            if select.select([self._descriptor], [], [], left)[0]:
                os.read(self._descriptor, 1 << 16)


@contextmanager
def terminal(*command: str) -> Iterator[Terminal]:
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, SCREEN)
    with subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs, start_new_session=True) as child:
        try:
            yield Terminal(ours)
        finally:
            child.kill()
            os.close(ours)
            os.close(theirs)


def first_frame(*command: str) -> float:
    """Until a screenful of cells has been written."""
    start = time.perf_counter()
    with terminal(*command) as screen:
        screen.wait_for(lambda text: len(text) >= SCREEN[0] * SCREEN[1])
        return (time.perf_counter() - start) * 1000


def warm(question: str) -> str:
    import oring

    times = [timed(lambda: str(oring.ask(question))) for _ in range(500)]
    return f"{median(times):.2f} ms, fastest {min(times):.2f} ms"


def answer_time(screen: Terminal, message: str, expected: str, before: str = "") -> float:
    screen.settle()
    return timed(
        lambda: (screen.type(f"{before}\x1b[200~{message}\x1b[201~\r"), screen.wait_for(lambda text: expected in text))
    )


def long_chat() -> str:
    with terminal(ORING) as screen:
        screen.wait_for(lambda text: "AS568" in text)
        screen.settle(1.5)
        shafts = [60 + number % 400 for number in range(520)]
        times = [answer_time(screen, f"groove for shaft {each}, cord 3.5", f"{each + 5}.3 H9") for each in shafts]
        screen.settle(0.5)
    with terminal(ORING) as screen:
        screen.wait_for(lambda text: "AS568" in text)
        screen.settle(1.5)
        screen.type("\x12")
        screen.settle(1)
        reopening = timed(lambda: (screen.type("\r"), screen.wait_for(lambda text: f"{shafts[-1] + 5}.3 H9" in text)))
    first, last = median(times[:20]), median(times[-40:])
    return f"first 20 {first:.0f} ms, around the 500th {last:.0f} ms; reopened in {reopening:.0f} ms"


def batch(folder: Path, count: int) -> str:
    dice = random.Random(1)
    questions = folder / "questions.txt"
    with questions.open("w") as file:
        for _ in range(count):
            part, cord = dice.choice(["shaft", "bore"]), dice.choice([2.62, 3, 3.53, 5.33])
            print(f"groove for {part} {dice.randrange(600, 4000) / 10}, cord {cord}", file=file)
    start = time.perf_counter()
    child = subprocess.Popen(
        [ORING, "batch", "--json", str(questions)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - start
    assert status == 0
    megabytes = usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))
    return f"{seconds:.0f} s, {seconds / count * 1000:.2f} ms each, {megabytes:.0f} MB"


def stock_search(folder: Path) -> str:
    import oring

    dice = random.Random(1)
    rows = (f"A{each};{dice.randrange(50, 5000) / 10};{dice.randrange(100, 800) / 100};NBR" for each in range(100_000))
    (stock := folder / "stock.csv").write_text("\n".join(["article;inner diameter;cord;material", *rows]))
    process(ORING, "stock", "import", str(stock))
    questions = {
        shaft: f"which ring in stock fits shaft {shaft}, groove diameter {shaft + 5.3}, width 4.6?"
        for shaft in (58, 350)
    }
    times = {
        shaft: median(timed(lambda q=question: str(oring.ask(q))) for _ in range(RUNS))
        for shaft, question in questions.items()
    }
    return ", ".join(f"shaft {shaft}: {each:.0f} ms" for shaft, each in times.items())


def main(folder: Path, quick: bool) -> None:
    # As after an install: with bytecode, and with no stored data.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ.update(ORING_HOME=str(folder / "home"), TERM="xterm-256color", LC_ALL="C.UTF-8")
    counts = (1_000, 10_000) if quick else (10_000, 100_000)
    measures: dict[str, Callable[[], str]] = {
        "oring ask / import lark": lambda: side_by_side(
            lambda: process(ORING, "ask", DESIGN), lambda: process(sys.executable, "-c", "import lark")
        ),
        "first frame / empty app": lambda: side_by_side(lambda: first_frame(ORING), lambda: first_frame(*EMPTY_APP)),
        # Before this process grows, as a child's peak memory starts from its parent's.
        **{f"batch of {count}": lambda count=count: batch(folder, count) for count in counts},
        "warm design": lambda: warm(DESIGN),
        "warm inverse problem": lambda: warm(INVERSE),
        "long chat": long_chat,
        "100000 in stock": lambda: stock_search(folder),
    }
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for name, measure in measures.items():
        print(f"{name:26}{measure()}", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), "--quick" in sys.argv)
