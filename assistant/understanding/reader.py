"""Reads one message: scan, tag, lex, parse, bind."""

from collections.abc import Mapping

from ..library.texts import languages, template
from .binding import Binding, bind
from .collecting import Collector
from .figures import Habits
from .hearing import heard
from .items import Item, Label, Value, Word, is_foreign, item_at, says
from .language import detect
from .lexer import lex
from .lexicon import lexicon
from .measures import quantities as known_quantities
from .mentions import Mention, mention
from .numerals import split_lists
from .options import read_options, told_seal
from .parser import parse
from .reading import Context, Reading, Stated, named
from .scanning import Piece, normalise, scan
from .scene import Scene
from .tagging import tag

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
        if (
            piece.kind == "number"
            and graded
            and piece.text.isdecimal()
            and not after.name("unit")
            and not after.has("link:to", "link:times")
            and after.text != "-"
        ):
            continue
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


def _wanted(
    items: list[Item], mentions: Mapping[int, Mention], binding: Binding, stated: Mapping[str, Stated]
) -> tuple[str, ...]:
    found = []
    for at, (names, _, asked) in mentions.items():
        label = items[at]
        if at in binding.labels or not names or not names[0][0] or not isinstance(label, Label) or label.negated:
            continue
        part, aspect, direct, _ = label.sense
        is_size = (
            direct
            or aspect not in (None, "size")
            or part in ("cord", "bottom")
            or (asked and part in ("shaft", "bore"))
        )
        lone_side = (
            aspect in ("inner", "outer") and part is None and len(label.terms) == 1 and len(label.terms[0].text) > 2
        )
        is_size = is_size and (asked or direct != "protrusion")  # a ring that falls "out of the groove" asks nothing
        if is_size and not lone_side and not (direct == "pressure" and aspect) and names[0][0] not in stated:
            found.append((not asked, names[0][0]))
    return tuple(dict.fromkeys(name for _, name in sorted(found, key=lambda pair: pair[0])))


def _unknown_substances(items: list[Item], language: str, has_temperature: bool) -> tuple[str, ...]:
    """Unknown words that stand where a medium would: "NBR in limonene", "diesel and limonene"."""
    nouns_have_capitals = "capital_nouns" in lexicon(language).settings
    # With a temperature the question is whole without a medium, and "for" then mostly names a use.
    leads = ("link:in", "ask:material", "topic:withstand", *(() if has_temperature else ("link:with", "link:for")))
    found = []
    for at, item in enumerate(items):
        if not isinstance(item, Word) or item.piece.kind != "word" or item.piece.concepts or len(item.piece.text) < 4:
            continue
        earlier, before, after = (item_at(items, at + step) for step in (-2, -1, 1))
        is_led = says(before, *leads) or (says(before, "link:and") and _is_medium(earlier))
        is_name = item.piece.text.istitle() and not nouns_have_capitals
        is_place = has_temperature and (is_name or says(before, "form:with_article"))
        # Before another noun it only describes that one: "in brackish water".
        if is_led and not is_place and not isinstance(after, Label) and not _is_medium(after):
            found.append(item.piece.text)
    return tuple(found)


def _is_medium(item: Item | None) -> bool:
    return isinstance(item, Word) and item.piece.name("medium") is not None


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


def read(message: str, context: Context = Context()) -> Reading:  # noqa: B008
    text = normalise(message)
    pieces = split_lists(scan(text))
    language = detect(pieces, context.language)
    pieces, corrections = tag(pieces, language)
    items = parse(lex(_as_grades(_without_signature(pieces, text))))
    mentions = {at: mention(items, at, item) for at, item in enumerate(items) if isinstance(item, Label)}
    concepts = tuple(heard(items))
    mark = template(language, "common.decimal_mark") if language in languages() else "."
    scene = Scene(items, mentions, context, Habits(False, "condition:measured" in concepts, mark), frozenset(concepts))
    binding, other = bind(scene, _inch_doubt(items, context))
    found = Collector(text, items, mentions, binding)
    stated = found.quantities
    options = read_options(items, concepts, stated, binding.labels) | found.options
    _as_radial(stated, options.get("seal"))
    if "pressure" in stated and stated["pressure"].value < 0 and stated["pressure"].value >= -1.1:
        stated["pressure"] = stated["pressure"]._replace(value=-stated["pressure"].value)
        options["service"] = "vacuum"
    wanted = _wanted(items, mentions, binding, stated)
    doubt: tuple[tuple[str, Stated], ...] = ()
    if other:
        doubt = dict(binding.choices)[other[0]].stated + other[1].stated
        stated.pop(doubt[0][0], None)
    labels = [f"label:{name}" for name in (*wanted, *stated) if name in known_quantities()]
    chosen = [
        f"{kind}:{options[name]}"
        for name, kind in (("seal", "seal"), ("pressure_side", "side"), ("book", "book"))
        if name in options
    ]
    chosen += ["told:seal"] * bool(told_seal(items, concepts, stated))
    chosen += [
        f"asked:{each.part}"
        for at, each in mentions.items()
        if each.asked
        and each.part
        and at not in binding.labels
        and not (each.part == "groove" and is_foreign(item_at(items, at + 1)))
    ]
    is_compared = "ask:compare" in concepts or not named(concepts, "book")
    concepts = tuple(concept.replace("title:", "book:") if is_compared else concept for concept in concepts)
    return Reading(
        text,
        language,
        stated,
        options,
        found.tolerances,
        named(concepts, "material"),
        named(concepts, "medium"),
        wanted,
        (*concepts, *(concept for concept in (*labels, *chosen) if concept not in concepts)),
        tuple(dict.fromkeys(found.ignored)),
        tuple(corrections),
        doubt,
        found.repeats_at,
        found.inches,
        _unknown_substances(items, language, any(name.startswith("temperature") for name in stated)),
        sum(isinstance(item, Word) and item.piece.kind == "word" and not item.piece.concepts for item in items),
        bool(pieces) and pieces[0].has("link:and"),
    )
