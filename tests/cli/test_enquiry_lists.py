"""`oring batch` on the tables that customers send. Sizes are from the groove table: 58 with 3.5 cord has Ø 63.3."""

import csv
import datetime
import json
from pathlib import Path

import openpyxl
import pytest
from asking import ask, nominal, prose

from oring.cli import batch, parallel

STOCK = """Article;Description;Qty
A1;O-ring 50x3 NBR 70;300
A2;O-ring 25x3,5 FKM 80;1000
A3;O-ring 58x3,5 NBR 70;40
A4;O-ring 20x2 NBR 70;0
A5;O-ring 20,5x2 NBR 70;70
A6;O-ring 50x3 EPDM 70;900
A7;O-ring 90x4;5
"""
STATIC = {"shaft": 58, "cord": 3.5, "service": "static", "pressure": 10}


@pytest.fixture
def answers(oring):
    def run(content, *options, name="list.csv"):
        if content is not None:
            Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        code, out, run.err = oring("batch", "--json", name, *options)
        assert code == 0
        return [json.loads(line) for line in out.splitlines()]

    return run


@pytest.fixture
def stock(oring):
    Path("stock.csv").write_text(STOCK)
    assert oring("stock", "import", "stock.csv").code == 0


def test_each_row_is_answered_as_its_sentence_would_be(answers):
    first, second = answers("Pos,Shaft,Cord,Service,Pressure\n1,58,3.5,static,10 bar\n2,40,3,hydraulic,200 bar\n")
    assert (first["given"], first["verdict"], nominal(first, "groove_diameter")) == (STATIC, "ok", 63.3)
    assert second["text"] == ask("groove for shaft 40, cord 3, hydraulic, 200 bar")["text"]
    assert [(piece["text"], piece["name"]) for piece in first["read"]][:2] == [
        ("Shaft: 58", "shaft"),
        ("Cord: 3.5", "cord"),
    ]


@pytest.mark.parametrize(
    ("language", "table"),
    [
        (
            "en",
            "Item,Shaft Ø (mm),Cross section [mm],Duty,Max. pressure (MPa),Delivery date\n1,58,3.5,static,1,2027-03-01",
        ),
        (
            "de",
            "Pos.;Wellen-Ø in mm;Schnur;Einsatzart;Betriebsdruck [bar];Preis/Stk.\n10;58;3,5;statisch;10;0,45",
        ),
        ("nl", "Nr;Asdiameter;Snoerdikte (mm);Toepassing;Werkdruk kPa;Klant\n1;58;3,5;statisch;1000;Air Liquide"),
        ("sv", "Rad;Axeldiameter;Tvärsnitt;Drift;Tryck (bar);Ritningsnr\n1;58,0;3,5;statisk;0-10;4711"),
        ("en", "shaft,cord,service,pressure\nmm,mm,,MPa\n58,3.5,static,1"),
        ("en", "Shaft;Cord;Service;Pressure;Unit\n58;3.5;static;1;MPa"),
        ("en", "Enquiry;4711\nDate;1.3.2027\n\nID;Shaft radius;Cord;Service;p (bar)\n1;29;3.5;static;10\n;;;;\n"),
    ],
)
def test_headings_and_their_units_in_each_language(answers, language, table):
    (found,) = answers(table)
    assert (found["given"], found["verdict"], found["language"]) == (STATIC, "ok", language)


