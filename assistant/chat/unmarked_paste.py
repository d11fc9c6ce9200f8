"""Keeps a pasted mail one message in a terminal that does not mark a paste, and sends it as keys."""

import asyncio
from collections.abc import Callable
from typing import Any

from textual import events
from textual.driver import Driver
from textual.message import Message

_FASTER_THAN_FINGERS = 0.02  # seconds between an Enter and the next key
_PAUSE_IN_PASTE = 0.3  # seconds; a long paste comes in pieces
_SHIFT_ON_WINDOWS = "ctrl+@"  # its console presses Shift for each capital of a paste
_BREAKS = {"enter": "\r", "ctrl+j": "\n", "tab": "\t"}


class PasteGatherer:
    """Holds an Enter or a Tab back for a moment. If text follows at once, it all becomes one paste."""

    def __init__(self, send: Callable[[Message], object]) -> None:
        self._send = send
        self._held: list[events.Key] = []
        self._is_paste = False
        self._timer: asyncio.TimerHandle | None = None

    def take(self, message: Message) -> None:
        if not isinstance(message, events.Key | events.Paste):
            self._send(message)
            return
        if self._held and isinstance(message, events.Key) and message.key == _SHIFT_ON_WINDOWS:
            return
        if self._held and message.time - self._held[-1].time > self._wait():
            self._release()
        if isinstance(message, events.Key) and (message.key in _BREAKS or (self._held and _is_text(message))):
            self._hold(message)
        else:
            self._release()
            self._send(message)

    def _wait(self) -> float:
        return _PAUSE_IN_PASTE if self._is_paste else _FASTER_THAN_FINGERS

    def _hold(self, key: events.Key) -> None:
        self._held.append(key)
        self._is_paste = self._is_paste or key.key not in _BREAKS
        if self._timer:
            self._timer.cancel()
        self._timer = asyncio.get_running_loop().call_later(self._wait(), self._release)

    def _release(self) -> None:
        held, is_paste = self._held, self._is_paste
        self._held, self._is_paste = [], False
        if self._timer:
            self._timer.cancel()
        if is_paste:
            self._send(events.Paste("".join(_BREAKS.get(key.key) or key.character or "" for key in held)))
        else:
            for key in held:
                self._send(key)


def _is_text(key: events.Key) -> bool:
    """A mail's no-break spaces do not count as printable."""
    return key.is_printable or not (key.character or "").isascii()


def gathering_pastes(driver: type[Driver]) -> type[Driver]:
    """Only in the driver do keys still have the pace at which the terminal sent them."""

    class GatheringDriver(driver):  # type: ignore[valid-type, misc]
        def __init__(self, *args: Any, **options: Any) -> None:
            super().__init__(*args, **options)
            self._gatherer = PasteGatherer(super().process_message)
            self._on_main_thread = asyncio.get_running_loop().call_soon_threadsafe

        def process_message(self, message: Message) -> None:
            self._on_main_thread(self._gatherer.take, message)

    return GatheringDriver
