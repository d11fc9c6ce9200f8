"""A message with the pieces that were read in it, and the form in which that is stored."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, get_args

from ..understanding.reading import Mark, Pin, Role

IGNORED = "ignored"  # the name of a piece that the user told us to ignore
_LONGEST_QUOTE = 20
WORD = re.compile(r"\w+(?:[.,'’-]\w+)*")


class MarkedMessage(NamedTuple):
    text: str
    marks: tuple[Mark, ...]  # in order, and apart

    def piece_at(self, start: int) -> Mark:
        """A word without a mark is a piece too."""
        word = WORD.match(self.text, start)
        end = word.end() if word else start + 1
        unmarked = Mark(start, end, "aside", text=self.text[start:end])
        return next((mark for mark in self.marks if mark.start == start), unmarked)

    def as_record(self) -> dict[str, Any]:
        marks = [[mark.start, mark.end, mark.role, mark.name, list(mark.likely)] for mark in self.marks]
        return {"text": self.text, "marks": marks}


def shortened(piece: Mark) -> str:
    text = " ".join(piece.text.split())
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def _as_pinned(marks: Sequence[Mark], pins: Sequence[Pin]) -> Iterator[Mark]:
    """A piece that was put right stays as wide as it was, though its old label is no longer read."""
    for mark in marks:
        pin = next((pin for pin in pins if pin.start <= mark.start and mark.end <= pin.end), None)
        is_alone = pin and not any(each is not mark and pin.start <= each.start < pin.end for each in marks)
        yield mark._replace(start=pin.start, end=pin.end) if pin and is_alone else mark


def marked(text: str, marks: Sequence[Mark], pins: Sequence[Pin] = ()) -> MarkedMessage:
    ignored = [Mark(pin.start, pin.end, "aside", IGNORED) for pin in pins if not pin.concepts]
    kept: list[Mark] = []
    for mark in sorted((*ignored, *_as_pinned(marks, pins)), key=lambda mark: mark.start):
        if (kept[-1].end if kept else 0) <= mark.start < mark.end <= len(text):
            kept.append(mark._replace(text=text[mark.start : mark.end]))
    return MarkedMessage(text, tuple(kept))


def marked_in(record: Any) -> MarkedMessage | None:
    """None for an answer that was stored without its reading, or with a damaged one."""
    try:
        marks = [
            Mark(int(start), int(end), role, str(name) if name else None, tuple(map(str, likely)))
            for start, end, role, name, likely in record["marks"]
            if role in get_args(Role)
        ]
        return marked(str(record["text"]), marks)
    except (LookupError, OverflowError, TypeError, ValueError):
        return None
