"""Turns a text file's bytes into lines, whichever encoding and line ends it was saved with."""

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator
from typing import BinaryIO

LONGEST_LINE = 100_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_USUAL_CODE_PAGE = "cp1252"
_CODE_PAGES = {_USUAL_CODE_PAGE: 2, "cp850": 1, "mac_roman": 1}  # with their odds
# A code page is not marked in the file. The right one turns the most bytes into characters that people use here.
_LIKELY = 2 * "äöüåÄÖÜÅ" + "ëïéèßØø°×±µ½¼¾²€–“”’\xa0"
# Not compiled here: most runs of `oring ask` need none of them.
_NOT_UTF8 = "[\udc80-\udcff]"
_INVISIBLE = "[\ufeff\u200b\u200e\u200f\u2060\xad\x1a]"
_CONTROLS = rb"[\x00-\x08\x0e-\x1a\x1c-\x1f]"
_SAMPLE = 1 << 20


def mended(text: str, code_page: str = _USUAL_CODE_PAGE) -> str:
    """Text in which bytes that were not UTF-8 stand as surrogates, as in a program's arguments."""
    if text.isascii():
        return text.replace("\x1a", "")
    text = re.sub(_NOT_UTF8, lambda match: bytes([ord(match[0]) & 0xFF]).decode(code_page, "replace"), text)
    return unicodedata.normalize("NFC", re.sub(_INVISIBLE, "", text))


class TextFile:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        file.seek(0)
        sample = file.read(_SAMPLE)
        self._encoding = _wide_encoding(sample) or "utf-8"
        strays = bytes(ord(each) & 0xFF for each in re.findall(_NOT_UTF8, sample.decode("utf-8", "surrogateescape")))
        self._code_page = max(_CODE_PAGES, key=lambda page: _CODE_PAGES[page] * _likely_in(strays, page))
        is_narrow = self._encoding == "utf-8"
        self.guessed_code_page = self._code_page if strays and is_narrow else None
        self.is_binary = is_narrow and (
            sample.startswith((b"%PDF", b"\x89PNG", b"\x1f\x8b"))
            or len(re.findall(_CONTROLS, sample)) > 16 + len(sample) / 20
        )

    def lines(self) -> Iterator[str]:
        """Each with its newline. One that is too long is cut just past the limit, and never held whole."""
        self._file.seek(0)
        errors = "surrogateescape" if self._encoding == "utf-8" else "replace"
        text = io.TextIOWrapper(self._file, self._encoding, errors)
        try:
            while line := text.readline(LONGEST_LINE + 1):
                if is_too_long(line):
                    while (rest := text.readline(LONGEST_LINE)) and not rest.endswith("\n"):
                        pass
                    yield line
                else:
                    yield mended(line, self._code_page)
        finally:
            if not self._file.closed:
                text.detach()


def is_too_long(line: str) -> bool:
    return len(line) > LONGEST_LINE and not line.endswith("\n")


def _likely_in(strays: bytes, code_page: str) -> int:
    return sum(map(strays.decode(code_page, "replace").count, _LIKELY))


def _wide_encoding(sample: bytes) -> str | None:
    """Without a byte-order mark, UTF-16 shows in every other byte being zero."""
    if marked := next((encoding for mark, encoding in _MARKS if sample.startswith(mark)), None):
        return marked
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 3 and min(even, odd) < len(sample) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
