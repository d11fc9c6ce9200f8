"""The approvals that a medium calls for."""

from ...library.listings import Approval, approvals
from ...library.materials import media
from ...library.phrases import Series, Wording, say
from ..answer import Block, Paragraph
from ..case import Case


def approval_names(listed: list[Approval]) -> Wording:
    return Series(tuple(approval.name for approval in listed))


def approval_remarks(case: Case) -> list[Block]:
    """A resistant material is not yet an approved one."""
    blocks: list[Block] = []
    for use in dict.fromkeys(filter(None, (media()[name].approval for name in case.media))):
        listed = [approval for approval in approvals() if approval.use == use]
        text = say("lookups.approvals_for", use=say(f"lookups.uses.{use}"), names=approval_names(listed))
        blocks.append(Paragraph(text, tuple(approval.citation for approval in listed), "remark"))
    return blocks
