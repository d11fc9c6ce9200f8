"""Values that are told apart by their order rather than by a label beside each."""

from collections.abc import Iterable, Iterator

from ..syntax.items import Item, Value, is_symbol, says
from .figures import Figure, as_quantities, as_quantity
from .message import Candidate, Message

Taken = Iterator[tuple[int, Candidate]]
_ORIGINAL, _COMPRESSED, _RECOVERED = "thickness_original", "thickness_compressed", "thickness_recovered"
_MOST_GLUE = 2  # words between a row of labels and its values


def _taken(at: int, figure: Figure | None, label: int | None) -> Taken:
    if figure:
        yield at, Candidate(figure.doubt, label, figure.stated, figure.inches)


def _is_joiner(item: Item | None) -> bool:
    return says(item, "link:times", "link:and") or is_symbol(item, "/")


def _label_rows(message: Message) -> Iterator[list[int]]:
    """The places of labels that stand in a row, where the first has no value of its own before it."""
    items, mentions = message.items, message.mentions
    for first in mentions:
        before = items.at(first - 1)
        if not isinstance(before, Value) and not (_is_joiner(before) and first - 2 in mentions):
            places = [first]
            while _is_joiner(items.at(places[-1] + 1)) and places[-1] + 2 in mentions:
                places.append(places[-1] + 2)
            if len(places) > 1 and all(mentions[place].names and mentions[place].names[0][0] for place in places):
                yield places


def in_label_order(message: Message) -> Taken:
    """ "Width × depth 4.8 × 2.7", "depth and width: 2.7 and 4.8", "shaft and bore 40"."""
    items = message.items
    for places in _label_rows(message):
        names = tuple(message.mentions[place].name for place in places)
        at = next((at for at in items.after(places[-1], _MOST_GLUE + 1) if not says(items[at], "glue")), -1)
        if not isinstance(first := items.at(at), Value):
            continue
        row = items.span(at, at + 2 * len(names))
        values = [each for each in items.within(row)[::2] if isinstance(each, Value)]
        if first.form != "single":
            yield from _taken(at, as_quantities(first, names, message.habits), places[-1])
        elif len(values) == len(names) and not row.has_label:
            for step, (name, value) in enumerate(zip(names, values, strict=True)):
                yield from _taken(at + 2 * step, as_quantity(value, name, message.habits), places[step])
        elif set(names) == {"shaft", "bore"} and (figure := as_quantity(first, "shaft", message.habits)):
            both = tuple((name, figure.stated[0][1]) for name in names)
            yield from _taken(at, figure._replace(stated=both), places[-1])


def _gives_set(message: Message) -> bool:
    labels = (place for place in message.mentions if message.label_at(place).sense.direct == "compression_set")
    return any(isinstance(message.items.at(place + step), Value) for place in labels for step in (-1, 1, 2))


def _three_thicknesses(message: Message, typed: list[int], falling: list[int]) -> Iterable[tuple[int, str]]:
    """A swollen piece ends up thicker than it began, and then only the order as typed can tell."""
    if message.has("label:swell") and falling[0] == typed[-1]:
        return zip(typed, (_ORIGINAL, _COMPRESSED, _RECOVERED), strict=True)
    return zip(falling, (_ORIGINAL, _RECOVERED, _COMPRESSED), strict=True)


def _two_thicknesses(message: Message, falling: list[int]) -> Iterable[tuple[int, str]]:
    """A squeeze in % takes the place of the compressed thickness."""
    by_ratio = message.has("label:squeeze") and not _gives_set(message) and len(message.items.places("VALUE")) > 2
    return zip(falling, (_ORIGINAL, _RECOVERED if by_ratio else _COMPRESSED), strict=True)


def thicknesses(message: Message) -> Taken:
    """Compression set has three thicknesses, and their order of size tells which is which."""
    if not message.has("label:compression_set"):
        return
    singles = (at for at in message.items.places("VALUE") if message.value_at(at).form == "single")
    read = ((at, as_quantity(message.value_at(at), _ORIGINAL, message.habits)) for at in singles)
    figures = {at: figure for at, figure in read if figure and figure.is_usual}
    falling = sorted(figures, key=lambda at: -figures[at].stated[0][1].value)
    if len(falling) == 3:
        named = _three_thicknesses(message, list(figures), falling)
    elif len(falling) == 2 and all(pin.concepts for pin in message.context.pins):  # with one ignored, which is left?
        named = _two_thicknesses(message, falling)
    else:
        return
    for at, name in named:
        yield from _taken(at, figures[at]._replace(doubt=0, stated=((name, figures[at].stated[0][1]),)), None)
