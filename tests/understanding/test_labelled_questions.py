"""Each labelled conversation gets its right answers, with no fact invented and no needless doubt."""

import re

import pytest
from labelled import CASES

import oring

MISSED = pytest.mark.xfail(reason="a known miss", strict=True)
DIAMETERS = ("groove_diameter", "groove_inner", "groove_outer", "ring_id", "ring_od")


def one_of(label, share=0.005):
    entries = label if isinstance(label, list) else [label]
    return [each if isinstance(each, str) else pytest.approx(each, rel=share, abs=0.002) for each in entries]


def is_said(text, label):
    text = re.sub(r"\[\d+\]", "", text).lower()
    figures = [float(figure.replace(",", ".")) for figure in re.findall(r"\d+(?:[.,]\d+)?", text)]
    entries = label if isinstance(label, list) else [label]
    return any(each.lower() in text if isinstance(each, str) else one_of(abs(each))[0] in figures for each in entries)


@pytest.mark.parametrize(
    "case", [pytest.param(case, id=case["id"], marks=[MISSED] if "missed" in case else []) for case in CASES]
)
def test_conversation(case):
    chat = oring.Conversation()
    for turn in case["turns"]:
        answer = chat.ask(turn["text"]).to_dict()
        for key, label in ({"status": "answered"} | turn).items():
            if key in ("status", "intent", "verdict"):
                assert answer[key] in one_of(label), key
        assert turn.get("any_language") or answer["language"] == case["lang"]
        for key in ("given", "materials"):
            for name, label in turn.get(key, {}).items():
                assert answer[key].get(name) in one_of(label), name
        for path, label in turn.get("values", {}).items():
            name, _, field = path.partition(".")
            assert answer["values"][name][field or "nominal"] in one_of(
                label, 0.0003 if name in DIAMETERS else 0.005
            ), path
        assert not answer["given"].keys() & turn.get("absent", ())
        assert not answer["unread"] or turn.get("may_doubt")
        assert all(is_said(answer["text"], label) for label in turn.get("says", []))
        assert answer["citations"] or answer["status"] != "answered" or answer["intent"] == "other"
