"""Tells the attachments that may hold sizes from a signature's logo and a visiting card."""

import io
import warnings
from email.message import Message
from typing import cast

from ..understanding.attachments import may_hold_sizes

_NO_SIZES = ("pgp-signature", "pkcs7-signature", "x-pkcs7-signature", "vcard", "x-vcard", "calendar")
_PICTURES = ("PNG", "JPEG", "GIF", "BMP")
_SMALLEST_SKETCH = 250  # pixels on its shorter side; logos are smaller, and banners flatter
_LARGEST_LOGO = 20_000  # bytes, for a picture whose size in pixels cannot be told


def is_worth_reading(part: Message, name: str) -> bool:
    """A screenshot that is pasted into the text is sent just as a logo is, so its size must tell."""
    if part.get_content_subtype() in _NO_SIZES or not may_hold_sizes(name):
        return False
    is_in_text = "Content-ID" in part and part.get_content_disposition() != "attachment"
    if part.get_content_maintype() != "image" or not is_in_text:
        return True
    content = cast(bytes, part.get_payload(decode=True) or b"")
    side = _shorter_side(content)
    return len(content) > _LARGEST_LOGO if side is None else side >= _SMALLEST_SKETCH


def _shorter_side(picture: bytes) -> int | None:
    """Only the picture's header is read."""
    from PIL import Image

    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(picture), formats=_PICTURES) as image:
            return min(image.size)
    except Exception:  # each format fails in its own way
        return None
