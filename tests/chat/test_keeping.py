"""Copying, saving files, and what survives a restart."""

import json
import sqlite3
from contextlib import closing

import pyperclip
import pytest

from oring.chat.exchange import from_record
from oring.conversation.dialogue import Dialogue
from oring.rendering.spans import Span, plain
from oring.storage.location import data_file
from oring.storage.store import Store

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"


@pytest.fixture
def clipboard(monkeypatch):
    copied = []
    monkeypatch.setattr(pyperclip, "copy", copied.append)
    monkeypatch.setattr(pyperclip, "paste", lambda: copied[-1])
    return copied


async def test_any_answer_is_copied_whole(chat, clipboard):
    async with chat() as user:
        await user.say(DESIGN, "and hydraulic?", "copy")
        assert user.status == "Copied to the clipboard."
        await user.press("shift+tab", "up", "up", "enter")
        await user.click("Copy")
        assert ["63.3 H9" in text for text in clipboard] == [False, True, True]
        assert "GROOVE FILLING" in clipboard[-1]


async def test_a_reply_that_may_not_have_been_copied_is_offered_as_a_file(chat, tmp_path):
    async with chat() as user:
        await user.say(DESIGN, "reply in German")
        await user.press("f5")
        assert "cannot be confirmed" in user.status
        assert "/save FILE.txt" in user.status
        assert "63,3 H9" in user.app.clipboard
        await user.say("/save reply.txt")
        assert (tmp_path / "reply.txt").read_text("utf-8") == f"{user.app.clipboard}\n"


async def test_a_remote_clipboard_is_not_the_users(chat, clipboard, monkeypatch):
    monkeypatch.setenv("SSH_CONNECTION", "remote")
    monkeypatch.delenv("DISPLAY", raising=False)
    async with chat() as user:
        await user.say(DESIGN, "copy")
        assert "cannot be confirmed" in user.status


async def test_marked_text_is_copied_with_ctrl_c(chat, clipboard):
    async with chat() as user:
        await user.say(DESIGN)
        row, line = next((row, line) for row, line in enumerate(user.rows) if "63.3 H9" in line)
        start = line.index("63.3 H9")
        await user.pilot.mouse_down(offset=(start, row))
        await user.pilot.hover(offset=(start + 6, row))
        await user.pilot.mouse_up(offset=(start + 6, row))
        await user.press("ctrl+c")
        assert clipboard == ["63.3 H9"]


async def test_a_file_is_replaced_only_when_asked(chat, tmp_path):
    file = tmp_path / "groove.json"
    file.write_text("mine")
    async with chat() as user:
        await user.say(DESIGN, "save groove.json")
        assert "groove.json already exists" in user.screen
        await user.press("enter")
        assert file.read_text() == "mine"
        await user.say("save groove.json")
        await user.click("replace")
        assert json.loads(file.read_text("utf-8"))["values"]["groove_diameter"]["nominal"] == 63.3
        await user.say("/save missing/groove.md")
        assert "folder does not exist" in user.status


async def test_the_save_key_offers_the_formats(chat, tmp_path):
    async with chat() as user:
        await user.say(DESIGN)
        await user.press("f6", "enter")
        assert [file.read_bytes()[:4] for file in tmp_path.glob("oring-*.pdf")] == [b"%PDF"]


async def test_history_language_book_and_theme_survive_a_restart(chat):
    async with chat() as user:
        await user.say("/book katalog", "/theme light", "Nut für Welle 58 mm, statisch, Schnurstärke 3,5")
    async with chat() as user:
        assert "der O-Ring-Assistent" in user.screen
        assert "O-Ring-Katalog" in user.status
        assert user.app.theme == "light"
        await user.press("up", "enter")
        assert user.app.transcript.exchanges[-1].answer.given["book"] == "katalog"


async def test_a_chosen_language_holds_until_it_is_set_free(chat):
    async with chat() as user:
        await user.say("/lang swedish")
    async with chat() as user:
        await user.say(DESIGN)
        assert "63,3 H9" in user.screen
        await user.say("/språk auto", DESIGN)
        assert "63.3 H9" in user.screen


async def test_a_conversation_is_found_reopened_and_carried_on(chat, tmp_path):
    async with chat() as user:
        await user.say(DESIGN, "cord 4", "undo", "why?")
        shown = [each.lay_out(79) for each in user.app.transcript.exchanges[1:]]
        await user.press("f2")
        assert "63.3" not in user.transcript
        await user.say("which material for diesel at 80 °C?")
    async with chat() as user:
        await user.say("history")
        assert "diesel" in user.screen
        await user.type("63.3")
        assert "× which material" not in user.screen
        await user.press("enter")
        assert [plain(each.lay_out(79)) for each in user.app.transcript.exchanges] == list(map(plain, shown))
        await user.say("/save again.json", "and hydraulic?")
        assert "64.1 H9" in user.screen
        assert (tmp_path / "again.json").exists()
    with Store() as store:
        assert [each.messages for each in store.conversations()] == [5, 1]


