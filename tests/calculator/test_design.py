import pytest
from asking import ask, converse, nominal, prose, sources, spread, verdicts
from cases import answered

from oring.library.books import books
from oring.library.grooves import GROOVE_TABLES, groove_sizes
from oring.library.tables import tables_of

THE_58_MM_QUESTION = {
    "en": ("groove for 58 mm shaft, static, 3.5 cord", "and hydraulic?", "."),
    "nl": ("groef voor een as van 58 mm, statisch, snoerdikte 3,5", "en hydraulisch?", ","),
    "de": ("Nut für Welle 58 mm, statisch, Schnurstärke 3,5", "und hydraulisch?", ","),
    "sv": ("spår för axel 58 mm, statisk, tjocklek 3,5", "och hydraulisk?", ","),
}
TABLE_WORDS = {
    "static_radial": "static rod seal",
    "static_axial": "static face seal",
    "hydraulic": "hydraulic rod seal",
    "pneumatic": "pneumatic",
    "trapezoid": "trapezoid",
    "triangle": "triangular",
    "vacuum": "vacuum",
}


@pytest.mark.parametrize("language", THE_58_MM_QUESTION)
def test_the_worked_example_of_anvisningar(language):
    question, follow_up, mark = THE_58_MM_QUESTION[language]
    answer, hydraulic = converse(question, follow_up)
    assert (answer["language"], answer["verdict"]) == (language, "ok")
    assert [nominal(answer, name) for name in ("ring_id", "cord", "groove_diameter", "width")] == [58, 3.5, 63.3, 4.6]
    assert answer["values"]["gap"]["max"] == 0.053
    assert spread(answer, "squeeze") == (19.8, 24.3, 26.0)
    assert spread(answer, "fill") == (69.0, 78.9, 83.0)
    for shown in ("58 × 3.5", "63.3 H9", "63.374", "4.6", "0.053", "19.8", "24.3", "26.0"):
        assert shown.replace(".", mark) in answer["text"]
    source = sources(answer, "groove_diameter")[0]
    assert (source["book"], source["section"]) == ("anvisningar", "Monteringsmått fyrkantsspår")
    assert answer["assumed"] == {"seal": "rod", "material": "NBR", "hardness": 70}
    assert len(answer["text"].splitlines()) <= 24
    assert max(map(len, answer["text"].splitlines())) < 80
    assert nominal(hydraulic, "groove_diameter") == 64.1


@pytest.mark.parametrize(
    "table",
    [table for book in books() for table in tables_of(book).values() if table.name in GROOVE_TABLES],
    ids=lambda table: f"{table.book}-{table.name}",
)
def test_a_named_book_gives_its_own_row(table):
    for row in table.rows:
        answer = ask(f"groove for {row('cord'):g} mm cord, {TABLE_WORDS[table.name]}, per {table.book}")
        for name, size in groove_sizes(row).items():
            assert nominal(answer, name) == pytest.approx(size), row("cord")
            assert sources(answer, name)[0]["book"] == table.book


def test_a_small_rod_gets_a_smaller_ring():
    # 20 × 3.5 would be compressed (27 − 25.3) / 27 = 6.3 %.
    answer = ask("groove for 20 mm shaft, 3.5 cord")
    assert nominal(answer, "ring_id") == 19
    assert nominal(answer, "od_compression") == pytest.approx(100 * 0.7 / 26)
    assert answer["verdict"] == "ok"


def test_where_no_ring_fits_a_cord_that_does_is_named():
    answer = ask("groove for 12 mm shaft, 3.5 cord")
    assert verdicts(answer)["od_compression"] == "warn"  # (19 − 17.3) / 19 = 8.9 %
    assert "Take another cord, with O-ring" in prose(answer)


def test_a_row_that_loses_contact_says_so():
    # Cord 0.92 in a depth of 1.00.
    answer = ask("pneumatic groove for cord 1 per dichtomatik")
    assert (answer["verdict"], spread(answer, "squeeze")[0]) == ("fail", -8.7)
    assert "loses contact" in prose(answer)


def test_a_row_outside_the_range_is_passed_over():
    # anvisningar gives cord 1.78 a depth of 1.45, which is 18.5 %; dichtomatik's 1.5 is 15.7 %.
    answer = ask("hydraulic groove for cord 1.78")
    assert (nominal(answer, "depth"), sources(answer, "depth")[0]["book"]) == (1.5, "dichtomatik")


