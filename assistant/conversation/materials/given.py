"""The media as the answer object and an answer's heading name them."""

from ...library.phrases import Wording
from ..answer import Plain
from ..case import Case

# The answer object names these as the user did, whatever was said of them.
_KEPT = ("water", "acid", "oil", "grease", "hydraulic_oil")


def given_media(case: Case) -> dict[str, Plain]:
    """`medium` is an id of media.toml, and `chemical` the charts' row, where one applies."""
    if not case.media:
        return {}
    # Most questions name no medium, and they should not pay for loading the data.
    from ...calculator.resistance.by_charts import rows_of
    from ...library.media import media
    from .duty import duty_of, medium_meant

    duty, first = duty_of(case), medium_meant(case, case.media[0])
    given: dict[str, Plain] = {"medium": case.media[0] if case.media[0] in _KEPT else first.group}
    rows = rows_of(first if first.id in duty.media else media()[duty.media[0]], duty)
    return given | {"chemical": rows[0]} if rows else given


def media_named(case: Case) -> list[Wording]:
    """Each medium once, as it was understood and with its concentration."""
    if not case.media:
        return []
    from .duty import duty_of
    from .reasons import medium_in

    duty = duty_of(case)
    return [medium_in(duty, name) for name in duty.media]
