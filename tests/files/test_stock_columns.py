"""Lists whose headings mislead, and lists that hold more than O-rings."""

import pytest

from oring.conversation.stock import Article
from oring.files.errors import FileError
from oring.files.stock.reading import read_stock
from oring.rendering.voice import Voice

say = Voice("en")


@pytest.fixture
def read(tmp_path):
    def read_lines(*lines, **options):
        (tmp_path / "list.csv").write_text("\n".join(lines), "utf-8")
        return read_stock(str(tmp_path / "list.csv"), **options)

    return read_lines


LISTS = {
    "a row number under ID": (
        ["ID;Artikelnr;Omschrijving;Dikte;Voorraad", "77;R-9;O-ring 31x2,5 FKM 80;2,5;6"],
        [("R-9", 31, 2.5, "FKM", 80, 6)],
    ),
    "a row number beside a cord": (
        ["ID;CS;Size", "1;2;10x2", "2;2;12x2", "3;3;14x3"],
        [("1", 10, 2), ("2", 12, 2), ("3", 14, 3)],
    ),
    "diameters that happen to count": (
        ["ID;CS", "10;2", "11;2", "12;2"],
        [("10x2", 10, 2), ("11x2", 11, 2), ("12x2", 12, 2)],
    ),
    "a shop's export": (
        ["ID,SKU,Name,In stock?,Stock,Width (cm)", "91,W-4,O-ring 30x3 NBR 90,1,75,3.6"],
        [("W-4", 30, 3, "NBR", 90, 75)],
    ),
    "whether, and not how many": (
        ["SKU;Name;In stock", "A;OR 5x1;yes", "B;OR 6x1;no"],
        [("A", 5, 1), ("B", 6, 1, None, None, 0)],
    ),
    "sizes in both units": (
        ["Size,C.S. Inch,I.D. Inch,C.S. MM,I.D. MM", "010,0.070,0.239,1.78,6.07", "112,0.103,0.487,2.62,12.37"],
        [("010", 6.07, 1.78), ("112", 12.37, 2.62)],
    ),
    "dash numbers under Size": (["Item;Size", "A;112"], [("A", 12.37, 2.62)]),
    "a size that is no dash number": (["Size;ID;CS", "120;120;3"], [("120", 120, 3)]),
    "SAP": (
        ["Material;Materialkurztext;Frei verwendbar;BME", "500123;O-Ring 8x2 EPDM 70;3;ST", "500124;O-Ring 9x2;4;ST"],
        [("500123", 8, 2, "EPDM", 70, 3), ("500124", 9, 2, None, None, 4)],
    ),
    "Material that is the material": (["Material;Size", "NBR 70;8x2"], [("8x2", 8, 2, "NBR", 70)]),
    "sold out under Inventory": (
        ["No.,Description,Inventory,Base Unit of Measure", "7010,O-ring 8x2 NBR 70,0,PCS"],
        [("7010", 8, 2, "NBR", 70, 0)],
    ),
    "no article": (["d1;d2;Werkstoff;Bestand", "8;1,5;V75;2"], [("8x1.5", 8, 1.5, "FKM", 75, 2)]),
    "headings that say nothing": (["Item;Pole 2;Pole 3", "A;O-ring 8x2;EPDM 70"], [("A", 8, 2, "EPDM", 70)]),
    "no headings": (["8x2 NBR 70", "9,5x2 FKM"], [("8x2 NBR 70", 8, 2, "NBR", 70), ("9,5x2 FKM", 9.5, 2, "FKM")]),
    "the size in the article": (["Article;Description", "OR-8x2-N70;O-ring"], [("OR-8x2-N70", 8, 2, "NBR", 70)]),
    "an article that looks like a code": (["Article;Description", "P-3;O-ring", "214;O-ring 8x2"], [("214", 8, 2)]),
    "a group that says what it is": (
        [
            "Artikel;Warengruppe;Bezeichnung",
            "A;O-Ringe;Dichtring 8x2",
            "B;X-Ringe;8x2 NBR 70",
            "C;Sonstige;Dichtring 9x2",
        ],
        [("A", 8, 2)],
    ),
}


