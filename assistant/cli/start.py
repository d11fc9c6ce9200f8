"""`oring` without a command opens the chat."""

import argparse
import sys

from .arguments import UsageError, add_book, add_language
from .terminal import is_terminal


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("words", nargs="*", metavar="MESSAGE", help="cli.help.message")
    add_language(parser)
    add_book(parser)
    parser.add_argument("--version", action="store_true", help="cli.help.version")


def run(args: argparse.Namespace) -> int:
    if args.version:
        from importlib.metadata import version

        print("oring", version("oring-assistant"))
        return 0
    if not (is_terminal(sys.stdin) and is_terminal(sys.stdout)):
        raise UsageError("no_terminal")
    from .. import chat

    chat.run(book=args.book, language=args.lang, first_message=" ".join(args.words) or None)
    return 0
