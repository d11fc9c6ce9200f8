"""Answers "which ring fits this groove?"."""

from ...calculator.assessment import Assessment, assess
from ...calculator.extremes import possible_nominals
from ...calculator.ranking import best_to_order, rank_standard, ring_of, with_cord
from ...calculator.sizes import Impossible
from ...library.phrases import Length, Number, Wording, joined, say
from ...library.quantities import group, members
from ...library.standards import StandardSize
from ..answer import Answer, Block, Paragraph, Row, Table
from ..asking import ask_for
from ..case import Case
from ..inputs.setup import set_up_described
from ..report.assembly import assemble
from ..report.figures import name_of, ratio_span, ring_size
from ..report.stock import stock_blocks
from .check import missing_for_squeeze

_SHOWN = 4


def has_groove(case: Case) -> bool:
    is_named = (
        case.has("part:groove") and not case.quantities.keys() & group("ring") and "size_code" not in case.options
    )
    return is_named or bool(
        case.quantities.keys() & {*members("radial"), *members("face_diameter"), "depth", "cut_depth", "outline_length"}
    )


def answer_ring_search(case: Case) -> Answer:
    setup = set_up_described(case)
    gland = setup.gland.without("ring_id", "ring_od")
    known = possible_nominals(gland)
    best: Assessment | None = None
    if "cord" in known:
        best = assess(with_cord(gland, known["cord"]).changed(cord=gland.sizes["cord"]))
    elif "depth" in known and gland.shape != "triangle":
        best = best_to_order(gland)
        if best is None:
            raise Impossible("no_ring")
    if best is None or not best.findings:
        return ask_for(case.intent, missing_for_squeeze(gland, known | {"cord": 1}) or "cord")
    placed = "ring_id" in best.values
    to_order = ring_size(*ring_of(best)) if placed else joined(name_of("cord"), Length(best.values["cord"].nominal))
    cites = best.values["ring_id"].cites[:1] if placed else ()
    results: list[Block] = [Row(say("report.label.ask_for"), to_order, None, cites)]
    remarks: list[Block] = []
    if not placed:
        remarks.append(Paragraph(say("report.design.section_only"), role="remark"))
    else:
        stock = stock_blocks(setup, best)
        (results if case.condition("stock") else remarks).extend(stock)
        ranked = rank_standard(best.gland)[:_SHOWN]
        remarks.append(_ranking(ranked) if ranked else Paragraph(say("report.ring.no_standard"), role="remark"))
    answer = assemble(setup, best, results, remarks)
    answer.used -= {"ring_id", "ring_od"}
    return answer


def _ranking(ranked: list[tuple[StandardSize, Assessment]]) -> Table:
    ratios = [name for name in ("squeeze", "fill") if name in ranked[0][1].values]
    seated = "od_compression" if ranked[0][1].gland.seating == "outer" else "stretch"

    def cells(size: StandardSize, assessment: Assessment) -> tuple[Wording, ...]:
        values = assessment.values
        figures = [*(ratio_span(values[name]) for name in ratios), Number(values[seated].nominal, 1)]
        return (
            size.name,
            ring_size(size.ring_id, size.cord),
            *figures,
            say(f"common.verdict.{assessment.verdict or 'ok'}"),
        )

    header = (
        say("report.label.standard"),
        name_of("ring"),
        *(joined(name_of(name), "%") for name in (*ratios, seated)),
        "",
    )
    return Table(
        header, tuple(cells(*each) for each in ranked), tuple(dict.fromkeys(size.citation for size, _ in ranked))
    )
