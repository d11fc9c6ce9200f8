import pytest
from asking import ask, converse, nominal, prose, spread, verdicts


def test_the_squeeze_example_of_handboek():
    answer = ask("check cord 1.78 ±0.08 in groove depth 1.52 ±0.1")
    assert (spread(answer, "squeeze"), answer["verdict"]) == ((4.7, 14.6, 23.7), "fail")


def test_the_fill_example_of_handboek():
    answer = ask("check cord 2.62 ±0.09, groove width 3.5 ±0.25, depth 2.0 ±0.05")
    assert (spread(answer, "fill"), verdicts(answer)["fill"]) == ((65.4, 77.0, 91.0), "warn")


def test_that_example_with_the_tables_own_tolerances():
    assert spread(ask("check cord 2.62 ±0.09, groove width 3.5 +0.25, depth 2.0 +0.05"), "fill")[2] == 82.4


def test_apple_rubbers_published_piston_gland():
    answer = ask(
        "check without cord thinning, piston, inches: bore .610 ±.001, piston .600 ±.002, groove .500 ±.001, "
        "ring .489 ±.005 × .070 ±.003"
    )
    assert spread(answer, "squeeze") == (16.4, 21.4, 26.0)
    # They print 2.3 for (0.500 − 0.489) / 0.489 = 2.249 %.
    assert spread(answer, "stretch", 2) == pytest.approx((1.0, 2.3, 3.5), abs=0.051)


@pytest.mark.parametrize(
    ("written", "limits"),
    [
        ("2.7 ±0.05", (2.65, 2.75)),
        ("2.7 +/- 0.05", (2.65, 2.75)),
        ("2.7 +0.2", (2.7, 2.9)),
        ("2.7 -0.19", (2.51, 2.7)),
        ("2.7 +0.1/-0", (2.7, 2.8)),
        ("2.7 0/+0.05", (2.7, 2.75)),
        ("2.7 (+0.1 -0.05)", (2.65, 2.8)),
        ("2.7 mm +0.05 mm", (2.7, 2.75)),
        ("2.70-2.75", (2.7, 2.75)),
        ("2.70 … 2.75", (2.7, 2.75)),
        ("2.75/2.70", (2.7, 2.75)),
        ("between 2.70 and 2.75", (2.7, 2.75)),
        ("min 2.70 max 2.75", (2.7, 2.75)),
        ("2.7, tolerance +0.05", (2.7, 2.75)),
        ("2.7 ±50 µm", (2.65, 2.75)),
    ],
)
def test_ways_to_write_a_tolerance(written, limits):
    depth = ask(f"check cord 3.53, depth {written}")["values"]["depth"]
    assert (depth["min"], depth["max"]) == pytest.approx(limits)


def test_described_hardware_has_only_the_tolerances_given():
    answer = ask("check shaft 58, groove diameter 63.3, width 4.6, ring 58x3.5")
    assert spread(answer, "depth", 3) == (2.65, 2.65, 2.65)
    assert spread(answer, "cord", 2) == (3.4, 3.5, 3.6)


def test_a_size_code_and_an_outer_diameter_describe_the_same_ring():
    by_code = ask("check AS568-214 on shaft 25, groove diameter 30.4")
    by_outer = ask("check ring OD 32.05, cord 3.53 on shaft 25, groove diameter 30.4")
    assert spread(by_code, "squeeze") == spread(by_outer, "squeeze")
    assert nominal(by_code, "od_compression") == pytest.approx(100 * 1.65 / 32.05)


def test_iso_thinning_on_request():
    # R(2) = 1.73 %.
    answer = ask("check piston seal, bore 56, groove diameter 51, ring 50x3, ISO 3601-2")
    assert nominal(answer, "cord_stretched") == pytest.approx(3 * 0.9827)


