"""Other designs that pass, each as the message that leads to it."""

from ...calculator.proposal import Proposal
from ...library.phrases import Length, Wording, joined, say
from .figures import name_of


def alternatives(proposal: Proposal) -> list[Wording]:
    found: list[Wording] = [joined(name_of("cord"), Length(cord)) for cord in proposal.other_cords]
    if tighter := proposal.tighter:
        fit = joined(tighter.sizes["bore"].fit, tighter.sizes["shaft"].fit, separator="/")
        found.insert(0, joined(fit, say("report.shore", hardness=tighter.duty.hardness or ""), separator=", "))
    return found
