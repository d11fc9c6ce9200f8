"""Squeeze and fill hot, cold and swollen, beside the handbook values and marked as estimates."""

from ...calculator.assessment import Assessment
from ...calculator.checks import squeeze_limits
from ...calculator.in_service import at_temperature, swollen
from ...calculator.sizes import Size, at_least
from ...library.phrases import Series, Wording, joined, say
from ...library.rules import outside_rule
from ..answer import Block, Paragraph, Row
from ..inputs.setup import Setup
from .figures import amount, name_of, percent, ratio_span

_FULL = 100


def _ratios(found: dict[str, Size]) -> Wording:
    return Series(
        tuple(
            joined(name_of(name), " ", percent(size.nominal), " (", ratio_span(size), ")", separator="")
            for name, size in found.items()
        )
    )


def _alarms(assessment: Assessment, values: dict[str, Size]) -> list[Block]:
    gland, alarms = assessment.gland, []
    if gland.service != "vacuum" and any(
        name.startswith("fill") and at_least(size.max, _FULL) for name, size in values.items()
    ):
        alarms.append("overfull")
    if "squeeze_cold" in values and gland.service != "rotary":
        lowest = squeeze_limits(gland.service, assessment.values["cord"].nominal, gland.book).lowest
        alarms += ["slack"] * (not at_least(values["squeeze_cold"].min, lowest))
    return [Paragraph(say(f"report.estimate.{alarm}"), verdict="warn") for alarm in alarms]


def estimates(setup: Setup, assessment: Assessment) -> tuple[list[Block], dict[str, Size]]:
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
        blocks += [*_alarms(assessment, values), Paragraph(say("report.estimate.note"), role="remark")]
    return blocks, values
