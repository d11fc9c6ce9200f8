"""What was not read, and who sends it, in each saved format."""

import re
import zlib

import pytest

from oring.rendering.export import export
from oring.rendering.sender import Sender, signed

UNREAD = "X-ring groove for 40 shaft, cord 2.5 or 3"  # the comparison stands before the notice


def words_in(pdf):
    page = zlib.decompress(re.search(rb"stream\r?\n(.*?)endstream", pdf, re.DOTALL)[1])
    return b" ".join(re.findall(rb"\((.*?)\) Tj", page)).decode("cp1252")


@pytest.mark.parametrize(
    ("suffix", "marked"),
    [
        (".txt", r"\A!+\n.*Not taken into account"),
        (".md", r"\n> \*\*⚠ Not taken"),
        (".html", r"<blockquote>\n.*Not taken"),
    ],
)
def test_the_notice_is_set_off_and_stands_before_any_size(ask, suffix, marked):
    text = export(ask(UNREAD), suffix).decode()
    assert re.search(marked, text).end() < text.index("43.7")
    assert text.count("Not taken into account") == 1


def test_the_datasheet_has_the_notice_before_its_reading(ask):
    text = words_in(export(ask(UNREAD), ".pdf"))
    assert text.index("Not taken into account") < text.index("Rod seal")
    assert text.count("Not taken into account") == 1


def test_the_datasheet_names_its_sender(ask):
    text = words_in(export(signed(ask("rod"), Sender("Acme Seals", "Kim Berg\nSales")), ".pdf"))
    assert ("Acme Seals" in text, "Kim Berg · Sales" in text) == (True, True)


def test_a_signature_keeps_its_lines_and_stays_text_on_a_web_page(ask):
    answer = signed(ask("rod", is_letter=True), Sender("<script>A & B", "[Kim](http://x.example)\nSales"))
    page = export(answer, ".html").decode()
    assert "Kind regards,<br />\n[Kim](http://x.example)<br />\nSales<br />\n&lt;script&gt;A &amp; B" in page
