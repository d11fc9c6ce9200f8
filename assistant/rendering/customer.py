"""What a letter and a datasheet share: wording for a reader who is not in the chat, and so cannot follow its hints."""

from collections.abc import Iterable, Iterator, Sequence

from ..conversation.answer import Answer, Cites, Table
from ..library.books import books
from ..library.phrases import Phrase, Series, Wording, say
from ..library.texts import has_text
from .voice import Voice

_MOST_IGNORED = 12


class CustomerVoice(Voice):
    """A text under [instead] in letter.toml takes the place of the one with that key. An empty one drops it."""

    def _phrase(self, phrase: Phrase) -> str:
        instead = f"letter.instead.{phrase.key}"
        return super()._phrase(phrase._replace(key=instead) if has_text(instead, self.language) else phrase)


def keys_in(wording: Wording) -> Iterator[str]:
    if isinstance(wording, Phrase):
        yield wording.key
    elif isinstance(wording, Series):
        for item in wording.items:
            yield from keys_in(item)


def capitalised(text: str) -> str:
    """A first word such as d1 or mm keeps its case."""
    first = text.partition(" ")[0]
    return text if len(first) < 2 or any(map(str.isdigit, first)) else text[:1].upper() + text[1:]


def is_stock(table: Table) -> bool:
    return "report.stock.article" in keys_in(table.header[0])


def source_title(source: str) -> str:
    return books()[source].title if source in books() else source


def sources_by_book(answer: Answer, voice: Voice) -> dict[str, dict[str, list[int]]]:
    """The places that the body cites, book by book, each with the numbers of its citations."""
    citations = answer.citations()
    shown = {citation for block in answer.body for citation in block.cites} or set(citations)
    found: dict[str, dict[str, list[int]]] = {}
    for number, citation in enumerate(citations, 1):
        if citation in shown:
            row = f", {voice(citation.detail)}" if citation.excerpt else ""
            note = "" if citation.note is None or citation.minor else f" ({voice(citation.note)})"
            found.setdefault(citation.book, {}).setdefault(citation.section + row + note, []).append(number)
    return found


def numbered(numbers: Iterable[int]) -> str:
    return "".join(f"[{number}]" for number in numbers)


def marks(answer: Answer, cites: Cites) -> str:
    return numbered(number for number, citation in enumerate(answer.citations(), 1) if citation in cites)


def ignored(answer: Answer) -> list[str]:
    return answer.ignored[:_MOST_IGNORED] + ["…"] * (len(answer.ignored) > _MOST_IGNORED)


def caveats(answer: Answer) -> list[Wording]:
    lists: dict[str, Sequence[Wording]] = {"common.assumed": answer.assumptions, "common.ignored": ignored(answer)}
    return [say(key, items=Series(tuple(items), "; ")) for key, items in lists.items() if items]
