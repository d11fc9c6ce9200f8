"""Examples, citations, topics and the course, by keyboard and by mouse."""

import pytest

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"


async def test_an_example_is_picked_with_the_arrow_keys(chat):
    async with chat() as user:
        await user.press("down", "down", "down", "enter")
        assert "› groove depth for 20 % squeeze with 3.5 cord" in user.screen
        assert "2.8" in user.app.transcript.exchanges[-1].text


async def test_an_example_is_clicked_and_typing_carries_on(chat):
    async with chat() as user:
        await user.click(DESIGN)
        await user.press("tab")
        await user.type("and hydraulic?\n")
        assert "64.1 H9" in user.screen


async def test_a_citation_opens_to_the_rows_around_the_one_used(chat):
    async with chat() as user:
        await user.say(DESIGN)
        mark = next(row for row in user.rows if "63.3 H9" in row).split("[")[1].split("]")[0]
        await user.click(f"[{mark}]")
        by_mouse = user.screen
        assert ["▸", "3.5", "5.3", "4.6"] in [row.strip("│ ").split() for row in user.rows]
        assert "3.53" in by_mouse
        await user.click("Esc close")
        await user.say(f"/source {mark}")
        assert user.screen == by_mouse
        await user.press("escape", "tab", *["right"] * (int(mark) - 1), "enter")
        assert f"Source [{mark}]" in user.screen
        await user.press("right")
        assert f"Source [{int(mark) + 1}]" in user.screen


@pytest.mark.parametrize("number", ["0", "99", "-1", "x", "²"])
async def test_a_citation_that_does_not_exist(chat, number):
    async with chat() as user:
        await user.say(DESIGN, f"/source {number}")
        assert "Give a number from 1 to" in user.status


async def test_commands_before_any_answer_say_what_is_missing(chat):
    async with chat() as user:
        for command, told in {
            "copy": "no answer",
            "/save x.pdf": "no answer",
            "draw": "no groove",
            "/source": "No answer",
        }.items():
            await user.say(command)
            assert told in user.status


async def test_a_topic_is_searched_previewed_and_asked(chat):
    async with chat(size=(140, 40)) as user:
        await user.click("F3 Topics")
        await user.type("storage")
        assert "65 %" in user.screen
        await user.press("enter")
        assert "65 %" in user.transcript


async def test_a_table_is_clicked_in_the_browser(chat):
    async with chat(language="sv") as user:
        await user.say("/ämnen anvisningar")
        await user.click(user.rows[4].strip("│ "))
        assert "Tekniska anvisningar" in user.app.transcript.exchanges[-1].text.splitlines()[0]
        assert "────" in user.screen


async def test_help_lists_the_commands_and_they_can_be_clicked(chat):
    async with chat(language="de") as user:
        await user.press("f1")
        await user.click("/sprache")
        await user.click("Svenska")
        assert "O-ringsassistenten" in user.screen


async def test_a_reply_to_an_exercise_is_not_shown_as_a_size(chat):
    async with chat() as user:
        await user.say(DESIGN, "quiz me on fill")
        assert "Type your answer" in user.screen
        await user.type("78.9")
        assert "Read as" not in user.status


async def test_a_lesson_shows_its_picture_and_an_exercise_returns_after_a_question(chat):
    async with chat() as user:
        await user.say("teach me")
        assert "█████" in user.screen
        await user.say("quiz me on squeeze")
        exercise = user.app.transcript.exchanges[-1]
        await user.say("what size is AS568-214?")
        answer, reminder = user.app.transcript.exchanges[-2:]
        assert "24.99" in answer.text
        assert (reminder.question, reminder.text.splitlines()[0]) == ("", exercise.text.splitlines()[0])
