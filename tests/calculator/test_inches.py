"""Answers in inches, nominal sizes, measured rings and the inch chart."""

import io
import re

import ezdxf
import pytest
from asking import ask, converse, nominal, prose, sources, verdicts

from oring.conversation.dialogue import Dialogue
from oring.rendering.export import export

INCH = 25.4


def limits(answer, name):
    return tuple(round(answer["values"][name][end] / INCH, 4) for end in ("min", "max"))


@pytest.mark.parametrize(
    "question",
    [
        'groove for a 2" shaft with 1/8" cord',
        'Nut für eine Welle von 2 Zoll, Schnur 1/8"',
        'groef voor een as van 2 inch, snoer 1/8"',
        'spår för 2 tum axel, tjocklek 1/8"',
    ],
)
def test_inches_throughout(question):
    # The handbook's 2.7 × 4.8 +0.2, on 50.8: Ø 56.2.
    answer = ask(question)
    text = re.sub(r"(?<=\d),(?=\d)", ".", prose(answer))
    for said in ('1.984" × 0.139" (50.39 × 3.53 mm)', "AS568-226", '2.2126" H9', '0.189" +0.008"', "63 µin"):
        assert said in text
    assert (text.count(" mm"), nominal(answer, "groove_diameter")) == (1, 56.2)


def test_the_units_can_be_switched():
    metric, inches, details, back = map(prose, converse("58 mm shaft, 3.5 cord", "in inches", "details", "in mm"))
    assert ('2.4921" … 2.4950"' in inches, '2.4921"' in details and "(63.300 mm)" in details, back) == (
        True,
        True,
        metric,
    )


def test_the_reply_and_the_drawings_are_in_inches():
    chat = Dialogue()
    answer = chat.ask('groove for a 2" shaft with 1/8" cord')
    assert '2.2126" H9' in export(answer, ".svg").decode()
    assert "Dimensions in inches, roughness in µin" in export(answer, ".svg").decode()
    drawing = ezdxf.read(io.StringIO(export(answer, ".dxf").decode()))
    groove = drawing.modelspace().query('LWPOLYLINE[layer=="GROOVE"]')
    assert drawing.units == ezdxf.units.IN
    assert max(y for line in groove for _, y in line.get_points("xy")) == pytest.approx(56.2 / 2 / INCH)
    reply = export(chat.ask("write a reply"), ".txt").decode()
    assert ('2.2126"' in reply, "56.2" in reply, "in mm" in reply) == (True, False, False)


@pytest.mark.parametrize(
    ("question", "said", "unsaid"),
    [
        ("is FKM ok at 400 F in engine oil", "392 °F", "°C"),  # 200 °C
        ("is FKM ok at 200 °C in engine oil", "200 °C", "°F"),
        ("allowed gap at 1500 psi, 90 shore", "1500 psi", "bar"),
        ("max pressure for 0.005 inch gap", "914 psi", "bar"),  # 63 bar
        ("groove for a 2 inch shaft, 100 bar", "100 bar", "psi"),
        ("Nut für Welle 2 Zoll, 900 bar, Stützring", "500 bar", "psi"),
        ("groove for a 2 inch shaft, 13000 psi", "7252 psi", "1000"),  # 500 bar; and 1,000 bar
        ("what squeeze do 100 lbf give on a 50x3 ring?", "100 lbf", " N "),
    ],
)
def test_other_units_follow_the_question(question, said, unsaid):
    text = prose(ask(question))
    assert (said in text, unsaid in text) == (True, False)


@pytest.mark.parametrize("inches", [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4.5, 8, 12])
@pytest.mark.parametrize("part", ["shaft", "bore"])
def test_a_design_in_inches_has_an_inch_ring(part, inches):
    answer = ask(f"groove for a {inches} inch {part}")
    assert ("AS568-" in prose(answer), answer["verdict"] == "fail") == (True, False)


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ('1/4" x 3/8" x 1/16"', "010"),
        ('3/16" ID x 3/8" OD x 3/32"', "106"),
        ('5/32" x 1/16"', "007"),
        ('1" x 1/8"', "214"),
        ('ID 1", OD 1 1/4"', "214"),
        ('1 1/2" x 3/16"', "325"),
        ('26" x 1/4"', "475"),
    ],
)
def test_fractions_are_names(name, code):
    assert ask(f"what size is {name}")["assumed"] == {"size_code": code}


