"""One exercise, and how a reply to it is marked."""

from itertools import pairwise
from typing import NamedTuple

from ..conversation.answer import Block, Table
from ..library.phrases import Number, Wording, joined, say

LETTERS = "ABCDEF"
_NOISE = 1e-9
_CLOSE = 5  # within this many tolerances, a reply is taken for a rounding error
_SLIP_SHARE = 0.03


class Slip(NamedTuple):
    """The reply that a classic mistake leads to."""

    name: str
    value: float
    diagnosis: Wording


class Option(NamedTuple):
    text: Wording
    concepts: tuple[str, ...] = ()  # let a synonym pick it, as "Viton" does for FKM


class Exercise(NamedTuple):
    """With `options`, the answer and the slips' values are indexes into them."""

    question: Wording
    answer: float
    slips: tuple[Slip, ...]
    hint: tuple[Block, ...]
    steps: tuple[Block, ...]
    rules: tuple[str, ...] = ()
    options: tuple[Option, ...] = ()
    table: Table | None = None
    quantity: str = ""
    unit: str = ""
    decimals: int = 0
    tolerance: float = 0
    topic: str = ""
    kind: str = ""

    def lettered(self, index: int) -> Wording:
        return joined(f"{LETTERS[index]})", self.options[index].text)

    def worded(self, value: float) -> Wording:
        if self.options:
            return self.lettered(int(value))
        # The nudge rounds a half upward, as the worked steps do.
        return joined(Number(value, 1) if self.unit == "%" else round(value + _NOISE, self.decimals), self.unit)


class Reply(NamedTuple):
    value: float
    decimals: int | None = None  # as typed; None where rounding cannot be told


class Mark(NamedTuple):
    is_right: bool
    slip: Slip | None = None


def slip(name: str, value: float, /, **figures: Wording) -> Slip:
    return Slip(name, value, say(f"slips.{name}", **figures))


def _rounds_to(reply: Reply, value: float) -> bool:
    """24 will do for 24.3, but 3 will not for 3.4: two figures are the least."""
    if reply.decimals is None:
        return False
    step = 10.0**-reply.decimals
    return abs(reply.value) >= 10 * step - _NOISE and abs(reply.value - value) <= step / 2 + _NOISE


def mark(exercise: Exercise, reply: Reply) -> Mark:
    off = abs(reply.value - exercise.answer)
    if off <= exercise.tolerance + _NOISE:
        return Mark(True)
    by_distance = sorted(exercise.slips, key=lambda each: abs(reply.value - each.value))
    for each in by_distance:
        distance = abs(reply.value - each.value)
        reach = min(exercise.tolerance, abs(each.value) * _SLIP_SHARE)
        if distance < off and (distance <= reach + _NOISE or _rounds_to(reply, each.value)):
            return Mark(False, each)
    if exercise.unit == "%" and _rounds_to(reply, exercise.answer):
        return Mark(True)
    if exercise.tolerance and abs(reply.value + exercise.answer) <= exercise.tolerance:
        return Mark(False, slip("sign", reply.value))
    is_close = off <= _CLOSE * exercise.tolerance or (exercise.unit == "%" and reply.value == round(exercise.answer))
    return Mark(False, slip("close", reply.value) if is_close and exercise.tolerance else None)


def is_fair(exercise: Exercise) -> bool:
    """Whether the sizes keep the answer and every slip apart, so that a diagnosis is never a guess."""
    if any(abs(each.value - exercise.answer) <= 2 * exercise.tolerance + _NOISE for each in exercise.slips):
        return False
    values = sorted(each.value for each in exercise.slips)
    return all(high - low > exercise.tolerance + _NOISE for low, high in pairwise(values))
