"""The force that squeezes the ring, and that with which pressure lifts a cover."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...calculator import formulas
from ...calculator.assessment import Assessment
from ...calculator.force import INPUTS, RELATIONS, forces, likely_range, with_forces
from ...calculator.sizes import Size, sized, within
from ...calculator.worked_steps import worked_step
from ...library.phrases import InMetric, Number, Wording, joined, say
from ...library.quantities import unit_of
from ...library.rules import outside_rule
from ..answer import Block, Paragraph, Row
from ..case import Case
from .figures import amount
from .steps import figures_row, formula_row


def _pressure_force(case: Case, assessment: Assessment) -> dict[str, Size]:
    gland, values, _ = assessment
    if gland.seal != "face" or not gland.duty.pressure or gland.pressure_side == "outside":
        return {}
    length, width = case.number("outline_length"), case.number("outline_width")
    if "groove_outer" in values:
        area = formulas.circle_area(values["groove_outer"].nominal)
    elif length and width and "width" in values:
        area = (length + values["width"].nominal) * (width + values["width"].nominal)
    else:
        return {}
    force = formulas.pressure_force(gland.duty.pressure, area)
    return {"pressure_force": sized(force, (0, 0), outside_rule("pressure_force").citation)}


def _is_asked(case: Case) -> bool:
    return "force" in case.wanted and not case.has("topic:friction")


def forces_in(case: Case, assessment: Assessment) -> dict[str, Size]:
    """A face seal's bolts have to bear them, so there they come unasked."""
    gland, values, _ = assessment
    if not _is_asked(case) and gland.seal != "face":
        return {}
    return forces(values, gland.duty.hardness) | _pressure_force(case, assessment)


def _rounded(value: float) -> Number:
    """To two digits, which is all that a range deserves."""
    return Number(float(f"{value:.2g}"))


def _range(name: str, force: Size) -> Wording:
    low, high = map(_rounded, likely_range(force))
    return say("report.force.likely", range=joined(joined(low, "…", high), unit_of(name)))


def force_rows(values: Mapping[str, Size]) -> Iterator[Block]:
    for name in (each for each in ("force", "force_per_length") if each in values):
        size = values[name]
        yield Row(say(f"report.label.{name}"), joined("≈", amount(name, size.nominal)), _range(name, size), size.cites)
    if lifting := values.get("pressure_force"):
        text = say("report.force.lifts", force=amount("force", lifting.nominal))
        yield Row(say("report.label.pressure_force"), text, None, lifting.cites)


def force_remark(values: Mapping[str, Size], hardness: float | None, is_result: bool = True) -> Iterator[Block]:
    if "force_per_length" in values:
        source = outside_rule("force")
        inputs = {"squeeze": values["squeeze"].nominal, "hardness": hardness or 0}
        is_charted = all(within(each, source(f"{name}_min"), source(f"{name}_max")) for name, each in inputs.items())
        beyond = None if is_charted else say("report.force.beyond", **source.figures)
        yield Paragraph(
            joined(say("report.force.estimate"), say("report.force.bolts") if is_result else None, beyond),
            role="remark",
        )


def available_force(case: Case, values: Mapping[str, Size]) -> Iterator[Paragraph]:
    """A force that the user has, beside the one that it takes."""
    if "force" in values and (given := case.number("force")) is not None:
        low, high = likely_range(values["force"])
        lifting = values["pressure_force"].nominal if "pressure_force" in values else 0
        if given < low + lifting:
            yield Paragraph(say("report.force.too_little", force=amount("force", given)), verdict="warn")
        elif given < high + lifting:
            yield Paragraph(say("report.force.uncertain", force=amount("force", given)), verdict="warn")
        else:
            yield Paragraph(say("report.force.enough", force=amount("force", given)))


class ForceReport(NamedTuple):
    """For the parts of a groove's answer."""

    warnings: Sequence[Block] = ()
    rows: Sequence[Block] = ()
    remarks: Sequence[Block] = ()
    details: Sequence[Block] = ()


def force_report(case: Case, values: Mapping[str, Size], hardness: float | None) -> ForceReport:
    if "force_per_length" not in values:
        return ForceReport()
    rows, note = list(force_rows(values)), list(force_remark(values, hardness))
    if not _is_asked(case):
        return ForceReport(details=[*rows, *note])
    given = list(available_force(case, values))
    return ForceReport(
        [each for each in given if each.verdict], rows, [*(each for each in given if not each.verdict), *note]
    )


def force_steps(values: Mapping[str, Size], hardness: float) -> Iterator[Block]:
    known = with_forces({name: values[name].nominal for name in INPUTS if name in values} | {"hardness": hardness})
    for relation in (each for each in RELATIONS if each.result in known):
        step = worked_step(relation, known)
        # The formulas' constants are for MPa and mm.
        figures = figures_row(step)
        yield from (formula_row(step), figures._replace(value=InMetric(figures.value)))
