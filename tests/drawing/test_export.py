import json
import subprocess
import sys
from io import BytesIO, StringIO
from math import pi, tan
from xml.etree import ElementTree

import ezdxf
import pytest
from markdown_it import MarkdownIt
from pypdf import PdfReader

from oring.conversation.answer import Paragraph
from oring.rendering.export import FORMATS, NothingToDraw, export
from oring.rendering.pdf import safe_text

MARKUP = "<b>x</b> *y* [a](http://b.example) | `c` ) \\ &amp;"


def pdf_text(answer):
    (page,) = PdfReader(BytesIO(export(answer, ".pdf"))).pages
    assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
    return " ".join(page.extract_text().split())


def model(answer):
    document = ezdxf.read(StringIO(export(answer, ".dxf").decode()))
    assert not document.audit().has_errors
    assert document.units == ezdxf.units.MM
    return document.modelspace()


def profile(answer, layer="GROOVE"):
    lines = model(answer).query(f"LWPOLYLINE[layer=='{layer}']")
    return [tuple(round(each, 6) for each in point) for line in lines for point in line.get_points("xyb")]


def test_every_answer_is_one_page(any_answer):
    text = pdf_text(any_answer)
    assert "Handbook values are guidance" in text
    assert "longer than this page" not in text


def test_the_datasheet_has_inputs_drawing_checks_ring_stock_and_sources(ask):
    text = pdf_text(ask("rod", "OR-58/N70"))
    expected = [
        "shaft 58",
        "Scale 10:1",
        "Ø63.3 H9",
        "R0.5",
        "19.8 … 26.0",
        "58 × 3.5",
        "OR-58/N70",
        "≤",
        "fyrkantsspår",
    ]
    assert [words for words in expected if words not in text] == []
    assert "to switch" not in text


def test_an_answer_too_long_for_the_page_says_so_and_keeps_its_result_and_sources(ask):
    answer = ask("rod")
    text = pdf_text(ask("rod", body=[*answer.body, *[Paragraph("More.")] * 200], ignored=["x" * 5000]))
    assert all(words in text for words in ("longer than this page", "63.300 … 63.374", "Tekniska anvisningar"))


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("Ø × ≤ ✓ å", "Ø × ≤ ✓ å"),
        ("Łódź", "Lódz"),
        ("e\u0301 ⌀5 −3", "é Ø5 -3"),
        ("圈😀", "??"),
        ("a\x1b\udc80", "a ?"),
    ],
)
def test_what_the_pdf_fonts_lack_is_spelled_plainly(text, shown):
    assert safe_text(text) == shown


def test_user_text_stays_text(ask):
    answer = ask("rod", MARKUP + " 圈", ignored=[MARKUP])
    assert MARKUP in pdf_text(answer)
    for each in (answer, ask("rod", MARKUP, is_letter=True)):
        tokens = MarkdownIt("commonmark").enable("table").parse(export(each, ".md").decode())
        holding = [token for token in tokens if token.type == "inline" and "example" in token.content]
        assert holding
        for token in holding:
            assert [(child.type, MARKUP in child.content) for child in token.children] == [("text", True)]


def test_the_svg_prints_to_its_scale(ask):
    svg = ElementTree.fromstring(export(ask("rod"), ".svg"))
    assert svg.get("viewBox") == f"0 0 {svg.get('width')} {svg.get('height')}".replace("mm", "")
    assert "Scale 10:1" in "".join(svg.itertext())
    ys = [float(point.split(",")[1]) for point in svg.find("*[@class='ring']").get("points").split()]
    assert max(ys) - min(ys) == pytest.approx(26.5, abs=0.02)


def test_a_drawing_of_a_failing_design_says_so(ask):
    assert "FAILS" in export(ask("overfull"), ".svg").decode()
    assert "FAILS" in export(ask("overfull"), ".dxf").decode()


def test_the_dxf_profile_is_full_size_at_its_radius_with_true_arcs(ask):
    quarter = round(tan(pi / 8), 6)
    assert profile(ask("rod"))[1:-1] == [
        (-2.5, 29, quarter),
        (-2.3, 29.2, 0),
        (-2.3, 31.15, -quarter),
        (-1.8, 31.65, 0),
        (1.8, 31.65, -quarter),
        (2.3, 31.15, 0),
        (2.3, 29.2, quarter),
        (2.5, 29, 0),
    ]
    measured = sorted(each.get_measurement() for each in model(ask("rod")).query("DIMENSION"))
    assert measured == pytest.approx([2.65, 3.5, 4.6])


def test_other_seals_lie_where_their_diameters_say(ask):
    piston = [y for _, y, _ in profile(ask("clearance"))]
    assert (min(piston), max(piston)) == (45.4 / 2, 49.6 / 2)
    assert {92 / 2, 100 / 2} <= {x for x, _, _ in profile(ask("inside"))}
    assert profile(ask("triangle"))[1:] == [(-4, 20, 0), (0, 24, 0)]


def test_indicative_flanks_stay_off_the_groove_layer(ask):
    assert {y for _, y, _ in profile(ask("trapezoid"))} == {0, -4.2}
    assert profile(ask("trapezoid"), "INDICATIVE")
    assert not profile(ask("rod"), "INDICATIVE")


def test_every_groove_can_be_drawn(groove):
    assert profile(groove)
    assert ElementTree.fromstring(export(groove, ".svg")).find("*[@class='ring']") is not None


@pytest.mark.parametrize("suffix", [".svg", ".dxf"])
def test_no_groove_no_drawing(no_groove, suffix):
    with pytest.raises(NothingToDraw, match="no groove"):
        export(no_groove, suffix)


def test_text_formats_and_unknown_ones(ask):
    assert json.loads(export(ask("rod"), ".JSON"))["values"]["groove_diameter"]["nominal"] == 63.3
    assert all("63.3 H9" in export(ask("rod"), suffix).decode() for suffix in (".txt", ".md"))
    with pytest.raises(ValueError, match=", ".join(FORMATS)):
        export(ask("rod"), ".docx")


def test_the_export_libraries_load_only_when_used():
    code = "import sys, oring.rendering.export, oring.rendering.sketch; print({'fpdf', 'ezdxf'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
