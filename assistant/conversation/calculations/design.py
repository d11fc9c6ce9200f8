"""Answers "give me a groove"."""

from collections.abc import Iterator

from ...calculator import formulas
from ...calculator.assessment import Assessment
from ...calculator.design import Design, design, design_any_cord, seats_for
from ...calculator.finish import finish
from ...calculator.fits import has_fits, largest_fit_size
from ...calculator.gaps import judge_gap, judge_speed
from ...calculator.gland import Gland
from ...calculator.ranking import standard_stand_in
from ...calculator.sizes import sized
from ...library.books import short_title
from ...library.phrases import Length, Series, joined, say
from ...library.quantities import group
from ...library.rules import outside_rule, rule, rules_of
from ..answer import Answer, Block, Paragraph, Row, quoted
from ..asking import ask_for
from ..case import Case
from ..inputs.setup import Setup, set_up
from ..report.assembly import assemble
from ..report.dimensions import finish_rows, groove_rows, mating_row, ring_rows
from ..report.figures import name_of, toleranced
from ..report.stock import stock_blocks


def answer_design(case: Case) -> Answer:
    setup = set_up(case)
    gland = setup.gland.without("cut_depth")
    if gland.service == "rotary":
        return _rotary(setup)
    if {"groove_inner", "groove_outer"} <= gland.sizes.keys():
        width = formulas.radial_distance(gland.sizes["groove_outer"].nominal, gland.sizes["groove_inner"].nominal)
        gland = gland.without("groove_inner", "width").changed(width=sized(width))
    if "cut_depth" in setup.gland.sizes:
        gland = gland.changed(depth=setup.gland.sizes["cut_depth"])
    if "cord" in gland.sizes:
        found = design(gland)
    elif gland.sizes.keys() & group("placing") and not gland.sizes.keys() & {"ring_id", "ring_od"}:
        found = design_any_cord(gland)
        cord = found.assessment.values["cord"].nominal
        setup.assume("cord", cord, joined(name_of("cord"), Length(cord)))
    else:
        return ask_for(case.intent, "cord" if gland.sizes.keys() & {"ring_id", "ring_od"} else _first_diameter(gland))
    assessment = found.assessment
    gland, finished = (
        assessment.gland,
        finish(assessment.gland, found.row, assessment.values, case.condition("pulsating")),
    )
    values = assessment.values | finished
    placed = "stretch" in values
    results: list[Block] = [*ring_rows(setup.compound, values, standard_stand_in(assessment) if placed else None)]
    results += [*groove_rows(gland, values), *mating_row(values), *_seats(assessment), *finish_rows(values)]
    remarks = [*stock_blocks(setup, assessment)] if placed else []
    remarks += [*_source_remarks(setup, found), *_practice_remarks(setup, assessment)]
    if "perimeter" in values:
        finished["ring_length"] = values["perimeter"]
    return assemble(setup, assessment, results, remarks, finished)


def _first_diameter(gland: Gland) -> str:
    if gland.seal == "face":
        return "groove_outer" if gland.seating == "outer" else "groove_inner" if gland.seating == "inner" else "cord"
    return "bore" if gland.seal == "piston" else "shaft"


def _seats(assessment: Assessment) -> Iterator[Row]:
    """For a ring alone: the shaft or the bore that it would suit."""
    if assessment.gland.seal is None and "ring_id" in assessment.values:
        for seal, mate, values in seats_for(assessment.gland):
            sizes = [joined(name_of(name), toleranced(values[name])) for name in (mate, "groove_diameter")]
            yield Row(say(f"report.label.as_{seal}"), Series(tuple(sizes)))


def _source_remarks(setup: Setup, found: Design) -> Iterator[Block]:
    gland, values, _ = found.assessment
    if found.row is None:
        reason = "no_row_serves" if found.passed_over else "no_row"
        yield Paragraph(say(f"report.design.{reason}"), (outside_rule("computed_groove").citation,), "remark")
    elif found.passed_over:
        titles = Series(tuple(short_title(row.table.book) for row in found.passed_over), last="and")
        yield Paragraph(say("report.design.passed_over", books=titles), role="remark")
    if gland.book and (found.row is None or found.row.table.book != gland.book):
        yield Paragraph(say("report.design.book_silent", book=short_title(gland.book)), role="remark")
    if "cord" in setup.assumed:
        yield quoted(outside_rule("cord_by_diameter").citation)
    if any(name in values and not has_fits(values[name].nominal) for name in ("shaft", "bore", "groove_diameter")):
        yield Paragraph(
            say("report.design.no_fits", size=largest_fit_size()), (outside_rule("iso_286").citation,), "remark"
        )
    own_fits = rules_of(gland.book, "rules").get("fits") if gland.book and "gap" in values else None
    if own_fits and own_fits.figures != rule("fits").figures:
        yield Paragraph(say("report.design.own_fits", **own_fits.figures), (own_fits.citation,), "remark")


def _practice_remarks(setup: Setup, assessment: Assessment) -> Iterator[Block]:
    gland, values, _ = assessment
    if gland.service == "vacuum":
        yield quoted(rule("vacuum_practice", gland.book).citation)
    if gland.shape == "trapezoid":
        yield quoted(rule("trapezoid_mean").citation)
    if gland.shape != "rectangular" and gland.moves:
        yield Paragraph(say("report.design.static_only"), verdict="warn")
    if gland.seal == "face" and gland.pressure_side == "both":
        yield Paragraph(say("report.design.both_sides"), role="remark")
    if "perimeter" in values:
        source, cord = outside_rule("outline"), values["cord"].nominal
        least, better = source("corner_least") * cord, source("corner_better") * cord
        corner = setup.case.number("corner_radius")
        too_tight = corner is not None and corner - values["width"].nominal / 2 < least
        text = say("report.design.corners", least=Length(least, 1), better=Length(better, 1))
        yield Paragraph(text, (source.citation,), "remark", "warn" if too_tight else None)
    if "ring_id" not in values or gland.seal is None:
        yield Paragraph(
            say("report.design.section_only" if gland.seal else "report.design.radial_section"), role="remark"
        )


def _rotary(setup: Setup) -> Answer:
    gland = setup.gland
    findings = {each.name: each for each in (judge_gap(gland, None), judge_speed(gland)) if each}
    said = [
        Paragraph(say("report.design.no_rotary")),
        *(quoted(rule(name, gland.book).citation, "bullet") for name in ("speed", "dynamic_caution")),
    ]
    answer = assemble(setup, Assessment(gland._replace(seal=None), dict(gland.sizes), findings), said)
    answer.layout = answer.working = None
    answer.assumed.pop("seal", None)
    answer.assumptions = []
    return answer
