import datetime
import io
import math
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from oring.conversation.stock import Article
from oring.files import tables, workbooks
from oring.files.errors import FileError
from oring.files.stock.reading import read_stock
from oring.rendering.voice import Voice

CLEAN = (
    "Artikel,Binnendiameter,Snoerdikte,Materiaal,Hardheid,Aantal\nTät-1,58,3.5,NBR,70,1250\n007,24.99,3.53,Viton,75,4\n"
)
EXCEL = CLEAN.replace(",", ";").replace(".", ",")
RINGS = [Article("Tät-1", 58, 3.5, "NBR", 70, 1250), Article("007", 24.99, 3.53, "FKM", 75, 4)]
say = Voice("en")


@pytest.fixture
def read(tmp_path):
    def read_content(content, **options):
        (tmp_path / "list").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_stock(str(tmp_path / "list"), **options)

    return read_content


def workbook(*sheets, adjust=lambda book: None):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    adjust(book)
    book.save(file)
    return file.getvalue()


SAVED_AS = {
    "clean": CLEAN,
    "semicolons and decimal commas": EXCEL,
    **{each: EXCEL.encode(each) for each in ("utf-8-sig", "cp1252", "cp850", "mac_roman", "utf-16-le", "utf-16-be")},
    "unicode text": EXCEL.replace(";", "\t").replace("\n", "\r\n").encode("utf-16"),
    "carriage returns": CLEAN.replace("\n", "\r"),
    "title and empty rows": "Voorraad, stand 1 maart;;\n\n" + EXCEL.replace("\n", "\n;;;;;\n"),
    "separator line": "sep=;\n" + EXCEL,
    "padded, with a last delimiter": EXCEL.replace(";", " ; ").replace("\n", ";\n"),
    "quoted decimal commas": CLEAN.replace("3.53", '"3,53"').replace("3.5", '"3,5"').replace("24.99", '"24,99"'),
    "three decimals": EXCEL.replace("58;3,5", "58,000;3,500").replace("1250", "1.250,000").replace(";4", ";4,000"),
    "thousands": CLEAN.replace("1250", '"1,250"'),
    "units in cells": EXCEL.replace("58;3,5", "Ø58 mm;3,5mm").replace(";70;", ";70±5° Shore A;").replace(";4", ";4 st"),
    "zeros kept as a formula": EXCEL.replace("007", '="007"'),
    "repeated header": CLEAN.replace("007", CLEAN.split("\n")[0] + "\n007"),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_file_as_it_is_really_saved_reads_as_the_clean_one(read, form):
    assert read(SAVED_AS[form])[:2] == (RINGS, [])


@pytest.mark.parametrize(
    "header",
    [
        "Part no.;ID (mm);CS (mm);Compound;Shore A;Qty in stock",
        "Art.-Nr.;Innen-Ø d1 [mm];Schnurstaerke d2 in mm;Werkstoff;Härte (Shore A);Bestand",
        "ARTIKELNUMMER;INNERDIAMETER;TJOCKLEK;MATERIAL;HÅRDHET;ANTAL",
        "Material;d1;d2;Werkstoff;Härte;Menge",
        "id;inner_diameter;cross_section;material;hardness;quantity",
    ],
)
def test_headings(read, header):
    assert read(header + EXCEL[EXCEL.index("\n") :]).articles == RINGS


@pytest.mark.parametrize(
    ("content", "size"),
    [
        ("ID;Artikel;Binnendiameter;Snoerdikte\n9;A;50;3", (50, 3)),
        ("Article;OD;Cord\nA;56;3", (50, 3)),
        ("Article;ID;OD\nA;50;56", (50, 3)),
        ("Article;ID (inch);CS (inch)\nA;2;0.125", (50.8, 3.175)),
        ("Article;ID (in);ID (mm);CS (in);CS (mm)\nA;0.984;24.99;0.139;3.53", (24.99, 3.53)),
        ("Article;ID;CS;Unit\nA;2;0.125;inch", (50.8, 3.175)),
        ("Article;Dash no\nA;16", (15.6, 1.78)),
        ("Article;ID;Cord\nA;1.200;3,5\nB;1.200,0;7", (1200, 7)),
        ("Article;ID;Cord\nA;5,280;1,780", (5.28, 1.78)),
        ("Article;Quantity\nOR 50x3;2", (50, 3)),
        ("Article;Description;ID;Cord\nA;OR 50x3;;", (50, 3)),
    ],
)
def test_ways_to_give_the_size(read, content, size):
    assert [article[1:3] for article in read(content).articles] == [size]


@pytest.mark.parametrize(
    ("designation", "ring"),
    [
        ("OR 50x3 NBR70", (50, 3, "NBR", 70)),
        ("OR50X3NBR70", (50, 3, "NBR", 70)),
        ("AS568-214 Viton 75", (24.99, 3.53, "FKM", 75)),
        ("50,00 x 3,00 FPM", (50, 3, "FKM", None)),
        ("O-Ring 5,28X1,78 70 NBR 902", (5.28, 1.78, "NBR", 70)),
        ("JIS P20 FKM-90", (19.8, 2.4, "FKM", 90)),
        ("O-ring Ø50 × Ø3 mm fluorsilikon, 60 Shore A", (50, 3, "FVMQ", 60)),
        ('2" x 0.125" Buna-N', (50.8, 3.175, "NBR", None)),
        ("OR 10 x 1.5 in NBR", (10, 1.5, "NBR", None)),
        ("OR AD 56x3", (50, 3, None, None)),
        ("OR 50x56x3 H-NBR 90", (50, 3, "HNBR", 90)),
        ("OR 50x3 FEP/Silikon", (50, 3, "FEP", None)),
        ("OR 50x3 NBR 50 Stk", (50, 3, "NBR", None)),
        ('O-ring BSP 1/2" 17,86x2,62 NBR90', (17.86, 2.62, "NBR", 90)),
        ("O-ring for M14x1,5 11,3x2,2 NBR 90", (11.3, 2.2, "NBR", 90)),
        ("O-ring 20x2 NBR 70 for oil seal cover", (20, 2, "NBR", 70)),
        ("Buna-N O-Ring, 1/8 Fractional Width, Dash Number 214", (24.99, 3.53, "NBR", None)),
        ("O-ring 214 NBR70", (24.99, 3.53, "NBR", 70)),
        ("O-ring MS28775-214", (24.99, 3.53, "NBR", None)),
        ("O-ring 2-228 N674-70", (56.74, 3.53, "NBR", 70)),
        ("O-ring 58x3.5 N90", (58, 3.5, "NBR", 90)),
        ("O-ring NBR 70, 5x2", (5, 2, "NBR", 70)),
        ("OR P20 black", (19.8, 2.4, None, None)),
        ("20X2N90", (20, 2, "NBR", 90)),
        ("BS 4518 0195-30 V75", (19.5, 3, "FKM", 75)),
        ("AS568-214 0.984x0.139", (24.99, 3.53, None, None)),
        ("2mm CS x 20mm ID 70 Shore nitrile", (20, 2, "NBR", 70)),
        ("NBR 70 ID 20 CS 2", (20, 2, "NBR", 70)),
        ("O-ring d1=20 d2=2", (20, 2, None, None)),
        ("O-ring ID 20 OD 24", (20, 2, None, None)),
        ("O-ring 24 OD x 2 CS", (20, 2, None, None)),
        ("20x2 NBR 70", (20, 2, "NBR", 70)),
        ("O-ring binnendiameter 50 mm, snoer 3 mm, EPDM", (50, 3, "EPDM", None)),
    ],
)
def test_designations(read, designation, ring):
    assert [article[1:5] for article in read(f"Artikel;Bezeichnung\nA;{designation}").articles] == [ring]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("B;;fifty;3", "“fifty” cannot be read"),
        ("B;;nan;3", "cannot be read"),
        ("B;;50;", "cord is empty"),
        (";;50;3", "article is empty"),
        ("B;;-50;3", "not between"),
        ("B;;1.234;3", "may be 1.234 or 1234"),
        ("B;;0.984;0.139", "looks like inches"),
        ("B;;1;1/8", "nominal inch size"),
        ("B;;3;50", "swapped"),
        ("B;;50;3;5", "5 cells under 4 headings"),
        ('"B;;50;3', "not closed"),
        pytest.param("B" * 200_000, "longer than 100000", id="long line"),
        ("B;X-Ring 50x3;;", "not an O-ring"),
        ("B;Stützring;50;3", "not an O-ring"),
        ("B;Schraube M12x1,5;;", "not an O-ring"),
        ("B;O-ring M12x1,5;;", "is empty"),
        ("B;OR 3x50;;", "swapped"),
        ("B;OR 52x3;50;3", "does not agree"),
        ("B;AS568-214 30x3;;", "more than one size"),
        ("B;;#REF!;3", "spreadsheet error #REF!"),
        ("#N/A;;50;3", "spreadsheet error #N/A"),
        ("B;OR 20, 5x2;;", "may belong to it"),
        ("B;O-ring 110 PVC pipe;;", "is empty"),
        ("B;O-ring for pump P30;;", "is empty"),
        ("B;OR 1 200x7;;", "may belong to it"),
        ("B;OR 1.234 x 3;;", "may be 1.234 or 1234"),
        ("B;50x3 / 52x3;;", "more than one size"),
    ],
)
def test_a_bad_row_is_reported_by_line_and_spoils_no_other(read, row, cause):
    articles, (note,), _ = read(f"Title\n\nArticle;Description;ID;Cord\nA;OR 50x3;50;3\n{row}\nC;60x3;60;3\n")
    assert [article.article for article in articles] == ["A", "C"]
    assert (note.line, note.is_skipped) == (5, True)
    assert cause in say(note.text)


