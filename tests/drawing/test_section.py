from dataclasses import replace
from itertools import combinations
from math import pi

import pytest

from oring.library.texts import languages
from oring.rendering.drawing.outline import area, flattened, rounded
from oring.rendering.drawing.plan import drawing_of
from oring.rendering.drawing.section import section_of
from oring.rendering.drawing.shapes import Dimension, Text, plain_shapes


def extent(points):
    xs, ys = zip(*points, strict=True)
    return min(xs), max(xs), min(ys), max(ys)


def texts(answer):
    return [shape.text for shape in plain_shapes(drawing_of(answer).shapes) if isinstance(shape, Text)]


def test_a_rounded_right_angle_is_a_quarter_circle():
    points = flattened(rounded((-5, 0), (0, 0), (0, 5), 2))
    assert [(x + 2) ** 2 + (y - 2) ** 2 for x, y in points] == pytest.approx([4] * len(points))
    assert (*points[0], *points[-1]) == pytest.approx((-2, 0, 0, 2))


@pytest.mark.parametrize(("name", "cord", "depth"), [("rod", 3.5, 2.65), ("inside", 3, 2.3), ("trapezoid", 5, 4.2)])
def test_the_squeezed_ring_keeps_its_area_and_touches_both_surfaces(ask, name, cord, depth):
    ring = section_of(ask(name)).ring
    assert area(ring) == pytest.approx(pi / 4 * cord**2, rel=0.005)
    assert extent(ring)[2:] == pytest.approx((0, depth))


def test_a_triangle_holds_its_ring_on_three_sides(ask):
    ring = section_of(ask("triangle")).ring
    assert (extent(ring)[1], extent(ring)[2], max(y - x for x, y in ring)) == pytest.approx((0, 0, 4), abs=1e-6)


def test_a_loose_ring_stays_round_and_an_overfull_one_inside_its_groove(ask):
    assert extent(section_of(ask("loose")).ring) == pytest.approx((-1, 1, 0.1, 2.1), abs=0.01)
    assert extent(section_of(ask("overfull")).ring) == pytest.approx((-1.5, 1.5, 0, 2.75))


def test_a_face_seals_ring_lies_on_the_wall_away_from_the_pressure(ask):
    assert extent(section_of(ask("inside")).ring)[1] == pytest.approx(4 / 2)
    assert extent(section_of(ask("outside")).ring)[0] == pytest.approx(-3.6 / 2)


def test_the_handbooks_example_is_dimensioned_in_full(ask):
    expected = {"Ø63,3 H9", "Ø58 H8/f7", "4,6 +0,2", "(2,65)", "R0,5", "R0,2", "3,5 × 15–20°", "Ra 1,6", "Welle"}
    assert expected <= set(texts(ask("rod", language="de")))


def test_every_dimension_measures_what_it_says(groove):
    drawing = drawing_of(groove)
    dimensions = [shape for shape in drawing.shapes if isinstance(shape, Dimension)]
    assert dimensions
    for each in dimensions:
        on_paper = abs(each.start[each.upright] - each.end[each.upright])
        assert on_paper / drawing.scale == pytest.approx(float(each.text.split()[0].strip("()")), abs=0.001)


def test_what_is_not_given_is_marked_and_has_no_dimension(ask):
    for name, words in (("no_width", "no width was given"), ("trapezoid", "no flank angle")):
        drawing = drawing_of(ask(name))
        assert any(words in note for note in drawing.notes)
        assert any(getattr(shape, "pen", None) == "indicative" for shape in drawing.shapes)
        assert not any("°" in text for text in texts(ask(name)))
    assert [shape.text for shape in drawing_of(ask("no_width")).shapes if isinstance(shape, Dimension)] == ["2"]


def test_a_radius_that_the_groove_has_no_room_for_is_pointed_out(ask):
    as_printed = ask("groove for 8 mm shaft, cord 0.5 per o-ringen")
    assert any("R0.3 does not fit" in note for note in drawing_of(as_printed).notes)
    assert not any("does not fit" in note for note in drawing_of(ask("small")).notes)


def test_a_groove_that_is_not_round_has_no_diameter(ask):
    assert not any("Ø" in text for text in texts(ask("not_round")))


def test_a_width_without_the_back_up_ring_that_is_advised_says_so(ask):
    advised = ask("check shaft 58 f7, bore 58 H8, groove diameter 63.3, width 4.6, ring 58x3.5, 300 bar")
    assert any("without a back-up" in note for note in drawing_of(advised).notes)
    assert not any("back-up" in note for note in drawing_of(ask("rod")).notes)


@pytest.mark.parametrize(
    ("name", "spans"),
    [("backed", [(1.7, 3.1)]), ("backed_twice", [(-3.7, -2.3), (2.3, 3.7)]), ("backed_face", [(1.3, 2.7)])],
)
def test_back_up_rings_are_drawn_away_from_the_pressure_and_clear_of_the_ring(ask, name, spans):
    # Grooves of 4.8 + 1.4, 4.6 + 2.8 and 4 + 1.4, with the pressure from the left.
    section = section_of(ask(name))
    assert [extent(backup)[:2] for backup in section.backups] == [pytest.approx(each) for each in spans]
    assert extent(section.ring)[1] <= spans[-1][0] + 1e-6
    assert any(note.startswith("Back-up ring") for note in drawing_of(ask(name)).notes)


@pytest.mark.parametrize("language", languages())
def test_texts_keep_apart_and_on_the_paper(groove, language):
    drawing = drawing_of(replace(groove, language=language))
    boxes = [(each.text, extent(each.box())) for each in plain_shapes(drawing.shapes) if isinstance(each, Text)]
    for (first, a), (second, b) in combinations(boxes, 2):
        assert a[1] <= b[0] or b[1] <= a[0] or a[3] <= b[2] or b[3] <= a[2], (first, second)
    left, bottom, right, top = drawing.bounds()
    assert right - left <= 190
    assert top - bottom <= 100
