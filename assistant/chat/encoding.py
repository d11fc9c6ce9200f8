"""Makes the chat work in a terminal that is not UTF-8, which Textual takes for granted."""

import codecs
import io
import sys
import unicodedata

# One character for one, so that columns stay lined up.
_STAND_INS = {
    "-": "─━╌–—−·▔",
    "|": "│┃├┤",
    "+": "┬┴┼┌┐└┘╭╮╰╯✓",
    "~": "±≈",  # as a plus, a tolerance would read as one-sided
    "#": "█▘▝▀▖▌▞▛▗▚▐▜▄▙▟▂▃▅▆▇",
    "=": "▒",
    ".": "░…",
    "_": "▁",
    ">": "›▸▶→≥",
    "<": "◀←≤",
    "x": "×✗",
    "*": "•↔°",
    "^": "↑",
    "v": "↓",
    "D": "Ø⌀ø",
    "u": "µμ",
    "s": "ß",
    '"': "″“”„",
    "'": "’‘",
}
_WITH_ITS_SPACE = {"≤ ": "<=", "≥ ": ">=", "… ": ".."}
_BY_CHARACTER = {each: stand_in for stand_in, characters in _STAND_INS.items() for each in characters}


def stand_in(character: str) -> str:
    bare = unicodedata.normalize("NFKD", character)[0]
    return _BY_CHARACTER.get(character) or (bare if bare.isascii() else "?")


def write_stand_ins(error: UnicodeError) -> tuple[str, int]:
    """A codec error handler, for the command line too."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    if pair := _WITH_ITS_SPACE.get(error.object[error.start : error.start + 2]):
        return pair, error.start + 2
    return stand_in(error.object[error.start]), error.start + 1


def fit_to_encoding() -> None:
    screen = sys.__stderr__
    if sys.platform == "win32" or not isinstance(screen, io.TextIOWrapper):
        return
    from textual.drivers import linux_driver

    codecs.register_error("oring.chat", write_stand_ins)
    screen.reconfigure(errors="oring.chat")
    # The driver has no setting for this, and ends the program at the first byte that is not UTF-8.
    encoding = "utf-8" if codecs.lookup(screen.encoding).name == "ascii" else screen.encoding
    decoder = codecs.getincrementaldecoder(encoding)
    vars(linux_driver)["getincrementaldecoder"] = lambda _: lambda: decoder("replace")
