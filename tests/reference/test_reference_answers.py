"""Material questions, look-ups, faults and comparisons through the public interface."""

import re

import pytest

import oring

DESIGN = "groove for 40 mm shaft, hydraulic, cord 3.53"


def ask(*questions):
    chat = oring.Conversation()
    return [chat.ask(question).to_dict() for question in questions][-1]


def flat(answer):
    return " ".join(answer["text"].split())


def row(answer, start):
    """A table's line from its first cell on, and whether it is marked as differing."""
    line = next(line for line in answer["text"].splitlines() if line[2:].startswith(start))
    return re.split(r"\s{2,}", line[2:].strip())[1:], line.startswith("▸")


@pytest.mark.parametrize(
    ("question", "ratings"),
    [
        ("Is Viton OK in diesel at 120 °C?", {"FKM": "suitable"}),
        ("can I use Buna-N with DOT 4", {"NBR": "unsuitable"}),
        ("Does Kalrez resist acetone?", {"FFKM": "suitable"}),
        ("is EPDM ok in paint", {"EPDM": "unknown"}),
        ("Which material for vacuum?", {"FKM": "suitable", "VMQ": "limited"}),
        ("Kan NBR tegen water van 90 °C?", {"NBR": "unsuitable"}),
        ("Welk materiaal voor natronloog?", {"EPDM": "suitable", "FKM": "unsuitable"}),
        ("Mag siliconenvet op EPDM?", {"EPDM": "suitable"}),
        ("Verträgt NBR HLP 46 bei 70 °C?", {"NBR": "suitable"}),
        ("Ist Polyurethan gegen Dampf beständig?", {"AU": "unsuitable"}),
        ("Geht EPDM schwefelvernetzt bei 145 °C?", {"EPDM": "unsuitable"}),
        ("Tål fluorsilikon bensin vid -50 °C?", {"FVMQ": "suitable"}),
        ("Vilket material för ånga och mineralolja?", {"EPDM": "unsuitable", "FEPM": "suitable"}),
    ],
)
def test_rating(question, ratings):
    answer = ask(question)
    assert (answer["intent"], answer["ignored"]) == ("material", [])
    assert {code: answer["materials"].get(code) for code in ratings} == ratings


def test_the_step_from_an_everyday_medium_to_the_books_class_is_shown():
    assert "toluene (counted as aromatic hydrocarbons)" in flat(ask("Is NBR resistant to toluene?"))


def test_a_ranking_rates_all_and_gives_the_reason_against_each():
    answer = ask("Which material for mineral oil from -10 to 180 °C?")
    assert len(answer["materials"]) == 13
    assert "First choice: FKM" in flat(answer)
    assert "only to 160 °C" in row(answer, "ACM")[0]


def test_two_materials_stand_side_by_side():
    answer = ask("compare NBR and FKM")
    assert row(answer, "Range")[0] == ["-30 … 100", "-15 … 200"]


def test_a_resistant_material_still_needs_its_approval():
    assert "KIWA" in ask("Is EPDM suitable for drinking water?")["text"]
    assert "KIWA" in ask("groove for 30 mm shaft, cord 2.5, drinking water")["text"]


def test_an_approval_is_given_for_the_country_asked():
    text = ask("Which approval for drinking water in France?")["text"]
    assert "ACS" in text
    assert "WRAS" not in text


def test_hardness_follows_the_gap_table():
    text = flat(ask("Which material for mineral oil at 200 bar?"))
    assert "80 Shore A with a gap up to 0.05" in text
    assert "70 Shore A with" not in text


def test_a_rule_question_uses_the_design():
    assert "Ra 0.4" in flat(ask(DESIGN, "what roughness?"))
    assert ask(DESIGN, "how long is the chamfer?")["values"]["chamfer"]["nominal"] == 3.5


def test_a_diagnosis_uses_the_design():
    answer = ask(f"{DESIGN}, 90 bar, 70 Shore", "why is the ring nibbled?")
    assert re.search(r"✗ [Gg]ap", answer["text"])


def test_two_subjects_in_one_question_are_both_answered():
    text = flat(ask("What roughness and chamfer do I need?"))
    assert "Ra 0.4" in text
    assert "15°" in text


def test_a_design_is_compared_across_the_books():
    answer = ask(DESIGN, "compare the handbooks")
    assert answer["intent"] == "compare"
    cells, marked = row(answer, "Dichtomatik")
    assert (cells[:3], marked) == (["3.1", "4.5", "46.2"], True)
    cells, marked = row(answer, "Tekniska anvisningar")
    assert (cells[:2], marked) == (["3.1", "4.8"], False)
    assert "Dichtomatik and O Ring handboek" in flat(answer)


def test_the_gap_tables_are_compared_for_each_motion():
    cells, marked = row(ask("compare the books on the gap"), "O-ringen")
    assert (cells, marked) == (["100", "0.1/0.2/0.25", "63", "0.1/0.15/0.2"], True)


def test_books_that_agree_are_not_marked():
    assert "▸" not in ask("do the books agree on the flank slope of the groove walls?")["text"]


def test_misprints_include_those_of_tables_and_of_the_text():
    text = flat(ask("What is wrong in dichtomatik?"))
    assert "static and dynamic are swapped" in text
    assert "Fiber length C" in text


@pytest.mark.parametrize(
    ("question", "title"),
    [
        ("De ring lekt bij hoge druk en is afgeknabbeld. Hoe komt dat?", "Afgeknabbelde rand"),
        ("leaks at -25 °C with Viton, why?", "Leaks when cold"),
        ("how much can I stretch it to get it over a thread", "Brief stretch"),
        ("Which standard applies to O-ring storage?", "Storage"),
        ("Can rings sit in direct sunlight in the stockroom?", "Storage"),
        ("Warum muss die Nut breiter sein als die Schnur?", "Füllgrad"),
        ("Geldt de spleettabel ook voor siliconen?", "Spleet en extrusie"),
        ("Hur länge håller O-ringar?", "Lagringstid"),
    ],
)
def test_the_more_telling_word_picks_the_topic(question, title):
    assert ask(question)["text"].startswith(title)


@pytest.mark.parametrize(
    ("question", "ratings"),
    [
        ("We store and fill acetone. Are your NBR rings OK for that?", {"NBR": "unsuitable"}),
        ("Can I use vaseline on EPDM when fitting?", {"EPDM": "unsuitable"}),
        ("why did my EPDM ring swell in hydraulic oil?", {"EPDM": "unsuitable"}),
    ],
)
def test_a_topic_word_does_not_hide_an_unsuitable_material(question, ratings):
    assert ask(question)["materials"] == ratings


def test_a_value_is_held_against_its_rule():
    assert "35 % is outside the limit (15–30)" in flat(ask("Is 35% squeeze too much for a static seal?"))
    assert "15 % is within the limit (≤ 20)" in flat(ask("Is 15% stretch allowed briefly during assembly?"))


def test_an_unknown_subject_gets_topics_to_pick_from():
    answer = ask("Can I reuse an O-ring?")
    assert answer["status"] == "needs_input"
    assert "Explain: " in answer["text"]


def test_without_a_temperature_the_range_is_given():
    assert "-30 … 100 °C" in flat(ask("How hot can NBR get in mineral oil?"))
