"""Puts the reading of one text together from its statements."""

from collections.abc import Iterator, Mapping

from ...library.quantities import group
from ..reading import Reading, named
from ..syntax.items import Label, Value, Word, concepts_of, is_stop, item_at, says
from ..syntax.tokens import lead_of
from .asked import asked_parts, asks_for_check, has_topics_in_passing, wanted_labels
from .duties import duties_in, has_media_in_passing, modifiers_of
from .facts import Fact
from .marking import denied_concepts, mark_parts, mark_the_rest
from .marks import Marks
from .message import Message
from .options import read_options
from .seal_kind import implied_seal, told_seal
from .sizes import Sizes, counted, read_sizes
from .standings import rank
from .surfaces import is_vacuum
from .tolerances import loose_fits, loose_tolerances

_OPTION_KINDS = {"seal": "seal", "pressure_side": "side", "book": "book"}
_NOT_OF_THE_TRADE = {"everyday", "thing", "substance", "severe", "unknown_part", "form:plural"}


def _is_inside_bore(sizes: Sizes) -> bool:
    """Where a story's words and its sizes disagree on the place of the groove, the sizes are the surer."""
    bottom, bore = sizes.holding.get("groove_diameter"), sizes.holding.get("bore")
    return bool(bottom and bore and bottom.stated.value < bore.stated.value)


def _options(message: Message, sizes: Sizes, marks: Marks) -> dict[str, str]:
    seal = told_seal(message, sizes.holding)
    if not seal and not (message.context.earlier and message.denied and not sizes.holding):  # only a withdrawal
        seal = implied_seal(message, sizes.holding)
    if message.is_prose and seal == "rod" and _is_inside_bore(sizes):
        seal = "piston"
    options = ({"seal": seal} if seal else {}) | read_options(message, sizes.holding, sizes.bound)
    for at, option, fit in loose_fits(message, sizes.holding):
        options[option] = fit
        marks.add([] if isinstance(message.items[at], Value) else [at], "used", option)
    codes = {at: item.code for at, item in enumerate(message.items) if isinstance(item, Word) and item.code}
    codes |= {at: each.code for at, each in sizes.chosen.items() if each.code}
    for at, code in sorted(codes.items(), key=lambda pair: says(item_at(message.items, pair[0] - 1), "not")):
        is_first = options.setdefault("size_code", code) == code
        is_denied = says(item_at(message.items, at - 1), "not")
        marks.add([at], "used" if is_first else "aside" if is_denied else "unread", "size_code")
    return options


def _repeats_at(message: Message, sizes: Sizes) -> int | None:
    """Two values with a sentence's end between them may be two questions."""
    for fact in sizes.settled.tied:
        between = message.items[sizes.holding[fact.name].at : fact.at]
        ends = [
            each for each in between if is_stop(each) or (isinstance(each, Word) and each.piece.text in (";", "\n"))
        ]
        if ends:
            return ends[-1].end
    return None


def _is_worth_showing(fact: Fact) -> bool:
    """Not what the user denied, nor a working pressure beside its peak."""
    return "denied" not in fact.standings and (bool(fact.standings) or fact.name not in group("condition"))


def _withdrawn(message: Message, sizes: Sizes) -> list[str]:
    """ "Forget the 8 bar", "not 44": the labels of earlier values that are denied."""
    denied = {fact.stated.value for fact in sizes.settled.set_aside if "denied" in fact.standings}
    return [f"label:{name}" for name, each in message.context.earlier.items() if each.text and each.value in denied]


def _concepts(
    message: Message, sizes: Sizes, options: Mapping[str, str], wanted: tuple[str, ...], marks: Marks
) -> Iterator[str]:
    """What was said, and after it what was worked out from that."""
    titles_count = message.has("ask:compare") or not message.has_kind("book")
    said = (concept for concept in message.said if concept != "ask:check" or asks_for_check(message))
    yield from (concept.replace("title:", "book:") if titles_count else concept for concept in said)
    holding = {
        **{f"{kind}:{options.get(name)}": name in options for name, kind in _OPTION_KINDS.items()},
        **{f"label:{name}": True for name in (*wanted, *sizes.holding)},
        **{f"asked:{part}": True for part in asked_parts(message, sizes.bound)},
        "told:seal": told_seal(message, sizes.holding) is not None,
        "condition:backup": "backup_count" in sizes.holding,
        "opens_with_and": says(item_at(message.items, 0), "link:and"),
        "refers_back": sizes.refers_back or bool(_withdrawn(message, sizes)),
        "topics_in_passing": has_topics_in_passing(message),
        "media_in_passing": has_media_in_passing(message),
        "strange_medium": any(mark.name == "medium" and mark.role == "unread" for mark in marks.found),
    }
    yield from (concept for concept, holds in holding.items() if holds and not message.has(concept))


