"""Answers on gap and pressure: the allowed gap, the highest pressure, the least hardness."""

from collections.abc import Iterator

from ...calculator import formulas
from ...calculator.assessment import Assessment, assess
from ...calculator.duty_checks import closed_face_pressure, has_backup_rating, is_closed_face
from ...calculator.extremes import measure
from ...calculator.fits import fitted, has_fits
from ...calculator.gaps import (
    Allowance,
    allowance,
    allowances,
    gap_table,
    hardness_columns,
    highest_pressure,
    least_hardness,
    too_hot,
    widest_gap,
    with_hardness,
)
from ...calculator.gland import Gland
from ...calculator.sizes import Size, at_most, sized
from ...library.phrases import Figures, Length, Series, UnitName, Wording, joined, say
from ...library.rules import outside_rule, rule
from ..answer import Answer, Block, Paragraph, Row, Table, quoted
from ..asking import ask_for
from ..case import Case
from ..inputs.setup import Setup, set_up
from ..report.assembly import assemble
from ..report.dimensions import mating_row
from ..report.figures import amount


def answer_gap(case: Case) -> Answer:
    setup = set_up(case)
    if setup.assumed.pop("seal", None):
        del setup.assumptions["seal"]  # the gap is the same wherever the groove is
    gland = _parts(setup)
    gap, pressure = measure(gland).get("gap"), gland.duty.pressure
    results: list[Block] = []
    solved: dict[str, Size] = {}
    if pressure is None:
        if gap is None and "pressure" not in case.wanted and gland.duty.speed is None:
            return ask_for(case.intent, "pressure")
        results += _highest_pressure(gland, gap, solved)
    elif "hardness" in case.wanted and "hardness" not in case.quantities:
        least = _softest(gland, pressure, gap)
        results += _least_hardness(gland, least, gap, solved)
        gland = with_hardness(
            gland, least.hardness if least and least.hardness else max(hardness_columns(gap_table(gland)))
        )
        if setup.assumed.pop("hardness", None):
            del setup.assumptions["compound"]
    assessment = assess(gland)
    answer = assemble(setup, assessment, [*results, *mating_row(assessment.values)], _remarks(assessment), solved)
    answer.layout = answer.working = None
    return answer


def _parts(setup: Setup) -> Gland:
    """A lone diameter is taken with the usual fits, as a design would have it."""
    gland = setup.gland
    sizes = {
        name: size for name, size in gland.sizes.items() if name in ("shaft", "bore", "gap", "cord", "backup_count")
    }
    diameters = [sizes[name] for name in ("shaft", "bore") if name in sizes]
    if "gap" in sizes:
        sizes.pop("bore" if "shaft" in sizes else "", None)
    elif diameters and has_fits(diameter := diameters[0].nominal) and len({size.nominal for size in diameters}) == 1:
        usual = rule("fits")
        lacking = {
            name: str(usual.figures[name])
            for name in ("bore", "shaft")
            if not (name in sizes and (sizes[name].toleranced or sizes[name].fit))
        }
        sizes |= {name: fitted(diameter, fit).citing(usual.citation) for name, fit in lacking.items()}
        if lacking:
            setup.assume("fits", "/".join(lacking.values()), "/".join(lacking.values()))
    return gland._replace(sizes=sizes, seal="face" if gland.seal == "face" else None)


def _softest(gland: Gland, pressure: float, gap: Size | None) -> Allowance | None:
    if not is_closed_face(gland, gap):
        return least_hardness(gland, pressure, gap.max if gap else 0)
    for hardness in hardness_columns(gap_table(gland)):
        if at_most(pressure, most := closed_face_pressure(with_hardness(gland, hardness))):
            return Allowance(None, hardness, most, (outside_rule("closed_face").citation,))
    return None


def _centred_and_off(centred: Wording, offcentre: Wording | None) -> Wording:
    return say("report.pressure.both", centred=centred, offcentre=offcentre or say("report.pressure.never"))


def _highest_pressure(gland: Gland, gap: Size | None, solved: dict[str, Size]) -> Iterator[Block]:
    if is_closed_face(gland, gap) or (
        gland.backed_up and has_backup_rating(gland) and at_most(gap.max if gap else 0, widest_gap(gland))
    ):
        rating = rule("pressure_rating")
        most = closed_face_pressure(gland) if gland.seal == "face" else rating("backed")
        solved["pressure"] = sized(most, (0, 0), rating.citation)
        yield Row(say("report.label.highest_pressure"), amount("pressure", most), None, (rating.citation,))
        return
    highest = highest_pressure(gland, gap.max if gap else 0)
    if highest is None:
        yield Paragraph(say("report.pressure.none"), allowances(gland)[0].cites, verdict="fail")
        return
    solved["pressure"] = sized(highest.pressure_up_to, (0, 0), *highest.cites)
    text = amount("pressure", highest.pressure_up_to)
    if gap and gland.seal != "face":
        off = highest_pressure(gland, formulas.twice(gap.max))
        text = _centred_and_off(text, off and amount("pressure", off.pressure_up_to))
    elif gap is None:
        text = say("report.pressure.at_gap", pressure=text, gap=Length(highest.gap or 0))
    yield Row(say("report.label.highest_pressure"), text, None, highest.cites)


def _least_hardness(
    gland: Gland, least: Allowance | None, gap: Size | None, solved: dict[str, Size]
) -> Iterator[Block]:
    if least is None or least.hardness is None:
        yield Paragraph(say("report.pressure.no_hardness"))
        return
    solved["hardness"] = sized(least.hardness, (0, 0), *least.cites)
    text = amount("hardness", least.hardness)
    if gap and gland.seal != "face":
        off = least_hardness(gland, gland.duty.pressure or 0, formulas.twice(gap.max))
        text = _centred_and_off(text, amount("hardness", off.hardness) if off and off.hardness else None)
    yield Row(say("report.label.least_hardness"), text, None, least.cites)


def _remarks(assessment: Assessment) -> Iterator[Block]:
    gland = assessment.gland
    columns = {hardness: allowances(with_hardness(gland, hardness)) for hardness in hardness_columns(gap_table(gland))}

    def cell(band: Allowance) -> Wording:
        return "–" if band.gap is None else Length(band.gap)

    if (pressure := gland.duty.pressure) is not None:
        gaps = [
            joined(amount("hardness", each), ": ", cell(allowance(with_hardness(gland, each), pressure)), separator="")
            for each in columns
        ]
        yield Paragraph(say("report.pressure.by_hardness", gaps=Series(tuple(gaps), "; ")), role="remark")
    else:
        header = (joined(UnitName("bar"), "≤"), *(amount("hardness", each) for each in columns))
        rows = zip(*columns.values(), strict=True)
        yield Table(header, tuple((Figures(bands[0].pressure_up_to, "bar"), *map(cell, bands)) for bands in rows))
        names = ("speed", "dynamic_caution") if gland.moves else ("pressure_rating", "pressure_highest")
        yield from (quoted(rule(name).citation) for name in names)
    conditions = rule("gap_conditions")
    if gland.duty.material == conditions.figures["material"] or (pressure is None and too_hot(gland.duty)):
        yield quoted(conditions.citation)
