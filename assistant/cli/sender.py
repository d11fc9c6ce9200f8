"""`oring company` and `oring signature`: show, set or clear what signs a reply and heads a datasheet."""

import argparse
import sys

from ..files.decoding import mended
from ..files.errors import FileError
from ..library.phrases import say
from ..storage.sender import save_sender, stored_sender
from ..storage.store import Store
from .arguments import UsageError, add_language, terminal_for

_MOST_BYTES = 20_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    part = parser.prog.split()[-1]
    parser.set_defaults(part=part)
    parser.add_argument("words", nargs="*", metavar="TEXT", help=f"cli.help.{part}")
    parser.add_argument("--clear", action="store_true", help="cli.help.clear_setting")
    add_language(parser)


def _from_stdin() -> str:
    return mended(sys.stdin.buffer.read(_MOST_BYTES).decode("utf-8-sig", errors="surrogateescape"))


def run(args: argparse.Namespace) -> int:
    terminal, is_change = terminal_for(args), bool(args.words or args.clear)
    if args.words and args.clear:
        raise UsageError("unknown", value=args.words[0])
    with Store(read_only=not is_change) as store:
        if is_change:
            text = _from_stdin() if args.words == ["-"] else " ".join(args.words)
            if problem := save_sender(store, args.part, text):
                raise FileError(problem)
        sender = stored_sender(store)
        if store.problem:
            raise FileError(store.problem)
    lines = sender.signature_lines() if args.part == "signature" else [terminal.voice(sender.company)]
    if is_change:
        terminal.note(say(f"sender.{args.part}.{'saved' if any(lines) else 'cleared'}"))
    elif not any(lines):
        terminal.note(say(f"sender.{args.part}.none", command=f"oring {args.part}"))
    for line in filter(None, lines):
        print(line)
    return 0
