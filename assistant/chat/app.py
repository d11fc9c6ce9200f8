"""The screen, and the way from a message to an answer or a command."""

import asyncio
import gc
import os
from collections.abc import Awaitable, Callable
from functools import partial
from typing import TYPE_CHECKING, ClassVar, TypeVar

from textual import events, work
from textual.app import App, ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.screen import Screen

from ..library.phrases import Wording
from ..rendering.page import WIDTH
from ..rendering.spans import Span
from .backstage import Backstage
from .commands import NAMES, Command, UnknownCommand, parse
from .guide import welcome
from .lines import Lines
from .live_reading import live_reading
from .prompt import Prompt
from .settings import stored_settings
from .side_panel import SidePanel
from .status_line import StatusLine
from .steering import follow, steer
from .themes import THEMES
from .transcript import Stop, Transcript
from .words import Words

if TYPE_CHECKING:
    from .session import Session

_NOTICEABLE = 0.25  # seconds after which waiting is announced
_Result = TypeVar("_Result")


class ChatApp(App[None]):
    TITLE = "oring"
    CSS_PATH = "chat.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+c", "interrupt", priority=True)]

    def __init__(self, book: str | None = None, language: str | None = None, first_message: str | None = None) -> None:
        # Without ansi_color, Textual turns the terminal's own colours into black on black under NO_COLOR.
        super().__init__(ansi_color="NO_COLOR" in os.environ or None)
        settings = stored_settings(book, language)
        self.words = Words(settings.language, lambda error: self.call_later(self._report, error))
        self.backstage = Backstage(settings)
        self.transcript, self.panel = Transcript(self.words), SidePanel(self.words)
        self.status, self.prompt = StatusLine(self.words), Prompt(partial(steer, self))
        self._first_message = (first_message or "").strip()
        self._turn = asyncio.Lock()
        self._is_drawn = asyncio.Event()
        for theme in THEMES.values():
            self.register_theme(theme)
        self.use_theme(settings.theme)

    def use_theme(self, name: str | None) -> None:
        self.theme = "terminal" if self.no_color else name if name and name in THEMES else "dark"

    def compose(self) -> ComposeResult:
        yield Horizontal(self.transcript, self.panel, id="page")
        yield self.status
        yield Horizontal(Lines(lambda *_: [[Span("›", "key")]], id="mark"), self.prompt, id="entry")

    def on_mount(self) -> None:
        self.panel.fit_beside_transcript(self.size.width)
        self.transcript.replace([welcome(self.words)])
        self.prompt.placeholder = self.words("placeholder")
        self.in_turn(self._load)
        if self._first_message:
            self.in_turn(partial(self._handle, self._first_message))

    def on_ready(self) -> None:
        self.call_after_refresh(self._is_drawn.set)

    def on_resize(self, event: events.Resize) -> None:
        self.panel.fit_beside_transcript(event.size.width)

    def on_unmount(self) -> None:
        self.backstage.close()

    def on_prompt_sent(self, sent: Prompt.Sent) -> None:
        self.in_turn(partial(self.backstage.later, lambda session: session.store.add_input(sent.text)))
        self.in_turn(partial(self._handle, sent.text))

    def on_text_area_changed(self) -> None:
        self.read_along()

    def on_lines_picked(self, picked: Lines.Picked) -> None:
        role, target = picked.span.role, picked.span.target or 0
        self.status.tell()
        if picked.source is self.transcript:
            follow(self, Stop(self.transcript.position_at(picked.row), role, target))
        elif role in ("key", "command", "alert"):
            self.close_dialogs()
            self.give(Command(NAMES[target]))

    def action_interrupt(self) -> None:
        """Ctrl+C copies a selection, closes a box or clears the line. With none of those to do, it quits."""
        if selection := self.screen.get_selected_text() or self.prompt.selected_text:
            self.screen.clear_selection()
            self.prompt.move_cursor(self.prompt.cursor_location)
            self.give(Command("copy", selection=selection))
        elif len(self.screen_stack) > 1:
            self.close_dialogs()
        elif self.prompt.text:
            self.prompt.put("")
        else:
            self.exit()

    @work
    async def in_turn(self, job: Callable[[], Awaitable[object]]) -> None:
        """Messages and commands are handled in the order given, however early or fast they come."""
        async with self._turn:
            try:
                await job()
            except Exception as error:  # one message that goes wrong must not end the conversation
                self._report(error)

    def give(self, command: Command) -> None:
        self.in_turn(partial(self.obey, command))

    async def obey(self, command: Command) -> None:
        from .actions import obey

        await obey(self, command)

    async def wait_for(self, job: Callable[["Session"], _Result]) -> _Result:
        """A job that the user is waiting for. If it takes a moment, the status line says so."""
        timer = self.set_timer(_NOTICEABLE, partial(self.status.set_busy, True))
        try:
            return await self.backstage.do(job)
        finally:
            timer.stop()
            self.status.set_busy(False)

    async def drawn(self) -> None:
        """Work beside the interface slows drawing, so what can wait starts after this."""
        done = asyncio.Event()
        self.call_after_refresh(done.set)
        await done.wait()

    def tell(self, key: str, role: str = "text", /, **args: Wording) -> None:
        self.status.tell(self.words(key, **args), role)

    def open(self, dialog: Screen[_Result | None], then: Callable[[_Result], Awaitable[None]] | None = None) -> None:
        def closed(picked: _Result | None) -> None:
            if then and picked is not None:
                self.in_turn(partial(then, picked))

        self.close_dialogs()
        self.push_screen(dialog, closed)

    def close_dialogs(self) -> None:
        for _ in self.screen_stack[1:]:
            self.pop_screen()

    @work(group="reading", exclusive=True)
    async def read_along(self) -> None:
        await self._is_drawn.wait()
        line = self.prompt.text
        hint, rest = await live_reading(line, self.words, self.backstage)
        if line == self.prompt.text and not self.transcript.cursor:
            self.status.hint(hint)
            self.prompt.suggestion = rest if self.prompt.cursor_at_end_of_text else ""

    async def catch_up(self) -> None:
        """Bring the screen in line with the conversation's language, design and book, and with its saving."""
        now = await self.backstage.do(lambda session: session.situation())
        if now.language != self.words.language or now.design != self.panel.design:
            self.words.language = now.language
            self.prompt.placeholder = self.words("placeholder")
            self.panel.show_design(now.design)
            if not any(each.question for each in self.transcript.exchanges):
                self.transcript.replace([welcome(self.words)])
        self.status.set_standing(now.book, now.problem)

    async def _load(self) -> None:
        await self._is_drawn.wait()
        if not gc.isenabled():  # see run()
            gc.freeze()
            gc.enable()
        stored = await self.backstage.do(lambda session: session.store.inputs())
        self.prompt.earlier = [each for each in stored if each not in self.prompt.earlier] + self.prompt.earlier
        await self.catch_up()
        await self.backstage.later(lambda session: session.warm_up())

    async def _handle(self, message: str) -> None:
        command = parse(message)
        if isinstance(command, UnknownCommand):
            key = "unknown_command_near" if command.nearest else "unknown_command"
            self.tell(key, "warn", typed=command.typed[:40], nearest=command.nearest or "")
        elif command:
            await self.obey(command)
        else:
            exchanges = await self.wait_for(lambda session: session.ask(message))
            await self.catch_up()
            self.transcript.add(exchanges)
            self.read_along()
            await self.backstage.do(lambda session: session.keep(exchanges, self.transcript.page_width or WIDTH))
            await self.catch_up()

    def _report(self, error: Exception) -> None:
        self.status.tell(self.words.about(error), "fail")
