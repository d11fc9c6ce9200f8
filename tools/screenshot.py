"""Drives the real chat and writes docs/screenshot.svg. Run it after the chat or a design answer changes its look."""

import asyncio
import html
import os
import re
import tempfile
from pathlib import Path

from textual.events import Paste

from oring.chat.app import ChatApp

TARGET = Path(__file__).parent.parent / "docs" / "screenshot.svg"
SIZE = (148, 33)
MAIL = """Hello,

For order 4711 we need a groove for a 58 mm shaft, static, with a 3.5 cord. It sits in diesel at 12 bar.
The stroke of the lever is 120 mm. Can you send the sizes this week?

Kind regards, Ann"""
FONTS = '"DejaVu Sans Mono", Menlo, Consolas, monospace'
CELL_WIDTH, CELL_HEIGHT, BASELINE = 12.2, 24.4, 18.5  # as Rich draws them
_TEXT = re.compile(r'<text class="([\w-]+)" x="([\d.]+)" y="([\d.]+)"[^>]*>([^<]*)</text>')


async def screen() -> str:
    app = ChatApp()
    async with app.run_test(size=SIZE) as pilot:
        app.post_message(Paste(MAIL))
        await pilot.press("enter")
        while app.workers or not app.panel.design:
            await pilot.pause(0.05)
        await pilot.pause()
        return app.export_screenshot()


def _with_solid_blocks(text: re.Match[str]) -> str:
    """A font's full block is lower than the cell, which would stripe the ring."""
    style, x, y, content = text.groups()
    blocks = (
        f'<rect class="{style}" x="{float(x) + run.start() * CELL_WIDTH:.1f}" y="{float(y) - BASELINE - 1:.1f}" '
        f'width="{len(run[0]) * CELL_WIDTH:.1f}" height="{CELL_HEIGHT + 1}"/>'
        for run in re.finditer("█+", html.unescape(content))
    )
    return "".join(blocks) + text[0]


def self_contained(svg: str) -> str:
    """Without the web font, which would be fetched from another host."""
    svg = re.sub(r"@font-face\s*\{.*?\}|<!--.*?-->", "", svg, flags=re.DOTALL)
    svg = svg.replace("Fira Code, monospace", FONTS).replace("font-size: 20px", "font-size: 20.27px")
    svg = _TEXT.sub(_with_solid_blocks, svg).replace("<text ", '<text xml:space="preserve" ')
    return "".join(f"{line.strip()}\n" for line in svg.splitlines() if line.strip())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["ORING_HOME"] = home
        os.environ.pop("NO_COLOR", None)
        TARGET.write_text(self_contained(asyncio.run(screen())), "utf-8")
    print(TARGET)
