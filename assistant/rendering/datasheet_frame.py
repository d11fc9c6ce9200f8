"""A datasheet's head and foot: title, verdict, date and sender."""

from datetime import date

from ..conversation.answer import Answer
from .customer import CustomerVoice
from .pdf import ACCENT, GREY, HEIGHT, LEFT, MARGIN, RIGHT, VERDICT_COLOURS, Font, Sheet
from .sender import Sender, sender_of
from .spans import SYMBOLS

TOP, BOTTOM = MARGIN + 11, HEIGHT - MARGIN - 3  # of the room between them


def draw_frame(sheet: Sheet, answer: Answer, title: str, voice: CustomerVoice) -> None:
    sheet.text(LEFT, MARGIN + 5.5, title, Font(18, True, ACCENT))
    if verdict := answer.verdict:
        text, font = f"{SYMBOLS[verdict]} {voice.text(f'common.verdict.{verdict}')}", Font(10, True, (255, 255, 255))
        width = sheet.length(text, font) + 7
        sheet.box(RIGHT - width, MARGIN - 0.5, width, 7, VERDICT_COLOURS[verdict])
        sheet.text(RIGHT - width / 2, MARGIN + 4.25, text, font, align=0.5)
    sheet.box(LEFT, MARGIN + 8.5, RIGHT - LEFT, 0.6, ACCENT)
    sheet.rule(BOTTOM + 1.5)
    sheet.text(LEFT, BOTTOM + 5.5, voice.text("report.guidance"), Font(8, colour=GREY))
    sheet.text(RIGHT, BOTTOM + 5.5, date.today().isoformat(), Font(8, colour=GREY), align=1)
    _sign(sheet, sender_of(answer))


def _sign(sheet: Sheet, sender: Sender) -> None:
    """The company stands over the title, and the signature on two lines under the foot's rule."""
    sheet.text(LEFT, MARGIN - 2, sender.company, Font(9, True, GREY))
    font = Font(7.5, colour=GREY)
    lines = sheet.wrapped(" · ".join(sender.signature_lines()), font, RIGHT - LEFT - sheet.length(" …", font))
    shown = lines if len(lines) <= 2 else [lines[0], f"{lines[1]} …"]
    sheet.paragraph(LEFT, BOTTOM + 6.5, " ".join(shown), font, RIGHT - LEFT)
