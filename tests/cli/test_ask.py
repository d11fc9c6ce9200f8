import io
import json
import sys
from pathlib import Path

import pytest

from oring.conversation.dialogue import Dialogue
from oring.library.files import DataError
from oring.storage.store import Store

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"


@pytest.mark.parametrize(
    "arguments",
    [
        ("ask", "--json", DESIGN),
        ("ask", *DESIGN.split(), "--json"),
        ("--json", "ask", DESIGN[:10], "--force", DESIGN[11:]),
    ],
)
def test_the_handbook_example(oring, oring_home, arguments):
    code, out, err = oring(*arguments)
    assert (code, err) == (0, "")
    assert json.loads(out)["values"]["groove_diameter"]["nominal"] == 63.3
    assert not oring_home.exists()


@pytest.mark.parametrize("words", [("-214",), ("-214?",), ("--", "-214"), ("size", "-214")])
def test_a_question_may_start_with_a_dash(oring, words):
    assert json.loads(oring("ask", "--json", *words).out)["given"]["size_code"] == "214"


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_the_question_from_standard_input(oring, monkeypatch, encoding):
    mail = "Nut für Welle 58,\r\nSchnurstärke 3,5\r\n".encode(encoding)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(mail)))
    assert json.loads(oring("ask", "--json", "-").out)["given"] == {"shaft": 58, "cord": 3.5}


@pytest.mark.parametrize(
    ("question", "code"),
    [("is NBR good for 200 °C?", 0), ("design a groove", 1), ("who won the cup?", 1), ("", 1), ("x" * 20_001, 1)],
    ids=range(5),
)
def test_exit_codes(oring, question, code):
    ran = oring("ask", question)
    assert (ran.code, bool(ran.out), ran.err) == (code, True, "")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "needs a terminal"),
        ("ask", "question is missing"),
        ("ask --jsn x", "--jsn"),
        ("ask x --lang", "--lang"),
        ("ask x --lang fr", "de, en, nl or sv"),
        ("ask x --book bible", "dichtomatik"),
        ("ask x --save a.doc", ".pdf"),
        ("ask --lang nl", "De vraag ontbreekt"),
        ("batch", "name is missing"),
        ("batch a b", "“b”"),
        ("batch nowhere.txt", "no such file"),
        ("stock", "import, list or clear"),
        ("stock import .", "is a folder"),
        ("stock clear all", "“all”"),
    ],
)
def test_wrong_usage_is_one_line(oring, arguments, cause):
    code, out, err = oring(*arguments.split())
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert cause in err


@pytest.mark.parametrize("command", [(), ("ask",), ("batch",), ("stock",), ("quiz",)])
@pytest.mark.parametrize(
    ("language", "usage"), {"en": "usage", "nl": "gebruik", "de": "Aufruf", "sv": "användning"}.items()
)
def test_help_follows_the_locale(oring, monkeypatch, command, language, usage):
    monkeypatch.setenv("LC_ALL", f"{language}_XX.UTF-8")
    code, out, _ = oring(*command, "--help")
    assert (code, out.partition(":")[0]) == (0, usage)
    assert "cli." not in out


def test_neither_the_chats_settings_nor_the_locale_change_an_answer(oring, monkeypatch):
    before = oring("ask", DESIGN)
    with Store() as store:
        store.save_setting("language", "sv")
        store.save_setting("book", "katalog")
    monkeypatch.setenv("LC_ALL", "de_DE.UTF-8")
    assert oring("ask", DESIGN) == before


def test_saving(oring):
    saved = Path("a.json")
    saved.write_text("mine")
    refused = oring("ask", "--save", "a.json", DESIGN)
    assert (refused.code, saved.read_text()) == (2, "mine")
    assert "--force" in refused.err
    assert oring("ask", "--save", "a.json", "--force", DESIGN).code == 0
    assert json.loads(saved.read_text("utf-8"))["given"]["shaft"] == 58


@pytest.mark.parametrize(("question", "code"), [("design a groove", 1), ("is NBR good for 80 °C?", 2)])
def test_no_drawing_without_a_groove(oring, question, code):
    assert oring("ask", "--save", "a.svg", question).code == code
    assert not list(Path().iterdir())


@pytest.mark.parametrize(
    ("error", "code", "message"),
    [
        (DataError("a.csv", "line 3", "no number"), 3, "oring: a.csv: line 3: no number\n"),
        (KeyboardInterrupt(), 130, ""),
    ],
)
def test_no_traceback(oring, monkeypatch, error, code, message):
    def fail(*_):
        raise error

    monkeypatch.setattr(Dialogue, "ask", fail)
    assert oring("ask", DESIGN) == (code, "", message)
