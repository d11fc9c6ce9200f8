"""What the user leaves open is chosen so that the design passes."""

import importlib.util
import random
from itertools import pairwise
from pathlib import Path

import pytest
from asking import ask, converse, nominal, prose
from cases import answered, checked, figures, words


@pytest.mark.parametrize(
    ("said", "hardness", "backups", "fit"),
    [
        # On 50 mm H8/f7 leaves 0.089 off centre.
        ({"bore": 50, "pressure": 100}, 70, None, "H8"),
        ({"bore": 50, "pressure": 101}, 80, None, "H8"),
        ({"bore": 50, "pressure": 200}, 90, None, "H8"),
        ({"bore": 50, "pressure": 251}, 90, 1, "H8"),
        ({"bore": 50, "pressure": 300, "pressure_side": "both"}, 90, 2, "H8"),
        ({"bore": 50, "pressure": 100, "temperature_max": 90}, 90, None, "H8"),
        ({"bore": 50, "pressure": 200, "hardness": 70}, None, 1, "H8"),
        ({"bore": 50, "pressure": 10, "gap": 0.2}, 70, 1, None),
        ({"bore": 50, "pressure": 400, "backup_count": 1}, 70, None, "H8"),
        # H7/g6 leaves 0.05, and on 80 mm H7/f6 leaves 0.079.
        ({"bore": 50, "pressure": 300, "backup_count": 0}, 90, None, "H7"),
        ({"bore": 80, "pressure": 100, "service": "hydraulic"}, 90, None, "H7"),
        ({"groove_outer": 60, "pressure": 150}, 70, None, None),
        ({"groove_outer": 60, "pressure": 151}, 90, None, None),
    ],
)
def test_against_extrusion(said, hardness, backups, fit):
    answer = answered("design", **said)
    bore = answer.values.get("bore")
    assert answer.verdict == "ok"
    assert (answer.assumed.get("hardness"), answer.assumed.get("backup_count")) == (hardness, backups)
    assert (None if "gap" in said or not bore else bore.fit) == fit
    assert (f"{hardness} Shore A (for {said['pressure']} bar)" in words(answer)) == (hardness in (80, 90))


def test_what_the_user_fixed_is_kept_and_judged():
    answer = answered("design", bore=(50, "H8"), pressure=200, hardness=70, backup_count=0)
    assert (checked(answer)["gap"], answer.choices) == ("fail", [])


def test_silicone_is_not_chosen_harder_than_it_is_made():
    assert answered("design", ("VMQ",), bore=50, pressure=200).assumed["hardness"] == 80


def test_a_material_other_than_nbr_says_why():
    assert "FKM 70 (for 180 °C)" in words(answered("design", shaft=58, temperature_max=180))


def test_a_moving_seal_above_100_bar_is_sent_to_another_kind():
    answer = answered("design", bore=80, pressure=150, service="hydraulic")
    assert (answer.verdict, "backup_count" in answer.values, "U-cup" in words(answer)) == ("fail", False, True)


@pytest.mark.parametrize(
    ("said", "ring", "named"),
    [
        ({"shaft": 18, "service": "hydraulic"}, [17.5, 2], "metric size"),
        # Cord 2 would be compressed (15.5 − 15) / 15.5 = 3.2 % even at d1 = 11.5.
        ({"shaft": 12}, [11.5, 1.5], "metric size"),
        # 2 % under a groove bottom of 44.7 is 43.8; JIS P44 is nearer, but 44 keeps the rule too.
        ({"bore": 50}, [44, 3.5], "metric size"),
        ({"shaft": 50.8, "units": "inch"}, [50.39, 3.53], "AS568-226"),
        ({"bore": 80, "cord": 3.53}, [72.62, 3.53], "AS568-233"),
        ({"shaft": 110, "cord": 5.7}, [109.3, 5.7], "BS 4518 1093-57"),
        ({"shaft": 6}, [6, 1.5], "usual on small seals"),
        ({"shaft": 300, "cord": 3}, [300, 3], "to order"),
        # AS568-916 is 29.74 × 2.95, but it is made for a port.
        ({"shaft": 30, "cord": 2.95}, [29, 2.95], "to order"),
    ],
)
def test_the_ring_is_one_that_can_be_bought(said, ring, named):
    answer = answered("design", **said)
    assert (figures(answer, "ring_id", "cord"), named in words(answer)) == (ring, True)


@pytest.mark.parametrize(("shaft", "is_equal"), [(58, True), (20, False)])
def test_only_a_ring_equal_to_its_shaft_cites_that_rule(shaft, is_equal):
    details = [each["detail"] for each in ask(f"groove for {shaft} mm shaft, cord 3.5")["citations"]]
    assert any("equal to the shaft" in each for each in details) == is_equal


