"""What a letter and a datasheet share: wording for a reader who is not in the chat, and so cannot follow its hints."""

from collections.abc import Iterable, Iterator

from ..conversation.answer import Answer, Cites, Table
from ..library.books import books
from ..library.phrases import Phrase, Series, Wording
from ..library.texts import has_text
from .voice import Voice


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


def numbered(numbers: Iterable[int]) -> str:
    return "".join(f"[{number}]" for number in numbers)


def marks(answer: Answer, cites: Cites) -> str:
    return numbered(number for number, citation in enumerate(answer.citations(), 1) if citation in cites)
