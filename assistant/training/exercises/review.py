"""Finding the flaw in a whole design: a sound piston seal in which at most one thing was spoilt."""

from ...calculator import formulas
from ...calculator.assessment import Assessment, assess
from ...calculator.design import width_for
from ...calculator.gaps import allowance
from ...calculator.rings import class_b
from ...calculator.sizes import tidy, within
from ...calculator.worked_steps import work_out
from ...conversation.answer import Row
from ...conversation.report.figures import name_of, percent, ring_size
from ...conversation.report.steps import figures_row
from ...library.phrases import Wording, joined, say
from ...library.rules import rule
from ..dice import Dice
from ..exercise import Exercise, Option, Slip, slip
from .parts import SERVICES, any_diameter, any_section, asked, choice, gland_of, service_name

_CHECKS = ("squeeze", "fill", "stretch", "gap")
_SOUND = "nothing"


def _spoilt(dice: Dice, flaw: str) -> Assessment | None:
    service = dice.pick(SERVICES[:2])
    # The wrong squeeze is the classic one: a groove from the other service's table.
    cord, depth, _ = any_section(dice, next(each for each in SERVICES if (each == service) != (flaw == "squeeze")))
    bare = gland_of("piston", service)
    pressure, bore = dice.between(20, 100, 10), any_diameter(dice, cord)
    if (allowed := allowance(bare, pressure).gap) is None:
        return None
    bottom, width = tidy(bore - 2 * depth), width_for(bare, cord, depth)
    stretch = dice.between(8, 12) if flaw == "stretch" else dice.between(1, 3)
    gap = allowed * (dice.between(1.5, 2.5, 0.5) if flaw == "gap" else dice.between(0.2, 0.4, 0.1))
    gland = gland_of(
        "piston",
        service,
        bore=bore,
        shaft=round(bore - 2 * gap, 2),
        groove_diameter=bottom,
        width=round(width * dice.between(0.7, 0.76, 0.02), 1) if flaw == "fill" else width,
        **class_b(round(bottom / formulas.grown(1, stretch) * 2) / 2, cord),
    )
    return assess(gland._replace(duty=gland.duty._replace(pressure=pressure)))


def _is_clear(assessment: Assessment, flaw: str) -> bool:
    """The flaw fails and shows at nominal size, since the trainee is not asked for the extremes."""
    if any(each.verdict != ("fail" if name == flaw else "ok") for name, each in assessment.findings.items()):
        return False
    if flaw == _SOUND:
        return True
    limits = assessment.findings[flaw].limits
    return not within(assessment.values[flaw].nominal, limits.get("min", 0) - (flaw == "squeeze"), limits["max"] * 1.05)


def _limit(assessment: Assessment, name: str) -> Wording:
    limits = assessment.findings[name].limits
    return joined(limits["min"], limits["max"], separator="–") if name == "squeeze" else joined("≤", limits["max"])


def _rows(assessment: Assessment) -> list[Row]:
    rows = []
    for step in work_out(assessment.gland, _CHECKS):
        if not step.extreme:
            row = figures_row(step, name_of(step.name))
            if finding := assessment.findings.get(step.name):
                limit = _limit(assessment, step.name)
                row = row._replace(spread=limit, verdict=finding.verdict, cites=finding.cites[:1])
            rows.append(row)
    return sorted(rows, key=lambda row: row.verdict is not None)


def find_the_flaw(dice: Dice) -> Exercise | None:
    flaw = dice.pick((*_CHECKS, _SOUND))
    # The flaw is kept while the sizes are thrown again, or the hardest one to make would hardly come up.
    tries = (_spoilt(dice, flaw) for _ in range(40))
    assessment = next((each for each in tries if each and _is_clear(each, flaw)), None)
    if assessment is None:
        return None
    gland, values, findings = assessment
    sizes = {name: size.nominal for name, size in values.items()}
    static = rule("squeeze_static")

    def diagnose(picked: str) -> Slip:
        if picked != _SOUND:
            value = joined(sizes["gap"], "mm") if picked == "gap" else percent(sizes[picked])
            return slip("check_passes", 0, name=name_of(picked), value=value, limit=_limit(assessment, picked))
        if flaw == "squeeze" and gland.moves and within(sizes["squeeze"], static("min"), static("max")):
            return slip("static_limits", 0, min=static("min"), max=static("max"))
        return slip("flaw_missed", 0)

    question = asked(
        "find_the_flaw",
        service=service_name(gland.service),
        pressure=gland.duty.pressure or 0,
        ring=ring_size(sizes["ring_id"], sizes["cord"]),
        hardness=gland.duty.hardness or 0,
        allowed=findings["gap"].limits["max"],
        **{name: sizes[name] for name in ("bore", "shaft", "groove_diameter", "width")},
    )
    options = {name: Option(name_of(name), (f"label:{name}", f"option:{name}")) for name in _CHECKS}
    options[_SOUND] = Option(say("exercises.sound"), ("option:fine",))
    return choice(question, options, flaw, diagnose, "find_the_flaw", _rows(assessment))
