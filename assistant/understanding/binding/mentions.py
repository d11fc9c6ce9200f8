"""The quantities that each label may mean, given the parts that the message has named so far."""

from typing import NamedTuple

from ..syntax.items import Item, Label, Value, is_pause, is_prose, is_stop, is_unknown, item_at, name_in, says
from ..syntax.labels import names_for
from ..syntax.tokens import clause_of, lead_of
from .weights import weight

_RADIAL = ("part:shaft", "part:rod", "part:piston", "part:bore", "seal:rod", "seal:piston")
_NEEDS_PART = ("diameter", "inner", "outer", "length", "circumference")
_NEAR, _FAR = 4, 40  # items


class Mention(NamedTuple):
    names: tuple[tuple[str, float], ...]  # each with its doubt; an empty name is some size of no concern
    part: str | None
    asked: bool  # after a word such as "which"

    @property
    def name(self) -> str:
        return self.names[0][0] if self.names else ""


def _opens_sentence(items: list[Item], at: int) -> bool:
    """And is followed by its verb."""
    before = at - 1 - says(item_at(items, at - 1), "form:article")
    return (before < 0 or is_stop(items[before])) and says(item_at(items, at + 1), "form:verb")


def _has_own_subject(items: list[Item], at: int) -> bool:
    """Its sentence opens with some part that no list knows."""
    start = next((place + 1 for place in range(at - 1, -1, -1) if is_stop(items[place])), 0)
    first = start + says(items[start], "form:article")
    return is_unknown(item_at(items, first)) and _opens_sentence(items, first)


def _may_own(label: Label, aspect: str, between: list[Item], items: list[Item], at: int) -> bool:
    """Whether a bare "diameter" or "inside" this far after the label can still be a size of its part."""
    part, is_near = label.sense.part, len(between) < _NEAR
    if part in ("thing", "other"):
        if aspect in ("inner", "outer") and any(map(is_pause, between)) and not _has_groove(items):
            return False  # "a sample on the counter, 84 outside"
        if aspect in ("inner", "outer") and not _has_ring(items[:at]):
            return len(between) < 3 * _NEAR and not any(map(is_stop, between))  # "a column, 80 on the outside"
        return is_near and not any(is_pause(item) or says(item, "link:and") for item in between)
    if aspect == "diameter":
        return len(between) < 2 or (part != "cord" and label.sense.aspect in (None, "size"))
    if aspect not in ("inner", "outer"):
        return True
    if part == "groove":
        # Only a face groove has an inner and an outer diameter to speak of.
        is_flat = any(says(item, "part:flange", "seal:face") for item in items)
        is_radial = any(says(item, *_RADIAL) for item in items)
        return (is_flat or label.sense.aspect not in ("depth", "width")) and (is_near or not is_radial)
    is_subject = _opens_sentence(items, at - len(between) - 1) and not any(map(is_stop, between))
    return part != "bottom" and (is_near or is_subject or part not in ("shaft", "rod", "piston", "bore"))


