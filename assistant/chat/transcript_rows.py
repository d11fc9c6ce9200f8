"""The transcript's rows at one width. Earlier exchanges get theirs only when the reader comes near them."""

from bisect import bisect_right
from typing import NamedTuple

from ..rendering.spans import Line


class Block(NamedTuple):
    band: list[Line]  # the question
    page: list[Line]


class TranscriptRows:
    """A position is an exchange's index in the whole conversation."""

    def __init__(self, first: int) -> None:
        self.first = first
        self.lines: list[Line] = []
        self._blocks: list[Block] = []
        self._starts: list[int] = []

    @property
    def positions(self) -> range:
        return range(self.first, self.first + len(self._blocks))

    def append(self, block: Block) -> None:
        if self._blocks:
            self.lines.append([])
        self._blocks.append(block)
        self._starts.append(len(self.lines))
        self.lines += [*block.band, *block.page]

    def prepend(self, blocks: list[Block]) -> None:
        self._rebuild(self.first - len(blocks), [*blocks, *self._blocks])

    def replace(self, position: int, block: Block) -> None:
        self._blocks[position - self.first] = block
        self._rebuild(self.first, self._blocks)

    def _rebuild(self, first: int, blocks: list[Block]) -> None:
        self.first, self.lines, self._blocks, self._starts = first, [], [], []
        for block in blocks:
            self.append(block)

    def position_at(self, row: int) -> int:
        return self.first + max(bisect_right(self._starts, row) - 1, 0)

    def band_of(self, position: int) -> range:
        start = self._starts[position - self.first]
        return range(start, start + len(self._blocks[position - self.first].band))

    def rows_of(self, position: int) -> range:
        band = self.band_of(position)
        return range(band.start, band.stop + len(self._blocks[position - self.first].page))
