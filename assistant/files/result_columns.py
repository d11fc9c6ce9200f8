"""The columns that a batch adds to the table that it read."""

from ..conversation.answer import Answer
from ..conversation.forms.stock_match import Match
from ..rendering.page import as_text
from ..rendering.voice import Voice
from .rows import Cell, Row, text_of

_VALUES = (
    *("ring_id", "cord", "shaft", "bore", "groove_diameter", "groove_inner", "groove_outer", "depth", "width"),
    *("squeeze", "fill", "stretch", "gap_allowed"),
)
_FOR_QUESTIONS = ("status", "verdict", "material", "hardness", *_VALUES, "text")
_OF_STOCK = ("pieces", "stock_match", "stock_article", "stock_difference", "stock_quantity", "stock_short")
_FOR_ENQUIRIES = (*_FOR_QUESTIONS, "unread", *_OF_STOCK)
_DECIMALS = 4


def added_headings(header: Row, is_enquiry: bool) -> list[str]:
    taken = {text_of(cell).lower() for cell in header.cells}
    return [_free(name, taken) for name in (_FOR_ENQUIRIES if is_enquiry else _FOR_QUESTIONS)]


def _free(name: str, taken: set[str]) -> str:
    return _free(f"oring_{name}", taken) if name in taken else name


def our_columns(header: Row) -> set[int]:
    """In a table that a batch saved, so that its results are not taken for what the customer said."""
    names = [text_of(cell).replace("oring_", "") for cell in header.cells]
    found = set()
    for start in range(len(names)):
        if names[start : start + 2] == list(_FOR_QUESTIONS[:2]):
            end = next((at for at in range(start, len(names)) if names[at] not in _FOR_ENQUIRIES), len(names))
            found |= set(range(start, end))
    return found


def result_cells(answer: Answer) -> list[Cell]:
    compound = answer.assumed | answer.given
    return [
        answer.status,
        answer.verdict or "",
        compound.get("material", ""),
        compound.get("hardness", ""),
        *(round(answer.values[name].nominal, _DECIMALS) if name in answer.values else "" for name in _VALUES),
        as_text(answer),
    ]


def stock_results(answer: Answer, match: Match | None) -> dict[str, str | float | None]:
    article = match.article if match else None
    results = (
        answer.pieces,
        match.kind if match else None,
        article.article if article else None,
        Voice(answer.language)(match.difference) if match and match.differences else None,
        article.quantity if article else None,
        match.lacking(answer.pieces) if match else None,
    )
    return dict(zip(_OF_STOCK, results, strict=True))


def enquiry_cells(answer: Answer, match: Match | None) -> list[Cell]:
    results = ("" if each is None else each for each in stock_results(answer, match).values())
    return [*result_cells(answer), "; ".join(mark.text for mark in answer.unread), *results]
