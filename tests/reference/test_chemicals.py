"""Named chemicals. The grades in the comments are those of knowledge/standards/chemical-ratings.csv."""

import pytest
from asking import ask, prose

from oring.calculator.resistance import Exposure, rate
from oring.calculator.resistance.by_charts import rows_of
from oring.conversation.case import Case
from oring.conversation.materials.choice import chosen_material
from oring.conversation.materials.duty import duty_of
from oring.conversation.materials.given import given_media
from oring.conversation.materials.suitability import judge_material
from oring.conversation.reference.ratings import answer_rating
from oring.library.books import books
from oring.library.files import read_csv
from oring.library.media import media
from oring.rendering.record import as_dict
from oring.understanding.reading import Modifiers, Stated


def case(names, material=None, strength=None, states="", excluded=(), options=None, **numbers):
    """The modifiers are those of the first medium."""
    named = tuple(names.split())
    quantities = {name.replace("heat", "temperature_max"): Stated(value) for name, value in numbers.items()}
    modifiers = {name: Modifiers(strength, frozenset(states.split())) for name in named[:1]}
    codes = tuple(material.split()) if material else ()
    return Case("material", quantities, options or {}, codes, named, excluded=excluded, modifiers=modifiers)


def answered(*args, **more):
    answer = answer_rating(case(*args, **more))
    answer.language = "en"
    return as_dict(answer)


@pytest.mark.parametrize(
    ("material", "names", "said", "rating"),
    [
        ("FKM", "isopropanol", {}, "suitable"),  # 1 by four charts, against the books' polar solvents
        ("FKM", "methanol", {}, "unsuitable"),  # 4
        ("FKM", "ethanol", {}, "limited"),  # 3
        ("EPDM", "nmp", {}, "limited"),  # a single 1
        ("EPDM", "permanganate", {}, "limited"),  # a disputed 1
        ("FKM", "hydrochloric_acid", {"strength": 37}, "limited"),  # 1, but only the acid-resistant grade
        ("NBR", "diesel", {}, "suitable"),  # four charts lift the books' condition
        ("NBR", "petrol", {}, "limited"),  # a disputed 2 does not
        ("FKM", "benzene", {}, "limited"),  # the books say resistant, four charts 4
        ("FKM", "toluene", {}, "suitable"),  # a 3 does not overrule the books
        ("AU", "hot_water", {}, "unsuitable"),  # its limit is 50 °C
        ("AU", "water", {"states": "hot"}, "unsuitable"),
        ("EPDM", "lye", {"strength": 50, "heat": 80}, "suitable"),  # an agreed 2, and the books' alkalis
        ("HNBR", "hexane", {}, "suitable"),  # a single 1, and the books' aliphatics
        ("EPDM", "alcohol", {}, "limited"),  # only a class
        ("FFKM", "alcohol", {}, "suitable"),
        ("EPDM", "sulphuric_acid", {"strength": 5}, "suitable"),  # a disputed 2, but the stronger row has 1
        ("EPDM", "sulphuric_acid", {"strength": 50}, "suitable"),
        ("EPDM", "sulphuric_acid", {"strength": 51}, "unsuitable"),  # the next stronger row
        ("EPDM", "sulphuric_acid", {"strength": 98}, "unsuitable"),
        ("EPDM", "sulphuric_acid", {"states": "concentrated"}, "unsuitable"),
        ("EPDM", "sulphuric_acid", {"states": "dilute"}, "suitable"),
        ("EPDM", "sulphuric_acid", {"strength": 40, "heat": 80}, "limited"),  # the books speak of dilute acid
        ("EPDM", "battery_acid", {}, "suitable"),
        ("EPDM", "acid sulphuric_acid", {"strength": 98}, "unsuitable"),
        ("FKM", "sulphuric_acid", {"strength": 96}, "suitable"),
        ("FKM", "sulphuric_acid", {"strength": 98}, "limited"),  # beyond the strongest row
        ("FKM", "sulphuric_acid", {"strength": 96, "states": "hot"}, "limited"),
        ("FKM", "nitric_acid", {"strength": 45}, "limited"),  # agreed, so the stronger row does not lift it
        ("FKM", "lye", {}, "unsuitable"),  # at no concentration suitable
        ("EPDM", "hydrochloric_acid", {"strength": 37, "heat": 70}, "unsuitable"),  # the hot row
        ("VMQ", "natural_gas", {}, "unsuitable"),  # 1, but 4 in methane
        ("FKM", "chlorine", {"states": "dry"}, "suitable"),
        ("FKM", "chlorine", {"states": "wet"}, "limited"),
        ("FKM", "chlorine", {}, "limited"),
        ("AU", "carbon_dioxide", {"states": "wet"}, "unsuitable"),
        ("NBR", "ammonia", {}, "limited"),
        ("NBR", "ammonia", {"strength": 25}, "unsuitable"),  # the solution
        ("NBR", "hydrogen", {"heat": 50}, "suitable"),
        ("NBR", "hydrogen", {"heat": 51}, "limited"),
        ("NBR", "nitrogen", {"heat": 100}, "suitable"),
        ("EPDM", "coolant", {"strength": 50, "heat": 110}, "suitable"),
        ("NBR", "coolant", {"heat": 90}, "unsuitable"),  # 80 °C in water
        ("EPDM", "adblue", {}, "limited"),
        ("NBR", "adblue", {}, "limited"),  # an agreed 1, but in urea solution
        ("EPDM", "brake_fluid", {"states": "mineral"}, "unsuitable"),
        ("NBR", "brake_fluid mineral_brake_fluid", {}, "suitable"),
        ("FKM", "hfd_r", {}, "suitable"),
        ("FKM", "hfd_r hydraulic_oil", {"states": "aviation"}, "unsuitable"),
        ("EPDM", "hfd_r hydraulic_oil", {"states": "aviation"}, "suitable"),
        ("FKM", "hydraulic_oil", {"states": "aviation"}, "unknown"),
        ("NBR", "aviation_hydraulic mil_h_5606", {}, "suitable"),
        ("NBR", "phenol other", {}, "unsuitable"),
        ("FKM", "bitumen other", {}, "unknown"),
    ],
)
def test_rating(material, names, said, rating):
    assert rate(material, duty_of(case(names, **said))).rating == rating


