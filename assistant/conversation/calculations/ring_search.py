"""Answers "which ring fits this groove?"."""

from ...calculator.assessment import GEOMETRY, Assessment
from ...calculator.extremes import measure
from ...calculator.extrusion_choice import protected
from ...calculator.possibility import possible_nominals
from ...calculator.ranking import ring_of
from ...calculator.ring_choice import with_best_ring
from ...calculator.rings_for_groove import best_rings
from ...calculator.sizes import Impossible
from ...library.phrases import Length, Number, WithMetric, Wording, joined, say
from ...library.quantities import group, members
from ...library.standards import StandardSize, listed_size
from ..answer import Answer, Block, Paragraph, Row, Table
from ..asking import ask_for
from ..case import Case
from ..inputs.setup import set_up_described
from ..report.assembly import assemble
from ..report.dimensions import backup_row
from ..report.figures import name_of, ratio_span, ring_size, size_name
from ..report.stock import stock_blocks
from .check import missing_for_squeeze

_SHOWN = 5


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
    is_sized = "depth" in known and gland.shape != "triangle"
    if "hardness" not in case.quantities:
        setup = setup.with_hardness(protected(gland, measure(gland).get("gap"), ["hardness"]).duty.hardness)
        gland = gland._replace(duty=setup.gland.duty)
    ranked = best_rings(gland) if is_sized or "cord" in known else []
    best = with_best_ring(gland) if "cord" in known else next(iter(ranked), None)
    if best is None and is_sized:
        raise Impossible("no_ring")
    if best is None or not best.findings:
        return ask_for(case.intent, missing_for_squeeze(gland, known | {"cord": 1}) or "cord")
    if "ring_id" not in best.values:
        cord = Row(say("report.label.ask_for"), joined(name_of("cord"), Length(best.values["cord"].nominal)))
        return assemble(setup, best, [cord], [Paragraph(say("report.design.section_only"), role="remark")])
    stock, listed = stock_blocks(setup, best), listed_size(*ring_of(best))
    first = [block for block in stock if isinstance(block, Table) or case.condition("stock")]
    cites = (*best.values["ring_id"].cites[:1], *([listed.citation] if listed else []))
    ask = Row(say("report.label.ask_for"), WithMetric(ring_size(*ring_of(best))), size_name(listed), cites)
    passing = [
        (size, each)
        for each in ranked
        if (size := listed_size(*ring_of(each))) and each.verdict_of(*GEOMETRY) != "fail"
    ]
    remarks: list[Block] = [block for block in stock if block not in first]
    if not passing:
        remarks.append(Paragraph(say("report.ring.no_standard"), role="remark"))
    elif [size for size, _ in passing] != [listed]:
        remarks.append(_ranking(passing[:_SHOWN]))
    answer = assemble(setup, best, [*first, ask, *backup_row(best.gland, best.values)], remarks)
    answer.used -= {"ring_id", "ring_od"}
    return answer


def _ranking(ranked: list[tuple[StandardSize, Assessment]]) -> Table:
    ratios = [name for name in ("squeeze", "fill") if name in ranked[0][1].values]
    seated = "od_compression" if ranked[0][1].gland.seating == "outer" else "stretch"

    def cells(size: StandardSize, assessment: Assessment) -> tuple[Wording, ...]:
        values = assessment.values
        figures = [*(ratio_span(values[name]) for name in ratios), Number(values[seated].nominal, 1)]
        return (
            size_name(size),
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
