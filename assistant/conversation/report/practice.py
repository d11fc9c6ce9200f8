"""What good practice says of a groove beyond its ratios: its shape, its corners and getting the ring into it."""

from collections.abc import Iterator

from ...calculator import formulas
from ...calculator.assessment import Assessment
from ...calculator.findings import Finding
from ...calculator.sizes import Size, at_least, at_most
from ...library.phrases import Number, say
from ...library.rules import outside_rule, rule
from ..answer import Paragraph
from ..case import Case
from ..inputs.stated_sizes import asks_for_backup


def design_finding(case: Case, assessment: Assessment) -> Finding | None:
    gland, values, _ = assessment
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