def duties_of(row):
    """Every way to meet a row: through each medium that has it, cold or warm, and at or below its concentration."""
    for name, medium in media().items():
        if row in (*medium.rows, *medium.strengths, *medium.hotter):
            strengths = [{name: share * up_to} for up_to in medium.strengths.values() for share in (0.9, 1)]
            for heat in (None, 20, 55, 70, 95, 160):
                for strength in (*strengths, {}):
                    duty = Exposure((name,), None, heat, strengths=strength)
                    is_open = row in medium.strengths and not rows_of(medium, duty)
                    if is_open or row in rows_of(medium, duty):
                        yield from (duty._replace(book=book) for book in (None, *list(books())[1:3]))


def test_what_two_charts_rule_out_is_never_suitable():
    rows = read_csv("knowledge/standards/chemical-ratings.csv")
    ruled_out = [row.fields for row in rows if row.number("rating") == 4 and row.number("charts") >= 2]
    assert len(ruled_out) > 200
    for row in ruled_out:
        ratings = {rate(row["material"], duty).rating for duty in duties_of(row["medium"])}
        assert ratings, row
        assert "suitable" not in ratings, row


FIRST_CHOICES = {
    "NBR": "mineral_oil hydraulic_oil engine_oil gear_oil grease diesel heating_oil hfc vegetable_oil water sea_water"
    " air nitrogen natural_gas propane hydrogen carbon_dioxide white_spirit",
    "EPDM": "drinking_water hot_water steam coolant brake_fluid skydrol adblue acetone mek ethanol methanol isopropanol"
    " lye acetic_acid citric_acid ammonia detergent weather beer",
    "FKM": "petrol ethanol_fuel biodiesel toluene xylene hfd hfd_r sulphuric_acid nitric_acid hypochlorite vacuum",
    "HNBR": "r134a",
    "FFKM": "thf",
}


@pytest.mark.parametrize("material", FIRST_CHOICES)
def test_the_first_choice_is_what_a_desk_would_quote(material):
    names = FIRST_CHOICES[material].split()
    assert {name: chosen_material(case(name)) for name in names} == dict.fromkeys(names, material)


def test_custom_goes_by_temperature_and_service():
    assert chosen_material(case("water", heat=70)) == "EPDM"
    assert chosen_material(case("", options={"service": "vacuum"})) == "FKM"
    assert chosen_material(case("acetone", options={"service": "vacuum"})) == "EPDM"


def test_an_excluded_material_is_never_advised():
    assert chosen_material(case("mineral_oil", excluded=("NBR", "FKM"))) == "HNBR"
    assert chosen_material(case("", excluded=("NBR",))) not in (None, "NBR")
    assert "FKM" not in answered("petrol", excluded=("FKM",))["materials"]
    assert "FKM" not in prose(answered("diesel", "EPDM", excluded=("FKM",))).partition("same duty")[2]


