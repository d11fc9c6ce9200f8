"""Every generated exercise accepts its own answer, names each slip, and agrees with hand arithmetic."""

from dataclasses import replace
from math import pi

import pytest
from asking import ask, nominal, verdicts
from hypothesis import given, settings
from hypothesis import strategies as st

from oring.chat.exchange import exchange_of
from oring.library.texts import languages
from oring.rendering.voice import Voice
from oring.training import screens
from oring.training.course import lessons
from oring.training.dice import Dice
from oring.training.exercise import Reply, mark
from oring.training.generation import KINDS, generate
from oring.training.replies import read_reply

LESSON_OF = {kind: lesson for lesson in lessons().values() for kind in lesson.kinds}
ROWS_FOR_AN_ANSWER = 21  # of 24, beside the question, the keys and the prompt
seeds = st.integers(0, 10**6)


def made(kind, seed):
    return generate(LESSON_OF[kind], kind, Dice(seed))


def stated(exercise):
    """The figures in the question, read back from its English words."""
    figures = {}
    for name, wording in exercise.question.args:
        words = Voice("en")(wording).split()
        if name == "ring":
            figures |= {"ring_id": float(words[0]), "cord": float(words[2])}
        elif words[0][0].isdigit():
            size = figures[name] = float(words[0])
            if "…" in words:
                figures[name] = size, float(words[2])
            elif len(words) == 2:
                deviation = float(words[1][1:])
                figures[name] = size - deviation * (words[1][0] == "±"), size + deviation
    return figures


def typed(exercise, value, language):
    voice = Voice(language)
    if exercise.options or abs(value) >= 1 or exercise.unit != "%":
        return voice(exercise.worded(value))
    return voice(value)


def test_the_course_uses_every_kind():
    assert LESSON_OF.keys() == KINDS.keys()


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=25)
@given(seed=seeds, language=st.sampled_from(languages()))
def test_accepts_its_own_answer_and_names_each_slip(kind, seed, language):
    exercise = made(kind, seed)

    def marked(value):
        return mark(exercise, read_reply(typed(exercise, value, language), exercise, language))

    assert marked(exercise.answer).is_right
    assert exercise.slips
    for slip in exercise.slips:
        is_right, named = marked(slip.value)
        assert (is_right, named) == (False, slip)
        assert Voice(language)(named.diagnosis)


def squeeze(cord, depth):
    return 100 * (cord - depth) / cord


def fill(cord, depth, width):
    return 100 * pi / 4 * cord**2 / depth / width


BY_HAND = {
    "outer_diameter": lambda ring_id, cord: {
        "right": ring_id + 2 * cord,
        "cord_once": ring_id + cord,
        "id_for_od": ring_id,
    },
    "inner_diameter": lambda ring_od, cord: {"right": ring_od - 2 * cord, "od_for_id": ring_od},
    "squeeze": lambda cord, depth: {"right": squeeze(cord, depth), "by_depth": 100 * (cord - depth) / depth},
    "squeeze_radial": lambda shaft, bottom, cord: {
        "right": squeeze(cord, (bottom - shaft) / 2),
        "diameter_for_depth": squeeze(cord, bottom - shaft),
    },
    "depth_for_squeeze": lambda cord, squeeze: {"right": cord - cord * squeeze / 100},
    "fill": lambda cord, depth, width: {
        "right": fill(cord, depth, width),
        "cord_for_radius": fill(2 * cord, depth, width),
    },
    "fill_radial": lambda bore, bottom, cord, width: {
        "right": fill(cord, (bore - bottom) / 2, width),
        "diameter_for_depth": fill(cord, bore - bottom, width),
    },
    "width_for_fill": lambda cord, depth, fill: {"right": pi / 4 * cord**2 / depth / (fill / 100)},
    "stretch": lambda ring_id, cord, seat, bore: {
        "right": 100 * (seat / ring_id - 1),
        "by_seat": 100 * (1 - ring_id / seat),
        "od_for_id": 100 * (seat / (ring_id + 2 * cord) - 1),
        "bore_for_seat": 100 * (bore / ring_id - 1),
    },
    "od_compression": lambda ring_id, cord, wall: {
        "right": 100 * (1 - wall / (ring_id + 2 * cord)),
        "id_for_od": 100 * (1 - wall / ring_id),
    },
    "thinning": lambda cord, stretch, per_percent: {"right": cord * (1 - stretch / 200)},
    "assembly_stretch": lambda ring_id, cord, shaft: {"right": 100 * (shaft / ring_id - 1)},
    "least_squeeze": lambda cord, depth: {
        "right": squeeze(cord[0], depth[1]),
        "wrong_pair": squeeze(cord[0], depth[0]),
        "opposite_extreme": squeeze(cord[1], depth[0]),
    },
    "most_squeeze": lambda cord, depth: {"right": squeeze(cord[1], depth[0]), "wrong_pair": squeeze(cord[1], depth[1])},
    "most_fill": lambda cord, depth, width: {
        "right": fill(cord[1], depth[0], width[0]),
        "wrong_pair": fill(cord[1], depth[1], width[1]),
    },
    "radial_gap": lambda shaft, bore: {"right": (bore[1] - shaft[0]) / 2, "diametral": bore[1] - shaft[0]},
}


