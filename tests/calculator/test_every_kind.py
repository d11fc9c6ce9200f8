"""Every option with every kind of design, and each design entered again as a check."""

import pytest
from cases import answered, checked, words
from hypothesis import given, settings
from hypothesis import strategies as st

from oring.conversation.case import Case
from oring.conversation.handlers import answer_case
from oring.library.books import books
from oring.rendering.page import Page
from oring.understanding.reading import Stated

KINDS = {
    "rod": {"shaft": 40},
    "small piston": {"bore": 8, "cord": 1.78},
    "piston from its ring": {"seal": "piston", "ring_id": 50, "cord": 3},
    "face": {"groove_outer": 90},
    "face from its opening": {"opening": 60},
    "not round": {"outline_length": 120, "outline_width": 80, "corner_radius": 15},
    "trapezoid": {"groove_mean": 100, "shape": "trapezoid"},
    "triangle": {"shaft": 40, "shape": "triangle"},
    "cord alone": {"cord": 3.3},
}
OPTIONS = [
    *({"service": each} for each in ("static", "hydraulic", "pneumatic", "vacuum", "rotary", "dynamic")),
    *({"pressure_side": each} for each in ("inside", "outside", "both")),
    *({"thinning": each} for each in ("iso", "none")),
    *({"book": each} for each in books()),
    *({"pressure": each} for each in (0, 90, 300, 700, 1200)),
    *({"backup_count": each, "pressure": 200} for each in (0, 1, 2)),
    *({"materials": (each,), "pressure": 120} for each in ("VMQ", "PTFE")),
    {"units": "inch"},
    {"housing": "aluminium", "temperature_min": -40, "temperature_max": 130, "pressure": 20, "swell": 15},
    {"shaft_fit": "g6", "bore_fit": "G7", "groove_fit": "h11"},
    {"hardness": 50, "pressure": 10},
    {"backup_width": 1},
    {"gap": 0.1, "pressure": 60},
    {"width": 1},
    {"depth": 1.2},
    {"speed": 3},
]


@pytest.mark.parametrize("kind", KINDS)
def test_every_option_is_answered_and_every_doubt_has_its_reason(kind):
    for option in OPTIONS:
        answer = answered("design", **KINDS[kind] | option)
        assert answer.status == "answered", option
        assert answer.working is None or Page(answer).blocks(answer.working()), option
        if answer.verdict in ("warn", "fail"):
            assert answer.body[0].verdict == answer.verdict, (option, words(answer))


DESIGNS = st.fixed_dictionaries(
    {"service": st.sampled_from(["static", "hydraulic", "pneumatic"])},
    optional={
        "cord": st.sampled_from([1.5, 1.78, 2.4, 3, 3.3, 3.53]),
        "pressure": st.sampled_from([6, 60, 90, 200, 350, 700]),
        "temperature_max": st.sampled_from([60, 90, 150]),
        "hardness": st.sampled_from([70, 90]),
        "backup_count": st.sampled_from([1, 2]),
        "pressure_side": st.sampled_from(["inside", "outside", "both"]),
        "book": st.sampled_from(list(books())),
    },
)


@settings(max_examples=100)
@given(st.sampled_from(["shaft", "bore", "groove_outer", "opening"]), st.integers(16, 900), DESIGNS)
def test_a_design_entered_again_as_a_check_gets_the_same_verdicts(part, diameter, said):
    design = answered("design", **{part: diameter}, **said)
    layout, values = design.layout, design.values
    wall = "groove_inner" if part == "opening" and layout.pressure_side == "outside" else "groove_outer"
    drawn = (wall, "depth", "opening") if layout.seal == "face" else ("shaft", "bore", "groove_diameter")
    quantities = {name: Stated(each) for name, each in (design.assumed | said).items() if not isinstance(each, str)}
    for name in values.keys() & {*drawn, "width", "ring_id", "cord", "backup_count", "backup_width"}:
        size = values[name]
        deviations = None if size.fit else (size.min - size.nominal, size.max - size.nominal)
        quantities[name] = Stated(size.nominal, deviations=deviations, fit=size.fit)
    options = {name: each for name, each in (said | layout._asdict()).items() if isinstance(each, str)}
    check = answer_case(Case("check", quantities, options, (design.assumed["material"],)))
    assert checked(check) == checked(design)
