"""What the status line says about the text that is being typed, and how its last word would end."""

import asyncio
from collections.abc import Sequence

from ..library.phrases import Phrase, Series, Wording
from ..rendering.spans import Line, Span
from .background import Background
from .commands import Command, parse, starting_with
from .help_pages import typed_form
from .words import Words

_PAUSE = 0.03  # seconds; keys that come faster than this are read together
# Reading a mail takes long enough to delay the next key, so it waits for a real pause in the typing.
_LONG_TEXT, _LONG_PAUSE = 200, 0.3  # characters, seconds


async def live_reading(line: str, words: Words, background: Background) -> tuple[Line, str]:
    if not line.strip():
        return [], ""
    await asyncio.sleep(_LONG_PAUSE if len(line) > _LONG_TEXT else _PAUSE)
    try:
        if line.startswith("/") and (found := starting_with(line[1:], words.language)):
            listed = [Span(f"/{word} ", "command") for _, word in found]
            return _meaning(found[0][0], words) if len(found) == 1 else listed, found[0][1][len(line) - 1 :]
        if command := parse(line.strip()):
            return _meaning(command.name, words) if isinstance(command, Command) else [], ""
        parts, rest = await background.do(lambda session: session.preview(line))
    except Exception:  # sending the line meets the same fault, and reports it
        return [], ""
    return _reading(parts, words) if parts else [], rest


def _reading(parts: Sequence[Wording], words: Words) -> Line:
    """What is unread comes first, as the end of a long reading is cut off."""
    unread = [part for part in parts if isinstance(part, Phrase) and part.key == "common.unread"]
    read = Series(tuple(part for part in parts if part not in unread), " · ")
    doubts = [Span(f"{words.of(part)} · ", "unread") for part in unread]
    return [*doubts, Span(f"{words('reading')} ", "label"), Span(words.of(read))]


def _meaning(name: str, words: Words) -> Line:
    return [Span(typed_form(name, words), "command"), Span(f"  {words(f'does.{name}')}")]
