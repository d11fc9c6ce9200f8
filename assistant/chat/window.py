"""The parts of the screen, and what keys and commands can ask of it."""

import asyncio
import os
from collections.abc import Awaitable, Callable
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from textual import events, work
from textual.app import App, ComposeResult
from textual.containers import Horizontal
from textual.driver import Driver
from textual.screen import Screen

from ..files.errors import FileError
from ..library.phrases import Series, Wording, say
from ..rendering.spans import Span
from .background import Background
from .help_pages import welcome
from .lines import Lines
from .live_reading import live_reading
from .marked_message import shortened
from .prompt import Prompt
from .settings import Settings
from .side_panel import SidePanel
from .status_line import StatusLine
from .themes import THEMES
from .transcript import Transcript
from .unmarked_paste import gathering_pastes
from .words import Words

if TYPE_CHECKING:
    from .session import Session

_NOTICEABLE = 0.25  # seconds after which waiting is announced
_Result = TypeVar("_Result")


class ChatWindow(App[None]):
    TITLE = "oring"
    CSS_PATH = "chat.tcss"
    ENABLE_COMMAND_PALETTE = False

    def __init__(self, settings: Settings, take_key: Callable[[str], bool]) -> None:
        # Without ansi_color, Textual turns the terminal's own colours into black on black under NO_COLOR.
        super().__init__(ansi_color="NO_COLOR" in os.environ or None)
        self.words = Words(settings.language, lambda error: self.call_later(self._report, error))
        self.background = Background(settings)
        self.transcript, self.panel = Transcript(self.words), SidePanel(self.words)
        self.status, self.prompt = StatusLine(self.words), Prompt(take_key, self.as_text)
        self._turn = asyncio.Lock()
        self._is_drawn = asyncio.Event()
        for theme in THEMES.values():
            self.register_theme(theme)
        self.use_theme(settings.theme)

    def get_driver_class(self) -> type[Driver]:
        return gathering_pastes(super().get_driver_class())

    def as_text(self, message: str) -> str | None:
        """A mail's source, its HTML or its file's path as its text. None, and a notice, if it cannot be read."""
        from .dropped import mail_in

        try:
            mail = mail_in(message)
        except FileError as error:
            self.status.tell(self.words.of(error.wording), "fail")
            return None
        except Exception as error:  # one mail that goes wrong must not end the conversation
            self._report(error)
            return None
        if mail.attachments:
            self.status.tell(self.words.of(say("storage.attachments", names=Series(mail.attachments))), "warn")
        return mail.text

    def use_theme(self, name: str | None) -> None:
        if self.no_color:
            self.theme = "terminal"
        else:
            self.theme = name if name and name in THEMES else "dark"

    def compose(self) -> ComposeResult:
        yield Horizontal(self.transcript, self.panel, id="page")
        yield self.status
        yield Horizontal(Lines(lambda *_: [[Span("›", "key")]], id="mark"), self.prompt, id="entry")

    def on_ready(self) -> None:
        self.call_after_refresh(self._is_drawn.set)

    def on_resize(self, event: events.Resize) -> None:
        self.panel.fit_beside_transcript(event.size.width)

    def on_unmount(self) -> None:
        self.background.close()

    @work
    async def in_turn(self, job: Callable[[], Awaitable[object]]) -> None:
        """Messages and commands are handled in the order given, however early or fast they come."""
        async with self._turn:
            try:
                await job()
            except Exception as error:  # one message that goes wrong must not end the conversation
                self._report(error)

    async def wait_for(self, job: Callable[["Session"], _Result]) -> _Result:
        """A job that the user is waiting for. If it takes a moment, the status line says so."""
        timer = self.set_timer(_NOTICEABLE, partial(self.status.set_busy, True))
        try:
            return await self.background.do(job)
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

    def show_walking(self) -> None:
        """The keys that work while the cursor is in the transcript."""
        cursor = self.transcript.cursor
        if cursor and cursor.role == "piece" and (message := self.transcript.exchanges[cursor.position].marked):
            piece = self.words.of(say("dialogue.quoted", piece=shortened(message.piece_at(cursor.target))))
            self.status.hint([Span(f"{piece}  ", "key"), Span(self.words("walking_pieces"), "remark")])
        elif cursor:
            self.status.hint([Span(self.words("walking"), "remark")])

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
        hint, rest = await live_reading(line, self.words, self.background)
        if line == self.prompt.text and not self.transcript.cursor:
            self.status.hint(hint)
            self.prompt.suggestion = rest if self.prompt.cursor_at_end_of_text else ""

    async def catch_up(self) -> None:
        """Bring the screen in line with the conversation's language, design and book, and with its saving."""
        now = await self.background.do(lambda session: session.situation())
        if now.language != self.words.language or now.design != self.panel.design:
            self.words.language = now.language
            self.panel.show_design(now.design)
            if not any(each.question for each in self.transcript.exchanges):
                self.transcript.replace([welcome(self.words)])
        self.prompt.placeholder = self.words("placeholder_exercise" if now.awaits_reply else "placeholder")
        self.status.set_standing(now.book, now.problem)

    def _report(self, error: Exception) -> None:
        self.status.tell(self.words.about(error), "fail")
