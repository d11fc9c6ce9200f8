"""The public Python interface."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .conversation import answer
from .files.mails import read_mail
from .library.books import books
from .library.kinds import Intent
from .library.texts import languages
from .rendering.page import as_text
from .rendering.record import as_dict
from .storage.lazy_stock import LazyStock

if TYPE_CHECKING:
    from .conversation.dialogue import Dialogue

_CALCULATIONS: tuple[Intent, ...] = ("design", "check", "solve", "ring", "gap", "material")


class Answer:
    """One answer. `str()` gives its text and `to_dict()` the object described in docs/interface.md."""

    def __init__(self, _content: answer.Answer) -> None:
        self._content = _content

    def to_dict(self) -> dict[str, Any]:
        return as_dict(self._content)

    def __str__(self) -> str:
        return as_text(self._content)


class Conversation:
    """Remembers the design from one question to the next, in memory.

    `book` is the id of the handbook that leads. `language` fixes the answers' language; otherwise each
    answer follows its question. An imported stock list is read; nothing is written.
    """

    def __init__(self, book: str | None = None, language: str | None = None) -> None:
        self._dialogue = _dialogue(book, language)

    def ask(self, question: str) -> Answer:
        """The question may be a whole mail, also as its MIME source or as HTML."""
        if not isinstance(question, str):
            raise TypeError(f"the question must be a str, not {type(question).__name__}")
        content = self._dialogue.ask(read_mail(question).text)
        if content.is_letter:
            from .storage.sender import in_company_name

            content = in_company_name(content)
        return Answer(content)


def ask(question: str, *, book: str | None = None, language: str | None = None) -> Answer:
    """Answer one question that stands on its own."""
    return Conversation(book=book, language=language).ask(question)


def calculate(
    intent: str,
    /,
    *,
    wanted: str | Sequence[str] = (),
    book: str | None = None,
    language: str | None = None,
    **given: object,
) -> Answer:
    """Answer without a text: `calculate("design", shaft=58, cord=3.5)`.

    The names and units are those of the answer object's `given`. `wanted` names what is to be worked out.
    """
    from .conversation.forms.answering import answer_form
    from .conversation.forms.arguments import asking_for, fields_of
    from .conversation.forms.fields import reading_of

    if not isinstance(intent, str):
        raise TypeError(f"the intent must be a str, not {type(intent).__name__}")
    if intent not in _CALCULATIONS:
        raise ValueError(f"cannot calculate {intent!r}; choose from {', '.join(_CALCULATIONS)}, or use ask()")
    dialogue = _dialogue(book, language)
    return Answer(answer_form(dialogue, intent, asking_for(wanted, reading_of(fields_of(given), language))))


def _dialogue(book: str | None, language: str | None) -> "Dialogue":
    from .conversation.dialogue import Dialogue

    for name, choice, known in (("book", book, books()), ("language", language, languages())):
        if choice is not None and choice not in tuple(known):
            raise ValueError(f"unknown {name} {choice!r}; choose from {', '.join(known)}")
    return Dialogue(book=book, language=language, stock=LazyStock())
