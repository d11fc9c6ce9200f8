"""Runs everything that may take time on one thread, in order, so that the screen never freezes."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from ..storage.store import Store
from .settings import Settings

if TYPE_CHECKING:
    from .session import Session

_Result = TypeVar("_Result")


class Background:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._thread = ThreadPoolExecutor(1, "oring")

    @cached_property
    def _session(self) -> "Session":
        """Imports the grammar and the calculator, which the first frame must not wait for."""
        from .session import Session

        return Session(Store(is_patient=False), self._settings)

    async def do(self, job: Callable[["Session"], _Result]) -> _Result:
        return await asyncio.wrap_future(self._thread.submit(lambda: job(self._session)))

    async def later(self, job: Callable[["Session"], object]) -> None:
        """For a job that nobody waits for."""
        self._thread.submit(lambda: job(self._session))

    def close(self) -> None:
        """What was handed over is finished first, so the last answer is saved."""
        self._thread.submit(self._close_store)
        self._thread.shutdown(wait=False)

    def _close_store(self) -> None:
        if "_session" in vars(self):
            self._session.store.close()
