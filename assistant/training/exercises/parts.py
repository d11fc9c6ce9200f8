"""What the generators share: realistic hardware, and the two forms of exercise."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from ...calculator.design import design
from ...calculator.gland import Duty, Gland
from ...calculator.rings import class_b_cord
from ...calculator.sizes import Size, sized
from ...calculator.worked_steps import Term, WorkedStep
from ...conversation.answer import Block, Paragraph
from ...conversation.report.figures import name_of
from ...conversation.report.steps import figures_row, formula_row
from ...library.kinds import Seal, Service
from ...library.phrases import Series, Wording, say
from ...library.quantities import unit_of
from ...library.rules import rule
from ..course import pool
from ..dice import Dice
from ..exercise import Exercise, Option, Slip, slip

SERVICES: tuple[Service, ...] = ("static", "hydraulic", "pneumatic")
# How far a reply may be off: enough for rounding on the way, too little for a slip.
_TOLERANCES = {"squeeze": 0.2, "fill": 0.6, "stretch": 0.06, "od_compression": 0.06, "width": 0.03}
_LENGTH_TOLERANCE = 0.011


def gland_of(seal: Seal | None = None, service: Service = "static", **sizes: float | Size) -> Gland:
    compound = rule("default_compound")
    known = {name: size if isinstance(size, Size) else sized(size) for name, size in sizes.items()}
    return Gland(known, Duty(compound.entry.text("material"), compound("hardness")), seal, service)


def any_cord(dice: Dice) -> float:
    return float(dice.pick(pool("cords")))


def any_diameter(dice: Dice, cord: float) -> float:
    return dice.between(6 * cord, 24 * cord, 1 if cord < 3 else 5)


def any_section(dice: Dice, service: Service = "static") -> tuple[float, float, float]:
    """Cord, depth and width: the designed groove, give or take what one meets on drawings."""
    cord = any_cord(dice)
    values = design(gland_of(None, service, cord=class_b_cord(cord))).assessment.values
    depth, width = values["depth"].nominal, values["width"].nominal
    return cord, dice.between(depth * 0.96, depth * 1.04, 0.05), dice.between(width * 0.97, width * 1.1, 0.1)


def worked(name: str, formula: Callable[..., float], **inputs: float) -> WorkedStep:
    """A step that the calculator takes backward, and so has no printed form of."""
    in_words, in_numbers = (
        Series(Term.of(formula(*terms)).parts, "")
        for terms in ([Term(name_of(each)) for each in inputs], map(Term.of, inputs.values()))
    )
    return WorkedStep(name, in_words, in_numbers, formula(*inputs.values()), None)


def calculation(
    question: Wording, steps: Sequence[WorkedStep], slips: Iterable[Slip], rules: tuple[str, ...]
) -> Exercise:
    """The last step gives the answer, and the formulas without their figures are the hint."""
    name, answer = steps[-1].name, steps[-1].result
    unit = unit_of(name)
    return Exercise(
        question,
        answer,
        (*slips, *([slip("fraction", answer / 100)] if unit == "%" else [])),
        tuple(map(formula_row, steps)),
        tuple(row for step in steps for row in (formula_row(step), figures_row(step))),
        rules,
        quantity=name,
        unit=unit,
        decimals=1 if unit == "%" else 2,
        tolerance=_TOLERANCES.get(name, _LENGTH_TOLERANCE),
    )


def choice(
    question: Wording,
    options: Mapping[str, Option],
    right: str,
    diagnose: Callable[[str], Slip],
    hint: str,
    steps: Iterable[Block] = (),
    rules: tuple[str, ...] = (),
) -> Exercise:
    """`diagnose` says what is wrong with each of the other options."""
    slips = tuple(diagnose(name)._replace(value=at) for at, name in enumerate(options) if name != right)
    answer = list(options).index(right)
    return Exercise(question, answer, slips, hinted(hint), tuple(steps), rules, tuple(options.values()))


def hinted(name: str) -> tuple[Block, ...]:
    return (Paragraph(say(f"exercises.hint.{name}")),)


def asked(name: str, /, **figures: Wording) -> Wording:
    return say(f"exercises.question.{name}", **figures)


def named_options(group: str, names: Iterable[str]) -> dict[str, Option]:
    return {name: Option(say(f"exercises.{group}.{name}"), (f"option:{name}",)) for name in names}


def service_name(service: Service) -> Wording:
    return say(f"exercises.service.{service}")
