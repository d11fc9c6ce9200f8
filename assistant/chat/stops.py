"""The places in the transcript on which the cursor can stand."""

from typing import NamedTuple

from ..rendering.spans import Span
from .markup import PIECE_ROLES


class Stop(NamedTuple):
    """A place for the cursor. Choice 0 folds and unfolds the question."""

    position: int
    role: str
    target: int


def stop_at(position: int, span: Span) -> Stop:
    """A piece of a message has spans of several looks, and a word without a mark can be picked like one."""
    return Stop(position, "piece" if span.role in (*PIECE_ROLES, "word") else span.role, span.target or 0)
