"""Pieces of text that are tagged by meaning, and how they break into lines."""

import re
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

INDENT = "  "
SYMBOLS = {"ok": "✓", "warn": "!", "fail": "✗", "unknown": "?"}
# A unit or a × stays with its figure.
_WORD = re.compile(r"\n|[^ \n]+(?: (?:%|°C|°F|mm\b|bar\b|psi\b)[^ \n]*| × [^ \n]+)* *| +")


class Span(NamedTuple):
    """Roles: text, heading, title, label, value, bullet, remedy, remark, question, bar, marked, a verdict,
    and cite, source and choice, whose `target` is the number of the citation or choice."""

    text: str
    role: str = "text"
    target: int | None = None


Line: TypeAlias = list[Span]


def length(line: Line) -> int:
    return sum(len(span.text) for span in line)


def plain(lines: Iterable[Line]) -> str:
    return "\n".join("".join(span.text for span in line).rstrip() for line in lines)


def flush_right(left: Line, right: Line, width: int) -> Line:
    return [*left, Span(" " * max(width - length(left) - length(right), 0)), *right] if right else left


def wrap(spans: Line, width: int, lead: str | Span = "") -> list[Line]:
    """Break at spaces and newlines. Lines after the first are indented as far as `lead` reaches."""
    first = Span(lead) if isinstance(lead, str) else lead
    indent = len(first.text)
    room = max(width - indent, 1)
    if length(spans) <= room and not any("\n" in span.text for span in spans):
        return [[first, *spans]]
    lines, used = [[first]], 0
    for span, following in zip(spans, [*spans[1:], Span("")], strict=True):
        run = ""
        # A source's mark stays with the first word of the source.
        kept = len(following.text.split()[0]) + 1 if span.role == "cite" and following.role == "source" else 0
        for word in _pieces(span.text, room):
            if word == "\n" or (used and used + len(word.rstrip()) + kept > room):
                lines[-1].append(Span(run.rstrip(), span.role, span.target))
                lines.append([Span(" " * indent)])
                run, used = "", 0
            if word != "\n" and (used or not word.isspace()):
                run += word
                used += len(word)
        lines[-1].append(Span(run, span.role, span.target))
    return [_trimmed(line) for line in lines]


def wrap_parts(parts: list[str], role: str, width: int) -> list[Line]:
    """Parts with a dot between them, broken between parts where that is possible."""
    rows = parts[:1]
    for part in parts[1:]:
        if len(rows[-1]) + len(part) + 3 <= width:
            rows[-1] += f" · {part}"
        else:
            rows.append(f"· {part}")
    return [line for row in rows for line in wrap([Span(row, role)], width)]


def capital(text: str) -> str:
    """Symbols such as "d1" stay as they are."""
    return text[:1].upper() + text[1:] if text[1:2].isalpha() else text


def _pieces(text: str, room: int) -> list[str]:
    words: list[str] = _WORD.findall(text)
    if max(map(len, words), default=0) <= room:
        return words
    return [word[start : start + room] for word in words for start in range(0, len(word), room)]


def _trimmed(line: Line) -> Line:
    while line and not line[-1].text.strip():
        line.pop()
    return [*line[:-1], line[-1]._replace(text=line[-1].text.rstrip())] if line else line
