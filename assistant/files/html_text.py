"""HTML as the lines that a reader sees: a quote behind "> ", and a table's row on one line."""

import re
from html.parser import HTMLParser
from typing import NamedTuple

from .decoding import mended

_LONGEST = 2_000_000  # characters without pictures; a longer text stays as it is, and is declined for its length
_DEEPEST = 100
_DEEPEST_QUOTE = "> " * 5
_PICTURE = re.compile(r"data:image/[\w.+-]+;base64,[\w+/=\r\n]*")
_SPACE = re.compile(r"\s+")
_WITHOUT_END = ("area", "base", "br", "col", "hr", "img", "input", "link", "meta", "wbr")
_CELLS = ("td", "th")
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_BLOCKS = ("p", "div", "li", "ul", "ol", "dt", "dd", "pre", "table", "tr", "blockquote", "section", *_HEADINGS)
# What was struck out no longer holds.
_UNSEEN = ("style", "script", "title", "xml", "template", "s", "strike", "del")
_UNSEEN_STYLE = re.compile(r"display\s*:\s*none|line-through", re.IGNORECASE)
_ENDED_BY = {"td": _CELLS, "th": _CELLS, "tr": ("tr",), "li": ("li",), "p": ("p",)}  # their end tags may be left out
_BREAK = "\x00"  # a block's edge: a new line, unless one has just begun


class _Element(NamedTuple):
    tag: str
    is_unseen: bool
    pieces: list[str]


def text_of_html(html: str) -> str:
    html = _PICTURE.sub("", html)
    if len(html) > _LONGEST:
        return html
    # The parser would search to the end again for each "<" that is never closed.
    tags, last, rest = mended(html).replace(_BREAK, "").rpartition(">")
    reader = _Reader()
    try:
        reader.feed(tags + last + rest.replace("<", "&lt;"))
        reader.close()
    except AssertionError:  # how the parser refuses a broken declaration
        return html
    return re.sub(r"\n{3,}", "\n\n", "\n".join(_lines(reader.text())))


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self._open = [_Element("", False, [])]

    def text(self) -> str:
        self._close_from(1)
        return "".join(self._open[0].pieces)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("br", "hr"):
            self._open[-1].pieces.append("\n")
        elif tag not in _WITHOUT_END:
            self._close_last(_ENDED_BY.get(tag, ()), within=("table", "ul", "ol", "blockquote"))
            if len(self._open) > _DEEPEST:
                self._close_from(_DEEPEST)
            is_unseen = tag in _UNSEEN or bool(_UNSEEN_STYLE.search(dict(attrs).get("style") or ""))
            self._open.append(_Element(tag, is_unseen, []))

    def handle_endtag(self, tag: str) -> None:
        self._close_last((tag,), within=("table",))

    def handle_data(self, data: str) -> None:
        is_as_typed = any(element.tag == "pre" for element in self._open)
        if data.strip() or self._open[-1].tag != "tr":
            self._open[-1].pieces.append(data if is_as_typed else _SPACE.sub(" ", data))

    def _close_last(self, tags: tuple[str, ...], within: tuple[str, ...]) -> None:
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].tag in tags:
                self._close_from(depth)
                return
            if self._open[depth].tag in within:
                return

    def _close_from(self, depth: int) -> None:
        while len(self._open) > depth:
            element = self._open.pop()
            if not element.is_unseen:
                self._open[-1].pieces.append(_shown(element, self._open[-1].pieces))


def _shown(element: _Element, before: list[str]) -> str:
    tag, text = element.tag, "".join(element.pieces)
    if tag == "sup" and text.strip() in ("o", "0"):
        return "°"
    if tag == "sup" and before and re.search(r"(?<![\d.,])10$", before[-1]) and re.fullmatch(r"[-−]?\d+", text):
        return f"^{text}"
    if tag in ("sup", "sub") and text.startswith(("+", "-", "−")):  # a tolerance
        return f" {text}"
    if tag == "tr":
        text = _row(element.pieces)
    elif tag == "blockquote":
        text = "\n".join(line if line.startswith(_DEEPEST_QUOTE) else f"> {line}".rstrip() for line in _lines(text))
    return f"{_BREAK}{text}{_BREAK}" if tag in _BLOCKS else text


def _row(pieces: list[str]) -> str:
    """A table that only lays out the page has whole passages in its cells. Those stay lines."""
    cells = list(map(_lines, pieces))
    filled = list(filter(None, cells))
    if len(filled) < 2 or any(len(lines) > 2 for lines in filled):
        return "\n".join(line for lines in filled for line in lines)
    return " | ".join(" ".join(lines) for lines in cells)


def _lines(text: str) -> list[str]:
    blocks = (block.strip(" ").removesuffix("\n") for block in text.split(_BREAK) if block.strip(" "))
    return "\n".join(" ".join(line.split()) for block in blocks for line in block.split("\n")).strip().splitlines()
