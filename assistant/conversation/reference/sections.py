"""What every reference answer shares: a part of an answer, short figures, and one citation per passage."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ...library.books import short_title
from ...library.citations import Citation
from ...library.kinds import Service
from ...library.phrases import Series, Wording, joined
from ...library.rules import Rule
from ..answer import Answer, Block, Cites, Value
from ..case import Case


class Section(NamedTuple):
    """What a look-up found, what it took from the question to find it, and how it read the question."""

    blocks: Iterable[Block] = ()
    used: tuple[str, ...] = ()
    heading: tuple[Wording, ...] = ()
    values: Mapping[str, Value] = {}
    materials: Mapping[str, str] = {}


def cord_of(case: Case) -> float | None:
    """The question's cord, else that of the conversation's design."""
    if "cord" in case.quantities or not case.design or "cord" not in case.design.values:
        return case.number("cord")
    return case.design.values["cord"].nominal


def service_of(case: Case) -> Service | None:
    """The question's service, else the design's, unless the question is about another kind of seal."""
    layout = case.design.layout if case.design else None
    is_same = layout is not None and (case.seal or layout.seal) == layout.seal
    return case.service or (layout.service if layout and is_same else None)


def span(low: float | None, high: float | None) -> Wording:
    ends = tuple(end for end in (low, high) if end is not None)
    return Series(ends, " … " if ends[0] < 0 else "–")


def short_figures(stated: Rule) -> Wording:
    figures = stated.figures
    if set(figures) == {"min", "max"}:
        return stated("min") if stated("min") == stated("max") else span(stated("min"), stated("max"))
    return Series(tuple(figures.values()), " / ")


def by_books(figures: Mapping[str, Wording]) -> Wording:
    """Each figure once, after the books that give it."""
    groups: dict[Wording, list[Wording]] = {}
    for book, figure in figures.items():
        groups.setdefault(figure, []).append(short_title(book))
    return Series(tuple(joined(Series(tuple(books)), figure, separator=": ") for figure, books in groups.items()), "; ")


def finished(answer: Answer, case: Case, used: Iterable[str]) -> Answer:
    """Mark the quantities that were used, and cite each passage once, with all that was taken from it."""
    answer.used = set(used) & case.quantities.keys()
    passages: dict[Citation, list[Wording]] = {}
    for citation in answer.citations():
        if not citation.excerpt:
            passages.setdefault(citation._replace(detail=""), []).append(citation.detail)

    def merged(cites: Cites) -> Cites:
        def whole(citation: Citation) -> Citation:
            details = passages.get(citation._replace(detail=""))
            return citation._replace(detail=Series(tuple(details), " ")) if details else citation

        return tuple(dict.fromkeys(map(whole, cites)))

    answer.body = [block._replace(cites=merged(block.cites)) for block in answer.body]
    answer.details = [block._replace(cites=merged(block.cites)) for block in answer.details]
    answer.checks = [check._replace(cites=merged(check.cites)) for check in answer.checks]
    answer.values = {name: value._replace(cites=merged(value.cites)) for name, value in answer.values.items()}
    return answer
