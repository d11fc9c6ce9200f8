"""A groove as a machinist and a buyer need it."""

from collections.abc import Iterator, Mapping

from ...calculator.gland import Gland
from ...calculator.sizes import Size
from ...library.kinds import Seal
from ...library.phrases import ByUnits, Figures, Length, Series, UnitName, WithMetric, Wording, joined, say
from ...library.rules import outside_rule, rule
from ...library.standards import StandardSize, listed_size
from ..answer import Row
from ..materials.compound import Compound
from ..materials.names import material_name
from .figures import ring_size, size_name, span, standard_size, toleranced

Values = Mapping[str, Size]


def _label(name: str) -> Wording:
    return say(f"report.label.{name}")


def ring_rows(made_of: Compound, values: Values, is_chosen: bool, stand_in: StandardSize | None) -> Iterator[Row]:
    """`is_chosen` is false for the user's own ring, which need not be ordered."""
    compound = joined(material_name(made_of.material, made_of.variant), made_of.hardness)
    if "ring_id" not in values:
        yield Row(_label("cord"), toleranced(values["cord"]), compound)
        return
    ring_id, cord = values["ring_id"], values["cord"]
    listed = listed_size(ring_id.nominal, cord.nominal)
    is_named = listed is not None or is_chosen
    spread = joined(compound, size_name(listed) if is_named else None, separator=", ")
    cites = (*ring_id.cites[:-1], *([listed.citation] if listed else []))
    yield Row(_label("ring"), WithMetric(ring_size(ring_id.nominal, cord.nominal)), spread, tuple(dict.fromkeys(cites)))
    if stand_in:
        yield Row(_label("standard"), standard_size(stand_in), None, (stand_in.citation,))


def backup_row(gland: Gland, values: Values) -> Iterator[Row]:
    """What to order, and where it goes. It spans the groove from its bottom to the sealing surface."""
    if "backup_width" not in values:
        return
    count, thickness = round(values["backup_count"].nominal), values["backup_width"]
    ends = sorted(
        values[name].nominal
        for name in ("groove_diameter", "bore" if gland.seal == "piston" else "shaft")
        if name in values
    )
    size = say("report.backup.thick", count=count, thickness=toleranced(thickness))
    if len(ends) == 2:
        size = say("report.backup.size", size=size, inner=Length(ends[0]), outer=Length(ends[1]))
    cites = (rule("backup_rings", gland.book).citation, *thickness.cites)
    yield Row(_label("backup"), joined(size, say(f"report.backup.side_{count}"), separator=", "), None, cites)


def groove_rows(gland: Gland, values: Values) -> Iterator[Row]:
    if bottom := values.get("groove_diameter"):
        yield Row(_label("groove_diameter"), toleranced(bottom), span(bottom), bottom.cites[:1])
    if "perimeter" in values:
        yield Row(
            _label("ring_length"),
            Length(values["perimeter"].nominal, 1),
            say("report.cut_length"),
            values["perimeter"].cites,
        )
    elif gland.shape == "trapezoid" and (mean := values.get("groove_mean")):
        yield Row(_label("groove_mean"), Length(mean.nominal), None, mean.cites[:1])
    elif "groove_outer" in values:
        walls = {name: toleranced(values[f"groove_{name}"]) for name in ("outer", "inner")}
        yield Row(_label("groove_walls"), say("report.walls", **walls))
    if land := values.get("land"):
        text = say("report.land", land=Length(land.nominal), opening=Length(values["opening"].nominal))
        yield Row(_label("land"), text, None, (outside_rule("land").citation,))
    if side := values.get("side"):
        yield Row(_label("side"), toleranced(side), span(side, 2), side.cites[:1])
    elif depth := values.get("depth"):
        # Where the groove bottom carries the tolerance, the depth only follows from it.
        shown = toleranced(depth) if "depth" in gland.sizes else Length(depth.nominal)
        cites = gland.sizes.get("depth", values.get("groove_diameter", depth)).cites[:1]
        yield Row(_label("section"), joined(shown, "×", toleranced(values["width"])), None, cites)


def mating_row(values: Values, seal: Seal | None = None) -> Iterator[Row]:
    if {"shaft", "bore"} <= values.keys():
        shaft, bore = values["shaft"], values["bore"]
        sizes = joined(
            toleranced(shaft), "/", bore.fit if bore.fit and bore.nominal == shaft.nominal else toleranced(bore)
        )
        text = say("report.mating", sizes=sizes, gap=Length(values["gap"].max))
        # Those who work in inches seldom have the ISO fits at hand.
        limits = joined(*(joined(size.fit, span(size)) for size in (shaft, bore) if size.fit), separator=", ")
        in_inches = joined(text, limits if limits.items else None, separator="; ")
        label = _label("piston_mating" if seal == "piston" else "mating")
        yield Row(label, ByUnits(text, in_inches), None, bore.cites[-2:-1])
    else:
        yield from (Row(_label(name), toleranced(values[name])) for name in ("shaft", "bore") if name in values)


def finish_rows(values: Values) -> Iterator[Row]:
    radii = [name for name in ("radius_bottom", "radius_edge") if name in values]
    if radii:
        parts = tuple(say(f"report.{name}", radius=Length(values[name].nominal, coarse=True)) for name in radii)
        yield Row(_label("radii"), Series(parts), None, tuple(values[name].cites[0] for name in radii))
    if chamfer := values.get("chamfer"):
        angle = values["chamfer_angle"]
        degrees = joined(*dict.fromkeys((angle.min, angle.max)), separator="–")
        yield Row(
            _label("chamfer"),
            say("report.chamfer", length=Length(chamfer.nominal, coarse=True), angle=degrees),
            None,
            (*chamfer.cites, *angle.cites),
        )
    surfaces = {surface: values[f"roughness_{surface}_ra"] for surface in ("face", "bottom", "flank")}
    figures = {surface: Figures(size.nominal, "µm") for surface, size in surfaces.items()}
    text = say("report.roughness", unit=UnitName("µm"), **figures)
    yield Row(_label("roughness"), text, None, surfaces["face"].cites)
