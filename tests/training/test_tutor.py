import re
from collections import Counter

import pytest

from oring.conversation.dialogue import Dialogue
from oring.conversation.examples import EXAMPLES
from oring.library.phrases import say
from oring.library.texts import languages
from oring.rendering.page import as_text
from oring.rendering.voice import Voice
from oring.training.commands import OPENING, STEERING, command_in
from oring.training.course import lessons
from oring.training.tutor import Tutor


class Memory(dict):
    def progress(self):
        return self

    def save_progress(self, topic, state):
        self[topic] = state


class Trainee:
    def __init__(self, stored=None, language=None):
        self.stored = Memory(stored or {})
        self.tutor, self.dialogue = Tutor(self.stored, seed=1), Dialogue(language=language)

    def say(self, message):
        """The tutor's words, or None for a message that went to the dialogue."""
        self.answer = self.tutor.respond(message, self.dialogue)
        if self.answer is None:
            self.dialogue.ask(message)
        return self.answer and " ".join(as_text(self.answer).split())

    @property
    def exercise(self):
        return self.tutor._sitting.open

    def reply(self, value):
        return self.say(Voice(self.dialogue.language)(self.exercise.worded(value)))

    def pick(self, number=0):
        return self.say(Voice(self.answer.language)(self.answer.choices[number]))


def at_a_squeeze():
    trainee = Trainee()
    trainee.say("teach me about squeeze")
    text = trainee.pick()
    return trainee, *map(float, re.search(r"cord ([\d.]+) mm and groove depth ([\d.]+)", text).groups())


@pytest.mark.parametrize(
    ("message", "name", "language", "topic"),
    [
        ("teach me", "teach", "en", None),
        ("I'm new here, can you teach me the basics?", "teach", "en", "basics"),
        ("teach me in Dutch", "teach", "nl", None),
        ("give me some exercises on compression", "quiz", "en", "squeeze"),
        ("Kun je me les geven over O-ringen?", "teach", "nl", None),
        ("quiz over stuik", "quiz", "nl", "stretch"),
        ("Bring mir etwas über Verpressung bei", "teach", "de", "squeeze"),
        ("Quiz zu Werkstoffen", "quiz", "de", "materials"),
        ("förhör mig på förpressning", "quiz", "sv", "squeeze"),
        ("how am I doing?", "progress", "en", None),
    ],
)
def test_commands(message, name, language, topic):
    assert command_in(message, "en", OPENING) == (name, language, topic, False)


@pytest.mark.parametrize("language", languages())
def test_every_choice_offered_is_understood(language):
    def heard(wording):
        command = command_in(Voice(language)(wording), language, (*STEERING, *OPENING))
        return command.name, command.language, command.topic

    for name in ("teach", "quiz", "next", "hint", "solution", "skip", "repeat", "stop"):
        assert heard(say(f"training.say.{name}")) == (name, language, None)
    for lesson in lessons().values():
        assert heard(say("training.say.quiz_on", topic=lesson.title)) == ("quiz", language, lesson.id)


ORDINARY = (
    "teach me which rubber resists diesel",
    "teach me about back-up rings",
    "best practice for assembly",
    "how is hardness tested",
    "what is squeeze?",
    "what is stretch?",
    "is 24 % squeeze ok?",
    "what about 3.5 cord?",
    "tell me about FKM",
    "is NBR ok in diesel?",
    "tips for storage",
    "50x3",
    "AS568-214",
    "and 100 bar?",
    "learn more",
    "Who won the world cup in 2014?",
    "Der alte Ring ist plattgedrückt",
    "Was sind die Aufgaben des O-Rings?",
    "uppgifter om materialet",
    *(Voice(language)(example) for language in languages() for example in EXAMPLES),
)


@pytest.mark.parametrize("topic", [None, *lessons()])
def test_an_ordinary_question_is_never_swallowed(topic):
    trainee = Trainee()
    if topic:
        trainee.say(f"quiz {topic}")
    assert [message for message in ORDINARY if trainee.tutor.respond(message, trainee.dialogue)] == []


@pytest.mark.parametrize("message", ["hint", "next", "stop", "yes", "24.3", "A"])
def test_without_a_course_its_words_are_ordinary(message):
    assert Trainee().say(message) is None


def test_the_slip_and_a_hint_come_before_the_solution():
    trainee, cord, depth = at_a_squeeze()
    right, by_depth = (f"{100 * (cord - depth) / divisor:.1f}" for divisor in (cord, depth))
    first = trainee.say(by_depth)
    assert "You divided by the depth" in first
    assert "(cord − depth) / cord" in first
    assert right not in first
    second = trainee.say(f"{100 * depth / cord:.1f} %")
    assert "what is left of the cord" in second
    assert f"= ({cord:g} − {depth:g}) / {cord:g} · 100 = {right} %" in second
    assert re.search(r"squeeze (15–30|10–18) %", second)
    assert trainee.answer.citations()
    assert trainee.stored["squeeze"]["scores"] == [0]


