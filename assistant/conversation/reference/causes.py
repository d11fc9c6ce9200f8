"""The likely causes of a leak, in a few lines under the check of its sizes."""

from ...library.phrases import Series, say
from ...library.topics import Topic, matches, topics
from ..answer import Answer, Block, Cites, Paragraph
from ..case import Case
from .faults import support

_MOST_FAULTS = 2


def _cites(topic: Topic, case: Case) -> Cites:
    return support(topic, case.options.get("book"))[:1]


def likely_causes(case: Case, answer: Answer) -> list[Block]:
    """Empty unless the case tells of a fault. What the user saw leads, then the checks that did not pass."""
    if not any(concept.startswith(("symptom:", "topic:leak", "topic:damage")) for concept in case.concepts):
        return []
    leak = topics()["leak"]
    seen = [match.topic for match in matches(case.concepts) if match.topic.group == "faults"]
    seen = [topic for topic in seen if topic.id != leak.id][:_MOST_FAULTS]
    bearing = {name for topic in seen or [leak] for name in topic.entry.texts("checks")}
    failing = [check.name for check in answer.checks if check.name in bearing and check.verdict in ("warn", "fail")]
    blocks: list[Block] = [
        Paragraph(say("topics.causes", cause=say(f"topics.cause.{topic.id}")), _cites(topic, case)) for topic in seen
    ]
    if failing:
        names = Series(tuple(say(f"topics.checked.{name}") for name in dict.fromkeys(failing)), last="and")
        blocks.append(Paragraph(say("topics.check_explains", checks=names), role="remedy"))
    if seen and not failing:
        blocks.append(Paragraph(say("topics.to_check", what=say(f"topics.check.{seen[0].id}")), role="remedy"))
    elif not failing:
        blocks.append(Paragraph(say("topics.other_causes"), _cites(leak, case), "remedy"))
    return blocks
