import json
import subprocess
import sys

import pytest
from pypdf import PdfReader

from oring.cli import main
from oring.library.texts import languages
from oring.training.course import lessons
from oring.training.dice import Dice


@pytest.fixture
def quiz(capsys):
    def run(*arguments, code=0):
        assert main(["quiz", "--lang", "en", *map(str, arguments)]) == code
        out, err = capsys.readouterr()
        return err if code else json.loads(out) if "--json" in arguments else out

    return run


def test_records(quiz):
    records = quiz("--count", 36, "--seed", 5, "--json")
    assert [record["topic"] for record in records] == [topic for topic in lessons() for _ in range(3)]
    assert len({record["question"] for record in records}) == 36
    for record in records:
        assert list(record) == ["topic", "question", "answer", "solution", "citations"]
        assert record["citations"]
        assert all(f"[{citation['id']}]" in record["solution"] for citation in record["citations"])
        if isinstance(record["answer"], str):
            assert f"\n{record['answer']}) " in record["question"]
        else:
            assert "\nA) " not in record["question"]


def test_a_seed_gives_the_same_answers_in_every_language(quiz):
    sheets = [quiz("--count", 24, "--seed", 9, "--json", "--lang", language) for language in languages()]
    assert len({tuple(record["answer"] for record in sheet) for sheet in sheets}) == 1
    assert len({sheet[0]["question"] for sheet in sheets}) == len(languages())
    assert quiz("--count", 24, "--seed", 10, "--json") != quiz("--count", 24, "--seed", 9, "--json")


def test_a_seed_gives_the_same_sheet_in_another_process(quiz):
    program = "from oring.cli import main; main('quiz --count 36 --seed 3 --lang en --json'.split())"
    other = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    assert json.loads(other.stdout) == quiz("--count", 36, "--seed", 3, "--json")


def test_the_dice_follow_the_sequence_that_python_guarantees():
    dice = Dice(42)  # 0.6394, 0.0250, 0.2750
    assert [dice.pick(range(100)) for _ in range(3)] == [63, 2, 27]


def test_a_printed_sheet_says_how_to_make_it_again(quiz):
    first = quiz("--topic", "fill")
    assert first.index("10. Fill") < first.index("Answer key")
    assert quiz(*first.splitlines()[1].split()[2:]) == first


def test_the_key_starts_on_a_page_of_its_own(quiz, tmp_path):
    path = tmp_path / "sheet.pdf"
    records = quiz("--count", 12, "--seed", 1, "--json", "--save", path)
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]
    key = next(at for at, page in enumerate(pages) if "Answer key" in page)
    assert "12. Checking a groove" in pages[key - 1]
    assert not any("Answer:" in page for page in pages[:key])
    assert "1. The O-ring · Answer:" in pages[key]
    assert f"12. Checking a groove · Answer: {records[-1]['answer']})" in pages[-1]


def test_an_existing_file_is_kept(quiz, tmp_path):
    (path := tmp_path / "sheet.pdf").write_text("mine")
    assert "sheet.pdf" in quiz("--save", path, code=2)
    assert path.read_text() == "mine"


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (("--topic", "bananas"), "squeeze, fill, stretch"),
        (("--count", 0), "1 to 1000"),
        (("--count", "many"), "whole number"),
        (("--seed", "1.5"), "whole number"),
        (("--save", "sheet.txt"), ".pdf"),
    ],
)
def test_wrong_usage(quiz, arguments, complaint):
    assert complaint in quiz(*arguments, code=2)
