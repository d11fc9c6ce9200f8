"""An answer as the JSON object that programs rely on."""

from typing import Any

from ..conversation.answer import Answer, Cites
from ..understanding.reading import Mark
from .page import as_text
from .voice import Voice

SCHEMA = 1
_DECIMALS = 9


def _name(mark: Mark) -> str | None:
    return mark.name and mark.name.removeprefix("asked:")


def as_dict(answer: Answer) -> dict[str, Any]:
    voice = Voice(answer.language)
    numbers = {citation: number for number, citation in enumerate(answer.citations(), 1)}

    def ids(cites: Cites) -> list[int]:
        return sorted({numbers[citation] for citation in cites})

    return {
        "schema": SCHEMA,
        "language": answer.language,
        "status": answer.status,
        "intent": answer.intent,
        "given": dict(answer.given),
        "assumed": dict(answer.assumed),
        "ignored": list(answer.ignored),
        "missing": list(answer.missing),
        "values": {
            name: {
                "nominal": round(value.nominal, _DECIMALS),
                "min": round(value.min, _DECIMALS),
                "max": round(value.max, _DECIMALS),
                "unit": value.unit,
                "cites": ids(value.cites),
            }
            for name, value in answer.values.items()
        },
        "checks": [
            {"name": check.name, "verdict": check.verdict, "limits": dict(check.limits), "cites": ids(check.cites)}
            for check in answer.checks
        ],
        "verdict": answer.verdict,
        "materials": dict(answer.materials),
        "citations": [
            {
                "id": number,
                "book": citation.book,
                "section": citation.section,
                "detail": voice(citation.detail),
                "note": None if citation.note is None else voice(citation.note),
            }
            for citation, number in numbers.items()
        ],
        "text": as_text(answer),
        "unread": [mark.text for mark in answer.unread],
        "read": [
            {"text": mark.text, "start": mark.start, "end": mark.end, "role": mark.role, "name": _name(mark)}
            for mark in answer.read
        ],
        "alternatives": [as_dict(other) for other in answer.alternatives],
    }
