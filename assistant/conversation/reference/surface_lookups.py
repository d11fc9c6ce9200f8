"""Looks the question's service up in the books' tables of roughness."""

from ...library.books import precedence
from ...library.phrases import Series, Wording, joined, say
from ...library.tables import TableRow, roughness
from ..answer import Block, Paragraph, Row, Table
from ..case import Case
from .sections import Section, by_books, service_of

DUTIES = ("static", "pulsating", "dynamic")
_MEASURES = ("ra", "rz", "rmax")


def surface_duty(case: Case) -> str | None:
    service = service_of(case)
    if service not in (None, "static", "vacuum"):
        return "dynamic"
    if case.condition("pulsating") or service == "vacuum":
        return "pulsating"
    return service


def _limits(row: TableRow) -> Wording:
    return Series(tuple(joined(say(f"sources.column.{name}"), row(name)) for name in _MEASURES if name in row.numbers))


def surfaces(case: Case) -> Section:
    """For one duty the leading book's limits and any that differ; else the three duties side by side."""
    leading = case.options.get("book")
    duty = surface_duty(case)
    both = "service:static" in case.concepts and "service:dynamic" in case.concepts
    if duty is None or both:
        stated = {each: roughness(each, leading) for each in DUTIES}
        header = (say("lookups.micrometres"), *(say(f"sources.cell.{each}") for each in DUTIES))
        lines = tuple(
            (say(f"sources.cell.{surface}"), *(_limits(rows[surface]) for rows in stated.values()))
            for surface in stated["static"]
        )
        return Section([Table(header, lines, tuple(rows["face"].table.citation for rows in stated.values()))])
    rows = roughness(duty, leading)
    table = rows["face"].table
    blocks: list[Block] = [
        Row(say(f"sources.cell.{surface}"), joined("≤", _limits(row), "µm"), cites=(table.citation,))
        for surface, row in rows.items()
    ]
    for book in precedence(leading):
        other = roughness(duty, book)
        if any(other[surface](name) != row(name) for surface, row in rows.items() for name in _MEASURES[:2]):
            figures = Series(
                tuple(joined(row.cell("surface"), row("ra"), "/", row("rz")) for row in other.values()), ", "
            )
            text = say("lookups.other_books", figures=by_books({book: joined("Ra / Rz", figures)}))
            blocks.append(Paragraph(text, (other["face"].table.citation,), "remark"))
            break
    return Section(blocks, (), (say(f"sources.cell.{duty}"),))


def running_surface(case: Case) -> Section:
    face = roughness("dynamic", case.options.get("book"))["face"]
    return Section(
        [Paragraph(say("lookups.running_surface", ra=face("ra"), rz=face("rz")), (face.citation,), "remedy")]
    )
