"""The arguments of `oring.calculate` as fields. What is wrong with them is the program's fault, and is raised."""

import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from decimal import Decimal
from numbers import Real
from typing import get_args

from ...library.kinds import Seal, Service, Shape, Side
from ...library.quantities import group, quantities
from ...understanding.reading import Mark, Reading, Stated
from .fields import Field

_CHOICES = {
    **{"seal": get_args(Seal), "service": get_args(Service), "shape": get_args(Shape), "pressure_side": get_args(Side)},
    **{"units": ("mm", "inch"), "thinning": ("iso", "none")},
}
_FITS = ("shaft_fit", "bore_fit", "groove_fit")
_WORDS = (*_CHOICES, *_FITS, "fits", "material", "medium", "chemical", "size_code", "housing")
_FIT = r"[A-Za-z]{1,2}\d{1,2}"
_LIMITS = ("min", "nominal", "max")
_MOST_LISTED = 20


def fields_of(given: Mapping[str, object]) -> list[Field]:
    """None stands for a value that is not given."""
    for name in given:
        _require_known("name", name, (*_numbers(), *_WORDS))
    named = {name: value for name, value in given.items() if value is not None}
    fields = [_number_field(name, value) for name, value in named.items() if name not in _WORDS]
    for name in ("material", "medium"):
        if isinstance(several := named.get(name), list | tuple):
            fields += [_word_field(name, _text(name, each)) for each in several]
            del named[name]
    words = {name: _text(name, value) for name, value in named.items() if name in _WORDS}
    if "chemical" in words:
        fields += _chemical_fields(words.pop("chemical"), words.pop("medium", None), "concentration" in named)
    return [*fields, *(_word_field(name, word) for name, word in words.items())]


def asking_for(wanted: object, reading: Reading) -> Reading:
    """Each name becomes a piece of the message, so that the audit tells if the answer lacks it."""
    for each in wanted if isinstance(wanted, list | tuple) else [wanted]:
        name = _require_known("quantity", _text("wanted", each), _numbers())
        if name in reading.quantities:
            raise ValueError(f"{name} is both given and wanted")
        text = f"{reading.text}; {name}?"
        mark = Mark(len(text) - len(f"{name}?"), len(text), "used", f"asked:{name}", (), f"{name}?")
        concepts = (*reading.concepts, f"label:{name}")
        reading = reading._replace(
            text=text, wanted=(*reading.wanted, name), marks=(*reading.marks, mark), concepts=concepts
        )
    return reading


def _numbers() -> list[str]:
    return [name for name in quantities() if name not in group("internal") and name != "tolerance"]


def _require_known(what: str, word: str, known: Collection[str]) -> str:
    """Returns it as it is listed. A value may come in any case, a name may not."""
    spelled = {each if what == "name" else each.lower(): each for each in known}
    if found := spelled.get(word if what == "name" else word.lower()):
        return found
    from difflib import get_close_matches

    near = [each for each in known if each.startswith(f"{word}_")] or get_close_matches(word.lower(), spelled, 3)
    hint = f"did you mean {' or '.join(spelled.get(each, each) for each in near)}?" if near else "see docs/interface.md"
    if len(known) <= _MOST_LISTED:
        hint = f"choose from {', '.join(known)}"
    problem = f"unknown {what} {word!r}; {hint}"
    raise TypeError(problem) if what == "name" else ValueError(problem)


