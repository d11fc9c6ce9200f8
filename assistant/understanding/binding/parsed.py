"""Parses a row of items into the message that binding works on."""

from ...library.texts import template
from ..reading import Context
from ..syntax.items import Item, Label, Value, Word, is_prose, says
from ..syntax.statements import Assignment, Exclusion, Question, statements_of
from ..syntax.tokens import tokens_of
from ..words.units import Unit, units
from .concepts import affirmed
from .figures import Habits
from .mentions import mention
from .message import Message
from .standings import standings_in
from .two_values import stray_services, superseded_words


def _usual_units(items: list[Item], context: Context) -> dict[str, Unit]:
    earlier = (units()[stated.unit] for stated in context.earlier.values() if stated.unit)
    own = (item.unit for item in items if isinstance(item, Value) and item.unit)
    return {
        unit.kind: unit
        for unit in (*earlier, *own)
        if unit.kind in ("pressure", "temperature", "speed") and unit.factor > 0
    }


def _dropped(items: list[Item], context: Context) -> list[int]:
    """ "He isn't sure of the pressure, leave it out", "die 16 bar streichen": the one thing that is named."""
    values = {at: item.number for at, item in enumerate(items) if isinstance(item, Value)}
    named = list(values) or [at for at, item in enumerate(items) if isinstance(item, Label) and not item.is_bare]
    words = [at for at in range(len(items)) if tokens_of(items, at) == ("FREE",) or says(items[at], "forget")]
    is_known = set(values.values()) <= {stated.value for stated in context.earlier.values()}
    return named if len(named) == 1 and is_known and words and named[0] < words[0] else []


def parsed(items: list[Item], text: str, language: str, context: Context) -> Message:
    statements = list(statements_of(items))
    asked = {each.name for each in statements if isinstance(each, Question)}
    denied = [at for each in statements if isinstance(each, Exclusion) for at in each.denied]
    denied = denied or _dropped(items, context)
    if any(says(item, "ask:why") for item in items):
        # "Why not a triangular groove?" is about that groove.
        denied = [at for at in denied if says(items[at], "motion") or not isinstance(items[at], Word)]
    signs = ("condition:measured", "aspect:thickness") if is_prose(items) else ("condition:measured",)
    is_measured = any(says(item, *signs) for item in items)
    message = Message(
        text=text,
        language=language,
        items=items,
        statements=statements,
        mentions={
            at: mention(items, at, item, at in asked) for at, item in enumerate(items) if isinstance(item, Label)
        },
        names={each.value: each.name for each in statements if isinstance(each, Assignment)},
        standings=standings_in(items, statements),
        denied=frozenset(denied),
        context=context,
        habits=Habits(False, is_measured, template(language, "common.decimal_mark"), _usual_units(items, context)),
    )
    all_denied = message.denied.union(superseded_words(message))
    said = tuple(affirmed(items, all_denied, set(stray_services(message))))
    return message._replace(denied=all_denied, said=said, concepts=frozenset(said))
