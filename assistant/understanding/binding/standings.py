"""How each value stands: measured, new, intended, old. grammar/standings.csv ranks them."""

from collections.abc import Collection, Iterable, Iterator
from functools import cache

from ...library.files import read_csv
from ..syntax.items import Item, Label, Value, concepts_of, is_stop, is_symbol, name_in, says
from ..syntax.row import Row, nearest_first
from ..syntax.statements import Aside, Assignment, Duty, Standing, Statement

_NEAR, _REACH = 4, 8  # items
_CHOICES = ("medium:", "material:", "service:", "seal:", "side:", "shape:")


@cache
def _ranks() -> dict[str, float]:
    return {row.text("standing"): row.number("rank") for row in read_csv("grammar/standings.csv")}


def rank(standings: Iterable[str]) -> float:
    return sum(_ranks()[name] for name in standings)


def _is_negated(items: Row, at: int) -> bool:
    """ "We can't get the 4 mm cord", "die bekommen wir nicht"."""
    if not says(items[at], "obtains"):
        return False
    denials = items.clause(at).places("not", "nothing")
    return any(place >= at - 2 and not isinstance(items.at(place + 1), Value) for place in denials)


def _is_choice(item: Item) -> bool:
    return any(concept.startswith(_CHOICES) for concept in concepts_of(item))


def _bearer(items: Row, at: int, counts: Collection[int]) -> int | None:
    """What a lone word such as "measured" is said of: the nearest value or choice in its clause, else the next in its
    sentence, else the one before."""
    clause = items.clause(at)
    stop = items.span(at, at + _REACH).first("STOP") or at + _REACH
    # A correction may be a sentence of its own: "Sorry. The shaft is 60."
    following = items.span(clause.stop, at + 2 * _REACH if says(items[at], "correction") else stop)
    spans = [following]
    if stop == clause.stop and not is_stop(items.at(clause.start - 1)):
        spans.append(items.before(clause.start - 1, 1))
    near = (*nearest_first(clause.places("VALUE"), at), *nearest_first(clause.places(*_CHOICES), at))
    for place in (*near, *(place for span in spans for place in span.places("VALUE", *_CHOICES))):
        is_count = place in counts and isinstance(items[place], Value)
        if place != at and not (is_count and isinstance(items.at(place + 1), Value)):  # "now 1000 pcs 49 x 2.5"
            return place
    return None


def _is_left_behind(items: Row, at: int) -> bool:
    """The first number of "2.6 reduced to 2.2" and of "from 3.1 to 3.3", the last of "raised by 0.1 from 1.5"."""
    lead, after = items.lead(at), items.at(at + 1)
    if says(after, "change") and says(items.at(at + 2), "link:onto"):
        return True
    if not says(lead, "link:from"):
        return False
    return says(after, "link:onto") or (items.before(at - 1, 2).has_value and not says(lead, "glue"))


def _from_and_to(items: Row) -> Iterator[tuple[int, str]]:
    """ "From 3.1 to 3.3", "switching from oil to water", "bored out to 48"."""
    if not items.says("link:onto", "link:from"):
        return
    for at in items.places("VALUE", *(_CHOICES if items.says("change") else ())):
        item = items[at]
        if isinstance(item, Value) and item.bound is None and says(items.lead(at), "link:onto"):
            yield at, "target"
        if _is_left_behind(items, at):
            yield at, "old"


def _columns(items: Row) -> Iterator[tuple[int, str]]:
    """Under a line such as "Soll  Ist", each row's values stand as their columns do."""
    if not items.says("column:", "standing:"):
        return
    lines: list[list[int]] = [[]]
    for at, item in enumerate(items):
        if is_symbol(item, "\n", "¶"):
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


def _bearers(items: Row, statement: Statement, counts: Collection[int]) -> Iterator[tuple[int | None, int]]:
    """The statement's words for a standing, each after the place of what it is said of."""
    if isinstance(statement, Standing):
        yield from ((_bearer(items, word, counts), word) for word in statement.words)
    elif isinstance(statement, Assignment | Duty):
        yield from ((statement[0], word) for word in statement.standings)
        # The grammar passes over choices, so in "was static, now hydraulic 50 bar" it gives "now" to the 50.
        yield from ((word + 1, word) for word in statement.standings if _is_choice(items[word + 1]))


def _told(items: Row, statements: list[Statement]) -> Iterator[tuple[int, str]]:
    counts = {each.words[0] for each in statements if isinstance(each, Aside)}
    for statement in statements:
        for at, word in _bearers(items, statement, counts):
            # "Should" and "was" say something of a value only close by.
            if at is not None and (abs(at - word) <= _NEAR or not says(items[word], "glue", "ask:ought", "filler")):
                yield at, "old" if _is_negated(items, word) else name_in(items[word], "standing") or "corrected"
    for value, label, _ in (each for each in statements if isinstance(each, Assignment)):
        if label is not None and (name := name_in(items[label], "standing")):
            yield value, name  # "PN 16"


def standings_in(items: Row, statements: list[Statement]) -> dict[int, set[str]]:
    found: dict[int, set[str]] = {}
    for at, name in (*_told(items, statements), *_from_and_to(items), *_columns(items)):
        found.setdefault(at, set()).add(name)
    # "It is in fact 3.2 deep and 5.4 wide."
    for at in [at for at in found if isinstance(items[at], Value) and isinstance(items.at(at + 1), Label)]:
        if says(items.at(at + 2), "link:and", "link:times") and isinstance(items.at(at + 3), Value):
            found.setdefault(at + 3, found[at])
    return {at: names - {"intended"} if "new" in names else names for at, names in found.items()}  # "now it should be"
