"""What good practice says of a groove beyond its ratios: its shape, its corners and getting the ring into it."""

from collections.abc import Iterator

from ...calculator import formulas
from ...calculator.assessment import Assessment
from ...calculator.findings import Finding
from ...calculator.gland import Gland
from ...calculator.sizes import Size, at_least, at_most
from ...library.listings import outside_guidance
from ...library.phrases import Number, say
from ...library.rules import outside_rule, rule
from ..answer import Check, Paragraph, quoted
from ..case import Case
from ..inputs.stated_sizes import asks_for_backup


def design_finding(case: Case, assessment: Assessment) -> Finding | None:
    gland, values, _ = assessment
    if gland.service == "rotary":
        return Finding("design", "unknown", {}, (rule("speed").citation,))
    if gland.shape != "rectangular":
        cites = (rule("trapezoid_mean" if gland.shape == "trapezoid" else "triangle_caution").citation,)
        if gland.moves:
            return Finding("design", "warn", {}, cites, "static_only")
        if asks_for_backup(case):
            return Finding("design", "warn", {}, cites, "no_backup")
    if (corner := case.number("corner_radius")) is not None and {"perimeter", "cord", "width"} <= values.keys():
        source = outside_rule("outline")
        least, half = formulas.times(source("corner_least"), values["cord"].nominal), values["width"].nominal / 2
        if not at_least(corner - half, least):
            return Finding("design", "warn", {"min": least + half}, (source.citation,), "tight_corner")
    return None


def _quoted_practice(*names: str) -> list[Paragraph]:
    return [quoted(outside_guidance(name).citation, "bullet") for name in names]


def rotary_practice(assessment: Assessment) -> list[Paragraph]:
    return _quoted_practice("rotary_other_seal", "rotary_seating") if assessment.gland.service == "rotary" else []


def wear_remark(gland: Gland) -> list[Paragraph]:
    if gland.moves and gland.duty.material == (weak := rule("silicone_static")).figures["material"]:
        return [quoted(weak.citation, "remark")]
    return []


def friction_practice(case: Case) -> tuple[list[Paragraph], list[Check]]:
    """A groove that is only to have little friction can pass. A question on how much it has stays open."""
    if not case.has("topic:friction"):
        return [], []
    said = _quoted_practice("friction_no_figures", "friction_lower")
    is_asked = (
        case.intent != "design" or "force" in case.wanted or case.has("ask:how", "ask:calculate", "question_mark")
    )
    return said, [Check("friction", "unknown", {}, said[0].cites)] if is_asked else []


def assembly_stretch(assessment: Assessment) -> dict[str, Size]:
    """A piston's ring has to pass over the piston."""
    gland, values, _ = assessment
    piston = values.get("shaft", values.get("bore"))
    if gland.seal != "piston" or piston is None or "ring_id" not in values:
        return {}
    ring = values["ring_id"]
    pairs = (piston.nominal, ring.nominal), (piston.min, ring.max), (piston.max, ring.min)
    nominal, least, most = (formulas.stretch(*pair) for pair in pairs)
    return {"assembly_stretch": Size(nominal, least, most, (rule("stretch_formula").citation,))}


def assembly_remark(stretch: Size | None) -> Iterator[Paragraph]:
    if stretch and not at_most(stretch.nominal, (limit := rule("assembly_stretch"))("max")):
        text = say("report.assembly_stretch", stretch=Number(stretch.nominal, 0), max=limit("max"))
        yield Paragraph(text, (limit.citation,), "remark")
