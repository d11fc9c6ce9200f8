"""--save and --force."""

import argparse
import os

from ..files.errors import AlreadyExists
from ..library.phrases import say
from .terminal import Terminal


def add_saving(parser: argparse.ArgumentParser, help_key: str) -> None:
    parser.add_argument("--save", metavar="FILE", type=os.path.expanduser, help=help_key)
    parser.add_argument("--force", action="store_true", help="cli.help.force")


def may_overwrite(args: argparse.Namespace, terminal: Terminal) -> bool:
    """Raises if the file exists and must stay."""
    if args.force or not os.path.isfile(args.save):  # noqa: PTH113 - Path.is_file can raise
        return bool(args.force)
    if not terminal.confirms(say("cli.overwrite", path=args.save)):
        raise AlreadyExists(say("cli.kept", path=args.save))
    return True
