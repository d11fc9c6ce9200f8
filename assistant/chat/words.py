"""The interface's own texts, in the language of the moment."""

from collections.abc import Callable

from ..library.files import DataError
from ..library.phrases import Wording, say
from ..rendering.voice import Voice, printable


def problem_in(error: Exception) -> str:
    return str(error) if isinstance(error, DataError) else repr(error)


class Words:
    """A mistake in a text file is reported and leaves a gap, so that the screen can still be drawn."""

    def __init__(self, language: str, report: Callable[[DataError], object]) -> None:
        self.language = language
        self._report = report

    def __call__(self, key: str, /, **args: Wording) -> str:
        return self.of(say(f"chat.{key}", **args))

    def of(self, wording: Wording) -> str:
        try:
            return printable(wording) if isinstance(wording, str) else Voice(self.language)(wording)
        except DataError as error:
            self._report(error)
            return "…"

    def about(self, error: Exception) -> str:
        """Says what went wrong even if the file that is wrong is the one with these texts."""
        key, problem = "data_error" if isinstance(error, DataError) else "fault", problem_in(error)
        try:
            return Voice(self.language).text(f"chat.{key}", problem=problem)
        except DataError:
            return printable(problem)
