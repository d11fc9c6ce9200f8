"""Which column of an enquiry list holds what, by its heading and its contents."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...library.phrases import Series, Wording, joined, say
from ...library.quantities import group
from ...library.texts import has_text
from ...understanding.designations.designation import read_designation
from ...understanding.words.units import Unit
from ..cells import decimal_mark_of
from ..result_columns import our_columns
from ..rows import Row, text_of
from ..stock.contents import Contents
from ..stock.roles import heading as heading_text
from ..stock.sizes import Order, order_of
from .headings import Heading, heading_of, is_numeric, kind_of
from .language import language_of
from .unit_names import unit_called

SUBJECTS = ("question", "designation", "size_code", "medium", "material")
_ONLY_ONE = {"question": "remark", "quantity": "aside"}  # and what a second such column is


class Column(NamedTuple):
    at: int
    label: str
    role: str | None
    unit: Unit | None = None
    factor: float = 1
    seal: str | None = None


class Layout(NamedTuple):
    columns: tuple[Column, ...]  # without those that say nothing about the seal
    language: str | None = None
    decimal_mark: str | None = None
    order: Order | None = None  # of the sizes in its designations
    has_plain_quantities: bool = False
    notes: tuple[str, ...] = ()  # conditions that stand outside the table

    def having(self, role: str | None) -> list[Column]:
        return [column for column in self.columns if column.role == role]

    @property
    def has_only_questions(self) -> bool:
        return not self.notes and all(column.role == "question" for column in self.columns)

    def described(self) -> Iterator[Wording]:
        pairs = tuple(joined(each.label, "=", _role_name(each.role)) for each in self.columns if each.role)
        if not self.has_only_questions:
            yield say("enquiry.columns", columns=Series(pairs, "; "))
        if strange := self.having(None):
            yield say("enquiry.not_understood", columns=Series(tuple(each.label for each in strange), "; "))


def _role_name(role: str) -> Wording:
    return say(
        next(filter(has_text, (f"{area}.{role}" for area in ("enquiry.role", "storage.role", "names.quantity"))))
    )


def units_in(row: Row) -> dict[int, Unit] | None:
    """Of a second row of headings that holds nothing but units and dashes. None for any other row."""
    texts = (text_of(cell).strip("()[]-–= ") for cell in row.cells)
    found = {at: unit_called(text) for at, text in enumerate(texts) if text}
    return {at: unit for at, unit in found.items() if unit} if all(found.values()) else None


def layout_of(header: Row, sample: Sequence[Row], units: dict[int, Unit]) -> Layout:
    sample = [row for row in sample if row.problem is None]
    width = max(len(row.cells) for row in (header, *sample))
    ours = our_columns(header)
    headings = {at: heading_of(text_of(header.cell(at))) for at in range(width) if at not in ours}
    headings = {at: _with_unit(each, units.get(at)) for at, each in headings.items()}
    roles = {each.role for each in headings.values()}
    columns: list[Column] = []
    for at, each in sorted(headings.items(), key=lambda pair: not pair[1].is_certain):
        contents = Contents(sample, at)
        role = _by_contents(each, contents, roles, at)
        if role in _ONLY_ONE and any(other.role == role for other in columns):
            role = _ONLY_ONE[role]
        if role != "aside" and (contents.cells or header.cell(at) != ""):
            columns.append(
                Column(at, " ".join(heading_text(header, at).split()), role, each.unit, each.factor, each.seal)
            )
    layout = Layout(tuple(sorted(columns, key=lambda column: column.at)))

    def texts(*columns: Column) -> list[str]:
        return [cell for each in columns for row in sample if isinstance(cell := row.cell(each.at), str) and cell]

    described = texts(*layout.having("designation"))
    numbers = texts(*(each for each in columns if is_numeric(each.role)))
    return layout._replace(
        language=language_of(header, described),
        decimal_mark=decimal_mark_of(numbers or described, texts(*layout.having("cord"))),
        order="cord_first" if order_of(map(read_designation, described), None) == "cord_first" else None,
        has_plain_quantities=any(map(str.isdecimal, texts(*layout.having("quantity")))),
    )


def _with_unit(heading: Heading, unit: Unit | None) -> Heading:
    if unit and heading.role and is_numeric(heading.role) and kind_of(heading.role) != unit.kind:
        return Heading()
    return heading._replace(unit=unit or heading.unit)


def _by_contents(heading: Heading, contents: Contents, roles: set[str | None], at: int) -> str | None:
    role = heading.role
    has_ring = not roles.isdisjoint(("ring_id", "ring_od"))
    if role in (None, "article", "aside") and roles.isdisjoint(("question", "cord")) and contents.are_designations():
        return "designation" if role is None or "designation" not in roles else "aside"
    if role in (None, "article") and contents.are_part_names():
        return "kind"
    if role == "article" or (role is None and at == 0 and _are_positions(contents)):
        return "aside"
    if role == "material" and not contents.are_materials() and contents.are_article_numbers():
        return "aside"  # SAP's name for the article
    if role == "ring_id" and not heading.is_certain and heading.unit is None:
        has_cord = not roles.isdisjoint(("cord", "width", "ring_od")) and contents.are_numbers()
        return role if has_cord and not _are_positions(contents, at > 0 or not roles & group("placing")) else "aside"
    if role == "width" and not heading.is_certain and has_ring and roles.isdisjoint(("cord", *group("cut"))):
        return "cord"
    if is_numeric(role) and contents.cells and not any(map(str.isdigit, "".join(contents.cells))):
        return "housing" if role in ("bore", "shaft") else role
    return role


def _are_positions(contents: Contents, may_be_sizes: bool = False) -> bool:
    """1, 2, 3 or 10, 20, 30. Rings can run 10, 20, 30 too."""
    steps = (1,) if may_be_sizes else (1, 10)
    counted = ([str(step * (at + 1)) for at in range(len(contents.cells))] for step in steps)
    return [cell.lstrip("0") for cell in contents.cells] in counted
