"""The worked steps as blocks."""

from ...calculator.gland import Gland
from ...calculator.worked_steps import WorkedStep, work_out
from ...library.phrases import Wording, joined, say
from ...library.quantities import members
from ..answer import Block, Paragraph, Row
from .figures import name_of, with_unit


def formula_row(step: WorkedStep) -> Row:
    return Row(name_of(step.name), joined("=", step.formula), None, (step.source,) if step.source else ())


def figures_row(step: WorkedStep, label: Wording = "") -> Row:
    return Row(label, joined("=", step.filled_in, "=", with_unit(step.name, step.result)))


def worked_steps(gland: Gland, results: tuple[str, ...] = (), lead: tuple[Block, ...] = ()) -> list[Block]:
    results = results or members("worked")
    blocks: list[Block] = list(lead)
    for step in work_out(gland, results):
        if step.extreme:
            blocks.append(figures_row(step, say(f"report.steps.{step.extreme}", name=name_of(step.name))))
        else:
            blocks += [formula_row(step), figures_row(step)]
    if any(size.toleranced for size in gland.sizes.values()) and {"squeeze", "fill"} & set(results):
        blocks.append(Paragraph(say("report.steps.extremes"), role="remark"))
    return blocks
