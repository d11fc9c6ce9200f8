"""The stock list for callers that only ask: opened when an answer needs it, and never created."""

import os
import weakref
from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..conversation.stock import Article
from ..library.phrases import Wording, say
from .location import data_file

if TYPE_CHECKING:
    from .store import Store


class LazyStock:
    def __init__(self) -> None:
        self._store: Store | None = None

    def __reduce__(self) -> tuple[type, tuple[()]]:
        """Another process opens the file for itself."""
        return LazyStock, ()

    @property
    def problem(self) -> Wording | None:
        if self._store is None or self._store.cause is None:
            return None
        return say("storage.stock_unread", path=str(self._store.path), cause=self._store.cause)

    def is_empty(self) -> bool:
        store = self._opened()
        return store is None or store.stock.is_empty()

    def unreadable(self) -> Wording | None:
        store = self._opened()
        return store.stock.unreadable() if store else None

    def between(self, ring_id: tuple[float, float], cord: tuple[float, float]) -> Iterable[Article]:
        store = self._opened()
        return store.stock.between(ring_id, cord) if store else ()

    def _opened(self) -> "Store | None":
        if self._store is None and os.path.exists(path := data_file()):  # noqa: PTH110 - Path.exists can raise
            from .store import Store

            self._store = Store(path, read_only=True)
            weakref.finalize(self, self._store.close)
        return self._store
