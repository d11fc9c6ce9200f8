"""Answers "judge my groove"."""

from collections.abc import Iterator
from itertools import islice

from ...calculator.assessment import Assessment, assess
from ...calculator.gland import Gland
from ...calculator.possibility import possible_nominals
from ...calculator.sizes import sized, within
from ...library.grooves import groove_rows as table_rows
from ...library.phrases import Length, joined, say
from ...library.quantities import group, members, unit_of
from ..answer import Answer, Block, Paragraph, Row
from ..asking import ask_for
from ..case import Case
from ..inputs.setup import set_up_described
from ..report.assembly import assemble
from ..report.dimensions import backup_row
from ..report.figures import amount, name_of, percent, span, toleranced
from ..report.inch_chart import printed_row
from ..report.stock import stock_blocks


def missing_for_squeeze(gland: Gland, known: dict[str, float]) -> str | None:
    if "cord" not in known:
        return "cord"
    if gland.shape == "triangle":
        return None if "side" in known else "side"
    if "depth" in known:
        return None
    if "groove_diameter" in known:
        return "bore" if gland.seal == "piston" else "shaft"
    return "depth"


def answer_check(case: Case) -> Answer:
    setup = set_up_described(case)
    gland = setup.gland
    known = possible_nominals(gland)
    missing = missing_for_squeeze(gland, known)
    if missing and not known.keys() & {"stretch", "od_compression"}:
        return ask_for(case.intent, missing)
    assessment = assess(gland)
    results: list[Block] = [
        *_derived_rows(assessment),
        *backup_row(gland, assessment.values),
        *printed_row(gland),
        *_triangle_rows(assessment),
        *_claims(case, assessment),
    ]
    remarks = stock_blocks(setup, assessment) if case.condition("stock") else []
    if lacking := missing or ("width" if "width" not in known and gland.shape == "rectangular" else None):
        check = name_of("fill" if lacking == "width" else "squeeze")
        remarks.append(Paragraph(say("report.check.not_judged", check=check, name=name_of(lacking)), role="remark"))
    if not any(size.toleranced or size.fit for name, size in gland.sizes.items() if name not in group("ring")):
        setup.assumptions["tolerance"] = say("report.assumed.exact")
    return assemble(setup, assessment, results, remarks)


def _derived_rows(assessment: Assessment) -> Iterator[Row]:
    gland, values, _ = assessment
    for name in ("depth", "width"):
        if name in values and name not in gland.sizes:
            yield Row(say(f"report.label.{name}"), Length(values[name].nominal), span(values[name]))


def _triangle_rows(assessment: Assessment) -> Iterator[Block]:
    """No ratio can be judged, but the side can be held against the table."""
    gland, values, _ = assessment
    rows = (
        table_rows("triangle", values["cord"].nominal, gland.book)
        if gland.shape == "triangle" and "side" in values
        else ()
    )
    for row in islice(rows, 1):
        table = sized(row("side"), (0, row("side_tolerance")))
        agrees = all(within(limit, table.min, table.max) for limit in (values["side"].min, values["side"].max))
        text = say(f"report.check.side_{'agrees' if agrees else 'differs'}", side=toleranced(table))
        yield Paragraph(text, (row.citation,), verdict="ok" if agrees else "warn")


def _claims(case: Case, assessment: Assessment) -> Iterator[Row]:
    """A ratio that the user expects, beside what the sizes give."""
    for name in members("target"):
        if name in case.quantities and (size := assessment.values.get(name)):
            actual = percent(size.nominal) if unit_of(name) == "%" else amount(name, size.nominal)
            yield Row(
                name_of(name),
                joined(actual, say("report.check.claimed", value=amount(name, case.quantities[name].value))),
            )
