"""`oring stock`: import, list or clear the company's own rings."""

import argparse
import re
import sys
from collections.abc import Iterable

from ..conversation.report.stock import article_cells, article_header
from ..conversation.stock import Article
from ..files.errors import FileError
from ..files.stock.articles import Note
from ..files.stock.reading import read_stock
from ..files.stock.roles import ROLES, role_called
from ..library.phrases import Series, say
from ..rendering.spans import capital
from ..storage.store import Store
from .arguments import UsageError, add_language, terminal_for
from .terminal import Terminal

_ACTIONS = ("import", "list", "clear")
_MOST_NOTES = 50  # of each kind on a terminal; a file or a pipe gets them all
_WIDEST_COLUMN = 40
_FIRST_ROWS = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s [--lang L] import [--preview] [--columns ROLE=COLUMN,...] [--o-rings] FILE | list | clear"
    parser.add_argument("operands", nargs="*", help=argparse.SUPPRESS)
    parser.add_argument("--preview", action="store_true", help="cli.help.preview")
    parser.add_argument("--columns", metavar="ROLE=COLUMN,...", type=_named_columns, help="cli.help.columns")
    parser.add_argument("--o-rings", action="store_true", help="cli.help.o_rings")
    add_language(parser)


def _named_columns(text: str) -> dict[str, str]:
    named = {}
    for pair in re.split("[,;](?=[^,;]*=)", text):  # a heading may hold a comma
        word, equals, column = pair.partition("=")
        if not (equals and (role := role_called(word.strip()))):
            raise UsageError("columns", value=pair, choices=Series(ROLES, last="or"))
        named[role] = column.strip()
    return named


def run(args: argparse.Namespace) -> int:
    action, *files = args.operands or [""]
    terminal = terminal_for(args)
    if action not in _ACTIONS:
        raise UsageError("action", choices=Series(_ACTIONS, last="or"))
    if surplus := files[1:] if action == "import" else files:
        raise UsageError("unknown", value=surplus[0])
    if action == "import":
        if not files:
            raise UsageError("no_file")
        _import(files[0], args, terminal)
    elif action == "list":
        _list(terminal)
    else:
        _clear(terminal)
    return 0


def _import(name: str, args: argparse.Namespace, terminal: Terminal) -> None:
    try:
        articles, notes, remarks = read_stock(name, args.columns, args.o_rings)
    except FileError as error:
        raise FileError(say("cli.stock.unchanged", problem=error.wording)) from None
    for remark in remarks:
        terminal.note(remark)
    skipped = [note for note in notes if note.is_skipped]
    _report(skipped, "cli.stock.skipped", terminal)
    _report([note for note in notes if not note.is_skipped], "cli.stock.noted", terminal)
    if not articles:
        raise FileError(say("cli.stock.unchanged", problem=say("cli.stock.no_rings", path=name)))
    if args.preview:
        print(*_table(articles, terminal), sep="\n")
        terminal.note(say("cli.stock.previewed", count=len(articles), skipped=len(skipped)))
        return
    terminal.note(say("cli.stock.first_rows"))
    for line in _table(articles[:_FIRST_ROWS], terminal):
        terminal.note(f"  {line}")
    with Store() as store:
        if not store.stock.replace(articles):
            raise _not_stored(store)
    terminal.show(say("cli.stock.imported", count=len(articles), skipped=len(skipped)))


def _report(notes: list[Note], key: str, terminal: Terminal) -> None:
    shown = notes[:_MOST_NOTES] if sys.stderr.isatty() else notes
    for note in shown:
        terminal.note(say(key, line=note.line, problem=note.text))
    if len(shown) < len(notes):
        terminal.note(say("cli.stock.more", count=len(notes) - len(shown)))


def _table(articles: Iterable[Article], terminal: Terminal) -> list[str]:
    rows = [tuple(map(terminal.voice, article_cells(article))) for article in articles]
    names = map(terminal.voice, (say("storage.role.article"), *article_header()[1:]))
    header = tuple(map(capital, names))
    *widths, last = (min(max(map(len, column)), _WIDEST_COLUMN) for column in zip(header, *rows, strict=True))
    return [
        "  ".join([*map(str.ljust, cells, widths), quantity.rjust(last)]).rstrip()
        for *cells, quantity in (header, *rows)
    ]


def _list(terminal: Terminal) -> None:
    with Store(read_only=True) as store:
        articles = list(store.stock.articles())
        _require_read(store)
    if articles:
        print(*_table(articles, terminal), sep="\n")
    terminal.note(say("cli.stock.count", count=len(articles)) if articles else say("cli.stock.empty"))


def _clear(terminal: Terminal) -> None:
    with Store(read_only=True) as store:
        count = store.stock.count()
        _require_read(store)
    if count:
        with Store() as store:
            if not store.stock.replace(()):
                raise _not_stored(store)
    terminal.show(say("cli.stock.cleared", count=count))


def _require_read(store: Store) -> None:
    if problem := store.stock.unreadable():
        raise FileError(problem)


def _not_stored(store: Store) -> FileError:
    return FileError(say("cli.stock.unchanged", problem=store.problem or ""))
