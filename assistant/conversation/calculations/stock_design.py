"""Answers "which ring in stock suits shaft 20?": every cord in stock is tried, each in a groove of its own."""

from collections.abc import Iterator
from typing import NamedTuple

from ...calculator import formulas
from ...calculator.findings import severity, worst
from ...calculator.sizes import Impossible
from ...library.kinds import Verdict
from ...library.materials import materials
from ...library.phrases import say
from ...library.quantities import group
from ...library.rules import outside_rule
from ...understanding.reading import Stated
from ..answer import Answer, Block, Paragraph, Row, Table
from ..case import Case
from ..inputs.setup import Setup, set_up
from ..report.stock import groove_table, is_asked_for, is_stock, material_verdict
from ..stock import Article, Stock
from .design import answer_design

_CORDS_AROUND = 4  # a thicker or thinner cord moves the ring's inner diameter by at most this many cords
_THICKEST = 12  # mm
_SIZES_TRIED = 3  # of each cord, the nearest to the ring that a design would take
_SHOWN = 6  # unless more cords than this pass
_OTHERS_SHOWN = 3
_NONE = Paragraph(say("report.stock.none"), role="remark")
_NONE_AT_ALL = Paragraph(say("report.stock.no_cord"), role="remark")


class _Stocked(NamedTuple):
    article: Article
    verdict: Verdict
    design: Answer


def answer_design_with_stock(case: Case) -> Answer:
    """Asked for stock, the design is that of the best article. Otherwise articles of other cords are only named."""
    answer, stock = answer_design(case), case.stock
    is_ring_open = not case.quantities.keys() & group("ring") and "size_code" not in case.options
    if not (stock and is_ring_open and "stretch" in answer.values) or stock.is_empty():
        return answer
    is_asked = case.condition("stock")
    if not is_asked and (answer.verdict == "fail" or any(map(is_stock, answer.body))):
        return answer
    found = _stocked(set_up(case), answer, stock, every_cord=is_asked)
    if not found:
        if is_asked:
            answer.body = [_NONE_AT_ALL if block == _NONE else block for block in answer.body]
        return answer
    if is_asked:
        return _led_by_stock(answer, found)
    lead = Paragraph(say("report.stock.other_cords"), role="remark")
    body = [block for block in answer.body if block != _NONE]
    answer.body = _before_rows(body, lead, groove_table(found[:_OTHERS_SHOWN], is_first_designed=False))
    return answer


def _before_rows(body: list[Block], *blocks: Block) -> list[Block]:
    """What is wrong with a design stays at the top."""
    first = next(at for at, block in enumerate(body) if isinstance(block, Row | Table))
    return [*body[:first], *blocks, *body[first:]]


def _led_by_stock(plain: Answer, found: list[_Stocked]) -> Answer:
    article, _, answer = found[0]
    answer.heading = plain.heading
    answer.body = _before_rows(answer.body, groove_table(found, is_first_designed=True))
    taken = {"cord": article.cord, "material": article.material, "hardness": article.hardness}
    answer.assumed |= {name: value for name, value in taken.items() if value and name in plain.assumed}
    return answer


def _designed(case: Case, material: str | None = None, **sizes: float | None) -> Answer:
    quantities = {**case.quantities, **{name: Stated(value) for name, value in sizes.items() if value}}
    concepts = tuple(each for each in case.concepts if each != "condition:stock")
    named = (material,) if material else case.materials
    return answer_design(case._replace(quantities=quantities, concepts=concepts, materials=named, stock=None))


def _candidates(setup: Setup, plain: Answer, stock: Stock, every_cord: bool) -> dict[float, list[Article]]:
    """By cord, the articles of about the right diameter whose material bears the duty."""
    ring_id, cord = plain.values["ring_id"].nominal, plain.values["cord"].nominal
    usual = outside_rule("cord_by_diameter")
    cords = formulas.shrunk(cord, usual("thinner")), formulas.grown(cord, usual("thicker"))
    cords = (0, max(_THICKEST, cords[1])) if every_cord else cords
    reach = formulas.share(ring_id, outside_rule("small_seals")("stretch")) + _CORDS_AROUND * cords[1]
    articles = [each for each in stock.between((ring_id - reach, ring_id + reach), cords) if is_asked_for(setup, each)]
    bears = {name: material_verdict(setup, name) != "fail" for name in {each.material for each in articles}}
    by_cord: dict[float, list[Article]] = {}
    for article in articles:
        if bears[article.material]:
            by_cord.setdefault(article.cord, []).append(article)
    return by_cord


def _tried(setup: Setup, plain: Answer, articles: list[Article]) -> Iterator[_Stocked]:
    """The articles have one cord. Of each size, the compound nearest to the design's own is tried."""
    case = setup.case
    try:
        ideal = _designed(case, cord=articles[0].cord).values["ring_id"].nominal
    except Impossible:
        return
    reach = formulas.share(ideal, outside_rule("small_seals")("stretch"))
    near = {each.ring_id for each in articles if abs(each.ring_id - ideal) <= reach}

    def unlikeness(article: Article) -> tuple[int, bool, float]:
        hardness = case.number("hardness") or float(plain.assumed.get("hardness", 0))
        is_other = article.material != setup.compound.material
        return severity(material_verdict(setup, article.material)), is_other, abs((article.hardness or 0) - hardness)

    for ring_id in sorted(near, key=lambda each: abs(each - ideal))[:_SIZES_TRIED]:
        article = min((each for each in articles if each.ring_id == ring_id), key=unlikeness)
        material = article.material if article.material in materials() else None
        try:
            design = _designed(case, material, ring_id=ring_id, cord=article.cord, hardness=article.hardness)
        except Impossible:
            continue
        verdicts = [design.verdict or "ok", material_verdict(setup, article.material)]
        if article.hardness is None and "pressure" in case.quantities:
            verdicts.append("unknown")
        yield _Stocked(article, worst(verdicts) or "ok", design)


def _stocked(setup: Setup, plain: Answer, stock: Stock, every_cord: bool) -> list[_Stocked]:
    """An article passes if it does no worse than the design's own ring, and never if it fails. Best first."""
    allowed = min(severity(worst([plain.verdict or "ok", "unknown"])), severity("warn"))
    usual = plain.values["cord"].nominal

    def preference(each: _Stocked) -> tuple[int, float]:
        return severity(each.verdict), max(each.article.cord / usual, usual / each.article.cord)

    best: list[_Stocked] = []
    further: list[_Stocked] = []
    for articles in _candidates(setup, plain, stock, every_cord).values():
        passing = sorted(
            (each for each in _tried(setup, plain, articles) if severity(each.verdict) <= allowed), key=preference
        )
        best += passing[:1]
        further += passing[1:]
    room = max(_SHOWN - len(best), 0) if every_cord else 0
    return sorted([*best, *sorted(further, key=preference)[:room]], key=preference)
