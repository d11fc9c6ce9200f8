"""The gap between the parts, and what the gap table allows."""

from collections.abc import Iterable

from ...calculator import formulas
from ...calculator.fits import fitted
from ...calculator.gaps import allowance, allowances, gap_table, hardness_columns, least_hardness, with_hardness
from ...calculator.gland import Gland
from ...conversation.answer import Paragraph, Table
from ...conversation.report.figures import span
from ...library.phrases import Wording, say
from ...library.rules import rule
from ..dice import Dice
from ..exercise import Exercise, Slip, slip
from .parts import SERVICES, asked, calculation, gland_of, hinted, service_name, worked

_LOWEST_PRESSURE = 10


def _excerpt(gland: Gland, pressure: float) -> Table:
    """For either motion the band of this pressure and the one below: the whole table would fill the screen."""
    table = gap_table(gland)
    header, cells, _ = table.excerpt()
    rows: list[tuple[Wording, ...]] = []
    for motion in dict.fromkeys(row.entry.text("motion") for row in table.rows):
        bands = [row for row in table.rows if row.entry.text("motion") == motion]
        at = next((at for at, row in enumerate(bands) if pressure <= row("pressure_up_to")), len(bands) - 1)
        rows += [cells[row.index] for row in bands[max(at - 1, 0) :][:2]]
    return Table(header, tuple(rows))


def _duty(dice: Dice) -> tuple[Gland, float, float | None]:
    """A gland, a pressure inside one of its bands, and the limit of the band below."""
    gland = gland_of(None, dice.pick(SERVICES[:2]))
    limits = [band.pressure_up_to for band in allowances(gland)]
    below, limit = dice.pick(zip([None, *limits], limits, strict=False))
    return gland, dice.between((below or _LOWEST_PRESSURE) + 5, limit - 3, 5), below


def _distinct(answer: float, slips: Iterable[tuple[str, float | None]]) -> tuple[Slip, ...]:
    """The table repeats its figures, so a wrong cell often holds the right one, or another slip's."""
    found: dict[float, Slip] = {}
    for name, value in slips:
        if value is not None and value != answer:
            found.setdefault(value, slip(name, value))
    return tuple(found.values())


def _other_motion(gland: Gland) -> tuple[str, Gland]:
    if gland.moves:
        return "static_rows", gland._replace(service="static")
    return "moving_rows", gland._replace(service="hydraulic")


def allowed_gap(dice: Dice) -> Exercise | None:
    gland, pressure, below = _duty(dice)
    columns = hardness_columns(gap_table(gland))
    hardness = dice.pick(columns)
    gland = with_hardness(gland, hardness)
    allowed, (motion_slip, other) = allowance(gland, pressure), _other_motion(gland)
    if allowed.gap is None or allowance(other, pressure).gap == allowed.gap:
        return None
    slips = [
        (motion_slip, allowance(other, pressure).gap),
        ("band_below", below and allowance(gland, below).gap),
        *(("other_hardness", allowance(with_hardness(gland, each), pressure).gap) for each in columns),
    ]
    figures: dict[str, Wording] = {"service": service_name(gland.service), "pressure": pressure, "hardness": hardness}
    step = say("exercises.step.gap", band=allowed.pressure_up_to, gap=allowed.gap, **figures)
    return Exercise(
        asked("allowed_gap", **figures),
        allowed.gap,
        _distinct(allowed.gap, slips),
        hinted("gap"),
        (Paragraph(step, allowed.cites),),
        ("gap_conditions",),
        table=_excerpt(gland, pressure),
        quantity="gap",
        unit="mm",
        decimals=2,
    )


def hardness_for_gap(dice: Dice) -> Exercise | None:
    gland, pressure, below = _duty(dice)
    gap = dice.between(0.04, 0.28, 0.02)

    def hardness(gland: Gland, pressure: float) -> float | None:
        found = least_hardness(gland, pressure, gap)
        return found.hardness if found else None

    least, (motion_slip, other) = least_hardness(gland, pressure, gap), _other_motion(gland)
    if least is None or least.hardness is None or least.gap is None:
        return None
    slips = [
        (motion_slip, hardness(other, pressure)),
        ("band_below", below and hardness(gland, below)),
        *(("too_soft" if each < least.hardness else "too_hard", each) for each in hardness_columns(gap_table(gland))),
    ]
    figures: dict[str, Wording] = {"service": service_name(gland.service), "pressure": pressure}
    step = say("exercises.step.gap", band=least.pressure_up_to, gap=least.gap, hardness=least.hardness, **figures)
    return Exercise(
        asked("hardness_for_gap", gap=gap, **figures),
        least.hardness,
        _distinct(least.hardness, slips),
        hinted("gap"),
        (Paragraph(step, least.cites),),
        ("hardness_factors",),
        table=_excerpt(gland, pressure),
        quantity="hardness",
        unit="Shore A",
    )


def radial_gap(dice: Dice) -> Exercise:
    diameter, fits = dice.between(20, 160, 5), rule("fits").entry
    shaft, bore = fitted(diameter, fits.text("shaft")), fitted(diameter, fits.text("bore"))
    step = worked("gap", formulas.radial_distance, bore=bore.max, shaft=shaft.min)
    slips = (
        slip("diametral", bore.max - shaft.min),
        slip("smallest_gap", formulas.radial_distance(bore.min, shaft.max)),
        slip("wrong_pair_gap", formulas.radial_distance(bore.max, shaft.max)),
        slip("wrong_pair_gap", formulas.radial_distance(bore.min, shaft.min)),
    )
    question = asked("radial_gap", shaft=span(shaft) or "", bore=span(bore) or "")
    return calculation(question, [step], slips, ("gap_small",))._replace(decimals=3, tolerance=0.001)
