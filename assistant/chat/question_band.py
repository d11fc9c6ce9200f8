"""The user's message above its answer, with the links that act on that answer."""

from rich.cells import cell_len

from ..rendering.spans import Line, Span, wrap
from ..rendering.voice import printable
from .commands import link
from .exchange import Exchange
from .words import Words

_FOLDED_ROWS = 3


def question_band(
    exchange: Exchange, width: int, words: Words, unfolded: bool = False, with_links: bool = True
) -> list[Line]:
    """A long mail is folded to its first lines."""
    answer = exchange.answer
    offered = {"draw": answer and answer.layout, "save": answer and answer.citations(), "copy": exchange.text}
    names = [name for name in offered if offered[name] and with_links]
    links = [span for name in names for span in (Span("  "), *link(name, words(f"key.{name}")))]
    text = "\n".join(printable(line).strip() for line in exchange.question.splitlines() if line.strip())
    lines = wrap([Span(text, "asked")], width, Span("› ", "key")) if text else [[]]
    if len(lines) > _FOLDED_ROWS:
        label = words("fold") if unfolded else words("unfold", count=len(lines) - _FOLDED_ROWS + 1)
        lines = [*(lines if unfolded else lines[: _FOLDED_ROWS - 1]), [Span("  "), Span(label, "choice", 0)]]
    while len(links) > 2 and _cells(lines[-1] + links) > width:  # a row is worth more than a link that has a key
        links = links[2:]
    if _cells(lines[-1] + links) > width:
        lines.append([])
    lines[-1] += [Span(" " * (width - _cells(lines[-1] + links))), *links]
    return lines


def _cells(line: Line) -> int:
    return sum(cell_len(span.text) for span in line)
