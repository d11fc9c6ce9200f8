"""Another question on the same seal takes the sizes that were worked out as given, but for those that it asks for.
They have no text, as the user never typed them."""

from collections.abc import Iterator, Set

from ..library.quantities import group
from ..library.rules import rule
from ..understanding.reading import Reading, Stated
from .answer import Answer
from .carried_sizes import RADIAL, RING_SIZES, alike, set_by
from .case import Case


def _sizes(design: Answer, asked: Set[str], given: Set[str]) -> Iterator[tuple[str, Stated]]:
    for name in ("cord", "ring_id", "width", "groove_diameter" if "groove_diameter" in design.values else "depth"):
        if (value := design.values.get(name)) and name not in asked and not alike({name}) & given:
            deviations = round(value.min - value.nominal, 6), round(value.max - value.nominal, 6)
            yield name, Stated(value.nominal, "", None if value.fit or name in RING_SIZES else deviations, value.fit)


def _choices(design: Answer, asked: Set[str]) -> Iterator[tuple[str, Stated]]:
    default = "hardness", rule("default_compound")("hardness")
    for name in ("hardness", "backup_count", "backup_width"):
        if name not in asked and (chosen := design.assumed.get(name)) and (name, chosen) != default:
            yield name, Stated(float(chosen))


def _with_design(own: dict[str, Stated], design: Answer, asked: Set[str], takes_sizes: bool) -> dict[str, Stated]:
    sizes = dict(_sizes(design, asked, own.keys())) if takes_sizes else {}
    fitted = own.keys() & RADIAL & design.values.keys() if "fits" in design.assumed else set()
    fits = {name: own[name]._replace(fit=own[name].fit or design.values[name].fit) for name in fitted}
    return sizes | dict(_choices(design, asked)) | own | fits


def as_new_question(case: Case, reading: Reading, design: Answer | None) -> Case:
    own, options = dict(case.quantities), dict(case.options)
    if case.intent == "ring":
        asked = set(RING_SIZES)
        outdated = (RING_SIZES | group("target")) - reading.quantities.keys()
        own = {name: stated for name, stated in own.items() if name not in outdated}
    else:
        asked = alike(set(case.wanted)) or set_by(reading.quantities)
    if design:
        own = _with_design(own, design, asked, takes_sizes=case.intent != "gap")
    if asked & RING_SIZES:
        options.pop("size_code", None)
    return case._replace(quantities=own, options=options)
