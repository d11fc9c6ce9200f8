"""The worked steps as blocks."""

from ...calculator.gland import Gland
from ...calculator.worked_steps import WorkedStep, work_out
from ...library.phrases import Wording, joined, say
from ...library.quantities import unit_of
from ..answer import Block, Paragraph, Row
from .figures import amount, name_of, percent

RESULTS = ("squeeze", "fill", "stretch", "od_compression", "compression_set")


def formula_row(step: WorkedStep) -> Row:
    return Row(name_of(step.name), joined("=", step.formula), None, (step.source,) if step.source else ())


def figures_row(step: WorkedStep, label: Wording = "") -> Row:
    result = percent(step.result) if unit_of(step.name) == "%" else joined(amount(step.name, step.result), "mm")
    return Row(label, joined("=", step.filled_in, "=", result))


def worked_steps(gland: Gland, results: tuple[str, ...] = RESULTS, lead: tuple[Block, ...] = ()) -> list[Block]:
    blocks: list[Block] = list(lead)
    for step in work_out(gland, results):
        if step.extreme:
            blocks.append(figures_row(step, say(f"report.steps.{step.extreme}", name=name_of(step.name))))
        else:
            blocks += [formula_row(step), figures_row(step)]
    if any(size.toleranced for size in gland.sizes.values()) and {"squeeze", "fill"} & set(results):
        blocks.append(Paragraph(say("report.steps.extremes"), role="remark"))
    return blocks
