"""Answers "one quantity from the others", forward or backward."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from ...calculator import formulas
from ...calculator.assessment import Assessment, assess
from ...calculator.checks import squeeze_limits
from ...calculator.gland import Gland
from ...calculator.plans import plan, steps_toward
from ...calculator.possibility import possible_nominals
from ...calculator.sizes import Impossible, Size, sized
from ...calculator.unknowns import choose_unknowns, missing_sizes
from ...library.citations import Citation
from ...library.phrases import Length, Series, Wording, joined, say
from ...library.quantities import group, members, unit_of
from ...library.rules import rule
from ...library.standards import common_cords
from ..answer import Answer, Block, Check, Paragraph, Row, quoted
from ..asking import ask_for
from ..case import Case
from ..inputs.setup import Setup, set_up_described
from ..report.assembly import as_values, assemble
from ..report.figures import amount, limits_of, name_of, with_unit
from ..report.heading import facts
from ..report.steps import worked_steps
from .check import answer_check

_WHOLE = 100


def answer_solve(case: Case) -> Answer:
    setup = set_up_described(case)
    possible_nominals(setup.gland)
    targets = {name: case.quantities[name].value for name in members("target") if name in case.quantities}
    _require_reachable(targets)
    named = [
        "groove_diameter" if name == "diameter" and setup.gland.seal in ("rod", "piston") else name
        for name in case.wanted
    ]
    askable = group("target", "solvable", "result")
    wanted = [name for name in dict.fromkeys(named) if name in askable and name not in case.quantities]
    gland = setup.gland
    if "thickness_original" in gland.sizes:
        gland, wanted = _test_piece(gland, targets), [] if "compression_set" in targets else ["compression_set"]
    if _stretch_is_given(gland, targets, wanted):
        gland = gland.changed(stretch=sized(targets.pop("stretch")))
    _assume_fill(setup, targets, wanted)
    wanted, unknowns = _answerable(gland, targets, wanted)
    if unknowns is None or not (unknowns or wanted):
        return _unsolved(case, gland, targets, wanted)
    if unknowns:
        return _backward(setup._replace(gland=gland), targets, unknowns, wanted)
    assessment = assess(gland)
    return _present(setup, assessment, list(_result_rows(assessment, wanted)), wanted)


def _answerable(
    gland: Gland, targets: Mapping[str, float], wanted: list[str]
) -> tuple[list[str], tuple[str, ...] | None]:
    """What is wanted and the sizes to solve for. A quantity that is mentioned in passing does not hold up the one
    that is asked for, which is the first or a ratio."""
    ratios = [name for name in wanted if name in members("target")]
    for names in (wanted, *(wanted[:count] for count in range(len(wanted) - 1, 0, -1)), *([ratios] if ratios else [])):
        if (unknowns := choose_unknowns(gland, targets, names)) is not None:
            return names, unknowns
    return wanted, None


def _test_piece(gland: Gland, targets: dict[str, float]) -> Gland:
    """A test's compression may be given in % of the original thickness."""
    if "squeeze" in targets and "thickness_compressed" not in gland.sizes:
        compressed = formulas.grown(gland.sizes["thickness_original"].nominal, -targets.pop("squeeze"))
        return gland.changed(thickness_compressed=sized(compressed))
    return gland


def _stretch_is_given(gland: Gland, targets: Mapping[str, float], wanted: Sequence[str]) -> bool:
    """With no diameter to solve for, a stretch is simply a fact that thins the cord."""
    if (
        "stretch" not in targets
        or len(targets) + len(wanted) < 2
        or {"ring_id", "groove_diameter", "shaft", "bore"} & set(wanted)
    ):
        return False
    return choose_unknowns(gland, targets, wanted) is None


def _assume_fill(setup: Setup, targets: dict[str, float], wanted: Sequence[str]) -> None:
    """A width that is asked for without a fill gets the usual one."""
    gland = setup.gland
    if setup.case.condition("worst_case"):
        return
    wants_groove = setup.case.has("part:groove") and "squeeze" in targets and not wanted and "cord" in gland.sizes
    if (
        ("width" in wanted or wants_groove)
        and "fill" not in targets
        and "width" not in plan(gland).roots
        and gland.shape == "rectangular"
    ):
        targets["fill"] = rule("fill_typical")("target")
        setup.assume("fill", targets["fill"], joined(name_of("fill"), amount("fill", targets["fill"])))


def _require_reachable(targets: Mapping[str, float]) -> None:
    for name, target in targets.items():
        if name == "fill":
            if not 0 < target <= _WHOLE:
                raise Impossible("target_fill", target=target)
        elif name in group("limited") and (abs(target) if name == "stretch" else target) >= _WHOLE:
            raise Impossible("target_ratio", name=name_of(name), target=target)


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
        return _worst_case(setup, ratio, unknowns[0], deviations, wanted)
    solved = solve(gland, targets, unknowns)
    assessment = assess(
        gland.changed(**{name: toleranced(name, value, deviations, gland.book) for name, value in solved.items()})
    )
    shown = list(dict.fromkeys([*wanted, *unknowns, *_companions(assessment, unknowns)]))
    results: list[Block] = list(_result_rows(assessment, shown, spread=False))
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
    return _present(setup, assessment, results, [*shown, *targets], (lead,))


