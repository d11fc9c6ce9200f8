"""Reads one row of an enquiry list from all its cells. A cell that is not understood stays in it as unread."""

from collections.abc import Iterator

from ...conversation.forms.enquiry import Enquiry
from ...conversation.forms.fields import Field
from ...library.phrases import Wording
from ...library.quantities import group
from ...understanding.designations.compounds import read_compound
from ...understanding.designations.designation import read_designation
from ...understanding.designations.vocabulary import key_of, listed, words_in
from ...understanding.words.units import Unit
from ..cells import BadCell, is_blank, is_error, read_quantity, shown, split_number
from ..mails import read_mail
from ..rows import Cell, Row, text_of
from .columns import Column, Layout
from .headings import is_numeric, kind_of
from .number_cells import number_field
from .unit_names import unit_called
from .word_cells import ASKED_MATERIAL, choice_field, code_field, designation_fields, is_other_part, may_matter

_CHOICES = ("service", "medium", "material", "housing")


def read_enquiry(row: Row, layout: Layout) -> Enquiry:
    """Raises `BadCell` for a row that lists another part than an O-ring."""
    cells = {each: cell for each in layout.columns if _is_filled(each, cell := row.cell(each.at))}
    question = next((read_mail(text_of(cell)).text for each, cell in cells.items() if each.role == "question"), "")
    if not question and not any(column.role in group("placing", "cut") for column in cells):
        for column, cell in cells.items():
            if column.role in ("designation", "kind") and is_other_part(text_of(cell), layout.language):
                raise BadCell("other_part", value=shown(cell))
    fields: list[Field] = []
    problems: list[Wording] = []
    pieces = None
    for column, cell in _completed(cells):
        try:
            if column.role == "quantity":
                pieces = _pieces(column, cell, layout)
            else:
                fields += list(filter(None, _fields(column, cell, layout)))
        except BadCell as error:
            fields.append(Field(column.label, shown(cell), is_unread=True))
            problems.append(error.about(text_of(cell)))
    fields += _other_material(cells)
    if question or any(not field.is_unread for field in fields):
        fields += [Field("", note, is_unread=True) for note in layout.notes]
    return Enquiry([*fields, *([Field("", question, is_words=True)] if question else [])], question, pieces, problems)


def _other_material(cells: dict[Column, Cell]) -> Iterator[Field]:
    """Two materials in one cell are a choice. Where the designation and the column differ, one is a slip."""
    named = {column: text_of(cell) for column, cell in cells.items() if column.role in ("designation", "material")}
    designated = {
        code
        for column, text in named.items()
        if column.role == "designation"
        for code in read_designation(text).compound.materials
    }
    for column, text in named.items():
        own = read_compound(text).materials if column.role == "material" else ()
        if own and designated and designated.isdisjoint(own):
            yield Field(column.label, text, ASKED_MATERIAL, is_unread=True)


def _is_filled(column: Column, cell: Cell) -> bool:
    text = text_of(cell)
    return bool(text) and (column.role == "question" or is_error(text) or not is_blank(text))


def _completed(cells: dict[Column, Cell]) -> Iterator[tuple[Column, Cell]]:
    """A unit and a tolerance in columns of their own are joined to the numbers that they belong to."""
    by_place = {column.at: (column, cell) for column, cell in cells.items()}
    units = {at: unit_called(text_of(cell)) for at, (each, cell) in by_place.items() if each.role == "unit"}
    joined = set()
    for at, (column, cell) in by_place.items():
        if column.role and is_numeric(column.role):
            beside = [units.get(at + 1), *units.values()]
            suiting = [unit for unit in beside if unit and _suits(unit, column.role)]
            joined |= {place for place, unit in units.items() if unit in suiting}
            column = column._replace(unit=column.unit or next(iter(suiting), None))
            following = by_place.get(at + 1)
            if following and following[0].role == "tolerance" and kind_of(str(column.role)) == "length":
                tolerance = text_of(following[1])
                cell = f"{text_of(cell)} {'±' if _is_bare(tolerance) else ''}{tolerance}"
                joined.add(at + 1)
            by_place[at] = column, cell
    return (pair for at, pair in by_place.items() if at not in joined)


def _suits(unit: Unit, role: str) -> bool:
    """Metres are what cord is sold in."""
    return unit.kind == kind_of(role) and unit.name != "m"


def _is_bare(tolerance: str) -> bool:
    return tolerance[0].isdigit() and not any(sign in tolerance for sign in "/+-")


def _is_pieces(text: str) -> bool:
    unit, key = unit_called(text), key_of(words_in(text))
    return bool(unit and unit.name == "pieces") or key in listed("columns.cell.pieces")


def _pieces(column: Column, cell: Cell, layout: Layout) -> float:
    pieces = read_quantity(cell, layout.decimal_mark, layout.has_plain_quantities)
    unit = split_number(cell, "quantity")[2]
    if pieces < 0 or pieces % 1 or (unit and not _is_pieces(unit) and unit.lower() != "x"):
        raise BadCell("no_number", name=column.label, value=shown(cell))
    return float(pieces)


def _fields(column: Column, cell: Cell, layout: Layout) -> Iterator[Field | None]:
    role, text = column.role, text_of(cell)
    if is_numeric(role):
        yield number_field(column, cell, layout.decimal_mark, layout.language)
    elif role is not None and role != "question" and is_error(text):
        raise BadCell("error_cell", name=column.label, value=text)
    elif role in _CHOICES:
        yield choice_field(column, text, layout.language)
    elif role == "designation":
        yield from designation_fields(column, text, layout)
    elif role == "size_code":
        yield code_field(column, text)
    elif role in ("remark", "kind") and isinstance(cell, str) and not text.isdecimal():
        yield Field(column.label, text, is_words=True)
    elif role == "unit":
        unit = unit_called(text)
        is_harmless = _is_pieces(text) or (unit is not None and unit.name == "mm")
        yield None if is_harmless else Field(column.label, text, "asked:unit", is_unread=True)
    elif role == "tolerance" or (role != "question" and may_matter(column.label, text, layout.language)):
        yield Field(column.label, shown(cell), is_unread=True)