@pytest.mark.parametrize(
    "form", ["{}", "{} %", "I think it's {}", "squeeze = {}%", "(1-2)/3 = {}", "about {} percent?"]
)
@pytest.mark.parametrize("mark", ".,")
def test_ways_to_write_a_reply(form, mark):
    trainee, cord, depth = at_a_squeeze()
    assert "✓ Right" in trainee.say(form.format(f"{100 * (cord - depth) / cord:.1f}".replace(".", mark)))
    assert trainee.stored["squeeze"]["scores"] == [1]


def test_a_hint_halves_the_score_and_an_unclear_reply_costs_nothing():
    trainee, cord, depth = at_a_squeeze()
    assert "one figure" in trainee.say("20 25")
    assert "Hint" in trainee.say("I don't know")
    trainee.say(f"{100 * (cord - depth) / cord:.1f}")
    assert trainee.stored["squeeze"]["scores"] == [0.5]


def test_why_after_a_right_answer_does_not_give_the_next_away():
    trainee, cord, depth = at_a_squeeze()
    trainee.reply(trainee.exercise.answer)
    assert f"({cord:g} − {depth:g})" in trainee.say("why?")
    assert "exercise 2 of 4" in trainee.pick()
    assert trainee.stored["squeeze"]["scores"] == [1]


def test_a_question_in_the_middle():
    trainee, cord, depth = at_a_squeeze()
    assert trainee.say("groove for 58 mm shaft, 3.5 cord") is None
    assert f"groove depth {depth:g}" in " ".join(as_text(trainee.tutor.reminder("en")).split())
    assert trainee.say("show the steps") is None
    assert "✓ Right" in trainee.say(f"{100 * (cord - depth) / cord:.1f}")


def test_a_figure_that_the_dialogue_asked_for_goes_to_the_dialogue():
    trainee, _, _ = at_a_squeeze()
    trainee.say("what is the squeeze with groove depth 2.65?")
    assert trainee.tutor.reminder("en") is None
    assert trainee.say("3.5") is None
    assert trainee.dialogue.state.last.values["squeeze"].nominal == pytest.approx(24.29, abs=0.01)
    assert trainee.tutor.reminder("en")


@pytest.mark.parametrize("language", languages())
def test_the_whole_course_by_its_own_choices(language):
    trainee = Trainee(language=language)
    trainee.say(Voice(language).text("training.say.teach"))
    for _ in range(100):
        if trainee.tutor._sitting:
            assert len(as_text(trainee.answer).splitlines()) <= 21
            assert trainee.reply(trainee.exercise.answer) if trainee.exercise else trainee.pick()
    assert {topic: (state["taught"], set(state["scores"])) for topic, state in trainee.stored.items()} == dict.fromkeys(
        lessons(), (True, {1})
    )
    assert Voice(language).text("training.course_done") in " ".join(as_text(trainee.answer).split())


def test_the_course_resumes_and_brings_a_weak_topic_back():
    trainee = Trainee({"basics": {"format": 1, "taught": True, "scores": [0, 1, 0]}})
    assert "Lesson 2" in trainee.say("teach me")
    trainee.pick()
    for _ in lessons()["squeeze"].kinds:
        text = trainee.reply(trainee.exercise.answer)
    assert "Revision · The O-ring" in text


def test_a_quiz_prefers_weak_topics():
    stored = {topic: {"scores": [topic != "fill"] * 5} for topic in lessons()}
    first = Counter()
    for seed in range(100):
        tutor = Tutor(Memory(stored), seed)
        first[tutor.respond("quiz me", Dialogue()).heading[1]] += 1
    assert first[lessons()["fill"].title] > 30  # 8 by even chance


def test_progress_shows_bars():
    text = Trainee({"fill": {"scores": [1, 1, 0.5, 0, 0]}}).say("progress")
    assert f"Fill {'█' * 10}{'░' * 10} 2.5 / 5" in text


def test_damaged_progress_is_ignored_and_a_later_format_is_kept():
    later = {"format": 2, "levels": [3]}
    trainee = Trainee({"fill": {"scores": ["x", None, [], 7], "taught": "?"}, "squeeze": later, "gone": {}})
    assert "█" not in trainee.say("progress")
    trainee.say("quiz me on squeeze")
    assert "Skipped" in trainee.say("skip")
    assert trainee.stored["squeeze"] == later


def test_an_unknown_topic_lists_the_topics():
    trainee = Trainee()
    assert "no exercises on that" in trainee.say("quiz me on bananas")
    assert "Squeeze · exercise 1" in trainee.pick(1)


def test_stop_ends_the_quiz():
    trainee = Trainee()
    trainee.say("quiz me")
    assert "We stop here" in trainee.say("stop")
    assert trainee.tutor.reminder("en") is None
    assert trainee.say("hint") is None
