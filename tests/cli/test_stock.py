from pathlib import Path

import pytest

from oring import ask

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"
LIST = "Artikel;Omschrijving;Aantal\nFITS;OR 58x3,5 NBR70;5\nSMALL;OR 40x3,5 NBR70;5\nGONE;OR 58x3,5 NBR70;0\nBAD;?;1\n"


@pytest.fixture
def imported(oring):
    Path("list.csv").write_text(LIST)
    return oring("stock", "import", "list.csv")


def test_an_import_reports_bad_rows_and_succeeds(imported):
    assert imported[:2] == (0, "Articles imported: 3. Rows skipped: 1.\n")
    assert "Line 5 skipped" in imported.err


def test_every_way_of_asking_names_the_article_and_writes_nothing(oring, imported, oring_home):
    Path("q.txt").write_text(DESIGN)
    before = {path: path.read_bytes() for path in oring_home.iterdir()}
    for text in (oring("ask", DESIGN).out, oring("batch", "q.txt").out, str(ask(DESIGN))):
        assert [name for name in ("FITS", "SMALL", "GONE") if name in text] == ["FITS"]
    assert {path: path.read_bytes() for path in oring_home.iterdir()} == before


@pytest.mark.parametrize("content", ["", "nothing;useful\n1;2", "Artikel;Omschrijving\n", "Artikel;Omschrijving\nA;?"])
def test_a_failed_import_leaves_the_old_list(oring, imported, content):
    before = oring("stock", "list")
    Path("list.csv").write_text(content)
    failed = oring("stock", "import", "list.csv")
    assert (failed.code, "unchanged" in failed.err) == (2, True)
    assert oring("stock", "list") == before


def test_list_and_clear(oring, imported):
    assert oring("stock", "list", "--lang", "nl").out.splitlines()[1].split() == [
        "FITS",
        "58",
        "×",
        "3,5",
        "NBR",
        "70",
        "5",
    ]
    assert oring("stock", "clear").code == 0
    assert oring("stock", "list")[:2] == (0, "")


def test_list_and_clear_create_nothing(oring, oring_home):
    assert (oring("stock", "list").code, oring("stock", "clear").code, oring_home.exists()) == (0, 0, False)


def test_markup_escapes_and_an_unknown_material_stay_text(oring):
    Path("list.csv").write_text("Article,ID,Cord,Material\n[/b]{x}\x1b[2J,58,3.5,\x1b[1mLeather\nB,\x1b[2J,1\n")
    runs = [oring("stock", "import", "list.csv"), oring("stock", "list"), oring("ask", f"{DESIGN}, water, 60 °C")]
    assert [(ran.code, "\x1b" in ran.out + ran.err) for ran in runs] == [(0, False)] * 3
    assert all("[/b]{x}" in ran.out for ran in runs[1:])


def test_a_damaged_file_is_reported_and_the_question_still_answered(oring, imported, oring_home):
    (oring_home / "oring.sqlite3").write_bytes(b"nonsense" * 99)
    runs = [oring("ask", DESIGN), oring("stock", "list"), oring("stock", "clear"), oring("stock", "import", "list.csv")]
    assert [(ran.code, "damaged" in ran.err) for ran in runs] == [(0, True), (2, True), (2, True), (2, True)]
    assert (oring_home / "oring.sqlite3").read_bytes() == b"nonsense" * 99


def test_an_import_shows_its_first_rows(imported):
    assert "FITS 58 × 3.5 NBR 70 5" in " ".join(imported.err.split())


def test_a_preview_with_named_columns_stores_nothing(oring, oring_home):
    Path("list.csv").write_text("Code;M1;M2, mm\nA;3;40\n")
    assert "B = M1" in oring("stock", "import", "list.csv").err
    ran = oring("stock", "import", "list.csv", "--preview", "--columns", "Innendurchmesser=M2, mm,cord=B")
    assert (ran.code, ran.out.splitlines()[1].split(), oring_home.exists()) == (0, ["A", "40", "×", "3"], False)
    for wrong, cause in (("colour=A", "A role is"), ("cord=M9", "no column “M9”")):
        ran = oring("stock", "import", "list.csv", "--columns", wrong)
        assert (ran.code, cause in ran.err) == (2, True)


@pytest.mark.parametrize("question", [DESIGN, "which ring in stock fits shaft 58, groove diameter 63.3, width 4.6?"])
def test_a_damaged_list_is_not_reported_as_one_without_a_match(imported, oring_home, question):
    (oring_home / "oring.sqlite3").write_bytes(b"nonsense" * 99)
    text = " ".join(str(ask(question)).split())
    assert ("cannot be read: the file is damaged" in text, "passes" in text) == (True, False)
