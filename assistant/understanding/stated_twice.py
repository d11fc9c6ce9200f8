"""What holds when a message gives one quantity more than once."""

from .reading import Stated

# Of several of these the most demanding counts, such as a peak pressure beside the working pressure.
MAY_REPEAT = frozenset({"pressure", "temperature_min", "temperature_max", "speed", "rpm"})


def prevailing(name: str, first: Stated, second: Stated, corrected: bool) -> tuple[Stated, Stated | None]:
    """The one that counts, and the one that goes unused unless it was withdrawn or says the same."""
    if corrected:
        return second, None
    if first.value == second.value:
        return (first if first.deviations or first.fit else second), None
    if name in MAY_REPEAT:
        lesser, greater = sorted((first, second), key=lambda stated: stated.value)
        return (lesser, greater) if name == "temperature_min" else (greater, lesser)
    return first, second
