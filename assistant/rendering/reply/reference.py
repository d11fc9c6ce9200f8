"""The heart of a reply about a material or a rule."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from ...conversation.answer import Block, Paragraph, Row, Table
from ...conversation.report.stock import is_stock
from ...library.materials import materials
from ...library.phrases import Series, Wording, say
from ..customer import keys_in
from .draft import Draft, Part, argument, key_of
from .findings import row_text, telling

_MOST_OTHERS = 3
_MOST_REMEDIES = 4
# How the sources agree is for the datasheet. So are the colours that a handbook's publisher stocks.
_LEFT_OUT = (
    "materials.label.basis",
    "materials.label.stock",
    "materials.label.beyond",
    "materials.counted_as",
    "materials.other_books",
    "materials.any_strength",
    "report.dissent",
    "report.design.",
    "report.estimate.note",
    "report.stock.",
    "storage.",
    "topics.book_silent",
)


def _is_told(block: Block) -> bool:
    is_question = isinstance(block, Paragraph) and block.role == "question"
    return is_stock(block) or not (is_question or key_of(block).startswith(_LEFT_OUT))


def _table_lines(draft: Draft, table: Table) -> Iterator[str]:
    """A line for each row, in which a cell carries its column's name unless it speaks for itself."""
    names = [draft.voice(name) for name in table.header]
    for row in table.rows:
        first, *cells = map(draft.voice, row)
        named = [
            f"{name}: {cell}" if name and (len(cells) > 2 or not cell[0].isalpha() or not names[0]) else cell
            for name, cell in zip(names[1:], cells, strict=False)
            if cell
        ]
        if not first[:1].isalpha():
            first = f"{names[0]} {first}".strip()
        yield " – ".join(filter(None, (first, "; ".join(named))))


def _is_item(block: Block) -> bool:
    return not isinstance(block, Paragraph) or block.role == "bullet"


def _items(draft: Draft, block: Block) -> Iterator[Wording]:
    if isinstance(block, Table):
        yield from _table_lines(draft, block)
    else:
        yield row_text(block) if isinstance(block, Row) else block.text


def as_they_are(draft: Draft, blocks: Sequence[Block]) -> Iterator[Part]:
    """Rows, tables and bullets as lists, and the rest as sentences."""
    for is_item, group in groupby(filter(_is_told, blocks), _is_item):
        if is_item:
            yield draft.listed(None, (item for block in group for item in _items(draft, block)))
            continue
        for paragraph in (block for block in group if isinstance(block, Paragraph)):
            text = draft.voice(paragraph.text).replace(" (▸)", "")  # a list has no such marks
            is_heading = paragraph.role == "title" and not text.endswith(".")
            yield draft.prose(f"{text}:" if is_heading else text)


def _first_choice(draft: Draft, choice: Paragraph, table: Table) -> Part:
    """Of a ranking of all materials a customer needs the first, its reason, and a few others."""
    name = argument(choice.text, "material")
    rows = (row for row in table.rows if isinstance(row[0], Series) and name in row[0].items)
    why = next((row[-1] for row in rows), None)
    if why and draft.voice(why) in (draft.voice.text(f"materials.medium.{each}") for each in ("resists", "inert")):
        why = None  # that goes without saying
    key = "because" if key_of(choice) == "materials.first_choice" else "limited"
    said: list[Wording] = [say(f"letter.material.{key}", material=name, why=why) if why else choice.text]
    others = [
        code
        for code, rating in draft.answer.materials.items()
        if rating == "suitable" and not (materials()[code].costly or materials()[code].rigid)
        if code not in draft.voice(name).split()
    ]
    if others and key == "because":
        said.append(say("letter.material.others", materials=Series(tuple(others[:_MOST_OTHERS]), last="or")))
    if key == "limited":
        said.append(say("materials.ask_supplier"))
    return draft.prose(*said)


def material_advice(draft: Draft) -> Iterator[Part]:
    blocks = telling(draft)
    is_open_choice = any("materials.heading.choice" in keys_in(part) for part in draft.answer.heading)
    table = next((table for table in draft.tables if key_of(table) == "materials.label.material"), None)
    if is_open_choice and table:
        blocks = [block for block in blocks if block is not table]
        if isinstance(first := blocks[0], Paragraph) and key_of(first).startswith("materials.first_choice"):
            yield _first_choice(draft, first, table)
            blocks = blocks[1:]
    media = [block for block in blocks if isinstance(block, Paragraph) and key_of(block).startswith("media.")]
    yield from as_they_are(draft, [block for block in blocks if block not in media])
