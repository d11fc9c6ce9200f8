"""Puts one topic into blocks: its look-up and its rules."""

from collections.abc import Callable, Iterable

from ...library.books import short_title
from ...library.phrases import Figures, joined, say
from ...library.quantities import unit_of
from ...library.rules import every_book, rule
from ...library.texts import has_text
from ...library.topics import Topic
from ..answer import Block, Paragraph
from ..case import Case
from ..report.figures import amount
from . import gap_lookups, groove_lookups, material_lookups, surface_lookups
from .lubricants import lubricants
from .practice import corner_radius, practice
from .sections import Section, by_books, service_of, short_figures

VIEWS: dict[str, Callable[[Case], Section]] = {
    "approvals": material_lookups.approval_list,
    "chamfer": groove_lookups.chamfer,
    "cold_limits": material_lookups.cold_limits,
    "cord_tolerances": groove_lookups.cord_tolerances,
    "corner_radius": corner_radius,
    "defects": groove_lookups.defects,
    "gaps": gap_lookups.gaps,
    "hardness": gap_lookups.hardness,
    "lubricants": lubricants,
    "material_names": material_lookups.material_names,
    "material_ranges": material_lookups.material_ranges,
    "properties": material_lookups.property_matrix,
    "radii": groove_lookups.radii,
    "roughness": surface_lookups.surfaces,
    "running_surface": surface_lookups.running_surface,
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


def for_service(name: str, case: Case) -> str:
    return _MOVING_SQUEEZE.get(service_of(case) or "", name) if name == "squeeze_static" else name


def _judged(topic: Topic, case: Case) -> dict[str, Block]:
    """Whether a value in the question, as in "is 35 % too much?", lies within its rule."""
    judged: dict[str, Block] = {}
    for quantity, name in topic.entry.fields.get("judges", {}).items():
        if (value := case.number(quantity)) is None or service_of(case) == "vacuum":
            continue
        # A book may print a span for a limit, which cannot be held against a value.
        rules = every_book(for_service(name, case), case.options.get("book"))
        limits = next(each for each in rules if not isinstance(each.figures["max"], str))
        holds = (limits("min") if "min" in limits.figures else value) <= value <= limits("max")
        reach = joined(None if "min" in limits.figures else "≤", Figures(short_figures(limits), unit_of(quantity)))
        text = say("topics.within" if holds else "topics.outside", value=amount(quantity, value), limits=reach)
        judged[quantity] = Paragraph(text, (limits.citation,), verdict="ok" if holds else "warn")
    return judged


def explanation(topic: Topic, case: Case) -> Section:
    book, view = case.options.get("book"), looked_up(topic, case)
    concepts = (*case.concepts, f"service:{service_of(case)}")
    first = list(dict.fromkeys(topic.first(concepts)))
    rest = [name for name in topic.rule_names("rules") if name not in first]
    # What was looked up for this very question goes first; a general table follows the rules that were asked for.
    lead = _bullets(first, book)
    shown = [*view.blocks, *lead] if view.used or view.heading else [*lead, *view.blocks]
    judged = _judged(topic, case)
    blocks = [*judged.values(), *shown, *_bullets(rest, book), *practice(topic)]
    if has_text(key := f"topics.note.{topic.id}"):
        blocks.append(Paragraph(say(key), role="remark"))
    if book and all(citation.book != book for block in blocks for citation in block.cites):
        blocks.insert(0, Paragraph(say("topics.book_silent", book=short_title(book)), role="remark"))
    return view._replace(blocks=blocks, used=(*view.used, *judged))


def further(topic: Topic, case: Case) -> list[Block]:
    first = topic.first(case.concepts)
    names = (name for field in ("causes", "more") for name in topic.rule_names(field) if name not in first)
    return _bullets(names, case.options.get("book"))
