"""An answer as the content of a file. Each format's code is loaded only when it is asked for."""

from dataclasses import replace

from ..conversation.answer import Answer
from .customer import is_notice
from .drawing.section import NothingToDraw
from .page import WIDTH, Page, as_text
from .spans import plain

__all__ = ["FORMATS", "NothingToDraw", "export"]

FORMATS = (".pdf", ".svg", ".dxf", ".md", ".html", ".json", ".txt")


def export(answer: Answer, suffix: str) -> bytes:
    """Raises NothingToDraw for a drawing of an answer without a groove, and ValueError for an unknown suffix."""
    # A comparison or a second question may stand before the notice of what was not read.
    answer = replace(answer, body=sorted(answer.body, key=lambda block: not is_notice(block)))
    match suffix.lower():
        case ".pdf":
            from .datasheet import as_pdf

            return as_pdf(answer)
        case ".svg":
            from .drawing.svg import as_svg

            return as_svg(answer)
        case ".dxf":
            from .drawing.dxf import as_dxf

            return as_dxf(answer)
        case ".md":
            from .markdown import as_markdown

            text = as_markdown(answer)
        case ".html":
            from .web_page import as_html

            text = as_html(answer)
        case ".json":
            import json

            from .record import as_dict

            text = json.dumps(as_dict(answer), ensure_ascii=False, indent=2)
        case ".txt":
            text = _framed_text(answer)
        case _:
            raise ValueError(f"{suffix!r} is none of {', '.join(FORMATS)}")
    return f"{text}\n".encode(errors="replace")


def _framed_text(answer: Answer) -> str:
    """A file has no colour, so rules set the notice off."""
    notices = list(filter(is_notice, answer.body))
    if answer.is_letter or not notices:
        return as_text(answer)
    rest = replace(answer, body=[block for block in answer.body if not is_notice(block)])
    rule = "!" * WIDTH
    return "\n".join((rule, plain(Page(answer).blocks(notices)), rule, "", as_text(rest)))
