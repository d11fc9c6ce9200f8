"""`oring.calculate`: the answer that the sentence gives, without the sentence."""

from decimal import Decimal

import pytest
from asking import ask, nominal

import oring


def calculate(intent, **given):
    return oring.calculate(intent, **given).to_dict()


def test_a_design_is_the_handbooks_row():
    answer = oring.calculate("design", shaft=58, cord=Decimal("3.5"), pressure=None)
    assert isinstance(answer, oring.Answer)
    assert (nominal(answer.to_dict(), "groove_diameter"), answer.to_dict()["given"]) == (
        63.3,
        {"shaft": 58, "cord": 3.5},
    )


@pytest.mark.parametrize(
    "question",
    [
        "groove for 58 mm shaft, static, 3.5 cord",
        "Nut für Kolben, Bohrung 63, hydraulisch, 80 bar, HLP 46, -20 bis 80 °C, nach Dichtomatik",
        "flange groove, outer diameter 80, cord 3, pressure from inside, 10 bar, FKM 80",
        "groove for shaft 58, cord 3.5, with 2 back-up rings, 300 bar",
        "check shaft 58, groove diameter 63.3, width 4.6, ring 58 x 3.5",
        "groove depth for 20 % squeeze, cord 3.5",
        "AS568-214",
        "which gap at 100 bar, cord 3.5, 90 shore?",
        "which material for isopropanol?",
        "EPDM in 30 % sulphuric acid?",
        "groove for shaft 58 with a cord of 300",
    ],
)
def test_the_given_of_an_answer_gives_that_answer(question):
    asked = ask(question)
    calculated = calculate(asked["intent"], language=asked["language"], **asked["given"])
    for key in ("status", "assumed", "values", "checks", "verdict", "materials"):
        assert calculated[key] == asked[key]
    assert calculated["given"].items() >= asked["given"].items()


def test_what_is_wanted_limits_and_several_materials():
    # 2.8 / (1 - 0.20) = 3.5
    assert nominal(calculate("solve", depth=2.8, squeeze=20, wanted="cord"), "cord") == pytest.approx(3.5)
    assert nominal(calculate("design", shaft=58, cord=3.5, squeeze=20), "depth") == pytest.approx(2.8)
    depth = {"nominal": 2.65, "min": 2.65, "max": 2.7}
    assert calculate("check", cord=3.5, depth=depth, width=4.6)["values"]["depth"].items() >= depth.items()
    assert calculate("material", material=["nbr", "EPDM"], medium="mineral_oil")["materials"] == {
        "NBR": "suitable",
        "EPDM": "unsuitable",
    }


@pytest.mark.parametrize(
    ("more", "piece"),
    [
        ({"outline_width": 50}, "outline_width: 50"),
        ({"concentration": 30}, "concentration: 30"),
        ({"chamfer": 1}, "chamfer: 1"),
        ({"wanted": "compression_set"}, "compression_set?"),
        ({"fits": "H8/f7", "shaft_fit": "h9"}, "shaft_fit: h9"),
    ],
)
def test_what_is_passed_and_not_used_withholds_the_tick(more, piece):
    answer = calculate("design", shaft=58, cord=3.5, **more)
    assert (answer["verdict"], answer["unread"]) == ("unknown", [piece])


@pytest.mark.parametrize("intent", ["design", "check", "solve", "ring", "gap"])
def test_what_is_missing_is_asked_for(intent):
    assert calculate(intent)["status"] == "needs_input"


@pytest.mark.parametrize(
    ("given", "error", "cause"),
    [
        ({"shaf": 58}, TypeError, "unknown name 'shaf'; did you mean shaft"),
        ({"temperature": 80}, TypeError, "temperature_min or temperature_max"),
        ({"shaft": "58"}, TypeError, "shaft must be a number, not str"),
        ({"shaft": True}, TypeError, "not bool"),
        ({"shaft": 1j}, TypeError, "not complex"),
        ({"shaft": float("nan")}, ValueError, "shaft must be a finite number, not nan"),
        ({"pressure": float("inf")}, ValueError, "pressure must be a finite"),
        ({"shaft": 10**400}, ValueError, "finite"),
        ({"backup_count": 1.5}, ValueError, "whole number"),
        ({"service": "still"}, ValueError, "unknown service 'still'; choose from static, "),
        ({"service": 1}, TypeError, "service must be a str, not int"),
        ({"medium": "diesl"}, ValueError, "did you mean diesel"),
        ({"material": "wood"}, ValueError, "unknown material"),
        ({"size_code": 214}, TypeError, "size_code must be a str"),
        ({"size_code": "999"}, ValueError, "unknown size_code"),
        ({"shaft_fit": "tight"}, ValueError, "ISO 286"),
        ({"medium": "steam", "chemical": "isopropanol"}, ValueError, "no kind of"),
        ({"shaft": {"nominal": 58}}, ValueError, "lacks 'min'"),
        ({"shaft": {"nominal": 58, "min": 59, "max": 58}}, ValueError, "above its max"),
        ({"pressure": {"nominal": 5, "min": 0, "max": 9}}, TypeError, "pressure must be a number"),
        ({"cord": 3, "wanted": "cord"}, ValueError, "both given and wanted"),
        ({"wanted": "colour"}, ValueError, "unknown quantity"),
        ({"book": []}, ValueError, "unknown book"),
    ],
)
def test_a_wrong_argument_is_named(given, error, cause):
    with pytest.raises(error, match=cause):
        oring.calculate("design", **given)


@pytest.mark.parametrize(("intent", "error"), [("rule", ValueError), ("Design", ValueError), (None, TypeError)])
def test_a_wrong_intent(intent, error):
    with pytest.raises(error, match=r"choose from design|must be a str"):
        oring.calculate(intent)
