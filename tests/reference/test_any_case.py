"""Whatever mix of words and figures reaches a reference handler, it answers with a source or asks back."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oring.conversation.calculations.design import answer_design
from oring.conversation.case import Case
from oring.conversation.handlers import answer_case
from oring.library.books import books
from oring.library.files import read_text
from oring.library.materials import materials
from oring.library.media import media
from oring.rendering.record import as_dict
from oring.understanding.reading import Stated

LISTS = read_text("grammar/en/reference.txt") + read_text("grammar/en/faults.txt")
WORDS = sorted(set(re.findall(r"^((?:topic|symptom):\w+) =", LISTS, re.MULTILINE)))
LABELS = [f"label:{name}" for name in ("squeeze", "fill", "stretch", "gap", "hardness", "pressure", "cord")]
OTHERS = ["ask:why", "ask:how", "ask:which", "ask:meaning", "ask:books", "condition:tolerance", "topic:table"]
DESIGN = answer_design(Case("design", {"shaft": Stated(40), "cord": Stated(3.53), "pressure": Stated(90)}, {}))


def some(values, most):
    return st.lists(st.sampled_from(list(values)), max_size=most, unique=True).map(tuple)


def stated(*values):
    return st.sampled_from([Stated(value, str(value)) for value in values])


QUANTITIES = {
    "cord": stated(0.5, 3.53, 4.44, 20),
    "pressure": stated(5, 200, 900),
    "temperature_min": stated(-70, 0),
    "temperature_max": stated(70, 400),
    "squeeze": stated(5, 35),
    "shaft": stated(40),
}
OPTIONS = {
    "book": st.sampled_from(list(books())),
    "service": st.sampled_from(["static", "dynamic", "pneumatic", "vacuum", "rotary"]),
    "shape": st.sampled_from(["trapezoid", "triangle"]),
}


@pytest.mark.parametrize("intent", ["material", "rule", "compare"])
@given(
    quantities=st.fixed_dictionaries({}, optional=QUANTITIES),
    options=st.fixed_dictionaries({}, optional=OPTIONS),
    codes=some(materials(), 3),
    fluids=some(media(), 2),
    words=some(WORDS, 3),
    others=some(LABELS + OTHERS, 3),
    design=st.sampled_from([None, DESIGN]),
)
def test_an_answer_has_a_source(intent, quantities, options, codes, fluids, words, others, design):
    heard = (*(f"material:{code}" for code in codes), *(f"medium:{name}" for name in fluids))
    chosen = (f"{kind}:{name}" for kind, name in options.items())
    answer = answer_case(
        Case(intent, quantities, options, codes, fluids, (), (*words, *others, *heard, *chosen), design)
    )
    answer.language = "sv"
    assert as_dict(answer)["citations"] or answer.status != "answered"
