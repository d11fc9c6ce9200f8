"""The company's name and signature."""

import io
import json
import shutil
from pathlib import Path

import pytest

import oring as package
from oring.storage.store import Store

DESIGN = "groove for 58 mm shaft, static, 3.5 cord"
RELEASED = Path(__file__).parent.parent / "storage" / "written-by-0.1.0.sqlite3"


def test_they_are_set_shown_used_and_cleared(oring):
    assert "No company is set" in oring("company").err
    assert oring("company", "Acme", "Seals").code == oring("signature", r"Kim Berg\nSales").code == 0
    assert (oring("company").out, oring("signature").out) == ("Acme Seals\n", "Kim Berg\nSales\n")
    assert oring("ask", "--reply", DESIGN).out.endswith("Kind regards,\nKim Berg\nSales\nAcme Seals\n")
    chat = package.Conversation()
    assert "Acme" not in str(chat.ask(DESIGN))
    assert str(chat.ask("reply")).endswith("Sales\nAcme Seals")
    oring("signature", "--clear")
    assert oring("ask", "--reply", DESIGN).out.endswith("Kind regards,\nAcme Seals\n")


def test_a_signature_from_a_file_that_names_the_company_does_not_get_it_twice(oring, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO("Åsa\r\n\x1b[2JACME AB\r\n".encode("utf-8-sig"))))
    oring("signature", "-")
    oring("company", "Acme AB")
    assert oring("ask", "--reply", DESIGN).out.endswith("Kind regards,\nÅsa\n[2JACME AB\n")


def test_too_long_a_name_changes_nothing(oring):
    oring("company", "Acme")
    ran = oring("company", "x" * 101)
    assert (ran.code, "at most 100" in ran.err, oring("company").out) == (2, True, "Acme\n")


def test_a_later_format_is_left_as_it_is(oring):
    later = json.dumps({"format": 2, "company": {"name": "Acme"}})
    with Store() as store:
        store.save_setting("sender", later)
    assert "later version" in oring("company", "Other").err
    with Store() as store:
        assert store.setting("sender") == later


@pytest.mark.parametrize("damaged", ["{", "[]", '{"format": 1, "company": 5}'])
def test_a_damaged_setting_signs_nothing_and_can_be_set_anew(oring, damaged):
    with Store() as store:
        store.save_setting("sender", damaged)
    assert oring("ask", "--reply", DESIGN).out.endswith("Kind regards,\n")
    assert oring("company", "Acme").out == "Acme\n"


def test_a_file_of_the_first_release_takes_them_and_keeps_its_conversations(oring):
    with Store(read_only=True) as store:
        store.path.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(RELEASED, store.path)
    with Store() as store:
        before = store.conversations()
    assert oring("company", "Acme").code == 0
    with Store() as store:
        assert store.conversations() == before != []
