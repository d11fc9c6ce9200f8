"""What stands under an answer in every format: what was assumed or left unused, and the sources."""

from collections.abc import Sequence

from ..conversation.answer import Answer
from ..library.citations import Citation
from ..library.phrases import Series, Wording, say
from .voice import Voice

_MOST_IGNORED = 12


def ignored(answer: Answer) -> list[str]:
    return answer.ignored if len(answer.ignored) <= _MOST_IGNORED else [*answer.ignored[:_MOST_IGNORED], "…"]


def caveats(answer: Answer) -> list[Wording]:
    lists: dict[str, Sequence[Wording]] = {"common.assumed": answer.assumptions, "common.set_aside": answer.set_aside}
    return [say(key, items=Series(tuple(items), "; ")) for key, items in lists.items() if items]


def shown_sources(answer: Answer) -> list[Citation]:
    """Those that the body marks, or all if it marks none. Their place in this list is their number."""
    return list(dict.fromkeys(citation for block in answer.body for citation in block.cites)) or answer.citations()


def sources_by_book(answer: Answer, voice: Voice) -> dict[str, dict[str, list[int]]]:
    """The places that are cited, book by book, each with the numbers of its citations."""
    found: dict[str, dict[str, list[int]]] = {}
    for number, citation in enumerate(shown_sources(answer), 1):
        row = f", {voice(citation.detail)}" if citation.excerpt else ""
        note = "" if citation.note is None or citation.minor else f" ({voice(citation.note)})"
        found.setdefault(citation.book, {}).setdefault(citation.section + row + note, []).append(number)
    return found
