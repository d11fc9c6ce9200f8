"""Describes one material, or several side by side."""

from ...calculator.resistance import Exposure, Reason, ranges_of, rate
from ...library.listings import properties
from ...library.materials import USUAL_GRADES, media, resistances, temperature_ranges
from ...library.phrases import Series, Wording, joined, say
from ...library.rules import rule
from ..answer import Block, Cites, Paragraph, Row, Table
from ..materials.names import material_name, medium_name
from .material_lookups import range_of, stocked, usual_ranges
from .sections import span

_COMPARED_MEDIA = ("mineral_oil", "petrol", "water", "steam", "acid", "alkali", "polar_solvent", "weather")
_COMPARED_PROPERTIES = ("compression_set", "tear", "abrasion")


def range_row(code: str, duty: Exposure) -> Row:
    found = usual_ranges(code, duty)
    texts: list[Wording] = [
        joined(
            range_of(finding), "°C", joined("(", material_name(code, variant), ")", separator="") if variant else None
        )
        for variant, finding in found.items()
    ]
    cites = tuple(cite for finding in found.values() for cite in finding.cites)
    return Row(say("materials.label.temperature"), Series(tuple(texts), "; "), cites=cites)


def _beyond(code: str, duty: Exposure) -> tuple[list[Wording], Cites]:
    """What some book grants past the ordinary range: briefly, in a special grade, or by disagreeing."""
    usual = [finding.figures for finding in usual_ranges(code, duty).values()]
    low, high = min(figures["min"] for figures in usual), max(figures["max"] for figures in usual)
    rows = [row for row in ranges_of(code, None, duty) if (row.min or 0) < low or (row.max or 0) > high]
    texts: list[Wording] = []
    for grade, grades in {"brief": ("brief",), "special": ("special",), "family": (*USUAL_GRADES, "family")}.items():
        if own := [row for row in rows if row.grade in grades]:
            coldest, hottest = min(row.min or 0 for row in own), max(row.max or 0 for row in own)
            reach = span(coldest if coldest < low else None, hottest if hottest > high else None)
            texts.append(say(f"materials.grade.{grade}", range=joined(reach, "°C")))
    return texts, tuple(row.citation for row in rows)


def _with_limit(name: Wording, finding: Reason) -> Wording:
    return joined(name, "≤", finding.figures["limit"], "°C") if finding.figures else name


def media_rows(code: str, duty: Exposure) -> list[Block]:
    """Every class of media that a book lists for the material, sorted by its rating."""
    listed = dict.fromkeys(name for stated in resistances()[code].values() for name in stated)
    findings = {name: rate(code, Exposure((name,), book=duty.book)).findings[0] for name in listed if name in media()}
    rows: list[Block] = []
    for rating in ("suitable", "limited", "unsuitable"):
        own = {name: finding for name, finding in findings.items() if finding.rating == rating}
        names = [_with_limit(medium_name(name), finding) for name, finding in own.items()]
        general = [
            stated for book in resistances()[code].values() for name, stated in book.items() if name not in media()
        ]
        general = general if rating == "suitable" else []
        names[:0] = [medium_name(stated.medium_class) for stated in general[:1]]
        cites = (*(stated.citation for stated in general), *(cite for each in own.values() for cite in each.cites))
        if names:
            rows.append(Row(say(f"materials.label.{rating}"), Series(tuple(names)), cites=cites))
    return rows


def profile(code: str, duty: Exposure) -> list[Block]:
    if not temperature_ranges()[code]:
        return [Paragraph(say("materials.named_only", material=code), (rule("abbreviations").citation,))]
    rows: list[Block] = [range_row(code, duty)]
    beyond, cites = _beyond(code, duty)
    if beyond:
        rows.append(Row(say("materials.label.beyond"), Series(tuple(beyond), "; "), cites=cites))
    rows += [Row(say("materials.label.strength"), say(f"materials.about.{code}")), *media_rows(code, duty)]
    compounds, cites = stocked(code)
    if cites:
        rows.append(Row(say("materials.label.stock"), compounds, cites=cites[:1]))
    return [*rows, Paragraph(say("materials.not_listed"), role="remark")]


def _grade(code: str, name: str) -> Wording:
    grades = (grade for row in properties() if row.material == code for grade in row.grades[name].split("–"))
    words = tuple(say(f"materials.property_grade.{grade}") for grade in sorted(set(grades)))
    return Series(words, " – ") if words else "–"


def side_by_side(codes: tuple[str, ...], duty: Exposure) -> list[Block]:
    usual = [usual_ranges(code, duty).values() for code in codes]
    cites = [cite for found in usual for finding in found for cite in finding.cites]
    rows: list[tuple[Wording, ...]] = [
        (say("materials.label.range"), *(Series(tuple(map(range_of, found)), " / ") for found in usual))
    ]
    for medium in _COMPARED_MEDIA:
        findings = [rate(code, Exposure((medium,), book=duty.book)).findings[0] for code in codes]
        cites += [cite for finding in findings for cite in finding.cites[:1]]
        rows.append((medium_name(medium), *(_with_limit(say(f"materials.rating.{f.rating}"), f) for f in findings)))
    rows += [
        (say(f"materials.property.{name}"), *(_grade(code, name) for code in codes)) for name in _COMPARED_PROPERTIES
    ]
    return [Table(("", *codes), tuple(rows), (*cites, properties()[0].citation))]
