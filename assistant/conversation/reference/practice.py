"""Short answers from general practice, for what people ask and the handbooks skip."""

from ...library.listings import outside_guidance
from ...library.phrases import Length, say
from ...library.rules import outside_rule
from ...library.topics import Topic
from ..answer import Block, Paragraph, quoted
from ..case import Case
from .sections import Section, cord_of


def practice(topic: Topic, role: str = "bullet") -> list[Block]:
    """The topic's statements, and a line that says that they are no handbook's."""
    stated = [quoted(outside_guidance(name).citation, role) for name in topic.rule_names("practice")]
    return [*stated, Paragraph(say("topics.general_practice"), role="remark")] if stated else []


def corner_radius(case: Case) -> Section:
    """Of a groove that is not round."""
    limits = outside_rule("outline")
    blocks = [quoted(limits.citation, "bullet")]
    if (cord := cord_of(case)) is None:
        return Section(blocks)
    least, better = (Length(cord * limits(name)) for name in ("corner_least", "corner_better"))
    text = say("lookups.corner_radius", cord=cord, least=least, better=better)
    return Section([Paragraph(text, (limits.citation,)), *blocks], ("cord",))
