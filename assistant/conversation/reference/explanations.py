"""Puts one topic into blocks: its look-up, its rules and, for a fault, the cause, the check and the remedy."""

from collections.abc import Callable, Iterable

from ...calculator.resistance import rate
from ...library.books import short_title
from ...library.phrases import Number, Series, Wording, joined, say
from ...library.rules import every_book, rule
from ...library.texts import has_text
from ...library.topics import Topic
from ..answer import Block, Paragraph, Row
from ..case import Case
from ..materials.suitability import DUTY_QUANTITIES, duty_of, finding_rows, remedy
from ..report.figures import amount
from . import groove_lookups, material_lookups
from .sections import Section, by_books, cord_of, service_of, short_figures

VIEWS: dict[str, Callable[[Case], Section]] = {
    "approvals": material_lookups.approval_list,
    "chamfer": groove_lookups.chamfer,
    "cold_limits": material_lookups.cold_limits,
    "cord_tolerances": groove_lookups.cord_tolerances,
    "defects": groove_lookups.defects,
    "gaps": groove_lookups.gaps,
    "hardness": groove_lookups.hardness,
    "lubricants": material_lookups.lubricants,
    "material_names": material_lookups.material_names,
    "material_ranges": material_lookups.material_ranges,
    "properties": material_lookups.property_matrix,
    "radii": groove_lookups.radii,
    "roughness": groove_lookups.surfaces,
    "running_surface": groove_lookups.running_surface,
    "shelf_life": material_lookups.shelf_life,
    "squeeze_by_cord": groove_lookups.squeeze_by_cord,
    "stock_compounds": material_lookups.stock_compounds,
}
_MOVING_SQUEEZE = {"hydraulic": "squeeze_hydraulic", "dynamic": "squeeze_hydraulic", "pneumatic": "squeeze_pneumatic"}


def stated(name: str, book: str | None, role: str = "text") -> Paragraph:
    """The leading book's rule, followed by the figures of the books that differ."""
    first, *others = every_book(name, book) or (rule(name, book),)
    differing = [other for other in others if other.figures != first.figures]
    figures = by_books({other.book: short_figures(other) for other in differing})
    text = joined(first.citation.detail, say("topics.differs", books=figures) if differing else None)
    return Paragraph(text, (first.citation, *(other.citation for other in differing)), role)


def looked_up(topic: Topic, case: Case) -> Section:
    if not topic.entry.has("view"):
        return Section()
    if (name := topic.entry.text("view")) not in VIEWS:
        raise topic.entry.error(f"'view' must be one of {', '.join(VIEWS)}")
    return VIEWS[name](case)


def _bullets(names: Iterable[str], book: str | None) -> list[Block]:
    return [stated(name, book, "bullet") for name in names]


def _for_service(name: str, case: Case) -> str:
    return _MOVING_SQUEEZE.get(service_of(case) or "", name) if name == "squeeze_static" else name


def _judged(topic: Topic, case: Case) -> dict[str, Block]:
    """Whether a value in the question, as in "is 35 % too much?", lies within its rule."""
    judged: dict[str, Block] = {}
    for quantity, name in topic.entry.fields.get("judges", {}).items():
        if (value := case.number(quantity)) is None or service_of(case) == "vacuum":
            continue
        # A book may print a span for a limit, which cannot be held against a value.
        rules = every_book(_for_service(name, case), case.options.get("book"))
        limits = next(each for each in rules if not isinstance(each.figures["max"], str))
        holds = (limits("min") if "min" in limits.figures else value) <= value <= limits("max")
        reach = joined(None if "min" in limits.figures else "≤", short_figures(limits))
        text = say("topics.within" if holds else "topics.outside", value=amount(quantity, value), limits=reach)
        judged[quantity] = Paragraph(text, (limits.citation,), verdict="ok" if holds else "warn")
    return judged


def explanation(topic: Topic, case: Case) -> Section:
    if topic.entry.has("causes"):
        return _diagnosis(topic, case)
    book, view = case.options.get("book"), looked_up(topic, case)
    concepts = (*case.concepts, f"service:{service_of(case)}")
    first = list(dict.fromkeys(topic.first(concepts)))
    rest = [name for name in topic.rule_names("rules") if name not in first]
    # What was looked up for this very question goes first; a general table follows the rules that were asked for.
    lead = _bullets(first, book)
    shown = [*view.blocks, *lead] if view.used or view.heading else [*lead, *view.blocks]
    judged = _judged(topic, case)
    blocks = [*judged.values(), *shown, *_bullets(rest, book)]
    if has_text(key := f"topics.note.{topic.id}"):
        blocks.append(Paragraph(say(key), role="remark"))
    if book and all(citation.book != book for block in blocks for citation in block.cites):
        blocks.insert(0, Paragraph(say("topics.book_silent", book=short_title(book)), role="remark"))
    return view._replace(blocks=blocks, used=(*view.used, *judged))


def further(topic: Topic, case: Case) -> list[Block]:
    first = topic.first(case.concepts)
    names = (name for field in ("causes", "more") for name in topic.rule_names(field) if name not in first)
    return _bullets(names, case.options.get("book"))


def _diagnosis(topic: Topic, case: Case) -> Section:
    book, checks = case.options.get("book"), topic.entry.texts("checks")
    view = looked_up(topic, case)
    if any(not isinstance(block, Paragraph | Row) for block in view.blocks) and cord_of(case) is None:
        view = Section()
    support = tuple(rule(name, book).citation for name in topic.rule_names("causes"))
    blocks: list[Block] = [Paragraph(say("topics.causes", cause=say(f"topics.cause.{topic.id}")), support)]
    blocks.append(Paragraph(say("topics.to_check", what=say(f"topics.check.{topic.id}"))))
    blocks += _design_rows(case, checks)
    duty = duty_of(case)
    material = next(iter(case.materials), case.design.given.get("material") if case.design else None)
    if material and (duty.media or duty.temperatures) and {"medium", "temperature"} & set(checks):
        rating = rate(str(material), duty)
        blocks += [*finding_rows(rating, duty), *remedy(rating, duty)]
        view = view._replace(used=(*view.used, *DUTY_QUANTITIES), materials={rating.material: rating.rating})
    blocks += [stated(_for_service(name, case), book, "remedy") for name in topic.rule_names("rules")]
    return view._replace(blocks=[*blocks, *view.blocks])


def _design_rows(case: Case, names: tuple[str, ...]) -> list[Block]:
    """The design's checks that bear on this fault."""
    if not case.design:
        return []
    rows: list[Block] = []
    for check in case.design.checks:
        if check.name in names:
            figures: list[Wording] = []
            if value := case.design.values.get(check.name):
                decimals = 1 if value.unit == "%" else None
                figures = [Series((Number(value.min, decimals), Number(value.max, decimals)), " … "), value.unit]
            text = joined(*figures, say("topics.this_design"))
            rows.append(Row(say(f"names.quantity.{check.name}"), text, cites=check.cites[:1], verdict=check.verdict))
    return rows
