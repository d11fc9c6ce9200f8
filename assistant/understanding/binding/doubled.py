"""A size without a label, right after one much like it: "cord 3 3.5". Nothing tells which of them holds."""

from ..syntax.items import Label, Value, is_pause, says
from .message import Message

_REACH = 5  # items
_ALIKE = 1.3  # the ratio of two values that may be for one thing


def _is_named_after(message: Message, at: int) -> bool:
    """ "50 ID 56 OD"; but a ring or a groove may just be what all the sizes are of."""
    after = message.items.at(at + 1)
    if not isinstance(after, Label) or after.sense.direct == "squeeze" or after.sense.part == "thing":
        return False
    if after.sense.part in ("ring", "groove") and after.sense.aspect in (None, "size"):
        return False
    earlier = message.mention_at(at - 1) or message.mention_at(message.names.get(at - 1))
    return earlier is None or earlier.name != message.mentions[at + 1].name


def _is_named_before(message: Message, first: int, at: int) -> bool:
    """ "Depth 2.3 width 2.9", where the label between the two is the second one's."""
    own = message.names.get(first)
    if at - 1 not in message.mentions or own is None or own > first:
        return False
    return not message.label_at(own).is_bare or message.label_at(at - 1).sense.part is not None


def _are_columns(message: Message, first: int, at: int) -> bool:
    """One is intended and the other measured."""
    ends_row = is_pause(message.items.at(at + 1))
    return ends_row and ("intended" in message.standings.get(first, ()) and "measured" in message.standings.get(at, ()))


def is_doubled(message: Message, at: int) -> bool:
    first = at - 1
    if isinstance(message.items.at(first), Label) or says(message.items.at(first), "change"):
        first -= 1
        while first > at - _REACH and says(message.items.at(first), "glue", "link:in"):
            first -= 1  # "84 on the inside"
    before, value = message.items.at(first), message.value_at(at)
    if not isinstance(before, Value) or any(each.unit and each.unit.kind != "length" for each in (before, value)):
        return False
    if _is_named_after(message, at) or _is_named_before(message, first, at) or _are_columns(message, first, at):
        return False
    size = before.measures[-1].numeral.value
    return size < value.number * _ALIKE and value.number < size * _ALIKE
