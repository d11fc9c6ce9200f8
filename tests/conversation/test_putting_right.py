"""A piece of a message gets another role, or is ignored, and nothing else changes."""

import pytest

from oring.conversation.corrections import correction_of
from oring.conversation.dialogue import Dialogue
from oring.conversation.places import Place
from oring.conversation.roles import number_roles, role_named, roles_for_number, word_roles
from oring.library.texts import languages
from oring.rendering.page import as_text
from oring.rendering.voice import Voice

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"
TWICE = "check ring 50x3, depth 2.3, width 4, shaft 50"
HISTORY = "Make the shaft 60 please.\n\n> groove for shaft 58, cord 3.5"
SIGNED = "Hello,\nwhich groove for shaft 58, cord 3.5?\n\nKind regards\nAnn\nworks at 45"


def after(*messages):
    dialogue = Dialogue()
    return [dialogue.ask(message) for message in messages][-1]


@pytest.mark.parametrize(
    ("messages", "given", "gone"),
    [
        ((DESIGN, 'read "58" as bore'), {"bore": 58, "cord": 3.5}, "shaft"),
        ((DESIGN, "Read “static” as hydraulic."), {"service": "hydraulic", "shaft": 58}, None),
        ((DESIGN, 'read "58" as bore', 'read "58" as shaft'), {"shaft": 58}, "bore"),
        ((DESIGN, 'read "58" as bore', "undo"), {"shaft": 58}, "bore"),
        ((DESIGN, "and at 20 bar?", 'read "58" as bore'), {"bore": 58, "pressure": 20}, "shaft"),
        ((DESIGN, "and at 20 bar?", 'read "58" as bore', "undo"), {"shaft": 58, "pressure": 20}, "bore"),
        ((DESIGN, "and at 20 bar?", 'ignore "20 bar"'), {"shaft": 58}, "pressure"),
        ((TWICE, 'read "50" (2) as bore'), {"ring_id": 50, "bore": 50}, "shaft"),
        ((TWICE, 'read "50" (1) as ring OD'), {"ring_od": 50, "cord": 3, "shaft": 50}, "ring_id"),
        (("stretch of a 28x2 ring on a 29.1 groove diameter", 'ignore "2"'), {"ring_id": 28}, "cord"),
        (("rubber for oil from -10 to 140 °C?", 'read "-10" as lowest temperature'), {"temperature_min": -10}, None),
        ((f"{DESIGN}, 20 bar, peaks of 90 bar", 'read "20 bar" as pressure'), {"pressure": 20}, None),
        ((HISTORY, 'read "58" as shaft'), {"shaft": 58}, None),
        ((SIGNED, 'read "45" as pressure'), {"pressure": 45, "shaft": 58}, None),
        (("is EPDM ok in oily water?", 'ignore "oily"'), {"medium": "water"}, None),
        (("is EPDM ok in blorp?", 'read "blorp" as diesel'), {"medium": "diesel"}, None),
        (("is NBR ok in diesel?", 'read "NBR" as Viton'), {"material": "FKM"}, None),
        (("piston groove for shaft 214", 'read "214" as size code'), {"size_code": "214"}, "shaft"),
        (("Nut für Welle 58, Schnur 3,5", 'lies "58" als Bohrung'), {"bore": 58, "cord": 3.5}, "shaft"),
        (("groef voor as 58, snoer 3,5, 20 bar", 'negeer "20 bar"'), {"shaft": 58}, "pressure"),
        (("spår för axel ⌀58, tjocklek 3,5", 'läs "axel ⌀58" som hål'), {"bore": 58}, "shaft"),
    ],
)
def test_a_piece_is_put_right(messages, given, gone):
    answer = after(*messages)
    assert {name: answer.given.get(name) for name in given} == given
    assert gone not in answer.given
    assert answer.status != "declined"


def test_a_question_is_not_ignored_away():
    assert "no question is left" in as_text(after("what size is AS568-236?", 'ignore "AS568-236"'))


def test_a_tolerance_and_a_unit_go_with_the_number():
    answer = after('check cord 2.62, depth 2.0, length 0.14" +0.01', 'read "length 0.14" +0.01" as width')
    assert answer.values["width"][:3] == pytest.approx((3.556, 3.556, 3.81))


@pytest.mark.parametrize(
    ("correction", "told"),
    [
        ('ignore "5"', 'cannot find "5"'),
        ('ignore "58" (2)', 'cannot find "58"'),
        ('ignore "58" (0)', 'cannot find "58"'),
        ('ignore " "', "I cannot find"),
        ('read "58" as blorp', 'called "blorp"'),
        ('read "static" as depth', "cannot be read as depth"),
        ('read "58 mm" as pressure', "cannot be read as pressure"),
    ],
)
def test_a_correction_that_cannot_be_made_says_why_and_changes_nothing(correction, told):
    assert told in as_text(after(DESIGN, correction))
    assert after(DESIGN, correction, "and hydraulic?").given["shaft"] == 58


def test_of_two_pieces_with_one_text_the_user_picks_one():
    choices = list(map(Voice("en"), after(TWICE, 'read "50" as bore').choices))
    assert choices == ['read "50" (1) as bore', 'read "50" (2) as bore']


def test_a_piece_that_is_pointed_at_is_numbered_only_where_it_must_be():
    dialogue, message = Dialogue(), "groove for shaft 58, cord 3.5 at 20 bar, and the test is at 20 bar"
    dialogue.ask(message)

    def pointed_at(start, length):
        return Voice("en")(correction_of(Place(0, start, start + length), dialogue.turns(), "", "en").wording())

    assert pointed_at(message.rindex("20 bar"), 6) == 'ignore "20 bar" (2)'
    assert pointed_at(message.index("shaft"), 8) == 'ignore "shaft 58"'


def test_the_second_question_of_a_message_is_put_right_too():
    answer = after("Groove for shaft 58, cord 3.5? Groove for shaft 40, cord 3?", 'read "40" as bore')
    assert answer.given["shaft"] == 58
    assert "bore 40" in as_text(answer)


@pytest.mark.parametrize("language", languages())
def test_each_role_is_found_by_the_name_that_the_list_shows(language):
    roles = [*number_roles(), *word_roles()]
    assert [role for role in roles if role_named(role.said_in(language), "", language) != role] == []


def test_the_roles_offered_fit_the_unit():
    assert [role.name for role in roles_for_number("16 bar", "en")[0]] == ["pressure"]
    assert roles_for_number("static", "en") == ([], [])
