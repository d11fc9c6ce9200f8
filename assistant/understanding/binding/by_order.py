"""Values that are told apart by their order rather than by a label beside each."""

from collections.abc import Iterator

from ..syntax.items import Item, Label, Value, Word, item_at, says
from .figures import Figure, as_quantities, as_quantity
from .message import Candidate, Message

Settled = Iterator[tuple[int, Candidate]]
_ORIGINAL, _COMPRESSED, _RECOVERED = "thickness_original", "thickness_compressed", "thickness_recovered"


def _taken(at: int, figure: Figure | None, label: int | None) -> Settled:
    if figure:
        yield at, Candidate(figure.doubt, label, figure.stated, figure.inches)


def _is_joiner(item: Item | None) -> bool:
    return says(item, "link:times", "link:and") or (isinstance(item, Word) and item.piece.text == "/")


def _label_rows(message: Message) -> Iterator[list[int]]:
    """The places of labels that stand in a row, where the first has no value of its own before it."""
    items, mentions = message.items, message.mentions
    for first in mentions:
        before = item_at(items, first - 1)
        if not isinstance(before, Value) and not (_is_joiner(before) and first - 2 in mentions):
            places = [first]
            while _is_joiner(item_at(items, places[-1] + 1)) and places[-1] + 2 in mentions:
                places.append(places[-1] + 2)
            if len(places) > 1 and all(mentions[place].names and mentions[place].names[0][0] for place in places):
                yield places


def in_label_order(message: Message) -> Settled:
    """ "Width × depth 4.8 × 2.7", "depth and width: 2.7 and 4.8", "shaft and bore 40"."""
    items = message.items
    for places in _label_rows(message):
        names = tuple(message.mentions[place].names[0][0] for place in places)
        at = next((at for at in range(places[-1] + 1, places[-1] + 4) if not says(item_at(items, at), "glue")), -1)
        values = [each for step in range(len(names)) if isinstance(each := item_at(items, at + 2 * step), Value)]
        if not isinstance(first := item_at(items, at), Value):
            continue
        if first.form != "single":
            yield from _taken(at, as_quantities(first, names, message.habits), places[-1])
        elif len(values) == len(names) and not any(isinstance(item, Label) for item in items[at : at + 2 * len(names)]):
            for step, (name, value) in enumerate(zip(names, values, strict=True)):
                yield from _taken(at + 2 * step, as_quantity(value, name, message.habits), places[step])
        elif set(names) == {"shaft", "bore"} and (figure := as_quantity(first, "shaft", message.habits)):
            yield from _taken(
                at, figure._replace(stated=tuple((name, figure.stated[0][1]) for name in names)), places[-1]
            )


def _gives_set(message: Message) -> bool:
    labels = (place for place in message.mentions if message.label_at(place).sense.direct == "compression_set")
    return any(isinstance(item_at(message.items, place + step), Value) for place in labels for step in (-1, 1, 2))


def thicknesses(message: Message) -> Settled:
    """Compression set has three thicknesses, and their order of size tells which is which."""
    if not message.has("label:compression_set"):
        return
    singles = ((at, item) for at, item in enumerate(message.items) if isinstance(item, Value) and item.form == "single")
    figures = {
        at: figure
        for at, value in singles
        if (figure := as_quantity(value, _ORIGINAL, message.habits)) and figure.doubt < 1
    }
    falling = sorted(figures, key=lambda at: -figures[at].stated[0][1].value)
    if len(falling) == 3:
        # A swollen piece ends up thicker than it began, and then only the order as typed can tell.
        is_swollen = message.has("label:swell") and falling[0] == max(figures)
        named = (
            zip(figures, (_ORIGINAL, _COMPRESSED, _RECOVERED), strict=True)
            if is_swollen
            else zip(falling, (_ORIGINAL, _RECOVERED, _COMPRESSED), strict=True)
        )
    elif len(falling) == 2 and all(pin.concepts for pin in message.context.pins):  # with one ignored, which is left?
        by_ratio = (
            message.has("label:squeeze")
            and not _gives_set(message)
            and len(figures) < sum(isinstance(item, Value) for item in message.items)
        )
        named = zip(falling, (_ORIGINAL, _RECOVERED if by_ratio else _COMPRESSED), strict=True)
    else:
        return
    for at, name in named:
        yield from _taken(at, figures[at]._replace(doubt=0, stated=((name, figures[at].stated[0][1]),)), None)
