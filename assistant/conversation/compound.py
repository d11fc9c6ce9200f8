"""The material and hardness of a design: the user's, one picked for the duty, or the books' default."""

from typing import NamedTuple

from ..library.phrases import Wording, say
from ..library.rules import rule
from .answer import Block, Check, Plain
from .case import Case


class Compound(NamedTuple):
    material: str
    hardness: float | None
    assumed: dict[str, Plain]
    checks: list[Check]
    blocks: list[Block]
    materials: dict[str, str]
    variant: str | None = None  # the cure, where the duty calls for one


def material_name(code: str, variant: str | None = None) -> Wording:
    return say(f"materials.variant.{variant}", material=code) if variant else code


def medium_name(medium: str) -> Wording:
    return say(f"media.name.{medium}")


def choose_compound(case: Case) -> Compound:
    default = rule("default_compound")
    material = case.materials[0] if case.materials else default.entry.text("material")
    hardness = case.number("hardness") or default("hardness")
    compound = Compound(material, hardness, {}, [], [], {})
    if case.media or "temperature_min" in case.quantities or "temperature_max" in case.quantities:
        # Most designs name neither, and they should not pay for loading the material data.
        from .reference.suitability import judge_compound

        compound = judge_compound(case, compound)
    if not case.materials:
        compound.assumed["material"] = compound.material
    if "hardness" not in case.quantities and compound.material == rule("not_elastic").figures["material"]:
        return compound._replace(hardness=None)
    if "hardness" not in case.quantities:
        compound.assumed["hardness"] = hardness
    return compound
