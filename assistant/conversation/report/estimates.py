"""Squeeze and fill hot, cold and swollen, beside the handbook values and marked as estimates."""

from collections.abc import Iterator
from math import ceil

from ...calculator import formulas
from ...calculator.assessment import Assessment
from ...calculator.checks import squeeze_limits
from ...calculator.in_service import at_temperature, swollen
from ...calculator.sizes import Size, at_least
from ...library.phrases import Length, Number, Series, Wording, joined, say
from ...library.rules import outside_rule
from ..answer import Block, Paragraph, Row
from ..inputs.setup import Setup
from .figures import amount, name_of, percent, ratio_span
from .problems import Problem

_FULL = 100


def _ratios(found: dict[str, Size]) -> Wording:
    return Series(
        tuple(
            joined(name_of(name), " ", percent(size.nominal), " (", ratio_span(size), ")", separator="")
            for name, size in found.items()
        )
    )


def _overfills(assessment: Assessment, fill: Size) -> bool:
    """A vacuum groove is overfull at the extremes even when cold, so there it is what service adds that counts."""
    if not at_least(fill.max, _FULL):
        return False
    if assessment.gland.service != "vacuum":
        return True
    rise = fill.nominal - assessment.values["fill"].nominal
    return at_least(rise, outside_rule("vacuum_bands")("hot_fill_rise")) or (rise > 0 and at_least(fill.nominal, _FULL))


def _alarms(assessment: Assessment, estimated: dict[str, Size]) -> Iterator[Problem]:
    gland, values, _ = assessment
    overfull = [
        size.max for name, size in estimated.items() if name.startswith("fill") and _overfills(assessment, size)
    ]
    if overfull:
        free = values.get("free_width", values["width"]).nominal
        width = ceil((values["width"].nominal + formulas.share(free, max(overfull) - _FULL)) * 10 + 1) / 10
        reason = Paragraph(say("report.estimate.overfull", most=Number(max(overfull), 0)), verdict="warn")
        remedy = Paragraph(say("report.estimate.widen", width=Length(width, coarse=True)), role="remedy")
        # A groove that is overfull as it stands gets its width from that check.
        yield Problem([reason], [] if assessment.verdict_of("fill") == "fail" else [remedy])
    if "squeeze_cold" in estimated and gland.service != "rotary":
        limits = squeeze_limits(gland.service, values["cord"].nominal, gland.book)
        if not at_least(least := estimated["squeeze_cold"].min, min(limits.lowest, limits.extreme_min)):
            yield Problem([Paragraph(say("report.estimate.slack", least=Number(least, 1)), verdict="warn")], [])


def estimates(setup: Setup, assessment: Assessment) -> tuple[list[Block], dict[str, Size], list[Problem]]:
    case, source = setup.case, outside_rule("expansion")
    blocks: list[Block] = []
    values: dict[str, Size] = {}
    housing = case.options.get("housing", str(source.figures["housing"]))
    for name, state in (("temperature_max", "hot"), ("temperature_min", "cold")):
        if "squeeze" not in assessment.values or (temperature := case.number(name)) in (None, source("reference")):
            continue
        found = at_temperature(assessment.gland, temperature or 0, housing)
        text = _ratios(found) if found else say("report.estimate.no_data", material=assessment.gland.duty.material)
        blocks.append(Row(joined("≈", amount(name, temperature or 0)), text, None, (source.citation,)))
        values |= {f"{ratio}_{state}": size for ratio, size in found.items()}
    if values and "housing" not in case.options:
        setup.assume("housing", housing, say(f"report.housing.{housing}"))
    if (swell := case.number("swell")) is not None and "fill" in assessment.values:
        values["fill_swollen"] = swollen(assessment.values["fill"], swell)
        blocks.append(Row(say("report.estimate.swollen"), _ratios({"fill": values["fill_swollen"]})))
    if values:
        blocks.append(Paragraph(say("report.estimate.note"), role="remark"))
    return blocks, values, list(_alarms(assessment, values))
