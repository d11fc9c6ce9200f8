"""The choices that survive a restart."""

from typing import NamedTuple

from ..library.books import books
from ..library.texts import DEFAULT_LANGUAGE, languages
from ..storage.store import Store


class Settings(NamedTuple):
    language: str = DEFAULT_LANGUAGE  # the one last used
    fixed_language: str | None = None
    book: str | None = None
    theme: str | None = None


def stored_settings(book: str | None, language: str | None) -> Settings:
    """Read-only, which skips the check of the whole file and so is quick enough for the first frame."""
    with Store(read_only=True, is_patient=False) as store:
        last, fixed, leading, theme = map(store.setting, Settings._fields)
    fixed = language or (fixed if fixed in languages() else None)
    last = last if last in languages() else None
    leading = book or (leading if leading and leading in books() else None)
    return Settings(fixed or last or DEFAULT_LANGUAGE, fixed, leading, theme)
