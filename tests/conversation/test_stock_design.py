"""A design from the company's stock. The grooves are the Swedish handbook's rows: cord 2 in 1.5 × 2.7, 3 in 2.3 × 4."""

from shelf import Shelf

from oring.conversation.calculations.stock_design import answer_design_with_stock
from oring.conversation.case import Case
from oring.conversation.stock import Article
from oring.rendering.page import as_text
from oring.understanding.reading import Stated

TWO = [Article("R-1", 19, 2, "NBR", 70, 100), Article("R-2", 19, 3, "NBR", 70, 100)]


def designed(articles, asked=True, fault=None, media=(), excluded=(), **sizes):
    quantities = {name: Stated(value, name) for name, value in (sizes or {"shaft": 20}).items()}
    concepts = ("condition:stock",) if asked else ()
    stock = Shelf(*articles, fault=fault)
    case = Case("design", quantities, {}, (), media, (), concepts, stock=stock, excluded=excluded)
    answer = answer_design_with_stock(case)
    answer.language = "en"
    return answer, " ".join(as_text(answer).split())


def test_every_cord_in_stock_is_tried_and_gets_its_own_groove():
    answer, text = designed(TWO)
    assert "R-1 19 × 2 NBR 70 100 23 H9 2.7 +0.2 OK" in text  # 20 + 2 × 1.5
    assert "R-2 19 × 3 NBR 70 100 24.6 H9 4 +0.2 OK" in text  # 20 + 2 × 2.3
    assert [answer.values[name].nominal for name in ("ring_id", "cord", "groove_diameter")] == [19, 3, 24.6]


def test_an_unusual_cord_is_offered_only_when_stock_is_asked_for():
    thick = [Article("R-5", 19, 4, "NBR", 70, 5)]  # over 1.5 × the usual 2.5; its outer Ø 27 in 26.2 is within 3 %
    assert "R-5" in designed(thick)[1]
    assert "R-5" not in designed(thick, asked=False)[1]


def test_a_design_names_the_stock_first_and_keeps_its_own_ring():
    answer, text = designed(TWO, asked=False)
    assert text.index("R-1") < text.index("19 × 2.5")
    assert answer.values["cord"].nominal == 2.5
    assert "No article" not in text


def test_a_soft_ring_in_stock_gets_the_back_up_ring_that_it_needs():
    answer, text = designed(TWO, bore=24, pressure=250)
    assert (answer.values["backup_count"].nominal, answer.assumed["hardness"]) == (1, 70)
    assert "R-2 19 × 3 NBR 70 100 19.4 h9" in text  # 24 - 2 × 2.3


def test_what_is_sold_out_attacked_ruled_out_or_too_large_is_not_offered():
    for articles, duty in (
        ([each._replace(quantity=0) for each in TWO], {}),
        (TWO, {"media": ("brake_fluid",)}),
        (TWO, {"excluded": ("NBR",)}),
        ([Article("R-9", 22, 3, "NBR", 70, 9)], {}),
    ):
        assert "No article in stock suits this seal" in designed(articles, **duty)[1]


def test_a_list_that_cannot_be_read_is_not_one_without_a_match():
    _, text = designed([], fault="the file is damaged")
    assert ("the file is damaged" in text, "No article" in text) == (True, False)


def test_a_softer_article_is_not_offered_for_a_design_that_needs_a_back_up_ring():
    _, text = designed([Article("SOFT", 58, 3.5, "NBR", 70, 100)], asked=False, shaft=58, cord=3.5, pressure=400)
    assert "SOFT" not in text
