"""The company that sends a reply or a datasheet."""

from dataclasses import dataclass, field, fields
from typing import NamedTuple

from ..conversation.answer import Answer
from .voice import printable


class Sender(NamedTuple):
    company: str = ""
    signature: str = ""  # its lines, under the closing

    def signature_lines(self) -> list[str]:
        return [text for line in self.signature.splitlines() if (text := printable(line).strip())]

    def lines(self) -> list[str]:
        """The company follows the signature, unless that names it."""
        is_named = self.company.casefold() in self.signature.casefold()
        return [*self.signature_lines(), *([] if is_named else [printable(self.company)])]


@dataclass
class _Signed(Answer):
    sender: Sender = field(default_factory=Sender)


def signed(answer: Answer, sender: Sender) -> Answer:
    """The answer, to be rendered in this sender's name."""
    return _Signed(**{each.name: getattr(answer, each.name) for each in fields(Answer)}, sender=sender)


def sender_of(answer: Answer) -> Sender:
    return answer.sender if isinstance(answer, _Signed) else Sender()
