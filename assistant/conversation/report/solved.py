"""Quantities that were asked for, as an answer."""

from collections.abc import Iterator, Sequence
from functools import partial

from ...calculator.assessment import Assessment
from ...calculator.gland import Gland
from ...calculator.plans import plan, steps_toward
from ...library.citations import Citation
from ...library.quantities import members, unit_of
from ...library.rules import rule
from ..answer import Answer, Block, Row, quoted
from ..inputs.setup import Setup
from .assembly import as_values, assemble
from .figures import limits_of, name_of, with_unit
from .heading import facts
from .steps import worked_steps


def result_rows(assessment: Assessment, names: Sequence[str], spread: bool = True) -> Iterator[Row]:
    for name in names:
        if name in assessment.findings and name in ("squeeze", "fill"):
            continue  # its check row comes right after, with the same figures
        size = assessment.values[name]
        if spread or unit_of(name) != "mm":
            yield Row(name_of(name), with_unit(name, size.nominal), limits_of(name, size), size.cites)
        else:
            yield Row(name_of(name), with_unit(name, size.nominal))


def presented(
    setup: Setup,
    assessment: Assessment,
    results: list[Block],
    named: Sequence[str],
    lead: tuple[Block, ...] = (),
    mend: bool = True,
) -> Answer:
    case = setup.case
    working = partial(worked_steps, assessment.gland, (*named, *members("worked")), lead)
    if not assessment.findings:
        values = as_values(assessment.values)
        results.append(quoted(_formula_source(assessment.gland, named)))
        used = {*values, "squeeze"}
        return Answer(case.intent, heading=facts(case, used), body=results, working=working, values=values, used=used)
    answer = assemble(setup, assessment, results, mend=mend)
    answer.working = working
    return answer


def _formula_source(gland: Gland, named: Sequence[str]) -> Citation:
    """Of the last formula that has one. Sums of diameters have none, and stand beside the stretch in the books."""
    sources = [step.relation.source for step in steps_toward(plan(gland), named) if step.relation.source]
    return sources[-1](gland.book) if sources else rule("stretch_formula", gland.book).citation
