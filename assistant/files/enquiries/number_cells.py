"""Reads a cell under a size or a condition: 58, 58 f7, 2.25 ±0.002, -20…80, 10 (peak 40)."""

import re

from ...conversation.forms.fields import Field
from ...library.quantities import quantities
from ...understanding.designations.vocabulary import key_of, listed, words_in
from ...understanding.reader import read
from ...understanding.reading import Context, Reading, Stated
from ...understanding.words.units import Unit, units
from ..cells import THICKEST_INCH_CORD, BadCell, is_error, shown, split_number
from ..rows import Cell, text_of
from ..stock.contents import says
from .columns import Column
from .headings import TEMPERATURE, kind_of
from .unit_names import unit_called

_TEMPERATURES = ("temperature_min", "temperature_max")
_ROOM = 20  # °C; a single temperature is the highest from here up
_HARMLESS = ("bound:", "link:", "form:", "label:", "sign:", "glue", "standing:about", "aspect:diameter", "condition:")
_UNIT_TEXTS = {"celsius": "°C", "fahrenheit": "°F", "m_s": "m/s", "m_min": "m/min", "mm_s": "mm/s", "percent": "%"}
_BASE_UNITS = {"length": "mm", "pressure": "bar", TEMPERATURE: "celsius"}
_LONGEST = 80
_UNIT_WORD = r"(?<=\d)\s*([\"”″]|[°º]?\s?[^\W\d]+(?:/\w+)?)(?![\d\w])"  # right after a number, and not the f of f7


def number_field(column: Column, cell: Cell, decimal_mark: str | None, language: str | None) -> Field | None:
    """None for a word such as "ambient". Raises `BadCell` for a cell that gives no value."""
    role, text = str(column.role), text_of(cell)
    if kind_of(role) in ("pressure", TEMPERATURE) and key_of(words_in(text)) in listed("columns.cell.ordinary"):
        return None
    field = Field(column.label, text, _name(role, _ROOM), options={"seal": column.seal} if column.seal else {})
    if role == "backup_count" and says(text, "yes"):
        return field._replace(name="backup", concepts=("condition:backup",))
    if role == "backup_count" and says(text, "no"):
        cell = 0
    if (plain := _plain(column, cell, decimal_mark)) is not None:
        return field._replace(quantities={_name(role, plain.value): plain})
    is_bracketed = text.startswith("(")  # as a ledger writes a negative number
    if isinstance(cell, str) and len(text) <= _LONGEST and not is_bracketed and not is_error(text):
        reading = _read(column, text, language)
        names = _TEMPERATURES if kind_of(role) == TEMPERATURE else (role,)
        is_vacuum = role == "pressure" and reading.options == {"service": "vacuum"}
        if (reading.quantities or is_vacuum) and reading.quantities.keys() <= set(names) and column.factor == 1:
            return field._replace(
                quantities=reading.quantities,
                options={**field.options, **reading.options},
                concepts=tuple(each for each in reading.concepts if each.startswith("condition:")),
                alternatives=reading.alternatives,
                is_unread=not _is_whole(reading, names),
            )
    raise BadCell("error_cell" if is_error(text) else "no_number", name=column.label, value=shown(cell))


def _name(role: str, value: float) -> str:
    if role != TEMPERATURE:
        return role
    return "temperature_max" if value >= _ROOM else "temperature_min"


def _plain(column: Column, cell: Cell, decimal_mark: str | None) -> Stated | None:
    """A number with or without a unit. The cell's unit goes before the heading's."""
    role = _name(str(column.role), _ROOM)
    try:
        value, mark, rest = split_number(cell, role)
    except BadCell:
        return None
    rest = "" if rest in ("°", "º") and kind_of(role) in ("hardness", TEMPERATURE) else rest
    unit = unit_called(rest) if rest else column.unit
    if rest and (unit is None or unit.kind != kind_of(role) or unit.name == "degree"):
        return None
    if role == "pressure" and value < 0:  # a vacuum, to the reader
        return None
    if mark and mark != decimal_mark and _in_base(value * 1000, unit) <= quantities()[role].possible[1]:
        if not (decimal_mark or (unit and unit.whole_numbers)):
            raise BadCell("two_ways", value=shown(cell), small=value, large=value * 1000)
        value *= 1000
    if role == "cord" and unit is None and 0 < value < THICKEST_INCH_CORD:
        raise BadCell("maybe_inches", value=shown(cell))
    if kind_of(role) == "ratio" and isinstance(cell, float) and 0 < value < 1:  # as a workbook stores 20 %
        raise BadCell("two_ways", value=shown(cell), small=value, large=value * 100)
    return Stated(round(_in_base(value, unit) * column.factor, 9), unit=unit.name if unit else None)


def _in_base(value: float, unit: Unit | None) -> float:
    return unit.to_base(value) if unit else float(value)


def _read(column: Column, text: str, language: str | None) -> Reading:
    """Unless the cell has its own unit, it is read with the heading's, so that none is guessed."""
    role = _name(str(column.role), _ROOM)
    context = Context(language, expected=role)
    if role == "pressure":  # in "0-10" the dash is no tolerance
        text = re.sub(r"(?<=\d)\s*[-–]\s*(?=\d)", " to ", text)
    reading = read(text, context)
    unit = column.unit or units().get(_BASE_UNITS.get(kind_of(role), ""))
    written = filter(None, map(unit_called, re.findall(_UNIT_WORD, text)))
    if unit is None or any(each.kind == unit.kind and each.name != "degree" for each in written):
        return reading
    with_unit = read(f"{text.rstrip('°')} {_UNIT_TEXTS.get(unit.name, unit.name)}", context)
    converted = {unit.to_base(each.value) for each in reading.quantities.values()}
    is_converted = all(each.unit == unit.name or each.value in converted for each in with_unit.quantities.values())
    if with_unit.quantities and is_converted:
        return with_unit
    is_base = (unit.factor, unit.offset) == (1, 0) and not reading.inches
    return reading if is_base else reading._replace(quantities={})


def _is_whole(reading: Reading, names: tuple[str, ...]) -> bool:
    """Nothing in the cell was passed over."""
    is_plain = all(each.startswith((*_HARMLESS, "service:vacuum")) for each in reading.concepts)
    is_used = all(mark.role == "used" or (mark.role == "aside" and mark.name in names) for mark in reading.marks)
    return is_plain and is_used and not reading.unknown_words and not reading.doubt
