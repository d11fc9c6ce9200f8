"""How each value stands: measured, new, intended, old. grammar/standings.csv ranks them."""

from collections.abc import Collection, Iterable, Iterator
from functools import cache

from ...library.files import read_csv
from ..syntax.items import Item, Label, Value, Word, is_stop, item_at, name_in, says
from ..syntax.statements import Aside, Assignment, Duty, Standing, Statement
from ..syntax.tokens import clause_of, lead_of

_NEAR, _REACH = 4, 8  # items


@cache
def _ranks() -> dict[str, float]:
    return {row.text("standing"): row.number("rank") for row in read_csv("grammar/standings.csv")}


def rank(standings: Iterable[str]) -> float:
    return sum(_ranks()[name] for name in standings)


def _is_negated(items: list[Item], at: int) -> bool:
    """ "We can't get the 4 mm cord", "die bekommen wir nicht"."""
    near = (place for place in clause_of(items, at) if place >= at - 2)
    denies = any(
        says(items[place], "not", "nothing") and not isinstance(item_at(items, place + 1), Value) for place in near
    )
    return denies and says(items[at], "obtains")


def _named(items: list[Item], words: Iterable[int]) -> set[str]:
    return {"old" if _is_negated(items, at) else name_in(items[at], "standing") or "corrected" for at in words}


def _is_choice(item: Item) -> bool:
    return any(name_in(item, kind) for kind in ("medium", "material", "service", "seal", "side", "shape"))


def _bearer(items: list[Item], at: int, counts: Collection[int]) -> int | None:
    """What a lone word such as "measured" is said of: the nearest value or choice in its clause, else the next in its
    sentence, else the one before."""
    clause = clause_of(items, at)
    near = sorted(clause, key=lambda place: (not isinstance(items[place], Value), abs(place - at - 0.1)))
    stop = next((place for place in range(at, at + _REACH) if is_stop(item_at(items, place))), at + _REACH)
    # A correction may be a sentence of its own: "Sorry. The shaft is 60."
    following = range(clause.stop, at + 2 * _REACH if says(items[at], "correction") else stop)
    preceding = [clause.start - 2] if stop == clause.stop and not is_stop(item_at(items, clause.start - 1)) else []
    for place in (*near, *following, *preceding):
        item = item_at(items, place)
        is_skipped = place in counts and isinstance(item_at(items, place + 1), Value)  # "now 1000 pcs 49 x 2.5"
        if (isinstance(item, Value) and not is_skipped) or (item and place != at and _is_choice(item)):
            return place
    return None


def _from_and_to(items: list[Item]) -> Iterator[tuple[int, str]]:
    """ "From 3.1 to 3.3", "switching from oil to water", "bored out to 48"."""
    has_change = any(says(item, "change") for item in items)
    for at, item in enumerate(items):
        if isinstance(item, Value) or (has_change and _is_choice(item)):
            lead = lead_of(items, at)
            if says(lead, "link:onto") and isinstance(item, Value) and item.bound is None:
                yield at, "target"
            if says(item_at(items, at + 1), "change") and says(item_at(items, at + 2), "link:onto"):
                yield at, "old"  # "2.6 reduced to 2.2"
            is_between = says(item_at(items, at + 1), "link:onto") or any(
                isinstance(each, Value) for each in items[max(at - 3, 0) : at - 1]
            )
            if (
                says(lead, "link:from")
                and is_between
                and not (says(lead, "glue") and not says(item_at(items, at + 1), "link:onto"))
            ):
                yield at, "old"


def _columns(items: list[Item]) -> Iterator[tuple[int, str]]:
    """Under a line such as "Soll  Ist", each row's values stand as their columns do."""
    lines: list[list[int]] = [[]]
    for at, item in enumerate(items):
        if isinstance(item, Word) and item.piece.text in ("\n", "¶"):
            lines.append([])
        else:
            lines[-1].append(at)
    headings: list[str] = []
    for line in lines if len(lines) > 1 else ():
        values = [at for at in line if isinstance(items[at], Value)]
        named = [name for at in line if (name := name_in(items[at], "column") or name_in(items[at], "standing"))]
        if not values and len(named) > 1 and len(line) <= _REACH:
            headings = named
        elif len(values) == len(headings):
            yield from zip(values, headings, strict=True)


def standings_in(items: list[Item], statements: list[Statement]) -> dict[int, set[str]]:
    found: dict[int, set[str]] = {}
    counts = {each.words[0] for each in statements if isinstance(each, Aside)}
    for statement in statements:
        if isinstance(statement, Standing):
            places = [(_bearer(items, word, counts), [word]) for word in statement.words]
        elif isinstance(statement, Assignment | Duty):
            places = [(statement[0], list(statement.standings))]
            # The grammar passes over choices, so in "was static, now hydraulic 50 bar" it gives "now" to the 50.
            places += [(word + 1, [word]) for word in statement.standings if _is_choice(items[word + 1])]
        else:
            continue
        for at, words in places:
            # "Should" and "was" say something of a value only close by.
            near = [
                word
                for word in words
                if at is not None and (abs(at - word) <= _NEAR or not says(items[word], "glue", "ask:ought", "filler"))
            ]
            if at is not None and near:
                found.setdefault(at, set()).update(_named(items, near))
        label = statement.name if isinstance(statement, Assignment) else None
        if isinstance(statement, Assignment) and label is not None and (name := name_in(items[label], "standing")):
            found.setdefault(statement.value, set()).add(name)  # "PN 16"
    for at, name in (*_from_and_to(items), *_columns(items)):
        found.setdefault(at, set()).add(name)
    # "It is in fact 3.2 deep and 5.4 wide."
    for at in [at for at in found if isinstance(items[at], Value) and isinstance(item_at(items, at + 1), Label)]:
        if says(item_at(items, at + 2), "link:and", "link:times") and isinstance(item_at(items, at + 3), Value):
            found.setdefault(at + 3, found[at])
    return found
