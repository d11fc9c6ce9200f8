"""`oring quiz`: practice in the chat, or a sheet of exercises for a trainer."""

import argparse
import os
import sys
from functools import partial

from ..library.phrases import Series, say
from .arguments import UsageError, add_language, terminal_for
from .overwriting import add_saving, may_overwrite
from .terminal import Terminal, as_json, is_terminal

_USUAL_COUNT, _MOST = 10, 1000
_LARGEST_SEED = 2**64 - 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--count", metavar="N", type=partial(_whole, "--count", 1, _MOST), help="cli.help.quiz_count")
    parser.add_argument(
        "--seed", metavar="S", type=partial(_whole, "--seed", 0, _LARGEST_SEED), help="cli.help.quiz_seed"
    )
    parser.add_argument("--topic", metavar="T", type=_topic, help="cli.help.quiz_topic")
    parser.add_argument("--json", action="store_true", help="cli.help.quiz_json")
    add_language(parser)
    add_saving(parser, "cli.help.quiz_save")


def _whole(option: str, least: int, most: int, text: str) -> int:
    if not (text.isdecimal() and len(text) <= len(str(most)) and least <= int(text) <= most):
        raise UsageError("whole_number", option=option, value=text, least=str(least), most=str(most))
    return int(text)


def _topic(text: str) -> str:
    from ..training.course import lessons

    if text.lower() not in lessons():
        raise UsageError("choice", value=text, choices=Series(tuple(lessons()), last="or"))
    return text.lower()


def run(args: argparse.Namespace) -> int:
    terminal = terminal_for(args)
    if args.json or args.save is not None or not (is_terminal(sys.stdin) and is_terminal(sys.stdout)):
        _make_sheet(args, terminal)
        return 0
    from .. import chat

    chat.run(language=args.lang, first_message=f"{terminal.voice.text('training.quiz')} {args.topic or ''}".strip())
    if args.count is not None or args.seed is not None:
        terminal.note(say("training.sheet.only"))
    return 0


def _make_sheet(args: argparse.Namespace, terminal: Terminal) -> None:
    from ..files.saving import check_format, save_file
    from ..rendering.worksheet import as_records, as_sheet
    from ..training.generation import sheet

    if args.save is not None:
        check_format(args.save, (".pdf",))
    count, language = args.count or _USUAL_COUNT, terminal.language
    seed = int.from_bytes(os.urandom(2)) if args.seed is None else args.seed
    origin = f"oring quiz --count {count} --seed {seed} --lang {language}"
    if args.topic:
        origin += f" --topic {args.topic}"
    exercises = sheet(count, seed, args.topic)
    if args.json:
        print(f"[{', '.join(map(as_json, as_records(exercises, language)))}]")
    elif args.save is None:
        print(as_sheet(exercises, language, origin, terminal.width))
    if args.save is not None:
        from ..rendering.worksheet_pdf import as_pdf

        save_file(args.save, as_pdf(exercises, language, origin), may_overwrite(args, terminal))
        terminal.note(say("cli.saved", path=args.save))
