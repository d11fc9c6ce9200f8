"""Typing, answers, and the screen around them."""

import asyncio
import subprocess
import sys
import threading

import pytest

from oring.conversation.dialogue import Dialogue
from oring.library import texts
from oring.library.files import DataError

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"
MAIL = "Dear Sir,\r\n\r\nwe need a groove\r\nfor a 58 mm shaft,\r\nstatic, cord 3.5.\r\n\r\nKind regards,\r\nPurchasing"


async def test_a_design_shows_from_its_top_above_two_rows_of_chrome(chat):
    async with chat() as user:
        await user.say(DESIGN)
        assert user.app.transcript.size.height == 22
        assert next(row for row in user.rows if "Rod seal" in row).rstrip(" ▁▂▃▄▅▆▇").endswith("✓ OK")
        assert "63.3 H9" in user.screen
        await user.say("and hydraulic?")
        assert "› and [hydraulic → service]?" in user.screen
        assert "64.1 H9" in user.screen


async def test_a_long_answer_starts_at_its_top_and_pages_down(chat):
    async with chat(size=(60, 20)) as user:
        await user.say(DESIGN)
        assert user.rows[0].startswith("› groove for [58 mm shaft]")
        assert "GROOVE FILLING" not in user.screen
        await user.press("pagedown")
        assert "FILLING" in user.screen


@pytest.mark.parametrize(
    ("question", "key"),
    [
        ("groef voor een as van 58 mm, statisch, snoerdikte 3,5", "F1 Hulp"),
        ("Nut für Welle 58 mm, statisch, Schnurstärke 3,5", "F1 Hilfe"),
        ("spår för axel 58 mm, statisk, tjocklek 3,5", "F1 Hjälp"),
    ],
)
async def test_the_interface_follows_the_question(chat, question, key):
    async with chat() as user:
        await user.say(question)
        assert "63,3 H9" in user.screen
        assert key in user.status


async def test_keys_typed_before_the_assistant_has_loaded_keep_their_order(chat):
    async with chat(is_patient=False) as user:
        await user.type(f"{DESIGN}\nand hydraulicx\b?\ncord")
        assert [each.question for each in user.app.transcript.exchanges[1:]] == [DESIGN, "and hydraulic?"]
        assert "64.1 H9" in user.screen
        assert user.app.prompt.text == "cord"


async def test_a_first_message_is_answered(chat):
    async with chat(first_message=DESIGN, language="de") as user:
        assert "63,3 H9" in user.screen


async def test_a_pasted_mail_is_one_message(chat):
    async with chat(size=(80, 40)) as user:
        await user.say(MAIL)
        assert len(user.app.transcript.exchanges) == 2
        assert "63.3 H9" in user.screen
        assert "Purchasing" in user.screen


async def test_up_recalls_and_down_brings_back_the_draft(chat):
    async with chat() as user:
        await user.say(DESIGN, MAIL)
        await user.type("draft")
        await user.press("up", "up")
        assert user.app.prompt.text == DESIGN
        await user.press("down", "down")
        assert user.app.prompt.text == "draft"


async def test_the_line_is_read_and_completed_while_it_is_typed(chat):
    async with chat() as user:
        await user.type("groove for 58 mm shaft, hydra")
        assert "shaft 58" in user.status
        await user.press("tab")
        assert user.app.prompt.text == "groove for 58 mm shaft, hydraulic"
        assert "hydraulic" in user.status


async def test_moving_through_the_line_inserts_no_completion(chat):
    async with chat() as user:
        await user.type("groove for 58 mm shaft, hydra")
        await user.press("left", "left", "right")
        assert user.app.prompt.text == "groove for 58 mm shaft, hydra"


async def test_one_can_type_while_an_answer_takes_its_time(chat, monkeypatch):
    release, ask = threading.Event(), Dialogue.ask
    async with chat() as user:
        await user.say("hello")
        monkeypatch.setattr(Dialogue, "ask", lambda self, message: release.wait(20) and ask(self, message))
        user.hit(f"{DESIGN}\nand next")
        async with asyncio.timeout(15):
            while "Working" not in user.status or "› and next" not in user.screen:
                await user.pilot.pause(0.02)
        assert "63.3" not in user.screen
        release.set()
        await user.wait()
        assert "63.3 H9" in user.screen


