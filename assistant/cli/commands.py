"""Picks the command, and turns whatever stops it into one line and an exit code."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence
from contextlib import nullcontext
from importlib import import_module

from ..files.errors import FileError, cause_of, is_closed_pipe
from ..library.files import DataError
from ..library.phrases import say
from .arguments import Parser, UsageError, language_in
from .signals import leaving_cleanly
from .terminal import Terminal, prepare_streams

# Imported when chosen, so that one command does not pay for the others.
COMMANDS = ("ask", "batch", "stock", "quiz", "company", "signature")
_MODULES = {None: "start", "company": "sender", "signature": "sender"}
WRONG_USAGE, OWN_FAULT, INTERRUPTED, PIPE_CLOSED = 2, 3, 130, 141
_OBJECTS_PER_COLLECTION = 100_000
_TAKE_A_VALUE = ("--lang", "--book", "--save", "--columns")


def main(argv: Sequence[str] | None = None) -> int:
    prepare_streams()
    if argv is None:
        _collect_seldom()
    try:
        return _run(list(sys.argv[1:] if argv is None else argv))
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:  # of stderr, so nothing more can be said
        return PIPE_CLOSED
    except DataError as error:  # not put into words, as the mistake may be in the texts
        print(f"oring: {error}", file=sys.stderr)
        return OWN_FAULT


def _collect_seldom() -> None:
    """Nearly all that is made at the start lives to the end, so looking for garbage then, and on leaving, is wasted."""
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    atexit.register(gc.freeze)


def _run(arguments: list[str]) -> int:
    terminal = Terminal(language_in(arguments))
    command, rest = _command_in(arguments)
    prog = f"oring {command or ''}".strip()
    try:
        module = import_module(f".{_MODULES.get(command, command)}", __package__)
        parser = Parser(prog, terminal, f"cli.about.{command or 'oring'}")
        module.add_arguments(parser)
        args = parser.read(rest)
        with leaving_cleanly() if getattr(args, "save", None) else nullcontext():
            code: int = module.run(args)
        sys.stdout.flush()
    except UsageError as error:
        terminal.complain(say("cli.wrong_usage", problem=error.wording, command=prog))
        return WRONG_USAGE
    except FileError as error:
        terminal.complain(error.wording)
        return WRONG_USAGE
    except DataError:
        raise
    except OSError as error:
        _drop_output()
        if is_closed_pipe(error):
            return PIPE_CLOSED
        terminal.complain(say("cli.stopped", cause=cause_of(error)))
        return WRONG_USAGE
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        terminal.complain(say("cli.own_fault", error=repr(error)))
        return OWN_FAULT
    return code


def _command_in(arguments: list[str]) -> tuple[str | None, list[str]]:
    """Options may stand before the command as well as after it."""
    for at, word in enumerate(arguments):
        if not word.startswith("-") and not (at and arguments[at - 1] in _TAKE_A_VALUE):
            return (word, arguments[:at] + arguments[at + 1 :]) if word in COMMANDS else (None, arguments)
    return None, arguments


def _drop_output() -> None:
    """Python flushes once more on leaving, and would report the same failure again."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
