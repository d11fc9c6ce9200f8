from dataclasses import replace
from functools import cache

import pytest

from oring.conversation.dialogue import Dialogue
from oring.conversation.stock import Article

GROOVES = {
    "rod": "groove for 58 mm shaft, static, 3.5 cord",
    "piston": "piston seal for 80 mm bore, hydraulic, cord 5.33, 150 bar, hydraulic oil 80 °C",
    "backed": "piston seal for 63 mm bore, cord 3.53, 400 bar",
    "backed_twice": "groove for 58 mm shaft, cord 3.5, 400 bar from both sides",
    "backed_face": "face seal groove outer diameter 100, cord 3, 300 bar, with back-up ring",
    "small": "piston seal bore 6, cord 1, pneumatic",
    "large": "groove for 800 mm shaft, cord 8",
    "inside": "face seal groove outer diameter 100, cord 3, pressure from inside",
    "outside": "face seal groove inner diameter 60, cord 2.62, pressure from outside",
    "both": "face seal groove outer diameter 60, cord 2.62, pressure from both sides",
    "trapezoid": "trapezoid groove for ring 120x5",
    "radial_trapezoid": "trapezoid groove for 40 mm shaft, cord 4",
    "triangle": "triangular groove for 40 mm shaft, cord 3",
    "vacuum": "vacuum groove for ring 100x5",
    "cord": "groove for 3.53 cord",
    "not_round": "groove for rectangular lid 200 x 120 mm, corner radius 15, cord 3",
    "no_width": "check cord 2.62, groove depth 2.0",
    "overfull": "check shaft 20 f7, bore 20 H8, groove diameter 25.5 H9, width 3, ring 20x3.5",
    "loose": "check cord 2, groove depth 2.1, width 3",
    "clearance": "check piston seal bore 50 +0.05, shaft 49.6 -0.05, groove diameter 45.4, width 4, ring 44.5x3",
    "solved": "groove depth for 20 % squeeze with 3.5 cord",
}
OTHERS = {
    "material": "which material for diesel at 80 °C?",
    "rule": "how should I store o-rings?",
    "comparison": "compare the books for 3.5 cord static",
    "size": "what size is AS568-214?",
    "gap": "largest gap at 100 bar, dynamic, 90 Shore",
    "rotary": "rotary groove for 20 mm shaft, cord 2",
    "incomplete": "I need a groove",
    "impossible": "check shaft 50, bore 40, cord 3",
    "off_topic": "who won the match?",
}


class OneArticle:
    def __init__(self, name):
        self.article = Article(name, 58, 3.5, "NBR", 70, 250)

    def is_empty(self):
        return False

    def unreadable(self):
        return None

    def between(self, ring_id, cord):
        return [self.article]


@cache
def _asked(name, article):
    return Dialogue(stock=article and OneArticle(article)).ask({**GROOVES, **OTHERS}.get(name, name))


@pytest.fixture
def ask():
    """The answer to a named question above, or to any other, with fields replaced."""
    return lambda name, article=None, **fields: replace(_asked(name, article), **fields)


@pytest.fixture(params=GROOVES)
def groove(request, ask):
    return ask(request.param)


@pytest.fixture(params=OTHERS)
def no_groove(request, ask):
    return ask(request.param)


@pytest.fixture(params=[*GROOVES, *OTHERS])
def any_answer(request, ask):
    return ask(request.param)
