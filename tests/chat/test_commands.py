"""The typed commands of each language."""

import pytest

import oring
from oring.chat.commands import NAMES, Command, UnknownCommand, all_words, parse, words_for
from oring.library.texts import languages


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("/help", Command("help")),
        ("/Quelle 3", Command("source", "3")),
        ("/bron3", Command("source", "3")),
        ("/språk tyska", Command("lang", "tyska")),
        ("Quit", Command("quit")),
        ("kopieer", Command("copy")),
        ("zeichnen!", Command("draw")),
        ("historik", Command("history")),
        ("save groove.pdf", Command("save", "groove.pdf")),
        ("save it as ~/order 12.PDF", Command("save", "~/order 12.PDF")),
        ('/save "letter to Jan.txt"', Command("save", "letter to Jan.txt")),
        ("als nut.dxf speichern", Command("save", "nut.dxf")),
        ("spara som spår.svg", Command("save", "spår.svg")),
        ("/histroy", UnknownCommand("histroy", "history")),
        ("/xyzzy", UnknownCommand("xyzzy", None)),
        ("opslaan", None),
        ("bewaren bij 25.5", None),
        ("draw a groove for 58 mm shaft", None),
        ("new design", None),
        ("/ 58 mm shaft", None),
        ("/mnt/orders/12: groove for 58 mm shaft", None),
        ("save money\nsee www.example.com", None),
    ],
)
def test_parse(message, expected):
    assert parse(message) == expected


def test_no_word_gives_two_commands():
    words = [word for name in NAMES for word in all_words(name)]
    assert len(words) == len(set(words))


@pytest.mark.parametrize("language", languages())
def test_every_language_has_a_word_for_every_command(language):
    assert [parse(f"/{words_for(name, language)[0]}").name for name in NAMES] == list(NAMES)


@pytest.mark.parametrize("language", languages())
async def test_the_phrases_that_the_chat_suggests_work(chat, language):
    async with chat(language=language) as user:
        course, follow_ups = (user.app.words(key).split('"')[1::2] for key in ("welcome.how", "help.follow_ups"))
        design = user.app.transcript.exchanges[0].choices[0]
        await user.say(*course)
        assert user.app.transcript.exchanges[-1].answer.show_sketch
    for phrase in follow_ups:
        conversation = oring.Conversation()
        first = str(conversation.ask(design))
        answer = conversation.ask(phrase)
        assert (answer.to_dict()["status"], str(answer) != first) == ("answered", True), phrase


async def test_a_slash_lists_and_completes_commands(chat):
    async with chat(language="nl") as user:
        await user.type("/")
        assert "/onderwerpen" in user.status
        await user.type("on")
        await user.press("tab", "enter")
        assert "Onderwerpen en tabellen" in user.screen
