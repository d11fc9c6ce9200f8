"""Runs each `async def` test on its own event loop, and gives it the chat to drive."""

import asyncio
import inspect
from contextlib import asynccontextmanager

import pyperclip
import pytest
from textual import events

from oring.chat.app import ChatApp
from oring.chat.lines import Lines


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem):
    if inspect.iscoroutinefunction(test := pyfuncitem.obj):
        asyncio.run(test(**{name: pyfuncitem.funcargs[name] for name in inspect.signature(test).parameters}))
        return True
    return None


@pytest.fixture(autouse=True)
def surroundings(tmp_path, monkeypatch):
    """No test touches the real clipboard or saves into the repository."""

    def no_clipboard(*_):
        raise pyperclip.PyperclipException

    monkeypatch.setattr(pyperclip, "copy", no_clipboard)
    monkeypatch.setattr(pyperclip, "paste", no_clipboard)
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.delenv("SSH_CONNECTION", raising=False)
    monkeypatch.chdir(tmp_path)


class User:
    """Sees only what is on the screen."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def wait(self):
        """Until nothing has been at work for a few rounds, since one step starts the next."""
        quiet_rounds = 0
        while quiet_rounds < 4:
            await self.pilot.pause(0.004)
            quiet_rounds = 0 if self.app.workers else quiet_rounds + 1

    def hit(self, text):
        """Keys in one burst, as a fast typist or a slow connection delivers them."""
        names = {"\n": "enter", "\b": "backspace"}
        for character in text:
            self.app.post_message(events.Key(names.get(character, character), character))

    async def type(self, text):
        self.hit(text)
        await self.wait()

    async def say(self, *messages):
        for message in messages:
            self.app.post_message(events.Paste(message))
            await self.type("\n")

    async def press(self, *keys):
        for key in keys:
            self.app.post_message(events.Key(key, None))
            await self.wait()

    async def click(self, text):
        row, line = next((row, line) for row, line in enumerate(self.rows) if text in line)
        await self.pilot.click(offset=(line.index(text), row))
        await self.wait()

    @property
    def rows(self):
        return [strip.text.rstrip() for strip in self.app.screen._compositor.render_strips()]

    @property
    def screen(self):
        return "\n".join(self.rows)

    @property
    def status(self):
        return _text_of(self.app.status)

    @property
    def transcript(self):
        return _text_of(self.app.transcript)


def _text_of(widget: Lines):
    return " ".join(" ".join("".join(span.text for span in line) for line in widget.lines).split())


@pytest.fixture
def chat():
    @asynccontextmanager
    async def opened(size=(80, 24), is_patient=True, **arguments):
        app = ChatApp(**arguments)
        async with app.run_test(size=size) as pilot:
            user = User(pilot)
            if is_patient:
                await user.wait()
            yield user
            await app.background.do(lambda _: None)

    return opened
