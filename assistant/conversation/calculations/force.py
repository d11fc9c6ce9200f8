"""Answers on the force that squeezes a ring, and on what a given force does."""

from collections.abc import Mapping

from ...calculator import formulas
from ...calculator.force import INPUTS, forces, input_for
from ...calculator.sizes import Impossible, Size, sized
from ...library.phrases import Number, Series, joined, say
from ...library.quantities import group, members
from ...library.rules import outside_rule
from ...understanding.reading import Stated
from ..answer import Answer, Block, Row
from ..asking import ask_for
from ..case import Case
from ..inputs.setup import Setup, set_up
from ..report.assembly import as_values
from ..report.figures import amount, name_of, with_unit
from ..report.force import available_force, force_remark, force_rows, force_steps
from ..report.heading import facts
from .check import answer_check
from .design import answer_design
from .sizes_from_targets import answer_sizes

_SQUEEZES = frozenset({"squeeze", "squeeze_length", "protrusion"})


def answer_force(case: Case) -> Answer:
    said = {*case.quantities, *case.wanted}
    if said & {*members("placing", "cut", "section"), "diameter", "opening", "outline_length"} or case.has(
        "asked:groove"
    ):
        return _in_groove(case)
    return _of_ring(set_up(case))


def _in_groove(case: Case) -> Answer:
    """The groove is answered as ever, with the force among its results."""
    is_cut = bool(case.quantities.keys() & group("cut"))
    # Beside a shaft or a bore, a force that nothing asks about is more likely the cylinder's than the ring's.
    is_of_ring = "force" in case.wanted or not case.quantities.keys() & group("mating") or _SQUEEZES & set(case.wanted)
    if is_of_ring:
        case = case._replace(wanted=(*case.wanted, "force"))
    is_target = "force" in case.quantities and not is_cut and not _SQUEEZES & case.quantities.keys()
    if is_of_ring and is_target and set(case.wanted) & {*_SQUEEZES, *group("cut")}:
        ring = _of_ring(set_up(case._replace(wanted=("squeeze",))))
        if ring.status != "answered":
            return ring
        others = {name: each for name, each in case.quantities.items() if name != "force"}
        answer = answer_sizes(case._replace(quantities=others | {"squeeze": Stated(ring.values["squeeze"].nominal)}))
        answer.heading.append(joined(name_of("force"), amount("force", case.quantities["force"].value)))
        answer.used.add("force")
        return answer
    if case.quantities.keys() & group("target"):
        return answer_sizes(case)
    return answer_check(case._replace(intent="check")) if is_cut else answer_design(case._replace(intent="design"))


def _known(setup: Setup) -> dict[str, float]:
    case, (sizes, duty) = setup.case, setup.gland[:2]
    if duty.hardness is None:
        raise Impossible("no_force", material=duty.material)
    known = {name: sizes[name].nominal for name in INPUTS if name in sizes} | {"hardness": duty.hardness}
    pressed = case.number("squeeze_length") or case.number("protrusion")
    if "squeeze" in case.quantities:
        known["squeeze"] = case.quantities["squeeze"].value
    elif pressed and "cord" in known:
        known["squeeze"] = formulas.squeeze(known["cord"], known["cord"] - pressed)
    if not 0 <= known.get("squeeze", 0) < formulas.WHOLE:
        raise Impossible("target_ratio", name=name_of("squeeze"), target=round(known["squeeze"], 1))
    return known


def _solved_row(unknown: str, force: float, known: Mapping[str, float]) -> tuple[float, Row]:
    source = outside_rule("force")
    if (found := input_for(force, unknown, known)) is None:
        raise Impossible("no_solution", names=name_of(unknown))
    # A stiff compound gives less for the same force, and a soft one more.
    ends = [input_for(force / formulas.share(1, source(end)), unknown, known) for end in ("high", "low")]
    shown = tuple(with_unit(unknown, round(end, 1)) for end in ends if end is not None)
    spread = say("report.force.likely", range=Series(shown, " … ")) if len(shown) == len(ends) else None
    value = amount(unknown, round(found)) if unknown == "hardness" else with_unit(unknown, round(found, 2))
    return found, Row(name_of(unknown), joined("≈", value), spread, (source.citation,))


def _of_ring(setup: Setup) -> Answer:
    """There is no groove to judge, so there is no verdict."""
    case, known, force = setup.case, _known(setup), setup.case.number("force")
    if force is not None and "hardness" in case.wanted and "hardness" not in case.quantities:
        del known["hardness"]
    elif force is None and "squeeze" not in known:
        known["squeeze"] = usual = outside_rule("force")("usual_squeeze")
        setup.assume(
            "squeeze", usual, joined(name_of("squeeze"), amount("squeeze", usual), say("report.force.usual_squeeze"))
        )
    unknown = [name for name in INPUTS if name not in known]
    body: list[Block] = []
    if force is None and "cord" in unknown:
        return ask_for(case.intent, "cord")
    if force is not None and len(unknown) > 1:
        return ask_for(
            case.intent, next(name for name in reversed(unknown) if name != "hardness" and name not in case.wanted[:1])
        )
    if force is not None and unknown:
        known[unknown[0]], row = _solved_row(unknown[0], force, known)
        body.append(row)
    values = _values(setup, known)
    pressed = Row(name_of("squeeze_length"), with_unit("squeeze_length", round(values["squeeze_length"].nominal, 2)))
    if body:
        body += [pressed, *force_remark(values, known["hardness"], is_result=False)]
    else:
        body += [*force_rows(values), pressed, *available_force(case, values), *force_remark(values, known["hardness"])]
    return _answer(setup, body, values, known["hardness"])


def _values(setup: Setup, known: Mapping[str, float]) -> dict[str, Size]:
    values = {name: sized(value) for name, value in known.items()}
    values["squeeze_length"] = sized(formulas.share(known["cord"], known["squeeze"]))
    if not (found := forces(values, known["hardness"])):
        raise Impossible("no_force", material=setup.gland.duty.material)
    return values | found


def _answer(setup: Setup, body: list[Block], values: Mapping[str, Size], hardness: float) -> Answer:
    used = {*values, "ring_od", "ring_length", "protrusion"}
    answer = Answer(setup.case.intent, heading=facts(setup.case, used), body=body, values=as_values(values), used=used)
    answer.working = lambda: list(force_steps(values, hardness))
    if "hardness" in setup.assumed and "hardness" not in setup.case.wanted:
        setup.assume("hardness", hardness, say("report.shore", hardness=Number(hardness)))
    for name in (each for each in ("size_code", "squeeze", "hardness") if each in setup.assumptions):
        answer.assumed[name] = setup.assumed[name]
        answer.assumptions.append(setup.assumptions[name])
    return answer