def test_true_sizes_are_no_names():
    assert nominal(ask('O-ring 1.010" x 0.139"'), "ring_id") == pytest.approx(25.654)
    assert ask('AS568-012, 1/4" ID x 3/8" OD x 1/16"')["status"] == "declined"


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("measured 0.787 x 0.079 inch", "Metric or inch metric"),  # 20 × 2
        ('measured 1" x 1/8" with a ruler', "Metric or inch inch"),
        ("I measured 24.9 x 3.5, metric or inch?", "Metric or inch either"),  # 25 × 3.5 or -214
        ("Ist 20 x 2 metrisch oder Zoll?", "Metrisch oder Zoll metrisch"),
        ("gemeten 37,8 x 2,6, metrisch of inch?", "Metrisch of inch inch"),  # -128
        ("uppmätt 21,9 x 2,62, metrisk eller tum?", "Metrisk eller tum tum"),  # -118
    ],
)
def test_metric_or_inch(question, said):
    assert said in prose(ask(question))


@pytest.mark.parametrize(
    "question",
    [
        'Parker groove for a 2" shaft, cord 1/8"',
        'Nut für Welle 2 Zoll, Schnur 1/8", nach Zolltabelle',
        'groef voor as 2 inch, snoer 1/8", volgens de inchtabel',
        'spår för 2 tum axel, tjocklek 1/8", enligt tumtabellen',
    ],
)
def test_the_chart_is_given_as_printed(question):
    answer = ask(question)
    printed = {"depth": (0.111, 0.113), "width": (0.187, 0.192), "gap": (0.0015, 0.003)}
    assert {name: limits(answer, name) for name in printed} == printed
    assert (sources(answer, "width")[0]["book"], answer["verdict"]) == ("inch-chart", "ok")


@pytest.mark.parametrize(
    ("seal", "depth", "width"),
    [
        ('bore 3", cord 3/16"', (0.170, 0.173), (0.281, 0.286)),
        ('bore 3", cord 3/16", with back-up ring', (0.170, 0.173), (0.311, 0.316)),
        ('bore 3", cord 3/16", with 2 back-up rings', (0.170, 0.173), (0.410, 0.415)),
        ('cord 3/32", hydraulic', (0.088, 0.090), (0.140, 0.145)),
        ('flange, groove outer 3", cord 1/8", water', (0.101, 0.107), (0.177, 0.187)),
        ('flange, groove outer 3", cord 1/8", nitrogen', (0.101, 0.107), (0.158, 0.164)),
        ('flange, groove inner 3", cord 1/8", vacuum', (0.101, 0.107), (0.158, 0.164)),
    ],
)
def test_each_table_of_the_chart(seal, depth, width):
    answer = ask(f"groove per the inch chart, {seal}")
    assert (limits(answer, "depth"), limits(answer, "width")) == (depth, width)


def test_where_our_checks_disagree_with_the_chart_both_are_said():
    answer = ask('groove per the inch chart, flange, groove outer 3", cord 1/8", nitrogen')
    assert (verdicts(answer)["fill"], "long proven" in prose(answer)) == ("fail", True)
    assert "long proven" not in prose(ask('groove per the inch chart, shaft 2", cord 1/8", width 0.150"'))


def test_the_chart_is_offered_and_compared_but_does_not_lead():
    design, compared = converse('groove for a 2" shaft with 1/8" cord', "compare the handbooks")
    assert "inch-chart" not in {citation["book"] for citation in design["citations"]}
    assert "› per the inch chart" in prose(design)
    assert 'Inch chart 0.111" 0.187"' in prose(compared)
    assert "inch chart" not in prose(ask("groove for 50 mm shaft, 3.53 cord")).lower()


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("what size is MS28775-218", "MS28775-218 → NBR"),
        ("Nut für 20X2N90", "20X2N90 → NBR 90"),
        ("groef voor M83248/1-214", "M83248/1-214 → FKM 75"),
        ("spår för V75 20x2", "V75 → FKM 75"),
    ],
)
def test_a_material_from_a_code_is_said(question, said):
    assert said in prose(ask(question))
