import pytest
from asking import ask, converse, nominal, prose

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"


@pytest.mark.parametrize(
    ("follow_up", "changed"),
    [
        ("cord 4", {"cord": 4}),
        ("sorry, 60", {"shaft": 60}),
        ("per dichtomatik", {"book": "dichtomatik"}),
        ("groove in the shaft", {"seal": "piston"}),
        ("what if it's at 100 bar?", {"pressure": 100}),
        ("in Viton", {"material": "FKM"}),
        ("what if the depth is 2.8?", {"depth": 2.8}),
    ],
)
def test_a_follow_up_keeps_the_design(follow_up, changed):
    first, second = converse(DESIGN, follow_up)
    assert (second["intent"], second["language"]) == ("design", "en")
    assert second["given"] == first["given"] | changed


def test_a_depth_of_the_users_own_is_the_one_designed():
    assert nominal(converse(DESIGN, "what if the depth is 2.8?")[1], "groove_diameter") == 63.6


def test_a_new_subject_starts_afresh():
    _, _, last = converse(DESIGN, "and hydraulic?", "groove for bore 80, cord 4")
    assert last["given"] == {"bore": 80, "cord": 4}


def test_a_side_question_leaves_the_design_standing():
    _, rule, material, design = converse(DESIGN, "how should I store them?", "is NBR ok in diesel?", "cord 4")
    assert (rule["intent"], material["intent"]) == ("rule", "material")
    assert design["given"] == {"shaft": 58, "service": "static", "cord": 4}


def test_another_question_on_the_design_takes_its_sizes():
    _, ring = converse(DESIGN, "which ring fits this groove?")
    assert (ring["intent"], ring["assumed"]["groove_diameter"]) == ("ring", 63.3)


def test_one_thing_is_asked_at_a_time_and_a_bare_number_answers():
    answers = converse("hoeveel compressie heeft mijn ring?", "3", "2,4")
    assert [answer["missing"] for answer in answers] == [["cord"], ["depth"], []]
    assert (answers[2]["language"], nominal(answers[2], "squeeze")) == ("nl", 20)


@pytest.mark.parametrize("reply", ["bore", "bore 58"])
def test_a_diameter_of_nothing_in_particular_is_asked_about(reply):
    asked, answered = converse("groove for 58 mm, cord 3.5", reply)
    assert (asked["status"], asked["missing"]) == ("needs_input", ["shaft", "bore"])
    assert answered["given"] == {"bore": 58, "cord": 3.5}


def test_two_readings_that_survive_become_a_question():
    answer = ask("groove depth 3.5 cord")
    assert (answer["status"], sorted(answer["missing"]), answer["values"]) == ("needs_input", ["cord", "depth"], {})


def test_details_give_every_value_with_its_limits():
    assert "shaft 58.000 57.940 57.970 mm" in prose(converse(DESIGN, "details")[1])


def test_undo():
    first, _, undone, last = converse(DESIGN, "cord 4", "undo", "and hydraulic?")
    assert undone["given"] == first["given"]
    assert nominal(last, "groove_diameter") == 64.1


def test_a_switch_of_language_keeps_the_numbers():
    english, german, dutch = converse(DESIGN, "auf Deutsch", "en met snoer 3,5?")
    assert (german["language"], dutch["language"]) == ("de", "nl")
    assert english["values"] == german["values"] == dutch["values"]


def test_a_fixed_language_and_book_hold():
    answer = ask(DESIGN, language="sv", book="dichtomatik")
    assert (answer["language"], nominal(answer, "depth")) == ("sv", 2.7)


def test_two_designs_in_one_message():
    answer = ask("Groove for shaft 40, cord 3? And a groove for bore 80, cord 4?")
    assert nominal(answer, "groove_diameter") == 44.6
    assert "73.8 h9" in answer["text"]


def test_a_design_and_a_rule_in_one_message():
    answer = ask("Groove for shaft 40, cord 3. How should I store the rings?")
    assert answer["intent"] == "design"
    assert "65 %" in prose(answer)


def test_an_unknown_medium_is_never_called_suitable():
    answer = ask("is NBR ok in squalane at 40 °C?")
    assert (answer["materials"], answer["ignored"]) == ({"NBR": "unknown"}, ["squalane"])


@pytest.mark.parametrize(
    ("question", "verdict"), [("is 35% squeeze too much?", "fail"), ("is 12% squeeze ok for hydraulic?", "ok")]
)
def test_a_bare_ratio_is_judged(question, verdict):
    assert ask(question)["verdict"] == verdict


@pytest.mark.parametrize("message", ["hello", "thanks", "what can you do?", "hej", "bedankt"])
def test_small_talk_gets_a_short_reply(message):
    answer = ask(message)
    assert (answer["status"], answer["intent"]) == ("answered", "other")
    assert len(answer["text"].splitlines()) < 12


@pytest.mark.parametrize("message", ["", "   ", "tell me a joke", "bake for 20 minutes at 180 degrees"])
def test_other_subjects_are_declined(message):
    assert ask(message)["status"] == "declined"
