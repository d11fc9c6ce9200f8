"""The scorer's weights, from grammar/weights.csv. Each is an amount of doubt; the reading with the least wins."""

from functools import cache

from ...library.files import read_csv


@cache
def weights() -> dict[str, float]:
    return {row.text("name"): row.number("doubt") for row in read_csv("grammar/weights.csv")}


def weight(*names: str, **applies: object) -> float:
    """The sum of the named weights, and of those whose keyword is true."""
    table = weights()
    total = 0.0
    for name in names:
        total += table[name]
    for name, holds in applies.items():
        if holds:
            total += table[name]
    return total