@pytest.mark.parametrize(
    ("names", "said", "given"),
    [
        ("isopropanol", {}, {"medium": "alcohol", "chemical": "isopropanol"}),
        ("sulphuric_acid", {"strength": 30}, {"medium": "sulphuric_acid", "chemical": "h2so4_40"}),
        ("sulphuric_acid", {}, {"medium": "sulphuric_acid"}),
        ("brake_fluid", {"states": "mineral"}, {"medium": "mineral_oil", "chemical": "mineral_oil"}),
        ("oil hydraulic_oil", {}, {"medium": "oil", "chemical": "hlp"}),
        ("steam", {"heat": 170}, {"medium": "steam", "chemical": "steam_over_150"}),
        ("", {}, {}),
    ],
)
def test_given(names, said, given):
    assert given_media(case(names, **said)) == given


def test_a_missing_concentration_is_asked_for_only_where_it_matters():
    text = prose(answered("sulphuric_acid", "EPDM"))
    assert "suitable up to 50 %" in text
    assert "What is the concentration" in text
    assert "concentration" not in prose(answered("lye", "EPDM"))


def test_the_answer_shows_what_the_rating_rests_on():
    text = prose(answered("ethanol", "FKM"))
    assert "O-ringen on polar solvents: not resistant" in text
    assert "4 charts, disputed" in text
    assert "CAS 64-17-5" in text


def test_a_medium_that_is_not_covered_keeps_the_tick_away_and_the_rest_is_ranked():
    answer = answered("diesel other")
    assert answer["verdict"] == "unknown"
    assert "suitable" not in answer["materials"].values()
    assert answer["materials"]["EPDM"] == "unsuitable"
    assert "First choice: NBR" in prose(answer)


@pytest.mark.parametrize(
    ("names", "pressure", "verdict"),
    [
        ("nitrogen", 50, "ok"),
        ("nitrogen", 51, "warn"),
        ("carbon_dioxide", 20, "ok"),
        ("carbon_dioxide", 21, "warn"),
        ("mineral_oil", 300, "ok"),
    ],
)
def test_gas_under_pressure_warns_of_decompression(names, pressure, verdict):
    judged = judge_material(case(names, pressure=pressure), "NBR")
    assert [check.verdict for check in judged.checks] == [verdict]
    assert ("decompression" in prose(answered(names, pressure=pressure))) == (verdict == "warn")


def test_a_wish_beside_the_duty_does_not_hide_the_ranking():
    assert "First choice: EPDM" in prose(ask("which material for steam, with a long service life?"))


def test_where_nothing_is_suitable_the_remedy_is_the_trades_custom():
    assert "usual choice is FKM" in prose(answered("ethanol_fuel", "NBR"))


@pytest.mark.parametrize(
    ("question", "chemical", "rating"),
    [
        ("Is EPDM OK in 98 % sulphuric acid?", "h2so4_96", "unsuitable"),
        ("Kan EPDM tegen verdund zwavelzuur?", "h2so4_10", "suitable"),
        ("Tål EPDM koncentrerad svavelsyra?", "h2so4_96", "unsuitable"),
        ("Geht EPDM in Bremsflüssigkeit, mineralisch?", "mineral_oil", "unsuitable"),
    ],
)
def test_what_is_said_of_a_medium_picks_its_row(question, chemical, rating):
    answer = ask(question)
    assert (answer["given"]["chemical"], answer["materials"]) == (chemical, {"EPDM": rating})


def test_oxygen_warns_of_fire_and_names_the_approval():
    answer = answered("oxygen", "EPDM")
    assert answer["verdict"] == "warn"
    assert "fire" in prose(answer)
    assert "BAM" in prose(answer)


def test_several_materials_stand_against_several_media():
    lines = [line[2:].split() for line in answered("diesel acetone", "NBR EPDM")["text"].splitlines()]
    assert ["NBR", "EPDM"] in lines
    assert ["diesel", "suitable", "unsuitable"] in lines
    assert ["acetone", "unsuitable", "suitable"] in lines


def test_what_a_material_resists():
    resists, _, rest = prose(ask("what does FKM resist?")).partition("Resists")[2].partition("With caution")
    assert "isopropanol" in resists
    assert "acetone" in rest.partition("Not for")[2]


@pytest.mark.parametrize(
    ("question", "advice"),
    [
        ("which grease for EPDM?", "Lubricate EPDM with silicone grease. Never use mineral grease."),
        ("what lubricant for silicone O-rings?", "Lubricate VMQ with soapy water."),
        ("which grease for FKM O-rings in oxygen?", "only a lubricant that is approved for oxygen"),
    ],
)
def test_a_lubricant_suits_the_material(question, advice):
    assert advice in prose(ask(question))
