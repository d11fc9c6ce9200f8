"""What is to be said, in no language yet. Rendering puts it into words."""

from typing import NamedTuple, TypeAlias, Union


class Number(NamedTuple):
    """A figure with a fixed number of decimals. A bare float shows up to three and drops trailing zeros."""

    value: float
    decimals: int | None = None
    signed: bool = False
    trimmed: bool = False  # without trailing zeros


class Length(NamedTuple):
    """A figure in mm, which an answer in inches gives in inches."""

    value: float
    decimals: int | None = None
    signed: bool = False
    coarse: bool = False  # a thousandth of an inch is fine enough


class Figures(NamedTuple):
    """Figures whose unit stands elsewhere, as in a table's heading. One that is followed by its unit needs no mark."""

    figures: "Wording"
    unit: str


class UnitName(NamedTuple):
    """A metric unit, or the one that the answer has in its place."""

    unit: str


class WithMetric(NamedTuple):
    """Lengths that an answer in inches repeats in mm."""

    lengths: "Wording"


class InMetric(NamedTuple):
    """What stays metric in any answer."""

    wording: "Wording"


class ByUnits(NamedTuple):
    """The user can switch an answer's units after it is made, so it holds both wordings."""

    metric: "Wording"
    inches: "Wording"


class Phrase(NamedTuple):
    """The text `area.key` of knowledge/texts/<language>/<area>.toml, with its {placeholders} filled."""

    key: str
    args: tuple[tuple[str, "Wording"], ...] = ()


class Series(NamedTuple):
    """Items in a row. `last` names the word under [join] in common.toml that stands before the last one."""

    items: tuple["Wording", ...]
    separator: str = ", "
    last: str | None = None


# A plain string is shown as it is: a code, a heading as printed, or the user's own words.
Wording: TypeAlias = Union[str, float, Number, Length, Figures, UnitName, WithMetric, InMetric, ByUnits, Phrase, Series]  # noqa: UP007


def say(key: str, /, **args: Wording) -> Phrase:
    return Phrase(key, tuple(args.items()))


def joined(*items: Wording | None, separator: str = " ") -> Series:
    return Series(tuple(item for item in items if item is not None), separator)
