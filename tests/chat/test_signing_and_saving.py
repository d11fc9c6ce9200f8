"""The sender in the chat, and saving an answer of a reopened conversation."""

import json
import shutil
from pathlib import Path

from oring.conversation.dialogue import Dialogue
from oring.rendering.export import FORMATS
from oring.storage.location import data_file

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"
RELEASED = Path(__file__).parent.parent / "storage" / "written-by-0.1.0.sqlite3"


async def test_a_pasted_signature_signs_the_reply_after_a_restart(chat, tmp_path):
    async with chat() as user:
        await user.say("/firma Acme Seals", "/signature\nKim Berg\nSales")
    async with chat() as user:
        await user.say(DESIGN, "reply", "/save reply.txt")
        assert (tmp_path / "reply.txt").read_text("utf-8").endswith("Kind regards,\nKim Berg\nSales\nAcme Seals\n")
        await user.say("/company")
        assert "Acme Seals" in user.screen
        await user.press("down", "enter")
        assert "removed" in user.status


async def test_an_earlier_answer_of_a_reopened_conversation_is_its_own(chat):
    async with chat() as user:
        await user.say(DESIGN, "and hydraulic?", "cord 4")
    async with chat() as user:
        await user.press("f7", "enter")
        exchanges = user.app.transcript.exchanges
        answers = [await user.app.background.do(lambda session, e=each: session.answered_anew(e)) for each in exchanges]
        assert [each.values["groove_diameter"].nominal for each in answers] == [63.3, 64.1, 65]  # 2.65, 3.05, 3.5 deep


async def test_an_answer_that_reads_otherwise_today_is_shown_before_it_is_saved(chat, monkeypatch, tmp_path):
    ask = Dialogue.ask
    async with chat() as user:
        await user.say(DESIGN)
    monkeypatch.setattr(Dialogue, "ask", lambda self, message: ask(self, message.replace("58", "60")))
    async with chat() as user:
        await user.press("f7", "enter")
        await user.say("/save old.pdf")
        await user.press("down", "enter")
        assert "63.3 H9" in (tmp_path / "old.txt").read_text("utf-8")
        await user.say("/save new.json")
        await user.press("enter")
        assert "65.3 H9" in user.transcript
        assert json.loads((tmp_path / "new.json").read_text("utf-8"))["given"]["shaft"] == 60
        assert not (tmp_path / "old.pdf").exists()


async def test_an_answer_that_the_first_release_stored_is_saved_in_every_format(chat, tmp_path):
    data_file().parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(RELEASED, data_file())
    async with chat() as user:
        await user.say("/history hydraulisch")
        await user.press("enter")
        for suffix in FORMATS:
            await user.say(f"/save answer{suffix}")
            if len(user.app.screen_stack) > 1:
                await user.press("enter")
    assert [suffix for suffix in FORMATS if not (tmp_path / f"answer{suffix}").exists()] == []
