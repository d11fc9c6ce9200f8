"""A ring's sizes, the kinds of seal, and how a ring sits: stretch, compression and thinning."""

from ...calculator import formulas
from ...calculator.plans import nominals
from ...calculator.sizes import tidy
from ...calculator.worked_steps import work_out
from ...conversation.report.figures import ring_size
from ...library.phrases import say
from ...library.rules import rule
from ..course import pool
from ..dice import Dice
from ..exercise import Exercise, Option, slip
from .parts import any_cord, any_diameter, any_section, asked, calculation, choice, gland_of, worked

_SEALS = ("rod", "piston", "face")


def outer_diameter(dice: Dice) -> Exercise:
    cord = any_cord(dice)
    ring_id = any_diameter(dice, cord)
    slips = (
        slip("cord_once", ring_id + cord),
        slip("id_for_od", ring_id),
        slip("size_is_inner", ring_id - 2 * cord),
    )
    steps = work_out(gland_of(ring_id=ring_id, cord=cord), ("ring_od",))
    return calculation(asked("outer_diameter", ring=ring_size(ring_id, cord)), steps, slips, ("dimensions",))


def inner_diameter(dice: Dice) -> Exercise:
    cord = any_cord(dice)
    ring_od = tidy(formulas.ring_od(any_diameter(dice, cord), cord))
    slips = slip("cord_once", ring_od - cord), slip("od_for_id", ring_od), slip("cord_added", ring_od + 2 * cord)
    step = worked("ring_id", lambda outer, cord: outer - formulas.twice(cord), ring_od=ring_od, cord=cord)
    return calculation(asked("inner_diameter", ring_od=ring_od, cord=cord), [step], slips, ("designation",))


def seal_type(dice: Dice) -> Exercise:
    case = dice.pick(pool("seals"))
    right = case.partition("_")[0]
    return choice(
        asked("seal_type", case=say(f"exercises.seal.{case}")),
        {seal: Option(say(f"names.seal.{seal}"), (f"seal:{seal}",)) for seal in _SEALS},
        right,
        lambda seal: slip(f"not_{seal}", 0),
        "seal_type",
        rules=("radial_axial" if right == "face" else "rod_piston",),
    )


def stretch(dice: Dice) -> Exercise:
    cord, depth, _ = any_section(dice)
    bore = any_diameter(dice, cord)
    seat = tidy(bore - 2 * depth)
    ring_id = dice.between(seat / 1.06, seat / 1.03, 0.5)
    slips = (
        slip("by_seat", formulas.od_compression(seat, ring_id)),
        slip("od_for_id", formulas.stretch(seat, formulas.ring_od(ring_id, cord))),
        slip("bore_for_seat", formulas.stretch(bore, ring_id)),
        slip("millimetres", seat - ring_id),
    )
    question = asked("stretch", ring=ring_size(ring_id, cord), seat=seat, bore=bore)
    steps = work_out(gland_of("piston", groove_diameter=seat, ring_id=ring_id), ("stretch",))
    return calculation(question, steps, slips, ("stretch",))


def od_compression(dice: Dice) -> Exercise:
    cord, depth, _ = any_section(dice)
    shaft = any_diameter(dice, cord)
    wall, ring_od = tidy(shaft + 2 * depth), formulas.ring_od(shaft, cord)
    slips = (
        slip("id_for_od", formulas.od_compression(shaft, wall)),
        slip("by_inner", (ring_od - wall) / shaft * 100),
        slip("cord_once", formulas.od_compression(shaft + cord, wall)),
        slip("millimetres", ring_od - wall),
    )
    steps = work_out(gland_of("rod", groove_diameter=wall, ring_id=shaft, cord=cord), ("od_compression",))
    question = asked("od_compression", ring=ring_size(shaft, cord), wall=wall)
    return calculation(question, steps, slips, ("od_compression",))


def thinning(dice: Dice) -> Exercise:
    cord, share = any_cord(dice), dice.between(2, rule("stretch")("max"), 0.5)
    per_percent = rule("thinning")("per_percent")
    slips = (
        slip("thinned_fully", formulas.thinned(cord, share, 1), per_percent=per_percent),
        slip("thickened", formulas.thinned(cord, -share, per_percent)),
    )
    steps = work_out(gland_of(cord=cord, stretch=share), ("cord_stretched",))
    return calculation(
        asked("thinning", cord=cord, stretch=share, per_percent=per_percent), steps, slips, ("thinning",)
    )


def assembly_stretch(dice: Dice) -> Exercise:
    cord = any_cord(dice)
    ring_id = any_diameter(dice, cord)
    thread = dice.between(ring_id * 1.1, ring_id * 1.19)
    gland = gland_of("rod", shaft=thread, ring_id=ring_id, cord=cord)
    slips = (
        slip("by_seat", formulas.od_compression(thread, ring_id)),
        slip("od_for_id", formulas.stretch(thread, nominals(gland)["ring_od"])),
        slip("millimetres", thread - ring_id),
    )
    question = asked("assembly_stretch", ring=ring_size(ring_id, cord), shaft=thread)
    return calculation(question, work_out(gland, ("stretch",)), slips, ("assembly_stretch",))
