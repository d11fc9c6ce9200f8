"""Results to stdout and diagnostics to stderr, in whatever colours, width and encoding they can take."""

import codecs
import io
import os
import sys
from collections.abc import Iterable
from functools import cached_property
from typing import Any, TextIO

from ..conversation.answer import Answer
from ..library.phrases import Wording, say
from ..rendering.page import WIDTH, Page
from ..rendering.spans import Line, plain
from ..rendering.voice import Voice
from .windows import shows_colours

_NARROWEST, _WIDEST = 30, 100
_STYLES = {
    **dict.fromkeys(("heading", "title", "value", "question", "marked"), "1"),
    **dict.fromkeys(("cite", "source", "remark"), "2"),
    **dict.fromkeys(("choice", "remedy", "bar"), "36"),
    **{"ok": "32", "warn": "1;33", "fail": "1;31", "unknown": "35", "unread": "1;35"},
}
# Where one character would change the meaning, lining up gives way.
_SPELLED_OUT = {"±": "+-", "°": "", "²": "^2", "√": "sqrt", "π": "pi", "Δ": "d"}


def prepare_streams() -> None:
    codecs.register_error("oring", _stand_in)
    for name in ("stdin", "stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed by the caller
            setattr(sys, name, open(os.devnull, "r+", encoding="utf-8"))  # noqa: PTH123, SIM115
        elif name != "stdin" and isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="oring")


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    from ..chat.encoding import write_stand_ins

    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    return (_SPELLED_OUT[character], error.start + 1) if character in _SPELLED_OUT else write_stand_ins(error)


def is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def as_json(record: dict[str, Any]) -> str:
    """Letters stay readable where that is safe; otherwise all that is not ASCII is escaped."""
    import json

    text = json.dumps(record, ensure_ascii=False)
    is_safe = codecs.lookup(sys.stdout.encoding or "ascii").name == "utf-8" and text.isprintable()
    return text if is_safe else json.dumps(record)


class Terminal:
    def __init__(self, language: str) -> None:
        self.language = language
        self._has_colour = is_terminal(sys.stdout) and not os.environ.get("NO_COLOR") and shows_colours()

    @cached_property
    def voice(self) -> Voice:
        return Voice(self.language)

    @cached_property
    def width(self) -> int:
        try:
            columns = os.get_terminal_size(sys.stdout.fileno()).columns
        except (OSError, ValueError):
            columns = 0
        return max(_NARROWEST, min(columns - 1, _WIDEST)) if columns else WIDTH

    def page(self, answer: Answer) -> str:
        return self.styled(Page(answer, self.width).lines())

    def styled(self, lines: Iterable[Line]) -> str:
        if not self._has_colour:
            return plain(lines)
        return "\n".join(
            "".join(
                f"\x1b[{_STYLES[span.role]}m{span.text}\x1b[0m" if span.role in _STYLES else span.text for span in line
            )
            for line in lines
        )

    def show(self, wording: Wording) -> None:
        print(self.voice(wording))

    def note(self, wording: Wording) -> None:
        sys.stdout.flush()
        print(self.voice(wording), file=sys.stderr)

    def complain(self, wording: Wording) -> None:
        print(f"oring: {self.voice(wording)}", file=sys.stderr)

    def confirms(self, question: Wording) -> bool:
        """No, where there is nobody to ask."""
        if not (sys.stdin.isatty() and sys.stderr.isatty()):
            return False
        sys.stdout.flush()
        print(self.voice(say("cli.confirm", question=question)), end=" ", file=sys.stderr, flush=True)
        reply = sys.stdin.buffer.readline().decode(errors="replace")
        return reply.strip().lower() in self.voice.text("cli.yes").split(", ")
