"""Answers "one size or ratio from the others", forward or backward."""

from collections.abc import Mapping, Sequence

from ...calculator.assessment import Assessment, assess
from ...calculator.gland import Gland
from ...calculator.plans import plan
from ...calculator.possibility import possible_nominals
from ...calculator.sizes import Impossible, sized
from ...calculator.unknowns import missing_sizes
from ...library.phrases import Length, Series, joined, say
from ...library.quantities import group, members
from ...library.standards import common_cords
from ..answer import Answer, Block, Paragraph, Row
from ..asking import ask_for
from ..case import Case
from ..inputs.setup import Setup, set_up_described
from ..inputs.targets import answerable, assume_fill, require_reachable, stretch_is_given, with_test_piece
from ..report.figures import amount, name_of
from ..report.solved import presented, result_rows
from .check import answer_check
from .size_window import answer_window


def answer_sizes(case: Case) -> Answer:
    setup = set_up_described(case)
    possible_nominals(setup.gland)
    targets = {name: case.quantities[name].value for name in members("target") if name in case.quantities}
    require_reachable(targets)
    named = [
        "groove_diameter" if name == "diameter" and setup.gland.seal in ("rod", "piston") else name
        for name in case.wanted
    ]
    askable = group("target", "solvable", "result")
    wanted = [name for name in dict.fromkeys(named) if name in askable and name not in case.quantities]
    gland = setup.gland
    if "thickness_original" in gland.sizes:
        gland, wanted = with_test_piece(gland, targets), [] if "compression_set" in targets else ["compression_set"]
    if stretch_is_given(gland, targets, wanted):
        gland = gland.changed(stretch=sized(targets.pop("stretch")))
    assume_fill(setup, targets, wanted)
    wanted, unknowns = answerable(gland, targets, wanted)
    if unknowns is None or not (unknowns or wanted):
        return _unsolved(case, gland, targets, wanted)
    if unknowns:
        return _backward(setup._replace(gland=gland), targets, unknowns, wanted)
    assessment = assess(gland)
    return presented(setup, assessment, list(result_rows(assessment, wanted)), wanted)


def _unsolved(case: Case, gland: Gland, targets: Mapping[str, float], wanted: Sequence[str]) -> Answer:
    if {*targets, *wanted} <= plan(gland).roots.keys():
        return answer_check(case)
    # Without a kind of seal nothing ties the diameters to the depth, so the shaft is asked for.
    missing = missing_sizes(gland, targets, wanted) or missing_sizes(
        gland._replace(seal=gland.seal or "rod"), targets, wanted
    )
    if not missing:
        raise Impossible("no_formula", names=Series(tuple(map(name_of, wanted or targets)), last="and"))
    return ask_for(case.intent, missing[0])


def _backward(setup: Setup, targets: dict[str, float], unknowns: tuple[str, ...], wanted: list[str]) -> Answer:
    from ...calculator.solver import solve
    from ...calculator.worst_case import toleranced

    case, gland = setup.case, setup.gland
    own = case.quantities.get("tolerance")
    deviations = own.deviations if own else None
    ratio = next(iter(targets))
    if len(targets) == 1 and case.condition("worst_case") and ratio in group("limited"):
        return answer_window(setup, ratio, unknowns[0], deviations, wanted)
    solved = solve(gland, targets, unknowns)
    assessment = assess(
        gland.changed(**{name: toleranced(name, value, deviations, gland.book) for name, value in solved.items()})
    )
    shown = list(dict.fromkeys([*wanted, *unknowns, *_companions(assessment, unknowns)]))
    results: list[Block] = list(result_rows(assessment, shown, spread=False))
    if "cord" in solved and (common := min(common_cords(), key=lambda cord: abs(cord - solved["cord"]))) != round(
        solved["cord"], 2
    ):
        results.append(Row(say("report.label.common_cord"), Length(common)))
    if case.condition("worst_case"):
        results.append(Paragraph(say("report.window.one_at_a_time"), verdict="warn"))
    goals = Series(
        tuple(joined(name_of(name), "=", amount(name, target)) for name, target in targets.items()), last="and"
    )
    found = Series(tuple(joined(name_of(name), "=", amount(name, value)) for name, value in solved.items()), last="and")
    lead = Paragraph(say("report.steps.solved", targets=goals, found=found))
    return presented(setup, assessment, results, [*shown, *targets], (lead,))


def _companions(assessment: Assessment, unknowns: Sequence[str]) -> list[str]:
    """A depth is cut as a diameter, and a diameter is measured as a depth."""
    pair: list[str] = [name for name in ("groove_diameter", "depth") if name in assessment.values]
    return pair if set(pair) & set(unknowns) else []
