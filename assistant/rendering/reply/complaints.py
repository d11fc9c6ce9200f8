"""The heart of a reply about a fault: its cause, how the material in use fares, and what helps."""

from collections.abc import Iterator

from ...conversation.answer import Paragraph, Row
from ...library.phrases import Wording, say
from ..customer import keys_in
from .draft import Draft, Part, argument, key_of
from .findings import likely_causes, row_text, telling


def _faults(draft: Draft) -> list[str]:
    causes = (argument(each.text, "cause") for each in draft.paragraphs if key_of(each) == "topics.causes")
    return [next(keys_in(cause)).rpartition(".")[2] for cause in causes]


def is_unexplained_leak(draft: Draft) -> bool:
    return _faults(draft) == ["leak"]


def is_material_at_fault(draft: Draft) -> bool:
    return "unsuitable" in draft.answer.materials.values()


def _advice(draft: Draft, fault: str) -> Iterator[Wording]:
    """In the reply's own words, as the chat's remedies are rules as a handbook states them."""
    if fault != "leak":
        yield from (each.text for each in draft.paragraphs if _is_check_for(each, fault))
        yield say(f"letter.fault.help.{fault}")
    if fault == "worn":
        yield from (each.text for each in draft.paragraphs if key_of(each) == "lookups.running_surface")


def _is_check_for(paragraph: Paragraph, fault: str) -> bool:
    return argument(paragraph.text, "what") == say(f"topics.check.{fault}")


def _other_materials(draft: Draft) -> Iterator[Wording]:
    # A material that is chosen by its resistance is no cure for blisters, or for a leak of unknown cause.
    may_cure = not is_unexplained_leak(draft) and "blistered" not in _faults(draft)
    for paragraph in draft.paragraphs:
        if paragraph.role == "remedy" and key_of(paragraph).startswith("materials."):
            yield paragraph.text
        elif key_of(paragraph) == "topics.for_this_duty" and may_cure:
            is_sound = argument(paragraph.text, "rating") == say("materials.rating.suitable")
            plain = say("letter.fault.material", material=argument(paragraph.text, "material"))
            yield plain if is_sound else paragraph.text


def diagnosis(draft: Draft) -> Iterator[Part]:
    """A leak of unknown kind gets questions instead of advice."""
    if not is_unexplained_leak(draft):
        for fault, cause in zip(_faults(draft), likely_causes(draft), strict=True):
            yield draft.prose(cause)
            yield [] if is_material_at_fault(draft) else draft.prose(*_advice(draft, fault))
    elif not is_material_at_fault(draft):
        yield draft.prose(say("letter.fault.leak", cause=say("topics.cause.leak")))
    yield draft.listed("your_seal", (row_text(row) for row in telling(draft) if isinstance(row, Row) and row.verdict))
    yield draft.prose(*dict.fromkeys(_other_materials(draft)))
