"""Reads one message: scan, tag, lex, parse, bind."""

from collections.abc import Iterable, Mapping

from ..library.texts import template
from . import gist
from .binding import bind
from .collecting import Collector
from .figures import Habits
from .hearing import heard
from .items import Item, Label, Value, Word
from .language import detect
from .lexer import lex
from .mentions import mention
from .numerals import split_lists
from .options import read_options, told_seal
from .parser import parse
from .reading import Context, Reading, Stated, named
from .scanning import Piece, normalise, scan
from .scene import Scene
from .tagging import tag

_ALONE = Context()
_FULL_VACUUM = -1.1
_OPTION_KINDS = {"seal": "seal", "pressure_side": "side", "book": "book"}
_INCHES_UNMARKED = 2.0  # the doubt that lengths without any unit are inches


def _without_signature(pieces: list[Piece], text: str) -> list[Piece]:
    """What follows a mail's closing line is an address, not a question, up to a postscript."""
    for at, piece in enumerate(pieces):
        closes = piece.has("signoff") and at > 3 and pieces[at - 1].text in ("\n", "¶")
        if closes and text[piece.end :].lstrip(" ,.!")[:1] == "\n":
            end = next((place for place in range(at, len(pieces)) if pieces[place].has("postscript")), len(pieces))
            numbers = [each._replace(kind="noise") for each in pieces[at:end] if each.kind in ("number", "noise")]
            return [*pieces[:at], *numbers, *pieces[end:]]
    return pieces


def _as_grades(pieces: list[Piece]) -> list[Piece]:
    """The 46 of "HLP 46" belongs to the name."""
    kept: list[Piece] = []
    for at, piece in enumerate(pieces):
        after = pieces[at + 1] if at + 1 < len(pieces) else piece
        graded = kept and kept[-1].has("form:graded")
        if not (
            graded and piece.text.isdecimal() and (not after.name("unit") or after.has("form:preposition", "glue"))
        ):
            kept.append(piece)
    return kept


def _inch_doubt(items: list[Item], context: Context) -> float | None:
    measures = [measure for item in items if isinstance(item, Value) for measure in item.measures]
    bare = [measure for measure in measures if measure.unit is None and not measure.numeral.fraction]
    marked = {measure.unit.name for measure in measures if measure.unit} | {
        "inch" for measure in measures if measure.numeral.fraction
    }
    if not bare:
        return None
    if ("inch" in marked or context.inches) and "mm" not in marked:
        return -0.1 if all(measure.numeral.value < 20 and not measure.numeral.is_whole for measure in bare) else 0.6
    if any(
        isinstance(item, Word) and item.piece.name("unit") == "inch" and not item.piece.has("form:preposition")
        for item in items
    ):
        return 0.3
    return (
        _INCHES_UNMARKED
        if any(0 < measure.numeral.value < 0.4 and measure.numeral.decimals > 1 for measure in bare)
        else None
    )


def _as_radial(stated: dict[str, Stated], seal: str | None) -> None:
    """A radial groove's inner or outer diameter is its bottom or its mouth."""
    if seal == "face" or not (seal or stated.keys() & {"shaft", "bore"}):
        return
    seal = seal or ("piston" if "groove_inner" in stated and "shaft" not in stated else "rod")
    bottom, mouth, mate = (
        ("groove_inner", "groove_outer", "shaft") if seal == "piston" else ("groove_outer", "groove_inner", "bore")
    )
    if bottom not in stated and mouth in stated:
        bottom, mouth = mouth, bottom
    for old, new in ((bottom, "groove_diameter"), (mouth, mate)):
        if old in stated and new not in stated:
            stated[new] = stated.pop(old)


def _as_vacuum(stated: dict[str, Stated], options: dict[str, str]) -> None:
    """A gauge shows vacuum as down to -1 bar."""
    if "pressure" in stated and _FULL_VACUUM <= stated["pressure"].value < 0:
        stated["pressure"] = stated["pressure"]._replace(value=-stated["pressure"].value)
        options["service"] = "vacuum"


def _concepts(said: tuple[str, ...], options: Mapping[str, str], derived: Iterable[str]) -> tuple[str, ...]:
    """What was heard, and after it what was worked out from that."""
    titles_count = "ask:compare" in said or not named(said, "book")
    concepts = [concept.replace("title:", "book:") if titles_count else concept for concept in said]
    chosen = (f"{kind}:{options[name]}" for name, kind in _OPTION_KINDS.items() if name in options)
    return (*concepts, *(concept for concept in (*chosen, *derived) if concept not in concepts))


def read(message: str, context: Context = _ALONE) -> Reading:
    text = normalise(message)
    pieces = split_lists(scan(text))
    language = detect(pieces, context.language)
    pieces, corrections = tag(pieces, language)
    items = parse(lex(_as_grades(_without_signature(pieces, text))))
    mentions = {at: mention(items, at, item) for at, item in enumerate(items) if isinstance(item, Label)}
    concepts = tuple(heard(items))
    habits = Habits(
        False, "condition:measured" in concepts, template(language, "common.decimal_mark"), "change" in concepts
    )
    scene = Scene(items, mentions, context, habits, frozenset(concepts))
    binding, other = bind(scene, _inch_doubt(items, context))
    found = Collector(text, items, mentions, binding)
    stated, bound = found.quantities, binding.labels
    options = read_options(items, concepts, stated, bound) | found.options
    _as_radial(stated, options.get("seal"))
    _as_vacuum(stated, options)
    wanted = gist.wanted(scene, bound, stated)
    derived = [
        *(f"label:{name}" for name in (*wanted, *stated)),
        *(f"asked:{part}" for part in gist.asked_parts(scene, bound)),
    ]
    derived += ["told:seal"] if told_seal(items, concepts, stated) else []
    doubt = dict(binding.choices)[other[0]].stated + other[1].stated if other else ()
    has_temperature = any(name.startswith("temperature") for name in stated)
    return Reading(
        text=text,
        language=language,
        quantities={name: each for name, each in stated.items() if not doubt or name != doubt[0][0]},
        options=options,
        tolerances=found.tolerances,
        materials=named(concepts, "material"),
        media=named(concepts, "medium"),
        wanted=wanted,
        concepts=_concepts(concepts, options, derived),
        ignored=tuple(dict.fromkeys(found.ignored)),
        corrections=tuple(corrections),
        doubt=doubt,
        repeats_at=found.repeats_at,
        inches=found.inches,
        unknown_substances=tuple(gist.unknown_substances(items, language, has_temperature)),
        unknown_words=sum(map(gist.is_unknown, items)),
        opens_with_and=bool(pieces) and pieces[0].has("link:and"),
    )
