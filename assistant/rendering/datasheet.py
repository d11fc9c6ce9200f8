"""An answer on one A4 page: what was asked, the drawing, the results and checks, and the sources."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from ..calculator.sizes import Size
from ..conversation.answer import Answer, Block, Paragraph, Row, Table
from ..conversation.report.figures import toleranced
from ..conversation.report.stock import is_stock
from ..library.phrases import Series, joined, say
from .customer import CustomerVoice, capitalised, is_notice, keys_in, numbered, source_title
from .datasheet_frame import BOTTOM, TOP, draw_frame
from .drawing.plan import drawing_of
from .drawing.section import section_of
from .drawing.shapes import Drawing
from .footnotes import caveats, sources_by_book
from .pdf import LEFT, RIGHT, Font, Sheet
from .pdf_blocks import Cell, Strip, Strips

_SIZES = (9.5, 9, 8.5, 8, 7.5, 7, 6.5)  # in points; the first at which all fits is taken
_LONGEST_CAVEAT = 700
_AMBER = (255, 226, 160)
_RING_LABELS = {"report.label.ring", "report.label.standard", "report.label.cord", "report.label.backup"}


def as_pdf(answer: Answer) -> bytes:
    voice = CustomerVoice(answer.language, answer.inches, answer.units)
    drawing = drawing_of(answer) if section_of(answer) else None
    title = voice.text("datasheet.title" if drawing else "datasheet.answer")
    sheet = Sheet(f"{title}: {drawing.title}" if drawing else title, answer.language)
    draw_frame(sheet, answer, title, voice)
    top = float(TOP)
    for strip in _fitted(sheet, answer, drawing):
        strip.draw(top)
        top += strip.height
    return sheet.output()


def _notices(strips: Strips, answer: Answer) -> Iterator[Strip]:
    for block in answer.body:
        if isinstance(block, Paragraph) and is_notice(block):
            font = strips.font._replace(size=strips.font.size + 1, bold=True)
            yield strips.cells([Cell(LEFT, RIGHT - LEFT, strips.voice(block.text), font)], tint=_AMBER)
            yield Strip(2, lambda _: None)


def _height(*parts: list[Strip]) -> float:
    return sum(strip.height for part in parts for strip in part)


def _fitted(sheet: Sheet, answer: Answer, drawing: Drawing | None) -> list[Strip]:
    """Smaller type is tried first. What still does not fit is cut from the end, and the page says so."""
    voice = CustomerVoice(answer.language)
    silent = [block for block in answer.body if isinstance(block, Paragraph) and not voice(block.text)]
    rest = replace(answer, body=[block for block in answer.body if not (is_notice(block) or block in silent)])
    for size in _SIZES:
        strips = Strips(sheet, answer, size)
        head = [
            *_notices(strips, answer),
            *_inputs(strips, answer),
            *(_figure(sheet, strips, drawing) if drawing else ()),
        ]
        body, sources = list(_body(strips, rest)), list(_sources(strips, answer))
        if _height(head, body, sources) <= BOTTOM - TOP:
            return head + body + sources
    notice = [strips.text(strips.voice.text("datasheet.cut"), strips.font._replace(bold=True))]
    while (body or sources) and _height(head, body, notice, sources) > BOTTOM - TOP:
        (body if _height(body) > _height(sources) else sources).pop()
    return head + body + notice + sources


def _inputs(strips: Strips, answer: Answer) -> Iterator[Strip]:
    if answer.heading:
        reading = capitalised(strips.voice(Series(tuple(answer.heading), " · ")))
        yield strips.text(reading, strips.font._replace(size=strips.font.size + 1, bold=True))
    for text in map(strips.voice, caveats(answer)):
        yield strips.text(text if len(text) <= _LONGEST_CAVEAT else f"{text[:_LONGEST_CAVEAT]}…", strips.font)


def _figure(sheet: Sheet, strips: Strips, drawing: Drawing) -> Iterator[Strip]:
    _, bottom, _, top = drawing.bounds()
    yield Strip(top - bottom + 7, lambda y: sheet.place(drawing, y + 4))
    yield strips.text(" ".join((drawing.scale_note, *drawing.notes)), Font(strips.font.size - 1))


def _section(block: Block) -> str:
    if isinstance(block, Table):
        return "stock" if is_stock(block) else "notes"
    if isinstance(block, Paragraph):
        return "notes"
    if block.verdict:
        return "checks"
    return "ring" if _RING_LABELS.intersection(keys_in(block.label)) else "groove"


def _ring_tolerances(answer: Answer) -> Iterator[Row]:
    if {"ring_id", "cord"} <= answer.values.keys():
        ring_id, cord = (toleranced(Size(*answer.values[name][:3])) for name in ("ring_id", "cord"))
        yield Row(say("datasheet.tolerances"), joined(ring_id, "×", cord))


def _body(strips: Strips, answer: Answer) -> Iterator[Strip]:
    """A groove's blocks stand under titles. Rows after the checks are estimates, and count as notes.

    From the first title of the answer's own, such as that of a second question, no more are added.
    """
    titled = [""]
    own_titles = (at for at, block in enumerate(answer.body) if isinstance(block, Paragraph) and block.role == "title")
    end = next(own_titles, len(answer.body)) if answer.layout else 0
    groups = [(name, list(group)) for name, group in groupby(answer.body[:end], _section)]
    groups += [("", list(group)) for _, group in groupby(answer.body[end:], _section)]
    for section, blocks in groups:
        name = "notes" if section == "groove" and "checks" in titled else section
        if name == "notes" and titled == [""] and any(isinstance(each, Paragraph) and each.verdict for each in blocks):
            name = "findings"
        if name and name != titled[-1]:
            yield strips.title(strips.voice.text(f"datasheet.section.{name}"))
            titled.append(name)
        else:
            yield Strip(1.5, lambda _: None)
        if name == "ring":
            blocks[1:1] = _ring_tolerances(answer)
        for block in blocks:
            yield from strips.block(block, stands_out=name == "ring" and block is blocks[0])
        if any(isinstance(block, Row) and block.bar for block in blocks):
            yield strips.text(strips.voice.text("datasheet.bars"), strips.small)


def _sources(strips: Strips, answer: Answer) -> Iterator[Strip]:
    if sources := sources_by_book(answer, strips.voice):
        yield strips.title(strips.voice.text("datasheet.sources"))
    by_book = (
        f"{source_title(book)}: " + "; ".join(f"{numbered(numbers)}\xa0{place}" for place, numbers in places.items())
        for book, places in sources.items()
    )
    yield from strips.lines(" · ".join(by_book), strips.small)