@pytest.mark.parametrize(
    ("heading", "cell", "given"),
    [
        ("Pressure (psi)", "1,500", {"pressure": 103.42}),
        ("Pressure (psi)", "0-100", {"pressure": 6.89}),
        ("Pressure (psi)", "5-10 bar", {"pressure": 10}),
        ("Temp (°F)", "20…80 °C", {"temperature_min": 20, "temperature_max": 80}),
        ("Pressure (psi)", "10 bar", {"pressure": 10}),
        ("Pressure", "10 (peak 40)", {"pressure": 40}),
        ("Pressure", "ambient", {}),
        ("Pressure", "-", {}),
        ("Temp (°F)", "-4 to 176", {"temperature_min": -20, "temperature_max": 80}),
        ("Temperatur", "-20/+80", {"temperature_min": -20, "temperature_max": 80}),
        ("Temperature", "-20", {"temperature_min": -20}),
        ("Temp. min", "25", {"temperature_min": 25}),
        ("temperature_max", "15", {"temperature_max": 15}),
        ("Diametral clearance", "0.2", {"gap": 0.1}),
        ("Material", "Viton 75", {"material": "FKM", "hardness": 75}),
        ("Material", "any", {}),
        ("Shore", "80°", {"hardness": 80}),
        ("Temp. bis", "15", {"temperature_max": 15}),
        ("Back-up ring", "2", {"backup_count": 2}),
        ("Stützring", "nein", {"backup_count": 0}),
        ("Housing", "aluminium", {"housing": "aluminium"}),
        ("Remarks", "pump cover, 80 °C", {"temperature_max": 80}),
    ],
)
def test_what_a_cell_gives(answers, heading, cell, given):
    (found,) = answers(f"Shaft;Cord;{heading}\n58;3.5;{cell}")
    assert (found["given"], found["unread"]) == (pytest.approx({"shaft": 58, "cord": 3.5, **given}, abs=0.01), [])


def test_inches_fits_and_tolerances(answers):
    inch, fit, limits = answers("Shaft;Tol;Cord;Unit\n2.25;;0.139;inch\n58;h9;3.5;mm\n58;0.05;3.5;mm")
    assert (inch["given"]["shaft"], inch["given"]["units"]) == (57.15, "inch")
    assert [(each["values"]["shaft"]["min"], each["values"]["shaft"]["max"]) for each in (fit, limits)] == [
        (57.926, 58),
        (57.95, 58.05),
    ]


def test_columns_bear_on_each_other(answers):
    (air,) = answers("Piston Ø;Cord;Service;Medium\n40;3;dynamic;compressed air")
    assert (air["given"]["service"], air["given"]["seal"]) == ("pneumatic", "piston")
    (acid,) = answers("Medium;Concentration (%);Material\nsulphuric acid;96;EPDM")
    assert (acid["intent"], acid["given"]["chemical"]) == ("material", "h2so4_96")


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *(("Pressure", cell) for cell in ("high", "#N/A", "1.500", "80 °C", "10 or so if hot", "tbd")),
        *(("Service", "wobbling"), ("Medium", "Blubberol"), ("Material", "Polyamid"), ("Hardness", "55 Shore D")),
        *(("Qty", "2 sets"), ("Xyz", "400"), ("Xyz", "steam"), ("Pulsating", "yes"), ("Pressure (furlongs)", "4")),
        *(("Pressure (mm)", "4"), ("Temperature", "(20)"), ("Xyz", "Druckring 400 bar")),
    ],
)
def test_what_is_not_understood_withholds_the_tick(answers, heading, cell):
    doubtful, clear = answers(f"Shaft;Cord;{heading}\n58;3;{cell}\n58;3;")
    assert (doubtful["verdict"], doubtful["unread"]) == ("unknown", [f"{heading}: {cell}"])
    assert (clear["verdict"], clear["unread"]) == ("ok", [])


def test_a_strange_column_is_named_once_and_harmless_without_sizes(answers):
    found = answers("Shaft;Cord;Zorp;Blip\n58;3.5;Jansen;20270001\n60;3.5;green;no")
    assert [each["verdict"] for each in found] == ["ok", "ok"]
    assert (answers.err.count("Zorp"), answers.err.count("Blip")) == (1, 1)


def test_a_size_that_became_a_date_or_may_be_inches_is_not_guessed(answers):
    book = openpyxl.Workbook()
    for row in (("Shaft", "Cord"), (58, datetime.date(2027, 5, 3)), (58, 0.139), (58, 3.5)):
        book.active.append(row)
    book.save("list.xlsx")
    found = answers(None, name="list.xlsx")
    assert [(each["given"].get("cord"), each["verdict"]) for each in found] == [(None, "unknown")] * 2 + [(3.5, "ok")]


@pytest.mark.parametrize("table", ["All items: 200 bar\nPos;Shaft\n1;58", "Pos;Shaft\n1;58\nAll items: 200 bar;"])
def test_a_condition_outside_the_table_withholds_the_tick(answers, table):
    assert answers(table)[0]["unread"] == ["All items: 200 bar"]