@pytest.mark.parametrize("part", ["shaft", "bore"])
@pytest.mark.parametrize("service", ["static", "hydraulic"])
def test_the_cord_never_gets_thinner_as_the_diameter_grows(part, service):
    sizes = [*range(12, 45), *range(45, 251, 5)]
    cords = [answered("design", **{part: size}, service=service).values["cord"].nominal for size in sizes]
    assert [pair for pair in pairwise(zip(sizes, cords, strict=True)) if pair[1][1] < pair[0][1]] == []


@pytest.mark.parametrize("question", ["static piston seal, bore 50, 200 bar", "groef voor as 58, statisch, 100 bar"])
def test_each_alternative_is_read_back_and_passes(question):
    first = ask(question)
    choices = [line.strip(" ›") for line in first["text"].splitlines() if line.lstrip().startswith("›")]
    assert len(choices) == 3
    for choice in choices:
        _, picked = converse(question, choice)
        assert (picked["intent"], picked["verdict"], picked["ignored"]) == ("design", "ok", [])
        assert picked["values"] != first["values"]


@pytest.mark.parametrize(
    ("said", "width", "thickness"),
    [
        ({"cord": 3.53, "backup_count": 1}, 6.2, 1.4),
        ({"cord": 3.53, "backup_count": 2}, 7.6, 1.4),
        ({"cord": 5.33, "backup_count": 1}, 9, 1.7),
        ({"cord": 5.33, "backup_count": 2, "backup_width": 1.7}, 10.9, 1.7),
        ({"cord": 3.5, "backup_width": 1.5, "pressure_side": "both"}, 7.6, 1.5),
    ],
)
def test_back_up_rings_widen_the_groove(said, width, thickness):
    answer = answered("design", bore=63, **said)
    assert (figures(answer, "width", "backup_width"), answer.verdict) == ([width, thickness], "ok")


def test_a_back_up_ring_is_an_order_line_with_its_side():
    text = words(answered("design", bore=63, cord=3.53, backup_count=1))
    assert "Back-up ring 1 × 1.4 thick, Ø 57.6 / 63, low-pressure side" in text


def test_fill_counts_the_width_that_back_up_rings_leave():
    answer = answered("check", cord=3.53, depth=2.7, width=4.8, backup_count=1)
    assert figures(answer, "free_width", "fill") == pytest.approx([3.4, 978.677 / 2.7 / 3.4])
    assert answer.verdict == "fail"
    solved = answered("solve", wanted=("width",), cord=4, depth=3, fill=75, backup_count=2)
    assert figures(solved, "width") == pytest.approx([1256.637 / 3 / 75 + 2 * 1.7])


@pytest.mark.parametrize(
    ("said", "ring_id"),
    # 2 % over 100 − 2.8 is an outer diameter of 99.1; 2 % under 100 + 2.8 is 100.8.
    [({"groove_outer": 100}, 93), ({"groove_inner": 100, "pressure_side": "outside"}, 101)],
)
def test_a_face_seals_ring_lies_against_its_back_up_ring(said, ring_id):
    assert figures(answered("design", cord=3, backup_count=1, **said), "ring_id") == [ring_id]


def test_a_trapezoid_has_no_place_for_a_back_up_ring():
    answer = answered("design", groove_mean=100, cord=4, shape="trapezoid", backup_count=1)
    assert (checked(answer)["design"], "backup_width" in answer.values) == ("warn", False)


@pytest.mark.parametrize(
    ("said", "wall", "diameter"),
    [
        # 100 + 2 × 3.5 for the land, and 2 × (4.6 + 0.2) for the groove, is 116.6.
        ({}, "groove_outer", 117),
        ({"pressure_side": "outside"}, "groove_inner", 107),
        ({"cord": 2}, "groove_outer", 111),  # 110 would compress the listed 110 × 2 by 3.5 %
    ],
)
def test_a_face_seal_from_its_opening(said, wall, diameter):
    answer = answered("design", opening=100, pressure=10, **said)
    assert (answer.values[wall].nominal, answer.verdict, answer.ignored) == (diameter, "ok", [])
    assert answer.values["land"].min >= answer.values["cord"].nominal


@pytest.mark.parametrize(("outer", "verdict"), [(114, "ok"), (112, "warn"), (107, "fail")])
def test_a_groove_of_the_users_own_is_held_against_the_opening(outer, verdict):
    assert checked(answered("design", opening=100, groove_outer=outer, cord=3))["land"] == verdict


