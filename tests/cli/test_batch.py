import csv
import json
from pathlib import Path

import openpyxl
import pytest

from oring.cli import batch, parallel
from oring.conversation.dialogue import Dialogue

DESIGN = "Nut für Welle 58, statisch, Schnur 3,5"
FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)"]


def answers(oring, name, content, *options):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    code, out, _ = oring("batch", "--json", name, *options)
    assert code == 0
    return [json.loads(line) for line in out.splitlines()]


def test_every_line_gets_one_answer_of_its_own(oring):
    lines = [DESIGN, "", "  ", "und hydraulisch?", "x" * 30_000, "y" * 300_000, '"\x00\x1b[2J\x85\u2028 7', "-214"]
    found = answers(oring, "q.txt", "\n".join(lines))
    assert [each["status"] for each in found[2:]] == ["declined"] * 3 + ["answered"]
    assert ["shaft" in each["given"] for each in found[:2]] == [True, False]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("q.txt", f"{DESIGN}\r\n".encode("utf-16")),
        ("q.txt", DESIGN.encode("cp1252")),
        ("q.txt", f"Nr\tFrage\n1\t{DESIGN}".encode("utf-16")),
        ("q.csv", f"Frage\n{DESIGN}"),
        ("q.csv", f'question\n"{DESIGN}"'),
        ("q.csv", f"Fragen\n\nNr;Fråga\n;\n1;{DESIGN}".encode("cp1252")),
        ("q.csv", 'vraag,klant\n"Nut für Welle 58, statisch,\nSchnur 3,5",Jansen'),
    ],
    ids=range(7),
)
def test_forms_of_a_question_file(oring, name, content):
    assert [each["given"] for each in answers(oring, name, content)] == [
        {"shaft": 58, "cord": 3.5, "service": "static"}
    ]


def test_a_broken_row_is_declined_rather_than_half_read(oring):
    found = answers(oring, "q.csv", f'nr,question\n1,{DESIGN}\n2,\n3,"open\n4,-214\n5,-016\n6,-214')
    assert [each["status"] for each in found] == ["declined"] * 3 + ["answered"] * 3


def test_a_fault_in_one_answer_does_not_stop_the_rest(oring, monkeypatch):
    ask = Dialogue.ask
    monkeypatch.setattr(Dialogue, "ask", lambda self, text: 1 / 0 if text == "a" else ask(self, text))
    assert [each["status"] for each in answers(oring, "q.txt", "a\n-214")] == ["declined", "answered"]


def test_language_and_book_apply(oring):
    (found,) = answers(oring, "q.txt", DESIGN, "--lang", "sv", "--book", "katalog")
    assert (found["language"], found["given"]["book"]) == ("sv", "katalog")


def test_a_saved_csv_keeps_the_columns_and_the_dialect(oring):
    answers(
        oring,
        "q.csv",
        f"Status;Frage;Temp\n007;{DESIGN};-20\n" + "".join(f"{f};{f};\n" for f in FORMULAS),
        "--save",
        "a.csv",
    )
    with Path("a.csv").open(encoding="utf-8-sig", newline="") as file:
        first, *rest = csv.DictReader(file, delimiter=";")
    names = "Status", "Temp", "oring_status", "verdict", "groove_diameter"
    assert [first[name] for name in names] == ["007", "-20", "answered", "ok", "63,3"]
    assert "63,3 H9" in first["text"]
    assert [(row["Status"], row["Frage"]) for row in rest] == [(f"'{each}",) * 2 for each in FORMULAS]


def test_a_saved_workbook_has_numbers_and_no_formulas(oring):
    answers(oring, "q.txt", "\n".join([DESIGN, *FORMULAS, "a\x1bb"]), "--save", "a.xlsx")
    header, *rows = openpyxl.load_workbook("a.xlsx").active.iter_rows()
    assert rows[0][[cell.value for cell in header].index("groove_diameter")].value == 63.3
    assert [(row[0].value, row[0].data_type) for row in rows[1:]] == [(each, "s") for each in (*FORMULAS, "a b")]
    assert answers(oring, "q.xlsx", Path("a.xlsx").read_bytes())[0]["given"]["shaft"] == 58


def test_an_existing_table_is_refused_before_any_work(oring):
    Path("q.csv").write_text("question\n-214")
    assert oring("batch", "q.csv", "--json", "--save", "q.csv")[:2] == (2, "")
    assert Path("q.csv").read_text() == "question\n-214"


def test_a_long_batch_is_answered_by_other_processes_in_order(oring, monkeypatch):
    Path("stock.csv").write_text("Article;Size\nOURS;OR 58x3,5\n")
    oring("stock", "import", "stock.csv")
    questions = "\n".join([DESIGN, *(f"O-ring {size} x 3" for size in range(10, 150)), DESIGN])
    alone = answers(oring, "q.txt", questions)
    asked_here, ask = [], Dialogue.ask
    monkeypatch.setattr(Dialogue, "ask", lambda self, text: asked_here.append(text) or ask(self, text))
    monkeypatch.setattr(batch, "WORTH_A_PROCESS", 5)
    monkeypatch.setattr(parallel, "cores", lambda: 2)
    assert answers(oring, "q.txt", questions) == alone
    assert ([each["given"]["ring_id"] for each in alone[1:-1]], len(asked_here)) == (list(range(10, 150)), 5)
    assert "OURS" in alone[-1]["text"]


def test_work_is_taken_only_a_little_ahead_and_an_error_comes_at_its_place():
    items = iter(["1"] * 30 + ["x"] * 100_000)
    results = parallel.in_order(int, items, 2)
    assert [next(results) for _ in range(30)] == [("1", 1)] * 30
    with pytest.raises(ValueError, match="'x'"):
        next(results)
    assert len(list(items)) > 99_800
