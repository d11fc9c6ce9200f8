"""A progress bar on stderr, where that is a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from .terminal import is_terminal


class Progress(NamedTuple):
    reach: Callable[[int], object]
    print: Callable[[str], object]  # to stdout, without tearing the bar


def _print(text: str) -> None:
    print(text, flush=True)


@contextmanager
def progress_bar(total: int | None) -> Iterator[Progress]:
    if not is_terminal(sys.stderr):
        yield Progress(lambda _: None, _print)
        return
    from rich import progress
    from rich.console import Console
    from rich.text import Text

    console = Console(stderr=True)
    columns = progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn()
    with progress.Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=total)
        yield Progress(
            lambda done: bar.update(task, completed=done),
            (lambda text: console.print(Text.from_ansi(text), soft_wrap=True)) if sys.stdout.isatty() else _print,
        )
