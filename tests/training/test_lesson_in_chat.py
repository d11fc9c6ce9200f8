"""A trainee who sees only the screen takes the first lesson."""

import asyncio
import re

from textual import events

from oring.chat.app import ChatApp
from oring.storage.store import Store


async def say(pilot, message):
    """Returns what the screen then shows below the message."""
    pilot.app.post_message(events.Paste(message))
    pilot.app.post_message(events.Key("enter", "\n"))
    for _ in range(2):
        await pilot.pause()
        while pilot.app.workers:
            await asyncio.sleep(0.005)
    await pilot.pause(0.02)
    screen = "\n".join(strip.text[:-1] for strip in pilot.app.screen._compositor.render_strips())
    screen = re.sub(r"\[([^]]+)\]", r"\1", screen)  # without the brackets around what was read
    assert f"› {message}" in screen
    return " ".join(screen.rpartition(f"\n› {message}")[2].split())


async def take_the_first_lesson():
    async with ChatApp().run_test(size=(80, 24)) as pilot:
        lesson = await say(pilot, "teach me")
        assert "Lesson 1" in lesson
        assert "████" in lesson
        assert "› to the exercises" in lesson

        ring_id, cord = map(float, re.search(r"O-ring ([\d.]+) × ([\d.]+)\"", await say(pilot, "next")).groups())
        assert "You counted the cord once" in await say(pilot, f"{ring_id + cord:g}")
        assert "Groove Ø" in await say(pilot, "groove for 58 mm shaft, 3.5 cord")
        assert "exercise 1 of 3" in await say(pilot, "carry on")

        second = await say(pilot, f"{ring_id + 2 * cord:g} mm".replace(".", ","))
        ring_od, cord = map(float, re.search(r"diameter ([\d.]+) mm, cord ([\d.]+)", second).groups())
        third = await say(pilot, f"{ring_od - 2 * cord:g}")
        seal = "face" if "bolted" in third else "piston" if re.search("plug|spool", third) else "rod"
        done = await say(pilot, f"{seal} seal")
        assert "Lesson finished: The O-ring. 3 of 3 right." in done
        assert f"{'█' * 10}{'░' * 10} 2.5 / 5" in done

    async with ChatApp().run_test(size=(80, 24)) as pilot:
        assert "Lesson 2" in await say(pilot, "teach me")


def test_a_lesson_is_completed_and_remembered():
    asyncio.run(take_the_first_lesson())
    with Store() as store:
        assert store.progress() == {"basics": {"format": 1, "taught": True, "scores": [0.5, 1, 1]}}
