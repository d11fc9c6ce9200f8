"""The ring in the groove's cross-section: squeeze and fill, at nominal size and at the tolerance extremes."""

from math import pi

from ...calculator import formulas
from ...calculator.assessment import assess
from ...calculator.checks import squeeze_limits
from ...calculator.rings import class_b_cord
from ...calculator.sizes import sized, tidy, within
from ...calculator.worked_steps import work_out
from ...conversation.answer import Paragraph
from ...conversation.report.figures import name_of, percent, toleranced
from ...conversation.report.steps import figures_row
from ...library.phrases import say
from ...library.rules import rule
from ..dice import Dice
from ..exercise import Exercise, Slip, slip
from .parts import (
    SERVICES,
    any_cord,
    any_diameter,
    any_section,
    asked,
    calculation,
    choice,
    gland_of,
    hinted,
    named_options,
    service_name,
    worked,
)

_DEPTH_TOLERANCES = ((0, 0.05), (0, 0.1), (-0.05, 0.05))


def _squeeze_slips(cord: float, depth: float) -> tuple[Slip, ...]:
    return (
        slip("by_depth", (cord - depth) / depth * 100),
        slip("remainder", depth / cord * 100),
        slip("millimetres", cord - depth),
    )


def squeeze(dice: Dice) -> Exercise:
    service = dice.pick(SERVICES[:2])
    cord, depth, _ = any_section(dice, service)
    steps = work_out(gland_of(cord=cord, depth=depth), ("squeeze",))
    question = asked("squeeze", service=service_name(service), cord=cord, depth=depth)
    return calculation(question, steps, _squeeze_slips(cord, depth), (f"squeeze_{service}",))


def squeeze_radial(dice: Dice) -> Exercise:
    cord, depth, _ = any_section(dice)
    shaft = any_diameter(dice, cord)
    bottom = tidy(shaft + 2 * depth)
    slips = slip("diameter_for_depth", formulas.squeeze(cord, bottom - shaft)), *_squeeze_slips(cord, depth)
    steps = work_out(gland_of("rod", shaft=shaft, groove_diameter=bottom, cord=cord), ("squeeze",))
    return calculation(
        asked("squeeze_radial", shaft=shaft, bottom=bottom, cord=cord), steps, slips, ("squeeze_static",)
    )


def depth_for_squeeze(dice: Dice) -> Exercise:
    service = dice.pick(SERVICES[:2])
    cord, limits = any_cord(dice), rule(f"squeeze_{service}")
    share = dice.between(limits("min") + 2, limits("max") - 2)
    slips = slip("squeezed_part", cord * share / 100), slip("by_depth", cord / formulas.grown(1, share))
    step = worked("depth", lambda cord, share: cord * (1 - share / 100), cord=cord, squeeze=share)
    return calculation(asked("depth_for_squeeze", cord=cord, squeeze=share), [step], slips, ("squeeze_formula",))


def squeeze_range(dice: Dice) -> Exercise | None:
    """Only grooves on which all the books agree: fine at every extreme, or outside every range."""
    service, right = dice.pick(SERVICES), dice.pick(("low", "fine", "high"))
    cord = any_cord(dice)
    limits, static = squeeze_limits(service, cord, None), rule("squeeze_static")
    spans = {
        "low": (limits.lowest / 3, limits.lowest - 1),
        "fine": (limits.min + 1, limits.max - 1),
        "high": (limits.highest + 1, limits.highest + 7),
    }
    deepest, shallowest = (cord * (1 - share / 100) for share in spans[right])
    depth = dice.between(shallowest, deepest, 0.05)
    gland = gland_of(None, service, cord=class_b_cord(cord), depth=depth)
    share = formulas.squeeze(cord, depth)
    if not within(share, *spans[right]) or assess(gland).verdict != ("ok" if right == "fine" else "fail"):
        return None
    if_static = "low" if share < static("min") else "high" if share > static("max") else "fine"

    def diagnose(picked: str) -> Slip:
        if picked == if_static:
            return slip("static_limits", 0, min=static("min"), max=static("max"))
        return slip("other_range", 0, service=service_name(service), min=limits.min, max=limits.max)

    step = work_out(gland, ("squeeze",))[0]
    return choice(
        asked("squeeze_range", service=service_name(service), cord=cord, depth=depth),
        named_options("range", spans),
        right,
        diagnose,
        "squeeze_range",
        [figures_row(step, name_of("squeeze"))],
        (f"squeeze_{service}",),
    )


