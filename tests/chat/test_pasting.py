"""Mails as they reach the chat: pasted with or without the terminal's marks, from the clipboard, or dropped."""

import asyncio

import pyperclip
import pytest
from textual import events

from oring.chat.dropped import mail_in
from oring.chat.unmarked_paste import PasteGatherer

SOURCE = "MIME-Version: 1.0\nContent-Transfer-Encoding: quoted-printable\n\ngroove for shaft =C3=98 5=\n8, cord 3.5"
TEXT = "groove for shaft Ø 58, cord 3.5"


async def gathered(*bursts):
    """A second passes between two bursts of keys, and no time within one."""
    sent = []
    gatherer = PasteGatherer(sent.append)
    for second, burst in enumerate([*bursts, "."]):
        for character in burst:
            key = events.Key(
                {"\r": "enter", "\n": "ctrl+j", "\t": "tab", "\0": "ctrl+@"}.get(character, character), character
            )
            key.time = second
            gatherer.take(key)
    await asyncio.sleep(0)
    return [each.key if isinstance(each, events.Key) else [each.text] for each in sent[:-1]]


async def test_an_enter_with_text_on_its_heels_is_part_of_a_paste():
    assert await gathered("a\r\rb\xa0c\td\r", "\r") == ["a", ["\r\rb\xa0c\td\r"], "enter"]
    assert await gathered("a\r\0B\r") == ["a", ["\rB\r"]]
    assert await gathered("a\r", "b", "\t", "\r\r") == ["a", "enter", "b", "tab", "enter", "enter"]


async def test_a_source_whose_first_line_came_as_keys_is_read_whole(chat):
    first, rest = SOURCE.split("\n", 1)
    async with chat() as user:
        await user.type(first)
        await user.say(f"\n{rest}".replace("\n", "\r"))
        assert user.app.transcript.exchanges[-1].question == TEXT


async def test_ctrl_v_pastes_the_systems_clipboard_or_says_that_it_cannot(chat, monkeypatch):
    async with chat() as user:
        await user.press("ctrl+v")
        assert "Ctrl+Shift+V" in user.status
        held = [f"Hello,\r\n{TEXT}\r\n"]
        monkeypatch.setattr(pyperclip, "copy", held.append)
        monkeypatch.setattr(pyperclip, "paste", lambda: held[-1])
        await user.press("ctrl+v")
        assert user.app.prompt.text == f"Hello,\n{TEXT}"
        await user.press("ctrl+x")
        assert held[-1].strip() == TEXT


@pytest.mark.parametrize("form", ["{}", "'{}' ", '"{}"', "& '{}'", "escaped", "address"])
def test_the_ways_in_which_terminals_write_a_dropped_file(tmp_path, form):
    file = tmp_path / "Re Nut für (58).eml"
    file.write_text(SOURCE)
    escaped = file.as_posix().replace(" ", "\\ ").replace("(", "\\(")
    assert mail_in({"escaped": escaped, "address": file.as_uri()}.get(form) or form.format(file)).text == TEXT


async def test_a_dropped_mail_is_shown_and_answered(chat, tmp_path):
    (tmp_path / "a.eml").write_text(SOURCE)
    (tmp_path / "a.msg").write_text("")
    async with chat() as user:
        for name, cause in (("gone.eml", "no such file"), ("a.msg", "save the mail as .eml")):
            user.app.post_message(events.Paste(str(tmp_path / name)))
            await user.wait()
            assert cause in user.status
        await user.say(str(tmp_path / "a.eml"))
        assert "groove for [shaft Ø 58], [cord 3.5]" in user.transcript
        assert "63.3 H9" in user.transcript


async def test_a_word_that_wraps_at_the_bottom_of_a_full_prompt_stays_in_view(chat):
    async with chat() as user:
        user.app.prompt.put("word " * 130 + "z" * 23)
        for count in range(24, 31):
            await user.press("z")
            assert "z" * count in user.screen
