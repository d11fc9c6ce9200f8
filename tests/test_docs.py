"""The examples in the docs do what the docs say."""

import re
import tomllib
from pathlib import Path

import pytest
from asking import ask, converse

from oring.training.commands import OPENING, STEERING, command_in

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
ASKING = (ROOT / "docs" / "asking.md").read_text("utf-8")
TRAINING = (ROOT / "docs" / "training.md").read_text("utf-8")
DESIGN = "groove for shaft 58, cord 3.5, 40 bar"


def table_rows(page, heading, columns=slice(1, 2)):
    section = page.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    rows = ["|".join(line.split("|")[columns]) for line in section.splitlines() if line.startswith("|")]
    assert rows
    return rows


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


def quoted_messages():
    """What the pages on asking set in backticks, has three words or more, and is no command line or pattern."""
    for name in ("asking", "calculation", "materials", "desk", "reply", "sources"):
        text = re.sub(r"(?s)```.*?```", "", (ROOT / "docs" / f"{name}.md").read_text("utf-8"))
        text = text.partition("## Numbers")[0] + text.partition("- **Conditions")[2] if name == "asking" else text
        quotes = (each for each in re.findall(r"`([^`]+)`", text) if len(each.split()) >= 3)
        yield from (each for each in quotes if not re.search("^oring |^/|[<…]|2.5 or 3", each))


@pytest.mark.parametrize("message", sorted(set(quoted_messages())))
def test_a_quoted_message_is_understood_alone_or_after_a_design(message):
    answers = ask(message), converse(DESIGN, message)[-1]
    assert any(
        answer["status"] != "declined" and not answer["unread"] and answer["missing"] != ["topic"] for answer in answers
    )


@pytest.mark.parametrize("message", re.findall(r"`([^`]+)`", "".join(table_rows(ASKING, "Carrying on"))))
def test_carrying_on(message):
    answer = converse(DESIGN, message)[-1]
    assert (answer["status"], answer["unread"]) == ("answered", [])


@pytest.mark.parametrize("row", table_rows(TRAINING, "In the chat", columns=slice(2, 6))[2:])
def test_what_a_trainee_may_say(row):
    for language, cell in zip(("en", "nl", "de", "sv"), row.split("|"), strict=True):
        assert all(command_in(each, language, (*OPENING, *STEERING)) for each in re.findall(r"`([^`]+)`", cell))


def test_every_dependency_has_its_licence():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    listed = re.findall(
        r"[\w-]+",
        "".join(
            table_rows((ROOT / "docs" / "sources.md").read_text("utf-8"), "Libraries and their licences", slice(2, 3))
        ),
    )
    assert {re.match(r"[\w-]+", each)[0] for each in project["dependencies"]} <= set(listed)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        headings = re.findall(r"^#+ (.+)$", linked.read_text("utf-8"), re.MULTILINE)
        assert not anchor or anchor in [heading.lower().replace(" ", "-") for heading in headings]
