"""ISO 286 limits, from pressfit."""

from functools import lru_cache

from ..library.rules import outside_rule
from .sizes import Impossible, Size, at_most, sized


def largest_fit_size() -> float:
    return outside_rule("iso_286")("up_to")


def has_fits(diameter: float) -> bool:
    return diameter > 0 and at_most(diameter, largest_fit_size())


@lru_cache(maxsize=1024)
def fitted(diameter: float, fit: str) -> Size:
    """A hole (capital letter) or a shaft with the limits of its fit."""
    import pressfit

    if not has_fits(diameter):
        raise Impossible("fit_size", fit=fit, size=diameter, largest=largest_fit_size())
    try:
        if fit[0].isupper():
            hole = pressfit.fit(f"{fit}/{fit.lower()}", diameter)
            lower, upper = hole.hole_ei_um, hole.hole_es_um
        else:
            shaft = pressfit.fit(f"H7/{fit}", diameter)
            lower, upper = shaft.shaft_ei_um, shaft.shaft_es_um
    except (KeyError, NotImplementedError, ValueError):
        raise Impossible("fit_unknown", fit=fit) from None
    return sized(diameter, (lower / 1000, upper / 1000), outside_rule("iso_286").citation)._replace(fit=fit)


def moved(size: Size, nominal: float) -> Size:
    """Another size with the same fit or tolerance."""
    return fitted(nominal, size.fit) if size.fit and has_fits(nominal) else sized(nominal, size.deviations)
