"""What the checks found, what to do about it, and the few figures and remarks that a customer can use."""

from collections.abc import Iterator

from ...conversation.answer import Block, Paragraph, Row
from ...library.phrases import Number, Series, Wording, say
from ..customer import keys_in
from .draft import Draft, Part, argument, key_of

NOT_ELASTIC = "report.cause.squeeze.not_elastic"
# Any other remark is about the calculation, and stays on the datasheet.
_WORTH_TELLING = (
    "report.assembly_stretch",
    "report.design.corners",
    "report.design.both_sides",
    "report.design.no_fits",
    "report.design.radial_section",
    "report.window.",
    "rules.trapezoid_mean",
    "lookups.approvals_for",
    "ports.",
    "report.ring.no_class_a",
)
_OF_A_FAULT = ("topics.check_explains", "topics.to_check", "topics.other_causes")


def _is_reason(paragraph: Paragraph) -> bool:
    return paragraph.verdict in ("warn", "fail") or key_of(paragraph) == NOT_ELASTIC


def _is_percentage(wording: Wording) -> bool:
    return isinstance(wording, Series) and wording.items[-1:] == ("%",)


def row_text(row: Row) -> Wording:
    """A ratio is given with its extremes but without the recommended band, which is not what it is judged by."""
    value = row.value
    if row.bar and row.bar.low != row.bar.high:
        value = say("letter.ratio", value=value, low=Number(row.bar.low, 1), high=Number(row.bar.high, 1))
    elif not row.bar and _is_percentage(value) and isinstance(row.spread, Series):
        value = say("letter.ratio", value=value, low=row.spread.items[0], high=row.spread.items[-1])
    elif row.spread is not None and not row.bar:
        value = say("letter.beside", first=value, second=row.spread)
    is_own_subject = row.label == "" or "materials.finding" in keys_in(row.value)
    return value if is_own_subject else say("letter.named", name=row.label, value=value)


def telling(draft: Draft) -> list[Block]:
    """That a rejected material bears the temperature would only read as praise."""
    if set(draft.answer.materials.values()) != {"unsuitable"}:
        return draft.blocks
    return [block for block in draft.blocks if not (isinstance(block, Row) and block.verdict == "ok")]


def reasons(draft: Draft) -> list[Wording]:
    """What heat and cold add to a seal that fails as it stands needs no telling."""
    found = [paragraph for paragraph in draft.paragraphs if _is_reason(paragraph)]
    if draft.answer.verdict == "fail":
        found = [paragraph for paragraph in found if not key_of(paragraph).startswith("report.estimate.")]
    return [paragraph.text for paragraph in found]


def remedies(draft: Draft, lead: str, with_second: bool = False) -> Iterator[Part]:
    """The best one for each problem. With a single problem it is plain what the next best is an alternative to."""
    best: list[Wording] = []
    others: list[Wording] = []
    for before, block in zip([None, *draft.blocks], draft.blocks, strict=False):
        if isinstance(block, Paragraph) and block.role == "remedy" and not key_of(block).startswith("topics."):
            (best if isinstance(before, Paragraph) and _is_reason(before) else others).append(block.text)
    if not best:
        best, others = others[:1], others[1:]
    yield draft.told(lead, best)
    if with_second and len(reasons(draft)) == 1:
        yield draft.told("alternatively", others[:1])


def results(draft: Draft) -> list[Wording]:
    """The rows that were asked for. Estimates for heat and cold are told only to one who asked for a figure."""
    rows = [row for row in draft.rows if not row.verdict]
    if draft.answer.intent != "solve":
        rows = [row for row in rows if key_of(row)]
    if draft.answer.intent != "gap" and reasons(draft):
        rows = [row for row in rows if row is not draft.row("gap_allowed")]
    if draft.row("gap"):  # which has the gap between the parts too
        rows = [row for row in rows if not key_of(row).endswith("mating")]
    return list(map(row_text, rows))


def checked_figures(draft: Draft) -> list[Wording]:
    """Beside a fault the figures that pass only distract, and its reason has its own. Only the gap's has none."""
    if reasons(draft):
        return [row_text(gap)] if (gap := draft.row("gap")) and gap.verdict in ("warn", "fail") else []
    rows = [row for row in draft.rows if row.verdict == "ok"]
    if draft.says("names.quantity.stretch", "names.quantity.od_compression"):  # asked for, and so told already
        rows = [row for row in rows if row is not draft.row("ring_fit")]
    return list(map(row_text, rows))


def notes(draft: Draft) -> Part:
    unjudged = [row for row in draft.rows if row.verdict == "unknown" and not row.bar and draft.voice(row.value)]
    if draft.answer.intent == "design":  # whose recommendation speaks of its material
        unjudged = [row for row in unjudged if "materials.finding" not in keys_in(row.value)]
    told = list(map(row_text, unjudged))
    for paragraph in draft.paragraphs:
        key = key_of(paragraph)
        is_statement = paragraph.role in ("text", "bullet") and not _is_reason(paragraph)
        is_remark = paragraph.role == "remark" and key.startswith(_WORTH_TELLING)
        if is_remark or (is_statement and not key.startswith("topics.")):
            told.append(paragraph.text)
    return draft.prose(*told)


def likely_causes(draft: Draft) -> list[Wording]:
    """Only the first is called the likely one."""
    told = [each.text for each in draft.paragraphs if key_of(each) == "topics.causes"]
    return [*told[:1], *(say("letter.fault.also", cause=argument(each, "cause")) for each in told[1:])]


def causes(draft: Draft) -> Part:
    """Of a fault that the customer told of beside the sizes."""
    told = {key_of(each): each.text for each in reversed(draft.paragraphs) if key_of(each).startswith("topics.")}
    if draft.answer.intent == "design":  # the groove that leaks is not the one that was calculated
        told.pop("topics.other_causes", None)
    return draft.prose(*likely_causes(draft)[:1], *(told[key] for key in _OF_A_FAULT if key in told))
