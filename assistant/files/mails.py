"""Turns a mail as it arrives, as MIME source or HTML, into the text that its sender saw."""

import io
import re
from typing import NamedTuple

from ..understanding.attachments import attachment_line
from .decoding import TextFile

MOST_BYTES = 50_000_000  # with its attachments
_HEADER_BYTES = 200_000
# Not compiled here: most questions are one plain line.
_HEADERS = r"(?:From [^\n]*\n)?(?:[!-9;-~]+:[^\n]*\n(?:[ \t][^\n]*\n)*+)++"
_HEADER_NAME = r"(?m)^([!-9;-~]+):"
_OF_A_SOURCE = {"mime-version", "content-type", "content-transfer-encoding", "message-id", "return-path"}
_OF_ANY_MAIL = {"from", "to", "cc", "reply-to", "subject", "date"}
_HTML = (
    r"(?i)<!doctype html|<(?:html|body|table|div)[ >]|<br ?/?>|</(?:p|div|td|li|table|span|font|b|strong|blockquote)>"
)


class Mail(NamedTuple):
    text: str
    attachments: tuple[str, ...] = ()  # the names of those that may hold sizes; they are not read


def read_mail(message: str | bytes) -> Mail:
    """Any other text comes back as it is."""
    if isinstance(message, bytes) and _is_source(message[:_HEADER_BYTES].decode("latin-1").lstrip()):
        return _from_source(message.lstrip())
    text = message if isinstance(message, str) else "".join(TextFile(io.BytesIO(message)).lines())
    if _is_source(bare := text.lstrip("\ufeff \r\n")):
        return _from_source(bare.encode(errors="replace"))
    if "<" in text and re.search(_HTML, text):
        from .html_text import text_of_html

        return Mail(text_of_html(text))
    return Mail(text)


def _is_source(text: str) -> bool:
    """A form such as "Shaft: 58" looks like a header too, and so does the top of a mail copied from the screen."""
    if "\n" not in text or not (headers := re.match(_HEADERS, text[:_HEADER_BYTES])):
        return False
    names = {name.lower() for name in re.findall(_HEADER_NAME, headers[0])}
    return not names.isdisjoint(_OF_A_SOURCE) or {"from", "date"} <= names <= _OF_ANY_MAIL


def _from_source(source: bytes) -> Mail:
    from .mime import text_of_source

    text, attachments = text_of_source(source)
    return Mail(f"{text}\n\n{attachment_line(attachments)}" if attachments else text, attachments)
