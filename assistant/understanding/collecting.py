"""From a binding to the quantities, tolerances and fits of a message, and what was left unused."""

from collections.abc import Mapping

from ..library.quantities import quantities
from .binding import Binding
from .items import Fit, Item, Label, Tolerance, Value, Word, is_foreign, is_stop, item_at, says
from .measures import units
from .mentions import Mention
from .reading import Stated
from .stated_twice import MAY_REPEAT, prevailing

_FIT_OPTIONS = {"shaft": "shaft_fit", "bore": "bore_fit", "groove_diameter": "groove_fit"}
_SHOWN = 40


class Collector:
    def __init__(self, text: str, items: list[Item], mentions: Mapping[int, Mention], binding: Binding) -> None:
        self._text, self._items, self._mentions = text, items, mentions
        self._places: dict[str, int] = {}
        self.quantities: dict[str, Stated] = {}
        self.options: dict[str, str] = {}
        self.tolerances: dict[str, tuple[float, float]] = {}
        self.ignored: list[str] = []
        self.repeats_at: int | None = None
        self.inches = any(candidate.inches for _, candidate in binding.choices)
        chosen = dict(binding.choices)
        for at, item in enumerate(items):
            if isinstance(item, Value):
                self._value(at, item, chosen[at].label, chosen[at].stated, chosen[at].code)
            elif isinstance(item, Tolerance):
                self._tolerance(at, item)
            elif isinstance(item, Fit):
                self._fit(at, item)
            elif isinstance(item, Word) and item.type in ("CODE", "NOISE"):
                self._name(item)

    def _quote(self, *items: Item | None) -> str:
        present = [item for item in items if item is not None]
        start, end = min(item.start for item in present), max(item.end for item in present)
        return (
            " ".join(self._text[start:end].split())
            if end - start <= _SHOWN or len(present) == 1
            else self._quote(present[0])
        )

    def _name(self, word: Word) -> None:
        if word.code and "size_code" not in self.options:
            self.options["size_code"] = word.code
        elif any(map(str.isdigit, quote := self._quote(word))) and word.code != self.options.get("size_code", ""):
            self.ignored.append(quote[:_SHOWN])

    def _value(
        self, at: int, value: Value, label: int | None, stated: tuple[tuple[str, Stated], ...], code: str | None
    ) -> None:
        quote = self._quote(value, None if label is None else self._items[label])
        if code:
            self.options["size_code"] = code
        elif value.negated:
            # "85, not 75" withdraws the 75. Where nothing takes its place, it is listed.
            self.ignored += [] if any(isinstance(item, Value) and not item.negated for item in self._items) else [quote]
        elif not stated:
            self.ignored.append(quote if label is not None else self._with_neighbour(at, value))
        for name, figure in () if value.negated else stated:
            bound = figure.bound or (self._bound_before(label) if label is not None else None)
            self._add(at, name, figure._replace(text=quote, bound=bound))
        for measure in value.measures if stated else ():
            if measure.fit and len(measure.fit.names) > 1:
                self._fit(at, measure.fit)

    def _with_neighbour(self, at: int, value: Value) -> str:
        for step in (1, -1):
            word = item_at(self._items, at + step)
            if is_foreign(word):
                return self._quote(value, word)
        return self._quote(value)[:_SHOWN]

    def _bound_before(self, label: int) -> str | None:
        word = item_at(self._items, label - 1)
        return word.piece.name("bound") if isinstance(word, Word) else None

    def _add(self, at: int, name: str, stated: Stated) -> None:
        if name in self.quantities:
            between = self._items[self._places[name] : at]
            stated, unused = prevailing(
                name, self.quantities[name], stated, any(says(item, "correction") for item in between)
            )
            self.ignored += [unused.text] if unused else []
            stops = [
                item for item in between if is_stop(item) or (isinstance(item, Word) and item.piece.text in (";", "\n"))
            ]
            if unused and stops and name not in MAY_REPEAT and self.repeats_at is None:
                self.repeats_at = stops[-1].end
        self.quantities[name], self._places[name] = stated, at

    def _owner(self, at: int) -> str | None:
        """The size that a tolerance or a fit belongs to when it does not follow a number."""
        for place in range(at - 1, max(at - 6, -1), -1):
            item = self._items[place]
            if place in self._mentions and isinstance(item, Label) and self._mentions[place].names:
                if item.sense.part == "groove" and item.sense.aspect is None:
                    return "groove_diameter" if isinstance(self._items[at], Fit) else None
                return self._mentions[place].names[0][0]
            if isinstance(item, Value):
                return next((name for name, where in self._places.items() if where == place), None)
            if is_stop(item):
                break
        following = self._mentions.get(at + 1) or (
            self._mentions.get(at + 2) if says(item_at(self._items, at + 1), "link:in", "link:for") else None
        )
        return following.names[0][0] if following and following.names else None

    def _tolerance(self, at: int, tolerance: Tolerance) -> None:
        unit = tolerance.unit or units()["inch" if self.inches else "mm"]
        deviations = round(tolerance.lower * unit.factor, 9), round(tolerance.upper * unit.factor, 9)
        owner = self._owner(at)
        if unit.kind != "length" or (owner in self.quantities and self.quantities[owner].deviations):
            self.ignored.append(self._quote(tolerance))
        elif owner and owner in quantities() and quantities()[owner].kind == "length":
            self.tolerances[owner] = deviations
        else:
            self.tolerances["tolerance"] = deviations

    def _fit(self, at: int, fit: Fit) -> None:
        after = self._mentions.get(at + 1)
        owner = (
            (after.names[0][0] if after and after.names and at - 1 not in self._mentions else self._owner(at))
            if len(fit.names) == 1
            else None
        )
        for place, name in enumerate(fit.names):
            is_hole = (
                name[0].isupper() if len({each[0].isupper() for each in fit.names}) == len(fit.names) else place == 0
            )
            self.options[_FIT_OPTIONS.get(owner or "", "bore_fit" if is_hole else "shaft_fit")] = name