@pytest.mark.parametrize("kind", BY_HAND)
@settings(max_examples=20)
@given(seed=seeds)
def test_the_question_alone_gives_the_answer_and_the_classic_slips(kind, seed):
    exercise = made(kind, seed)
    for name, value in BY_HAND[kind](**stated(exercise)).items():
        is_right, slip = mark(exercise, Reply(round(value, exercise.decimals), exercise.decimals))
        assert ("right" if is_right else slip.name) == name
    assert exercise.answer == pytest.approx(BY_HAND[kind](**stated(exercise))["right"])


def test_static_limits_on_a_moving_seal_are_named():
    named = 0
    for exercise in (made("squeeze_range", seed) for seed in range(60)):
        question, share = Voice("en")(exercise.question), squeeze(**stated(exercise))
        low, high = (10, 18) if "hydraulic" in question else (4, 12) if "pneumatic" in question else (15, 30)
        if_static = (share >= 15) + (share > 30)
        assert exercise.answer == (share >= low) + (share > high)
        if if_static != exercise.answer:
            assert mark(exercise, Reply(if_static)).slip.name == "static_limits"
            named += 1
    assert named > 10


def service_in(exercise):
    return "hydraulic" if "hydraulic" in Voice("en")(exercise.question) else "static"


@pytest.mark.parametrize("seed", range(12))
def test_look_ups_agree_with_the_assistant(seed):
    for kind, question, name in (
        ("table_size", "groove for cord {cord}", None),
        ("rod_groove", "rod seal groove for shaft {diameter}, cord {cord}", "groove_diameter"),
        ("piston_groove", "piston seal groove for bore {diameter}, cord {cord}", "groove_diameter"),
        ("allowed_gap", "largest gap at {pressure} bar, {hardness} Shore", "gap_allowed"),
    ):
        exercise = made(kind, seed)
        answer = ask(f"{question.format(**stated(exercise))}, {service_in(exercise)}")
        assert exercise.answer == pytest.approx(nominal(answer, name or exercise.quantity))


@pytest.mark.parametrize("seed", range(20))
def test_the_flaw_is_the_one_check_that_the_assistant_fails(seed):
    exercise = made("find_the_flaw", seed)
    question = (
        "check piston seal: bore {bore}, piston {shaft}, groove diameter {groove_diameter}, width {width}, "
        "o-ring {ring_id} x {cord}, {pressure} bar, "
    )
    found = verdicts(ask(question.format(**stated(exercise)) + service_in(exercise)))
    assert [found[name] for name in ("squeeze", "fill", "stretch", "gap")] == [
        "fail" if at == exercise.answer else "ok" for at in range(4)
    ]


@pytest.mark.parametrize(
    ("value", "decimals", "outcome"),
    [(24.3, 1, "right"), (24.29, 2, "right"), (24, 0, "right"), (24.0, 1, "close"), (-24.3, 1, "sign"), (50, 0, None)],
)
def test_rounding(value, decimals, outcome):
    exercise = made("squeeze", 0)._replace(answer=squeeze(3.5, 2.65), slips=())
    is_right, slip = mark(exercise, Reply(value, decimals))
    assert ("right" if is_right else slip and slip.name) == outcome


@pytest.mark.parametrize("language", languages())
@pytest.mark.parametrize("lesson", lessons().values(), ids=lessons())
def test_everything_fits_one_screen(lesson, language):
    shown = [screens.lesson_screen(lesson)]
    for exercise in (generate(lesson, kind, Dice(seed)) for kind in lesson.kinds for seed in range(2)):
        for lead in ([screens.diagnosis(slip)] for slip in exercise.slips):
            shown += [
                screens.exercise_screen(["1"], exercise, lead, True),
                screens.solution_screen(["1"], exercise, lead),
            ]
    heights = [len(exchange_of("", replace(answer, language=language)).lay_out(79)) for answer in shown]
    assert max(heights) <= ROWS_FOR_AN_ANSWER
