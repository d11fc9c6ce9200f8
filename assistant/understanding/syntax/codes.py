"""Letters and digits that belong together: size codes, fits, and numbers that are only names."""

import re

from ...library.standards import standard_sizes
from ..words.scanning import Piece, glued, piece_at

_FIT = re.compile("(?:cd|ef|fg|js|z[abc]|[a-hjkmnpr-vx-z])(?:[4-9]|1[0-8])")
_ANYWHERE = ("H", "f", "g", "h", "e", "js", "F", "JS")  # the others are fits only right after a size
_NO_FITS = re.compile("x.*|M(?!7).*")  # "50 x4" is a product, and M8 a thread
_LONGEST_SUFFIX = 2  # "23e" and "7731B" are names; in "58blorp" the number may still be a size
_SHORTEST_NAME = 4  # digits
_LAST_DAY = 31
_BEFORE_CODE = ("-", "#", ":", "/", ".")


def is_measured(pieces: list[Piece], at: int) -> bool:
    """Whether a unit, a × or a range follows the number at this place."""
    after, beyond = piece_at(pieces, at + 1), piece_at(pieces, at + 2)
    if after.has("link:by") and piece_at(pieces, at - 1).text == "-":
        return False  # "compress AS568-214 by 0.02 inch"
    if after.has("link:times", "link:to") or after.text == "/":
        return beyond.kind == "number" or beyond.text in ("+", "-")
    return after.name("unit") is not None and not after.has("form:preposition", "glue")


def fit_at(pieces: list[Piece], at: int, after_size: bool) -> str | None:
    letters, grade = pieces[at], piece_at(pieces, at + 1)
    fit = letters.text + grade.text
    if not glued(letters, grade) or not _FIT.fullmatch(fit.lower()) or _NO_FITS.fullmatch(fit.replace("X", "x")):
        return None
    is_one_case = letters.text.islower() or letters.text.isupper() or letters.text == "Js"
    return fit if is_one_case and (after_size or letters.text in _ANYWHERE) else None


def _is_plain(piece: Piece) -> bool:
    """Letters that mean nothing to us, so that beside digits they make a name."""
    return piece.kind == "word" and all(each in ("everyday", "thing", "filler") for each in piece.concepts)


def _jis_at(pieces: list[Piece], at: int, announced: bool) -> tuple[str, int] | None:
    letter = pieces[at]
    if letter.text.upper() not in ("P", "G"):
        return None
    end = at + 1 + (piece_at(pieces, at + 1).text == "-")
    number, suffix = piece_at(pieces, end), piece_at(pieces, end + 1)
    if number.kind != "number" or not (announced or glued(pieces[end - 1], number) or letter.text.isupper()):
        return None
    has_suffix = suffix.text.upper() == "A" and glued(number, suffix)
    code = f"{letter.text}{number.text.replace(',', '.')}{'A' * has_suffix}".upper()
    if not has_suffix and is_measured(pieces, end):
        return None
    return (code, end + 1 + has_suffix - at) if announced or code in standard_sizes() else None


def _dash_number_at(pieces: list[Piece], at: int, announced: bool) -> tuple[str, int] | None:
    end = at
    if pieces[at].text == "2" and piece_at(pieces, at + 1).text == "-" and glued(pieces[at], pieces[at + 1]):
        end += 1
    while end - at < 3 and (
        piece_at(pieces, end).text in _BEFORE_CODE or piece_at(pieces, end).has("code:weak", "code:as568")
    ):
        end += 1
    number = piece_at(pieces, end)
    if not number.text.isdecimal() or len(number.text) > 3 or is_measured(pieces, end):
        return None
    if announced:
        return number.text.zfill(3), end + 1 - at
    lead = piece_at(pieces, end - 1 if end > at else -1)
    if lead.text == "-" and (not glued(lead, number) or (end - at == 1 and glued(piece_at(pieces, at - 1), lead))):
        return None
    marked = lead.text in ("-", "#") or any(each.has("code:weak") for each in pieces[at:end]) or number.text[0] == "0"
    return (number.text, end + 1 - at) if marked and len(number.text) == 3 and number.text in standard_sizes() else None