def _companions(assessment: Assessment, unknowns: Sequence[str]) -> list[str]:
    """A depth is cut as a diameter, and a diameter is measured as a depth."""
    pair: list[str] = [name for name in ("groove_diameter", "depth") if name in assessment.values]
    return pair if set(pair) & set(unknowns) else []


def _result_rows(assessment: Assessment, names: Sequence[str], spread: bool = True) -> Iterator[Row]:
    for name in names:
        if name in assessment.findings and name in ("squeeze", "fill"):
            continue  # its check row comes right after, with the same figures
        size = assessment.values[name]
        if spread or unit_of(name) != "mm":
            yield Row(name_of(name), with_unit(name, size.nominal), limits_of(name, size), size.cites)
        else:
            yield Row(name_of(name), with_unit(name, size.nominal))


def _present(
    setup: Setup,
    assessment: Assessment,
    results: list[Block],
    named: Sequence[str],
    lead: tuple[Block, ...] = (),
    mend: bool = True,
) -> Answer:
    case = setup.case
    working = partial(worked_steps, assessment.gland, (*named, *members("worked")), lead)
    if not assessment.findings:
        values = as_values(assessment.values)
        results.append(quoted(_formula_source(assessment.gland, named)))
        used = {*values, "squeeze"}
        return Answer(case.intent, heading=facts(case, used), body=results, working=working, values=values, used=used)
    answer = assemble(setup, assessment, results, mend=mend)
    answer.working = working
    return answer


def _formula_source(gland: Gland, named: Sequence[str]) -> Citation:
    """Of the last formula that has one. Sums of diameters have none, and stand beside the stretch in the books."""
    sources = [step.relation.source for step in steps_toward(plan(gland), named) if step.relation.source]
    return sources[-1](gland.book) if sources else rule("stretch_formula", gland.book).citation


def _limits(setup: Setup, ratio: str) -> tuple[float, float]:
    """The user's limits, with the books' in place of the one that they left open."""
    stated, gland = setup.case.quantities[ratio], setup.gland
    if stated.deviations:
        return stated.value + stated.deviations[0], stated.value + stated.deviations[1]
    if ratio == "squeeze":
        cord = gland.sizes["cord"].nominal if "cord" in gland.sizes else possible_nominals(gland).get("depth", 1)
        limits = squeeze_limits("hydraulic" if gland.service == "rotary" else gland.service, cord, gland.book)
        low, high = limits.by_cord_min, limits.by_cord_max
    else:
        source = rule("fill_extremes" if ratio == "fill" else ratio, gland.book)
        low, high = source("min") if ratio == "fill" else 0, source("max")
    is_least = stated.bound == "min" or (stated.bound is None and ratio == "squeeze")
    return (stated.value, max(high, stated.value)) if is_least else (min(low, stated.value), stated.value)


def _worst_case(
    setup: Setup, ratio: str, unknown: str, deviations: tuple[float, float] | None, wanted: list[str]
) -> Answer:
    from ...calculator.worst_case import size_window, toleranced, widest_tolerance

    gland, limits = setup.gland, _limits(setup, ratio)
    found = size_window(gland, unknown, deviations, ratio, limits)
    low, high = found.inner_limits
    asked = found.at_lower if limits[0] == setup.case.quantities[ratio].value else found.at_upper
    middle = (low + high) / 2 if found.is_open else asked
    assessment = assess(gland.changed(**{unknown: toleranced(unknown, round(middle, 4), deviations, gland.book)}))
    figures: dict[str, Wording] = {
        "name": name_of(unknown),
        "ratio": name_of(ratio),
        "min": limits[0],
        "max": limits[1],
    }
    figures |= {"low": Length(low, 3), "high": Length(high, 3), "middle": Length(middle, 3)}
    results: list[Block]
    if found.is_open:
        results = [Row(name_of(unknown), joined(figures["low"], "…", figures["high"], "mm"))]
        results.append(
            Paragraph(
                say(f"report.window.{'nominal' if assessment.values[unknown].toleranced else 'actual'}", **figures)
            )
        )
    else:
        widest, left = widest_tolerance(assessment.gland, ratio)
        size = assessment.values[ratio]
        spreads = {"spread": round(size.max - size.min, 1), "room": limits[1] - limits[0], "left": round(left, 1)}
        results = [Paragraph(say("report.window.none", **figures), verdict="fail")]
        results.append(
            Paragraph(say("report.window.tighten", widest=name_of(widest), **figures, **spreads), role="remedy")
        )
    answer = _present(setup, assessment, results, [*wanted, ratio], mend=found.is_open)
    if found.is_open:
        answer.values |= as_values({unknown: Size(middle, *found.limits)})
    else:
        answer.checks.append(
            Check("target", "fail", {"min": limits[0], "max": limits[1]}, assessment.values[ratio].cites)
        )
    return answer