async def test_reopening_shows_what_was_said_and_not_what_would_be_said_now(chat, monkeypatch):
    ask = Dialogue.ask
    async with chat() as user:
        await user.say(DESIGN)
    monkeypatch.setattr(Dialogue, "ask", lambda self, message: ask(self, message.replace("58", "60")))
    async with chat(size=(60, 20)) as user:
        await user.press("f7", "enter")
        assert "63.3 H9" in user.screen
        await user.say("/save other.pdf")
        assert "Show today's answer" in user.screen
        await user.press("escape")
        await user.say("/source 1")
        assert "Source [1]" in user.screen


async def test_a_long_conversation_is_laid_out_as_one_pages_back_to_its_start(chat):
    with Store() as store:
        conversation = store.start_conversation()
        for number in range(70):
            store.add_message(conversation, f"question {number}.", {}, f"answer {number}.")
    async with chat() as user:
        await user.press("f7", "enter")
        assert "answer 69." in user.screen
        assert "answer 0." not in user.transcript
        seen = user.screen
        for _ in range(10):
            await user.press("pageup")
            seen += user.screen
        assert [number for number in range(70) if f"answer {number}." not in seen] == []


async def test_deleting_asks_first_and_leaves_nothing(chat):
    async with chat() as user:
        await user.say(DESIGN)
        await user.press("f7", "delete", "enter")
        assert f"× {DESIGN}" in user.screen
        await user.press("delete", "down", "enter")
        assert "No conversation found" in user.screen
        await user.press("escape", "up")
        assert "63.3" not in user.transcript
        assert user.app.prompt.text == ""


async def test_with_a_damaged_file_the_chat_answers_and_says_that_it_is_not_saving(chat):
    data_file().parent.mkdir()
    data_file().write_bytes(b"not a database" * 100)
    async with chat() as user:
        assert "Nothing is being saved" in user.status
        await user.say(DESIGN)
        assert "63.3 H9" in user.screen
        assert "NOT SAVING" in user.screen
        await user.press("f2")
        assert "63.3 H9" in user.transcript
    assert data_file().read_bytes() == b"not a database" * 100


def test_a_record_of_format_1_stays_readable():
    page = {"width": 11, "lines": '[[["63.3 H9 ", "value"], ["[1]", "cite", 1]]]'}
    exchange = from_record("q", {"format": 1, "pages": [page], "sources": [page], "choices": ["why?"]}, "")
    assert exchange.lay_out(79) == exchange.sources[0](79) == [[Span("63.3 H9 ", "value"), Span("[1]", "cite", 1)]]
    assert exchange.choices == ["why?"]


@pytest.mark.parametrize(
    "record",
    [
        {},
        {"format": 2, "pages": [{"width": 1, "lines": "[]"}]},
        {"format": 1, "pages": [3]},
        {"format": 1, "pages": [{"width": 1, "lines": "[[[1, 2]]]"}]},
    ],
)
def test_a_damaged_or_later_record_shows_its_text(record):
    assert plain(from_record("q", record, "first\nsecond").lay_out(79)) == "first\nsecond"


async def test_a_conversation_of_the_first_release_is_shown_and_carried_on(chat, released_file):
    async with chat() as user:
        assert (user.app.theme, "O-Ring-Katalog" in user.status) == ("light", True)
        await user.say("/history hydraulisch")
        await user.press("enter")
        assert "63,3 H9" in user.transcript
        assert "64,1 H9" in user.transcript
        await user.say("und bei 20 bar?")
        given = user.app.transcript.exchanges[-1].answer.given
        assert [given[name] for name in ("shaft", "cord", "service", "pressure")] == [58, 3.5, "hydraulic", 20]


async def test_what_was_asked_while_the_file_was_locked_is_saved_once_it_is_free(chat):
    Store().close()
    with closing(sqlite3.connect(data_file())) as other:
        other.execute("BEGIN EXCLUSIVE")
        async with chat() as user:
            await user.say(DESIGN)
            assert "NOT SAVING" in user.status
            other.rollback()
            await user.say("and hydraulic?")
            assert "NOT SAVING" not in user.status
    with Store() as store:
        assert [each.question for each in store.messages(1)] == [DESIGN, "and hydraulic?"]
