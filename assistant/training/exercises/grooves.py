"""Reading a groove table, and going from its depth to the diameter on the drawing."""

from typing import NamedTuple

from ...calculator import formulas
from ...calculator.design import design
from ...calculator.rings import class_b_cord
from ...conversation.answer import Paragraph, Row, Table
from ...conversation.report.figures import name_of
from ...library.grooves import groove_rows, groove_sizes, table_name
from ...library.kinds import Seal, Service
from ...library.phrases import joined, say
from ...library.tables import TableRow
from ..course import pool
from ..dice import Dice
from ..exercise import Exercise, slip
from .parts import SERVICES, any_diameter, asked, calculation, gland_of, hinted, service_name, worked

_SERVICES: tuple[Service, ...] = SERVICES[:2]
_SIZES = ("depth", "width")
_ROWS = 3


class Lookup(NamedTuple):
    table: Table
    cord: float
    service: Service
    row: TableRow
    other_service: dict[str, float]
    neighbours: list[dict[str, float]]


def _lookup(dice: Dice) -> Lookup | None:
    """A few cords from the book whose row a design would take, static and hydraulic side by side."""
    first = dice.pick(range(len(pool("cords")) - _ROWS + 1))
    cords = [float(cord) for cord in pool("cords")[first : first + _ROWS]]
    cord, service = dice.pick(cords), dice.pick(_SERVICES)
    if (row := design(gland_of(None, service, cord=class_b_cord(cord))).row) is None:
        return None
    rows = {
        (each, duty): found
        for each in cords
        for duty in _SERVICES
        for found in groove_rows(table_name(None, duty, "rectangular"), each)
        if found.table.book == row.table.book
    }
    if len(rows) < len(cords) * len(_SERVICES):
        return None
    sizes = {key: groove_sizes(found) for key, found in rows.items()}
    columns = [(duty, name) for duty in _SERVICES for name in _SIZES]
    header = [say(f"exercises.column.{duty}", size=name_of(name)) for duty, name in columns]
    table = Table(
        (name_of("cord"), *header),
        tuple((each, *(sizes[each, duty][name] for duty, name in columns)) for each in cords),
    )
    other = next(duty for duty in _SERVICES if duty != service)
    return Lookup(
        table, cord, service, row, sizes[cord, other], [sizes[each, service] for each in cords if each != cord]
    )


def _column_slip(service: Service) -> str:
    return "hydraulic_column" if service == "static" else "static_column"


def table_size(dice: Dice) -> Exercise | None:
    if (found := _lookup(dice)) is None:
        return None
    name, other = dice.shuffled(_SIZES)
    sizes = groove_sizes(found.row)
    slips = (
        slip(_column_slip(found.service), found.other_service[name]),
        slip("depth_and_width", sizes[other]),
        *(slip("other_row", each[name], cord=found.cord) for each in found.neighbours),
    )
    figures = {"cord": found.cord, "service": service_name(found.service)}
    step = Paragraph(say("exercises.step.table", **figures, **sizes), (found.row.citation,))
    question = asked(f"table_{name}", **figures)
    exercise = Exercise(question, sizes[name], slips, hinted("table"), (step,), ("default_compound",))
    return exercise._replace(table=found.table, quantity=name, unit="mm", decimals=2)


def _groove_bottom(dice: Dice, seal: Seal) -> Exercise | None:
    if (found := _lookup(dice)) is None:
        return None
    mate, formula, outward = ("shaft", formulas.total, 1) if seal == "rod" else ("bore", formulas.difference, -1)
    diameter, sizes = any_diameter(dice, found.cord), groove_sizes(found.row)
    depth = sizes["depth"]
    if design(gland_of(seal, found.service, cord=class_b_cord(found.cord), **{mate: diameter})).row is not found.row:
        return None
    slips = (
        slip("depth_once", diameter + outward * depth),
        slip(f"direction_{seal}", diameter - outward * 2 * depth),
        slip(_column_slip(found.service), diameter + outward * 2 * found.other_service["depth"]),
        slip("depth_and_width", diameter + outward * 2 * sizes["width"]),
    )
    step = worked(
        "groove_diameter", lambda mate, depth: formula(mate, formulas.twice(depth)), **{mate: diameter, "depth": depth}
    )
    question = asked(f"{seal}_groove", diameter=diameter, cord=found.cord, service=service_name(found.service))
    exercise = calculation(question, [step], slips, ("rod_piston",))
    looked_up = Row(name_of("depth"), joined("=", depth, "mm"), None, (found.row.citation,))
    return exercise._replace(table=found.table, steps=(looked_up, *exercise.steps))


def rod_groove(dice: Dice) -> Exercise | None:
    return _groove_bottom(dice, "rod")


def piston_groove(dice: Dice) -> Exercise | None:
    return _groove_bottom(dice, "piston")