def code_at(pieces: list[Piece], at: int) -> tuple[str, int] | None:
    """A size code, and how many pieces it takes."""
    piece = pieces[at]
    if piece.has("code:as568") and at + 1 < len(pieces):
        found = _dash_number_at(pieces, at + 1, announced=True)
        return (found[0], found[1] + 1) if found else None
    if piece.kind == "word" and len(piece.text) == 1:
        return _jis_at(pieces, at, any(each.has("code:jis") for each in pieces[max(at - 4, 0) : at]))
    if piece.kind == "number" or piece.text == "-" or piece.has("code:weak"):
        return _dash_number_at(pieces, at, announced=False)
    return None


def _after_heading(pieces: list[Piece], at: int) -> int | None:
    """Where the number starts that a word such as "order no." announces."""
    for start in range(at + 1, at + 6):
        piece = piece_at(pieces, start)
        if not (piece.has("noise", "code:weak", "glue") or piece.text in _BEFORE_CODE):
            after = piece_at(pieces, start + 1)
            has_letters = _is_plain(piece) and glued(piece, after) and after.text != ","
            is_size = is_measured(pieces, start) and after.name("unit") != "other"
            # "Drawing 4711" names a drawing, and "drawing 2.3" quotes it.
            is_size = is_size or (pieces[at].has("standing:intended") and not piece.text.isalnum())
            is_size = is_size or (
                piece.kind == "number"
                and (after.name("part") in ("shaft", "bore", "cord", "rod") or after.name("aspect") is not None)
            )
            return start if (piece.kind == "number" or has_letters) and not is_size else None
    return None


def _starts_name(pieces: list[Piece], at: int) -> bool:
    piece, after, beyond = (piece_at(pieces, at + step) for step in range(3))
    if piece.kind == "number":
        is_long = piece.text.isdecimal() and len(piece.text) > 4 and not is_measured(pieces, at)
        has_letters = _is_plain(after) and len(after.text) <= _LONGEST_SUFFIX and glued(piece, after)
        return is_long or (has_letters and not fit_at(pieces, at + 1, True))
    # M12 and G1/4 are threads, and so is R1/2; R5 is a radius.
    is_thread = piece.text in ("M", "G", "A") or (piece.text == "R" and beyond.text == "/")
    has_number = after.kind == "number" or (after.text == "-" and piece.text.isupper() and beyond.kind == "number")
    return (is_thread or _is_plain(piece)) and glued(piece, after) and has_number


def _is_acronym(pieces: list[Piece], at: int) -> bool:
    """ "NCR 2291"."""
    piece, after = pieces[at], piece_at(pieces, at + 1)
    return piece.text.isupper() and _is_plain(piece) and after.text.isdecimal() and len(after.text) >= _SHORTEST_NAME


def name_length_at(pieces: list[Piece], at: int) -> int:
    """How many pieces from here make a name such as "M12x1.5", "7731-B" or "order no. 20417"; 0 if none."""
    dotted = piece_at(pieces, at + 1).text == "." and piece_at(pieces, at + 2).has("month")
    if dotted and pieces[at].text.isdecimal() and int(pieces[at].text[:3]) <= _LAST_DAY:
        return 3  # "5. Juni"
    last = at if _starts_name(pieces, at) else None
    is_numbered = (
        pieces[at].has("code:weak") and piece_at(pieces, at + 1).text == "." and glued(pieces[at], pieces[at + 1])
    )
    if pieces[at].has("noise") or _is_acronym(pieces, at) or (is_numbered and piece_at(pieces, at - 1).name("part")):
        last = _after_heading(pieces, at)
    if last is None:
        return 0
    while glued(pieces[last], piece := piece_at(pieces, last + 1)):
        if piece.kind == "symbol" and not (piece.text in "-/" and glued(piece, piece_at(pieces, last + 2))):
            break
        last += 1
    return last + 1 - at if any(piece.kind == "number" for piece in pieces[at : last + 1]) else 0
