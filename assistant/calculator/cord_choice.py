"""Chooses the cord: the usual one for the diameter, or one near it with which a listed ring passes."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from ..library.books import INCH_CHART
from ..library.quantities import members
from ..library.rules import outside_rule
from ..library.standards import METRIC, common_cords, listed_cords, listed_rings, nominal_inch_cords, usual_cords
from . import formulas
from .design import Design, design
from .gland import Gland
from .plans import nominals
from .ring_choice import FLAWLESS, grade
from .rings import class_b_cord
from .sizes import Impossible, at_most, within

_CORDS_AROUND = 4  # a ring's inner diameter lies within this many cords, and the allowed stretch, of what it seals


def sealed_diameter(gland: Gland) -> float | None:
    values = nominals(gland)
    names = ("groove_mean", *members("placing"), "groove_diameter", "opening")
    return next((values[name] for name in names if name in values), None)


def _usual_row(diameter: float) -> tuple[float, float, float]:
    return next((row for row in usual_cords() if at_most(diameter, row[0])), usual_cords()[-1])


def usual_cord(gland: Gland, diameter: float) -> float:
    _, cord, metric = _usual_row(diameter)
    if gland.inches:
        return min(nominal_inch_cords().values(), key=lambda each: abs(each - cord))
    return metric


def series_rank(gland: Gland, cord: float) -> int:
    """The question's own series comes first, and of the metric ones that which is easiest to buy."""
    home = listed_cords().get(cord)
    if home == ("as568" if gland.inches else METRIC):
        return 0
    return 2 if home == "as568" else 1


def cords_to_try(gland: Gland, diameter: float) -> list[float]:
    """The usual cord, then those that are not strange for this diameter and have rings of about its size.
    Where the lists have ended, the common cords can still be had to order."""
    own, centre, usual = outside_rule("cord_by_diameter"), _usual_row(diameter)[1], usual_cord(gland, diameter)
    thinnest, thickest = formulas.shrunk(centre, own("thinner")), formulas.grown(centre, own("thicker"))

    def is_listed(cord: float) -> bool:
        reach = _CORDS_AROUND * cord + formulas.share(diameter, outside_rule("ring_seating")("buckles"))
        return any(not size.is_boss for size in listed_rings(cord, diameter - reach, diameter + reach))

    def usable(cords: Iterable[float]) -> list[float]:
        return [cord for cord in cords if cord != usual and within(cord, thinnest, thickest)]

    others = list(filter(is_listed, usable(listed_cords()))) or usable(common_cords())
    return [usual, *sorted(others, key=lambda cord: (series_rank(gland, cord), max(cord / usual, usual / cord)))]


def with_class_b_cord(gland: Gland, cord: float) -> Gland:
    return gland.changed(cord=class_b_cord(cord, gland.book))


def designs(gland: Gland, cords: Iterable[float]) -> Iterator[Design]:
    for cord in cords:
        try:
            yield design(with_class_b_cord(gland, cord))
        except Impossible:
            continue


def design_any_cord(gland: Gland, diameter: float) -> Design:
    cords = cords_to_try(gland, diameter)
    inch_cords = [cord for cord in cords if series_rank(gland, cord) == 0] if gland.inches else []
    if inch_cords:
        # Metric rings are hard to get where one works in inches, so a small seal's warning is put up with.
        with suppress(Impossible):
            found = _best_design(gland, inch_cords)
            if gland.book == INCH_CHART or not (grade(found.assessment).fault or grade(found.assessment).is_to_order):
                return found
    return _best_design(gland, cords)


def _best_design(gland: Gland, cords: list[float]) -> Design:
    flawed = []
    for found in designs(gland, cords):
        if found.row and grade(found.assessment) == FLAWLESS:
            return found
        flawed.append(found)
    if not flawed:
        return design(with_class_b_cord(gland, cords[0]))  # raises, with the reason
    return min(flawed, key=lambda each: (grade(each.assessment), each.row is None))


def other_cords(gland: Gland, diameter: float, chosen: float) -> Iterator[float]:
    """The next thinner and the next thicker cord of the same series, if a listed ring of it passes."""
    cords = [cord for cord in cords_to_try(gland, diameter) if series_rank(gland, cord) == 0]
    thinner = max((cord for cord in cords if cord < chosen), default=None)
    thicker = min((cord for cord in cords if cord > chosen), default=None)
    for found in designs(gland, filter(None, (thinner, thicker))):
        if found.row and grade(found.assessment) == FLAWLESS:
            yield found.assessment.values["cord"].nominal
