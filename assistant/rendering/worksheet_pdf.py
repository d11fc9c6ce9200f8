"""A worksheet to print, with room to calculate, and its answer key on pages of its own."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from ..library.phrases import joined
from ..training.exercise import Exercise
from .page import Page
from .pdf import ACCENT, GREY, HEIGHT, LEFT, MARGIN, RIGHT, Font, Sheet
from .pdf_blocks import Strip, Strips
from .spans import plain
from .voice import Voice
from .worksheet import question_of, solution_of, title_of, verdict_of

_BOTTOM = HEIGHT - MARGIN - 5
_ROOM_TO_CALCULATE, _ROOM_TO_CHOOSE = 20, 8
_BLANK = 42
_TEXT, _KEY_TEXT = 10, 9
_SMALL = Font(8, colour=GREY)


class _Pages:
    def __init__(self, language: str, origin: str) -> None:
        self._language, self._voice, self._origin = language, Voice(language), origin
        self.sheet = Sheet(self._voice.text("training.sheet.title"), language)
        self._top, self._count = 0.0, 0

    def start(self, title: str, *blanks: str) -> None:
        self._turn()
        self.sheet.text(LEFT, self._top + 6, self._voice.text(f"training.sheet.{title}"), Font(16, True, ACCENT))
        for place, name in enumerate(reversed(blanks)):
            self._blank(RIGHT - place * (_BLANK + 16), self._top + 6, name)
        self._top += 10

    def _turn(self) -> None:
        if self._count:
            self.sheet.add_page()
        self._top, self._count = MARGIN, self._count + 1
        self.sheet.text(LEFT, HEIGHT - MARGIN + 2, self._origin, _SMALL)
        self.sheet.text(RIGHT, HEIGHT - MARGIN + 2, str(self._count), _SMALL, align=1)

    def _blank(self, right: float, baseline: float, name: str) -> None:
        label = self._voice.text(f"training.sheet.{name}")
        self.sheet.text(right - _BLANK - 2, baseline, label, Font(9, colour=GREY), align=1)
        self.sheet.rule(baseline + 0.5, right - _BLANK, right, GREY)

    def place(self, strips: Iterable[Strip]) -> None:
        """Together on one page."""
        strips = list(strips)
        if self._top + sum(strip.height for strip in strips) > _BOTTOM:
            self._turn()
        for strip in strips:
            strip.draw(self._top)
            self._top += strip.height

    def units(self) -> Iterator[Strip]:
        text = self._voice.text("training.sheet.units")
        yield Strip(4, lambda top: self.sheet.text(LEFT, top + 2, text, _SMALL))

    def question(self, number: int, exercise: Exercise) -> Iterator[Strip]:
        answer = question_of(exercise, self._language)
        strips = Strips(self.sheet, answer, _TEXT)
        yield strips.title(self._voice(title_of(number, exercise)))
        yield from chain.from_iterable(map(strips.block, answer.body))
        room = _ROOM_TO_CHOOSE if exercise.options else _ROOM_TO_CALCULATE
        yield Strip(room, lambda top: self._blank(RIGHT, top + room - 2, "answer"))

    def solution(self, number: int, exercise: Exercise) -> Iterator[Strip]:
        answer, voice = solution_of(exercise, self._language), self._voice
        strips = Strips(self.sheet, answer, _KEY_TEXT)
        yield strips.title(voice(joined(title_of(number, exercise), verdict_of(exercise), separator=" · ")))
        yield from chain.from_iterable(map(strips.block, answer.body))
        slips = [] if exercise.options else [each for each in exercise.slips if each.name != "fraction"]
        if slips:
            yield strips.text(voice.text("training.sheet.slips"), strips.small._replace(bold=True))
        for each in slips:
            yield from strips.lines(f"{voice(exercise.worded(each.value))}: {voice(each.diagnosis)}", strips.small)
        yield strips.text(" ".join(plain(Page(answer).sources()).split()), strips.small)


def as_pdf(exercises: Sequence[Exercise], language: str, origin: str) -> bytes:
    pages = _Pages(language, origin)
    pages.start("title", "name", "date")
    pages.place(pages.units())
    for number, exercise in enumerate(exercises, 1):
        pages.place(pages.question(number, exercise))
    pages.start("key")
    for number, exercise in enumerate(exercises, 1):
        pages.place(pages.solution(number, exercise))
    return pages.sheet.output()
