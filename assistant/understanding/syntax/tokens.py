"""Which token of the grammar's statements each label, value and word is."""

from ...library.quantities import quantities
from .items import Item, Label, Value, Word, is_pause, is_prose, item_at, name_in, says

CHOICES = ("material", "service", "seal", "shape", "side", "hint", "condition", "housing", "uncovered")
PREPOSITIONS = ("link:in", "link:for", "link:with", "link:to", "link:from", "link:by")
_HARDNESSES = range(40, 100, 5)
_YEARS = range(1950, 2060)
_BY_CONCEPT = {"ask:which": "ASK", "ask:how": "ASK", "ask:why": "ASK", "ask:calculate": "ASK", "greeting": "GREETING"}
_SHORT_MESSAGE, _REACH, _LONGEST_CLAUSE = 8, 8, 30  # items


def fits(label: Label, value: Value) -> bool:
    """Whether the value's unit is one that the label's quantity can have."""
    unit, direct = value.unit, label.sense.direct
    if unit is None or direct == "other":
        return True
    if direct == "temperature":
        return unit.kind == "temperature"
    kind = quantities()[direct].kind if direct else "length"
    return (
        unit.kind == kind
        or (direct, unit.name) == ("hardness", "degree")
        or (direct, unit.kind) == ("squeeze", "length")
    )


def is_grade(items: list[Item], at: int, value: Value) -> bool:
    """The 70 of "NBR 70"."""
    is_listed = value.form == "single" and value.unit is None and value.number in _HARDNESSES
    return is_listed and any(name_in(item_at(items, at + step), "material") for step in (-1, 1))


def _is_counted(item: Item | None) -> bool:
    """What follows a count: "4 clips", "6 M8 screws", "two 3 tonne furnaces"."""
    if isinstance(item, Value):
        return item.unit is not None and item.unit.kind == "other"
    return isinstance(item, Word) and (item.type == "NOISE" or item.piece.concepts == ("everyday", "form:plural"))


def _is_count(items: list[Item], at: int, value: Value) -> bool:
    """A number of pieces, hours or kilowatts, a day or a year."""
    if value.unit and value.unit.kind == "other":
        return True
    before, after = item_at(items, at - 1), item_at(items, at + 1)
    if value.unit and value.unit.name == "m" and after and (says(after, "part:cord") or after.start < value.end):
        return is_prose(items)  # "five metres of cord", "25-metersbassängen"
    if isinstance(after, Value) and len(after.measures[0].numeral.digits) == 3 and after.start - value.end == 1:
        return value.is_plain_whole and not isinstance(before, Label) and _is_count(items, at + 1, after)  # "18 400 kr"
    if value.is_plain_whole and any(
        says(items[place], "count") for place in clause_of(items, at) if 0 < at - place <= _REACH // 2
    ):
        return True  # "number of covers: 22"
    is_size = isinstance(before, Label) and before.sense.part not in ("thing", "ring", "groove", "flange")
    if not value.is_plain_whole or is_size or is_grade(items, at, value):
        return False
    if is_prose(items) and _is_counted(after):
        return True
    for item in items[at + 1 : at + 4]:
        if says(item, "link:times", "month"):
            return True
        if isinstance(item, Label):
            is_machine = item.terms[0].has("thing") and item.sense.part in ("thing", "housing")
            is_lid = is_prose(items) and item.sense.part in ("flange", "cap") and not says(before, "numeral:one")
            is_several = (
                item.terms[-1].has("form:plural") or is_lid or (is_machine and not says(before, "form:article"))
            )
            return item.is_bare and (is_several or item.sense.part == "backup")
        if not isinstance(item, Word) or is_pause(item) or says(item, "glue", "link:and", *PREPOSITIONS):
            break
    is_year = value.number in _YEARS and (value.number % 100 > 0 or says(before, "link:in", "since"))
    return (is_year and not says(before, "link:onto", "link:at", "bound:max")) or says(before, "month")


def _is_travel(items: list[Item], at: int, value: Value) -> bool:
    """ "The rod goes 70 mm in and out"."""
    beside = [item_at(items, at - 1 - says(item_at(items, at - 1), "standing:about")), item_at(items, at + 1)]
    is_moved = any(says(item, "service:dynamic", "motion") for item in beside)
    is_length = value.unit is not None and value.unit.kind == "length"
    return is_prose(items) and is_length and is_moved and not any(isinstance(item, Label) for item in beside)


def _is_concentration(items: list[Item], at: int, value: Value) -> bool:
    if not value.unit or value.unit.kind != "ratio":
        return False
    beside = [item_at(items, at - 1), item_at(items, at + 1)]
    if any(isinstance(item, Label) and fits(item, value) for item in beside):
        return False
    return any(name_in(item, "medium") or name_in(item, "state") for item in beside)


def clause_of(items: list[Item], at: int) -> range:
    first = last = at
    while first > max(at - _LONGEST_CLAUSE, 0) and not _ends_clause(items[first - 1]):
        first -= 1
    while last + 1 < min(at + _LONGEST_CLAUSE, len(items)) and not _ends_clause(items[last + 1]):
        last += 1
    return range(first, last + 1)


def _ends_clause(item: Item) -> bool:
    return is_pause(item) or says(item, "link:and", "link:but")


def lead_of(items: list[Item], at: int) -> Item | None:
    """The word before a value or a name, articles and words such as "about" aside."""
    own = item_at(items, at)
    for item in reversed([each for each in items[max(at - 4, 0) : at] if not own or each.start != own.start][-3:]):
        if says(item, *PREPOSITIONS) or not says(
            item, "form:article", "standing:about", "standing:new", "standing:old", "glue"
        ):
            return item
    return None


