"""Phrasings, then the one reading that they must get."""

from itertools import product
from pathlib import Path

import lark
import pytest
from lark.common import ParserConf
from lark.parsers.lalr_analysis import LALR_Analyzer

from oring.understanding.reader import read
from oring.understanding.syntax import parse_table, parser
from oring.understanding.syntax.parse_table import stored_table
from oring.understanding.words.completion import complete


def quantities(message):
    return {name: round(stated.value, 3) for name, stated in read(message).quantities.items()}


READINGS = [
    (
        {"shaft": 58, "cord": 3.5},
        [
            "58 shaft 3.5 cord",
            "shaft 58,cord 3,5",
            "shaft 58 mm - cord 3.5",
            "Shaft: 58\nCord: 3.5",
            "5.8 cm shaft, d2=3.5",
            "shaft radius 29, cord 3.5",
            "⌀58\u00a0f7 shaft, 3.5\u202fmm cord",
            "58er Welle, 3,5er Schnur",
            "Wellen-Ø 58, Schnurstaerke 3,5",
            "asdiameter 58, snoer dikte 3,5",
            "axeldiameter 58, tvarsnitt 3,5",
            "shaft 58, cord 3.5 instead of 3",
            "shaft 60, sorry, shaft 58, cord 3.5",
            "15 blanking plugs, shaft 58, cord 3.5, by 14 May",
            "order 20417, M12x1.5, 316L, shaft 58, cord 3.5, 12.03.2026",
        ],
    ),
    ({"ring_id": 50, "cord": 3}, ["50x3", "50 × 3 mm", "O-ring 50-3", "0-ring 50*3", "3x50", "OR50x3", "ID x CS 50x3"]),
    ({"ring_id": 22, "ring_od": 28}, ["ID x OD 22 x 28", "ring 22x28", "innen 22, außen 28", "28 OD 22 ID"]),
    ({"depth": 2.7, "width": 4.8}, ["groove 2.7x4.8", "width × depth 4.8 × 2.7", "depth and width 2.7 and 4.8"]),
    ({"cord": 3, "depth": 2.4}, ["O-ring van 3 mm in een groef van 2,4", "3er O-Ring in 2,4 mm tiefer Nut"]),
    ({"groove_diameter": 45.4}, ["Nutgrunddurchmesser 45,4", "groefbodem-diameter 45,4", "spårbottendiameter 45,4"]),
    ({"shaft": 44.45}, ['1 3/4" shaft', "shaft 1-3/4 in", "1¾″ shaft", "1.75 inch shaft", "axel 1,75 tum"]),
    ({"cord": 3.53}, ['1/8" cord', "1/8 cross section"]),
    ({"cord": 3.175}, ['I measured a 1/8" cord', "cord 125 thou", ".125 cord"]),
    ({"pressure": 68.948}, ["1,000 psi", "1000psi", "Druck 1.000 psi", "1 000 psi"]),
    ({"pressure": 25}, ["2,5 MPa", "2500 kPa", "10 to 25 bar", "pressure 25", "10 bar, peaks of 25 bar"]),
    ({"pressure": 2.942}, ["30 m underwater", "30 m Wassersäule"]),
    ({"shaft": 1200}, ["Welle 1.200 mm", "shaft 1,200 mm", "shaft 1.2 m"]),
    ({"temperature_min": -20, "temperature_max": 80}, ["-20...+80°C", "−20 bis 80 Grad", "-20/+80 C", "-4 to 176 °F"]),
    ({"temperature_min": -40}, ["-40F", "40 graden onder nul", "nitril ner till minus 40", "40 minusgrader"]),
    ({"temperature_max": 70}, ["PU in water at 70", "70C", "70 degrees"]),
    (
        {"bore": 80, "temperature_max": 70},
        ["Een boring van 80 mm, olie HLP 46 tot 70 °C. We hebben er 200 nodig voor 12 maart."],
    ),
    ({"hardness": 70}, ["NBR70", "70 NBR", "70 ShA", "70° Shore A", "70A", "70 duro"]),
    ({"bore": 80}, ["hydraulic piston 80 bore"]),
    ({"shaft": 20}, ["rotating shaft 20 mm"]),
    ({"gap": 0.1}, ["clearance 0.1", "diametral clearance 0.2", "Spiel 0,2 im Durchmesser"]),
    ({}, ["Wanddicke 3 mm", "stroke 200 mm", "200 Viton rings", "HLP 46", "chamfer 20°", "Ringe aus dem Jahr 2015"]),
]
OPTIONS = [
    (
        "service",
        "hydraulic",
        ["not static but hydraulic", "niet statisch maar hydraulisch", "inte statisk utan hydraulisk"],
    ),
    (
        "service",
        "static",
        ["it doesn't move", "bewegt sich nicht", "er beweegt niks", "static seal in a hydraulic cylinder"],
    ),
    ("service", "pneumatic", ["air cylinder", "tryckluftskolv", "not hydraulic, it's compressed air, for a piston"]),
    ("seal", "piston", ["groove in the shaft", "Nut in der Welle", "groef in de as, niet in het huis", "male gland"]),
    ("seal", "rod", ["groove in the housing", "Kolbenstange", "groove goes inside the sleeve", "spår i huset"]),
    (
        "pressure_side",
        "outside",
        ["external pressure", "Außendruck", "druk van buitenaf", "pressure is on the outside"],
    ),
    ("book", "o-ringen", ["per o-ringen", "volgens O-ringen"]),
    ("book", "dichtomatik", ["het handboek van dichtomatik"]),
    ("book", None, ["O-ringen är 88 x 3", "de o-ringen in de groef"]),
]


