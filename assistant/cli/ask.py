"""`oring ask`: one question, one answer."""

import argparse
import sys
from dataclasses import replace

from ..conversation.answer import Answer
from ..conversation.dialogue import Dialogue
from ..files.mails import MOST_BYTES, Mail, read_mail
from ..library.phrases import Series, say
from ..rendering.record import as_dict
from ..storage.lazy_stock import LazyStock
from .arguments import UsageError, add_book, add_language, terminal_for
from .overwriting import add_saving, may_overwrite
from .terminal import Terminal, as_json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("words", nargs="*", metavar="QUESTION", help="cli.help.question")
    parser.add_argument("--json", action="store_true", help="cli.help.json")
    parser.add_argument("--reply", action="store_true", help="cli.help.reply")
    add_language(parser)
    add_book(parser)
    add_saving(parser, "cli.help.save_answer")


def run(args: argparse.Namespace) -> int:
    if not args.words:
        raise UsageError("no_question")
    terminal, stock = terminal_for(args), LazyStock()
    if args.save is not None:
        from ..files.saving import check_format
        from ..rendering.export import FORMATS

        check_format(args.save, tuple(FORMATS))
    mail = _from_stdin() if args.words == ["-"] else read_mail(" ".join(args.words))
    answer = Dialogue(args.book, args.lang, stock).ask(mail.text)
    if args.reply or args.save is not None:
        from ..storage.sender import in_company_name

        answer = in_company_name(replace(answer, is_letter=args.reply))
    print(as_json(as_dict(answer)) if args.json else terminal.page(answer))
    if mail.attachments:
        terminal.note(say("storage.attachments", names=Series(mail.attachments)))
    if stock.problem:
        terminal.note(stock.problem)
    if args.save is not None:
        _save(answer, args, terminal)
    return 0 if answer.status == "answered" else 1


def _from_stdin() -> Mail:
    content = sys.stdin.buffer.read(MOST_BYTES + 1)
    if len(content) > MOST_BYTES:  # cut short, a mail may lack its text; as it is, it is declined for its length
        return Mail(content.decode("latin-1"))
    mail = read_mail(content)
    return mail._replace(text=mail.text.strip())


def _save(answer: Answer, args: argparse.Namespace, terminal: Terminal) -> None:
    from ..files.saving import save_answer

    if answer.status == "answered" or answer.is_letter:
        save_answer(answer, args.save, may_overwrite(args, terminal))
        terminal.note(say("cli.saved", path=args.save))
    else:
        terminal.note(say("cli.nothing_to_save", path=args.save))