def test_doubts_that_do_not_cost_the_article(read):
    articles, notes, _ = read("Article;ID;Cord;Material;Qty\nA;50;3;Leather;1.000\nA;50;3;n/a;on request")
    assert articles == [Article("A", 50, 3, "Leather"), Article("A", 50, 3)]
    assert [(note.line, note.is_skipped) for note in notes] == [(2, False), (2, False), (3, False), (3, False)]


def test_a_workbook_with_a_title_a_formatted_number_and_a_size_turned_into_a_date(read):
    rows = [["Lager"], [], CLEAN.split("\n")[0].split(","), list(RINGS[0]), [7, "24,99", 3.53, "FPM", 75, 4]]
    rows.append(["C", 50, datetime.date(2024, 5, 3)])
    content = workbook(
        [["Read me"]], rows, adjust=lambda book: setattr(book.worksheets[2]["A5"], "number_format", "000")
    )
    articles, notes, _ = read(content)
    assert (articles, [note.line for note in notes]) == (RINGS, [6])


def test_a_sheet_that_was_not_read_is_named(read):
    rows = [["Article", "Size"], ["A", "50x3"]]
    assert "not: Sheet2" in say(read(workbook(rows, rows)).remarks[0])


@pytest.mark.parametrize("name", ["list.xls", "list.ods"])
def test_other_workbooks_keep_their_zeros_and_error_cells(name):
    """LibreOffice saved both: a title, a hidden sheet, 7 shown as 007, a sum, =NA() and =1/0."""
    articles, notes, _ = read_stock(str(Path(__file__).with_name(name)))
    assert articles == [*RINGS, Article("C", 50, 3, None, 70)]
    assert [(note.line, say(note.text).split()[-1]) for note in notes] == [(7, "#N/A"), (7, "#DIV/0!")]


