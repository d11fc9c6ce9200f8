"""Answers "what is wrong in this book?"."""

from ...library.books import books, short_title
from ...library.citations import Citation
from ...library.errata import Erratum, errata_of
from ...library.phrases import joined, say
from ...library.tables import tables_of
from ..answer import Answer, Paragraph, Table


def _told(erratum: Erratum) -> Paragraph:
    printed = say("compare.printed", printed=erratum.printed) if erratum.printed else say("compare.suspect")
    return Paragraph(say("compare.erratum", place=erratum.place, printed=printed, reason=erratum.reason), role="bullet")


def _source(errata: list[Erratum]) -> tuple[Citation, ...]:
    """Each line names its own place, so the first stands for the book."""
    return tuple(erratum.citation._replace(note=None) for erratum in errata[:1])


def misprints_of(book: str) -> Answer:
    errata = errata_of(book)
    answer = Answer("compare", heading=[say("compare.misprints"), books()[book].title])
    for key, in_data in (("compare.in_data", True), ("compare.in_text", False)):
        if listed := [erratum for erratum in errata if erratum.in_data == in_data]:
            answer.body += [Paragraph(say(key), _source(listed), "title"), *map(_told, listed)]
    if not errata:
        answer.body.append(
            Paragraph(say("compare.no_misprints"), tuple(table.citation for table in tables_of(book).values())[:1])
        )
    return answer


def misprints_of_all() -> Answer:
    errata = {book: listed for book in books() if (listed := errata_of(book))}
    rows = tuple(
        (short_title(book), len(listed), joined(listed[0].place, listed[0].reason, separator=": "))
        for book, listed in errata.items()
    )
    header = say("compare.book"), say("compare.known"), say("compare.for_instance")
    cites = tuple(citation for listed in errata.values() for citation in _source(listed))
    choices = [say("compare.ask_misprints", book=short_title(book)) for book in errata]
    return Answer("compare", heading=[say("compare.misprints")], body=[Table(header, rows, cites)], choices=[*choices])