@pytest.mark.parametrize(
    ("question", "named"),
    [
        ("check shaft 58, groove diameter 63.3, depth 3.0, cord 3.5", ["depth 3", "2.65"]),
        ("ring ID 50, OD 58, cord 3", ["58", "56"]),
        ("check AS568-214, cord 2.62, depth 2", ["24.99", "3.53"]),
        ("groove for shaft 52 in bore 48, cord 3", ["shaft 52", "bore 48"]),
        ("groove depth for 130% squeeze, cord 3", ["130"]),
        ("groove for shaft 0, cord 3", ["shaft 0"]),
        ("groove for shaft 58, cord -3", ["cord -3"]),
        ("groove for shaft 99999 mm, cord 3", ["99999", "10000"]),
        ("piston groove for bore 4, cord 3.5", ["above zero"]),
        ("check cord 3, depth 0.5 ±1", ["above zero"]),
    ],
)
def test_what_cannot_be_is_declined_with_its_figures(question, named):
    answer = ask(question)
    assert answer["status"] == "declined"
    assert all(each in prose(answer) for each in named), answer["text"]


def test_a_ring_that_lies_loose_on_its_piston_is_not_ok():
    assert ask("check piston seal, bore 60, groove diameter 55.4, width 4, ring 58x3")["verdict"] == "warn"


def test_another_books_verdict_is_mentioned():
    # 19.3 % is over the 18 of three books and inside the 20 of o-ringen and katalog.
    answer = ask("check hydraulic, cord 3.53 ±0.01, depth 2.85")
    assert answer["verdict"] == "warn"
    assert "By O-ringen and O-Ring-Katalog, the verdict on squeeze would be: OK" in prose(answer)


def test_hot_cold_and_swollen_are_estimates_beside_the_handbook_values():
    answer = ask("check cord 3, depth 2.3, width 4, NBR, -30 to 100 °C, 10 % swell")
    # NBR grows 200 and steel 12 millionths per kelvin.
    assert nominal(answer, "squeeze_hot") == pytest.approx(100 * (1 - 2.3 * 1.00096 / (3 * 1.016)))
    assert nominal(answer, "squeeze_cold") == pytest.approx(100 * (1 - 2.3 * 0.9994 / (3 * 0.99)))
    assert nominal(answer, "fill_swollen") == pytest.approx(76.8324 * 1.1, abs=1e-3)
    assert nominal(answer, "squeeze") == pytest.approx(100 * 0.7 / 3)
    assert "estimates" in answer["text"]


@pytest.mark.parametrize("width", ["3.25 to 3.75", "3.25-3.75", "3.25/3.75", "min 3.25 max 3.75"])
def test_two_limits_that_lie_far_apart_are_both_kept(width):
    assert spread(ask(f"check cord 2.62, groove width {width}, depth 1.95 to 2.05"), "fill") == (65.4, 77.0, 91.0)


def test_a_change_from_one_size_to_another_is_no_tolerance():
    _, changed = converse("check cord 2, depth 1.55, width 2.7", "change the depth from 1.55 to 1.5")
    assert spread(changed, "depth", 2) == (1.5, 1.5, 1.5)


def test_no_remedy_trades_squeeze_for_an_overfull_groove():
    # Cord 2 would fill 116 % of this groove.
    assert "cord 2:" not in prose(ask("check width 1.8 ±0.05, depth 1.51 +0.05/-0.03, cord 1.78"))


def test_a_ring_larger_than_the_bore_fails():
    assert ask("check piston seal, bore 50, groove diameter 44.6, width 4.7, ring 60x3.5")["verdict"] == "fail"


def test_ptfe_is_not_judged_as_rubber():
    answer = ask("check cord 3.5, depth 2.65, PTFE")
    assert (verdicts(answer)["squeeze"], "hardness" in answer["assumed"]) == ("unknown", False)


def test_swell_that_overfills_the_groove_warns():
    assert ask("check cord 3, depth 2.3, width 4, 40 % swell")["verdict"] == "warn"  # 76.8 % × 1.4


def test_a_pressure_without_a_gap_does_not_pass_in_silence():
    text = prose(ask("check cord 3.5, depth 2.7, width 4.7, 150 bar, FKM, 120 °C"))
    assert "Not judged: the gap" in text
    assert "70 °C" in text
