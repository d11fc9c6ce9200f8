"""Puts an assessment together as an answer: results, checks, causes, remedies and what was assumed."""

from collections.abc import Iterable, Mapping
from functools import partial

from ...calculator.assessment import Assessment
from ...calculator.gaps import allowance
from ...calculator.sizes import Size, sized
from ...library.phrases import Length, Number, Wording, say
from ...library.quantities import group, unit_of
from ...library.rules import outside_rule
from ...library.texts import has_text
from ..answer import Answer, Block, Check, Layout, Paragraph, Row, Table, Value
from ..inputs.setup import Setup, told_seal
from .estimates import estimates
from .figures import name_of
from .heading import facts, kind_of
from .remedies import backup_advice, remedy_paragraphs
from .steps import worked_steps
from .verdicts import allowed_gap_row, causes, check_rows, disagreements, gap_table_remark, open_gap_remarks


def as_values(sizes: Mapping[str, Size]) -> dict[str, Value]:
    return {
        name: Value(size.nominal, size.min, size.max, unit_of(name), size.cites, size.fit)
        for name, size in sizes.items()
        if name not in group("internal")
    }


def limits_table(values: Mapping[str, Value]) -> Table:
    def cells(name: str, value: Value) -> tuple[Wording, ...]:
        figures = [
            Length(each, 3) if value.unit == "mm" else Number(each, 1) for each in (value.nominal, value.min, value.max)
        ]
        return name_of(name), *figures, value.unit

    header = ("", say("report.nominal"), say("report.least"), say("report.most"), "")
    return Table(
        header, tuple(cells(name, value) for name, value in values.items() if has_text(f"names.quantity.{name}"))
    )


def _used(setup: Setup, values: Mapping[str, Size]) -> set[str]:
    case, duty = setup.case, setup.gland.duty
    counted = {*values, *group("condition"), "tolerance"} - {"rpm"}
    for names, did_count in (
        (("rpm",), duty.speed is not None),
        (("swell",), "fill_swollen" in values),
        (("backup_width",), "width" in values),
        (("ring_length",), "ring_id" in values),
        (("cut_depth",), "depth" in values),
        (("shaft", "bore"), bool({"shaft", "bore"} & values.keys())),
        (("outline_length", "outline_width", "corner_radius"), "perimeter" in values),
    ):
        counted.update(names if did_count else ())
    return counted & case.quantities.keys()


def assemble(
    setup: Setup,
    assessment: Assessment,
    results: Iterable[Block],
    remarks: Iterable[Block] = (),
    extra: Mapping[str, Size] | None = None,
    mend: bool = True,
) -> Answer:
    """`results` come first, then the checks; `extra` values are the handler's own."""
    case, gland, compound = setup.case, assessment.gland, setup.compound
    in_service, estimated = estimates(setup, assessment)
    sizes = {**assessment.values, **estimated, **(extra or {})}
    if gland.duty.pressure is not None and (allowed := allowance(gland, gland.duty.pressure)).gap is not None:
        sizes["gap_allowed"] = sized(allowed.gap, (0, 0), *allowed.cites)
    explained: list[Block] = [
        *causes(assessment),
        *open_gap_remarks(assessment),
        *(remedy_paragraphs(assessment) if mend else ()),
    ]
    if gland.duty.backed_up:
        explained.append(backup_advice(assessment, case.number("backup_width")))
    compound_rows = [block for block in compound.blocks if isinstance(block, Row)]
    explained += [block for block in compound.blocks if not isinstance(block, Row)]
    body = [*results, *allowed_gap_row(assessment), *check_rows(assessment), *compound_rows, *explained, *in_service]
    body += [*remarks, *disagreements(assessment), *gap_table_remark(assessment)]
    used = _used(setup, sizes)
    values = as_values(sizes)
    checks = [Check(each.name, each.verdict, each.limits, each.cites) for each in assessment.findings.values()]
    if any(isinstance(block, Paragraph) and block.verdict for block in in_service):
        checks.append(Check("in_service", "warn", {}, (outside_rule("expansion").citation,)))
    seal = told_seal(case) if gland.shape != "triangle" else None
    return Answer(
        case.intent,
        heading=[*kind_of(gland), *facts(case, used)],
        body=body,
        assumptions=list(setup.assumptions.values()),
        working=partial(worked_steps, gland),
        layout=Layout(gland.seal, gland.service, gland.shape, gland.pressure_side),
        values=values,
        checks=checks + compound.checks,
        materials=compound.materials,
        assumed=setup.assumed,
        used=used,
        given={"seal": seal} if seal else {},
    )
