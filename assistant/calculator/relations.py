"""Which formula ties which quantities together, in each kind of groove."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from ..library.citations import Citation
from ..library.kinds import Seal, Shape
from ..library.rules import outside_rule, rule
from . import formulas
from .formulas import Operand
from .gland import Duty

Formula = Callable[..., Operand]


class Relation(NamedTuple):
    result: str
    formula: Formula
    inputs: tuple[str, ...]
    linear: bool = False  # any one of its quantities then follows from the others without a solver
    source: Callable[[str | None], Citation] | None = None  # takes the book that leads
    pieces: tuple[tuple[float, Formula], ...] = ()  # by the last input: up to this value, this formula

    def piece_for(self, last_input: float) -> Formula:
        return next((formula for limit, formula in self.pieces if last_input <= limit), self.formula)


def _linear(result: str, formula: Formula, *inputs: str) -> Relation:
    return Relation(result, formula, inputs, linear=True)


def _cited(result: str, formula: Formula, rule_name: str, *inputs: str) -> Relation:
    return Relation(result, formula, inputs, source=lambda book: rule(rule_name, book).citation)


def _stretch(seat: str) -> Relation:
    return _cited("stretch", formulas.stretch, "stretch_formula", seat, "ring_id")


def _compression(outer_wall: str) -> Relation:
    return _cited("od_compression", formulas.od_compression, "stretch_formula", "ring_od", outer_wall)


@cache
def _thinning(method: str | None) -> Relation:
    source = rule("thinning")
    pieces: list[tuple[float, Formula]] = [(0, lambda cord, _stretch: cord)]
    last: Formula = partial(formulas.thinned, per_percent=source("per_percent"))
    if method == "iso":
        source = outside_rule("thinning_iso")
        for limit, part in ((source("knee"), "low"), (source("up_to"), "high")):
            terms = source(f"{part}_0"), source(f"{part}_1"), source(f"{part}_2")
            pieces.append((limit, partial(formulas.thinned_iso, terms=terms)))

    def by_stretch(cord: float, stretch: float) -> Operand:
        for limit, formula in pieces:
            if stretch <= limit:
                return formula(cord, stretch)
        return last(cord, stretch)

    every_piece = (*pieces, (float("inf"), last))
    return Relation("cord_stretched", by_stretch, ("cord", "stretch"), False, lambda _: source.citation, every_piece)


UNTHINNED = Relation("cord_stretched", formulas.unchanged, ("cord",))
_THICKNESSES = ("thickness_original", "thickness_compressed", "thickness_recovered")
# An input may be any size, any other relation's result, or a number of the duty, such as the hardness.
_IN_EVERY_GROOVE = [
    _cited("compression_set", formulas.compression_set, "compression_set_formula", *_THICKNESSES),
]
CONDITIONS = [name for name in Duty._fields if any(name in relation.inputs for relation in _IN_EVERY_GROOVE)]


def _face(seating: str | None, is_round: bool, backed_up: bool) -> list[Relation]:
    walls = [
        _linear("width", formulas.radial_distance, "groove_outer", "groove_inner"),
        _linear("groove_outer", formulas.total, "groove_mean", "width"),
        _linear("groove_inner", formulas.difference, "groove_mean", "width"),
        Relation("land", formulas.radial_distance, ("groove_inner", "opening")),
    ]
    outline = walls if is_round else [_linear("perimeter", formulas.circumference, "groove_mean")]
    if seating == "centre":
        return [*outline, _linear("seat", formulas.difference, "groove_mean", "cord"), _stretch("seat")]
    seat = "groove_outer" if seating == "outer" else "groove_inner"
    if backed_up:
        # The back-up ring lies between the ring and the wall that the pressure pushes it to.
        past_backup = formulas.inside_layer if seating == "outer" else formulas.ring_od
        outline.append(Relation("seat", past_backup, (seat, "backup_width")))
        seat = "seat"
    return (
        [*outline, _stretch("groove_inner"), _compression(seat)] if seating == "outer" else [*outline, _stretch(seat)]
    )


def _fill(backed_up: bool) -> list[Relation]:
    if not backed_up:
        return [_cited("fill", formulas.fill, "fill_formula", "cord_stretched", "depth", "width")]
    return [
        Relation("backup_total", formulas.times, ("backup_count", "backup_width")),
        _linear("free_width", formulas.difference, "width", "backup_total"),
        _cited("fill", formulas.fill, "fill_formula", "cord_stretched", "depth", "free_width"),
    ]


@cache
def relations_of(
    seal: Seal | None, shape: Shape, seating: str | None, is_round: bool, thinning: str | None, backed_up: bool
) -> tuple[Relation, ...]:
    found = [_linear("ring_od", formulas.ring_od, "ring_id", "cord")]
    if seal == "face":
        found += _face(seating, is_round, backed_up)
    else:
        found.append(_linear("gap", formulas.radial_distance, "bore", "shaft"))
    if shape == "triangle":
        return (*found, *([] if seal == "face" else [_stretch("shaft")]))
    if seal == "rod":
        found += [_linear("depth", formulas.radial_distance, "groove_diameter", "shaft")]
        found += [_stretch("shaft"), _compression("groove_diameter")]
    elif seal == "piston":
        found += [_linear("depth", formulas.radial_distance, "bore", "groove_diameter"), _stretch("groove_diameter")]
    found.append(_linear("cut_depth", formulas.difference, "depth", "gap"))
    if thinning != "none":
        found.append(_thinning(thinning))
    found.append(_cited("squeeze", formulas.squeeze, "squeeze_formula", "cord_stretched", "depth"))
    found.append(_cited("squeeze_length", formulas.difference, "squeeze_formula", "cord_stretched", "depth"))
    cut = "cut_depth" if seal in ("rod", "piston") else "depth"
    found.append(_cited("protrusion", formulas.difference, "squeeze_formula", "cord_stretched", cut))
    if shape == "rectangular":
        found += _fill(backed_up)
    if seal != "face":
        found.append(Relation("depth_offcentre", formulas.total, ("depth", "gap")))
        found.append(
            _cited("squeeze_offcentre", formulas.squeeze, "squeeze_formula", "cord_stretched", "depth_offcentre")
        )
    return (*found, *_IN_EVERY_GROOVE)
