"""The way from a message to an answer or a command."""

import gc
from functools import partial
from typing import ClassVar

from textual.binding import Binding, BindingType

from ..rendering.page import WIDTH
from .actions import give, obey
from .commands import NAMES, Command, UnknownCommand, parse
from .help_pages import welcome
from .keys import follow, take_key
from .lines import Lines
from .prompt import Prompt
from .settings import stored_settings
from .stops import stop_at
from .window import ChatWindow


class ChatApp(ChatWindow):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+c", "interrupt", priority=True)]

    def __init__(self, book: str | None = None, language: str | None = None, first_message: str | None = None) -> None:
        super().__init__(stored_settings(book, language), partial(take_key, self))
        self._first_message = (first_message or "").strip()

    def on_mount(self) -> None:
        self.panel.fit_beside_transcript(self.size.width)
        self.transcript.replace([welcome(self.words)])
        self.prompt.placeholder = self.words("placeholder")
        self.in_turn(self._load)
        if self._first_message and (message := self.as_text(self._first_message)):
            self.in_turn(partial(self._handle, message))

    def on_prompt_sent(self, sent: Prompt.Sent) -> None:
        self.in_turn(partial(self.background.later, lambda session: session.store.add_input(sent.text)))
        self.in_turn(partial(self._handle, sent.text))

    def on_prompt_clipboard_unreachable(self) -> None:
        self.tell("paste.unreachable", "warn")

    def on_text_area_changed(self) -> None:
        self.read_along()

    def on_lines_picked(self, picked: Lines.Picked) -> None:
        role, target = picked.span.role, picked.span.target or 0
        self.status.tell()
        if picked.source is self.transcript:
            follow(self, stop_at(self.transcript.position_at(picked.row), picked.span))
        elif role in ("key", "command", "alert"):
            self.close_dialogs()
            give(self, Command(NAMES[target]))

    def action_interrupt(self) -> None:
        """Ctrl+C copies a selection, closes a box or clears the line. With none of those to do, it quits."""
        if selection := self.screen.get_selected_text() or self.prompt.selected_text:
            self.screen.clear_selection()
            self.prompt.move_cursor(self.prompt.cursor_location)
            give(self, Command("copy", selection=selection))
        elif len(self.screen_stack) > 1:
            self.close_dialogs()
        elif self.prompt.text:
            self.prompt.put("")
        else:
            self.exit()

    async def _load(self) -> None:
        await self._is_drawn.wait()
        if not gc.isenabled():  # see run()
            gc.freeze()
            gc.enable()
        stored = await self.background.do(lambda session: session.store.inputs())
        self.prompt.earlier = [each for each in stored if each not in self.prompt.earlier] + self.prompt.earlier
        await self.catch_up()
        await self.background.later(lambda session: session.warm_up())

    async def _handle(self, message: str) -> None:
        command = parse(message)
        if isinstance(command, UnknownCommand):
            key = "unknown_command_near" if command.nearest else "unknown_command"
            self.tell(key, "warn", typed=command.typed[:40], nearest=command.nearest or "")
        elif command:
            await obey(self, command)
        else:
            exchanges = await self.wait_for(lambda session: session.ask(message))
            await self.catch_up()
            self.transcript.add(exchanges)
            self.read_along()
            await self.background.do(lambda session: session.keep(exchanges, self.transcript.page_width or WIDTH))
            await self.catch_up()
