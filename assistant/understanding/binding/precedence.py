"""Which of several values for one quantity goes before the others."""

from ...library.quantities import group
from ..syntax.items import says
from ..syntax.row import Row
from .facts import Fact
from .message import Message
from .standings import rank
from .weights import weight

_NOT_IN_SERVICE = frozenset({"old", "rated", "intended", "past"})


def _follows_but(message: Message, fact: Fact) -> bool:
    return says(message.items.at(message.items.clause(fact.at).start - 1), "link:but")


def _puts_right(message: Message, fact: Fact) -> bool:
    """ "..., sorry, 85 bar", "..., but the real pressure is 85 bar"."""
    is_real = "measured" in fact.standings and _follows_but(message, fact)
    return is_real or bool(fact.standings & {"corrected", "exact"})


def _extreme(message: Message, name: str, facts: list[Fact]) -> Fact:
    """Of pressures and temperatures in service the most demanding counts, such as a peak beside the working one."""
    corrected = max((fact.at for fact in facts if _puts_right(message, fact)), default=0)
    current = [fact for fact in facts if fact.at >= corrected]
    serving = [fact for fact in current if not fact.standings & _NOT_IN_SERVICE] or current
    return (min if name == "temperature_min" else max)(serving, key=lambda fact: fact.stated.value)


def _without_earlier(message: Message, name: str, facts: list[Fact]) -> list[Fact]:
    """In a follow-up, the value that stood so far is only named to be replaced."""
    earlier = message.context.earlier.get(name)
    if not (earlier and earlier.text):
        return facts
    return [fact for fact in facts if fact.standings or fact.stated.value != earlier.value] or facts


def _highest_ranked(facts: list[Fact]) -> list[Fact]:
    """A value that is named again, as in "... and the 48 x 3?", stands as it did the first time."""
    ranks: dict[float, float] = {}
    for fact in facts:
        ranks[fact.stated.value] = max(ranks.get(fact.stated.value, 0), rank(fact.standings), key=abs)
    highest = max(ranks.values())
    return [fact for fact in facts if ranks[fact.stated.value] == highest]


def _in_the_question(items: Row, facts: list[Fact]) -> list[Fact]:
    """Those in the one question that names any; all of them if it opens with "and"."""
    asked = [fact for fact in facts if items.is_in_question(fact.at)]
    starts = {items.sentence(fact.at).start for fact in asked}
    return asked if len(starts) == 1 and not says(items[starts.pop()], "link:and") else facts


def _in_story(message: Message, best: list[Fact]) -> list[Fact]:
    most = min(fact.doubt for fact in best) + weight("less_sure")
    sure = [fact for fact in best if fact.doubt <= most]
    if _follows_but(message, sure[-1]) and sure[0].at in message.items.sentence(sure[-1].at):
        return sure[-1:]  # "The right ring is 65 x 3, but our kit has 61 x 3."
    return sure


def foremost(message: Message, facts: list[Fact]) -> list[Fact]:
    """Those that no other goes before."""
    items, name = message.items, facts[0].name
    if any(items.is_in_question(at) or not message.is_prose for at in items.places("pick:")):
        return [facts[0] if message.has("pick:first") else facts[-1]]
    facts = _without_earlier(message, name, facts)
    if name in group("condition") and name != "hardness":
        return [_extreme(message, name, facts)]
    best, surest = _highest_ranked(facts), min(facts, key=lambda fact: fact.doubt)
    are_guesses = all(not fact.standings and fact.doubt > surest.doubt + weight("far_less_sure") for fact in best)
    if are_guesses and "old" not in surest.standings:
        return [surest]
    if message.is_prose and not facts[-1].standings and all(fact.standings <= {"new", "target"} for fact in best):
        best = list(dict.fromkeys((*best, facts[-1])))  # "now" and "we use" are said of what is to be replaced too
    if all("corrected" in fact.standings for fact in best):
        return best[-1:]
    return _in_the_question(items, _in_story(message, best) if message.is_prose else best)
