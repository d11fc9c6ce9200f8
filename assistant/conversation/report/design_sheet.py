"""A design as an answer: what to order, what to machine, and what to know besides."""

from collections.abc import Iterator

from ...calculator.assessment import Assessment
from ...calculator.design import Design, seats_for
from ...calculator.finish import finish
from ...calculator.fits import has_fits, largest_fit_size
from ...calculator.ranking import ring_of, standard_stand_in
from ...library.books import short_title
from ...library.phrases import Length, Series, joined, say
from ...library.rules import outside_rule, rule, rules_of
from ...library.standards import StandardSize, listed_size
from ..answer import Answer, Block, Paragraph, Row, Table, quoted
from ..inputs.setup import Setup
from .assembly import assemble
from .dimensions import backup_row, finish_rows, groove_rows, mating_row, ring_rows
from .figures import name_of, toleranced
from .inch_chart import printed_row
from .stock import stock_blocks


def _stand_in(assessment: Assessment) -> StandardSize | None:
    """A listed ring for one that would have to be made to order."""
    if "stretch" not in assessment.values or listed_size(*ring_of(assessment)):
        return None
    return standard_stand_in(assessment)


def design_answer(setup: Setup, found: Design) -> Answer:
    assessment = found.assessment
    gland, finished = (
        assessment.gland,
        finish(assessment.gland, found.row, assessment.values, setup.case.condition("pulsating")),
    )
    values = assessment.values | finished
    stock = stock_blocks(setup, assessment) if "stretch" in values else []
    results: list[Block] = [block for block in stock if isinstance(block, Table)]
    results += ring_rows(setup.compound, values, "ring_id" not in setup.gland.sizes, _stand_in(assessment))
    results += [
        *backup_row(gland, values),
        *groove_rows(gland, values),
        *mating_row(values, gland.seal),
        *_seats(assessment),
    ]
    results += [*finish_rows(values), *printed_row(gland)]
    remarks: list[Block] = [block for block in stock if not isinstance(block, Table)]
    remarks += [*_source_remarks(found), *_practice_remarks(assessment)]
    if "perimeter" in values:
        finished["ring_length"] = values["perimeter"]
    if "cord" in setup.assumed:
        finished["cord"] = values["cord"].citing(outside_rule("cord_by_diameter").citation)
    answer = assemble(setup, assessment, results, remarks, finished)
    if found.row and found.passed_over:
        titles = Series(tuple(short_title(row.table.book) for row in found.passed_over), last="and")
        answer.details.append(Paragraph(say("report.design.passed_over", books=titles), role="remark"))
    return answer


def _seats(assessment: Assessment) -> Iterator[Row]:
    """For a ring alone: the shaft or the bore that it would suit."""
    if assessment.gland.seal is None and "ring_id" in assessment.values:
        for seal, mate, values in seats_for(assessment.gland):
            sizes = [joined(name_of(name), toleranced(values[name])) for name in (mate, "groove_diameter")]
            yield Row(say(f"report.label.as_{seal}"), Series(tuple(sizes)))


def _source_remarks(found: Design) -> Iterator[Block]:
    gland, values, _ = found.assessment
    if found.row is None:
        reason = "no_row_serves" if found.passed_over else "no_row"
        yield Paragraph(say(f"report.design.{reason}"), (outside_rule("computed_groove").citation,), "remark")
    if gland.book and (found.row is None or found.row.table.book != gland.book):
        yield Paragraph(say("report.design.book_silent", book=short_title(gland.book)), role="remark")
    if any(name in values and not has_fits(values[name].nominal) for name in ("shaft", "bore", "groove_diameter")):
        yield Paragraph(
            say("report.design.no_fits", size=largest_fit_size()), (outside_rule("iso_286").citation,), "remark"
        )
    own_fits = rules_of(gland.book, "rules").get("fits") if gland.book and "gap" in values else None
    if own_fits and own_fits.figures != rule("fits").figures:
        yield Paragraph(say("report.design.own_fits", **own_fits.figures), (own_fits.citation,), "remark")


def _practice_remarks(assessment: Assessment) -> Iterator[Block]:
    gland, values, _ = assessment
    if gland.service == "vacuum":
        yield quoted(rule("vacuum_practice", gland.book).citation)
    if gland.shape == "trapezoid":
        yield quoted(rule("trapezoid_mean").citation)
    if gland.seal == "face" and gland.pressure_side == "both":
        yield Paragraph(say("report.design.both_sides"), role="remark")
    if "perimeter" in values:
        source, cord = outside_rule("outline"), values["cord"].nominal
        least, better = source("corner_least") * cord, source("corner_better") * cord
        text = say("report.design.corners", least=Length(least, 1), better=Length(better, 1))
        yield Paragraph(text, (source.citation,), "remark")
    if "ring_id" not in values or gland.seal is None:
        yield Paragraph(
            say("report.design.section_only" if gland.seal else "report.design.radial_section"), role="remark"
        )
