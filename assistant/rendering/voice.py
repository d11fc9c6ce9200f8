"""Puts phrases and figures into one language, and into the answer's units."""

import re
from functools import cache

from ..library.files import DataError
from ..library.phrases import (
    ByUnits,
    Figures,
    InMetric,
    Length,
    Number,
    Phrase,
    Series,
    UnitName,
    WithMetric,
    Wording,
    say,
)
from ..library.texts import template, text_file
from .units import INCH_MARK, customary_units

_AS_PRINTED = "lookups.table_tolerances"  # heads a book's own table, which stays in mm
# Control and bidirectional characters would let a pasted text drive the terminal.
_CONTROLS = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0), *range(0x2028, 0x202F), *range(0x2066, 0x206A)], " ")
_CONTROLS |= dict.fromkeys(range(0xD800, 0xE000), "?")


def printable(text: str) -> str:
    return text if text.isprintable() else text.translate(_CONTROLS)


def _has_figures(wording: Wording | None) -> bool:
    if isinstance(wording, Series):
        return any(map(_has_figures, wording.items))
    return isinstance(wording, int | float | Number | Length)


@cache
def _with_unit(language: str) -> re.Pattern[str]:
    """A text's placeholder, or a range of two, and the unit that follows."""
    both = template(language, "common.join.and")
    return re.compile(rf"(?:\{{(?P<low>\w+)\}}(?:–| … | {both} ))?\{{(?P<name>\w+)\}} (?P<unit>mm|bar|°C|N/mm|N)\b")


class Voice:
    """`units` are those in which the question's numbers were typed."""

    def __init__(self, language: str, inches: bool = False, units: frozenset[str] = frozenset()) -> None:
        self.language, self.inches = language, inches
        self._customary = customary_units(language, inches, units)
        self._decimal_mark = template(language, "common.decimal_mark")

    def __call__(self, wording: Wording) -> str:
        if isinstance(wording, str):
            return printable(wording)
        if isinstance(wording, Phrase):
            return self._phrase(wording)
        if isinstance(wording, Series):
            return self._series(wording)
        if isinstance(wording, Length):
            return self._converted(wording, "mm") if self.inches else self._figure(*wording[:3])
        if isinstance(wording, Number):
            return self._figure(*wording)
        if isinstance(wording, int | float):
            return self._figure(wording)
        return self._by_units(wording)

    def text(self, key: str, /, **args: Wording) -> str:
        return self._phrase(say(key, **args))

    def _by_units(self, wording: Figures | UnitName | WithMetric | InMetric | ByUnits) -> str:
        match wording:
            case Figures(figures, unit):
                return self._converted(figures, unit) if unit in self._customary else self(figures)
            case UnitName(unit):
                return self._customary[unit].symbol if unit in self._customary else unit
            case InMetric(metric):
                return Voice(self.language)(metric)
            case WithMetric(lengths):
                return f"{self(lengths)} ({Voice(self.language)(lengths)} mm)" if self.inches else self(lengths)
        return self(wording.inches if self.inches else wording.metric)

    def _converted(self, figures: Wording, unit: str) -> str:
        if isinstance(figures, Series):
            return self(figures._replace(items=tuple(self._converted(item, unit) for item in figures.items)))
        if isinstance(figures, Number):
            figures = Length(figures.value, signed=figures.signed)
        elif isinstance(figures, int | float):
            figures = Length(figures)
        if not isinstance(figures, Length):
            return self(figures)
        return self._figure(*self._customary[unit].convert(figures)) + (INCH_MARK if unit == "mm" else "")

    def _unit_after(self, unit: str) -> str:
        """Inches carry their mark already."""
        return "" if unit == "mm" else f" {self._customary[unit].symbol}"

    def _phrase(self, phrase: Phrase) -> str:
        text, args = template(self.language, phrase.key), dict(phrase.args)
        if self._customary:
            text = self._text_in_units(phrase.key, text, args)
        try:
            return text.format_map({name: self(arg) for name, arg in args.items()})
        except (AttributeError, IndexError, KeyError, ValueError) as error:
            problem = f"a placeholder is wrong: {error}"
            raise DataError(text_file(self.language, phrase.key), phrase.key.partition(".")[2], problem) from None

    def _text_in_units(self, key: str, text: str, args: dict[str, Wording]) -> str:
        """Swaps the units in a text, and converts the `args` that stand before them."""
        metric = dict(args)

        def swapped(found: re.Match[str]) -> str:
            unit = found["unit"]
            if unit not in self._customary or not _has_figures(metric.get(found["name"])):
                return found[0]
            args.update({name: Figures(metric[name], unit) for name in found.group("low", "name") if name in metric})
            return found[0].removesuffix(f" {unit}") + self._unit_after(unit)

        if self.inches and key != _AS_PRINTED:
            text = text.replace(template(self.language, "units.in_mm"), template(self.language, "units.in_inches"))
        return _with_unit(self.language).sub(swapped, text)

    def _series(self, series: Series) -> str:
        items = self._items_in_units(series) if self._customary else [self(item) for item in series.items]
        if series.last is None or len(items) < 2:
            return series.separator.join(items)
        return f"{series.separator.join(items[:-1])} {self.text(f'common.join.{series.last}')} {items[-1]}"

    def _items_in_units(self, series: Series) -> list[str]:
        items: list[str] = []
        for before, item in zip((None, *series.items), series.items, strict=False):
            if isinstance(item, str) and item in self._customary and before is not None and _has_figures(before):
                items[-1] = self._converted(before, item) + self._unit_after(item)
            else:
                items.append(self(item))
        return items

    def _figure(self, value: float, decimals: int | None = None, signed: bool = False, trimmed: bool = False) -> str:
        # The nudge rounds a half away from zero, as on a drawing, whichever way the float fell.
        digits = f"{abs(value) + 1e-10:.{3 if decimals is None else decimals}f}"
        if decimals is None or (trimmed and decimals):
            digits = digits.rstrip("0").rstrip(".")
        sign = "+" if signed and value > 0 else ""
        if value < 0 and digits.strip("0."):
            sign = "-"
        return sign + digits.replace(".", self._decimal_mark)
