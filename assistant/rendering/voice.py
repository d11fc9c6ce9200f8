"""Puts phrases and figures into one language."""

from ..library.files import DataError
from ..library.phrases import Length, Number, Phrase, Series, Wording, say
from ..library.texts import template, text_file

_MM_PER_INCH = 25.4
# Control and bidirectional characters would let a pasted text drive the terminal.
_CONTROLS = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0), *range(0x2028, 0x202F), *range(0x2066, 0x206A)], " ")
_CONTROLS |= dict.fromkeys(range(0xD800, 0xE000), "?")


def printable(text: str) -> str:
    return text if text.isprintable() else text.translate(_CONTROLS)


class Voice:
    def __init__(self, language: str, inches: bool = False) -> None:
        self.language = language
        self._inches = inches
        self._decimal_mark = template(language, "common.decimal_mark")

    def __call__(self, wording: Wording) -> str:
        if isinstance(wording, str):
            return printable(wording)
        if isinstance(wording, Phrase):
            return self._phrase(wording)
        if isinstance(wording, Series):
            return self._series(wording)
        if isinstance(wording, Length):
            metric = self._figure(wording.value, wording.decimals)
            return f'{metric} ({self._figure(wording.value / _MM_PER_INCH, 4)}")' if self._inches else metric
        if isinstance(wording, Number):
            return "+" * (wording.signed and wording.value > 0) + self._figure(wording.value, wording.decimals)
        return self._figure(wording, None)

    def text(self, key: str, /, **args: Wording) -> str:
        return self._phrase(say(key, **args))

    def _phrase(self, phrase: Phrase) -> str:
        try:
            return template(self.language, phrase.key).format_map({name: self(arg) for name, arg in phrase.args})
        except (AttributeError, IndexError, KeyError, ValueError) as error:
            problem = f"a placeholder is wrong: {error}"
            raise DataError(text_file(self.language, phrase.key), phrase.key.partition(".")[2], problem) from None

    def _series(self, series: Series) -> str:
        items = [self(item) for item in series.items]
        if series.last is None or len(items) < 2:
            return series.separator.join(items)
        return f"{series.separator.join(items[:-1])} {self.text(f'common.join.{series.last}')} {items[-1]}"

    def _figure(self, value: float, decimals: int | None) -> str:
        # The nudge rounds a half away from zero, as on a drawing, whichever way the float fell.
        digits = f"{abs(value) + 1e-10:.{3 if decimals is None else decimals}f}"
        if decimals is None:
            digits = digits.rstrip("0").rstrip(".")
        return "-" * (value < 0 and bool(digits.strip("0."))) + digits.replace(".", self._decimal_mark)
