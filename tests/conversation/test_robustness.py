"""Any text gives an answer or a clear refusal."""

import json
import subprocess
import sys

from asking import ask, converse
from hypothesis import given, settings
from hypothesis import strategies as st

KEYS = "schema language status intent given assumed ignored missing values checks verdict materials citations text"
KEYS += " unread read alternatives"
WORDS = [
    "groove",
    "shaft",
    "bore",
    "piston",
    "flange",
    "cord",
    "ring",
    "depth",
    "width",
    "side",
    "groove diameter",
    "groove OD",
    "groove ID",
    "ID",
    "OD",
    "squeeze",
    "fill",
    "stretch",
    "gap",
    "protrusion",
    "perimeter",
    "compression set",
    "check",
    "which",
    "what",
    "why",
    "not",
    "and",
    "to",
    "x",
    "at least",
    "worst case",
    "static",
    "hydraulic",
    "pneumatic",
    "vacuum",
    "rotary",
    "dovetail",
    "triangular",
    "NBR",
    "silicone",
    "water",
    "per katalog",
    "per anvisningar",
    "compare the handbooks",
    "in stock",
    "with back-up ring",
    "swell",
    "tolerance",
    "undo",
    "details",
    "reply in German",
    "AS568-214",
    "P20",
    "f7",
    "H8",
    "H7/p6",
    "mm",
    "bar",
    "%",
    "°C",
    '"',
    "shore",
    "rpm",
    "m/s",
    "±0.05",
    "+0.2",
    "-0.1",
    "Ø",
    ",",
    ".",
    "?",
    "/",
    "-",
    "Nut",
    "snoer",
    "spår",
]
FIGURES = [
    "0",
    "0.001",
    "0.1",
    "1",
    "2.3",
    "2,7",
    "3",
    "3.53",
    "4.8",
    "12",
    "20",
    "58",
    "63.3",
    "99",
    "600",
    "9999",
    "1e9",
    "-5",
    "1/8",
]
messages = st.lists(st.sampled_from(WORDS) | st.sampled_from(FIGURES), max_size=14).map(" ".join)
labelled = st.lists(
    st.tuples(st.sampled_from(WORDS[:20]), st.sampled_from(FIGURES)).map(" ".join) | st.sampled_from(WORDS), max_size=7
).map(", ".join)


def assert_sound(answer):
    assert list(answer) == KEYS.split()
    json.dumps(answer, allow_nan=False, ensure_ascii=False).encode()
    assert answer["text"].strip()
    assert all(line.isprintable() for line in answer["text"].splitlines())
    cited = {number for item in (*answer["values"].values(), *answer["checks"]) for number in item["cites"]}
    assert cited <= {citation["id"] for citation in answer["citations"]}


@settings(max_examples=150)
@given(st.lists(messages | labelled, min_size=1, max_size=3))
def test_any_mix_of_the_trades_words(conversation):
    for answer in converse(*conversation):
        assert_sound(answer)


@settings(max_examples=150)
@given(st.text(st.characters(), max_size=60) | st.text("0123456789.,/-+±x×eE^ \"'\n", max_size=30))
def test_any_text(message):
    assert_sound(ask(message))


def test_escapes_and_braces_in_a_question_stay_text():
    answer = ask("groove for shaft 58, cord 3.5, 12 {0}x\x1b[31m [/mm] order\x07 4711")
    assert_sound(answer)
    assert answer["status"] == "answered"


def test_a_message_past_the_limit_is_refused_with_the_limit():
    answer = ask("groove " * 3000)
    assert answer["status"] == "declined"
    assert "20000" in answer["text"]


def test_a_long_message_within_the_limit_is_answered():
    assert ask("groove for shaft 58, cord 3.5. " + "Item 7 is due on 12 May. " * 790)["given"]["shaft"] == 58


def test_a_plain_design_loads_no_heavy_library():
    program = (
        "import sys, oring; oring.ask('groove for 58 mm shaft, static, 3.5 cord').to_dict();"
        "print(*{'sympy', 'textual', 'rich', 'fpdf', 'ezdxf', 'openpyxl', 'rapidfuzz'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout == "\n"