def _in_order(message: Message, kind: str) -> tuple[str, ...]:
    """The materials or media: first those that are asked about, last those that are old or named in passing."""

    def order(name: str) -> tuple[bool, float, bool, bool]:
        places = [at for at, item in enumerate(message.items) if says(item, f"{kind}:{name}")]
        is_led = any(
            says(lead_of(message.items, at), "link:in", "link:against", "link:onto", "topic:withstand") for at in places
        )
        is_base = all(
            says(item_at(message.items, at + 1), "form:base", "thing") for at in places
        )  # "glycol-based brake fluid"
        is_asked = kind == "material" and any(map(message.is_in_question, places))
        return not is_asked, -max(rank(message.standings.get(at, ())) for at in places), is_base, not is_led

    names = named(message.said, kind)
    return tuple(sorted(names, key=order)) if len(names) > 1 else names


def _stray_words(message: Message) -> int:
    """How many are not of the trade. One that is a sentence of its own says nothing about the rest."""
    words = (
        at
        for at, item in enumerate(message.items)
        if isinstance(item, Label) or (isinstance(item, Word) and item.piece.kind == "word")
    )
    strays = (at for at in words if set(concepts_of(message.items[at])) <= _NOT_OF_THE_TRADE)
    return sum(
        not (is_stop(item_at(message.items, at + 1)) and (at == 0 or is_stop(message.items[at - 1]))) for at in strays
    )


def meaning_of(message: Message) -> Reading:
    message, sizes = read_sizes(message)
    marks, settled = Marks(message), sizes.settled
    options, inches = _options(message, sizes, marks), any(each.inches for each in sizes.chosen.values())
    tolerances: dict[str, tuple[float, float]] = {}
    for at, owner, deviations in loose_tolerances(message, sizes.holding, inches):
        tolerances |= {owner: deviations} if owner else {}
        marks.add([at], "used" if owner else "unread", owner)
    labels = wanted_labels(message, sizes.bound, sizes.holding)
    if "pressure_side" in options:
        labels = [at for at in labels if message.mentions[at].asked or message.mentions[at].name != "pressure"]
    wanted = tuple(dict.fromkeys(message.mentions[at].name for at in labels))
    mark_the_rest(marks, message, sizes, labels)
    mark_parts(marks, message, options.get("seal"))
    open_names = {fact.name for fact in settled.tied}
    stated = {name: fact.stated for name, fact in sizes.holding.items() if name not in open_names}
    if is_vacuum(stated.get("pressure")):
        stated["pressure"], options["service"] = stated["pressure"]._replace(value=-stated["pressure"].value), "vacuum"
    offered = sorted({fact.at for fact in settled.alternatives})

    return Reading(
        text=message.text,
        language=message.language,
        quantities=stated,
        options=options,
        tolerances=tolerances,
        materials=_in_order(message, "material"),
        media=_in_order(message, "medium"),
        modifiers=dict(modifiers_of(message, duties_in(message), stated.get("concentration"))),
        denied=(
            *(each for at in sorted(message.denied) for each in denied_concepts(message, at)),
            *_withdrawn(message, sizes),
        ),
        wanted=wanted,
        concepts=tuple(_concepts(message, sizes, options, wanted, marks)),
        marks=tuple(marks.found),
        corrections=(),
        set_aside=tuple((fact.name, fact.stated) for fact in settled.set_aside if _is_worth_showing(fact)),
        alternatives=tuple(
            {fact.name: fact.stated for fact in settled.alternatives if fact.at == at} for at in offered
        ),
        doubt=tuple((fact.name, fact.stated) for fact in sizes.doubt),
        repeats_at=_repeats_at(message, sizes),
        step=sizes.step,
        pieces=max((value.number for _, value in counted(message, "part:ring", "unit:pieces")), default=None),
        inches=inches,
        unknown_words=_stray_words(message),
        words=len(message.text.split()),
    )
