"""Reads the cells of an enquiry list that hold words: a designation, a medium, a remark."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ...conversation.forms.fields import Field
from ...library.quantities import group, quantities
from ...understanding.designations.compounds import read_compound
from ...understanding.designations.designation import read_designation
from ...understanding.designations.sizes import without_sizes
from ...understanding.designations.vocabulary import key_of, listed, words_in
from ...understanding.reader import read
from ...understanding.reading import Context, Reading, Stated
from ..cells import BadCell
from ..stock.contents import is_number, names_a_size, says
from ..stock.sizes import designated_size, differing, the_one
from .columns import Column, Layout

_LONGEST = 2000  # characters that are looked at to judge a cell
_NO_SIZE = r"\d{6,}|0\d+|(?:[€$£]|eur|sek|usd) ?[\d., ]+|[\d., ]+(?:[€$£]|eur|sek|kr|usd)"  # an order number or a price
ASKED_MATERIAL = "asked:material"  # under this name, the audit holds it against a mere lookup too


@lru_cache(maxsize=4096)
def _alone(text: str, language: str | None) -> Reading:
    return read(text[:_LONGEST], Context(language))


def choice_field(column: Column, text: str, language: str | None) -> Field | None:
    """A cell that must name a service, a medium or a material. None where it leaves the choice to us."""
    role = str(column.role)
    if role == "material" and key_of(words_in(text)) in listed("columns.cell.open"):
        return None
    reading = _alone(f"medium: {text}" if role == "medium" else text, language)
    named = {
        "service": reading.options or reading.media,  # to a process engineer, the service is the medium
        "medium": reading.media or reading.options.get("service") == "vacuum",
        "material": reading.materials,
        "housing": reading.options.get("housing"),
    }
    if role == "housing" and not named[role]:
        return Field(column.label, text, role, is_unread=True)
    if named[role] and not reading.has("strange_medium"):
        return Field(column.label, text, role, is_words=True)
    concepts = ("strange_medium",) if role == "medium" else ()
    name = ASKED_MATERIAL if role == "material" else role
    return Field(column.label, text, name, concepts=concepts, is_words=bool(named[role]), is_unread=True)


def code_field(column: Column, text: str) -> Field:
    designation = read_designation(text.zfill(3) if text.isdecimal() else text)
    if ring := the_one([*designation.coded, *designation.likely]):
        return _ring_field(column.label, text, ring, None)
    return Field(column.label, text, "size_code", is_unread=True)


def _ring_field(label: str, text: str, ring: tuple[float, float], unit: str | None) -> Field:
    return Field(label, text, "ring_id", {"ring_id": Stated(ring[0], unit=unit), "cord": Stated(ring[1], unit=unit)})


def designation_fields(column: Column, text: str, layout: Layout) -> Iterator[Field]:
    """The reader takes the words. A ring's size is read as in a stock list, where the list as a whole has a say."""
    designation, reading = read_designation(text), _alone(text, layout.language)
    if code := designation.compound.unknown_code:
        yield Field("", code, ASKED_MATERIAL, is_unread=True)
    lengths = {name for name in reading.quantities if quantities()[name].kind == "length"}
    is_triple = any(len(size.sides) > 2 for size in designation.sizes)
    is_ring = designation.part != "other" and (
        lengths <= group("ring") or (is_triple and designation.part != "unknown")
    )
    if is_ring and designation.has_fraction and len({reading.quantities[name].unit for name in lengths}) > 1:
        raise BadCell("fraction")  # "1x1/8", with only the fraction taken for inches
    if is_ring and len(designation.sizes) == 1 and not reading.has("part:groove"):
        unit = column.unit.name if column.unit and column.unit.name in ("mm", "cm", "inch") else None
        try:
            ring = designated_size(designation, unit, layout.decimal_mark, layout.order)
        except BadCell as error:
            if error.wording.key != "storage.row.maybe_inches" or not reading.inches:
                raise
            ring = None
        as_read = {name: reading.quantities[name].value for name in lengths & group("ring")}
        if ring and (len(as_read) < 2 or lengths - group("ring") or differing(ring, as_read)):
            yield _ring_field("", "x".join(side.digits for side in designation.sizes[0].sides), ring, unit)
            text = without_sizes(text) if without_sizes(text) != " ".join(text.split()) else _compound_of(text)
    elif (
        is_ring
        and not lengths
        and "size_code" not in reading.options
        and (ring := the_one([*designation.coded, *designation.likely]))
    ):
        yield _ring_field("", text, ring, None)
        text = _compound_of(text)
    if text:
        yield Field("", text, is_words=True)


def _compound_of(text: str) -> str:
    materials, hardness, _ = read_compound(text)
    return " ".join((*materials, f"{hardness:g} Shore" if hardness else "")).strip()


def is_other_part(text: str, language: str | None) -> bool:
    """A hose or a washer, as against the steel shaft or the bearing that is to be sealed."""
    is_other = read_designation(text).part == "other"
    return is_other and not (_alone(text, language).has("part:groove", "part:shaft", "part:bore", "part:housing"))


def is_of_the_trade(text: str, language: str | None) -> bool:
    reading = _alone(text, language)
    return bool(reading.materials or reading.has("part:ring", "part:groove", "part:seal")) or names_a_size(text)


def may_matter(label: str, text: str, language: str | None) -> bool:
    """Whether a cell under a heading that was not understood may be a size or a condition."""
    if re.fullmatch(_NO_SIZE, text, re.IGNORECASE) or says(text, "no"):
        return False
    is_ticked = says(text, "yes") or text.lower() == "x"
    reading = _alone(label if is_ticked else text, language)
    if is_number(text) or reading.has("topic:approval", "severe"):
        return True
    return any(mark.role != "aside" for mark in reading.marks) or (is_ticked and bool(reading.named("part")))


def states_conditions(text: str, language: str | None) -> bool:
    """Of a line outside the table, such as "All items in FKM, 200 bar"."""
    reading = _alone(text, language)
    has_figure = any(each.unit for name, each in reading.quantities.items() if name in group("condition"))
    is_label = bool(reading.has("names_medium") or len(text.split()) > 3)
    return has_figure or bool(reading.materials) or (is_label and bool(reading.media or "service" in reading.options))
