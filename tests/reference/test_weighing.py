"""How reasons are weighed against each other, by the rules of docs/materials.md."""

import pytest

from oring.calculator.resistance import Exposure, Rating, Reason, first_choice, rate


def limited(material, *reasons, **fields):
    return Rating(material, None, tuple(Reason("limited", reason, **fields) for reason in reasons))


@pytest.mark.parametrize(
    "reasons",
    [
        ("resists_single", "slightly_affected", "moderate"),
        ("only_cold", "aromatics", "affected"),
        ("untested", "brief", "dilute"),
        ("disputed", "capped", "charts_object"),
        ("special", "class_unrated", "affected"),
        ("special", "disagree", "affected"),
    ],
)
def test_a_gap_in_the_evidence_goes_before_a_slight_attack_and_that_before_a_strong_one(reasons):
    gap, slight, strong = (limited("NBR", reason) for reason in reasons)
    assert first_choice([strong, slight, gap]) is gap
    assert first_choice([strong, slight]) is slight


def test_of_two_that_suit_some_concentrations_the_one_that_fails_in_fewer_is_taken():
    once = limited("FKM", "by_strength", by_strength=((10, "suitable"), (50, "suitable"), (98, "unsuitable")))
    twice = limited("EPDM", "by_strength", by_strength=((10, "suitable"), (50, "unsuitable"), (98, "unsuitable")))
    assert first_choice([twice, once]) is once


def test_the_highest_temperature_counts_for_the_medium():
    """NBR bears water to 80 °C."""
    assert rate("NBR", Exposure(("water",), 5, 95)).findings[0].rating == "unsuitable"


@pytest.mark.parametrize(("duty", "limit"), [(Exposure(high=300), 250), (Exposure(low=-90), -60)])
def test_beyond_every_grade_the_furthest_limit_is_named(duty, limit):
    """Dichtomatik takes special silicone to 250 °C, and O-ringen the family to −60 °C."""
    (finding,) = rate("VMQ", duty).findings
    assert (finding.rating, finding.figures["limit"]) == ("unsuitable", limit)


def test_where_no_cure_bears_the_heat_the_better_one_is_named():
    assert rate("EPDM", Exposure(high=250)).variant == "peroxide"


@pytest.mark.parametrize(("hardness", "coldest"), [(70, -30), (74, -30), (75, -25), (90, -25)])
def test_the_stock_compound_nearest_in_hardness_sets_the_range(hardness, coldest):
    """O-ringen stocks NBR 70 for −30 °C, and NBR 80 and 90 for −25 °C."""
    (finding,) = rate("NBR", Exposure(high=20, hardness=hardness)).findings
    assert (finding.figures, len(finding.cites)) == ({"min": coldest, "max": 100}, 1)


def test_the_mildest_grade_that_reaches_a_temperature_is_named():
    """For 120 °C O-ringen has NBR briefly, and Dichtomatik a special grade."""
    assert rate("NBR", Exposure(high=110)).findings[0].reason == "brief"


@pytest.mark.parametrize(("high", "reason"), [(60, "resists_up_to"), (61, "resists_cautious"), (81, "capped")])
def test_nbr_in_water_by_dichtomatik(high, reason):
    assert rate("NBR", Exposure(("water",), high=high, book="dichtomatik")).findings[0].reason == reason