def test_exactly_10_percent_meets_a_minimum_of_10():
    assert verdicts(ask("check hydraulic, cord 2 ±0, depth 1.8"))["squeeze"] == "ok"


@pytest.mark.parametrize(("cord", "is_tabled"), [(3.535, True), (3.54, False), (3.3, False)])
def test_a_cord_in_no_table_gets_a_computed_groove(cord, is_tabled):
    answer = ask(f"groove for 60 mm shaft, cord {cord} mm")
    assert ("Computed groove" not in answer["text"]) == is_tabled
    assert answer["verdict"] == "ok"


def test_above_3150_mm_the_depth_tolerance_serves():
    answer = ask("groove for 3200 mm shaft, cord 5")
    assert spread(answer, "depth", 2) == (4.0, 4.0, 4.05)
    assert "Above 3150 mm" in prose(answer)


@pytest.mark.parametrize(
    ("question", "ratio"),
    [
        ("piston seal groove for bore 80, cord 4", "stretch"),
        ("face seal, groove outer diameter 120, cord 4", "od_compression"),
        ("face seal, pressure from outside, groove inner diameter 64, cord 2.62", "stretch"),
        ("piston seal groove for ring 50x3", "stretch"),
        ("face seal groove for ring 50x3", "od_compression"),
    ],
)
def test_the_ring_sits_about_2_percent_off_its_seat(question, ratio):
    answer = ask(question)
    assert 1 <= nominal(answer, ratio) <= 3
    assert answer["verdict"] == "ok"


def test_a_trapezoid_is_centred_on_the_ring_and_has_no_fill():
    answer = ask("dovetail groove for a 120x3.53 ring")
    assert nominal(answer, "groove_mean") == 123.53
    assert "fill" not in answer["values"]
    assert verdicts(answer)["fill"] == "unknown"


def test_a_vacuum_groove_is_judged_by_its_own_targets():
    answer = ask("vacuum groove for cord 3")
    assert (nominal(answer, "squeeze"), round(nominal(answer, "fill"))) == (30, 96)
    assert answer["verdict"] == "ok"


def test_no_rotary_groove_is_made_up():
    answer = ask("groove for a rotating 20 mm shaft at 3000 rpm, cord 2.62")
    assert not answer["values"].keys() & {"depth", "width", "groove_diameter"}
    assert verdicts(answer) == {"speed": "fail", "design": "unknown"}  # π × 0.02 m × 50 /s = 3.14 m/s


def test_a_groove_that_is_not_round_takes_the_ring_of_its_length():
    answer = ask("lid groove with perimeter 500, cord 3")
    assert nominal(answer, "ring_id") == 156  # the listed size next to 500 / π − 3 = 156.2
    assert nominal(answer, "ring_length") == 500


def test_a_cord_is_proposed_and_said_to_be_assumed():
    answer = ask("groove for a 35 mm shaft")
    assert answer["assumed"]["cord"] == nominal(answer, "cord")
    assert answer["verdict"] == "ok"


def test_the_users_own_fits_count():
    # 58 H7 is +30/0 and 58 g6 is −10/−29 µm.
    assert ask("groove for shaft 58 H7/g6, cord 3.5")["values"]["gap"]["max"] == 0.0295


def test_a_cord_without_a_tolerance_is_never_called_ok():
    assert verdicts(ask("check cord 14, depth 11"))["squeeze"] == "unknown"


def test_a_clearance_of_the_users_own_is_designed_with():
    answer = ask("groove for 58 mm shaft, cord 3.5, clearance 0.1")
    assert (answer["intent"], nominal(answer, "gap"), nominal(answer, "groove_diameter")) == ("design", 0.1, 63.3)


def test_pulsating_pressure_carries_into_a_question_on_roughness():
    _, answer = converse("groove for 58 mm shaft, cord 3.5, pulsating", "what roughness?")
    assert "0.8" in answer["text"]


def test_the_ring_to_order_names_the_cure_that_the_heat_needs():
    assert "peroxide" in ask("groove for 58 mm shaft, cord 3.5, EPDM, 140 °C")["text"].splitlines()[3]


@pytest.mark.parametrize("name", ["side", "thickness_original", "squeeze"])
def test_what_had_no_effect_does_not_count_as_used(name):
    assert answered("design", shaft=58, cord=3.5, **{name: 5}).used == {"shaft", "cord"}
