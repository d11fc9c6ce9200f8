"""What the cells of a column hold, since a heading such as "ID", "Material" or "Width" can mean anything."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from ...understanding.designations.compounds import read_compound
from ...understanding.designations.designation import read_designation
from ...understanding.designations.vocabulary import key_of, listed, words_in
from ..cells import is_blank, is_error
from ..rows import Cell, Row, text_of

_NUMBER = re.compile(r"[Øø⌀]?\s*[-−+]?[.,]?\d[\d.,'’\s]*-?\s*(?:[^\W\d]{0,7}\.?|[\"”″])")


class Contents:
    """Judges by the majority of the filled cells, so that a few bad ones change nothing."""

    def __init__(self, rows: Sequence[Row], at: int) -> None:
        cells = (text_of(row.cell(at)) for row in rows)
        self.cells = [cell for cell in cells if not (is_blank(cell) or is_error(cell))]

    def _mostly(self, test: Callable[[str], object]) -> bool:
        return 2 * len(list(filter(test, self.cells))) > len(self.cells)

    def are_numbers(self) -> bool:
        return bool(self.cells) and not self._mostly(lambda cell: not is_number(cell))

    def are_whole_numbers(self) -> bool:
        return all(map(str.isdecimal, self.cells))

    def count_the_rows(self) -> bool:
        return len(self.cells) > 2 and self.cells == [str(number + 1) for number in range(len(self.cells))]

    def are_materials(self) -> bool:
        return self._mostly(lambda cell: read_compound(cell).materials and not names_a_size(cell))

    def are_designations(self) -> bool:
        return self._mostly(names_a_size)

    def are_part_names(self) -> bool:
        return self._mostly(lambda cell: read_designation(cell).part in ("o_ring", "other"))

    def are_yes_or_no(self) -> bool:
        return self._mostly(lambda cell: says(cell, "yes") or says(cell, "no"))

    def could_be_articles(self) -> bool:
        is_measure = partial(re.fullmatch, r"\d{0,3}[.,]\d{1,3}")
        return not (self._mostly(is_measure) or self.are_materials())

    def are_article_numbers(self) -> bool:
        return self._mostly(partial(re.search, r"\d{4}")) and 2 * len(set(self.cells)) > len(self.cells)


def is_number(cell: Cell) -> bool:
    return bool(_NUMBER.fullmatch(text_of(cell)))


def names_a_size(cell: Cell) -> bool:
    designation = read_designation(text_of(cell))
    return bool(designation.sizes or designation.coded)


def says(cell: str, word_list: str) -> bool:
    return key_of(words_in(cell)) in listed(f"columns.{word_list}")
