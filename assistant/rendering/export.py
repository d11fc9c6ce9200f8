"""An answer as the content of a file. Each format's code is loaded only when it is asked for."""

from ..conversation.answer import Answer
from .drawing.section import NothingToDraw

__all__ = ["FORMATS", "NothingToDraw", "export"]

FORMATS = (".pdf", ".svg", ".dxf", ".md", ".json", ".txt")


def export(answer: Answer, suffix: str) -> bytes:
    """Raises NothingToDraw for a drawing of an answer without a groove, and ValueError for an unknown suffix."""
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
        case ".json":
            import json

            from .record import as_dict

            text = json.dumps(as_dict(answer), ensure_ascii=False, indent=2)
        case ".txt":
            from .page import as_text

            text = as_text(answer)
        case _:
            raise ValueError(f"{suffix!r} is none of {', '.join(FORMATS)}")
    return f"{text}\n".encode(errors="replace")
