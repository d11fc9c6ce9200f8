"""What a message asks for, and the words in it that may be a medium which no list knows."""

from collections.abc import Collection, Iterator

from .items import Item, Label, Word, is_foreign, item_at, says
from .lexicon import lexicon
from .scene import Scene

_SHORTEST_SUBSTANCE = 4


def _names_a_size(label: Label, asked: bool) -> bool:
    part, aspect, direct, _ = label.sense
    if direct:
        # "Inside pressure" is a side, and a ring that falls "out of the groove" asks nothing.
        return not (direct == "pressure" and aspect) and (asked or direct != "protrusion")
    if aspect in ("inner", "outer") and part is None and len(label.terms) == 1:
        return len(label.terms[0].text) <= 2  # "ID" is a size; "inside" is not
    return aspect not in (None, "size") or part in ("cord", "bottom") or (asked and part in ("shaft", "bore"))


def wanted(scene: Scene, bound: Collection[int], stated: Collection[str]) -> tuple[str, ...]:
    """The quantities that are named without a value, those after "which" or "how" first."""
    found = [
        (not mention.asked, mention.names[0][0])
        for at, mention in scene.mentions.items()
        if at not in bound and mention.names and mention.names[0][0] not in ("", *stated)
        if not (label := scene.label_at(at)).negated and _names_a_size(label, mention.asked)
    ]
    return tuple(dict.fromkeys(name for _, name in sorted(found, key=lambda pair: pair[0])))


def asked_parts(scene: Scene, bound: Collection[int]) -> Iterator[str]:
    """ "Which ring", "what groove"; but not "which groove radii"."""
    for at, (_, part, asked) in scene.mentions.items():
        is_picked = asked and any(says(item, "ask:which") for item in scene.items[max(at - 4, 0) : at])
        if (
            is_picked
            and part
            and at not in bound
            and not (part == "groove" and is_foreign(item_at(scene.items, at + 1)))
        ):
            yield part


def is_unknown(item: Item) -> bool:
    return isinstance(item, Word) and item.piece.kind == "word" and not item.piece.concepts


def _is_medium(item: Item | None) -> bool:
    return isinstance(item, Word) and item.piece.name("medium") is not None


def unknown_substances(items: list[Item], language: str, has_temperature: bool) -> Iterator[str]:
    """ "NBR in limonene", "diesel and limonene"."""
    nouns_have_capitals = "capital_nouns" in lexicon(language).settings
    # With a temperature the question is whole without a medium, and "for" then mostly names a use.
    leads = ("link:in", "ask:material", "topic:withstand", *(() if has_temperature else ("link:with", "link:for")))
    for at, item in enumerate(items):
        if not isinstance(item, Word) or not is_unknown(item) or len(word := item.piece.text) < _SHORTEST_SUBSTANCE:
            continue
        earlier, before, after = (item_at(items, at + step) for step in (-2, -1, 1))
        is_led = says(before, *leads) or (says(before, "link:and") and _is_medium(earlier))
        is_place = has_temperature and (
            (word.istitle() and not nouns_have_capitals) or says(before, "form:with_article")
        )
        # Before another noun it only describes that one: "in brackish water".
        if is_led and not is_place and not isinstance(after, Label) and not _is_medium(after):
            yield word
