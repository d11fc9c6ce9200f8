"""Every subject of the handbooks, asked for in each language as a user would."""

import re
import tomllib
from pathlib import Path

import pytest

import oring
from oring.conversation.reference.book_tables import all_tables, table_question
from oring.conversation.reference.topics import all_topics
from oring.library.books import short_title
from oring.library.texts import languages
from oring.rendering.voice import Voice

SUBJECTS = tomllib.loads(Path(__file__).with_name("questions.toml").read_text("utf-8"))
TOPICS = {topic.id: topic for topic in all_topics()}


def flat(answer):
    """The text on one line, with decimal points and without citation marks."""
    return " ".join(re.sub(r"(?<=\d),(?=\d)", ".", re.sub(r"\[\d+\]", "", answer["text"])).split())


def says(answer, expected):
    return re.search(rf"(?<![\d.]){re.escape(expected)}(?!\.?\d)", flat(answer))


def test_each_topic_has_a_question():
    assert {subject["topic"] for subject in SUBJECTS.values()} == set(TOPICS)


@pytest.mark.parametrize("language", languages())
@pytest.mark.parametrize("name", SUBJECTS)
def test_question_reaches_its_topic(name, language):
    subject = SUBJECTS[name]
    answer = oring.ask(subject[language]).to_dict()
    assert (answer["status"], answer["language"]) == ("answered", language)
    assert flat(answer).startswith(Voice(language)(TOPICS[subject["topic"]].title))
    assert answer["citations"]
    assert [expected for expected in subject.get("says", []) if not says(answer, expected)] == []


@pytest.mark.parametrize("language", languages())
def test_a_picked_topic_leads_to_that_topic(language):
    voice = Voice(language)
    answers = {topic: oring.ask(voice(topic.question), language=language).to_dict() for topic in TOPICS.values()}
    assert [topic.id for topic, answer in answers.items() if not flat(answer).startswith(voice(topic.title))] == []


@pytest.mark.parametrize("language", languages())
def test_each_table_can_be_asked_for(language):
    voice = Voice(language)
    headings = {
        voice(table_question(table)): f"{voice(table.title)} · {short_title(table.book)}" for table in all_tables()
    }
    missed = [
        question
        for question, heading in headings.items()
        if not str(oring.ask(question, language=language)).startswith(heading)
    ]
    assert missed == []
