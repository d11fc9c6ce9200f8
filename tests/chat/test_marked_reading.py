"""The user's message as it was read, and putting a piece of it right."""

import re
from pathlib import Path

import pytest

from oring.chat.exchange import from_record
from oring.chat.themes import THEMES, styles
from oring.storage.store import Store

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"
CHATTER = "We have spoken about this with our colleagues, and they agree with all of it. " * 6
MAIL = (
    f"Dear Sir,\n\n{CHATTER}\n\nWe need a groove for an X-ring. The shaft is 40 mm. {CHATTER}\n\n"
    f"The cord is 3.53. {CHATTER} It runs in diesel at 16 bar.\n\nKind regards,\nPurchasing"
)


def given(user):
    return user.app.transcript.exchanges[-1].answer.given


async def test_a_long_mail_is_folded_to_its_pieces_above_the_verdict_and_its_reason(chat):
    async with chat() as user:
        await user.say(MAIL)
        for piece in ("[X-ring → NOT READ]", "[shaft is 40 mm]", "[cord is 3.53]", "[diesel → medium]", "[16 bar → "):
            assert piece in user.screen
        assert "NOT JUDGED" in user.screen
        assert 'Not taken into account: "X-ring"' in user.screen
        assert "Purchasing" not in user.transcript
        await user.click("+ whole message")
        assert "Purchasing" in user.transcript


async def test_where_not_all_pieces_fit_the_unread_one_stays(chat):
    media = "diesel, petrol, water, steam, acetone, methanol, ethanol, toluene, ammonia, ozone, propane, kerosene"
    async with chat(size=(60, 20)) as user:
        await user.say(f"Is FKM fine in {media}, for an X-ring?")
        assert "[X-ring → NOT READ]" in user.screen
        assert "more marked" in user.screen


async def test_a_piece_is_put_right_by_keyboard(chat):
    async with chat() as user:
        await user.say(DESIGN)
        await user.press("f10", "enter")
        assert 'What is "58 mm shaft"?' in user.screen
        await user.type("bore\n")
        assert "[58 mm shaft → bore]" in user.screen
        assert (given(user)["bore"], "shaft" in given(user)) == (58, False)


async def test_the_cursor_starts_on_the_unread_piece_and_ignoring_it_gives_the_tick(chat):
    async with chat() as user:
        await user.say(f"{DESIGN}, blorp")
        await user.press("ctrl+p", "enter")
        await user.type("ignore\n")
        assert "[blorp → ignored]" in user.screen
        assert "✓ OK" in user.screen


async def test_the_second_of_two_like_pieces_is_put_right_by_mouse(chat):
    async with chat(size=(120, 24)) as user:
        await user.say("check ring 50x3, depth 2.3, width 4, shaft 50, test at 20 bar, use at 20 bar")
        stops = [mark for mark in user.app.transcript.exchanges[-1].marked.marks if mark.text == "20 bar"]
        row = next(row for row, line in enumerate(user.rows) if "use at" in line)
        await user.pilot.click(offset=(user.rows[row].index("use at") + len("use at ["), row))
        await user.wait()
        await user.click("ignore")
        assert len(stops) == 2
        assert "use at [20 bar → ignored]" in user.transcript
        assert given(user)["pressure"] == 20


async def test_a_word_without_a_mark_can_be_picked(chat):
    async with chat() as user:
        await user.say("groove for a gadget, diameter 58, cord 3.5")
        await user.click("groove for")
        await user.type("piston seal\n")
        assert given(user)["seal"] == "piston"


async def test_a_piece_of_an_earlier_message_keeps_the_follow_up_and_one_of_another_subject_is_refused(chat):
    async with chat(size=(80, 100)) as user:
        await user.say(DESIGN, "and at 20 bar?")
        await user.click("58 mm shaft]")
        await user.click("  bore")
        assert (given(user)["bore"], given(user)["pressure"]) == (58, 20)
    async with chat(size=(80, 100)) as user:
        await user.say(DESIGN, "new question: groove for a 30 mm bore, 2 cord")
        await user.click("58 mm shaft]")
        assert "not part of the current subject" in user.status


async def test_a_correction_and_its_marks_survive_a_restart(chat):
    async with chat() as user:
        await user.say(DESIGN, "and at 20 bar?", 'read "58" as bore')
    async with chat() as user:
        await user.press("f7", "enter")
        assert "[58 mm shaft → bore]" in user.screen
        await user.press("f10", "right", "enter")
        await user.type("hydraulic\n")
        assert [given(user)[name] for name in ("bore", "pressure", "service")] == [58, 20, "hydraulic"]


async def test_a_conversation_of_the_first_release_is_marked_and_put_right(chat, released_file):
    async with chat() as user:
        await user.say("/history hydraulisch")
        await user.press("enter", "f10", "enter")
        await user.type("pneumatisch\n")
        assert [given(user)[name] for name in ("shaft", "cord", "service")] == [58, 3.5, "pneumatic"]


@pytest.mark.parametrize("marks", [3, [[0, 1]], [["a", 1, "used", None, []]], [[-4, 99, "used", "cord", []]]])
async def test_a_damaged_reading_leaves_the_message_plain(chat, marks):
    with Store() as store:
        record = {"format": 1, "reading": {"text": "cord 3", "marks": marks}}
        store.add_message(store.start_conversation(), "cord 3", record, "the answer")
    assert from_record("cord 3", record, "the answer").text == "the answer"
    async with chat() as user:
        await user.press("f7", "enter")
        assert user.transcript == "› cord 3 Copy the answer"


@pytest.mark.parametrize("theme", THEMES)
def test_what_is_unread_stands_out_by_more_than_colour(theme):
    looks = styles(theme)
    assert looks["unread"].bold
    assert looks["piece_unread"].reverse


async def test_the_live_reading_names_what_is_unread_first(chat):
    async with chat() as user:
        await user.type(f"{DESIGN}, blorp ")
        assert user.status.startswith("Not read: blorp · Read as: design")


async def test_undo_shows_the_message_as_it_is_read_again(chat):
    async with chat() as user:
        await user.say(DESIGN, "and at 20 bar?", 'read "58" as bore', "undo")
        assert "› undo groove for [58 mm shaft]," in user.transcript


async def test_the_readmes_mail_is_marked_as_shown(chat):
    readme = (Path(__file__).parents[2] / "README.md").read_text("utf-8")
    shown = " ".join(re.search(r"```text\n› ([^`]+)```", readme)[1].split())
    async with chat(size=(80, 50)) as user:
        await user.say(re.sub(r"\[([^]→]+?)(?: → [^]]+)?\]", r"\1", shown.partition(" Rod seal")[0]))
        # The answer's buttons stand at the end of the message's last row.
        assert all(part in " ".join(user.transcript.split()) for part in shown.split(" Rod seal "))
