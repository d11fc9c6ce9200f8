"""Lists by material, use or country: names, ranges, stock compounds, properties, approvals and shelf lives."""

from ...calculator.resistance import Exposure, Reason
from ...calculator.resistance.temperatures import ranges_of, usual_range
from ...library.listings import Approval, approvals, outside_guidance, properties, shelf_lives
from ...library.materials import covered_materials, materials, temperature_ranges
from ...library.media import media
from ...library.phrases import Figures, Series, UnitName, Wording, joined, say
from ...library.texts import has_text
from ...understanding.reading import named
from ..answer import Block, Cites, Paragraph, Table, quoted
from ..case import Case
from ..materials.cautions import approval_names
from ..materials.names import material_name
from .sections import Section, span

_EVERYWHERE = "europe"
_OUTSIDE_EUROPE = ("usa", "elsewhere")


def usual_ranges(code: str, duty: Exposure) -> dict[str | None, Reason]:
    """The ordinary compound's range, for each variant that the material has."""
    variants: tuple[str | None, ...] = materials()[code].variants or (None,)
    return {variant: usual_range(ranges_of(code, variant, duty)) for variant in variants}


def range_of(finding: Reason) -> Wording:
    return span(finding.figures["min"], finding.figures["max"]) if finding.figures else "–"


def _first_variants(duty: Exposure) -> dict[str, Reason]:
    return {code: next(iter(usual_ranges(code, duty).values())) for code in covered_materials()}


def material_ranges(case: Case) -> Section:
    ranges = _first_variants(Exposure(book=case.options.get("book")))
    rows = tuple(
        (code, Figures(range_of(finding), "°C"), say(f"materials.about.{code}")) for code, finding in ranges.items()
    )
    cites = tuple(cite for finding in ranges.values() for cite in finding.cites)
    header = tuple(say(f"materials.label.{name}", unit=UnitName("°C")) for name in ("material", "range", "strength"))
    return Section([Table(header, rows, cites), Paragraph(say("materials.ask_duty"), role="remark")])


def cold_limits(case: Case) -> Section:
    found = {code: finding for code, finding in _first_variants(Exposure()).items() if not materials()[code].rigid}
    order = sorted(found, key=lambda code: found[code].figures["min"])
    limits = Series(tuple(joined(code, Figures(found[code].figures["min"], "°C")) for code in order))
    cites = tuple(cite for code in order[:3] for cite in found[code].cites)
    return Section([Paragraph(say("lookups.cold_limits", unit=UnitName("°C"), limits=limits), cites, "remedy")])


def material_names(case: Case) -> Section:
    rows = tuple((code, say(f"materials.name.{code}")) for code in case.materials or materials())
    return Section([Table((say("materials.label.material"), say("materials.label.name")), rows)])


def stocked(code: str) -> tuple[Wording, Cites]:
    """The hardnesses that are stocked in each colour."""
    rows = [row for row in temperature_ranges()[code] if row.colour]
    compounds: list[Wording] = []
    for colour in dict.fromkeys(row.colour for row in rows):
        hardnesses = sorted({hardness for row in rows if row.colour == colour for hardness in row.hardnesses})
        name = say(f"materials.colour.{colour}")
        compounds.append(
            say("materials.stocked", hardness=Series(tuple(hardnesses), "/"), colour=name) if hardnesses else name
        )
    return Series(tuple(compounds), "; "), tuple(row.citation for row in rows)


def stock_compounds(case: Case) -> Section:
    found = {code: stocked(code) for code in covered_materials() if stocked(code)[1]}
    found = {code: found[code] for code in case.materials if code in found} or found
    header = say("materials.label.material"), say("materials.label.stock")
    cites = tuple(cite for _, cites in found.values() for cite in cites)
    return Section([Table(header, tuple((code, text) for code, (text, _) in found.items()), cites)])


def property_matrix(case: Case) -> Section:
    graded = [row for row in properties() if row.material in case.materials] or properties()
    # Ten materials fit across the screen only by their codes, so a variant is told apart under the table.
    header: tuple[Wording, ...] = (
        "",
        *(row.material + "*" * _is_later_variant(row.material, row.variant) for row in graded),
    )
    rows: tuple[tuple[Wording, ...], ...] = tuple(
        (say(f"materials.property.{name}"), *(row.grades[name] for row in graded)) for name in graded[0].grades
    )
    blocks: list[Block] = [Table(header, rows, (graded[0].citation,))]
    for row in graded:
        if _is_later_variant(row.material, row.variant):
            blocks.append(Paragraph(joined("*", material_name(row.material, row.variant)), role="remark"))
    return Section(blocks)


def _is_later_variant(code: str, variant: str | None) -> bool:
    return variant in materials()[code].variants[1:]


def shelf_life(case: Case) -> Section:
    lives, source = shelf_lives(), outside_guidance("shelf_life").citation
    codes = [code for code in case.materials if code in lives] or [code for code in materials() if code in lives]
    rows = tuple(
        (
            Series(tuple(code for code in codes if lives[code] == life)),
            say("lookups.years", years=life.years),
            say("lookups.years", years=life.extension),
        )
        for life in sorted({lives[code] for code in codes})
    )
    header = say("materials.label.material"), say("lookups.shelf_life"), say("lookups.extension")
    blocks: list[Block] = [Table(header, rows), quoted(source)]
    if unlisted := tuple(code for code in case.materials if code not in lives):
        blocks.insert(0, Paragraph(say("lookups.no_shelf_life", materials=Series(unlisted))))
    return Section(blocks)


def _uses(case: Case) -> list[str]:
    listed = {approval.use for approval in approvals()}
    words = [word.removeprefix("approval_") for word in named(case.concepts, "topic") if word.startswith("approval_")]
    by_medium = [media()[name].approval or name for name in case.media]
    return [use for use in dict.fromkeys((*by_medium, *words)) if use in listed]


def approval_list(case: Case) -> Section:
    """The approvals for the uses and countries that were named; Europe's hold in each of its countries."""
    uses = _uses(case)
    regions = [word for word in named(case.concepts, "topic") if has_text(f"lookups.regions.{word}")]
    listed = [approval for approval in approvals() if not uses or approval.use in uses]
    blocks: list[Block] = []
    if missing := [region for region in regions if all(approval.region != region for approval in listed)]:
        names = Series(tuple(say(f"lookups.regions.{region}") for region in missing))
        blocks.append(Paragraph(say("lookups.no_approval", regions=names)))
    wanted = [*regions, *([_EVERYWHERE] if set(regions) - set(_OUTSIDE_EUROPE) else [])]
    listed = [approval for region in wanted for approval in listed if approval.region == region] or listed
    groups: dict[tuple[str, str], list[Approval]] = {}
    for approval in sorted(dict.fromkeys(listed), key=lambda approval: approval.use):
        groups.setdefault((approval.use, approval.region), []).append(approval)
    rows = tuple(
        (say(f"lookups.uses.{use}"), say(f"lookups.regions.{region}"), approval_names(group))
        for (use, region), group in groups.items()
    )
    header = say("lookups.use"), say("lookups.region"), say("lookups.approval")
    blocks.append(Table(header, rows, tuple(approval.citation for approval in listed)))
    return Section(blocks, (), tuple(say(f"lookups.uses.{use}") for use in uses))
