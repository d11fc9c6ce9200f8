"""The quantities that each label may mean, given the parts that the message has named so far."""

from typing import NamedTuple

from .items import Item, Label, Word, is_stop, says
from .labels import names_for

_RADIAL = ("part:shaft", "part:rod", "part:piston", "part:bore", "seal:rod", "seal:piston")
_NEEDS_PART = ("diameter", "inner", "outer", "length", "circumference")
_DIRECT = {"squeeze": (("squeeze", 0), ("squeeze_length", 0.5)), "temperature": (("temperature_max", 0),)}
_UNLIKELY_PART = 1.0
_NEAR, _FAR = 4, 40


class Mention(NamedTuple):
    names: tuple[tuple[str, float], ...]  # each with its doubt; an empty name is some size of no concern
    part: str | None
    asked: bool  # after a word such as "which"


def _is_asked(items: list[Item], at: int, label: Label) -> bool:
    slight = ("glue", "ask:limit", "filler", *(("unit:percent", "unit:mm") if label.sense.direct else ()))
    for item in reversed(items[max(at - 5, 0) : at]):
        if says(item, "ask:which", "ask:how", "ask:calculate"):
            return True
        is_slight = isinstance(item, Word) and (item.type == "BOUND" or item.piece.has(*slight))
        if not is_slight:
            break
    return False


def _may_own(label: Label, aspect: str, distance: int, items: list[Item]) -> bool:
    """Whether a bare "diameter" or "inside" this far after the label can still be a size of its part."""
    part, is_near = label.sense.part, distance <= _NEAR
    if aspect == "diameter":
        return distance <= 2 or (part != "cord" and label.sense.aspect in (None, "size"))
    if aspect not in ("inner", "outer"):
        return True
    if part == "groove":
        # Only a face groove has an inner and an outer diameter to speak of.
        is_flat = any(says(item, "part:flange", "seal:face") for item in items)
        is_radial = any(says(item, *_RADIAL) for item in items)
        return (is_flat or label.sense.aspect not in ("depth", "width")) and (is_near or not is_radial)
    return part != "bottom" and (is_near or part not in ("shaft", "rod", "piston", "bore"))


def _owner(items: list[Item], at: int, aspect: str) -> str | None:
    """The nearest part before a bare "diameter" or "inside" that has such a size, up to one sentence back."""
    stops = 0
    for place in range(at - 1, max(at - _FAR, -1), -1):
        item = items[place]
        stops += is_stop(item)
        if stops > 1 or (aspect == "diameter" and says(item, "link:for")):
            break
        if isinstance(item, Label) and item.sense.part not in (None, "other") and not item.sense.direct:
            part = "groove" if _holds_groove(items, place) and item.sense.part != "flange" else item.sense.part
            part = "face_seal" if part == "flange" else part
            if names_for(part, aspect) and _may_own(item, aspect, at - place, items):
                return part
    return None


def _holds_groove(items: list[Item], at: int) -> bool:
    """In "groove in the housing Ø76.2" the diameter may be the groove's."""
    before = [item for item in items[max(at - 4, 0) : at] if not says(item, "glue") or says(item, "link:in")]
    return len(before) > 1 and says(before[-1], "link:in") and says(before[-2], "part:groove")


def mention(items: list[Item], at: int, label: Label) -> Mention:
    part, aspect, direct, _ = label.sense
    asked = _is_asked(items, at, label)
    if direct:
        return Mention(_DIRECT.get(direct, ((direct, 0),)), part, asked)
    names = names_for(part, aspect) or (names_for(None, aspect) if aspect else ())
    if part is None and aspect in _NEEDS_PART and (part := _owner(items, at, aspect)):
        names = (*names_for(part, aspect), *((name, doubt + _UNLIKELY_PART) for name, doubt in names))
    elif (
        part is None
        and aspect == "width"
        and any(says(item, "part:ring") for item in items)
        and not any(says(item, "part:groove", "aspect:depth", *_RADIAL) for item in items)
    ):
        names = names_for("ring", "width")
    elif label.is_bare and _holds_groove(items, at):
        names = (*names, ("groove_diameter", _UNLIKELY_PART + names[0][1])) if names else names
    return Mention(names, part, asked)