def test_the_columns_beside_a_question_count(answers):
    found = answers(
        "Pos;Welle;Schnur;Druck;Anfrage\n1;58;3,5;400 bar;Nut für Welle 58 statisch\n"
        "2;60;3,5;;Nut für Welle 58\n3;;;10;Nut für Welle 58, 50 bar\n4;;;;how do I store O-rings?"
    )
    assert (found[0]["given"], found[0]["assumed"]["hardness"]) == (STATIC | {"pressure": 400}, 90)
    assert (found[1]["status"], found[2]["given"]["pressure"]) == ("needs_input", 50)
    assert (found[3]["intent"], found[3]["language"]) == ("rule", "en")


def test_a_title_is_not_the_header(answers):
    found = answers(
        "Anfrage;4711;\nKunde;[Firma];\n;;\nPos;Menge;Bezeichnung\n"
        "10;500;O-Ring 50x3 NBR 70\n20;100;O-Ring 24,99x3,53 FKM 75"
    )
    assert [(each["intent"], each["given"], each["row"]["pieces"], each["row"]["line"]) for each in found] == [
        ("ring", {"ring_id": 50, "cord": 3, "material": "NBR", "hardness": 70}, 500, 5),
        ("ring", {"ring_id": 24.99, "cord": 3.53, "material": "FKM", "hardness": 75}, 100, 6),
    ]


@pytest.mark.parametrize(
    ("wanted", "match"),
    [
        ("200;O-ring 50x3 NBR 70", ("same", "A1", None, 300, 0)),
        ("1.000;OR 50x56x3 N70", ("same", "A1", None, 300, 700)),
        ("500 pcs;O-ring 50x3", ("same", "A6", None, 900, 0)),
        ("100;AS568-214 FKM 75", ("nearest", "A2", "cord -0.03 mm; hardness 80 instead of 75", 1000, 0)),
        ("100;O-ring 20x2 NBR 70", ("nearest", "A5", "ring ID +0.50 mm", 70, 30)),
        ("1;O-ring 58x3.5 FKM 70", ("nearest", "A3", "material NBR instead of FKM", 40, 0)),
        ("1;O-ring 90x4 FKM", ("nearest", "A7", "material not stated", 5, 0)),
        ("1;O-ring 50x3 NBR 70 FDA", ("nearest", "A1", "approval not known", 300, 0)),
        ("1;O-ring 58x3.5 XYZ70", ("nearest", "A3", "“XYZ70” not compared", 40, 0)),
        ("1;O-ring 50x3 NBR 70 PTFE coated", ("nearest", "A1", "“coated” not compared", 300, 0)),
        ("1;O-ring 58x3.5, not NBR", ("none", None, None, None, 1)),
        ("7;O-ring 300x5", ("none", None, None, None, 7)),
        ("7;O-ring 58x3.5 for steam at 140 °C", ("none", None, None, None, 7)),
        ("50;groove for shaft 58, cord 3.5", ("same", "A3", None, 40, 10)),
        ("50;groove for shaft 59, cord 3.5, FKM", (None,) * 5),
    ],
)
def test_a_ring_is_matched_to_the_stock(answers, stock, wanted, match):
    found, _ = answers(f"Pos;Qty;Description\n10;{wanted}\n20;1;O-ring 5x1")
    assert tuple(value for name, value in found["row"].items() if name.startswith("stock_")) == match


def test_the_text_tells_the_match(answers, stock):
    same, sold_out = map(prose, answers("Qty;ID;Width;Material;Pressure\n500;50;3;NBR;400\n10;20;2;NBR;"))
    assert "A1, 50 × 3 NBR 70. 500 wanted, 300 in stock: 200 short." in same
    assert "Not used: Pressure: 400" in same
    assert "A4 matches this ring, but is out of stock. Nearest in stock: A5" in sold_out


def test_damaged_stock_is_never_told_as_no_match(answers, oring_home):
    oring_home.mkdir()
    (oring_home / "oring.sqlite3").write_bytes(b"no database" * 100)
    (found,) = answers("Qty;Description\n5;O-ring 50x3")
    assert (found["row"]["stock_match"], "cannot be read" in answers.err) == (None, True)


