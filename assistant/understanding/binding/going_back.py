"""Values to which the user goes back: "no, the earlier one", "the depth as it was", "the thicker one again"."""

from collections.abc import Iterator

from .facts import Fact
from .message import Message


def _word_for_back(message: Message, names_something: bool) -> int | None:
    words = ["back:"]
    if not message.has("question_mark", "ask:why", "ask:how") and (names_something or message.has("correction")):
        words += ["standing:old", "standing:past"]
        if message.has("more", "less") and not message.items.whole.has_value:
            words.append("again")
    return message.items.whole.first(*words)


def gone_back(message: Message) -> Iterator[Fact]:
    turns = message.context.replaced
    if not turns or (message.denied and message.has("forget")):
        return
    replaced = {name for turn in turns for name in turn}
    named = {at: {name for name, _ in each.names} & replaced for at, each in message.mentions.items()}
    anywhere = {name for names in named.values() for name in names}
    at = _word_for_back(message, bool(anywhere))
    if at is None or (message.has("ask:why", "ask:how") and not anywhere):
        return
    # "Keep that width but put the original ring back."
    clause = message.items.clause(at)
    near = {name for place in clause for name in named.get(place, ())}
    if message.names and (not near or any(place in message.names for place in clause)):
        return
    for name in near or anywhere or turns[-1]:
        values = [turn[name] for turn in turns if name in turn]
        yield Fact(name, values[0] if message.has("back:first") else values[-1], at)
