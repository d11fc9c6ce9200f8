"""Compares the handbooks: on a rule, a table row, a material or the present design."""

from ...calculator.inch_chart import chart_row
from ...calculator.sizes import sized
from ...library.books import INCH_CHART
from ...library.grooves import groove_rows, table_name
from ...library.phrases import Length, Number, Wording, joined, say
from ...library.topics import topics
from ...understanding.reading import Stated, named
from ..answer import Answer, Paragraph
from ..calculations.design import answer_design
from ..case import Case
from ..inputs.setup import set_up
from ..materials.duty import DUTY_QUANTITIES, duty_of
from . import columns
from .groove_lookups import groove_table
from .materials import answer_material
from .misprints import misprints_of, misprints_of_all
from .sections import cord_of, finished
from .side_by_side import Column, book_table, compared, families, outcome
from .topic_comparison import compare_topics
from .topics import answer_rule, topics_asked

_OVERVIEW = ("squeeze_hydraulic", "squeeze_pneumatic", "fill fill_typical", "assembly_stretch")


def answer_compare(case: Case) -> Answer:
    if "ask:errata" in case.concepts:
        book = next(reversed(named(case.concepts, "book")), case.options.get("book"))
        return finished(misprints_of(book) if book else misprints_of_all(), case, case.quantities)
    asked = [topic for topic in topics_asked(case.concepts) if topic.id != "material_choice" or not case.materials]
    about_books = "ask:books" in case.concepts or bool(named(case.concepts, "book"))
    if not about_books and (len(set(case.materials)) > 1 or (asked and asked[0].id in ("seal_types", "groove_shape"))):
        return answer_material(case) if case.materials else answer_rule(case)
    subjects = [topic for topic in asked if topic.specific or not topic.flag("describes_groove")]
    if subjects and not (case.quantities.keys() & {"shaft", "bore"} and not subjects[0].specific):
        return compare_topics(case, subjects)
    if case.materials and not case.quantities.keys() - set(DUTY_QUANTITIES):
        return _materials(case)
    if case.quantities.keys() - {"cord", *DUTY_QUANTITIES, "pressure"} and (answer := _design(case)):
        return answer
    if (cord := cord_of(case)) is not None:
        return _groove_row(case, cord)
    return compare_topics(case, asked) if asked else _overview(case)


def _materials(case: Case) -> Answer:
    duty, codes = duty_of(case), tuple(dict.fromkeys(case.materials))
    found = [column for code in codes for column in columns.material_columns(code, duty)]
    if not any(column.cells for column in found):
        return answer_material(case)
    answer = compared([*codes], found)
    if duty.media or duty.temperatures:
        answer.materials = answer_material(case._replace(concepts=())).materials
    return finished(answer, case, DUTY_QUANTITIES)


def _groove_row(case: Case, cord: float) -> Answer:
    table = groove_table(case)
    heading: list[Wording] = [say(f"sources.table.{table}"), say("lookups.for_cord", cord=Length(cord))]
    found = list(columns.groove_columns(table, cord))
    if not any(column.cells for column in found):
        answer = _overview(case)
        answer.body.insert(0, Paragraph(say("lookups.no_row", cord=Length(cord)), role="title"))
        answer.used.add("cord")
        return answer
    return finished(compared(heading, found), case, ("cord",))


def _design(case: Case) -> Answer | None:
    """The same groove designed by each book that has a row for its cord. None where it cannot be designed."""
    options = {name: value for name, value in case.options.items() if name != "book"}
    case = case._replace(intent="design", options=options)
    usual = answer_design(case)
    size = next((name for name in ("depth", "side") if name in usual.values), None)
    if usual.layout is None or size is None:
        return None
    cord = usual.values["cord"].nominal
    rows = {row.table.book: row for row in groove_rows(table_name(*usual.layout[:3]), cord)}
    gland = set_up(case._replace(options=options | {"book": INCH_CHART})).gland
    if charted := chart_row(gland.changed(cord=sized(cord))):
        rows[INCH_CHART] = charted
    case = case._replace(quantities={"cord": Stated(cord), **case.quantities})
    designs = {book: answer_design(case._replace(options=options | {"book": book})) for book in rows}
    if not designs:
        return _groove_row(case, cord)

    def column(name: str, decimals: int | None = None) -> Column:
        values = {book: own.values[name] for book, own in designs.items() if name in own.values}
        label = joined(say(f"names.quantity.{name}"), "%" if decimals else None)
        cites = tuple(row.citation for row in rows.values()) if name == size else ()
        figure = Number if decimals else Length
        return Column(label, {book: figure(round(value.nominal, 3), decimals) for book, value in values.items()}, cites)

    sizes = [column(name) for name in (size, "width", "groove_diameter")]
    verdicts = {book: say(f"common.verdict.{own.verdict}") for book, own in designs.items() if own.verdict}
    verdict = Column(say("compare.verdict"), verdicts)
    table = book_table([*sizes, column("squeeze", 1), column("fill", 1), verdict])
    answer = Answer("compare", heading=[say("compare.heading"), *usual.heading], assumed=usual.assumed)
    answer.body = [outcome([*sizes, verdict]), *table, families()]
    answer.assumptions, answer.used = usual.assumptions, usual.used
    return answer


def _overview(case: Case) -> Answer:
    found = [column for subject in _OVERVIEW if (column := columns.rule_column(subject))]
    answer = compared([], found, [Paragraph(say("compare.precedence"))])
    subjects = [topics()[name].title for name in ("roughness", "gap", "storage")]
    answer.choices = [*(say("compare.ask", subject=subject) for subject in subjects), say("compare.ask_all_misprints")]
    return finished(answer, case, ())