def test_rows_that_are_no_o_ring_are_declined(answers):
    rows = ("Copper washer 20x2", "X-ring 50x3 NBR 70", "Freight", "", "O-ring 50x3")
    found = answers("Qty;Description\n" + "".join(f"5;{each}\n" for each in rows))
    assert [each["status"] for each in found] == ["declined"] * 4 + ["answered"]


def test_the_part_and_the_material_are_held_against_the_other_columns(answers):
    assert [each["status"] for each in answers("Artikel;d1;d2\nO-ring;50;3\nX-ring;50;3")] == ["answered", "declined"]
    found = answers("Description;Material\nO-ring 50x3 FKM;NBR\nO-ring 50x3 Viton;FKM 75")
    assert [each["unread"] for each in found] == [["Material: NBR"], []]


def test_the_list_as_a_whole_tells_the_order_of_its_sizes(answers):
    found = answers("Size\n2x20\n3x50\n1,78x2,90\n1x1/8")
    assert [each["given"].get("ring_id") for each in found] == [20, 50, 2.9, 25.4]


@pytest.mark.parametrize("table", ["Name;Age\nBob;4", "a;b\n1;2", ""])
def test_a_table_about_something_else_is_refused(oring, table):
    Path("list.csv").write_text(table)
    assert oring("batch", "list.csv")[:2] == (2, "")


@pytest.mark.parametrize("name", ["list.xls", "list.ods"])
def test_other_workbooks(answers, name):
    found = answers((Path(__file__).parents[1] / "files" / name).read_bytes(), name=name)
    assert (found[0]["intent"], found[0]["status"]) == ("ring", "answered")


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("list.txt", "Anfrage 4711\r\nWelle\tSchnur\tDruck\r\n58\t3,5\t10\r\n".encode("utf-16")),
        ("list.txt", "Shaft;Cord;Pressure\n58;3,5;10"),
        ("list.csv", "Shaft;Cord;Pressure （bar）\n-;---;\n58;3,5;10"),
        ("list.csv", "\ufeffsep=;\n SHAFT ; cord: ;Pressure;\n\n 58 ;3,50;10\u00a0bar;\n"),
        ("list.csv", '"Pressure\n(bar)"|"Cord"|"Shaft"\n"10"|"3.5"|"58"'),
    ],
    ids=range(5),
)
def test_forms_of_a_list(answers, name, content):
    assert [each["given"] for each in answers(content, name=name)] == [{"shaft": 58, "cord": 3.5, "pressure": 10}]


def saved(name):
    if name.endswith(".csv"):
        with Path(name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file, delimiter=";"))
    header, *rows = openpyxl.load_workbook(name).active.values
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_what_is_unread_reaches_every_output(answers, oring, name):
    (found,) = answers("Shaft;Cord;Xyz\n58;3,5;400", "--save", name)
    (row,) = saved(name)
    assert (found["unread"], row["unread"], row["verdict"]) == (["Xyz: 400"], "Xyz: 400", "unknown")
    assert all('"Xyz: 400"' in text for text in (row["text"], oring("batch", "list.csv").out))
    # A file of nothing but questions keeps its columns.
    answers("Nr;Question\n1;groove for shaft 58, cord 3.5, 77 furlongs", "--save", name, "--force")
    (row,) = saved(name)
    assert (list(row)[-1], row["verdict"], "77 furlongs" in row["text"]) == ("text", "unknown", True)


def test_a_saved_table_has_the_match_and_reads_as_the_list_did(answers, stock):
    first = answers("Pos;Qty;Description\n10;500;O-ring 50x3 NBR 70\n20;5;groove for shaft 58", "--save", "out.csv")
    row = saved("out.csv")[0]
    assert [row[name] for name in ("Pos", "stock_match", "stock_article", "stock_short")] == ["10", "same", "A1", "200"]
    assert [each["text"] for each in answers(None, name="out.csv")] == [each["text"] for each in first]


def test_other_processes_answer_a_list_alike(answers, stock, monkeypatch):
    table = "Qty;Inner diameter (mm);Cord\n" + "".join(f"5;{size};3\n" for size in range(30, 60))
    alone = answers(table)
    monkeypatch.setattr(batch, "WORTH_A_PROCESS", 5)
    monkeypatch.setattr(parallel, "cores", lambda: 2)
    assert answers(table) == alone
