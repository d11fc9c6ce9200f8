"""ISO 286 limits in µm, from the tables of standard tolerances and fundamental deviations and the standard's rules."""

import re
from functools import cache

from .files import Entry, read_csv

_FIT = re.compile(r"([a-z]{1,2}|[A-Z]{1,2})([1-9]|1[0-8])")
_FINE_K_GRADES = range(4, 8)  # k lies on the zero line in all others
_SMALLEST_BAND, _LARGEST_WITH_DELTA = 3, 500  # holes take the step Δ between these sizes
_FINEST_WITH_DELTA = 3


@cache
def _table(name: str) -> list[tuple[float, Entry]]:
    return [(row.number("up_to"), row) for row in read_csv(f"knowledge/standards/iso286-{name}.csv")]


def _look_up(name: str, size: float, column: str) -> float | None:
    return next((row.optional_number(column) for up_to, row in _table(name) if 0 < size <= up_to), None)


def _hole_upper(size: float, letter: str, grade: int, shaft_lower: float) -> float | None:
    """For K to ZC: the shaft's deviation mirrored, and in the finer grades raised by Δ, the step to the next finer."""
    if size <= _SMALLEST_BAND:
        return -shaft_lower
    coarsest_with_delta = 8 if letter in ("K", "M", "N") else 7
    if grade > coarsest_with_delta and letter == "K":
        return None
    if size > _LARGEST_WITH_DELTA:
        return -shaft_lower
    if grade > coarsest_with_delta:
        return 0 if letter == "N" else -shaft_lower
    own, finer = (_look_up("grades", size, str(each)) for each in (grade, grade - 1))
    return -shaft_lower + own - finer if own and finer and grade >= _FINEST_WITH_DELTA else None


def deviations(size: float, fit: str) -> tuple[float, float] | None:
    """Lower and upper, for a hole (capitals) or a shaft. None where the standard has no such fit at this size."""
    if not (match := _FIT.fullmatch(fit)) or (tolerance := _look_up("grades", size, match[2])) is None:
        return None
    letter, grade, is_hole = match[1], int(match[2]), match[1].isupper()
    if letter in ("js", "JS"):
        return -tolerance / 2, tolerance / 2
    # j, J and one exception to the rules have a column for each grade.
    if (own := _look_up("deviations", size, fit)) is not None:
        return (own - tolerance, own) if is_hole else (own, own + tolerance)
    if (fundamental := _look_up("deviations", size, letter.lower())) is None:
        return None
    if letter.lower() <= "h":
        return (-fundamental, tolerance - fundamental) if is_hole else (fundamental - tolerance, fundamental)
    if is_hole:
        upper = _hole_upper(size, letter, grade, fundamental)
        return None if upper is None else (upper - tolerance, upper)
    lower = 0 if letter == "k" and grade not in _FINE_K_GRADES else fundamental
    return lower, lower + tolerance
