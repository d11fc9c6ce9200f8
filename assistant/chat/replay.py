"""A stored answer is only lines of text. To carry on from it, or to draw it, its questions are asked again."""

from collections.abc import Sequence

from ..conversation.answer import Answer
from ..conversation.dialogue import Dialogue
from ..library.texts import languages
from ..rendering.page import as_text
from ..storage.store import Message


def was_asked(message: Message) -> bool:
    """As against a lesson's, which the dialogue never saw."""
    return isinstance(message.answer.get("memory"), int)


def replay(dialogue: Dialogue, messages: Sequence[Message]) -> Answer | None:
    """Asks the questions that led to the last answer, each in the language and with the book of its time."""
    book, answer = dialogue.book, None
    asked = list(filter(was_asked, messages))
    first = max(len(asked) - asked[-1].answer["memory"], 0) if asked else 0
    for index in range(first, len(asked)):
        if (language := asked[max(index - 1, 0)].answer.get("language")) in languages():
            dialogue.state = dialogue.state._replace(language=language)
        dialogue.book = asked[index].answer.get("book")
        try:
            answer = dialogue.ask(asked[index].question)
        finally:
            dialogue.book = book
    return answer


def reads_as(answer: Answer, text: str) -> bool:
    return as_text(answer).split() == text.split()
