from dataclasses import replace

import pytest

from oring.library.texts import languages
from oring.rendering.sketch import sketch
from oring.rendering.spans import length, plain


@pytest.mark.parametrize("language", languages())
@pytest.mark.parametrize(("width", "height"), [(34, 14), (78, 20)])
def test_every_groove_gets_a_picture_that_fits(groove, language, width, height):
    lines = sketch(replace(groove, language=language), width, height)
    assert len(lines) <= height
    assert max(map(length, lines)) <= width
    assert {"metal", "ring", "label", "value"} <= {span.role for line in lines for span in line}


@pytest.mark.parametrize(
    ("name", "language", "labels"),
    [
        ("rod", "en", ["housing", "shaft", "Ø63.3 H9", "Ø58 H8/f7", "2.65", "width 4.6 +0.2", "→ pressure"]),
        ("rod", "sv", ["hus", "axel", "Ø63,3 H9", "djup", "bredd 4,6 +0,2"]),
        ("outside", "nl", ["deksel", "Ø60", "← druk van buiten"]),
        ("triangle", "de", ["Kantenlänge 4 +0,2", "Ø40 H8/f7"]),
        ("clearance", "en", ["Ø50 +0.05", "Ø49.6 -0.05", "Ø45.4"]),
        ("no_width", "en", ["width indicative"]),
    ],
)
def test_the_side_panel_has_its_labels(ask, name, language, labels):
    text = plain(sketch(ask(name, language=language), 34, 14))
    assert [label for label in labels if label not in text] == []


def test_too_small_a_space_gets_the_sizes_alone(ask):
    lines = sketch(ask("rod"), 18, 6)
    assert "width 4.6 +0.2" in plain(lines)
    assert len(lines) <= 6
    assert max(map(length, lines)) <= 18


def test_a_groove_too_flat_for_the_cells_is_not_drawn_out_of_scale(ask):
    text = plain(sketch(ask("check cord 2, groove depth 1.5, width 20"), 34, 14))
    assert text.splitlines()[:2] == ["depth 1.5", "width 20"]


def test_no_groove_no_sketch(no_groove):
    assert sketch(no_groove, 78, 20) is None
