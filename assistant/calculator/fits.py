"""Sizes with an ISO 286 fit."""

from functools import lru_cache

from ..library.iso286 import deviations
from ..library.rules import outside_rule
from .gland import Gland
from .sizes import Size, at_most, sized, tidy


def largest_fit_size() -> float:
    return outside_rule("iso_286")("up_to")


def has_fits(diameter: float) -> bool:
    return diameter > 0 and at_most(diameter, largest_fit_size())


@lru_cache(maxsize=1024)
def fitted(diameter: float, fit: str) -> Size:
    """A hole (capital letter) or a shaft with the limits of its fit. An unknown fit leaves it without limits."""
    lower, upper = deviations(tidy(diameter), fit) or (0, 0)
    return sized(diameter, (lower / 1000, upper / 1000), outside_rule("iso_286").citation)._replace(fit=fit)


def unknown_fits(gland: Gland) -> list[Size]:
    return [size for size in gland.sizes.values() if size.fit and not size.toleranced]


def moved(size: Size, nominal: float) -> Size:
    """Another size with the same fit or tolerance."""
    return fitted(nominal, size.fit) if size.fit else sized(nominal, size.deviations)


def tighter_fits(gland: Gland) -> list[tuple[str, str]]:
    """For the bore and the shaft, loosest first."""
    finer = outside_rule("finer_tolerances").entry
    fits = finer.text("sliding_fits").split(", ") + ([] if gland.moves else [finer.text("static_fit")])
    return [(bore, shaft) for bore, _, shaft in (fit.partition("/") for fit in fits)]


def with_fit(gland: Gland, bore: str, shaft: str) -> Gland:
    diameter = gland.sizes["bore" if gland.seal == "piston" else "shaft"].nominal
    return gland.changed(shaft=fitted(diameter, shaft), bore=fitted(diameter, bore))