def _owner(items: list[Item], at: int, aspect: str) -> str | None:
    """The nearest part before a bare "diameter" or "inside" that has such a size, up to one sentence back."""
    # A size without its number is asked of the ring, rather than of a part in the sentence before.
    stops, reach = 0, 1 if any(isinstance(item, Value) for item in items[max(at - _NEAR, 0) : at + _NEAR]) else 0
    for place in range(at - 1, max(at - _FAR, -1), -1):
        item = items[place]
        stops += is_stop(item)
        if stops > reach or (aspect == "diameter" and says(item, "link:for")):
            break
        if (
            stops
            and isinstance(item, Label)
            and item.sense.part not in ("pipe", "groove")
            and _has_ring(items[max(place - 2 * _NEAR, 0) : place])
        ):
            return "ring"  # "The ring from the lid is 4 thick. Its outside diameter ..."
        if stops and aspect in ("inner", "outer") and _has_own_subject(items, at):
            break
        if stops and any(says(each, "form:with") for each in items[max(place - 2, 0) : place]):
            continue  # "..., the one with 22 mm pipes. It is 88 outside."
        is_subject = isinstance(item, Label) and (
            item.sense.part in ("ring", "groove", "pipe") or not _is_adverbial(items, place, at)
        )
        if isinstance(item, Label) and is_subject and item.sense.part and not item.sense.direct:
            part = "groove" if _holds_groove(items, place) and item.sense.part != "flange" else item.sense.part
            if part == "flange" and not says(items[at - 1], "part:flange"):
                part = "face_seal" if _has_groove(items) or not _has_ring(items[:at]) else "ring"
            if names_for(part, aspect) and _may_own(item, aspect, items[place + 1 : at], items, at):
                return part
    # A mail that asks for a groove, and has not spoken of a ring, measures a part that no list knows.
    is_of_part = is_prose(items) and reach and not _has_ring(items[: at + _NEAR]) and aspect in ("inner", "outer")
    if (
        aspect == "length"
        and is_prose(items)
        and _has_part(items)
        and not _has_ring(items[max(at - _FAR // 2, 0) : at + _NEAR])
    ):
        return "other"
    return "thing" if is_of_part and _has_groove(items[at:]) else None


def _governor(items: list[Item], place: int) -> Item | None:
    """The word before a noun and its adjectives: the "on" of "on the crossing barrier"."""
    lead = lead_of(items, place)
    is_adjective = lead is items[place - 1] and (is_unknown(lead) or says(lead, "everyday"))
    return lead_of(items, place - 1) if is_adjective else lead


def _is_adverbial(items: list[Item], place: int, at: int) -> bool:
    """The lid in "the ring from the lid is 4 thick" is not what is thick."""
    between = items[place + 1 : at]
    following = next((item for item in between[:2] if not is_pause(item)), None)
    goes_on = says(following, "form:relative")
    if says(items[place], "thing") and says(_governor(items, place), "form:with"):
        return True  # "with the ruler I got 60 outside"
    is_led = says(_governor(items, place), "link:in", "link:of", "link:over", "link:from")
    has_ended = any(says(item, "form:verb") for item in (*between, *items[at + 1 : at + 2]))
    return is_led and has_ended and not goes_on


def _follows_preposition(items: list[Item], place: int) -> bool:
    return any(says(items[each], "link:in", "link:of", "link:for") for each in clause_of(items, place) if each < place)


def _subject(items: list[Item], at: int) -> str | None:
    """The part that a thickness is said of: "a plate of 10 thick", "lid Ø 190, 22 thick"."""
    for place in range(at - 1, max(at - 3 * _NEAR, -1), -1):
        item = items[place]
        if isinstance(item, Label) and item.sense.part == "thing" and _follows_preposition(items, place):
            continue
        if says(item, "link:and") and says(item_at(items, place - 1), "aspect:length") and place > 1:
            return _subject(items, place - 1)  # "a shaft 46 long and 34 thick"
        if isinstance(item, Label) and (item.sense.part == "groove" or not _is_adverbial(items, place, at)):
            is_next_size = any(is_pause(each) or isinstance(each, Value) for each in items[place : at - 1])
            is_plate = item.sense.part in ("flange", "cap") and not any(
                says(each, "link:for") for each in items[max(place - 2, 0) : place]
            )
            is_compared = says(items[at], "more", "less")
            return (
                item.sense.part
                if item.is_bare and (is_compared or not is_next_size or (is_plate and _has_ring(items)))
                else None
            )
        if is_stop(item) or says(item, "link:for", "link:and", "form:with"):
            break
    return None


def _has_part(items: list[Item]) -> bool:
    return any(name_in(item, "part") for item in items)


def _has_groove(items: list[Item]) -> bool:
    return any(says(item, "part:groove", "cuts") for item in items)


def _has_ring(items: list[Item]) -> bool:
    return any(says(item, "part:ring", "part:cord") for item in items)


def _holds_groove(items: list[Item], at: int) -> bool:
    """In "groove in the housing Ø76.2" the diameter may be the groove's."""
    before = [item for item in items[max(at - 4, 0) : at] if not says(item, "glue") or says(item, "link:in")]
    return len(before) > 1 and says(before[-1], "link:in") and says(before[-2], "part:groove")


def _is_said_of_label(items: list[Item], at: int) -> bool:
    """In "the inner wall is 90 across" the last word adds nothing."""
    before = [item for item in items[max(at - _NEAR, 0) : at] if not says(item, "glue")]
    is_last = not isinstance(item_at(items, at + 1), Value) and isinstance(item_at(items, at - 1), Value)
    return (
        is_last and len(before) > 1 and isinstance(before[-2], Label) and before[-2].sense.aspect in ("inner", "outer")
    )


def _is_ring_alone(items: list[Item], at: int) -> bool:
    """The message measures a ring, so "the hole" is the ring's own."""
    return _has_ring(items[:at]) and not _has_groove(items) and any(says(item, "aspect:outer") for item in items)


def _is_ring_width(items: list[Item]) -> bool:
    has_groove = any(says(item, "part:groove", "aspect:depth", *_RADIAL) for item in items)
    return not has_groove and any(says(item, "part:ring") for item in items)


def mention(items: list[Item], at: int, label: Label, asked: bool) -> Mention:
    part, aspect, direct, _ = label.sense
    if direct:
        return Mention(names_for("label", direct) or ((direct, 0),), part, asked)
    names, owner = names_for(part, aspect) or (names_for(None, aspect) if aspect else ()), None
    if part is None and aspect == "diameter" and _is_said_of_label(items, at):
        return Mention((), None, asked)
    if part is None and aspect in _NEEDS_PART:
        owner = _owner(items, at, aspect)
    elif part is None and aspect in ("thickness", "width", "depth"):
        is_said_of = isinstance(item_at(items, at - 1), Value)
        owner = _subject(items, at) if is_said_of else None
        owner = "ring" if aspect == "width" and not owner and _is_ring_width(items) else owner
    if (
        part is None
        and aspect == "thickness"
        and not owner
        and any(says(item, "part:shaft", "part:rod") for item in items[max(at - 2 * _NEAR, 0) : at])
    ):
        names = (*names, ("shaft", weight("not_its_part")))  # "a rod, forty thick"
    if says(label, "hole") and label.is_bare and _is_ring_alone(items, at):
        return Mention((("ring_id", 0),), "ring", asked)
    if owner and (own := names_for(owner, aspect)):
        is_plain = any(isinstance(item, Label) and item.sense.part == owner for item in items[max(at - 2, 0) : at])
        other = weight(
            "not_its_part",
            plainly_its_part=is_plain or (owner == "thing" and is_prose(items) and not _has_ring(items[:at])),
        )
        return Mention((*own, *((name, doubt + other) for name, doubt in names)), owner, asked)
    if label.is_bare and names and _holds_groove(items, at):
        names = (*names, ("groove_diameter", weight("not_its_part") + names[0][1]))
    return Mention(names, part, asked)