@pytest.mark.parametrize("kind", LISTS)
def test_a_column_is_decided_by_its_contents_too(read, kind):
    lines, articles = LISTS[kind]
    assert read(*lines).articles == [Article(*each) for each in articles]


def test_only_what_is_known_to_be_an_o_ring_is_taken(read):
    others = ["Precision tube 12x1.5", "Copper ring 12x16x2", "X-rings 12x2", "Stützringe 12x2", "Bearing 8x22x7"]
    lines = ["Article;Description", *(f"{at};{each}" for at, each in enumerate([*others, "Grommet 12x2", "OR 12x2"]))]
    articles, notes, _ = read(*lines)
    assert [each.article for each in articles] == ["6"]
    assert [(note.line, note.is_skipped) for note in notes] == [(line, True) for line in range(2, 8)]
    assert [each.article for each in read(*lines, has_only_o_rings=True).articles] == ["5", "6"]


@pytest.mark.parametrize(
    ("sizes", "rings"),
    [
        (["2,62X20,29", "1,5X2,5", "1X2"], [(20.29, 2.62), (2.5, 1.5), (2, 1)]),
        (["20,29X2,62", "1,5X2,5"], [(20.29, 2.62), (1.5, 2.5)]),
        (["1,78X2,90"], [(2.9, 1.78)]),  # AS568-006
        (["20x2", "2x30", "1,5x2"], [(20, 2)]),
        (["2x20", "ID 30x3"], [(20, 2), (30, 3)]),
    ],
)
def test_the_list_as_a_whole_decides_the_order(read, sizes, rings):
    articles, _, remarks = read("Article;Description", *(f"{at};OR {each}" for at, each in enumerate(sizes)))
    assert [each[1:3] for each in articles] == rings
    assert ("cord first" in say(remarks[-1])) == (not sizes[0].startswith("20"))


@pytest.mark.parametrize("row", ["B;OR 8x2 NBR 70;FKM;70", "B;OR 8x2 NBR 70;NBR;90"])
def test_a_compound_that_contradicts_its_designation_is_skipped(read, row):
    articles, (note,), _ = read("Article;Description;Material;Hardness", "A;OR 8x2 NBR 70;Nitrile;72", row)
    assert (articles, "does not agree" in say(note.text)) == ([Article("A", 8, 2, "NBR", 72)], True)


def test_error_cells_and_unknown_compounds_get_a_remark(read):
    articles, notes, _ = read("Article;Description;Material;Qty", "A;OR 8x2;#NV;#WERT!", "B;OR 8x2 K4079-75;;1")
    assert articles == [Article("A", 8, 2), Article("B", 8, 2, "K4079-75", 75, 1)]
    assert [each in say(note.text) for each, note in zip(("#NV", "#WERT!", "K4079-75"), notes, strict=True)] == [
        True
    ] * 3


def test_a_row_number_is_not_taken_for_want_of_a_diameter(read):
    with pytest.raises(FileError) as raised:
        read("ID;Artikel;Dikte", "58;A;3,5")
    assert "--columns ring_id=" in say(raised.value.wording)


@pytest.mark.parametrize(
    ("lines", "named"),
    [
        (["Title", "Kód;Maat 1;Maat 2;Vrij", "A;2;8;5"], {"cord": "maat 1", "ring_id": "Maat 2", "quantity": "Vrij"}),
        (["Kód;Maat 1;Maat 2;Vrij", "A;2;8;5"], {"cord": "B", "ring_id": "c", "quantity": "4"}),
        (["A;2;8;5"], {"cord": "B", "ring_id": "C", "quantity": "D"}),
        (["Artikel;d1;d2;Qty;Shore", "A;2;8;5;70"], {"cord": "d1", "ring_id": "d2", "hardness": ""}),
    ],
)
def test_the_user_names_the_columns(read, lines, named):
    assert read(*lines, named={"article": "1", **named}).articles == [Article("A", 8, 2, None, None, 5)]
