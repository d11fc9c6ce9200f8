"""What a message asks for."""

from collections.abc import Collection, Iterator

from ..syntax.items import Word, item_at, name_in, says
from ..syntax.statements import Question
from ..words.lexicon import is_only_topic
from .message import Message

_SMALL_WORD = 3  # letters
_LONGEST_SYMBOL = 2  # "ID" is a size; "inside" is not


def _names_a_size(message: Message, at: int) -> bool:
    label, asked = message.label_at(at), message.mentions[at].asked
    part, aspect, direct, _ = label.sense
    if direct:
        # "Inside pressure" is a side, and a ring that falls "out of the groove" asks nothing.
        return not (direct == "pressure" and aspect) and (asked or direct != "protrusion")
    if aspect in ("inner", "outer") and part is None and len(label.terms) == 1:
        sentence = [message.items[place] for place in message.sentence(at)]
        is_sought = message.is_in_question(at) and any(says(item, "ask:how", "ask:which") for item in sentence)
        is_sought = is_sought and not any(says(item, "label:pressure") for item in sentence)
        return len(label.terms[0].text) <= _LONGEST_SYMBOL or (is_sought and not message.has("part:groove"))
    return aspect not in (None, "size") or part in ("cord", "bottom") or (asked and part in ("shaft", "bore"))


def is_in_request(message: Message, at: int) -> bool:
    sentence = message.items[message.sentence(at).start : message.sentence(at).stop]
    return any(
        name_in(item, "ask") or says(item, "request") or (isinstance(item, Word) and item.piece.text == "?")
        for item in sentence
    )


def wanted_labels(message: Message, bound: Collection[int], stated: Collection[str]) -> list[int]:
    """The labels of quantities that have no value, those after "which" or "how" first."""
    found = [
        at
        for at, mention in message.mentions.items()
        if at not in bound and at not in message.denied and mention.name not in ("", "wall", *stated)
        if _names_a_size(message, at) and (not message.is_prose or is_in_request(message, at))
    ]
    return sorted(found, key=lambda at: not message.mentions[at].asked)


def asked_parts(message: Message, bound: Collection[int]) -> Iterator[str]:
    """ "Which ring", "what groove"; but not "which groove radii"."""
    for word, at in (each for each in message.statements if isinstance(each, Question)):
        if says(message.items[word], "ask:which") and any(
            says(item, "ask:material") for item in message.items[word + 1 : word + 3]
        ):
            yield "material"
        if at is None or at in bound or not says(message.items[word], "ask:which"):
            continue
        part, after = message.mentions[at].part, item_at(message.items, at + 1)
        goes_on = isinstance(after, Word) and after.piece.kind == "word" and is_only_topic(after.piece.concepts)
        if part and not (part == "groove" and goes_on):
            yield part


def has_topics_in_passing(message: Message) -> bool:
    """A story touches on many topics. It asks about those in its question."""
    topics = (
        at for at, item in enumerate(message.items) if name_in(item, "topic") and len(message.typed(at)) > _SMALL_WORD
    )
    return message.is_prose and message.has("question_mark") and not any(is_in_request(message, at) for at in topics)


def asks_for_check(message: Message) -> bool:
    """In a story, "enough" and "fine" ask for a verdict only in its question."""
    words = (at for at, item in enumerate(message.items) if says(item, "ask:check"))
    return not (message.is_prose and message.has("question_mark")) or any(map(message.is_in_question, words))
