"""An answer as Markdown. Every text is escaped, so that none of it can become a link, an image or HTML."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import filterfalse, groupby

from ..conversation.answer import Answer, Block, Cites, Paragraph, Row, Table
from ..library.kinds import Verdict
from ..library.phrases import Series, Wording, say
from .customer import CustomerVoice, capitalised, is_notice, marks, numbered, source_title
from .footnotes import caveats, sources_by_book
from .page import as_text
from .spans import SYMBOLS

# Markup anywhere, what starts a block, and what turns a bare address into a link.
_MARKUP = re.compile(r"[\\`*_\[\]<>|&~$#@]|^[-+=]|:(?=//)|(?<=www)\.", re.IGNORECASE)
_LINE_IN_PARAGRAPH = re.compile(r"(?<=\S)\n(?!\n|- )")  # as in a signature; two spaces keep the break
_LIST_NUMBER = re.compile(r"^(\d+)(?=[.)]( |$))")


def _escaped(text: str) -> str:
    return _LIST_NUMBER.sub(r"\1\\", _MARKUP.sub(r"\\\g<0>", text.strip()))


def as_markdown(answer: Answer) -> str:
    if answer.is_letter:
        lines = as_text(answer).splitlines()
        escaped = (f"- {_escaped(line[2:])}" if line.startswith("- ") else _escaped(line) for line in lines)
        return _LINE_IN_PARAGRAPH.sub("  \n", "\n".join(escaped))
    return "\n\n".join(filter(None, _Document(answer).parts()))


def _kind(block: Block) -> object:
    if isinstance(block, Row):
        return "check" if block.verdict else "row"
    return "list" if isinstance(block, Paragraph) and block.role in ("bullet", "remedy") else object()


def _grid(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (header, ["---"] * len(header), *rows))


class _Document:
    def __init__(self, answer: Answer) -> None:
        self._answer = answer
        self._voice = CustomerVoice(answer.language, answer.inches, answer.units)

    def parts(self) -> Iterator[str]:
        answer = self._answer
        yield f"# {self._text(Series(tuple(answer.heading), ' · ') if answer.heading else say('datasheet.answer'))}"
        yield from (
            f"> **⚠ {self._text(block.text)}**"
            for block in answer.body
            if isinstance(block, Paragraph) and is_notice(block)
        )
        if answer.verdict:
            yield f"**{self._verdict(answer.verdict)}**"
        for _, group in groupby(filterfalse(is_notice, answer.body), _kind):
            blocks = list(group)
            if rows := [block for block in blocks if isinstance(block, Row)]:
                yield self._rows(rows)
            yield from (self._table(block) for block in blocks if isinstance(block, Table))
            yield "\n".join(self._paragraph(block) for block in blocks if isinstance(block, Paragraph))
        yield from map(self._text, caveats(answer))
        if sources := sources_by_book(answer, self._voice):
            yield f"## {self._text(say('datasheet.sources'))}"
            yield "\n".join(
                "- " + _escaped(f"{numbered(numbers)} {source_title(book)}: {place}")
                for book, places in sources.items()
                for place, numbers in places.items()
            )
            yield f"*{self._text(say('report.guidance'))}*"

    def _text(self, wording: Wording | None, as_typed: bool = False) -> str:
        text = "" if wording is None else self._voice(wording)
        return _escaped(text if as_typed else capitalised(text))

    def _verdict(self, verdict: Verdict) -> str:
        return f"{SYMBOLS[verdict]} {self._text(say(f'common.verdict.{verdict}'))}"

    def _marks(self, cites: Cites) -> str:
        return _escaped(marks(self._answer, cites))

    def _rows(self, rows: Sequence[Row]) -> str:
        def cells(row: Row) -> list[str]:
            told = [self._text(row.label), self._text(row.value, True), self._text(row.spread, True)]
            if row.verdict:
                limits = Series((row.bar.limit_low, row.bar.limit_high), "–") if row.bar else None
                told += [(limits and f"{self._text(limits)} %") or "", self._verdict(row.verdict)]
            return [*told, self._marks(row.cites)]

        names = (
            ("check", "value", "extremes", "recommended", "verdict") if rows[0].verdict else ("item", "value", "detail")
        )
        return _grid([self._text(say(f"datasheet.column.{name}")) for name in (*names, "source")], map(cells, rows))

    def _table(self, table: Table) -> str:
        rows = [[self._text(cell, True) for cell in row] for row in table.rows]
        rows = [[f"▸ {row[0]}", *row[1:]] if index in table.marked else row for index, row in enumerate(rows)]
        return f"{_grid([self._text(name) for name in table.header], rows)}\n\n{self._marks(table.cites)}".strip()

    def _paragraph(self, paragraph: Paragraph) -> str:
        if not (text := self._text(paragraph.text)):
            return ""
        lead = {"title": "## ", "bullet": "- ", "remedy": "- → "}.get(paragraph.role, "")
        symbol = f"{SYMBOLS[paragraph.verdict]} " if paragraph.verdict else ""
        return f"{lead}{symbol}{text} {self._marks(paragraph.cites)}".rstrip()
