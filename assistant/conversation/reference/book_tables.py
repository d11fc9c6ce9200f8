"""Shows a handbook's table whole."""

from ...library.books import INCH_CHART, books, short_title
from ...library.grooves import GROOVE_TABLES, SAME_CORD
from ...library.media import media
from ...library.phrases import Number, Series, Wording, joined, say
from ...library.tables import BookTable, tables_named, tables_of
from ...library.topics import Topic
from ..answer import Answer, Block, Paragraph
from ..case import Case
from .groove_lookups import groove_table, whole_table
from .sections import finished

_GROOVE_OPTIONS = ("seal", "service", "shape")


def all_tables() -> list[BookTable]:
    return [table for book in books() for table in tables_of(book).values()]


def table_question(table: BookTable) -> Wording:
    """A message that asks for this table."""
    return say("lookups.table_of", table=table.title, book=short_title(table.book))


def show_table(book: str, name: str, cord: float | None = None) -> Answer:
    table = tables_of(book)[name]
    marked = (row.index for row in table.rows if cord and abs(row.numbers.get("cord", 0) - cord) <= SAME_CORD)
    body: list[Block] = [whole_table(table)._replace(marked=frozenset(marked))]
    tolerances = [
        joined(
            say(f"names.quantity.{size}"),
            Series(tuple(Number(end, signed=True) for end in table.deviations(size)), "/"),
        )
        for size in ("depth", "width")
        if table.about.has(f"{size}_lower")
    ]
    if tolerances:
        body.insert(0, Paragraph(say("lookups.table_tolerances", tolerances=Series(tuple(tolerances)))))
    body += [
        Paragraph(joined(row.citation.detail, row.citation.note, separator=": "), role="remark")
        for row in table.rows
        if row.entry.has("reason")
    ]
    return Answer("rule", heading=[table.title, short_title(book)], body=body)


def table_asked(case: Case, topic: Topic | None) -> str | None:
    """The table of the topic, such as roughness, else the groove table of the seal, service or shape."""
    own = [name for name in topic.entry.texts("tables") if name not in GROOVE_TABLES] if topic else []
    if own:
        return own[0]
    is_gas = case.service == "vacuum" or any(name in media() and media()[name].gas for name in case.media)
    if case.options.get("book") == INCH_CHART and is_gas:
        return "face_gas"
    if any(option in case.options for option in _GROOVE_OPTIONS) or case.design:
        return groove_table(case)
    return None


def answer_table(case: Case, name: str | None) -> Answer:
    book = case.options.get("book")
    if name is None:
        tables = tables_of(book).values() if book else {table.name: table for table in reversed(all_tables())}.values()
        question = Paragraph(say("lookups.which_table"), role="question")
        return Answer("rule", "needs_input", body=[question], choices=[*map(table_question, tables)], missing=["table"])
    found = list(tables_named(name, book))
    table = next((table for table in found if table.book == book or name != "gaps" or not table.note), found[0])
    answer = show_table(table.book, name, case.number("cord"))
    if book not in (None, table.book):
        text = say("lookups.table_missing", book=short_title(book or ""), other=short_title(table.book))
        answer.body.insert(0, Paragraph(text, role="remark"))
    return finished(answer, case, ["cord"] if name in GROOVE_TABLES else [])
