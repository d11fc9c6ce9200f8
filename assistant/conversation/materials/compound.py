"""The material and hardness of a design: the user's, one picked for the duty, or the books' default."""

from typing import NamedTuple

from ...library.rules import rule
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


def choose_compound(case: Case) -> Compound:
    default = rule("default_compound")
    material = case.materials[0] if case.materials else default.entry.text("material")
    hardness = case.number("hardness") or default("hardness")
    compound = Compound(material, hardness, {}, [], [], {})
    if case.media or "temperature_min" in case.quantities or "temperature_max" in case.quantities:
        # Most designs name neither, and they should not pay for loading the material data.
        from .suitability import chosen_material, judge_material

        material = material if case.materials else chosen_material(case) or material
        compound = Compound(material, hardness, {}, *judge_material(case, material))
    if not case.materials:
        compound.assumed["material"] = compound.material
    if "hardness" not in case.quantities and compound.material == rule("not_elastic").figures["material"]:
        return compound._replace(hardness=None)
    if "hardness" not in case.quantities:
        compound.assumed["hardness"] = hardness
    return compound