@pytest.mark.parametrize(
    ("message", "expected"), [(each, reading) for reading, phrasings in READINGS for each in phrasings]
)
def test_numbers(message, expected):
    assert quantities(message) == expected


@pytest.mark.parametrize(
    ("message", "name", "choice"), [(each, *option) for *option, phrasings in OPTIONS for each in phrasings]
)
def test_options(message, name, choice):
    assert read(message).options.get(name) == choice


@pytest.mark.parametrize(
    ("message", "language"),
    [("nut for a boring shaft as well", "en"), ("Nut für die Welle", "de"), ("boring voor de as", "nl")],
)
def test_false_friends_go_by_the_language(message, language):
    reading = read(message)
    assert reading.language == language
    assert reading.has("part:groove", "part:bore") == (language != "en")


@pytest.mark.parametrize(
    ("typed", "meant"), [("hydralic", "hydraulic"), ("sqeeze", "squeeze"), ("diamter", "diameter")]
)
def test_a_typo_is_corrected_and_shown(typed, meant):
    assert read(f"groove {typed} 20").corrections == ((typed, meant),)


@pytest.mark.parametrize("word", ["shift", "store", "stream", "death", "FKN", "methane", "nitrite", "chore", "short"])
def test_a_real_word_is_never_turned_into_another(word):
    assert read(f"groove with {word} 20").corrections == ()


def test_completion():
    assert complete("groove for a hydrau") == "groove for a hydraulic"
    assert complete("Nut für Kolbensta") == "Nut für Kolbenstange"
    assert complete("groove for a shaft") is None


def test_the_stored_parse_table_is_that_of_the_grammar():
    if f"lark=={lark.__version__}" not in (Path(__file__).parents[2] / "constraints.txt").read_text().split():
        pytest.skip("the table is stored for the pinned lark")
    assert stored_table() is not None, "run `make grammar`"


def test_without_a_stored_table_the_grammar_is_compiled(monkeypatch):
    monkeypatch.setattr(parse_table, "stored_table", lambda: None)
    monkeypatch.setattr(parser, "_parser", parser._parser.__wrapped__)
    monkeypatch.setattr(parser, "_longest", parser._longest.__wrapped__)
    assert quantities("shaft Ø58 f7, ring 57 × 3.5") == {"shaft": 58, "ring_id": 57, "cord": 3.5}


def test_any_run_of_three_tokens_parses():
    words = [
        "not",
        "at least",
        "shaft",
        "58",
        "mm",
        "±0.1",
        "+0.2",
        "f7",
        "AS568-214",
        "M12",
        "static",
        ",",
        ".",
        "x",
        "to",
    ]
    for run in product(words, repeat=3):
        assert read(message := " ".join(run)).text == message


def test_the_grammar_has_no_conflict():
    """Strict mode refuses what lark would otherwise settle by shifting."""
    grammar = parse_table.compile_grammar()
    LALR_Analyzer(ParserConf(grammar.rules, {}, grammar.options.start), strict=True).compute_lalr()


@pytest.mark.parametrize(
    ("text", "millimetres"),
    [
        ("shaft a hundred and sixty", 160),
        ("shaft one fifty", 150),
        ("shaft an inch and a quarter", 31.75),
        ("shaft two inches and three eighths", 60.325),
        ("Welle hundertvierzig", 140),
        ("Welle zweiundzwanzigeinhalb", 22.5),
        ("as van anderhalve centimeter", 15),
        ("as van achtendertig komma vijf", 38.5),
        ("axel trettioen komma sex", 31.6),
        ("axel på fem och en halv centimeter", 55),
    ],
)
def test_numbers_in_words(text, millimetres):
    assert quantities(text) == {"shaft": millimetres}


@pytest.mark.parametrize(
    "quoted",
    [
        "On 3 May 2025 at 10:02, [name] wrote:\n> static, shaft 58, cord 3.5, 10 bar",
        "-----Original Message-----\nFrom: [name]\nSent: 3 May\nSubject: seal\n\nstatic, shaft 58, cord 3.5, 10 bar",
        "> static, shaft 58, cord 3.5, 10 bar",
    ],
)
def test_new_text_beats_the_history_which_fills_in(quoted):
    reading = read(f"It is hydraulic after all, and the shaft is 60.\n\n{quoted}")
    assert {name: each.value for name, each in reading.quantities.items()} == {"shaft": 60, "cord": 3.5, "pressure": 10}
    assert reading.options["service"] == "hydraulic"