def _text(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{name} must be a str, not {type(value).__name__}")
    return value


def _number(name: str, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise TypeError(f"{name} must be a number, not {type(value).__name__}")
    try:
        number = float(value)
    except (OverflowError, ValueError):
        number = math.inf
    if not math.isfinite(number):
        raise ValueError(f"{name} must be a finite number, not {number}")
    return number


def _with_limits(name: str, value: Mapping[object, object]) -> Stated:
    """In the form of the answer object's `values`, so that a result can be passed on."""
    if name not in group("hardware", "ring"):
        raise TypeError(f"{name} must be a number: only a size of a part or of the ring takes limits")
    if missing := [key for key in _LIMITS if key not in value]:
        raise ValueError(f"{name} lacks {missing[0]!r}; a size with limits has nominal, min and max")
    if value.get("unit", "mm") != "mm":
        raise ValueError(f"{name} must be in mm, not {value['unit']!r}")
    least, nominal, most = (_number(f"{name}[{key!r}]", value[key]) for key in _LIMITS)
    if least > most:
        raise ValueError(f"{name} has a min of {least:g}, which is above its max of {most:g}")
    lowest, highest = quantities()[name].possible
    if least < lowest or most > highest:
        raise ValueError(f"the limits of {name} must lie between {lowest:g} and {highest:g}")
    return Stated(nominal, deviations=(round(least - nominal, 9), round(most - nominal, 9)))


def _number_field(name: str, value: object) -> Field:
    stated = _with_limits(name, value) if isinstance(value, Mapping) else Stated(_number(name, value))
    if quantities()[name].kind == "count" and stated.value % 1:
        raise ValueError(f"{name} must be a whole number, not {stated.value:g}")
    if quantities()[name].usual is None:  # only ever a result, which no calculation starts from
        return Field(name, f"{stated.value:g}", name, is_unread=True)
    concepts = ("condition:backup",) if name == "backup_count" and stated.value else ()
    return Field(name, f"{stated.value:g}", name, {name: stated}, concepts=concepts)


def _known_words(name: str) -> Collection[str]:
    from ...library.materials import materials
    from ...library.media import media
    from ...library.standards import expansion, standard_sizes

    lists: dict[str, Callable[[], Collection[str]]] = {
        "material": materials,
        "medium": media,
        "size_code": standard_sizes,
    }
    return expansion("housings") if name == "housing" else _CHOICES.get(name) or lists[name]()


def _word_field(name: str, word: str) -> Field:
    if name == "fits":
        if not (pair := re.fullmatch(f"({_FIT})/({_FIT})", word)):
            raise ValueError(f"fits must be those of bore and shaft, such as 'H8/f7', not {word!r}")
        return Field(name, word, name, options={"bore_fit": pair[1], "shaft_fit": pair[2]})
    if name in _FITS:
        if not re.fullmatch(_FIT, word):
            raise ValueError(f"{name} must be an ISO 286 fit such as 'H8' or 'f7', not {word!r}")
        return Field(name, word, name, options={name: word})
    word = _require_known(name, word, _known_words(name))
    options = {} if name in ("material", "medium") else {name: word}
    concepts = (f"{name.removeprefix('pressure_')}:{word}", *(["told:seal"] if name == "seal" else []))
    return Field(name, word, name, options=options, concepts=concepts)


def _chemical_fields(row: str, medium: str | None, has_concentration: bool) -> Iterator[Field]:
    """The chart's row stands for the medium that is rated by it, at that row's concentration."""
    from ...library.media import media

    rows = {each.id: (*each.rows, *each.strengths, *each.hotter) for each in media().values()}
    row = _require_known("chemical", row, dict.fromkeys(name for own in rows.values() for name in own))
    rated = [each for each in media().values() if row in rows[each.id]]
    if medium is not None:
        medium = _require_known("medium", medium, media())
        meant = {medium, *media()[medium].stands_for, *media()[medium].becomes.values()}
        if not (rated := [each for each in rated if {each.id, each.group} & meant]):
            raise ValueError(f"the chemical {row!r} is no kind of the medium {medium!r}; pass only one of them")
    chosen = min(rated, key=lambda each: (each.id != medium, each.id != row, rows[each.id].index(row)))
    yield Field("chemical", row, "medium", concepts=(f"medium:{chosen.id}",))
    if row in chosen.strengths and not has_concentration:
        yield _number_field("concentration", chosen.strengths[row])
