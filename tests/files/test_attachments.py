"""An attachment is never opened, so one that may hold sizes withholds the tick."""

import io
from email.message import EmailMessage

import pytest
from asking import ask, converse
from PIL import Image

BODY = "We need a groove for a shaft of 58 mm, static, cord 3.5 mm.\n\nKind regards\nA. Buyer"


def picture(width, height):
    file = io.BytesIO()
    Image.new("1", (width, height)).save(file, "PNG")
    return file.getvalue()


def source(name, kind="application/octet-stream", content=b"x", **options):
    message = EmailMessage()
    message.set_content(BODY)
    message.add_attachment(content, *kind.split("/"), filename=name, **options)
    return message.as_string()


@pytest.mark.parametrize(
    "name", ["drawing.pdf", "12.xlsx", "Gehäuse; 60 bar.step", "IMG_0042.jpg", "spec.docx", "logo groove.dxf", "x"]
)
def test_a_drawing_a_table_or_a_document_withholds_the_tick(name):
    answer = ask(source(name))
    assert (answer["verdict"], answer["unread"]) == ("unknown", [name])
    assert answer["given"] == {"shaft": 58, "cord": 3.5, "service": "static"}


@pytest.mark.parametrize("name", ["logo2.png", "A. Buyer.vcf", "smime.p7s", "AGB_2026.pdf", "Algemene voorwaarden.pdf"])
def test_what_comes_with_every_mail_does_not(name):
    assert ask(source(name))["verdict"] == "ok"


@pytest.mark.parametrize(("size", "verdict"), [((180, 60), "ok"), ((600, 150), "ok"), ((640, 480), "unknown")])
def test_a_picture_in_the_text_counts_by_its_size(size, verdict):
    pasted = source("image001.png", "image/png", picture(*size), cid="<1>", disposition="inline")
    assert ask(pasted)["verdict"] == verdict


def test_the_line_above_a_copied_mail_counts_too():
    copied = f"From: A. Buyer\nAttachments: image001.png; Housing rev B.pdf (120 KB)\n\n{BODY}"
    assert ask(copied)["unread"] == ["Housing rev B.pdf"]


def test_the_doubt_stays_until_it_is_ignored():
    answers = converse(source("drawing.pdf"), "and at 10 bar?", 'ignore "drawing.pdf"')
    assert [each["verdict"] for each in answers] == ["unknown", "unknown", "ok"]
    assert converse(source("drawing.pdf"), 'ignore "drawing.pdf"')[-1]["verdict"] == "ok"
