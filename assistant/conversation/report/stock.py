"""The company's own articles that pass in a groove, best first."""

from functools import cache

from ...calculator.assessment import Assessment
from ...calculator.findings import severity, worst
from ...calculator.gaps import judge_gap
from ...calculator.ranking import rank, ring_of, window
from ...library.phrases import Wording, joined, say
from ..answer import Block, Paragraph, Table
from ..compound import choose_compound
from ..setting import Setting
from ..stock import Article
from .figures import name_of, ratio_span, ring_size

_SHOWN = 5


def article_cells(article: Article) -> tuple[Wording, ...]:
    ring = ring_size(article.ring_id, article.cord)
    return (
        article.article,
        ring,
        joined(article.material, article.hardness),
        "" if article.quantity is None else article.quantity,
    )


def article_header() -> tuple[Wording, ...]:
    return say("report.stock.article"), name_of("ring"), name_of("material"), say("report.stock.quantity")


def is_asked_for(setting: Setting, article: Article) -> bool:
    """In stock, and of the material and hardness that the user named. What the list leaves open may be."""
    case = setting.case
    hardness_suits = article.hardness is None or case.number("hardness") in (None, article.hardness)
    material_suits = article.material is None or not case.materials or article.material in case.materials
    return hardness_suits and material_suits and (article.quantity is None or article.quantity > 0)


def stock_blocks(setting: Setting, reference: Assessment) -> list[Block]:
    """An article passes if it does no worse than the reference ring, and never if it fails."""
    case, gland = setting.case, reference.gland
    if case.stock is None or case.stock.is_empty():
        return [Paragraph(say("report.stock.no_list"), role="remark")] if case.condition("stock") else []
    if (limits := window(gland)) is None:
        return []

    @cache
    def compound_verdict(material: str | None, hardness: float | None) -> str | None:
        if material is None:
            verdicts = ["unknown"] if case.materials or setting.compound.checks else []
        else:
            verdicts = [check.verdict for check in choose_compound(case._replace(materials=(material,))).checks]
        duty = gland.duty._replace(material=material or "", hardness=hardness)
        gap = judge_gap(gland._replace(duty=duty), reference.values.get("gap"))
        return worst([*verdicts, gap.verdict] if gap else verdicts)

    allowed = min(
        max(
            severity(reference.verdict),
            *(severity(check.verdict) for check in setting.compound.checks),
            severity("unknown"),
        ),
        severity("warn"),
    )
    by_ring: dict[tuple[float, float], list[Article]] = {}
    for article in case.stock.between(*limits):
        if is_asked_for(setting, article) and severity(compound_verdict(article.material, article.hardness)) <= allowed:
            by_ring.setdefault((article.ring_id, article.cord), []).append(article)
    matches = [
        (worst([each.verdict or "ok", compound_verdict(article.material, article.hardness) or "ok"]), article, each)
        for each in rank(gland._replace(duty=gland.duty._replace(pressure=None, speed=None)), by_ring)
        if severity(each.verdict) <= allowed
        for article in sorted(by_ring[ring_of(each)], key=lambda article: article.material != gland.duty.material)
    ]
    if not matches:
        return [Paragraph(say("report.stock.none"), role="remark")]
    matches.sort(key=lambda match: severity(match[0]))
    rows = tuple(
        (
            *article_cells(article),
            ratio_span(each.values["squeeze"]) if "squeeze" in each.values else "",
            say(f"common.verdict.{verdict}"),
        )
        for verdict, article, each in matches[:_SHOWN]
    )
    return [Table((*article_header(), joined(name_of("squeeze"), "%"), ""), rows)]
