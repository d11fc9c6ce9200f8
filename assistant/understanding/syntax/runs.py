"""Cuts a message into the runs of tokens that may form statements."""

from collections.abc import Iterator

from .items import Item, Label, Value, Word, is_pause, item_at, says
from .tokens import PREPOSITIONS, fits, is_grade, lead_of, tokens_of

Run = list[tuple[str, int]]  # each token's type, and its item's place
_MOST_BETWEEN = 3  # words that mean something, between a name and its value
_SLIGHT = ("glue", "ask:limit", "filler", "bound:min", "bound:max")


def _parts(word: Item) -> bool:
    """Punctuation or a linking word. Some of those, such as "of", are just as often glue."""
    return is_pause(word) or (
        says(word, "link:and", "link:but", "link:between", "link:times", *PREPOSITIONS) and not says(word, "glue")
    )


def _takes_value(items: list[Item], label: Label, at: int, between: list[Item]) -> bool:
    value = items[at]
    if not isinstance(value, Value):
        return True
    after = item_at(items, at + 1)
    # "the 58 shaft", "the 72 is the shaft"
    belongs_to_next = says(item_at(items, at - 1), "form:article") and (
        isinstance(after, Label) or says(after, "form:verb")
    )
    following = item_at(items, at + 2)
    is_told_after = (
        isinstance(after, Label) and after.sense.part is None and after.sense.aspect in ("depth", "width", "length")
    )
    belongs_to_next = belongs_to_next or (
        label.is_bare and is_told_after and not isinstance(following, Value) and bool(between)
    )
    # "the cap has 0.15 of clearance"
    is_amount_of = label.is_bare and says(after, "link:of") and isinstance(following, Label) and following.sense.direct
    belongs_to_next = belongs_to_next or bool(is_amount_of)
    is_far = sum(not says(word, "glue") for word in between) > _MOST_BETWEEN
    # In "with the new pump it is 90" the pump is not what is 90.
    is_adverbial = (
        label.sense.part == "thing" and between and says(lead_of(items, at - len(between) - 1), *PREPOSITIONS)
    )
    return fits(label, value) and not (belongs_to_next or is_adverbial or is_far or is_grade(items, at, value))


def _takes_name(items: list[Item], at: int, label: Label, between: list[Item]) -> bool:
    value = items[at]
    if not isinstance(value, Value):
        return True
    is_apart = len(between) > 2 or any(says(word, "glue", "filler") and not says(word, "radial") for word in between)
    return fits(label, value) and not is_apart and not is_grade(items, at, value)


def is_said_of_value(items: list[Item], value: int, at: int) -> bool:
    """ "54 on the inside", "4 mm in diameter": a word for the kind of size, with no number of its own after it."""
    label, between, after = items[at], items[value + 1 : at], items[at + 1 : at + 3]
    if not isinstance(label, Label) or label.sense.part not in (None, "bottom") or label.sense.direct:
        return False
    has_own = any(isinstance(item, Value) for item in after) and not any(map(_parts, after[:1]))
    return (
        0 < len(between) <= 2
        and says(between[0], "link:in", "link:over")
        and says(between[-1], "link:in", "link:over", "form:article")
        and not has_own
    )


def _goes_on(items: list[Item], last: tuple[str, int], token: str, at: int) -> bool:
    """Whether a token may join the run, given the words between it and the last one."""
    kind, place = last
    earlier, item, between = items[place], items[at], items[place + 1 : at]
    if kind == "NOT":
        if says(earlier, "forget"):
            return not any(map(is_pause, between))  # "ignore what I said about it being static"
        is_bounded = isinstance(item, Value) and item.bound is not None
        is_near = all(
            says(word, "glue", "form:article", "form:light", *PREPOSITIONS) and not says(word, "link:over")
            for word in between
        )
        return is_near and not is_bounded
    if token == "BY" and says(lead_of(items, at), "link:by"):
        between = [word for word in between if not says(word, "link:by")]
    if kind == "VALUE" and isinstance(item, Label) and is_said_of_value(items, place, at):
        return True
    if any(map(_parts, between)):
        return False
    if kind == "ASK":
        units = (
            ("unit:percent", "unit:mm") if isinstance(item, Label) and item.sense.direct else ()
        )  # "how many % squeeze"
        return all(says(word, *_SLIGHT, *units) for word in between)
    if kind == "NAME" and token == "VALUE" and isinstance(earlier, Label):
        return _takes_value(items, earlier, at, between)
    if kind == "VALUE" and token == "NAME" and isinstance(item, Label):
        return _takes_name(items, place, item, between)
    if token == "FREE" and says(item, "leave"):
        return True  # "die druk mag je vergeten"
    if token in ("MEDIUM", "STATE", "CONCENTRATION", "FREE") or kind == "COUNT":
        return all(isinstance(word, Word) and not says(word, "filler") for word in between) and len(between) < 2
    return True


def runs_of(items: list[Item]) -> Iterator[Run]:
    run: Run = []
    for at in range(len(items)):
        for token in tokens_of(items, at):
            last = next((each for each in reversed(run) if each[0] != "STANDING"), None)
            if (
                last
                and (token, last[0]) in (("STANDING", "NOT"), ("STANDING", "ASK"), ("ASK", "NOT"))
                and not any(map(is_pause, items[last[1] : at]))
            ):
                continue  # "not exactly 3", "what should the depth be"
            if token == "STANDING":
                joins = not run or not any(map(_parts, items[run[-1][1] + 1 : at]))
            else:
                joins = not run or _goes_on(items, last or run[-1], token, at)
            if not joins:
                yield run
                run = []
            run.append((token, at))
    yield run