def _difference(items: list[Item], at: int, value: Value) -> tuple[str, ...]:
    """BY or MORE around a value that is a step and not a size: "raise it by 50", "0.2 deeper"; not "raise it to 50"."""
    lead, after = lead_of(items, at), item_at(items, at + 1)
    if says(lead, "link:onto", "link:from", "link:at", "link:for") and not says(lead, "link:by"):
        return ("VALUE",)
    # "Ein 3 mm dicker Ring" is a size, and "a 1 mm thicker ring" a step.
    is_comparative = (
        isinstance(after, Label) and after.terms[0].has("more", "less") and not says(after, "form:positive")
    )
    is_adjective = isinstance(after, Label) and after.sense.part is not None and not is_comparative
    is_cut = value.unit is not None and value.unit.name in ("tenth", "hundredth")
    is_cut = is_cut or any(says(item, "machined", "leave") for item in items[max(at - 2, 0) : at])
    is_idiom = says(after, "form:weak") and not is_cut and len(items) > _SHORT_MESSAGE  # "da stehen 150 bar drauf"
    is_preposition = says(after, "link:over", *PREPOSITIONS) and at + 2 < len(items) and not is_pause(items[at + 2])
    if says(item_at(items, at + 2), "link:onto") and isinstance(item_at(items, at + 3), Value):
        return ("VALUE",)  # "3.0 raised to 3.2"
    if says(after, "more", "less") and not (
        says(after, "change", "form:lead") or is_adjective or is_idiom or is_preposition
    ):
        return "VALUE", "MORE"
    near = [
        place
        for place in range(max(at - _REACH, 0), min(at + _REACH, len(items)))
        if says(items[place], "more", "less") and not says(items[place], "link:over", *PREPOSITIONS)
    ]
    # "Up" is a direction only right before the number.
    directed = [
        place
        for place in near
        if place in clause_of(items, at) and (not says(items[place], "form:lead") or 0 < at - place <= 2)
    ]
    has_other_step = any(
        says(items[place], "link:by") and isinstance(item_at(items, place + 1), Value)
        for place in range(at, min(at + _REACH, len(items)))
    )
    is_bidden = any(says(items[place], "change", "form:lead") and place <= at + 1 for place in directed)
    is_stated = any(says(item, "form:verb") for item in items[max(at - 3, 0) : at]) and is_prose(items)
    is_step = says(lead, "link:by") or (is_bidden and not has_other_step and not is_stated)
    return ("BY", "VALUE") if directed and is_step and not says(lead, "link:of") else ("VALUE",)


def _of_value(items: list[Item], at: int, value: Value) -> tuple[str, ...]:
    after = item_at(items, at + 1)
    is_multiplied = says(after, "form:article", "link:as") or (isinstance(after, Label) and not after.is_bare)
    if value.unit and value.unit.name == "times" and is_multiplied:
        return ("FACTOR",)  # "one and a half times that"
    if _is_count(items, at, value) or _is_travel(items, at, value):
        return ("COUNT",)
    if _is_concentration(items, at, value):
        return ("CONCENTRATION",)
    may_be_step = value.form == "single" and not isinstance(item_at(items, at - 1), Value)
    return _difference(items, at, value) if may_be_step else ("VALUE",)


def _denies(items: list[Item], at: int, word: Word) -> bool:
    """English "no" also opens a correction, and Swedish "utan" after a negation means "but"."""
    before, after = item_at(items, at - 1), item_at(items, at + 1)
    if isinstance(before, Word) and before.piece.text == ":" and word.piece.has("nothing"):
        return False  # "Motion: none (static)"
    if word.piece.has("correction") and (says(after, "form:article", "filler") or isinstance(after, Value)):
        return False
    return not (word.piece.has("link:but") and any(says(item, "not") for item in items[max(at - 8, 0) : at]))


def _of_word(items: list[Item], at: int, word: Word) -> str | None:
    piece, beside = word.piece, (item_at(items, at - 1), item_at(items, at + 1))
    if word.type == "NOISE":
        return "NOISE"
    if piece.has("not", "forget") and _denies(items, at, word):
        return "NOT"
    is_dropped = piece.has("particle") and any(says(item, "leave") for item in items[max(at - 4, 0) : at])
    if piece.has("free") or is_dropped:
        return "FREE"
    if piece.name("medium"):
        return "MEDIUM"
    if piece.name("state"):
        return "STATE"
    if piece.has("also") and len(items) <= _SHORT_MESSAGE and not any(isinstance(item, Value) for item in items):
        return "ALSO"
    is_all_there_is = len(items) <= 2 * _SHORT_MESSAGE and not any(isinstance(item, Value) for item in items)
    if piece.name("factor") and (
        is_all_there_is or any(isinstance(item, Label) for item in items[max(at - 1, 0) : at + 3])
    ):
        return "FACTOR"
    is_conjunction = piece.has("form:conjunction") and says(beside[1], "form:article", "form:pronoun", "filler")
    if (piece.name("standing") and not is_conjunction) or piece.has("correction"):
        return "STANDING"
    if piece.has("motion", "severe", "diametral") or any(map(piece.name, CHOICES)):
        is_denied = says(beside[1], "free") or any(says(item, "not") for item in items[max(at - 3, 0) : at])
        is_denied = is_denied or any(says(item, "forget") for item in items[max(at - _REACH, 0) : at])
        return "CHOICE" if is_denied else None
    return next((token for concept, token in _BY_CONCEPT.items() if piece.has(concept)), None)


def tokens_of(items: list[Item], at: int) -> tuple[str, ...]:
    """Empty for a word that the grammar passes over."""
    item = items[at]
    if isinstance(item, Value):
        return _of_value(items, at, item)
    if isinstance(item, Label):
        return ("NAME",)
    token = _of_word(items, at, item) if isinstance(item, Word) else None
    return (token,) if token else ()
