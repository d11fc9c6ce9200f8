import pytest

from oring.library.files import read_csv
from oring.library.materials import materials
from oring.understanding.designations import codes_in
from oring.understanding.designations.designation import read_designation


@pytest.mark.parametrize(
    ("code", "meaning"),
    [
        ("MS28775-218", ("218", 31.34, 3.53, "NBR", None, True)),
        ("ms 29513-338", ("338", 78.74, 5.33, "NBR", None, True)),
        ("M83248/1-214", ("214", 24.99, 3.53, "FKM", 75, True)),
        ("MIL-R-83248/2-010", ("010", 6.07, 1.78, "FKM", 90, True)),
        ("MS28778-8", ("908", 16.36, 2.21, "NBR", 90, True)),
        ("V75-214", ("214", 24.99, 3.53, "FKM", 75, True)),
        ("20X2N90", (None, 20, 2, "NBR", 90, True)),
        ("OR2,62X17,12FPM75", (None, 17.12, 2.62, "FKM", 75, False)),
        ("20x2-V70", (None, 20, 2, "FKM", 70, True)),
        ("V75", (None, None, None, "FKM", 75, True)),
        ("N674-70", (None, None, None, "NBR", 70, True)),
        ("N0674-70", (None, None, None, "NBR", 70, True)),
        ("N1173-70", (None, None, None, "HNBR", 70, True)),
        ("NBR70", (None, None, None, "NBR", 70, False)),
        ("Viton80ShA", (None, None, None, "FKM", 80, False)),
    ],
)
def test_a_code_is_found_in_running_text(code, meaning):
    assert codes_in(f"The bag says {code}. Which groove?") == [(13, 13 + len(code), *meaning)]


@pytest.mark.parametrize("code", ["BS 4518 0195-30", "BS4518-0195-30", "BS 0195-30"])
def test_a_british_metric_code_is_its_size_in_tenths(code):
    assert [(each.end, each.ring_id, each.cord) for each in codes_in(code)] == [(len(code), 19.5, 3)]


@pytest.mark.parametrize(
    "text",
    [
        "ring 50 x 3, AS568-214, -214 or P20",
        "bore 63.3 H11, M12x1.5, DN50, S355, 1.4301",
        "for a Volvo V70 on E85 or E70",
        "order 2024-30 of 2026-12-24, article 4711N70",
        "MS28775-999 and the back-up ring MS28774-214",
        "N9999-70 is in no table",
        "NBR80°C",
    ],
)
def test_what_is_no_certain_code(text):
    assert codes_in(text) == []


@pytest.mark.parametrize("table", ["ring-series", "compound-codes"])
def test_the_tables_name_known_materials(table):
    assert {row.text("material") for row in read_csv(f"knowledge/standards/{table}.csv")} <= set(materials())


@pytest.mark.parametrize(
    ("part", "texts"),
    [
        ("o_ring", ["OR50X3", "O-Ringe 5x1", "oringar 5x1", "Seal, O ring 5x1", "O-ring 5x1 for oil seal cover"]),
        ("o_ring", ["Runddichtring 5x1", "Packing MS28775-214", "O-ring cord 3 mm, ID 20 mm", "Dichtung\nO-Ring 5x1"]),
        ("o_ring", ["O-Ring Ablassschraube 5x1", "O-ring 5x1 NBR 70 hose coupling"]),
        ("other", ["O-ring 5x1 back-up PTFE", "Hose O-ring type 5x1"]),
        ("other", ["X-rings 5x1", "Stützringe 5x1", "Stuetzring für O-Ring 5x1", "Hydraulikschlauch 19x2"]),
        ("other", ["O-ring cord 3x1000", "O-Ring-Sortiment 5x1", "5x1 NBR 70 quad", "Stödringar AS568-214"]),
        ("plain", ["20x2", "20x2 NBR 70 schwarz FDA", "NBR 20x2 DIN 3771", "20x2 NBR 70 pump cover", "AS568-214 V75"]),
        ("unknown", ["Plug with O-ring 5x1", "Grommet 5x1 NBR 70", "19x2 galvanised", "Spacer AS568-214"]),
    ],
)
def test_what_part_it_is(part, texts):
    assert [text for text in texts if read_designation(text).part != part] == []


@pytest.mark.parametrize(
    ("text", "compound"),
    [
        ("20x2 EPDM 70 silicone free", (("EPDM",), 70, None)),
        ("20x2 NBR 70 PTFE-beschichtet", (("NBR",), 70, None)),
        ("20x2 NBR 50-pack", (("NBR",), None, None)),
        ("20x2 NBR 50er Beutel", (("NBR",), None, None)),
        ("20x2 FKM braun Shore A 80", (("FKM",), 80, None)),
        ("2-228 V747-75", (("FKM",), 75, None)),
        ("20x2 V70", (("FKM",), 70, None)),
        ("20x2 for Volvo V70", ((), None, None)),
        ("20x2 V3819-75", ((), 75, "V3819-75")),
        ("20x2 AEM 70", ((), None, "AEM 70")),
        ("20x2 NBR 50x", (("NBR",), None, None)),
        ("20x2 Shore D 55 PTFE", (("PTFE",), None, None)),
        ("20x2 DN50", ((), None, None)),
    ],
)
def test_the_compound(text, compound):
    assert read_designation(f"O-ring {text}").compound == compound
