"""Takes the subject and the text out of a mail's source, whatever its parts and encodings."""

import re
from contextlib import suppress
from email import message_from_bytes
from email.errors import MessageError
from email.header import decode_header
from email.message import Message
from typing import cast

from .attachments import is_worth_reading
from .decoding import mended
from .html_text import text_of_html


def text_of_source(source: bytes) -> tuple[str, tuple[str, ...]]:
    """The text, and the attachments that may hold sizes. The parser is lenient, as mail programs break the rules."""
    attachments: list[str] = []
    try:
        return _whole(message_from_bytes(source), attachments), tuple(attachments)
    except RecursionError:  # parts within parts without end
        return _decoded(source, None), ()


def _whole(mail: Message, attachments: list[str]) -> str:
    subject = _header(mail.get("Subject", ""))
    body = mended("\n".join(_body(mail, attachments).splitlines())).strip()
    return f"Subject: {subject}\n\n{body}".strip() if subject else body


def _body(part: Message, attachments: list[str]) -> str:
    kind = part.get_content_type()
    inner = cast(list[Message], part.get_payload()) if part.is_multipart() else []
    if kind == "message/rfc822" and inner:  # forwarded
        return "\n".join(f"> {line}".rstrip() for line in _whole(inner[0], attachments).splitlines())
    if kind == "multipart/alternative":
        return _best_alternative(inner, attachments)
    if inner:
        return "\n\n".join(filter(None, (_body(each, attachments).strip() for each in inner)))
    is_attached = part.get_content_disposition() == "attachment"
    if kind == "text/html" and not is_attached:
        return text_of_html(_text(part))
    if (kind == "text/plain" or kind.startswith("multipart/")) and not is_attached:
        return _unfolded(part) if str(part.get_param("format")).lower() == "flowed" else _text(part)
    name = _header(part.get_filename() or kind)
    if is_worth_reading(part, name):
        attachments.append(name)
    return ""


def _best_alternative(parts: list[Message], attachments: list[str]) -> str:
    """The last is the richest. Its plain twin has lost the tables and what was struck out, or says "see the HTML"."""
    texts = (_body(part, attachments) for part in reversed(parts))
    return next((text for text in texts if text.strip()), "")


def _unfolded(part: Message) -> str:
    """In flowed text, a line that ends in a space goes on in the next, if that is quoted as deeply."""
    space = "" if str(part.get_param("delsp")).lower() == "yes" else " "
    lines: list[str] = []
    open_at = None
    for line in _text(part).splitlines():
        depth = len(line) - len(line.lstrip(">"))
        if depth == open_at:
            lines[-1] = lines[-1][:-1] + space + line[depth:].removeprefix(" ")
        else:
            lines.append(line)
        open_at = depth if line.endswith(" ") and line[depth:].strip() not in ("", "--") else None
    return "\n".join(lines)


def _text(part: Message) -> str:
    return _decoded(cast(bytes, part.get_payload(decode=True) or b""), part.get_content_charset())


def _header(value: object) -> str:
    try:
        pieces = decode_header(cast(str, value))
    except (MessageError, UnicodeError):
        pieces = [(str(value), None)]
    text = "".join(piece if isinstance(piece, str) else _decoded(piece, charset) for piece, charset in pieces)
    return " ".join(text.split())


def _decoded(data: bytes, charset: str | None) -> str:
    """The label is often wrong: valid UTF-8 is UTF-8, and what is called Latin-1 is Windows-1252."""
    is_narrow = not re.match("utf-?(?:7|16|32)|iso-2022", charset or "")
    labelled = "cp1252" if charset in (None, "iso-8859-1", "us-ascii") else str(charset)
    for encoding in ("utf-8", labelled) if is_narrow else (labelled,):
        with suppress(LookupError, ValueError):
            return data.decode(encoding)
    return mended(data.decode("utf-8", "surrogateescape"))
