"""Spreads a long run of work over all cores. Results come in order, and only a few are held at a time.

Each worker has a pipe of its own, so it ends when this process does. ProcessPoolExecutor leaves its workers
behind after a kill, and under wine it hangs now and then.
"""

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import islice
from multiprocessing import get_context
from multiprocessing.connection import Connection
from typing import Any, TypeVar

_CHUNK = 40  # items that a worker takes at once
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(
    work: Callable[[_Item], _Result], items: Iterator[_Item], workers: int
) -> Generator[tuple[_Item, _Result], None, None]:
    """`work` is sent to each worker once. What a worker fails at is done here, where its error can be told."""
    busy: deque[tuple[Connection, list[_Item]]] = deque()

    def hand_out(pipe: Connection) -> None:
        if chunk := list(islice(items, _CHUNK)):
            busy.append((pipe, chunk))
            with suppress(OSError):  # shows again when the results are fetched
                pipe.send(chunk)

    with ExitStack() as stack:
        pipes = []
        with suppress(OSError), _ignoring_ctrl_c():  # the system may allow fewer processes
            for _ in range(workers):
                pipes.append(stack.enter_context(_worker(work)))
        for pipe in pipes:
            hand_out(pipe)
        while busy:
            pipe, chunk = busy.popleft()
            try:
                results = pipe.recv()
            except (EOFError, OSError):
                results = map(work, chunk)
            else:
                hand_out(pipe)
            yield from zip(chunk, results, strict=True)
    yield from ((item, work(item)) for item in items)


@contextmanager
def _worker(work: Callable[[Any], Any]) -> Iterator[Connection]:
    context = get_context("spawn")  # a forked worker would share the open data file and the progress bar's thread
    ours, theirs = context.Pipe()
    with ours:
        with theirs:
            process = context.Process(target=_serve, args=(work, theirs), daemon=True)
            process.start()
        try:
            yield ours
        finally:
            process.kill()
            process.join()


@contextmanager
def _ignoring_ctrl_c() -> Iterator[None]:
    """A worker inherits this, and so prints no traceback if Ctrl+C comes while it starts."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            stack.callback(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.SIG_IGN))
        yield


def _serve(work: Callable[[Any], Any], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(Exception):  # the pipe has closed, or the work has failed and will be done again
        while True:
            pipe.send(list(map(work, pipe.recv())))
