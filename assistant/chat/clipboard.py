"""The system's clipboard: copies text and knows whether it arrived, and pastes from it."""

import asyncio
import os
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from textual.app import App

_PATIENCE = 2.0  # seconds; a clipboard tool can wait for ever on a display that has gone


async def copy(app: App[Any], text: str) -> bool:
    """True only if the text was read back. A terminal never says whether it took what it was sent."""
    app.copy_to_clipboard(text)
    read_back = await _in_time(lambda: _through_system(text))
    return read_back is not None and read_back.splitlines() == text.splitlines()


async def paste() -> str | None:
    """None where the user's clipboard is out of reach."""
    return await _in_time(_through_system)


async def _in_time(job: Callable[[], str | None]) -> str | None:
    if "SSH_CONNECTION" in os.environ and "DISPLAY" not in os.environ:
        return None  # this machine's clipboard is not the user's
    done: Future[str | None] = Future()
    done.set_running_or_notify_cancel()
    threading.Thread(target=lambda: done.set_result(job()), daemon=True).start()
    try:
        return await asyncio.wait_for(asyncio.wrap_future(done), _PATIENCE)
    except TimeoutError:
        return None


def _through_system(text: str | None = None) -> str | None:
    import pyperclip

    try:
        if text is not None:
            pyperclip.copy(text)
        return pyperclip.paste()
    except (pyperclip.PyperclipException, OSError, UnicodeError):
        return None
