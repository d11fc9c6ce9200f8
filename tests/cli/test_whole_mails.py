"""Whole mails through `oring ask -`."""

import io
import json
import sys
from email.message import EmailMessage

import pytest

ASKED = "We need a groove for a shaft of 58 mm, static, cord 3.5 mm, 10 bar."
GIVEN = {"shaft": 58, "cord": 3.5, "service": "static", "pressure": 10}


@pytest.fixture
def answer(oring, monkeypatch):
    def run(mail):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(mail.encode())))
        code, out, _ = oring("ask", "--json", "-")
        assert code == 0
        return json.loads(out)

    return run


def encoded(encoding):
    message = EmailMessage()
    message.set_content("Nut für Welle Ø 58 mm, statisch, Schnurstärke 3,5 mm, Druck 10 bar, 80 °C", cte=encoding)
    return message


@pytest.mark.parametrize(
    ("mail", "changes"),
    [
        (
            f"Hi, the pressure is now 250 bar and it moves (hydraulic).\n\nOn 14 Dec 2026, a@b.nl wrote:\n> {ASKED}",
            {"pressure": 250, "service": "hydraulic"},
        ),
        (
            "sorry, the shaft is 60 mm. Please send the groove again.\n\n-----Original Message-----\n"
            f"From: A. Buyer\nSent: Monday, 14 December 2026 09:15\nSubject: O-ring groove\n\n{ASKED}",
            {"shaft": 60},
        ),
        (
            '<html><style>p{font-size:11.0pt}</style><table width="600"><tr><td>Groove for a shaft &Oslash;&nbsp;'
            "<b>58</b>&nbsp;mm, static, cord 3.5&nbsp;mm, 150&nbsp;&deg;C, 100&nbsp;bar.</td></tr></table></html>",
            {"temperature_max": 150, "pressure": 100},
        ),
        (encoded("base64").as_string(), {"temperature_max": 80}),
        (encoded("quoted-printable").as_string(), {"temperature_max": 80}),
    ],
    ids=["quote", "history", "html", "base64", "quoted-printable"],
)
def test_a_mail_gives_one_design(answer, mail, changes):
    found = answer(mail)
    assert (found["given"], found["unread"], found["alternatives"]) == (GIVEN | changes, [], [])
    assert found["text"].count("(groove in the housing) ·") + found["text"].count("(Nut im Gehäuse) ·") == 1


def test_an_attached_drawing_withholds_the_tick(answer):
    message = encoded("base64")
    message.add_attachment(b"%PDF", "application", "pdf", filename="Zeichnung.pdf")
    found = answer(message.as_string())
    assert (found["verdict"], found["unread"], found["language"]) == ("unknown", ["Zeichnung.pdf"], "de")