def test_more_play_than_squeeze_fails():
    # The cord, thinned to 3.506, lies in 2.7 + 1.
    answer = answered("check", ring_id=44, cord=3.53, bore=50, shaft=48, groove_diameter=44.6, width=4.8)
    assert figures(answer, "squeeze_offcentre") == pytest.approx([-5.535], abs=0.001)
    assert (checked(answer)["squeeze"], answer.verdict) == ("ok", "fail")


@pytest.mark.parametrize(("bore", "ring_id", "is_said"), [(24, 20, False), (24.1, 20, True)])
def test_the_stretch_over_a_piston_is_said_above_20_percent(bore, ring_id, is_said):
    answer = answered("check", bore=bore, groove_diameter=20.3, ring_id=ring_id, cord=2.5)
    assert figures(answer, "assembly_stretch") == pytest.approx([5 * (bore - 20)])
    assert ("over the piston" in words(answer)) == is_said


def test_a_worn_ring_is_the_listed_size_nearest_to_it():
    assert "Most likely 50 × 3 (metric size)" in prose(ask("old ring measures 50.3 ID and 2.9 thick"))


def test_no_other_verdict_rests_on_a_misprinted_table():
    assert "would be" not in prose(ask("groove for 58 mm shaft, cord 3.5, 8 bar"))


def test_a_vacuum_groove_that_overfills_when_hot_warns():
    answer = answered("design", ("FKM",), groove_inner=200, cord=5.33, service="vacuum", temperature_max=200)
    assert checked(answer)["in_service"] == "warn"


@pytest.mark.parametrize(
    "question",
    [
        "groove for 6 mm shaft, static",
        "hydraulic piston seal, bore 80, 150 bar, hydraulic oil, -20 to 80 °C, 0.3 m/s",
        "groove for 58 mm shaft, EPDM, mineral oil, -20 to 80 °C, 100 bar",
        "check piston seal, ring 40x3.53, bore 50, piston 48, groove diameter 44.6, width 3.2, 200 bar, NBR, 150 °C",
    ],
)
def test_reason_and_remedy_stand_in_the_first_screen(question):
    lines = ask(question)["text"].splitlines()
    marks = [line.strip()[:1] for line in lines[:12]]
    assert "→" in marks
    assert {"!", "✗"} & set(marks[: marks.index("→")])


def test_a_sample_of_the_sweep_meets_its_marks():
    spec = importlib.util.spec_from_file_location("sweep", Path(__file__).parents[2] / "tools" / "sweep.py")
    sweep = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sweep)
    for name, questions in sweep.groups(sweep.DIAMETERS):
        counts = sweep.counted(random.Random(1).sample(questions, 40))
        is_open = name.startswith("open")
        assert counts["fail"] == 0, name
        assert counts["ok"] >= (38 if is_open else 34), name
        assert counts["listed"] == 40 or not is_open, name


def test_which_ring_fits_takes_the_hardness_that_the_pressure_needs():
    answer = ask("which ring fits? piston seal, bore 63, groove bottom 57.6, width 4.8, 200 bar")
    assert (answer["assumed"]["hardness"], nominal(answer, "ring_id")) == (80, 56)


@pytest.mark.parametrize(
    ("question", "material"),
    [
        ("hydraulic piston seal, bore 50, 130 °C", "FKM"),
        ("hydraulic piston seal, bore 50, -50 °C", "FVMQ"),
        ("hydraulic piston seal, bore 50, no NBR", "FKM"),
        ("pneumatic piston seal, bore 50, compressed air, 130 °C", "FKM"),
        ("pneumatic piston seal, bore 50, -55 °C", "FVMQ"),
        ("hydraulic piston seal, bore 50, brake fluid", "EPDM"),
    ],
)
def test_a_seal_that_moves_gets_no_silicone_and_bears_oil_unless_its_medium_is_another(question, material):
    assert ask(question)["assumed"]["material"] == material


def test_a_material_that_was_chosen_for_the_heat_alone_is_said_not_to_bear_oil():
    remark = "EPDM does not resist mineral oil"
    assert remark in prose(ask("static piston seal, bore 50, 130 °C"))
    assert remark not in prose(ask("static piston seal, bore 50, 130 °C, steam"))


def test_silicone_is_said_to_be_for_static_seals():
    assert "best kept to static seals" in prose(ask("pneumatic piston seal, bore 50, silicone"))
    assert "best kept to static seals" not in prose(ask("static piston seal, bore 50, silicone"))


@pytest.mark.parametrize("question", ["static piston seal, bore 800", "hydraulic piston seal, bore 1000"])
def test_beyond_the_lists_another_common_cord_is_taken_where_the_usual_one_warns(question):
    """The rows for cord 10 lie at the least squeeze, and a stretched ring falls under it."""
    answer = ask(question)
    assert (answer["verdict"], answer["values"]["cord"]["nominal"]) == ("ok", 8)
