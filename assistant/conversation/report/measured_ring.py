"""What a measured ring is likely to be: metric or inch, and the standard sizes nearest to it."""

from ...calculator.rings import distance_from, likely_sizes
from ...library.phrases import Length, Wording, joined, say
from ...library.rules import outside_rule
from ...library.standards import StandardSize
from ..answer import Row, Table
from .figures import name_of, ring_size, size_name, standard_size

_NEAREST = 4


def _is_inch(size: StandardSize) -> bool:
    return size.listed_in == "as568"


def candidates(ring_id: float, cord: float, named: StandardSize | None) -> list[StandardSize]:
    """The inch series is sold everywhere, so it is always among them. One `named` by a ruler's fractions leads."""
    sizes = likely_sizes(ring_id, cord)
    return list(dict.fromkeys([*([named] if named else []), *sizes[:_NEAREST], next(filter(_is_inch, sizes))]))


def system_row(ring_id: float, cord: float, nearest: list[StandardSize], is_named: bool) -> Row:
    own, distance = outside_rule("metric_or_inch"), distance_from(ring_id, cord)
    inch, metric = next(filter(_is_inch, nearest)), next(size for size in nearest if not _is_inch(size))
    if is_named:
        system = "inch"
    elif min(distance(inch), distance(metric)) > own("reach"):
        system = "neither"
    elif abs(distance(inch) - distance(metric)) < own("clear_by"):
        system = "either"
    else:
        system = "inch" if distance(inch) < distance(metric) else "metric"
    text = say(f"report.system.{system}", inch=standard_size(inch), metric=standard_size(metric))
    return Row(say("report.label.system"), text, None, (own.citation,))


def nearest_table(ring_id: float, cord: float, nearest: list[StandardSize]) -> Table:
    def cells(size: StandardSize) -> tuple[Wording, ...]:
        off = size.ring_id - ring_id, size.cord - cord
        return (
            size_name(size),
            ring_size(size.ring_id, size.cord),
            *(Length(each, 2, signed=True, coarse=True) for each in off),
        )

    header = say("report.ring.nearest"), name_of("ring"), joined("Δ", name_of("ring_id")), joined("Δ", name_of("cord"))
    return Table(header, tuple(map(cells, nearest)), tuple(dict.fromkeys(size.citation for size in nearest)))
