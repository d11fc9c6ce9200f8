"""The chat, in a pseudo-terminal."""

import os
import pty
import re
import select
import subprocess
import sys
import termios
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from statistics import median

from timing import ORING, timed

EMPTY_APP = [sys.executable, "-c", "from textual.app import App; App().run()"]
SCREEN = (24, 80)
MAIL = (
    "We are overhauling 12 dosing pumps, and the maker no longer exists. The shaft is 40 mm and the seal is static. "
    "The stroke is 120 mm. We would like to keep the cord of 3.53, since we have the tools for it. It sits in oily "
    "water at 60 °C. "
) * 4
_ESCAPE = re.compile(r"\x1b(?:\[[0-9;?<>=]*[ -/]*[@-~]|\][^\x07]*\x07)")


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


def slowest_key(text: str) -> float:
    """From a key to its echo, with this text in the prompt."""
    with terminal(ORING) as screen:
        screen.wait_for(lambda shown: "AS568" in shown)
        screen.settle(1.5)
        screen.type(f"\x1b[200~{text} \x1b[201~")
        screen.settle(1)
        times = []
        # Cyrillic letters, which nothing else on the screen shows.
        for key in map(chr, range(0x430, 0x450)):
            times.append(timed(lambda key=key: (screen.type(key), screen.wait_for(lambda shown: key in shown))))
            screen.settle(0.1)
        return max(times)
