"""The examples in the docs do what the docs say."""

import re
from pathlib import Path

import pytest
from asking import ask

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
ASKING = (ROOT / "docs" / "asking.md").read_text("utf-8")


def examples(heading):
    section = ASKING.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    found = re.findall(r"^\| `(.+)` \| `(.+)` \|$", section, re.MULTILINE)
    assert found
    return found


@pytest.mark.parametrize(("question", "intent"), examples("What you can ask"))
def test_what_you_can_ask(question, intent):
    answer = ask(question)
    assert (answer["status"], answer["intent"], answer["ignored"]) == ("answered", intent, [])


@pytest.mark.parametrize(("typed", "reading"), examples("Numbers"))
def test_numbers(typed, reading):
    expected = {name: float(value) for name, value in map(str.split, reading.split(", "))}
    given = ask(f"O-ring: {typed}")["given"]
    assert {name: value for name, value in given.items() if not isinstance(value, str)} == pytest.approx(
        expected, abs=1e-3
    )


def test_the_readmes_answer_is_the_real_one():
    question, shown = re.search(r'\$ oring ask "(.+)"\n([^`]+)\n```', PAGES[0].read_text("utf-8")).groups()
    assert ask(question)["text"] == shown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        headings = re.findall(r"^#+ (.+)$", linked.read_text("utf-8"), re.MULTILINE)
        assert not anchor or anchor in [heading.lower().replace(" ", "-") for heading in headings]
