"""All topics, all media and all the handbooks' tables."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ..conversation.answer import Answer
from ..conversation.materials.names import medium_name
from ..conversation.reference.book_tables import table_question
from ..conversation.reference.ratings import rate_medium
from ..conversation.reference.topics import all_tables, all_topics, explain, show_table
from ..library.books import short_title
from ..library.media import media
from ..library.phrases import say
from ..rendering.spans import capital
from ..understanding.words.lexicon import fold
from .browser import Browser, Item
from .exchange import LayOut, exchange_of


class Subject(NamedTuple):
    question: str  # picking it asks this, so that "details" and "why?" can follow
    answer: Callable[[], Answer]


def _listed_media() -> list[str]:
    return [name for name, medium in media().items() if medium.is_covered]


class TopicBrowser(Browser[Subject]):
    TEXTS = "topics"

    def find(self, search: str) -> list[Item[Subject]]:
        said = self.words.of
        items = [
            Item(said(topic.group_title), said(topic.title), Subject(said(topic.question), partial(explain, topic.id)))
            for topic in all_topics()
        ]
        for medium in sorted(_listed_media(), key=lambda name: fold(said(medium_name(name)))):
            subject = Subject(
                said(say("materials.which_for", medium=medium_name(medium))), partial(rate_medium, medium)
            )
            items.append(Item(said(say("topics.group.media")), said(medium_name(medium)), subject))
        for table in all_tables():
            subject = Subject(said(table_question(table)), partial(show_table, table.book, table.name))
            items.append(Item(self.words("topics.tables", book=short_title(table.book)), said(table.title), subject))
        wanted = fold(search.lower()).split()

        def holds(text: str) -> bool:
            return all(word in fold(text.lower()) for word in wanted)

        found = [item._replace(label=capital(item.label)) for item in items if holds(f"{item.group} {item.label}")]
        # The marked entry is the first, so one that matches by its own name leads.
        return sorted(found, key=lambda item: not holds(item.label))

    def preview(self, value: Subject) -> LayOut:
        return exchange_of("", replace(value.answer(), language=self.words.language, choices=[])).lay_out
