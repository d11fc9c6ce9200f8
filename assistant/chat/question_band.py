"""The user's message above its answer, marked with how it was read, and the links that act on that answer."""

from ..rendering.spans import INDENT, Line, Span
from .commands import link
from .exchange import Exchange
from .folding import cells, folded, rows_of
from .marked_message import MarkedMessage
from .markup import chunks_of
from .words import Words

FOLD = 0  # the number of the choice that folds and unfolds
_FEWEST_ROWS = 3


def question_band(
    exchange: Exchange, width: int, words: Words, most_rows: int, unfolded: bool = False, with_links: bool = True
) -> list[Line]:
    """After a correction, the message that it put right stands below it."""
    message, room = exchange.marked or MarkedMessage(exchange.question, ()), max(width - len(INDENT), 2)
    rows: list[Line] = []
    if message.text != exchange.question:
        rows = rows_of(chunks_of(MarkedMessage(exchange.question, ()), words), room)
        rows = [[Span(span.text, "asked") for span in row] for row in rows]
    rows += _message_rows(message, room, words, max(most_rows - len(rows), _FEWEST_ROWS), unfolded)
    lines = [[Span(INDENT) if number else Span("› ", "key"), *row] for number, row in enumerate(rows)] or [[]]
    return _with_links(lines, exchange, width, words) if with_links else lines


def _message_rows(message: MarkedMessage, room: int, words: Words, most_rows: int, unfolded: bool) -> list[Line]:
    chunks = chunks_of(message, words)
    rows, is_whole, hidden = folded(chunks, room, most_rows - 1)  # a row is left for the links
    if not is_whole and unfolded:
        rows = rows_of(chunks, room)
    if not message.marks:  # it cannot be put right
        rows = [[Span(span.text, "asked") for span in row] for row in rows]
    if is_whole:
        return rows
    label = words("unfold_pieces", count=hidden) if hidden else words("unfold")
    return [*rows, [Span(words("fold") if unfolded else label, "choice", FOLD)]]


def _with_links(lines: list[Line], exchange: Exchange, width: int, words: Words) -> list[Line]:
    answer = exchange.answer
    offered = {
        "draw": answer and answer.layout,
        "save": answer and answer.citations(),
        "correct": exchange.marked and exchange.marked.marks,
        "copy": exchange.text,
    }
    links = [span for name in offered if offered[name] for span in (Span("  "), *link(name, words(f"key.{name}")))]
    if cells(lines[-1] + links[-2:]) > width:
        lines.append([])
    while len(links) > 2 and cells(lines[-1] + links) > width:  # a row is worth more than a link that has a key
        links = links[2:]
    lines[-1] += [Span(" " * (width - cells(lines[-1] + links))), *links]
    return lines
