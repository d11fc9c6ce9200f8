import doctest
import re
from pathlib import Path

from oring import ask
from oring.library.quantities import members, quantities

PAGE = Path(__file__).parents[2] / "docs" / "interface.md"


def test_the_examples_run():
    result = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert (result.failed, result.attempted > 0) == (0, True)


def test_every_name_is_described():
    answer = ask("groove for 58 mm shaft, 3.5 cord, hydraulic, 50 bar, mineral oil, -20 to 90 °C, 8 % swell").to_dict()
    names = {*answer, *answer["given"], *answer["assumed"], *answer["values"], *quantities()} - {
        *members("internal"),
        "tolerance",
    }
    names |= {name for check in answer["checks"] for name in (check["name"], *check["limits"])}
    assert names - set(re.findall(r"`(\w+)`", PAGE.read_text("utf-8"))) == set()
