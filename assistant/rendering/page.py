"""Lays an answer out as lines of spans that are tagged by meaning. Each medium styles the tags its own way."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from ..conversation.answer import Answer, Block, Cites, Paragraph, Row, Table
from ..library.books import short_title
from ..library.phrases import Series, say
from .columns import lay_out_rows, lay_out_table
from .footnotes import caveats, sources_by_book
from .spans import INDENT, SYMBOLS, Line, Span, capital, flush_right, plain, wrap, wrap_parts
from .voice import Voice

WIDTH = 79
_LEADS = {"bullet": "• ", "remedy": "→ "}


class Page:
    def __init__(self, answer: Answer, width: int = WIDTH) -> None:
        self._answer = answer
        self._width = width
        self._voice = Voice(answer.language, answer.inches, answer.units)
        self._numbers = {citation: number for number, citation in enumerate(answer.citations(), 1)}

    def lines(self) -> list[Line]:
        if self._answer.is_letter:
            from .letter import letter_lines

            return letter_lines(self._answer, self._width)
        parts = [self.heading(), self.blocks(self._answer.body), self.choices(), [*self.caveats(), *self.sources()]]
        return _spaced(parts)

    def heading(self) -> list[Line]:
        answer = self._answer
        if not answer.heading:
            return []
        parts = [self._voice(part) for part in answer.heading]
        symbol: Line = []
        room = self._width
        if verdict := answer.verdict:
            symbol = [Span(f"{SYMBOLS[verdict]} {self._voice.text(f'common.verdict.{verdict}')}", verdict)]
            room -= len(INDENT + symbol[0].text)
        first, *rest = wrap_parts([capital(parts[0]), *parts[1:]], "heading", room)
        return [flush_right(first, symbol, self._width), *rest]

    def blocks(self, blocks: Sequence[Block]) -> list[Line]:
        parts: list[list[Line]] = []
        rows = [block for block in blocks if isinstance(block, Row)]
        laid_rows = iter(lay_out_rows(rows, [self._marks(row.cites) for row in rows], self._voice, self._width))
        for _, group in groupby(blocks, key=_kind):
            parts.append([])
            for block in group:
                if parts[-1] and _stands_apart(block):
                    parts[-1].append([])
                if isinstance(block, Row):
                    parts[-1] += next(laid_rows)
                elif isinstance(block, Table):
                    parts[-1] += self._table(block)
                else:
                    parts[-1] += self._paragraph(block)
        return _spaced(parts)

    def choices(self) -> list[Line]:
        return [
            line
            for number, choice in enumerate(self._answer.choices, 1)
            for line in wrap([Span(self._voice(choice), "choice", number)], self._width, f"{INDENT}› ")
        ]

    def caveats(self) -> list[Line]:
        typos = Series(tuple(f"{typed} → {read}" for typed, read in self._answer.corrections), "; ")
        remarks = [*([say("common.corrected", items=typos)] if typos.items else []), *caveats(self._answer)]
        return [line for each in remarks for line in wrap([Span(self._voice(each), "remark")], self._width, INDENT)]

    def sources(self) -> list[Line]:
        """The sources that the body marks, run together book by book."""
        spans: Line = []
        for book, places in sources_by_book(self._answer, self._voice).items():
            separator = "· " if spans else ""
            spans.append(Span(f"{separator}{short_title(book)}: ", "source"))
            for place, numbers in places.items():
                spans += [*map(_mark, numbers), Span(f" {place} ", "source", numbers[0])]
        return wrap(spans, self._width, INDENT) if spans else []

    def opened(self, number: int) -> list[Line]:
        """A citation in full: the rule in words, or the table rows around the one that was used."""
        citation = self._answer.citations()[number - 1]
        blocks: list[Block] = [Paragraph(f"{short_title(citation.book)}, {citation.section}", role="title")]
        blocks.append(Paragraph(citation.detail))
        if citation.note is not None:
            blocks.append(Paragraph(citation.note, role="remark"))
        if citation.excerpt:
            excerpt = citation.excerpt()
            marked = frozenset(() if excerpt.marked is None else (excerpt.marked,))
            blocks.append(Table(excerpt.header, excerpt.rows, marked=marked))
        return self.blocks(blocks)

    def _marks(self, cites: Cites) -> Line:
        numbers = sorted({self._numbers[citation] for citation in cites if citation in self._numbers})
        return list(map(_mark, numbers))

    def _paragraph(self, paragraph: Paragraph) -> list[Line]:
        lead = Span(INDENT + _LEADS.get(paragraph.role, ""))
        if paragraph.verdict:
            lead = Span(f"{INDENT}{SYMBOLS[paragraph.verdict]} ", paragraph.verdict)
        marks = self._marks(paragraph.cites)
        spans = [Span(self._voice(paragraph.text) + (" " if marks else ""), paragraph.role), *marks]
        return wrap(spans, self._width, lead)

    def _table(self, table: Table) -> list[Line]:
        marks = self._marks(table.cites)
        return lay_out_table(table, self._voice, self._width) + (wrap(marks, self._width, INDENT) if marks else [])


def _mark(number: int) -> Span:
    return Span(f"[{number}]", "cite", number)


def _stands_apart(block: Block) -> bool:
    return isinstance(block, Table) or (isinstance(block, Paragraph) and block.role == "title")


def _kind(block: Block) -> str:
    """Blocks of one kind stand together without an empty line."""
    if isinstance(block, Row):
        return "check" if block.verdict else "row"
    return "table" if isinstance(block, Table) else "paragraph"


def _spaced(parts: Iterable[list[Line]]) -> list[Line]:
    def with_gaps() -> Iterator[Line]:
        for part in filter(None, parts):
            yield []
            yield from part

    return list(with_gaps())[1:]


def as_text(answer: Answer, width: int = WIDTH) -> str:
    # A mail program breaks a letter's lines itself.
    return plain(Page(answer, sys.maxsize if answer.is_letter else width).lines())
