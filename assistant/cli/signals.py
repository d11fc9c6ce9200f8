"""Lets a command that is told to stop clean up after itself, as it does at Ctrl+C."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_STOPPING = ("SIGTERM", "SIGHUP", "SIGBREAK")
_BY_SIGNAL = 128  # what a shell adds to the signal's number


def _leave(number: int, _: object) -> None:
    raise SystemExit(_BY_SIGNAL + number)


@contextmanager
def leaving_cleanly() -> Iterator[None]:
    """A signal that the caller ignores, as under nohup, stays ignored."""
    known = [getattr(signal, name) for name in _STOPPING if hasattr(signal, name)]
    may_catch = threading.current_thread() is threading.main_thread()
    caught = [number for number in known if may_catch and signal.getsignal(number) == signal.SIG_DFL]
    for number in caught:
        signal.signal(number, _leave)
    try:
        yield
    finally:
        for number in caught:
            signal.signal(number, signal.SIG_DFL)
