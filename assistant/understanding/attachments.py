"""The files that a mail names as attached. They are never opened, so those that may hold sizes are unread."""

import re
from collections.abc import Iterable, Iterator

from .reading import Mark, Pin
from .words.lexicon import SHARED, lexicon

# Not compiled here: most messages are one plain line.
_LINE = r"(?im)^[> \t*]*(?:{})\*? ?:(.+)$"
_NAME = r"“([^“”]+)”|([^\s;,“”*][^;,“”]{0,200}?\.[A-Za-z]\w{1,5})(?=\s*(?:[;,(]|$))"
_NO_SIZES = (".vcf", ".ics", ".p7s", ".asc", ".sig")
_NUMBERED_PICTURE = r"(?i)(?:image\d*|outlook-.*)\.(?:png|jpe?g|gif)"  # as mail programs name a signature's logos


def _headings() -> list[str]:
    return lexicon(SHARED).settings["mail_attachments"]


def attachment_line(names: Iterable[str]) -> str:
    """For files that are known to count. It stays with the text, so a stored conversation keeps the doubt."""
    return f"{_headings()[0]}: " + "; ".join(f"“{re.sub('[“”]', '', name) or '?'}”" for name in names)


def may_hold_sizes(name: str) -> bool:
    """By its name alone: not a visiting card, a logo or the terms of sale."""
    from .designations.vocabulary import key_of, listed, words_in

    words = words_in(re.sub(r"\d+", " ", name.rpartition(".")[0] or name))
    phrases = {key_of(words[at : at + size]) for at in range(len(words)) for size in (1, 2, 3)}
    if not phrases.isdisjoint(listed("attachments.technical")):
        return True
    return not name.lower().endswith(_NO_SIZES) and phrases.isdisjoint(listed("attachments.harmless"))


def attachment_marks(text: str, pins: Iterable[Pin]) -> Iterator[Mark]:
    """Also for the line that Outlook writes above a mail that is copied or printed."""
    for line in re.finditer(_LINE.format("|".join(_headings())), text) if "\n" in text else ():
        for name in re.compile(_NAME).finditer(text, *line.span(1)):
            start, end = name.span(1 if name[1] else 2)
            counts = name[1] or (may_hold_sizes(name[2]) and not re.fullmatch(_NUMBERED_PICTURE, name[2]))
            if counts and not any(pin.start < end and start < pin.end for pin in pins):
                yield Mark(start, end, "unread", "attachment", (), text[start:end])
