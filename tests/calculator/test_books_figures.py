"""Each book's own figures, as it prints them, lead when that book is named."""

import pytest
from glands import gland

from oring.calculator.checks import judge_fill, squeeze_limits
from oring.calculator.finish import finish
from oring.calculator.ring_fit import judge_ring_fit
from oring.calculator.seating import seating_rule
from oring.calculator.sizes import sized
from oring.library.grooves import groove_rows

USUAL = {"static": (15, 30), "hydraulic": (10, 18), "pneumatic": (4, 12)}
SQUEEZE = {
    "anvisningar": USUAL,
    "dichtomatik": USUAL,
    "handboek": USUAL,
    "o-ringen": {"static": (15, 30), "hydraulic": (10, 20), "pneumatic": (6, 15)},
    "katalog": {"static": (15, 30), "hydraulic": (3, 20), "pneumatic": (3, 20)},
}


@pytest.mark.parametrize("book", SQUEEZE)
def test_squeeze(book):
    assert {service: squeeze_limits(service, 3.53, book)[:2] for service in USUAL} == SQUEEZE[book]


def test_no_book_agrees_beyond_the_widest_of_their_ranges():
    limits = squeeze_limits("hydraulic", 3.53, None)
    assert (limits.lowest, limits.by_cord_min, limits.by_cord_max, limits.highest) == (3, 8, 18.5, 20)


@pytest.mark.parametrize("book", ["anvisningar", "dichtomatik", "handboek", "o-ringen"])
def test_stretch_and_compression(book):
    findings = judge_ring_fit(gland("rod", book=book), {"stretch": 1, "od_compression": 1})
    assert [each.limits["max"] for each in findings] == [6, 3]


@pytest.mark.parametrize("book", ["dichtomatik", "handboek"])
def test_fill(book):
    assert judge_fill(sized(80), "static", book).limits == {"min": 70, "max": 85, "extreme_max": 90}
    assert judge_fill(sized(95), "vacuum", book).limits == {"min": 90, "max": 100}


@pytest.mark.parametrize("book", ["dichtomatik", "handboek", "o-ringen"])
def test_chamfer_angle(book):
    row = next(groove_rows("static_radial", 3.53, book))
    found = finish(gland("rod", cord=3.53, book=book), row, {"depth": sized(2.7)}, False)
    assert found["chamfer_angle"].cites[0].book == book
    assert found["chamfer_angle"][:3] == (15, 15, 20)


def test_seating():
    assert seating_rule(gland("face")) == ("ring_inside", "od_compression", 2)
    assert seating_rule(gland("face", pressure_side="outside")) == ("ring_outside", "stretch", 2)
    assert seating_rule(gland("piston")) == ("ring_piston", "stretch", 2)
