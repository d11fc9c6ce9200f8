"""Looks the question's pressure up in the books' table of gaps."""

from ...calculator.gaps import allowance, gap_table, hardness_columns, with_hardness
from ...calculator.gland import Duty, Gland
from ...library.kinds import Service
from ...library.phrases import Length, Series, say
from ...library.rules import rule
from ..answer import Paragraph, quoted
from ..case import Case
from .groove_lookups import whole_table
from .sections import Section
from .surface_lookups import surface_duty


def _gap_gland(case: Case) -> Gland:
    """It has no pressure of its own, which keeps to the tables by hardness."""
    reduced = rule("gap_conditions").entry.text("material")
    service: Service = "hydraulic" if surface_duty(case) == "dynamic" else "static"
    return Gland({}, Duty(reduced if reduced in case.materials else ""), None, service, book=case.options.get("book"))


def gaps(case: Case) -> Section:
    if "pressure" in case.quantities:
        return hardness(case)
    return Section([Paragraph(say("lookups.gaps")), whole_table(gap_table(_gap_gland(case)))])


def hardness(case: Case) -> Section:
    """The hardnesses that the gap table allows at the pressure, each with its gap."""
    if (pressure := case.number("pressure")) is None:
        return Section()
    gland, conditions = _gap_gland(case), rule("gap_conditions")
    motion = "dynamic" if gland.moves else "static"
    bands = {each: allowance(with_hardness(gland, each), pressure) for each in hardness_columns(gap_table(gland))}
    allowed = [
        say("lookups.hardness_gap", hardness=each, gap=Length(band.gap)) for each, band in bands.items() if band.gap
    ]
    options = Series(tuple(allowed), "; ") if allowed else say("lookups.hardness_none")
    text = say("lookups.hardness", pressure=pressure, motion=say(f"sources.cell.{motion}"), gaps=options)
    blocks = [Paragraph(text, allowance(gland, pressure).cites[:1])]
    if gland.duty.material or (case.number("temperature_max") or 0) > conditions("temperature"):
        blocks.append(quoted(conditions.citation))
    return Section(blocks, ("pressure",))
