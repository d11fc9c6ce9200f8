"""Shows how a message was read: `[58 mm → shaft]`, `[77 → NOT READ]`, and asides dimmed.

The target of a span is the place in the message at which its piece starts.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..library.phrases import Phrase, say
from ..library.texts import has_text
from ..rendering.spans import Line, Span
from ..rendering.voice import printable
from ..understanding.reading import Mark
from .marked_message import IGNORED, WORD, MarkedMessage
from .words import Words

PIECE_ROLES = ("piece", "piece_role", "piece_unread", "piece_aside")
UNREAD, USED, NUMBER, PROSE = range(4)  # what a folded message keeps first
_TEXT = re.compile(rf"(?P<space>\s+)|(?P<word>{WORD.pattern})|.")
_MOST_DIGITS = 6  # more make a telephone number or a date
_TEXT_OF = {
    "pressure_side": "side",
    **dict.fromkeys(("shaft_fit", "bore_fit", "groove_fit"), "fit"),
}


class Chunk(NamedTuple):
    """What stands between two spaces. A piece in brackets is never cut."""

    spans: Line
    rank: int
    opens_line: bool = False


def name_of_role(name: str) -> Phrase:
    keys = (f"pieces.role.{_TEXT_OF.get(name, name)}", f"names.quantity.{name}")
    return say(next(filter(has_text, keys), "pieces.role.condition"))


def role_of(mark: Mark, words: Words) -> str:
    """Empty for an aside that had no role to lose."""
    name = (mark.name or "").partition(":")[0]
    if name == IGNORED:
        return words.of(say("pieces.state.ignored"))
    if mark.role == "unread":
        return words.of(say("pieces.state.unread"))
    if mark.role == "aside":
        return words.of(say("pieces.state.set_aside")) if name and name != "asked" else ""
    return words.of(name_of_role(name))


def _bracketed(mark: Mark, role: str) -> Line:
    text = " ".join(printable(mark.text).split())
    if mark.role != "used":
        return [Span(f"[{text} → {role}]", f"piece_{mark.role}", mark.start)]
    if own := re.search(rf"(?<![\w-]){re.escape(role)}(?![\w-])", text, re.IGNORECASE):
        # "58 mm shaft" says its role itself.
        parts = [(text[: own.start()], "piece"), (own[0], "piece_role"), (text[own.end() :], "piece")]
    else:
        parts = [(text, "piece"), (f" → {role}", "piece_role")]
    return [Span(part, look, mark.start) for part, look in (("[", "piece_role"), *parts, ("]", "piece_role")) if part]


def _rank(mark: Mark, role: str) -> int:
    if mark.role != "aside":
        return UNREAD if mark.role == "unread" else USED
    is_number = 0 < sum(map(str.isdigit, mark.text)) <= _MOST_DIGITS and ":" not in mark.text
    return NUMBER if role or is_number else PROSE


def _prose(text: str, start: int, end: int) -> Iterator[Chunk | str]:
    for match in _TEXT.finditer(text, start, end):
        target = match.start() if match["word"] else None
        yield match["space"] or Chunk([Span(match[0], "word", target)], PROSE)


def _parts(message: MarkedMessage, words: Words) -> Iterator[Chunk | str]:
    """Pieces, words and signs, and as plain strings the spaces between them."""
    text, reached = "\n".join(map(printable, message.text.split("\n"))), 0
    for mark in message.marks:
        yield from _prose(text, reached, mark.start)
        role, reached = role_of(mark, words), mark.end
        spans = (
            _bracketed(mark, role)
            if role
            else [Span(" ".join(printable(mark.text).split()), "piece_aside", mark.start)]
        )
        yield Chunk(spans, _rank(mark, role))
    yield from _prose(text, reached, len(text))


def chunks_of(message: MarkedMessage, words: Words) -> list[Chunk]:
    chunks: list[Chunk] = []
    space = "\n"
    for part in _parts(message, words):
        if isinstance(part, str):
            space += part
            continue
        if space:
            chunks.append(Chunk([], PROSE, "\n" in space))
        chunks[-1].spans.extend(part.spans)
        chunks[-1], space = chunks[-1]._replace(rank=min(chunks[-1].rank, part.rank)), ""
    return chunks
