"""Ratings against what the handbooks print."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oring.calculator.resistance import RATINGS, Exposure, first_choice, ranked, rate
from oring.conversation.case import Case
from oring.conversation.materials.compound import choose_compound
from oring.library.materials import covered_materials
from oring.library.media import media
from oring.understanding.reading import Stated


def duty(names="", temperature=None, **more):
    end = "low" if temperature is not None and temperature < 20 else "high"
    return Exposure(tuple(names.split()), **{end: temperature}, **more)


@pytest.mark.parametrize(
    ("material", "temperature", "rating"),
    [
        ("NBR", 100, "suitable"),
        ("NBR", -30, "suitable"),
        ("NBR", 120, "limited"),  # briefly
        ("NBR", 121, "unsuitable"),
        ("NBR", -50, "limited"),  # special grade
        ("NBR", -51, "unsuitable"),
        ("HNBR", 140, "suitable"),
        ("HNBR", 150, "limited"),  # 140 in one table, 150 in another
        ("FKM", -15, "suitable"),
        ("FKM", -20, "limited"),
        ("FKM", 230, "limited"),
        ("FKM", -60, "unsuitable"),
        ("FVMQ", 190, "limited"),
        ("FFKM", 260, "suitable"),
        ("FFKM", 340, "limited"),
        ("FEPM", 230, "limited"),
        ("ACM", 161, "unsuitable"),
        ("PTFE", -200, "suitable"),
        ("SBR", 20, "unknown"),
    ],
)
def test_temperature(material, temperature, rating):
    assert rate(material, duty(temperature=temperature)).rating == rating


@pytest.mark.parametrize(
    ("material", "names", "temperature", "rating"),
    [
        ("NBR", "water", 80, "suitable"),
        ("NBR", "water", 81, "unsuitable"),
        ("NBR", "hot_water", None, "limited"),
        ("NBR", "hfc", 50, "suitable"),
        ("NBR", "hfc", 60, "limited"),  # only one book sets a limit
        ("NBR", "hfd", None, "unsuitable"),
        ("NBR", "fuel", None, "limited"),
        ("NBR", "hydraulic_oil acetone", None, "unsuitable"),
        ("FKM", "water", 20, "suitable"),
        ("FKM", "water", 70, "limited"),
        ("FKM", "hot_water", None, "unsuitable"),
        ("FKM", "lye", None, "unsuitable"),
        ("FKM", "gear_oil", 150, "suitable"),
        ("FKM", "gear_oil", 160, "limited"),
        ("EPDM", "brake_fluid", None, "suitable"),  # a special grade, by three charts any
        ("EPDM", "grease", None, "unsuitable"),
        ("EPDM", "steam", 160, "limited"),  # steam to 175, yet heat to 150
        ("EPDM", "air", 160, "unsuitable"),
        ("EPDM", "concentrated_acid", None, "limited"),
        ("VMQ", "engine_oil", None, "suitable"),
        ("VMQ", "silicone_oil", None, "unsuitable"),
        ("VMQ", "steam", 110, "limited"),
        ("VMQ", "steam", 125, "unsuitable"),
        ("AU", "water", 60, "unsuitable"),
        ("FFKM", "acetone", None, "suitable"),
        ("FFKM", "refrigerant", None, "unsuitable"),  # fluorine compounds
        ("VMQ", "food", None, "suitable"),
        ("FFKM", "food", None, "unknown"),
        ("CR", "ketone", None, "unknown"),
        ("FEP", "acid", None, "unknown"),
    ],
)
def test_medium(material, names, temperature, rating):
    assert rate(material, duty(names, temperature)).rating == rating


def test_the_cure_and_the_hardness_count():
    assert rate("EPDM", duty(temperature=140))[:2] == ("EPDM", "peroxide")
    assert rate("EPDM", duty(temperature=140, variants=("sulphur",))).rating == "unsuitable"
    assert rate("NBR", duty(temperature=-28, hardness=90)).rating == "limited"
    assert rate("PTFE", duty(temperature=-150, variants=("dynamic",))).rating == "unsuitable"


def test_a_named_book_leads():
    assert rate("HNBR", duty(temperature=150, book="o-ringen")).rating == "suitable"
    assert rate("FKM", duty(temperature=230, book="dichtomatik")).rating == "unsuitable"


def test_silence_is_never_a_rating():
    assert {rating.rating for rating in ranked(duty("paint"))} == {"unknown"}


@pytest.mark.parametrize(
    ("names", "temperature", "material"),
    [
        ("hydraulic_oil", 80, "NBR"),
        ("hydraulic_oil", 150, "FKM"),
        ("steam", None, "EPDM"),
        ("brake_fluid", None, "EPDM"),
        ("petrol", -40, "FVMQ"),
        ("toluene acetone", None, "FFKM"),
    ],
)
def test_first_choice(names, temperature, material):
    assert first_choice(ranked(duty(names, temperature))).material == material


@given(st.sampled_from(covered_materials()), st.sampled_from(list(media())), st.integers(20, 350), st.integers(1, 50))
def test_more_heat_never_makes_a_material_suitable(material, medium, temperature, more):
    cool, hot = (rate(material, duty(medium, value)).rating for value in (temperature, temperature + more))
    assert hot != "suitable" or cool == "suitable"


@given(st.sampled_from(covered_materials()), st.sampled_from(list(media())), st.sampled_from(list(media())))
def test_several_media_take_the_worst(material, one, other):
    alone = [rate(material, duty(name)).rating for name in (one, other)]
    assert rate(material, duty(f"{one} {other}")).rating == max(alone, key=RATINGS.index)


def design_case(materials=(), media=(), **quantities):
    return Case("design", {name: Stated(value) for name, value in quantities.items()}, {}, materials, media)


def test_a_plain_design_assumes_nbr_70():
    compound = choose_compound(design_case())
    assert (compound.assumed, compound.checks) == ({"material": "NBR", "hardness": 70}, [])


def test_a_design_picks_a_material_for_its_duty():
    compound = choose_compound(design_case(media=("steam",), temperature_max=125))
    assert compound.assumed["material"] == "EPDM"
    assert {check.name: check.verdict for check in compound.checks} == {"temperature": "ok", "medium": "ok"}


def test_a_design_keeps_the_users_material_and_judges_it():
    compound = choose_compound(design_case(("EPDM",), ("diesel",)))
    assert (compound.material, compound.checks[0].verdict) == ("EPDM", "fail")
    assert "FKM" in repr(compound.blocks[-1].text)


def test_an_uncovered_medium_leaves_the_pick_to_the_temperature():
    compound = choose_compound(design_case(media=("paint",), temperature_max=180))
    assert compound.material == "FKM"
    assert {check.name: check.verdict for check in compound.checks} == {"temperature": "ok", "medium": "unknown"}
