"""Answers "one quantity from the others"."""

from ..answer import Answer
from ..case import Case
from .force import answer_force
from .sizes_from_targets import answer_sizes


def answer_solve(case: Case) -> Answer:
    is_about_force = "force" in case.quantities or "force" in case.wanted
    if case.has("topic:friction") and (is_about_force or not case.wanted):
        # Here the sizes only describe the ring whose friction is asked for, and we have no figures for that.
        from ..reference.topics import explain

        return explain("friction", case)
    return answer_force(case) if is_about_force else answer_sizes(case)
