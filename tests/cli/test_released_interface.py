"""What version 0.1.0 promised to programs. Later versions add to it, so nothing here is ever changed or removed."""

import csv
import inspect
import json
from pathlib import Path

import pytest

import oring as package

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"
BOOKS = ("anvisningar", "dichtomatik", "o-ringen", "katalog", "handboek")
FORMATS = ("pdf", "svg", "dxf", "md", "json", "txt")
KEYS = {
    **{"schema": int, "language": str, "status": str, "intent": str, "verdict": str | None, "text": str},
    **dict.fromkeys(("given", "assumed", "values", "materials"), dict),
    **dict.fromkeys(("ignored", "missing", "checks", "citations"), list),
}
BATCH_COLUMNS = (
    "question,status,verdict,material,hardness,ring_id,cord,shaft,bore,groove_diameter,groove_inner,groove_outer,"
    "depth,width,squeeze,fill,stretch,gap_allowed,text"
)


def test_the_functions_and_their_arguments():
    def arguments(function):
        return [(each.name, each.kind.name, each.default) for each in inspect.signature(function).parameters.values()]

    question = ("question", "POSITIONAL_OR_KEYWORD", inspect.Parameter.empty)
    assert arguments(package.ask)[:3] == [question, ("book", "KEYWORD_ONLY", None), ("language", "KEYWORD_ONLY", None)]
    assert arguments(package.Conversation)[:2] == [
        (each, "POSITIONAL_OR_KEYWORD", None) for each in ("book", "language")
    ]
    assert arguments(package.Conversation().ask)[0] == question
    answer = package.ask(DESIGN)
    assert isinstance(answer, package.Answer)
    assert str(answer) == answer.to_dict()["text"]
    for wrong in ({"book": "x"}, {"language": "x"}):
        with pytest.raises(ValueError, match="unknown"):
            package.ask(DESIGN, **wrong)


@pytest.mark.parametrize(
    ("question", "status", "intent"),
    [
        (DESIGN, "answered", "design"),
        ("check shaft 58, groove diameter 63.3, width 4.6, ring 58 x 3.5", "answered", "check"),
        ("groove depth for 20 % squeeze, cord 3.5", "answered", "solve"),
        ("AS568-214", "answered", "ring"),
        ("which gap at 100 bar, cord 3.5, 90 shore?", "answered", "gap"),
        ("which material for steam?", "answered", "material"),
        ("how do I store O-rings?", "answered", "rule"),
        ("compare the books on storage", "answered", "compare"),
        ("design a groove", "needs_input", "design"),
        ("who won the match?", "declined", "other"),
    ],
)
def test_every_answer_has_every_key(question, status, intent):
    answer = package.ask(question).to_dict()
    assert [key for key, kind in KEYS.items() if not isinstance(answer[key], kind)] == []
    assert (answer["schema"], answer["status"], answer["intent"]) == (1, status, intent)
    assert answer["verdict"] in ("ok", "unknown", "warn", "fail", None)
    assert set(answer["materials"].values()) <= {"suitable", "limited", "unsuitable", "unknown"}
    for parts, keys in (
        (answer["values"].values(), {"nominal", "min", "max", "unit", "cites"}),
        (answer["checks"], {"name", "verdict", "limits", "cites"}),
        (answer["citations"], {"id", "book", "section", "detail", "note"}),
    ):
        assert all(keys <= part.keys() for part in parts)


def test_the_names_and_units_in_a_design():
    answer = package.ask('groove for 2" shaft, cord 3.5 mm, hydraulic, 5 MPa, mineral oil, 176 °F').to_dict()
    given = {"shaft": 50.8, "cord": 3.5, "pressure": 50, "temperature_max": 80}
    assert {name: answer["given"][name] for name in given} == pytest.approx(given)
    assert (answer["given"]["service"], answer["given"]["medium"]) == ("hydraulic", "mineral_oil")
    assert answer["assumed"].keys() >= {"seal", "material", "hardness"}
    units = dict.fromkeys(("groove_diameter", "depth", "width", "ring_id", "ring_od", "gap", "gap_allowed"), "mm")
    units |= {"squeeze": "%", "fill": "%"}
    assert {name: answer["values"][name]["unit"] for name in units} == units
    limits = {check["name"]: check["limits"] for check in answer["checks"]}
    assert limits.keys() >= {"squeeze", "fill", "gap", "temperature", "medium"}
    assert limits["squeeze"].keys() >= {"min", "max", "extreme_min", "extreme_max"}


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["--version"], 0),
        (["--help"], 0),
        *((["ask", "--lang", each, "-214"], 0) for each in ("nl", "de", "en", "sv")),
        *((["ask", "--book", each, "-214"], 0) for each in BOOKS),
        *((["ask", "--save", f"a.{each}", "--force", DESIGN], 0) for each in FORMATS),
        (["ask", "--json", "check shaft 58, groove diameter 66, width 4.6, ring 58 x 3.5"], 0),
        (["ask", "design a groove"], 1),
        (["ask", "who won the match?"], 1),
        (["ask"], 2),
        (["ask", "--nonsense", DESIGN], 2),
        (["batch", "--json", "--lang", "de", "--book", "katalog", "--save", "a.xlsx", "--force", "q.txt"], 0),
        (["batch", "missing.txt"], 2),
        (["stock", "import", "stock.csv"], 0),
        (["stock", "import", "q.txt"], 2),
        (["stock", "list"], 0),
        (["stock", "clear"], 0),
        (["quiz", "--count", "1", "--seed", "1", "--topic", "fill", "--lang", "nl", "--save", "a.pdf", "--force"], 0),
    ],
)
def test_flags_and_exit_codes(oring, arguments, code):
    Path("q.txt").write_text("who won the match?\n")
    Path("stock.csv").write_text("Article;ID;Cord\nA;50;3\nB;x;3\n")
    assert oring(*arguments).code == code


def test_a_batch_prints_an_object_a_line_and_saves_these_columns_first(oring):
    Path("q.txt").write_text(f"{DESIGN}\n-214\n")
    printed = oring("batch", "q.txt", "--json", "--save", "a.csv").out.splitlines()
    assert [json.loads(line)["intent"] for line in printed] == ["design", "ring"]
    header, design, _ = csv.reader(Path("a.csv").read_text("utf-8-sig").splitlines(keepends=True))
    assert ",".join(header).startswith(BATCH_COLUMNS)
    assert design[:10] == [DESIGN, "answered", "ok", "NBR", "70", "58", "3.5", "58", "58", "63.3"]


def test_the_keys_of_an_exercise(oring):
    (exercise,) = json.loads(oring("quiz", "--json", "--count", "1", "--seed", "1").out)
    assert exercise.keys() >= {"topic", "question", "answer", "solution", "citations"}
