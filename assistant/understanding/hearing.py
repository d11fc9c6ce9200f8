"""The concepts that a message affirms, in order. A denied one is left out, or turned into its opposite."""

from collections.abc import Iterator

from .items import Item, Label, Word, is_pause, item_at, says

_OPPOSITES = {"static": "dynamic", "dynamic": "static"}
_REACH = 4
_DRIVEN_PARTS = ("piston", "rod", "housing")


def _clause_around(items: list[Item], at: int) -> Iterator[Item]:
    for step in (-1, 1):
        for place in range(at + step, at + step * (_REACH + 1), step):
            item = item_at(items, place)
            if item is None or is_pause(item) or says(item, "link:and", "link:with"):
                break
            yield item


def _is_still(items: list[Item], at: int, motion: Word) -> bool:
    """ "Doesn't move", "bewegt sich nicht", "er beweegt niks"; but not "not static, moving"."""

    def denies(item: Item) -> bool:
        if isinstance(item, Word) and (item.type == "NOT" or item.piece.has("nothing")):
            return True
        return isinstance(item, Word) and item.negated and not item.piece.name("service")

    return motion.negated or any(map(denies, _clause_around(items, at)))


def _is_cited(items: list[Item], at: int) -> bool:
    """ "O-ringen" is also "the O-ring" and "O-rings", so only a word that must mean a source makes it a title."""
    before = item_at(items, at - 1)
    if says(before, "glue") and not says(before, "link:per"):
        before = item_at(items, at - 2)
    is_source = says(before, "link:per") and not says(
        before, "link:in", "link:with", "link:to", "link:for", "link:times"
    )
    return is_source or says(item_at(items, at + 1), "form:book")


def _of_label(items: list[Item], at: int, label: Label) -> Iterator[str]:
    # "I have no ring yet" is still about a ring.
    if not label.negated or label.sense.part in ("groove", "ring", "backup"):
        concepts = (concept for term in label.terms for concept in term.concepts)
        yield from (concept for concept in concepts if not concept.startswith("title:") or _is_cited(items, at))


def _of_word(items: list[Item], at: int, word: Word) -> Iterator[str]:
    piece, after = word.piece, item_at(items, at + 1)
    if piece.has("motion"):
        yield "service:static" if _is_still(items, at, word) else "service:dynamic"
    elif word.negated and piece.name("service"):
        yield from (f"hint:{other}" for service, other in _OPPOSITES.items() if piece.has(f"service:{service}"))
    elif word.negated:
        yield from (concept for concept in piece.concepts if concept.startswith(("ask:", "topic:", "symptom:")))
    elif (
        piece.has("hint:hydraulic", "hint:pneumatic") and isinstance(after, Label) and after.sense.part in _DRIVEN_PARTS
    ):
        yield f"service:{piece.name('hint')}"  # "compressed air piston"
    else:
        yield from piece.concepts


def heard(items: list[Item]) -> Iterator[str]:
    asks_why = any(says(item, "ask:why") for item in items)
    for at, item in enumerate(items):
        if isinstance(item, Label):
            yield from _of_label(items, at, item)
        elif isinstance(item, Word) and item.type in ("WORD", "BOUND"):
            # "Why not a triangular groove?" is about that groove.
            yield from _of_word(
                items, at, item._replace(negated=False) if asks_why and not says(item, "motion") else item
            )
