"""Cuts a message into the runs of tokens that may form statements."""

from collections.abc import Iterator

from .items import PREPOSITIONS, Item, Label, Value, Word, is_pause, says
from .row import Row
from .tokens import tokens_of
from .value_kinds import fits, is_grade

Run = list[tuple[str, int]]  # each token's type, and its item's place
_MOST_BETWEEN = 3  # words that mean something, between a name and its value
_SLIGHT = ("glue", "ask:limit", "filler", "bound:min", "bound:max")


def _parts(word: Item) -> bool:
    """Punctuation or a linking word. Some of those, such as "of", are just as often glue."""
    return is_pause(word) or (
        says(word, "link:and", "link:but", "link:between", "link:times", *PREPOSITIONS) and not says(word, "glue")
    )


def _belongs_to_next(items: Row, label: Label, at: int, is_apart: bool) -> bool:
    """Whether a value after a label rather goes with what follows it."""
    after, following = items.at(at + 1), items.at(at + 2)
    if says(items.at(at - 1), "form:article") and (isinstance(after, Label) or says(after, "form:verb")):
        return True  # "the 58 shaft", "the 72 is the shaft"
    if not label.is_bare:
        return False
    aspect = after.sense.aspect if isinstance(after, Label) and after.sense.part is None else None
    if aspect in ("depth", "width", "length") and is_apart and not isinstance(following, Value):
        return True  # "the groove is 2.3 deep"
    # "the cap has 0.15 of clearance"
    return says(after, "link:of") and isinstance(following, Label) and following.sense.direct is not None


def _takes_value(items: Row, label: Label, at: int, between: list[Item]) -> bool:
    value = items[at]
    if not isinstance(value, Value):
        return True
    if sum(not says(word, "glue") for word in between) > _MOST_BETWEEN:
        return False
    if label.sense.part == "thing" and between and says(items.lead(at - len(between) - 1), *PREPOSITIONS):
        return False  # in "with the new pump it is 90" the pump is not what is 90
    return (
        fits(label, value) and not _belongs_to_next(items, label, at, bool(between)) and not is_grade(items, at, value)
    )


def _takes_name(items: Row, at: int, label: Label, between: list[Item]) -> bool:
    value = items[at]
    if not isinstance(value, Value):
        return True
    is_apart = len(between) > 2 or any(says(word, "glue", "filler") and not says(word, "radial") for word in between)
    return fits(label, value) and not is_apart and not is_grade(items, at, value)


def is_said_of_value(items: Row, value: int, at: int) -> bool:
    """ "54 on the inside", "4 mm in diameter": a word for the kind of size, with no number of its own after it."""
    label, between = items[at], items.between(value, at)
    if not isinstance(label, Label) or label.sense.part not in (None, "bottom") or label.sense.direct:
        return False
    if not 0 < len(between) <= 2 or (items.after(at, 2).has_value and not _parts(items[at + 1])):
        return False
    links = ("link:in", "link:over")
    return says(items[value + 1], *links) and says(items[at - 1], *links, "form:article")


def _is_denied_by(denial: Item, between: list[Item], item: Item) -> bool:
    if says(denial, "forget"):
        return not any(map(is_pause, between))  # "ignore what I said about it being static"
    if isinstance(item, Value) and item.bound is not None:
        return False
    small_words = ("glue", "form:article", "form:light", *PREPOSITIONS)
    return all(says(word, *small_words) and not says(word, "link:over") for word in between)


def _is_asked_for(between: list[Item], item: Item) -> bool:
    """A unit may stand between: "how many % squeeze"."""
    units = ("unit:percent", "unit:mm") if isinstance(item, Label) and item.sense.direct else ()
    return all(says(word, *_SLIGHT, *units) for word in between)


def _goes_on(items: Row, last: tuple[str, int], token: str, at: int) -> bool:
    """Whether a token may join the run, given the words between it and the last one."""
    kind, place = last
    earlier, item, between = items[place], items[at], items[place + 1 : at]
    if kind == "NOT":
        return _is_denied_by(earlier, between, item)
    if token == "BY" and says(items.lead(at), "link:by"):
        between = [word for word in between if not says(word, "link:by")]
    if kind == "VALUE" and is_said_of_value(items, place, at):
        return True
    if any(map(_parts, between)):
        return False
    if kind == "ASK":
        return _is_asked_for(between, item)
    if kind == "NAME" and token == "VALUE" and isinstance(earlier, Label):
        return _takes_value(items, earlier, at, between)
    if kind == "VALUE" and token == "NAME" and isinstance(item, Label):
        return _takes_name(items, place, item, between)
    if token == "FREE" and says(item, "leave"):
        return True  # "die druk mag je vergeten"
    if token in ("MEDIUM", "STATE", "CONCENTRATION", "FREE") or kind == "COUNT":
        return len(between) < 2 and all(isinstance(word, Word) and not says(word, "filler") for word in between)
    return True


def _is_passed_over(items: Row, last: tuple[str, int], token: str, at: int) -> bool:
    """ "Not exactly 3", "what should the depth be"."""
    is_inside = (last[0], token) in (("NOT", "STANDING"), ("ASK", "STANDING"), ("NOT", "ASK"))
    return is_inside and not items.span(last[1], at).has_pause


def _joins(items: Row, run: Run, last: tuple[str, int] | None, token: str, at: int) -> bool:
    if token == "STANDING":
        return not any(map(_parts, items[run[-1][1] + 1 : at]))
    return _goes_on(items, last or run[-1], token, at)


def runs_of(items: Row) -> Iterator[Run]:
    run: Run = []
    last = None  # the run's latest token that is no standing
    for at in range(len(items)):
        for token in tokens_of(items, at):
            if last and _is_passed_over(items, last, token, at):
                continue
            if run and not _joins(items, run, last, token, at):
                yield run
                run, last = [], None
            run.append((token, at))
            if token != "STANDING":
                last = token, at
    yield run