def _fill_slips(cord: float, depth: float, width: float) -> tuple[Slip, ...]:
    right = formulas.fill(cord, depth, width)
    return (
        slip("cord_for_radius", right * 4),
        slip("square_cord", right * 4 / pi),
        slip("inverted", 100 / right * 100),
        slip("free_room", 100 - right),
    )


def fill(dice: Dice) -> Exercise:
    cord, depth, width = any_section(dice)
    steps = work_out(gland_of(cord=cord, depth=depth, width=width), ("fill",))
    question = asked("fill", cord=cord, depth=depth, width=width)
    return calculation(question, steps, _fill_slips(cord, depth, width), ("fill",))


def fill_radial(dice: Dice) -> Exercise:
    cord, depth, width = any_section(dice)
    bore = any_diameter(dice, cord)
    bottom = tidy(bore - 2 * depth)
    slips = slip("diameter_for_depth", formulas.fill(cord, bore - bottom, width)), *_fill_slips(cord, depth, width)
    steps = work_out(gland_of("piston", bore=bore, groove_diameter=bottom, cord=cord, width=width), ("fill",))
    return calculation(asked("fill_radial", bore=bore, bottom=bottom, cord=cord, width=width), steps, slips, ("fill",))


def width_for_fill(dice: Dice) -> Exercise:
    cord, depth, _ = any_section(dice)
    share = dice.between(rule("fill")("min"), rule("fill")("max"), 5)
    # Width and fill stand in the formula alike, so it gives either from the other.
    step = worked("width", formulas.fill, cord=cord, depth=depth, fill=share)
    slips = (
        slip("cord_for_radius", step.result * 4),
        slip("square_cord", step.result * 4 / pi),
        slip("no_room", formulas.fill(cord, depth, 100)),
    )
    return calculation(asked("width_for_fill", cord=cord, depth=depth, fill=share), [step], slips, ("fill",))


def _at_extreme(dice: Dice, name: str, extreme: str) -> Exercise:
    nominal_cord, nominal_depth, nominal_width = any_section(dice)
    cord, depth = class_b_cord(nominal_cord), sized(nominal_depth, dice.pick(_DEPTH_TOLERANCES))
    sizes = {"cord": cord, "depth": depth} | ({"width": sized(nominal_width, (0, 0.2))} if name == "fill" else {})
    formula = formulas.fill if name == "fill" else formulas.squeeze

    def at(ring: str, groove: str) -> float:
        return float(formula(*(getattr(size, ring if each == "cord" else groove) for each, size in sizes.items())))

    other = "max" if extreme == "min" else "min"
    slips = (
        slip("nominal", at("nominal", "nominal")),
        slip("opposite_extreme", at(other, extreme)),
        slip("wrong_pair", at(extreme, extreme)),
        slip("wrong_pair", at(other, other)),
    )
    step = next(each for each in work_out(gland_of(None, "static", **sizes), (name,)) if each.extreme == extreme)
    question = asked(f"{name}_{extreme}", **{each: toleranced(size) for each, size in sizes.items()})
    exercise = calculation(question, [step], slips, ("fill_extremes" if name == "fill" else "squeeze_extremes",))
    pairing = say(f"exercises.step.{extreme}", cord=getattr(cord, extreme), nominal=percent(at("nominal", "nominal")))
    return exercise._replace(hint=(*hinted("extremes"), *exercise.hint), steps=(Paragraph(pairing), *exercise.steps))


def least_squeeze(dice: Dice) -> Exercise:
    return _at_extreme(dice, "squeeze", "min")


def most_squeeze(dice: Dice) -> Exercise:
    return _at_extreme(dice, "squeeze", "max")


def most_fill(dice: Dice) -> Exercise:
    return _at_extreme(dice, "fill", "max")
