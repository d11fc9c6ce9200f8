"""Each weight of the scorer is needed: without it, the labelled conversation that it names is read differently."""

import pytest
from labelled import CASES

import oring
from oring.library.files import read_csv
from oring.understanding.binding.weights import weights

SHOWN_BY = {row.text("name"): row.text("shown_by") for row in read_csv("grammar/weights.csv")}
TURNS = {case["id"]: case["turns"] for case in CASES}


def readings(turns):
    chat = oring.Conversation()
    answers = [chat.ask(turn["text"]).to_dict() for turn in turns]
    return [[answer[key] for key in ("given", "intent", "status", "verdict", "unread", "read")] for answer in answers]


@pytest.mark.parametrize("name", SHOWN_BY)
def test_weight_changes_a_reading(name, monkeypatch):
    turns = TURNS[SHOWN_BY[name]]
    with_weight = readings(turns)
    monkeypatch.setitem(weights(), name, 0)
    assert readings(turns) != with_weight
