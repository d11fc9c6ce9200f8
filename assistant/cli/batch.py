"""`oring batch`: a file of questions, each answered on its own as it is read."""

import argparse
from collections import Counter
from contextlib import ExitStack
from dataclasses import replace

from ..conversation.answer import Answer
from ..conversation.asking import decline
from ..conversation.dialogue import Dialogue
from ..files.question_file import open_questions
from ..files.result_file import result_table
from ..files.rows import Row, text_of
from ..library.files import DataError
from ..library.phrases import Wording, say
from ..library.texts import DEFAULT_LANGUAGE
from ..rendering.record import as_dict
from ..rendering.spans import Span, wrap
from ..rendering.voice import printable
from ..storage.lazy_stock import LazyStock
from .arguments import UsageError, add_book, add_language, terminal_for
from .overwriting import add_saving, may_overwrite
from .progress import progress_bar
from .terminal import Terminal, as_json

_LONGEST_ECHO = 300


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", metavar="FILE", help="cli.help.questions")
    parser.add_argument("--json", action="store_true", help="cli.help.json_lines")
    add_language(parser)
    add_book(parser)
    add_saving(parser, "cli.help.save_table")


def run(args: argparse.Namespace) -> int:
    if args.file is None:
        raise UsageError("no_file")
    terminal, stock = terminal_for(args), LazyStock()
    statuses: Counter[str] = Counter()
    with ExitStack() as stack:
        questions = stack.enter_context(open_questions(args.file))
        for remark in questions.table.remarks:
            terminal.note(remark)
        save = None
        if args.save is not None:
            mark = terminal.voice.text("common.decimal_mark")
            save = stack.enter_context(result_table(args.save, may_overwrite(args, terminal), questions, mark))
        progress = stack.enter_context(progress_bar(questions.table.size))
        for row in questions.table.rows:
            question = text_of(row.cell(questions.column))
            answer = _answer(Dialogue(args.book, args.lang, stock), row, question)
            statuses[answer.status] += 1
            if save:
                save(row, answer)
            if args.json:
                progress.print(as_json(as_dict(answer)))
            elif not save:
                progress.print(_under_its_question(terminal, row, question, answer))
            progress.reach(row.line)
    if stock.problem:
        terminal.note(stock.problem)
    terminal.note(say("cli.batch.done", **{each: statuses[each] for each in ("answered", "needs_input", "declined")}))
    if save:
        terminal.note(say("cli.saved", path=args.save))
    return 0


def _answer(dialogue: Dialogue, row: Row, question: str) -> Answer:
    problem: Wording | None = row.problem if row.problem or question else say("cli.batch.no_question")
    if problem is None:
        try:
            return dialogue.ask(question)
        except DataError:
            raise
        except Exception as error:  # one question must not cost the rest of the file
            problem = say("cli.batch.own_fault", error=repr(error))
    refusal = decline("other", say("cli.batch.bad_line", line=row.line, problem=problem))
    return replace(refusal, language=dialogue.fixed_language or DEFAULT_LANGUAGE)


def _under_its_question(terminal: Terminal, row: Row, question: str, answer: Answer) -> str:
    echo = printable(question[:_LONGEST_ECHO]) + "…" * (len(question) > _LONGEST_ECHO)
    asked = terminal.styled(wrap([Span(echo, "choice")], terminal.width, Span(f"{row.line} › ", "remark")))
    return f"{asked}\n\n{terminal.page(answer)}\n"
