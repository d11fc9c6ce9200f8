"""Breaks a marked message into rows, and folds a long one down to its pieces and the words around them."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from rich.cells import cell_len, chop_cells

from ..rendering.spans import Line, Span
from .markup import NUMBER, USED, Chunk

_GAP = Span("…", "remark")
_MOST_CONTEXT = 4  # words on each side of a piece


class Folded(NamedTuple):
    rows: list[Line]
    is_whole: bool
    hidden: int = 0  # used or unread pieces that found no room


def cells(line: Line) -> int:
    return sum(cell_len(span.text) for span in line)


def _cut(spans: Line, width: int) -> Iterator[Line]:
    """Only what is wider than a row is cut."""
    row: Line = []
    for span in spans:
        for part in chop_cells(span.text, width) if cell_len(span.text) > width else [span.text]:
            if row and cells(row) + cell_len(part) > width:
                yield row
                row = []
            row.append(span._replace(text=part))
    yield row


def rows_of(chunks: Sequence[Chunk], width: int, keeps_lines: bool = True) -> list[Line]:
    rows: list[Line] = []
    used = 0
    for chunk in chunks:
        needed = cells(chunk.spans)
        if not rows or (keeps_lines and chunk.opens_line) or used + 1 + needed > width:
            rows += _cut(chunk.spans, width) if needed > width else [list(chunk.spans)]
            used = cells(rows[-1])
        else:
            rows[-1] += [Span(" "), *chunk.spans]
            used += 1 + needed
    return rows


def _around(chunks: Sequence[Chunk], pieces: Collection[int], reach: int) -> set[int]:
    """The pieces, and so many words of their own lines."""
    kept = set(pieces)
    for _ in range(reach):
        before = {at - 1 for at in kept if not chunks[at].opens_line}
        kept |= before | {at + 1 for at in kept if at + 1 < len(chunks) and not chunks[at + 1].opens_line}
    # A gap of one word saves nothing, and that word may be "not".
    return kept | {at + 1 for at in kept if at + 2 in kept}


def _excerpt(chunks: Sequence[Chunk], kept: Collection[int], width: int) -> list[Line]:
    shown = [Chunk([_GAP], USED)] if 0 not in kept else []
    for at in sorted(kept):
        is_before_gap = at + 1 < len(chunks) and at + 1 not in kept
        shown.append(chunks[at]._replace(spans=[*chunks[at].spans, Span(" "), _GAP]) if is_before_gap else chunks[at])
    return rows_of(shown, width, keeps_lines=False)


def folded(chunks: Sequence[Chunk], width: int, most_rows: int) -> Folded:
    """Line breaks go first, then the words far from any piece, then asides, and unread pieces last."""
    for keeps_lines in (True, False):
        if len(rows := rows_of(chunks, width, keeps_lines)) <= most_rows:
            return Folded(rows, is_whole=True)
    pieces, numbers = ([at for at, each in enumerate(chunks) if each.rank <= rank] for rank in (USED, NUMBER))
    if not numbers:
        return Folded(rows[:most_rows], is_whole=False)
    asides = _around(chunks, numbers, 1)
    with_asides = (_around(chunks, pieces, reach) | asides for reach in range(_MOST_CONTEXT, 0, -1))
    for shown in (*with_asides, set(numbers), _around(chunks, pieces, 1), set(pieces)):
        if shown and len(excerpt := _excerpt(chunks, shown, width)) <= most_rows:
            return Folded(excerpt, is_whole=False)
    kept: list[int] = []
    for at in sorted(pieces, key=lambda at: chunks[at].rank):
        if len(_excerpt(chunks, [*kept, at], width)) > most_rows:
            break
        kept.append(at)
    return Folded(_excerpt(chunks, kept, width) if kept else rows[:most_rows], False, len(pieces) - len(kept))
