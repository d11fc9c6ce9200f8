"""`oring batch`: a file of questions or an enquiry list, each row answered on its own as it is read."""

import argparse
from collections import Counter
from collections.abc import Generator
from contextlib import ExitStack, closing
from itertools import chain, islice

from ..files.enquiries.reading import Batch, open_batch
from ..files.result_file import result_table
from ..files.rows import MOST_ROWS, Row
from ..library.phrases import say
from .arguments import UsageError, add_book, add_language, terminal_for
from .batch_answers import Answered, RowAnswerer
from .overwriting import add_saving, may_overwrite
from .progress import progress_bar
from .terminal import Terminal

WORTH_A_PROCESS = 150  # rows that take about as long as starting one


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", metavar="FILE", help="cli.help.questions")
    parser.add_argument("--json", action="store_true", help="cli.help.json_lines")
    add_language(parser)
    add_book(parser)
    add_saving(parser, "cli.help.save_table")


def run(args: argparse.Namespace) -> int:
    if args.file is None:
        raise UsageError("no_file")
    terminal, stock_problem = terminal_for(args), None
    statuses: Counter[str] = Counter()
    # The file of questions is closed first: Windows lets nothing be saved over an open file.
    with ExitStack() as saving, ExitStack() as reading:
        batch = reading.enter_context(open_batch(args.file))
        for remark in batch.table.remarks:
            terminal.note(remark)
        save = None
        if args.save is not None:
            mark = terminal.voice.text("common.decimal_mark")
            save = saving.enter_context(result_table(args.save, may_overwrite(args, terminal), batch, mark))
        progress = reading.enter_context(progress_bar(batch.table.size))
        for row, answered in reading.enter_context(closing(_answers(batch, args, terminal))):
            statuses[answered.status] += 1
            stock_problem = stock_problem or answered.stock_problem
            if save:
                save(row, answered.cells)
            if answered.printed is not None:
                progress.print(answered.printed)
            progress.reach(row.line)
    if stock_problem:
        terminal.note(stock_problem)
    terminal.note(say("cli.batch.done", **{each: statuses[each] for each in ("answered", "needs_input", "declined")}))
    if save:
        terminal.note(say("cli.saved", path=args.save))
    return 0


def _answers(batch: Batch, args: argparse.Namespace, terminal: Terminal) -> Generator[tuple[Row, Answered], None, None]:
    """The first rows are answered here and at once. Other processes start only if enough are left for two."""
    rows, answer = batch.table.rows, RowAnswerer(args, terminal, batch.layout)
    yield from ((row, answer(row)) for row in islice(rows, WORTH_A_PROCESS))
    ahead = list(islice(rows, WORTH_A_PROCESS * 2))
    if len(ahead) == WORTH_A_PROCESS * 2:
        from .parallel import cores, in_order

        workers = min(cores(), (batch.table.size or MOST_ROWS) // WORTH_A_PROCESS)
        if workers > 1:
            yield from in_order(answer, chain(ahead, rows), workers)
            return
    yield from ((row, answer(row)) for row in chain(ahead, rows))
