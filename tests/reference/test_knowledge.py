"""The data files hang together: everything has a source, a text in each language and a way to ask for it."""

import re
import string

import pytest

from oring.conversation.answer import Answer
from oring.conversation.case import Case
from oring.conversation.reference.book_tables import all_tables, show_table
from oring.conversation.reference.comparison import answer_compare
from oring.conversation.reference.materials import answer_material
from oring.conversation.reference.misprints import misprints_of
from oring.conversation.reference.topics import all_topics, explain
from oring.library.books import books
from oring.library.charts import chemicals
from oring.library.files import list_folder, read_text, read_toml
from oring.library.listings import outside_guidance
from oring.library.materials import materials, resistances
from oring.library.media import media
from oring.library.rules import every_book, rules_of
from oring.library.texts import languages
from oring.library.topics import concepts_of
from oring.rendering.page import Page
from oring.rendering.voice import Voice

AREAS = ("guidance", "materials", "media", "topics", "lookups", "compare", "errata")
RULES = [stated for book in books() for area in ("rules", "guidance") for stated in rules_of(book, area).values()]


def placeholders(table, path=""):
    found = {}
    for key, text in table.items():
        if isinstance(text, dict):
            found |= placeholders(text, f"{path}{key}.")
        else:
            found[path + key] = {name for _, name, _, _ in string.Formatter().parse(text) if name}
    return found


def concepts_in(folder):
    lists = "".join(read_text(f"grammar/{folder}/{name}") for name in list_folder(f"grammar/{folder}"))
    return set(re.findall(r"^([\w:]+) =", lists, re.MULTILINE))


def assert_reads_and_cites(answer: Answer):
    """Rendering raises where a text or a placeholder is missing."""
    assert answer.citations()
    for language in languages():
        answer.language = language
        page = Page(answer)
        assert page.lines()
        page.blocks(answer.details)
        assert all(page.opened(number) for number in range(1, len(answer.citations()) + 1))


@pytest.mark.parametrize("area", AREAS)
def test_each_language_has_the_same_texts(area):
    first, *others = (placeholders(read_toml(f"knowledge/texts/{each}/{area}.toml").fields) for each in languages())
    assert all(other == first for other in others)


@pytest.mark.parametrize("language", languages())
def test_every_rule_has_a_source_and_a_text_with_its_figures(language):
    voice = Voice(language)
    for stated in (*RULES, *map(outside_guidance, read_toml("knowledge/standards/guidance.toml").fields)):
        assert stated.citation.section
        text = voice(stated.citation.detail)
        assert [name for name, figure in stated.figures.items() if voice(figure) not in text] == [], stated.name


def test_every_piece_of_guidance_belongs_to_a_topic():
    used = {name for topic in all_topics() for field in ("rules", "more", "causes") for name in topic.rule_names(field)}
    assert {name for book in books() for name in rules_of(book, "guidance")} - used == set()


def test_a_topic_names_only_rules_that_exist():
    for topic in all_topics():
        first = topic.entry.fields.get("first", {}).values()
        names = [*topic.rule_names("rules"), *topic.rule_names("more"), *" ".join(first).split()]
        assert [name for name in names if not every_book(name)] == []


def test_every_table_file_is_listed():
    listed = {(table.book, f"{table.name}.csv") for table in all_tables()}
    assert {(book, name) for book in books() for name in list_folder(f"knowledge/{book}/grooves")} <= listed


@pytest.mark.parametrize("table", all_tables(), ids=lambda table: f"{table.book}-{table.name}")
def test_table(table):
    assert all(row.citation.section for row in table.rows)
    assert_reads_and_cites(show_table(table.book, table.name))


@pytest.mark.parametrize("topic", all_topics(), ids=lambda topic: topic.id)
def test_topic_is_explained_and_compared(topic):
    assert_reads_and_cites(explain(topic.id))
    pattern = (*topic.entry.texts("when"), *topic.entry.texts("about"))[0]
    concepts = [concepts_of(term)[0] for term in pattern.split() if not term.startswith("!")]
    assert_reads_and_cites(answer_compare(Case("compare", {}, {}, concepts=("ask:books", *concepts))))


@pytest.mark.parametrize("code", materials())
def test_material_is_described_and_compared(code):
    assert_reads_and_cites(answer_material(Case("material", {}, {}, (code,))))
    assert_reads_and_cites(answer_compare(Case("compare", {}, {}, (code,), concepts=("ask:books",))))


def test_every_medium_is_answered():
    for name in media():
        assert_reads_and_cites(answer_material(Case("material", {}, {}, media=(name,))))


def test_every_row_of_the_charts_belongs_to_a_medium():
    assert {row for each in media().values() for row in (*each.rows, *each.strengths, *each.hotter)} == set(chemicals())


def test_a_medium_refers_only_to_media_and_materials_that_exist():
    named = {name for each in media().values() for name in (*each.stands_for, *each.becomes.values(), each.hot)}
    assert named - {None} <= set(media())
    assert {each.prefer for each in media().values()} - {None} <= set(materials())


@pytest.mark.parametrize("book", books())
def test_misprints(book):
    assert_reads_and_cites(misprints_of(book))


def test_the_classes_of_media_are_those_of_the_books():
    stated = {name for by_book in resistances().values() for listed in by_book.values() for name in listed}
    assert {name for medium in media().values() for name in medium.classes} == stated - {"nearly_all"}


@pytest.mark.parametrize("language", languages())
def test_each_language_has_words_for_all_that_can_be_asked(language):
    heard = concepts_in(language) | concepts_in("shared")
    patterns = [
        pattern
        for topic in all_topics()
        for pattern in (*topic.entry.texts("when"), *topic.entry.texts("about"), *topic.entry.fields.get("first", {}))
    ]
    words = {concept for pattern in patterns for term in pattern.split() for concept in concepts_of(term)}
    assert {word for word in words if word.startswith(("topic:", "symptom:", "medium:")) and "*" not in word} <= heard
    assert {concept for concept in heard if concept.startswith("material:")} == {f"material:{c}" for c in materials()}
    # Vacuum is heard as a service, and an acid is made concentrated by a word of its own.
    unspoken = {"vacuum", "concentrated_acid"}
    assert {concept for concept in heard if concept.startswith("medium:")} == {
        f"medium:{m}" for m in media().keys() - unspoken
    }
