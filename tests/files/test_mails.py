import io
import json
import sys
from email.message import EmailMessage

import pytest
from hypothesis import given
from hypothesis import strategies as st

import oring
from oring.cli import main
from oring.files.mails import read_mail

BODY = "Wir benötigen eine Nut für eine Welle Ø 42 mm, statisch, Schnurstärke 2,5 mm, Druck 12 bar, Medium Öl, 60 °C."
TEXT = f"Subject: Größe gesucht\n\n{BODY}"
GIVEN = {"shaft": 42, "cord": 2.5, "pressure": 12, "temperature_max": 60}


def mail(body=BODY, **options):
    message = EmailMessage()
    message["From"], message["Subject"] = "buyer@example.com", "Größe gesucht"
    message.set_content(body, **options)
    return message


@pytest.mark.parametrize("cte", ["base64", "quoted-printable", "8bit"])
@pytest.mark.parametrize("charset", ["utf-8", "iso-8859-1"])
def test_every_encoding_gives_the_same_text(cte, charset):
    source = mail(cte=cte, charset=charset).as_bytes()
    for form in (source, source.replace(b"\n", b"\r\n"), source.decode(charset), b"\xef\xbb\xbf" + source):
        assert read_mail(form) == (TEXT, ())


@pytest.mark.parametrize(("label", "used"), [("us-ascii", "utf-8"), ("utf-8", "cp1252"), ("nonsense", "cp1252")])
def test_a_wrong_label_and_a_raw_subject(label, used):
    assert read_mail(f"Content-Type: text/plain; charset={label}\n{TEXT}".encode(used)).text == TEXT


def test_the_html_twin_is_read_and_attachments_are_named():
    message = mail("This mail needs HTML.")
    message.add_alternative(f"<p>{BODY}</p>", subtype="html")
    message.get_payload()[1].add_related(b"logo", "image", "png", cid="<logo>")
    message.add_attachment(b"%PDF 99 bar", "application", "pdf", filename="Zeichnung Gehäuse.pdf")
    assert read_mail(message.as_bytes()) == (
        f"{TEXT}\n\nAttachments: “Zeichnung Gehäuse.pdf”",
        ("Zeichnung Gehäuse.pdf",),
    )


def test_a_forwarded_mail_is_a_quote():
    message = mail("See below.")
    message.add_attachment(mail("Shaft 42"))
    assert read_mail(message.as_bytes()).text.endswith("See below.\n\n> Subject: Größe gesucht\n>\n> Shaft 42")


def test_flowed_lines_are_joined():
    source = "Content-Type: text/plain; format=flowed\n\nshaft \n42 mm \n> was \n> 40\n-- \nName"
    assert read_mail(source).text == "shaft 42 mm \n> was 40\n-- \nName"


@pytest.mark.parametrize(
    ("html", "text"),
    [
        ("<html><head><title>7</title><style>p{margin:0cm}</style><body><p>&Oslash;&nbsp;<b>4</b>2\n mm", "Ø 42 mm"),
        ("<div>a<br>b</div><div><br></div><div>c &lt; 5</div><!-- 9 bar -->", "a\nb\n\nc < 5"),
        (
            "<p>now 60</p><blockquote><p>58</p><blockquote>55<br>mm</blockquote></blockquote>",
            "now 60\n> 58\n> > 55\n> > mm",
        ),
        (
            "<table><tr><th>Size<th>Soll<th>Ist<tr><td><p>Depth</p><td><td>2.3</table>",
            "Size | Soll | Ist\nDepth |  | 2.3",
        ),
        ("<table><tr><td><p>Hello</p><table><tr><td>a</td> <td>1</td></tr></table></td></tr></table>", "Hello\na | 1"),
        ('<p>shaft <s>58</s> 60<span style="display: none"> 9 bar</span></p>', "shaft 60"),
        (
            "<p>80<sup>o</sup>C, 10<sup>-6</sup> mbar, 58<sup>+0.1</sup>, N/mm<sup>2</sup></p>",
            "80°C, 10^-6 mbar, 58 +0.1, N/mm2",
        ),
        ("<ul><li>20 °C<li>5 bar</ul><pre>a\nb</pre><br>", "20 °C\n5 bar\na\nb"),
    ],
)
def test_html_becomes_the_lines_that_a_reader_sees(html, text):
    assert read_mail(html).text == text.replace("  ", " ")


@pytest.mark.parametrize(
    "text",
    [
        "squeeze <20 % and fill >70 %?",
        "On Monday, Buyer <buyer@example.com> wrote:\n> shaft 58",
        "Shaft: 58\nCord: 3.5\n\nWhich groove?",
        "From: Buyer\nDate: Monday\nShaft: 58\nCord: 3.5\n",
    ],
)
def test_other_text_stays_as_it_is(text):
    assert read_mail(text).text == text


def test_the_command_line_and_the_functions_read_a_mail(monkeypatch, capsys):
    message = mail(cte="base64")
    message.add_attachment(bytes(2_000_000), "application", "pdf", filename="drawing.pdf")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(message.as_bytes())))
    assert main(["ask", "--json", "-"]) == 0
    out, err = capsys.readouterr()
    assert "drawing.pdf" in err
    for answer in (json.loads(out), oring.ask(message.as_string()).to_dict(), oring.ask(f"<p>{BODY}</p>").to_dict()):
        assert answer["given"].items() >= GIVEN.items()


PIECES = [
    *("MIME-Version: 1.0\n", "Content-Type: multipart/mixed; boundary=b\n", "Content-Type: message/rfc822\n", "\n"),
    *("--b\n", "--b--\n", "Content-Type: text/html; charset=\x00\n", "Content-Transfer-Encoding: base64\n", "ä"),
    *("Subject: =?x?b?=?= =?utf-8?q?=C3?=\n", "Content-Disposition: attachment; filename*=x''%ff\n", "\udcff"),
    *("<tr>", "<td>", "</table>", "<![", "<!", "<sup>", "</p>", "<blockquote>", "&#x110000;"),
]


@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=3)))
def test_a_broken_mail_still_gives_text(pieces):
    for start in ("", *PIECES[:3]):
        text = start + "".join(pieces)
        assert isinstance(read_mail(text).text + read_mail(text.encode(errors="replace")).text, str)
