"""A list that is searched by typing, with a preview of the marked entry where there is room."""

import asyncio
from collections.abc import Callable
from typing import ClassVar, Generic, NamedTuple, TypeVar

from textual import events, work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Input, OptionList
from textual.widgets.option_list import Option

from ..library.files import DataError
from ..rendering.spans import Line, Span, wrap
from .dialog import Dialog
from .lines import Lines
from .words import Words

_PREVIEW_FROM = 110
_Value = TypeVar("_Value")


class Item(NamedTuple, Generic[_Value]):
    group: str
    label: str
    value: _Value


class Browser(Dialog[_Value]):
    """Closes with the value of the picked item. `find` and `preview` run beside the interface."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move('cursor_up')"),
        Binding("down", "move('cursor_down')"),
        Binding("pageup", "move('page_up')"),
        Binding("pagedown", "move('page_down')"),
    ]
    TEXTS: ClassVar[str]
    BUTTONS: ClassVar[dict[str, str]] = {"open": "Enter"}
    HAS_PREVIEW: ClassVar[bool] = True

    def __init__(self, words: Words, search: str = "") -> None:
        super().__init__(words)
        self._values: list[_Value | None] = []
        self._listed_for: str | None = None
        self._search = Input(search, words(f"{self.TEXTS}.search"), compact=True, select_on_focus=False)
        self._list = OptionList(compact=True)
        self._list.can_focus = False
        self._preview = Lines(id="preview")
        self._preview.display = False  # until the width is known

    def find(self, search: str) -> list[Item[_Value]]:
        raise NotImplementedError

    def preview(self, value: _Value) -> Callable[[int], list[Line]]:
        raise NotImplementedError

    def heading(self) -> str:
        return self.words(f"{self.TEXTS}.title")

    def nothing_found(self) -> str:
        return self.words(f"{self.TEXTS}.nothing")

    def compose(self) -> ComposeResult:
        with Vertical(id="frame") as frame:
            frame.border_title = Content(self.heading())
            yield self._search
            yield Horizontal(self._list, self._preview)
            yield self.buttons(**self.BUTTONS)

    @property
    def marked(self) -> _Value | None:
        return None if self._list.highlighted is None else self._values[self._list.highlighted]

    def on_resize(self, event: events.Resize) -> None:
        self._preview.display = self.HAS_PREVIEW and event.size.width >= _PREVIEW_FROM

    async def on_mount(self) -> None:
        await self.list_again()

    async def on_input_changed(self) -> None:
        if self._search.value != self._listed_for:
            await self.list_again()

    async def list_again(self) -> None:
        self._listed_for = self._search.value
        try:
            items, nothing = await asyncio.to_thread(self.find, self._listed_for), self.nothing_found()
        except DataError as error:
            items, nothing = [], self.words.about(error)
        rows: list[tuple[Option, _Value | None]] = []
        for index, item in enumerate(items):
            if not index or item.group != items[index - 1].group:
                rows.append((Option(Content.styled(item.group, "bold"), disabled=True), None))
            rows.append((Option(Content(f"  {item.label}")), item.value))
        rows = rows or [(Option(Content(nothing), disabled=True), None)]
        self._values = [value for _, value in rows]
        self._list.set_class(not items, "empty").set_options(option for option, _ in rows)
        self._list.highlighted = 1 if items else None
        self._preview.show(lambda *_: [])

    def on_option_list_option_highlighted(self) -> None:
        if self._list.highlighted == 1:
            self._list.scroll_home(animate=False)  # its group's title stands above it
        if self.HAS_PREVIEW and self.size.width >= _PREVIEW_FROM and self.marked is not None:
            self._show_preview()

    @work(exclusive=True)
    async def _show_preview(self) -> None:
        try:
            if (value := self.marked) is not None:
                lay_out = await asyncio.to_thread(self.preview, value)
                self._preview.show(lambda width, _: lay_out(width))
        except DataError as error:
            problem = self.words.about(error)
            self._preview.show(lambda width, _: wrap([Span(problem, "fail")], width))

    async def action_move(self, action: str) -> None:
        await self._list.run_action(action)

    async def on_input_submitted(self) -> None:
        await self.on_input_changed()
        self.action_open()

    def on_option_list_option_selected(self) -> None:
        self.action_open()

    async def on_lines_picked(self, picked: Lines.Picked) -> None:
        if picked.source is self._preview:
            picked.stop()
            self.action_open()

    def action_open(self) -> None:
        if self.marked is not None and self.is_active:
            self.dismiss(self.marked)
