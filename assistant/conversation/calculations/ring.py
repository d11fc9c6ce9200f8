"""Answers on a ring by itself: its size code, its tolerances, and the standard sizes near it."""

from collections.abc import Iterator, Mapping

from ...calculator import formulas
from ...calculator.extremes import measure
from ...calculator.gland import Gland
from ...calculator.rings import class_a
from ...calculator.sizes import Size
from ...library.phrases import ByUnits, Length, WithMetric, joined, say
from ...library.quantities import members
from ...library.rules import outside_rule, rule
from ...library.standards import StandardSize, listed_size
from ..answer import Answer, Block, Paragraph, Row, Table
from ..asking import ask_for
from ..case import Case
from ..inputs.nominal_sizes import size_by_name
from ..inputs.setup import Setup, set_up
from ..inputs.stated_sizes import coded_size
from ..report.assembly import as_values
from ..report.figures import name_of, ring_size, size_name, span, standard_size, toleranced
from ..report.heading import facts
from ..report.measured_ring import candidates, nearest_table, system_row
from ..report.steps import worked_steps
from ..report.stock import article_cells, article_header, is_asked_for
from .ports import answer_port, names_a_port, port_rows
from .ring_search import answer_ring_search, has_groove


def answer_ring(case: Case) -> Answer:
    if names_a_port(case):
        return answer_port(case)
    if has_groove(case):
        return answer_ring_search(case)
    setup = set_up(case)
    sizes = {name: size for name, size in setup.gland.sizes.items() if name in members("ring")}
    lone_diameter = "cord" not in sizes and not ("ring_id" in sizes and case.condition("tolerance"))
    if lone_diameter:
        return ask_for(case.intent, "cord" if sizes or "ring_length" in case.quantities else "ring_id")
    gland = Gland(sizes, setup.gland.duty)
    values = {name: size for name, size in measure(gland).items() if name in members("ring")}
    blocks: list[Block] = []
    others: list[Block] = []
    standard = coded_size(case)
    if "ring_od" in values:
        ring_id, cord = values["ring_id"].nominal, values["cord"].nominal
        standard = standard or listed_size(ring_id, cord)
        blocks, others = _identity(case, ring_id, cord, standard)
        length = formulas.circumference(formulas.total(ring_id, cord))
        values["ring_length"] = Size(length, length, length, (outside_rule("outline").citation,))
    blocks += _tolerance_rows(case, values, standard)
    if "ring_length" in values and "ring_length" in case.wanted:
        blocks.append(
            Row(say("report.label.ring_length"), Length(values["ring_length"].nominal, 1), say("report.cut_length"))
        )
    if "ring_od" in values:
        blocks += [*_in_stock(setup, values), *others]
    used = {*values, "hardness"}
    working = (lambda: worked_steps(gland, ("ring_od",))) if "ring_od" in values else None
    answer = Answer(
        case.intent, heading=facts(case, used), body=blocks, working=working, values=as_values(values), used=used
    )
    if "size_code" in setup.assumed:
        answer.assumed, answer.assumptions = {"size_code": setup.assumed["size_code"]}, [setup.assumptions["size_code"]]
    return answer


def _identity(
    case: Case, ring_id: float, cord: float, standard: StandardSize | None
) -> tuple[list[Block], list[Block]]:
    """The rows that say which ring this is, and the table of what else it may be."""
    size = ring_size(ring_id, cord)
    code = (size_name(standard), (standard.citation,)) if standard else (None, ())
    rows: list[Block] = [Row(say("report.label.ring"), ByUnits(joined(size, "mm"), WithMetric(size)), *code)]
    rows += port_rows(ring_id, cord, is_asked=case.has("port:any"))
    is_measured = case.condition("measured") or "ring_length" in case.quantities or case.has("metric_or_inch")
    if standard and standard.code and not is_measured:
        return rows, []
    named = size_by_name(case)
    nearest = candidates(ring_id, cord, named)
    if is_measured and standard is None:
        rows.append(Row(say("report.label.likely"), standard_size(nearest[0]), None, (nearest[0].citation,)))
    if is_measured:
        rows.append(system_row(ring_id, cord, nearest, is_named=named is not None))
    return rows, [nearest_table(ring_id, cord, nearest)]


def _tolerance_rows(case: Case, values: Mapping[str, Size], standard: StandardSize | None) -> Iterator[Block]:
    for name in (each for each in ("ring_id", "cord") if each in values):
        size = values[name]
        own = name in case.quantities and case.quantities[name].deviations
        grade = (
            None
            if own
            else say(
                "report.ring.class",
                grade="A" if standard and size.cites == (standard.citation,) * len(size.cites) else "B",
            )
        )
        limits = (
            joined(span(size, 2, coarse=True), grade, separator=", ")
            if size.toleranced
            else say("report.ring.on_request")
        )
        yield Row(name_of(name), toleranced(size), limits, size.cites[-1:] or (rule("id_tolerance").citation,))
    if "ring_od" in values:
        yield Row(name_of("ring_od"), Length(values["ring_od"].nominal), span(values["ring_od"], 2, coarse=True))
    finer = class_a(standard) if standard else None
    if finer and standard and not case.condition("class_a"):
        text = joined(toleranced(finer["ring_id"]), "×", toleranced(finer["cord"]))
        yield Row(say("report.ring.class", grade="A"), text, None, (standard.citation,))
    elif not finer and case.condition("class_a"):
        yield Paragraph(say("report.ring.no_class_a"), role="remark")


def _in_stock(setup: Setup, values: Mapping[str, Size]) -> Iterator[Block]:
    """The articles that lie within this ring's tolerance, nearest first."""
    stock, ring_id, cord = setup.case.stock, values["ring_id"], values["cord"]
    if stock is None or stock.is_empty():
        if setup.case.condition("stock"):
            yield Paragraph(say("report.stock.no_list"), role="remark")
        return
    of_size = list(stock.between((ring_id.min, ring_id.max), (cord.min, cord.max)))
    found = [each for each in of_size if is_asked_for(setup, each)]
    none = say("report.stock.other_compound" if any(each.quantity != 0 for each in of_size) else "report.stock.no_such")
    found.sort(key=lambda each: (abs(each.cord - cord.nominal), abs(each.ring_id - ring_id.nominal)))
    yield (
        Table(article_header(), tuple(map(article_cells, found[:5])))
        if found
        else Paragraph(stock.unreadable() or none, role="remark")
    )
