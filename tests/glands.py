"""Glands that are built by hand, to test one step of the calculator by itself."""

from oring.calculator.gland import Duty, Gland
from oring.calculator.sizes import Size, sized


def size(said):
    """A number is exact, and three are the nominal size and its limits."""
    if isinstance(said, Size):
        return said
    return Size(*said) if isinstance(said, tuple) else sized(said)


def gland(seal=None, **said):
    """A name that is no field of the gland or its duty is a size."""
    duty = {name: said.pop(name) for name in Duty._fields if name in said}
    kind = {name: said.pop(name) for name in Gland._fields if name in said}
    sizes = {name: size(each) for name, each in said.items()}
    return Gland(sizes, Duty(**{"material": "NBR", "hardness": 70} | duty), seal, **kind)


def limits(built, name):
    return built.sizes[name][:3]
