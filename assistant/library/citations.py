"""Where a figure comes from."""

from collections.abc import Callable
from typing import NamedTuple

from .files import Entry
from .phrases import Wording, say


class Excerpt(NamedTuple):
    """Rows of a table; `marked` is the index of the one that was used."""

    header: tuple[Wording, ...]
    rows: tuple[tuple[Wording, ...], ...]
    marked: int | None = None


class Citation(NamedTuple):
    book: str  # a handbook id, or the name of a source outside the handbooks
    section: str  # the heading as printed
    detail: Wording  # the table row or the rule
    note: Wording | None = None  # what was printed and why it is read otherwise
    excerpt: Callable[[], Excerpt] | None = None  # built only when the citation is opened
    minor: bool = False  # the note is about a slip that could not mislead, and waits until then too


def correction_note(entry: Entry) -> Wording | None:
    """`reason` names a text in corrections.toml. With `printed` the value was corrected; without, it is suspect."""
    if not entry.has("reason"):
        return None
    reason = say(f"corrections.{entry.text('reason')}")
    if entry.has("printed"):
        return say("sources.corrected", printed=entry.text("printed"), reason=reason)
    return say("sources.suspect", reason=reason)
