"""Spreads a long run of work over all cores. Results come in order, and only a few are held at a time."""

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import suppress
from itertools import islice
from multiprocessing import get_context, parent_process
from typing import Any, TypeVar

_CHUNK = 20  # items that a worker takes at once
_CHUNKS_AHEAD = 3  # for each worker
_MOST_WORKERS = 61  # Windows cannot wait for more
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_work: Callable[[Any], Any]  # in a worker, what it was started for


def cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, _MOST_WORKERS)


def in_order(
    work: Callable[[_Item], _Result], items: Iterator[_Item], workers: int
) -> Generator[tuple[_Item, _Result], None, None]:
    """`work` is sent to each worker once. What a worker fails at is done here, where its error can be told."""
    try:
        # A forked worker would share the open data file and the progress bar's thread.
        pool = ProcessPoolExecutor(workers, get_context("spawn"), _start, (work,))
    except (OSError, NotImplementedError):  # some containers allow no locks between processes
        yield from ((item, work(item)) for item in items)
        return
    chunks = iter(lambda: list(islice(items, _CHUNK)), [])
    handed_out = ((chunk, _hand_out(pool, chunk)) for chunk in chunks)
    try:
        waiting = deque(islice(handed_out, workers * _CHUNKS_AHEAD))
        while waiting:
            chunk, future = waiting.popleft()
            waiting.extend(islice(handed_out, 1))
            results = future.result() if future and not future.exception() else map(work, chunk)
            yield from zip(chunk, results, strict=True)
    finally:
        pool.shutdown(cancel_futures=True)


def _hand_out(pool: ProcessPoolExecutor, chunk: list[Any]) -> Future[list[Any]] | None:
    """A worker that starts here inherits the block on Ctrl+C, which would else end it with a traceback."""
    block = getattr(signal, "pthread_sigmask", None)
    before = block and block(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        with suppress(BrokenExecutor, OSError):
            return pool.submit(_do, chunk)
        return None
    finally:
        if block:
            block(signal.SIG_SETMASK, before)


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)


def _do(chunk: list[Any]) -> list[Any]:
    return list(map(_work, chunk))
