""" "Cord 2.5 or 3": each is answered, and they stand side by side. The answer itself is the first one's."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from ..library.phrases import Wording, joined, say
from ..library.quantities import unit_of
from ..understanding.reading import Reading
from .answer import Answer, Table
from .case import Case
from .report.figures import amount, name_of, percent
from .routing import ENGINEERING

_MOST = 3
_MOST_COLUMNS = 5
_COMPARED = (
    "ring_id",
    "groove_diameter",
    "groove_outer",
    "depth",
    "width",
    "squeeze",
    "fill",
    "stretch",
    "gap_allowed",
)


def _cases(case: Case, reading: Reading) -> Iterator[tuple[Wording, Wording, Case]]:
    """How the first and each other alternative are called, and the other's case."""
    for sizes in reading.alternatives:
        first, other = (
            joined(
                *(joined(name_of(name), amount(name, values[name].value)) for name in sizes if name in values),
                separator=", ",
            )
            for values in (case.quantities, sizes)
        )
        yield first, other, case._replace(quantities={**case.quantities, **sizes})
    for code in case.materials[1:] if case.intent in ENGINEERING else ():
        yield case.materials[0], code, case._replace(materials=(code,))


def _figure(name: str, value: float) -> Wording:
    return percent(value) if unit_of(name) == "%" else amount(name, round(value, 2))


def with_alternatives(answer: Answer, case: Case, reading: Reading, answered: Callable[[Case], Answer]) -> Answer:
    cases = list(_cases(case, reading))[:_MOST] if answer.status == "answered" else []
    if not cases:
        return answer
    answers = [answer, *(answered(other) for _, _, other in cases)]
    differing = [
        name for name in _COMPARED if len({each.values[name].nominal for each in answers if name in each.values}) > 1
    ]
    names = [name for name in differing if name not in case.quantities][:_MOST_COLUMNS]

    def cells(title: Wording, own: Answer) -> tuple[Wording, ...]:
        figures = (_figure(name, own.values[name].nominal) if name in own.values else "–" for name in names)
        return title, *figures, say(f"common.verdict.{own.verdict}") if own.verdict else "–"

    rows = tuple(map(cells, (cases[0][0], *(title for _, title, _ in cases)), answers))
    table = Table(("", *map(name_of, names), ""), rows, marked=frozenset({0}))
    return replace(answer, body=[table, *answer.body], alternatives=answers[1:])
