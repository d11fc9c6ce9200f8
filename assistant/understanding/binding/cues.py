"""The concepts of a reading: what was said, and after it what was worked out from that."""

from collections.abc import Iterator, Mapping

from ..syntax.items import says
from .asked import asked_parts, asks_for_check, has_topics_in_passing
from .duties import has_media_in_passing
from .marks import Marks
from .message import Message
from .sizes import Sizes

_OPTION_KINDS = {"seal": "seal", "pressure_side": "side", "book": "book"}


def withdrawn(message: Message, sizes: Sizes) -> list[str]:
    """ "Forget the 8 bar", "not 44": the labels of earlier values that are denied."""
    denied = {fact.stated.value for fact in sizes.settled.set_aside if "denied" in fact.standings}
    return [f"label:{name}" for name, each in message.context.earlier.items() if each.text and each.value in denied]


def _said(message: Message) -> Iterator[str]:
    titles_count = message.has("ask:compare") or not message.has("book:")
    is_check = asks_for_check(message)
    for concept in dict.fromkeys(message.said):
        if is_check or concept != "ask:check":
            yield concept.replace("title:", "book:") if titles_count else concept


def all_concepts(
    message: Message, sizes: Sizes, options: Mapping[str, str], wanted: tuple[str, ...], marks: Marks
) -> Iterator[str]:
    yield from _said(message)
    holding = {
        **{f"{kind}:{options[name]}": True for name, kind in _OPTION_KINDS.items() if name in options},
        **{f"label:{name}": True for name in (*wanted, *sizes.holding)},
        **{f"asked:{part}": True for part in asked_parts(message, sizes.bound)},
        "told:seal": sizes.told_seal is not None,
        "condition:backup": "backup_count" in sizes.holding,
        "opens_with_and": says(message.items.at(0), "link:and"),
        "refers_back": sizes.refers_back or bool(withdrawn(message, sizes)),
        "topics_in_passing": has_topics_in_passing(message),
        "media_in_passing": has_media_in_passing(message),
        "strange_medium": any(mark.name == "medium" and mark.role == "unread" for mark in marks.found),
    }
    yield from (concept for concept, holds in holding.items() if holds and not message.has(concept))
