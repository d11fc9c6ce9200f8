"""How customers tell of a fault, and the diagnosis that each story gets. The stories are model-written."""

import re

import pytest

import oring
from oring.conversation.answer import Answer, Check
from oring.conversation.case import Case
from oring.conversation.reference.causes import likely_causes
from oring.library.topics import topics
from oring.rendering.voice import Voice


def heading(story):
    answer = oring.ask(story).to_dict()
    voice = Voice(answer["language"])
    first = answer["text"].splitlines()[0]
    return {name for name, topic in topics().items() if topic.group == "faults" and voice(topic.title) in first}


@pytest.mark.parametrize(
    ("story", "fault"),
    [
        ("The piston is hard to move with the new O-ring. Why?", "sticks"),
        ("The O-ring leaks and the cover is hard to get off, why?", "leak"),
        ("Our flat cover leaks at the O-ring, why?", "leak"),
        ("We cut the groove ourselves and now the O-ring leaks. Why?", "leak"),
        ("The O-ring on the hardened shaft leaks, why?", "leak"),
        ("The old O-ring came out hard and it leaks", "cracked"),
        ("The O-ring keeps getting pushed out of the groove", "nibbled"),
        ("After a year the O-ring is flat and the pump drips", "flattened"),
        ("The O-rings puffed up within a week", "swollen"),
        ("The O-ring rolls over on every stroke", "twisted"),
        ("The O-ring is cracked after we vent the line", "blistered"),
        ("The O-ring in my fuel pump leaks diesel", "leak"),
        ("Our NBR O-rings leak in hot water", "leak"),
        ("Der O-Ring wurde aus der Nut gedrückt. Warum?", "nibbled"),
        ("Der Kolben geht schwer, liegt das am O-Ring?", "sticks"),
        ("Der O-Ring ist knochenhart", "cracked"),
        ("Der Deckel ist flach, aber der O-Ring schwitzt. Warum?", "leak"),
        ("De O-ring wordt steeds uit de groef geperst", "nibbled"),
        ("De zuiger loopt stroef met de nieuwe O-ring", "sticks"),
        ("We hebben hard water en de O-ring lekt, hoe komt dat?", "leak"),
        ("De O-ring is helemaal plat", "flattened"),
        ("O-ringen har tryckts ur spåret, varför?", "nibbled"),
        ("Kolven går trögt med den nya O-ringen", "sticks"),
        ("Locket är hårt åtdraget men O-ringen läcker, varför?", "leak"),
        ("O-ringen svällde efter en vecka", "swollen"),
    ],
)
def test_the_story_picks_the_diagnosis(story, fault):
    assert heading(story) == {fault}


def causes(concepts, **verdicts):
    answer = Answer("check", checks=[Check(name, verdict, {}) for name, verdict in verdicts.items()])
    return [Voice("en")(block.text) for block in likely_causes(Case("check", {}, {}, concepts=concepts), answer)]


def test_a_check_without_a_complaint_gets_no_causes():
    assert causes(("part:ring",), squeeze="fail") == []


def test_a_failed_check_is_named_as_the_cause():
    assert causes(("topic:leak",), squeeze="fail", fill="ok") == [
        "This can explain the fault, so correct it first: the squeeze."
    ]


def test_sound_sizes_point_to_other_causes():
    (text,) = causes(("topic:leak",), squeeze="ok")
    assert "scratch" in text


def test_a_symptom_leads_and_only_its_own_checks_explain_it():
    cause, remedy = causes(("topic:leak", "symptom:nibbled"), stretch="warn", gap="ok")
    assert "gap extrusion" in cause
    assert re.match("Check: .*the gap", remedy)
