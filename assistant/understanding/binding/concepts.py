"""The concepts that a message affirms, in order. A denied one is left out, or turned into its opposite."""

from collections.abc import Collection, Iterator

from ..syntax.items import Item, Label, Value, Word, concepts_of, is_pause, is_prose, item_at, name_in, says
from ..syntax.tokens import clause_of

_OPPOSITES = {"static": "dynamic", "dynamic": "static"}
_REACH, _TERSE = 4, 16  # items
_DRIVEN_PARTS = ("piston", "rod", "housing")


def _clause_around(items: list[Item], at: int) -> Iterator[int]:
    for step in (-1, 1):
        for place in range(at + step, at + step * (_REACH + 1), step):
            item = item_at(items, place)
            if item is None or is_pause(item) or says(item, "link:and", "link:with", "link:but"):
                break
            yield place


def _is_still(items: list[Item], at: int, denied: Collection[int]) -> bool:
    """ "Doesn't move", "dreht sich nicht", "er beweegt niks"; but not "not static, moving"."""
    around = list(_clause_around(items, at))
    is_of_another = any(place in denied for place in around)
    return at in denied or (not is_of_another and any(says(items[place], "not", "nothing") for place in around))


def _is_cited(items: list[Item], at: int) -> bool:
    """ "O-ringen" is also "the O-ring" and "O-rings", so only a word that must mean a source makes it a title."""
    before = item_at(items, at - 1)
    if says(before, "glue") and not says(before, "link:per"):
        before = item_at(items, at - 2)
    is_link = says(before, "link:in", "link:with", "link:to", "link:for", "link:times")
    return (says(before, "link:per") and not is_link) or says(item_at(items, at + 1), "form:book")


def _of_label(items: list[Item], at: int, label: Label, is_denied: bool) -> Iterator[str]:
    # "I have no ring yet" is still about a ring.
    if not is_denied or label.sense.part in ("groove", "ring", "backup"):
        left_out = "condition:" if is_denied else "title:"
        is_cited = not is_denied and name_in(label, "title") and _is_cited(items, at)
        yield from (each for each in concepts_of(label) if is_cited or not each.startswith((left_out, "title:")))
    lead = [
        item
        for item in items[max(at - 3, 0) : at]
        if not says(item, "glue", "number:1") and not isinstance(item, Value)
    ]
    is_listed = len(clause_of(items, at)) == 1 and at > 0  # "..., hydraulic, back-up ring"
    is_listed = is_listed and not any(isinstance(item, Word) and item.piece.text == "?" for item in items[at : at + 2])
    if label.sense.part == "backup" and not is_denied and (is_listed or (lead and says(lead[-1], "form:with"))):
        yield "condition:backup"


def _of_word(items: list[Item], at: int, word: Word, denied: Collection[int]) -> Iterator[str]:
    piece, after = word.piece, item_at(items, at + 1)
    if piece.has("motion") and is_prose(items) and says(after, "form:object") and not piece.has("slides"):
        return  # "move it to another size"
    if piece.has("motion"):
        yield "service:static" if _is_still(items, at, denied) else "service:dynamic"
    elif piece.has("turns"):
        is_of_shaft = any(says(items[place], "part:shaft", "part:rod") for place in _clause_around(items, at))
        is_alone = (
            not any(isinstance(items[place], Label) for place in _clause_around(items, at)) and len(items) <= _TERSE
        )
        is_alone = is_alone and not any(says(item, "more", "less") for item in items[at : at + _REACH])  # "turn it up"
        yield from ["service:rotary"] if (is_of_shaft or is_alone) and not _is_still(items, at, denied) else []
    elif piece.has("service:static") and at not in denied and any(says(item, "part:groove") for item in items):
        yield from (each for each in piece.concepts if not each.startswith("symptom:"))  # "sitzt fest"
    elif piece.has("service:rotary") and (_is_still(items, at, denied) or (is_prose(items) and says(after, "thing"))):
        return
    elif at in denied:
        yield from (f"hint:{other}" for service, other in _OPPOSITES.items() if piece.has(f"service:{service}"))
        yield from (concept for concept in piece.concepts if concept.startswith(("ask:", "topic:", "symptom:")))
    elif (
        piece.has("hint:hydraulic", "hint:pneumatic") and isinstance(after, Label) and after.sense.part in _DRIVEN_PARTS
    ):
        yield f"service:{piece.name('hint')}"  # "compressed air piston"
    else:
        # A mail's "catalogue" is the machine maker's.
        is_title = not is_prose(items) or says(after, "form:book")
        yield from (each for each in piece.concepts if is_title or not each.startswith("title:"))
        if piece.has("unit:inch") and not piece.has("form:preposition"):
            yield "inches"


def affirmed(items: list[Item], denied: Collection[int], strays: Collection[int]) -> Iterator[str]:
    # A cap that "slides over" a tube does so once.
    is_assembly = any(name_in(item, "goes") for item in items)
    for at, item in enumerate(items):
        if says(item, "slides") and any(says(items[place], "over") for place in clause_of(items, at)):
            yield "goes:over"
        elif at in strays or (is_assembly and says(item, "slides")):
            yield from (each for each in concepts_of(item) if each.startswith("goes:"))
        elif isinstance(item, Label):
            yield from _of_label(items, at, item, at in denied)
        elif isinstance(item, Word) and item.type == "WORD":
            yield from _of_word(items, at, item, denied)
        elif isinstance(item, Word) and item.piece.text == "?":
            yield "question_mark"