async def test_markup_braces_and_escapes_stay_text(chat):
    async with chat() as user:
        await user.say("[/mm] [bold]x {0} \x1b[2J\x07 [@click=app.quit]y")
        assert "› [/mm] [bold]x {0} [2J [@click=app.quit]y" in user.screen
        await user.say("/book [/b] {x}")
        assert '"[/b] {x}"' in user.screen
        await user.press("escape", "f7")
        assert "[/mm] [bold]x {0} " in user.screen
        await user.press("delete")
        assert "[/mm] [bold]x {0} " in user.screen
        assert "\x1b" not in user.screen


@pytest.mark.parametrize(
    ("error", "told"),
    [
        (DataError("knowledge/katalog/rules.toml", "line 3", "no [number]"), "rules.toml: line 3: no [number]"),
        (ZeroDivisionError("nought"), "ZeroDivisionError('nought')"),
    ],
)
async def test_a_fault_is_told_and_the_chat_goes_on(chat, monkeypatch, error, told):
    def fail(*_):
        raise error

    async with chat() as user:
        with monkeypatch.context() as patch:
            patch.setattr(Dialogue, "ask", fail)
            await user.say(DESIGN)
        assert told in user.status
        await user.press("up", "enter")
        assert "63.3 H9" in user.screen


async def test_a_missing_interface_text_names_its_file(chat, monkeypatch):
    lookup = texts._lookup
    monkeypatch.setattr(texts, "_lookup", lambda tongue, key: None if key == "chat.key.new" else lookup(tongue, key))
    async with chat() as user:
        assert "knowledge/texts/en/chat.toml: key.new: this text is missing" in user.status


async def test_a_missing_text_of_the_drawing_is_shown_in_its_place(chat, monkeypatch):
    lookup = texts._lookup
    monkeypatch.setattr(
        texts, "_lookup", lambda tongue, key: None if key.startswith("drawing.") else lookup(tongue, key)
    )
    async with chat() as user:
        await user.say(DESIGN)
        await user.pilot.resize_terminal(140, 40)
        await user.wait()
        assert "knowledge/texts/en/drawing.toml" in user.screen
        assert "63.3 H9" in user.screen


async def test_the_drawing_stands_beside_a_wide_transcript_and_opens_on_request_in_a_narrow_one(chat):
    async with chat(size=(140, 40)) as user:
        await user.say(DESIGN, "how do I store O-rings?")
        assert "Ø63.3 H9" in user.screen
        await user.pilot.resize_terminal(60, 20)
        await user.wait()
        assert "Ø63.3 H9" not in user.screen
        assert max(sum(len(span.text) for span in line) for line in user.app.transcript.lines) <= 59
        await user.say("draw")
        assert "Ø63.3 H9" in user.screen


async def test_ctrl_c_closes_a_box_then_clears_the_line_then_quits(chat):
    async with chat() as user:
        await user.type("half a question")
        await user.press("f1", "ctrl+c")
        assert "› half a question" in user.screen
        assert "/topics" not in user.screen
        await user.press("ctrl+c")
        assert (user.app.prompt.text, user.app.return_code) == ("", None)
        await user.pilot.press("ctrl+c")
        assert user.app.return_code == 0


@pytest.mark.parametrize("keys", [["f1", "ctrl+q"], ["ctrl+d"], [*"quit", "enter"]])
async def test_other_ways_to_quit(chat, keys):
    async with chat() as user:
        await user.pilot.press(*keys)
        async with asyncio.timeout(15):
            while user.app.return_code is None:
                await asyncio.sleep(0.01)
        assert user.app.return_code == 0


async def test_no_colour_means_none_and_the_cursor_still_shows(chat, monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")
    async with chat() as user:
        await user.say(DESIGN)
        await user.press("tab")
        segments = [each for strip in user.app.screen._compositor.render_strips() for each in strip if each.style]
        assert all(colour.is_default for each in segments for colour in (each.style.color, each.style.bgcolor))
        assert "[1]" in [each.text for each in segments if each.style.reverse]
        await user.press("f8")
        segments = [each for strip in user.app.screen._compositor.render_strips() for each in strip if each.style]
        assert [each for each in segments if "Automatic" in each.text and each.style.underline]


def test_the_first_frame_waits_for_no_grammar_or_calculation():
    code = "import sys, oring.chat.app as chat; chat.ChatApp(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    heavy = {"lark", "sympy", "rapidfuzz", "fpdf", "pyperclip", "oring.conversation.dialogue", "oring.chat.menu"}
    assert heavy.isdisjoint(loaded)
    assert {"oring.conversation.continuity", "oring.calculator.assessment"}.isdisjoint(loaded)
