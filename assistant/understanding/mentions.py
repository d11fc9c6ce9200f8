"""The quantities that each label may mean, given the parts that the message has named so far."""

from typing import NamedTuple

from .items import Item, Label, Word, is_stop, says
from .labels import names_for

_RADIAL = ("part:shaft", "part:rod", "part:piston", "part:bore", "seal:rod", "seal:piston")
_NEEDS_PART = ("diameter", "inner", "outer", "length", "circumference")
_DIRECT = {"squeeze": (("squeeze", 0), ("squeeze_length", 0.5)), "temperature": (("temperature_max", 0),)}
_UNLIKELY_PART = 1.0


class Mention(NamedTuple):
    names: tuple[tuple[str, float], ...]  # each with its doubt; an empty name is some size of no concern
    part: str | None
    asked: bool  # after a word such as "which"


def _is_asked(items: list[Item], at: int) -> bool:
    for back in range(at - 1, max(at - 6, -1), -1):
        if says(items[back], "ask:which", "ask:how", "ask:calculate"):
            return True
        if not (
            says(items[back], "glue", "ask:limit", "filler")
            or (isinstance(item := items[back], Word) and item.type == "BOUND")
        ):
            return False
    return False


def _owner(items: list[Item], at: int, aspect: str) -> str | None:
    """The part whose size a bare "diameter" or "inside" gives: the nearest before it that has such a size."""
    radial = any(says(item, *_RADIAL) for item in items)
    stops = 0
    for item in reversed(items[max(at - 40, 0) : at]):
        stops += is_stop(item)
        if stops > 1 or (aspect == "diameter" and says(item, "link:for")):
            break
        if not isinstance(item, Label) or item.sense.direct or item.sense.part in (None, "other"):
            continue
        part = "face_seal" if item.sense.part == "flange" else item.sense.part
        if aspect in ("inner", "outer"):
            section = item.sense.aspect in ("depth", "width") and not any(
                says(each, "part:flange", "seal:face") for each in items
            )
            if (
                part == "bottom"
                or (part == "groove" and section)
                or (part in ("shaft", "rod", "piston", "bore") and at - items.index(item) > 4)
            ):
                continue
            if part == "groove" and radial and at - items.index(item) > 4:
                continue
        elif (
            aspect == "diameter"
            and (part == "cord" or item.sense.aspect not in (None, "size"))
            and at - items.index(item) > 2
        ):
            continue
        if names_for(part, aspect):
            return part
    return None


def _holds_groove(items: list[Item], at: int) -> bool:
    """In "groove in the housing Ø76.2" the diameter may be the groove's."""
    before = [item for item in items[max(at - 4, 0) : at] if not says(item, "glue") or says(item, "link:in")]
    return len(before) > 1 and says(before[-1], "link:in") and says(before[-2], "part:groove")


def mention(items: list[Item], at: int, label: Label) -> Mention:
    part, aspect, direct, _ = label.sense
    asked = _is_asked(items, at)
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
