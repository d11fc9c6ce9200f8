"""The company's own articles that pass in a groove, best first."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple

from ...calculator.assessment import Assessment
from ...calculator.duty_checks import judge_gap
from ...calculator.findings import severity, worst
from ...calculator.ranking import rank, ring_of, window
from ...calculator.sizes import Size
from ...library.kinds import Verdict
from ...library.materials import materials
from ...library.phrases import Wording, joined, say
from ..answer import Answer, Block, Paragraph, Table, Value
from ..inputs.setup import Setup
from ..materials.compound import choose_compound
from ..stock import Article
from .figures import name_of, ratio_span, ring_size, toleranced

_SHOWN = 5
_GROOVE = ("groove_diameter", "groove_outer", "side", "depth", "width")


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


def is_asked_for(setup: Setup, article: Article) -> bool:
    """In stock, and of the material and hardness that the user named, not one ruled out."""
    case = setup.case
    hardness_suits = article.hardness is None or case.number("hardness") in (None, article.hardness)
    material_suits = article.material is None or not case.materials or article.material in case.materials
    material_suits = material_suits and article.material not in case.excluded
    return hardness_suits and material_suits and (article.quantity is None or article.quantity > 0)


class _Match(NamedTuple):
    verdict: Verdict
    article: Article
    assessment: Assessment


def material_verdict(setup: Setup, material: str | None) -> Verdict:
    """How an article's material bears the duty. What the list leaves open cannot be judged."""
    case = setup.case
    if material is None or material not in materials():
        return "unknown" if material or case.materials or setup.compound.checks else "ok"
    return worst(check.verdict for check in choose_compound(case._replace(materials=(material,))).checks) or "ok"


def _compound_verdict(setup: Setup, reference: Assessment, material: str | None, hardness: float | None) -> Verdict:
    gland = reference.gland
    duty = gland.duty._replace(material=material or "", hardness=hardness)
    gap = judge_gap(gland._replace(duty=duty), reference.values.get("gap"))
    is_softer = (hardness or 0) < (gland.duty.hardness or 0)
    needs_backup = setup.case.intent == "design" and "backup_count" in reference.values and hardness is not None
    if gap and is_softer and (gap.verdict == "warn" or needs_backup):
        return "fail"  # the same verdict as the reference's would hide that it does worse
    return worst([material_verdict(setup, material), gap.verdict if gap else "ok"]) or "ok"


def _matches(setup: Setup, reference: Assessment, articles: Iterable[Article]) -> list[_Match]:
    """An article passes if it does no worse than the reference ring, and never if it fails."""
    own = worst([reference.verdict or "ok", "unknown", *(check.verdict for check in setup.compound.checks)])
    allowed = min(severity(own), severity("warn"))
    judged = cache(partial(_compound_verdict, setup, reference))
    by_ring: dict[tuple[float, float], list[Article]] = {}
    for article in articles:
        if is_asked_for(setup, article) and severity(judged(article.material, article.hardness)) <= allowed:
            by_ring.setdefault((article.ring_id, article.cord), []).append(article)
    gland, designed = reference.gland, {ring_of(reference)} if setup.case.intent == "design" else set()
    unloaded = gland._replace(duty=gland.duty._replace(pressure=None, speed=None))
    matches = [
        _Match(worst([each.verdict or "ok", judged(article.material, article.hardness)]) or "ok", article, each)
        for each in (*rank(unloaded, designed & by_ring.keys()), *rank(unloaded, by_ring.keys() - designed))
        if severity(each.verdict) <= allowed
        for article in by_ring[ring_of(each)]
    ]
    # Among equals the order stays: the designed ring first, then the widest margin.
    return sorted(matches, key=lambda match: (severity(match.verdict), match.article.material != gland.duty.material))


def stock_blocks(setup: Setup, reference: Assessment) -> list[Block]:
    stock = setup.case.stock
    if stock is None or stock.is_empty():
        return [Paragraph(say("report.stock.no_list"), role="remark")] if setup.case.condition("stock") else []
    if (limits := window(reference.gland)) is None:
        return []
    rows = tuple(
        (
            *article_cells(article),
            ratio_span(each.values["squeeze"]) if "squeeze" in each.values else "",
            say(f"common.verdict.{verdict}"),
        )
        for verdict, article, each in _matches(setup, reference, stock.between(*limits))[:_SHOWN]
    )
    header = (*article_header(), joined(name_of("squeeze"), "%"), "")
    return [Table(header, rows) if rows else Paragraph(stock.unreadable() or say("report.stock.none"), role="remark")]


def is_stock(block: Block) -> bool:
    return isinstance(block, Table) and block.header[0] == article_header()[0]


def _groove_cells(values: Mapping[str, Value]) -> dict[Wording, Wording]:
    sizes = {name: toleranced(Size(*value[:3], (), value.fit)) for name, value in values.items() if name in _GROOVE}
    if "groove_diameter" in sizes:
        sizes.pop("depth", None)  # it follows from the diameters
    cells = {name_of(name): sizes[name] for name in _GROOVE if name in sizes}
    if "backup_count" in values:
        cells[name_of("backup_count")] = values["backup_count"].nominal
    return cells


def groove_table(designs: Sequence[tuple[Article, Verdict, Answer]], is_first_designed: bool) -> Table:
    """Articles that each need a groove of their own. The one that the answer is designed for is marked."""
    grooves = [_groove_cells(design.values) for _, _, design in designs]
    names = tuple(dict.fromkeys(name for groove in grooves for name in groove))
    rows = tuple(
        (*article_cells(article), *(groove.get(name, "") for name in names), say(f"common.verdict.{verdict}"))
        for (article, verdict, _), groove in zip(designs, grooves, strict=True)
    )
    return Table((*article_header(), *names, ""), rows, marked=frozenset({0} if is_first_designed else ()))
