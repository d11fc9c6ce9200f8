"""The pins with which a message is read so that one piece changes its role, and nothing else does."""

from collections.abc import Callable, Iterable

from ..library.quantities import quantities
from ..understanding.reading import Mark, Pin, Reading
from .places import Turn
from .roles import CHOICES, Role

Pins = tuple[Pin, ...]
Reread = Callable[[Pins], Reading]
_SEVERAL = ("medium", "material")  # roles that more than one piece can have


def _overlap(one: Pin | Mark, other: Pin | Mark) -> bool:
    return one.start < other.end and other.start < one.end


def _with(pins: Iterable[Pin], *new: Pin) -> Pins:
    return (*(pin for pin in pins if not any(_overlap(pin, each) for each in new)), *new)


def _holds(role: Role, pin: Pin, reading: Reading) -> bool:
    if role.name in CHOICES:
        return reading.options.get(role.name) == role.concept.partition(":")[2]
    return any(mark.role == "used" and mark.name == role.name and _overlap(mark, pin) for mark in reading.marks)


def _orphans(turn: Turn, pin: Pin, reading: Reading) -> list[Pin]:
    """Numbers that took their role from the piece, as the 3 of "50 × 3" does."""
    return [
        Pin(mark.start, mark.end, (f"label:{mark.name}",))
        for mark in turn.marks
        if mark.role == "used"
        and mark.name in quantities()
        and not _overlap(mark, pin)
        and not any(each.name == mark.name for each in reading.marks if _overlap(each, mark) or _overlap(each, pin))
    ]


def repinned(turn: Turn, pin: Pin, role: Role | None, reread: Reread) -> Pins | None:
    """Without a role the piece is ignored. None if it cannot have that role."""
    pin = pin._replace(concepts=(role.concept,) if role else ())
    is_single = role is not None and role.name not in _SEVERAL
    pins = _with((each for each in turn.pins if not (is_single and each.concepts == pin.concepts)), pin)
    pins = _with(pins, *_orphans(turn, pin, reread(pins)))
    if role is None or not is_single or _holds(role, pin, reading := reread(pins)):
        return pins
    # A peak pressure, or a mail's new text against its history, would still beat it.
    rivals = (mark for mark in reading.marks if mark.name == role.name and not _overlap(mark, pin))
    pins = _with(pins, *(Pin(mark.start, mark.end) for mark in rivals))
    return pins if _holds(role, pin, reread(pins)) else None
