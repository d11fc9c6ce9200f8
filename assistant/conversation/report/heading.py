"""The first line of an answer: how the question was read."""

from collections.abc import Collection

from ...calculator.gland import Gland
from ...library.books import short_title
from ...library.phrases import Wording, joined, say
from ...library.quantities import group, unit_of
from ...understanding.reading import Stated
from ..case import Case
from ..materials.given import media_named
from .figures import amount, name_of, tolerance

_BOUNDS = {"min": "≥", "max": "≤"}


def echo(name: str, stated: Stated) -> Wording:
    if name == "tolerance":
        return joined(name_of(name), tolerance(stated.deviations or (0, 0)))
    value = amount(name, stated.value)
    if name in group("condition"):
        return value
    bound = _BOUNDS.get(stated.bound or "") if unit_of(name) == "%" else None
    return joined(name_of(name), bound, value, stated.fit or tolerance(stated.deviations or (0, 0), unit_of(name)))


def facts(case: Case, used: Collection[str] | None = None) -> list[Wording]:
    parts: list[Wording] = [joined(say("report.size_code"), code)] if (code := case.options.get("size_code")) else []
    parts += [echo(name, stated) for name, stated in case.quantities.items() if used is None or name in used]
    parts += [*case.materials, *media_named(case)]
    if case.condition("pulsating"):
        parts.append(say("sources.cell.pulsating"))
    if case.condition("backup") and "backup_count" not in case.quantities:
        parts.append(say("report.with_backup"))
    if method := case.options.get("thinning"):
        parts.append(say(f"report.thinning.{method}"))
    return [*parts, short_title(case.options["book"])] if "book" in case.options else parts


def choices_made(case: Case) -> list[Wording]:
    """The options as the user gave them, for an answer that has no gland."""
    return [
        say(f"names.{name}.{case.options[name]}")
        for name in ("seal", "shape", "service", "pressure_side")
        if name in case.options
    ]


def kind_of(gland: Gland) -> list[Wording]:
    parts: list[Wording] = []
    if gland.seal and gland.shape != "triangle":
        parts.append(say(f"report.seal.{gland.seal}"))
    if gland.shape != "rectangular":
        parts.append(say(f"names.shape.{gland.shape}"))
    parts.append(say(f"names.service.{gland.service}"))
    return [*parts, say(f"names.pressure_side.{gland.pressure_side}")] if gland.pressure_side else parts
