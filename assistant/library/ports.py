"""The rings of standard ports, fittings and vacuum flanges."""

from functools import cache
from typing import NamedTuple

from .files import read_csv


class Port(NamedTuple):
    kind: str  # iso6149, orb, orfs or kf
    standard: str
    size: str  # a dash size, a metric thread or a flange's name
    thread: str  # without its pitch where the list has none; empty for a flange
    as568: str
    ring_id: float
    cord: float

    @property
    def name(self) -> str:
        return f"{self.standard} {self.size}"

    def has_thread(self, thread: str) -> bool:
        """A pitch that one of the two leaves out is taken to agree."""
        longer, shorter = sorted((self.thread, thread), key=len, reverse=True)
        pitch = longer.removeprefix(shorter)
        return bool(shorter) and (not pitch or (pitch[0] in "x-" and "/" not in pitch))


@cache
def ports() -> list[Port]:
    return [
        Port(
            row.text("kind"),
            row.text("standard"),
            row.text("size"),
            row.fields["thread"],
            row.fields["as568"],
            row.number("ring_id"),
            row.number("cord"),
        )
        for row in read_csv("knowledge/standards/ports.csv")
    ]