def zipped(name):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(name, "x")
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no header"),
        ("A;50;3", "A = A; B = 50; C = 3"),
        ("Artikel;Binnendiameter\nA;50", "no column “cord”"),
        ("Artikel;Binnendiameter;Innendurchmesser;Cord\nA;50;51;3", "could both be"),
        (b"\xd0\xcf\x11\xe0 and so on", "is not a workbook"),
        ("<html><table><tr><td>Article", "web page"),
        (b"%PDF-1.7", "not text, CSV, XLSX"),
        (zipped("content.xml"), "not text, CSV, XLSX"),
        (zipped("xl/workbook.xml"), "damaged"),
        (workbook([["Article"]])[:900], "damaged"),
    ],
    ids=range(10),
)
def test_a_file_that_cannot_be_read_names_the_cause(read, content, cause):
    with pytest.raises(FileError) as raised:
        read(content)
    assert cause in say(raised.value.wording)


@pytest.mark.parametrize(
    ("module", "limit", "cause"),
    [(tables, "MOST_MB", "larger"), (tables, "MOST_ROWS", "rows"), (workbooks, "MOST_UNPACKED_MB", "unpacked")],
)
def test_limits(read, monkeypatch, module, limit, cause):
    monkeypatch.setattr(module, limit, 0)
    with pytest.raises(FileError) as raised:
        read(workbook([]) if module is workbooks else CLEAN * 50)
    assert cause in say(raised.value.wording)


@given(st.lists(st.lists(st.text('0123456789.,x"e-/ \x1b\n²') | st.text() | st.just("3"), max_size=7), max_size=5))
def test_any_rows_give_finite_rings_or_notes(tmp_path, rows):
    path = tmp_path / "list.csv"
    path.write_text("\n".join(["Article;Size;ID;Cord;Material;Hardness;Qty", *map(";".join, rows)]), "utf-8")
    try:
        articles, notes, _ = read_stock(str(path))
    except FileError as error:
        assert say(error.wording)
        return
    assert all("\x1b" not in say(note.text) for note in notes)
    assert all(math.isfinite(each.ring_id) and each.cord > 0 and "\x1b" not in each.article for each in articles)
