"""The saved conversations: search, reopen, delete."""

import asyncio
from collections.abc import Callable
from datetime import datetime
from typing import ClassVar

from textual.binding import Binding, BindingType

from ..rendering.spans import Line
from ..rendering.voice import printable
from ..storage.store import Store, Summary
from .browser import Browser, Item
from .exchange import LayOut, from_record
from .menu import Menu
from .question_band import question_band
from .words import Words

_PREVIEWED = 5
_BAND_ROWS = 6
_TITLE_LENGTH = 120


class HistoryBrowser(Browser[Summary]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("delete", "delete", priority=True)]
    TEXTS = "history"
    BUTTONS: ClassVar[dict[str, str]] = {"open": "Enter", "delete": "Del"}

    def __init__(self, words: Words, search: str, store: Store, deleted: Callable[[int], object]) -> None:
        super().__init__(words, search)
        self._store, self._deleted = store, deleted

    def find(self, search: str) -> list[Item[Summary]]:
        dated = ((datetime.fromtimestamp(each.updated), each) for each in self._store.conversations(search))
        return [Item(f"{at:%Y-%m-%d}", f"{at:%H:%M} {each.messages:>3} × {_title(each)}", each) for at, each in dated]

    def nothing_found(self) -> str:
        return self.words.of(self._store.problem) if self._store.problem else super().nothing_found()

    def preview(self, value: Summary) -> LayOut:
        messages = self._store.messages(value.id)[:_PREVIEWED]
        exchanges = [from_record(each.question, each.answer, each.text) for each in messages]

        def lay_out(width: int) -> list[Line]:
            parts = (
                [*question_band(each, width, self.words, _BAND_ROWS, with_links=False), *each.lay_out(width), []]
                for each in exchanges
            )
            return [line for part in parts for line in part]

        return lay_out

    def action_delete(self) -> None:
        if (summary := self.marked) is None:
            return

        async def delete(choice: str | None) -> None:
            if choice == "delete":
                await asyncio.to_thread(self._store.delete_conversation, summary.id)
                self._deleted(summary.id)
                await self.list_again()

        options = {name: self.words(f"button.{name}") for name in ("keep", "delete")}
        self.app.push_screen(Menu(self.words, self.words("history.delete"), options, note=_title(summary)), delete)


def _title(summary: Summary) -> str:
    return printable(" ".join(summary.title[: 4 * _TITLE_LENGTH].split())[:_TITLE_LENGTH])
