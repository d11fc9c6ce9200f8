"""Guards the data itself: a slip in an edited table should fail here."""

from itertools import pairwise

import pytest

from oring.library.books import precedence
from oring.library.grooves import GROOVE_TABLES, groove_rows, groove_sizes
from oring.library.rules import rule
from oring.library.tables import tables_of

TABLES = [table for book in precedence() for table in tables_of(book).values() if table.name in GROOVE_TABLES]
each_table = pytest.mark.parametrize("table", TABLES, ids=lambda table: f"{table.book}-{table.name}")
# Wide enough for every printed row, and too narrow for a slipped column or comma.
PLAUSIBLE_SQUEEZE = {
    "static_radial": (11, 33),
    "static_axial": (11, 33),
    "hydraulic": (8, 21),
    "pneumatic": (4, 15),
    "trapezoid": (12, 28),
    "vacuum": (28, 32),
}


def row(book, table, cord):
    found = next(groove_rows(table, cord, book))
    assert found.table.book == book
    return found


def test_row_counts():
    counts = {book: sum(len(table.rows) for table in TABLES if table.book == book) for book in precedence()}
    assert counts == {"anvisningar": 198, "dichtomatik": 306, "o-ringen": 373, "katalog": 170, "handboek": 306}


@each_table
def test_cords_rise(table):
    assert all(first("cord") < second("cord") for first, second in pairwise(table.rows))


@each_table
def test_every_row_is_plausible(table):
    for each in table.rows:
        cord, sizes = each("cord"), groove_sizes(each)
        if table.name == "triangle":
            assert 1.3 <= sizes["side"] / cord <= 1.46, cord
            continue
        low, high = PLAUSIBLE_SQUEEZE[table.name]
        assert low <= 100 * (1 - sizes["depth"] / cord) <= high, cord
        narrowest, widest = (0.74, 0.85) if table.name == "trapezoid" else (1.1, 1.61)
        assert narrowest <= sizes["width"] / cord <= widest, cord


@pytest.mark.parametrize("name", GROOVE_TABLES)
def test_handboek_equals_dichtomatik(name):
    first, second = (tables_of(book)[name].rows for book in ("handboek", "dichtomatik"))
    assert [each.numbers for each in first] == [each.numbers for each in second]


@pytest.mark.parametrize("book", precedence())
def test_the_stated_groove_tolerances_are_those_of_the_tables(book):
    stated, table = rule("groove_tolerances", book), tables_of(book)["static_axial"]
    assert stated.book == book
    assert [(0, stated(name)) for name in ("depth", "width")] == [table.deviations(name) for name in ("depth", "width")]


def test_katalog_has_the_static_radial_grooves_of_anvisningar():
    swedish = {each("cord"): groove_sizes(each) for each in tables_of("anvisningar")["static_radial"].rows}
    shared = [each for each in tables_of("katalog")["static_radial"].rows if each("cord") in swedish]
    assert len(shared) == 33
    assert all(groove_sizes(each) == pytest.approx(swedish[each("cord")]) for each in shared)


@pytest.mark.parametrize(
    ("book", "table", "cord", "sizes"),
    [
        ("dichtomatik", "static_axial", 3.53, {"depth": 2.7, "width": 4.9}),
        ("o-ringen", "static_radial", 8.4, {"depth": 7.0, "width": 11.0}),
        ("o-ringen", "static_axial", 12, {"depth": 10.4, "width": 15.4}),
        ("anvisningar", "static_axial", 12, {"depth": 10.6, "width": 13.5}),
        ("anvisningar", "trapezoid", 5, {"depth": 4.2, "width": 3.9}),
        ("katalog", "hydraulic", 3.55, {"depth": 3.1, "width": 4.8}),
        ("katalog", "triangle", 4, {"side": 5.4}),
        ("handboek", "hydraulic", 3.1, {"depth": 2.7, "width": 3.9}),
    ],
)
def test_rows_as_printed(book, table, cord, sizes):
    assert groove_sizes(row(book, table, cord)) == sizes


@pytest.mark.parametrize(
    ("book", "table", "cord", "printed"),
    [("dichtomatik", "hydraulic", 7.5, "6,7 | 9,4 | 3,8"), ("handboek", "triangle", 11, "10")],
)
def test_a_corrected_row_keeps_what_was_printed(book, table, cord, printed):
    assert dict(row(book, table, cord).citation.note.args)["printed"] == printed


@pytest.mark.parametrize("book", ["dichtomatik", "handboek", "o-ringen"])
def test_no_gap_table_lets_a_moving_seal_past_100_bar(book):
    dynamic = [each for each in tables_of(book)["gaps"].rows if each.entry.text("motion") == "dynamic"]
    assert max(each("pressure_up_to") for each in dynamic) == 100
