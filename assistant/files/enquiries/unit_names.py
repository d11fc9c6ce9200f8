"""The unit that a heading or a cell names, in any language."""

import re
from functools import cache

from ...understanding.designations.vocabulary import terms
from ...understanding.words.lexicon import fold
from ...understanding.words.units import Unit, units


def unit_called(text: str) -> Unit | None:
    spaced = " ".join(
        re.findall(
            r"[^\W\d]+|\d+|\S", fold(re.sub("[”″]|''", '"', text)).replace("º", "°").replace("²", "2").rstrip(".")
        )
    )
    return units().get(_unit_names().get(spaced, ""))


@cache
def _unit_names() -> dict[str, str]:
    return {" ".join(word.split()): name for word, name in terms("unit").items()} | {"k": "kelvin"}
