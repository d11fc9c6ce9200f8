"""The first lines of a reply: thanks, what we worked from, and what we could not take into account."""

from collections.abc import Iterator

from ...library.media import UNLISTED
from ...library.phrases import Series, Wording, say
from ...understanding.reading import Mark
from ..customer import keys_in
from .draft import Draft, Part

_LONGEST_QUOTE = 60
_MOST_QUOTED = 6
# How a heading's part starts, if it shows something that we assumed and the customer did not say.
_ASSUMABLE = {"report.seal.": "seal", "names.service.": "service", "names.pressure_side.": "pressure_side"}


def quote(mark: Mark) -> Wording:
    text = " ".join(mark.text.split())
    return say("dialogue.quoted", piece=text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…")


def is_complaint(draft: Draft) -> bool:
    return draft.says("topics.causes", "topics.other_causes", "topics.check_explains")


def is_general(draft: Draft) -> bool:
    """About a subject, and not about the customer's seal."""
    return draft.answer.intent in ("rule", "compare") or draft.says("materials.label.strength")


def _was_said(draft: Draft, part: Wording) -> bool:
    answer, key = draft.answer, next(keys_in(part), "")
    is_assumed = any(key.startswith(start) and name in answer.assumed for start, name in _ASSUMABLE.items())
    is_shared = all(part in other.heading for other in answer.alternatives)
    return (
        is_shared
        and not is_assumed
        and not key.startswith(("topics.title.", "materials.heading.", "report.label.port", f"media.name.{UNLISTED}"))
    )


def opening(draft: Draft) -> Iterator[Part]:
    answer = draft.answer
    yield [draft.text("greeting")]
    thanks = draft.text("sorry" if is_complaint(draft) else "thanks")
    facts = [part for part in answer.heading if _was_said(draft, part)]
    if facts and not is_general(draft):
        thanks += " " + draft.text("facts", facts=Series(tuple(facts)))
    yield [thanks]
    if answer.unread and answer.status == "answered":
        pieces = [*map(quote, answer.unread[:_MOST_QUOTED]), *(["…"] if answer.unread[_MOST_QUOTED:] else [])]
        yield [draft.text("provisional", pieces=Series(tuple(pieces), last="and"))]
