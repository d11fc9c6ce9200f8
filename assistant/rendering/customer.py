"""What a letter and a datasheet share: wording for a reader who is not in the chat, and so cannot follow its hints."""

from collections.abc import Iterable, Iterator, Sequence

from ..conversation.answer import Answer, Block, Cites, Paragraph
from ..library.books import books
from ..library.phrases import Phrase, Series, Wording
from ..library.texts import has_text
from .voice import Voice


class CustomerVoice(Voice):
    """A text under [instead] in letter.toml takes the place of the one with that key. An empty one drops it.

    Further `tables` of that file go before it.
    """

    def __init__(
        self, language: str, inches: bool = False, units: frozenset[str] = frozenset(), tables: Sequence[str] = ()
    ) -> None:
        super().__init__(language, inches, units)
        self._tables = (*tables, "instead")

    def _phrase(self, phrase: Phrase) -> str:
        keys = (f"letter.{table}.{phrase.key}" for table in self._tables)
        return super()._phrase(phrase._replace(key=next((k for k in keys if has_text(k, self.language)), phrase.key)))


def is_notice(block: Block) -> bool:
    """The audit's word on what was not taken into account."""
    return isinstance(block, Paragraph) and block.role == "unread"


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


def source_title(source: str) -> str:
    return books()[source].title if source in books() else source


def numbered(numbers: Iterable[int]) -> str:
    return "".join(f"[{number}]" for number in numbers)


def marks(answer: Answer, cites: Cites) -> str:
    return numbered(number for number, citation in enumerate(answer.citations(), 1) if citation in cites)
