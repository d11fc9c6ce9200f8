import re
from dataclasses import replace
from string import Formatter

import pytest

from oring.conversation.dialogue import Dialogue
from oring.library.files import read_toml
from oring.library.texts import languages, template
from oring.rendering.page import Page, as_text
from oring.rendering.spans import length


def letter(answer, language="en"):
    return as_text(replace(answer, is_letter=True, language=language))


@pytest.mark.parametrize("language", languages())
def test_every_answer_becomes_plain_text_between_greeting_and_closing(any_answer, language):
    text = letter(any_answer, language)
    assert text.startswith(template(language, "letter.greeting"))
    assert text.endswith(template(language, "letter.closing"))
    assert not re.search(r"[\u2500-\u25ff✓✗›{}]|  |\[\d+\]|\n\n\n|\.:", text)


def test_no_letter_speaks_as_the_chat_does(any_answer):
    assert not re.search(r'\bI\b|\bsay "|You could ask|oring stock', letter(any_answer))


def test_a_dutch_enquiry_is_answered_in_german():
    chat = Dialogue()
    chat.ask("groef voor een as van 58 mm, statisch, snoerdikte 3,5")
    text = as_text(chat.ask("reply in German"))
    expected = [
        "58 × 3,5",
        "63,3 H9",
        "19,8 bis 26,0 %",
        "Nut liegt im Gehäuse",
        "maximale Druck?",
        "Tekniska anvisningar",
    ]
    assert [words for words in expected if words not in text] == []


def test_only_what_was_not_said_is_asked(ask):
    text = letter(ask("groove for 58 mm shaft, 3.5 cord, 20 bar, 60 °C"))
    assert "Which medium" in text
    assert "highest pressure" not in text
    assert "highest temperatures" not in text
    assert "diameter of the shaft" in letter(ask("cord"))
    assert "diameter of the shaft" in letter(ask("incomplete"))


def test_a_failure_is_told_before_the_figures_and_with_its_remedy(ask):
    text = letter(ask("overfull"))
    assert text.index("does not pass") < text.index("overfills") < text.index("What can be done")
    assert text.index("What can be done") < text.index("Fill: not acceptable")


def test_stock_and_what_was_not_used_are_named(ask):
    text = letter(ask("rod", "OR-58/N70", ignored=["order 4711"]))
    assert "- Article OR-58/N70 – O-ring: 58 × 3.5" in text
    assert "- order 4711" in text


def test_the_screen_breaks_lines_and_the_text_to_paste_does_not(ask):
    answer = ask("rod", is_letter=True)
    assert max(map(length, Page(answer, 50).lines())) <= 50
    assert "enquiry. We have read it as follows: rod seal (groove in the housing); static; shaft 58" in as_text(answer)


def _keys(table, path=()):
    for name, entry in table.items():
        yield from _keys(entry, (*path, name)) if isinstance(entry, dict) else [".".join((*path, name))]


@pytest.mark.parametrize("language", languages())
def test_a_replacement_needs_no_more_than_the_text_that_it_replaces(language):
    def placeholders(key):
        return {name for _, name, _, _ in Formatter().parse(template(language, key)) if name}

    keys = list(_keys(read_toml(f"knowledge/texts/{language}/letter.toml").fields["instead"]))
    assert "report.assumed.rod" in keys
    assert [key for key in keys if not placeholders(f"letter.instead.{key}") <= placeholders(key)] == []
