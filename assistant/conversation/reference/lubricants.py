"""Which lubricant suits a material."""

from ...calculator.resistance import Exposure, Rating, rate
from ...library.listings import outside_guidance
from ...library.materials import covered_materials
from ...library.media import media
from ...library.phrases import Series, say
from ..answer import Block, Paragraph, Table, quoted
from ..case import Case
from ..materials.names import medium_name
from .sections import Section

_LUBRICANTS = ("silicone_grease", "grease")
_LAST_RESORT = "soap"  # for a material that both greases attack
_USUAL_MATERIALS = 4


def _in(code: str, lubricant: str) -> Rating:
    return rate(code, Exposure((lubricant,)))


def _advice(code: str, fluids: tuple[str, ...]) -> Paragraph:
    """Mineral grease also harms the other seals of a system that runs on brake fluid or Skydrol."""
    ratings = {name: _in(code, name) for name in (*_LUBRICANTS, _LAST_RESORT)}
    good = [name for name in _LUBRICANTS if ratings[name].rating == "suitable"]
    if any(media()[name].group in ("brake_fluid", "skydrol") for name in fluids):
        good = [name for name in good if name != "grease"]
    if not good and ratings[_LAST_RESORT].rating == "suitable":
        good = [_LAST_RESORT]
    bad = [name for name in _LUBRICANTS if ratings[name].rating == "unsuitable"]
    parts = [say("lookups.no_lubricant", material=code)]
    if good:
        names = Series(tuple(say(f"lookups.lubricants.{name}") for name in good), last="or")
        parts = [say("lookups.lubricate", material=code, lubricants=names)]
    if bad:
        names = Series(tuple(say(f"lookups.lubricants.{name}") for name in bad), last="or")
        parts.append(say("lookups.not_lubricant", lubricants=names))
    cites = tuple(cite for name in (*good, *bad) for cite in ratings[name].findings[0].cites[:1])
    return Paragraph(Series(tuple(parts), " "), cites, "title")


def lubricants(case: Case) -> Section:
    if any(media()[name].approval == "oxygen" for name in case.media):
        return Section(
            [quoted(outside_guidance("oxygen_lubricant").citation, "title")], heading=(medium_name("oxygen"),)
        )
    designed = case.design.given.get("material", case.design.assumed.get("material")) if case.design else None
    if codes := tuple(dict.fromkeys(case.materials or ([str(designed)] if designed else []))):
        blocks: list[Block] = [_advice(code, case.media) for code in codes]
        return Section(blocks, heading=codes)
    usual = covered_materials()[:_USUAL_MATERIALS]
    ratings = {name: [_in(code, name) for code in usual] for name in _LUBRICANTS}
    rows = tuple(
        (say(f"lookups.lubricants.{name}"), *(say(f"materials.rating.{rating.rating}") for rating in line))
        for name, line in ratings.items()
    )
    cites = tuple(cite for line in ratings.values() for rating in line for cite in rating.findings[0].cites[:1])
    return Section([Table((say("lookups.lubricant"), *usual), rows, cites)])
