"""Why a choice departs from the books' NBR 70, in a few words."""

from ...library.phrases import Series, Wording, joined, say
from ...library.quantities import members
from ...library.rules import rule
from ..case import Case
from ..materials.compound import Compound, default_material
from ..materials.given import media_named
from ..report.figures import amount


def _because(*causes: Wording) -> Wording:
    return say("report.why.duty", duty=Series(causes, last="and"))


def for_the_pressure(case: Case) -> Wording:
    return _because(amount("pressure", case.number("pressure") or 0))


def _material_reason(case: Case, material: str) -> Wording | None:
    if material == default_material():
        return None
    if default_material() in case.excluded:
        return say("report.why.excluded", material=default_material())
    duty = media_named(case)
    if case.service == "vacuum" and "vacuum" not in case.media:
        duty.append(say("names.service.vacuum"))
    duty += [amount(name, case.quantities[name].value) for name in members("temperature") if name in case.quantities]
    return _because(*duty)


def compound_assumptions(case: Case, compound: Compound) -> dict[str, Wording]:
    material, hardness = compound.assumed.get("material"), compound.assumed.get("hardness")
    found: dict[str, Wording] = {}
    usual = hardness if hardness == rule("default_compound")("hardness") else None
    if material:
        found["compound"] = joined(material, usual, _material_reason(case, compound.material))
    elif usual:
        found["compound"] = say("report.shore", hardness=usual)
    if hardness and not usual:
        found["hardness"] = joined(say("report.shore", hardness=hardness), for_the_pressure(case))
    return found
