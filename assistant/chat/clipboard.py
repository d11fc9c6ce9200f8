"""Copies text, and knows whether it arrived."""

import asyncio
import os
import threading
from concurrent.futures import Future

from textual.app import App

_PATIENCE = 2.0  # seconds; a clipboard tool can wait for ever on a display that has gone


async def copy(app: App[None], text: str) -> bool:
    """True only if the text was read back. A terminal never says whether it took what it was sent."""
    app.copy_to_clipboard(text)
    if "SSH_CONNECTION" in os.environ and "DISPLAY" not in os.environ:
        return False  # this machine's clipboard is not the user's
    arrived: Future[bool] = Future()
    arrived.set_running_or_notify_cancel()
    threading.Thread(target=lambda: arrived.set_result(_through_system(text)), daemon=True).start()
    try:
        return await asyncio.wait_for(asyncio.wrap_future(arrived), _PATIENCE)
    except TimeoutError:
        return False


def _through_system(text: str) -> bool:
    import pyperclip

    try:
        pyperclip.copy(text)
        return pyperclip.paste().splitlines() == text.splitlines()
    except (pyperclip.PyperclipException, OSError, UnicodeError):
        return False
