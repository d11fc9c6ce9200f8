"""The material and hardness of a design: the user's, one picked for the duty, or the books' default."""

from typing import NamedTuple

from ...library.quantities import group
from ...library.rules import rule
from ...understanding.reading import Stated
from ..answer import Block, Check, Plain
from ..case import Case


class Compound(NamedTuple):
    material: str
    hardness: float | None
    assumed: dict[str, Plain]
    checks: list[Check]
    blocks: list[Block]
    materials: dict[str, str]
    variant: str | None = None  # the cure, where the duty calls for one


def default_material() -> str:
    return rule("default_compound").entry.text("material")


def _rated(case: Case, material: str, hardness: float) -> Compound:
    if not (case.media or case.quantities.keys() & group("temperature")):
        return Compound(material, hardness, {}, [], [], {})
    # Most designs name neither, and they should not pay for loading the material data.
    from .suitability import judge_material

    return Compound(material, hardness, {}, *judge_material(case, material))


def _material_for(case: Case) -> str:
    if case.materials:
        return case.materials[0]
    if not (case.media or case.excluded or case.service == "vacuum" or case.quantities.keys() & group("temperature")):
        return default_material()
    from .choice import chosen_material

    return chosen_material(case) or default_material()


def choose_compound(case: Case) -> Compound:
    hardness = case.number("hardness") or rule("default_compound")("hardness")
    compound = _rated(case, _material_for(case), hardness)
    if not case.materials:
        compound.assumed["material"] = compound.material
    if "hardness" not in case.quantities and compound.material == rule("not_elastic").figures["material"]:
        return compound._replace(hardness=None)
    if "hardness" not in case.quantities:
        compound.assumed["hardness"] = hardness
    return compound


def hardened(case: Case, compound: Compound, hardness: float) -> Compound:
    """At the hardness that the pressure calls for. A harder compound may not bear the cold that the softer one did,
    and then the material is chosen anew."""
    case = case._replace(quantities={**case.quantities, "hardness": Stated(hardness)})
    harder = _rated(case, compound.material, hardness)
    if _verdicts(harder) != _verdicts(compound):
        harder = _rated(case, _material_for(case), hardness)
    material = {} if case.materials else {"material": harder.material}
    return harder._replace(assumed={**material, "hardness": hardness})


def _verdicts(compound: Compound) -> list[str]:
    return [check.verdict for check in compound.checks]
