"""A question with its answer as the transcript shows it, and the form in which that is stored."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from ..conversation.answer import Answer
from ..rendering.footnotes import shown_sources
from ..rendering.page import WIDTH, Page, as_text
from ..rendering.spans import Line, Span, length, wrap
from ..rendering.voice import Voice, printable
from .marked_message import MarkedMessage, marked_in

FORMAT = 1
_NARROW = 59  # what a terminal of 60 columns leaves
_SOURCE_WIDTH = 55
_SKETCH_SIZE = (72, 13)

LayOut = Callable[[int], list[Line]]


@dataclass(eq=False)
class Exchange:
    question: str  # empty where the assistant speaks unasked
    lay_out: LayOut
    text: str = ""  # the whole answer, for the clipboard
    choices: Sequence[str] = ()
    sources: Sequence[LayOut] = ()
    answer: Answer | None = None  # a reopened exchange has only its text
    marked: MarkedMessage | None = None  # the question as it was read, or the message that it put right


def exchange_of(question: str, answer: Answer) -> Exchange:
    def opened(number: int, width: int) -> list[Line]:
        return Page(answer, width).opened(number)

    choices = list(map(Voice(answer.language, answer.inches, answer.units), answer.choices))
    sources = [partial(opened, number) for number in range(1, len(shown_sources(answer)) + 1)]
    return Exchange(question, partial(_page, answer), as_text(answer), choices, sources, answer)


def drawing_of(answer: Answer, width: int, height: int) -> list[Line]:
    """Empty where the answer has no groove."""
    from ..rendering.sketch import sketch

    return sketch(answer, width, height) or []


def _page(answer: Answer, width: int) -> list[Line]:
    page = Page(answer, width)
    lines = page.lines()
    if answer.show_sketch and (drawing := drawing_of(answer, min(width, _SKETCH_SIZE[0]), _SKETCH_SIZE[1])):
        top = len(page.heading())
        return [*lines[:top], *drawing, *lines[top:]] if top else [*drawing, [], *lines]
    return lines


def to_record(exchange: Exchange, width: int) -> dict[str, Any]:
    """Finished lines of [text, role, target], so that reading them needs neither this release's texts nor its rules."""
    return {
        "format": FORMAT,
        "pages": [_packed(exchange.lay_out(each)) for each in sorted({_NARROW, WIDTH, width})],
        "sources": [_packed(source(_SOURCE_WIDTH)) for source in exchange.sources],
        "choices": list(exchange.choices),
        "reading": exchange.marked and exchange.marked.as_record(),
    }


def from_record(question: str, record: Mapping[str, Any], text: str) -> Exchange:
    """A record that is damaged, or from a later release, still shows its plain text."""
    pages, sources, choices = (
        found if isinstance(found := record.get(name), list) and record.get("format") == FORMAT else []
        for name in ("pages", "sources", "choices")
    )
    opened = [partial(_unpacked, [source], "") for source in sources]
    marked = marked_in(record.get("reading")) if record.get("format") == FORMAT else None
    return Exchange(question, partial(_unpacked, pages, text), text, list(map(str, choices)), opened, marked=marked)


def _packed(lines: list[Line]) -> dict[str, Any]:
    """The spans are JSON inside JSON: reopening a long conversation then decodes only the pages that it shows."""
    spans = [[span[: 2 if span.target is None else 3] for span in line if span.text] for line in lines]
    return {
        "width": max(map(length, lines), default=0),
        "lines": json.dumps(spans, ensure_ascii=False, separators=(",", ":")),
    }


def _unpacked(pages: list[Any], text: str, width: int) -> list[Line]:
    """The widest page that fits, or else the narrowest with its lines broken."""
    try:
        page = next((page for page in reversed(pages) if page["width"] <= width), pages[0])
        lines = [[_span(*each) for each in line] for line in json.loads(page["lines"])]
        if page["width"] <= width:
            return lines
    except (AttributeError, LookupError, TypeError, ValueError):
        lines = [[Span(printable(line))] for line in text.splitlines()]
    return [part for line in lines for part in wrap(line, width)]


def _span(text: str, role: str, target: int | None = None) -> Span:
    return Span(printable(text), str(role), None if target is None else int(target))
