"""A new quantity needs its formula, its relation and data. This adds one to a copy of the product in just that way."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from oring.calculator.worked_steps import Term

ROOT = Path(__file__).parents[2]
FORMULA = """
def grip(cord, squeeze, hardness):
    return hardness / 10 * cord * (squeeze / 100) ** 1.5
"""
RELATION = """_IN_EVERY_GROOVE = [
    _cited("grip", formulas.grip, "squeeze_formula", "cord", "squeeze", "hardness"),
"""
ASKING = """
import json
from oring.conversation.case import Case
from oring.conversation.handlers import answer_case
from oring.rendering.page import Page, as_text
from oring.rendering.spans import plain
from oring.understanding.reading import Stated

def solved(wanted, **given):
    answer = answer_case(Case("solve", {name: Stated(each, "x") for name, each in given.items()}, {}, wanted=wanted))
    answer.language = "en"
    steps = plain(Page(answer).blocks(answer.working())) if answer.working else ""
    values = {name: value.nominal for name, value in answer.values.items()}
    return {"text": as_text(answer) + steps, "missing": answer.missing, "unused": answer.ignored, **values}

print(json.dumps({
    "forward": solved(("grip",), cord=4, depth=3, hardness=80),
    "backward": solved(("depth",), cord=4, grip=3.5),
    "coupled": solved(("cord", "depth"), squeeze=25, grip=3.5),
    "unreachable": solved(("depth",), cord=4, grip=99),
    "incomplete": solved(("grip",), cord=4),
}))
"""


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    copy = tmp_path_factory.mktemp("product") / "oring"
    for folder, target in (("assistant", copy), ("knowledge", copy / "knowledge"), ("grammar", copy / "grammar")):
        shutil.copytree(ROOT / folder, target)
    for path, old, new in (
        ("calculator/formulas.py", "\ndef fill(", f"{FORMULA}\ndef fill("),
        ("calculator/relations.py", "_IN_EVERY_GROOVE = [\n", RELATION),
        ("knowledge/quantities.csv", "\nswell,", "\ngrip,grip,N/mm,target,1,50,0,500,,\nswell,"),
        ("knowledge/texts/en/names.toml", "[quantity]\n", '[quantity]\ngrip = "grip"\n'),
    ):
        (copy / path).write_text((copy / path).read_text("utf-8").replace(old, new, 1), "utf-8")
    ran = subprocess.run([sys.executable, "-c", ASKING], cwd=copy.parent, stdout=subprocess.PIPE, check=True)
    return json.loads(ran.stdout)


def test_it_is_calculated_and_printed_with_its_unit_and_steps(answers):
    # 8 × 4 × 0.25^1.5 = 4
    assert (answers["forward"]["grip"], answers["forward"]["unused"]) == (4, [])
    assert "= 80 / 10 · 4 · (25 / 100)^1.5 = 4 N/mm" in " ".join(answers["forward"]["text"].split())


def test_it_is_a_target_for_any_size(answers):
    # 7 × 4 × 0.25^1.5 = 3.5
    assert answers["backward"]["depth"] == pytest.approx(3)
    assert (answers["coupled"]["cord"], answers["coupled"]["depth"]) == pytest.approx((4, 3))
    assert "No real value of depth" in answers["unreachable"]["text"]


def test_what_it_lacks_is_asked_for(answers):
    assert answers["incomplete"]["missing"] == ["depth"]


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (lambda a, b: -(a + b), "−(a + b)"),
        (lambda a, b: (a**2) ** b, "(a²)^b"),
        (lambda a, b: a ** (a * b), "a^(a · b)"),
        (lambda a, b: 2**a / (a * b**3), "2.0^a / (a · b³)"),
        (lambda a, b: 1 / abs(a - b), "1.0 / |a − b|"),
        (lambda a, b: a - (b - a), "a − (b − a)"),
    ],
)
def test_any_expression_is_printed_with_the_brackets_it_needs(formula, printed):
    assert "".join(map(str, formula(Term("a"), Term("b")).parts)) == printed
