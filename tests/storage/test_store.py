import os
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest

from oring.conversation.stock import Article
from oring.rendering.voice import Voice
from oring.storage.location import address_of
from oring.storage.store import Store
from oring.training.progress import Progress

RING = Article("A-1", 58, 3.5, "NBR", 70, 12)


def chat(store, *questions):
    conversation = store.start_conversation()
    for question in questions:
        store.add_input(question)
        store.add_message(conversation, question, {"asked": question}, f"Answer to {question}")
    return conversation


def use_everything(store):
    conversation = chat(store, "hello")
    store.save_setting("language", "nl")
    store.save_progress("fill", {"right": 1})
    store.stock.replace([RING])
    store.delete_conversation(conversation or 1)
    return store.conversations("a"), store.messages(1), store.inputs(), store.progress(), store.stock.count()


def run_sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def problem(store):
    return Voice("en")(store.problem)


def test_a_file_that_the_first_release_wrote_opens_whole(released_file):
    with Store() as store:
        assert [(each.id, each.messages) for each in store.conversations()] == [(3, 6), (2, 3), (1, 2)]
        assert [each.title for each in store.conversations("HYDRAULISCH")] == ["Nut für Welle 58, statisch, Schnur 3,5"]
        assert ["63,3 H9" in each.text for each in store.messages(1)] == [True, False]
        assert store.inputs()[:3] == ["/theme light", "Nut für Welle 58, statisch, Schnur 3,5", "und hydraulisch?"]
        assert list(map(store.setting, ("fixed_language", "book", "theme"))) == ["de", "katalog", "light"]
        assert Progress(store).standings["basics"] == (False, (0, 0))
        assert list(store.stock.articles()) == [RING._replace(article="Tät-1"), Article("A-2", 24.99, 3.53)]
        assert chat(store, "more") == 4
        assert store.problem is None


def test_everything_survives_a_restart():
    with Store() as store:
        conversation = chat(store, "one", "two", "one")
        store.save_setting("book", "katalog")
        store.save_setting("theme", "dark")
        store.save_setting("theme", None)
        store.save_progress("fill", {"right": 2})
    with Store() as store:
        assert [each.answer["asked"] for each in store.messages(conversation)] == ["one", "two", "one"]
        assert store.inputs() == ["two", "one"]
        assert (store.setting("book"), store.setting("theme")) == ("katalog", None)
        assert store.progress() == {"fill": {"right": 2}}


@pytest.mark.parametrize(
    ("search", "found"),
    [("", [2, 1]), ("SPÅR", [1]), ("spår hydraulik", [1]), ("spår fill", []), ("%", [2]), ("_", []), ("' OR 1--", [])],
)
def test_search_takes_its_words_literally(search, found):
    with Store() as store:
        chat(store, "spår för axel", "och hydraulik?")
        chat(store, "fill 85 %")
        store.start_conversation()
        assert [each.id for each in store.conversations(search)] == found


def test_a_deleted_conversation_leaves_no_trace():
    with Store() as store:
        store.delete_conversation(chat(store, "mail from a customer"))
        assert store.conversations() == []
    assert b"customer" not in store.path.read_bytes()


def test_half_a_character_is_stored():
    with Store() as store:
        assert store.messages(chat(store, "a\udce4"))[0].question == "a?"


def test_windows_that_start_together_lose_nothing():
    def window(name):
        with Store() as store:
            chat(store, *(f"{name} {number}" for number in range(10)))
            return store.problem

    with ThreadPoolExecutor() as pool:
        assert list(pool.map(window, "abc")) == [None] * 3
    with Store() as store:
        assert [each.messages for each in store.conversations()] == [10] * 3


def test_a_conversation_goes_on_after_another_window_deleted_it():
    with Store() as one, Store() as other:
        conversation = chat(one, "first")
        other.delete_conversation(conversation)
        chat(other, "unrelated")
        one.add_message(conversation, "second", {}, "")
        assert [each.title for each in other.conversations()] == ["second", "unrelated"]


@pytest.mark.parametrize("read_only", [True, False])
def test_a_kill_during_an_import_leaves_the_old_list(read_only):
    with Store() as store:
        store.stock.replace([RING])
    killed = """
import os
from oring.storage.location import address_of
from oring.storage.store import Store
def rings():
    yield from (("x" * 500, 1, 1, None, None, None) for _ in range(10_000))
    os._exit(9)
Store().stock.replace(rings())"""
    assert subprocess.run([sys.executable, "-c", killed]).returncode == 9
    assert Path(f"{store.path}-journal").exists()
    with Store(read_only=read_only) as store:
        assert (list(store.stock.articles()), store.problem) == ([RING], None)


SPOILED = {
    "not a database": (lambda path: path.write_bytes(b"nonsense " * 99), "damaged"),
    "cut short": (lambda path: path.write_bytes(path.read_bytes()[:9000]), "damaged"),
    "one bad page": (lambda path: path.write_bytes(path.read_bytes()[:-4096] + b"\xff" * 4096), "damaged"),
    "newer": (lambda path: run_sql(path, "PRAGMA user_version = 2"), "newer version"),
    "foreign": (lambda path: run_sql(path, "PRAGMA application_id = 7"), "another program"),
}


@pytest.mark.parametrize("kind", SPOILED)
def test_a_file_that_cannot_be_used_is_left_alone(kind, oring_home):
    spoil, cause = SPOILED[kind]
    with Store() as store:
        chat(store, "hello")
    spoil(store.path)
    before = store.path.read_bytes()
    with Store() as store:
        use_everything(store)
        assert cause in problem(store)
    assert store.path.read_bytes() == before
    assert list(oring_home.iterdir()) == [store.path]


def test_a_file_that_a_newer_version_converts_meanwhile_is_left_alone():
    with Store() as store:
        run_sql(store.path, "PRAGMA user_version = 2")
        before = store.path.read_bytes()
        use_everything(store)
        assert "newer version" in problem(store)
    assert store.path.read_bytes() == before


def test_a_folder_that_cannot_be_made(oring_home):
    oring_home.write_text("a file")
    with Store() as store:
        assert use_everything(store) == ([], [], [], {}, 0)
        assert "Nothing is being saved" in problem(store)


@pytest.mark.skipif(not hasattr(os, "geteuid") or os.geteuid() == 0, reason="root may write anywhere")
def test_a_read_only_file_is_still_read():
    with Store() as store:
        chat(store, "hello")
    store.path.chmod(0o400)
    with Store() as store:
        use_everything(store)
        assert "read-only" in problem(store)
        assert store.inputs() == ["hello"]


def test_saving_resumes_when_a_full_disk_has_room_again():
    with Store() as store:
        store.stock.replace([RING])
        store._database.rows("PRAGMA max_page_count = 1")
        assert not store.stock.replace([RING] * 1000)
        assert "disk is full" in problem(store)
        assert store.stock.count() == 1
        store._database.rows("PRAGMA max_page_count = 1000")
        assert store.stock.replace([RING] * 1000)
        assert store.problem is None


def test_reading_creates_nothing(oring_home):
    with Store(read_only=True) as store:
        assert use_everything(store) == ([], [], [], {}, 0)
    assert not oring_home.exists()


def test_the_limits_of_a_stock_search_are_inclusive():
    with Store() as store:
        store.stock.replace([RING, Article("B", 58, 4), Article("C", 59, 3.5)])
        assert store.stock.between((57, 58), (3.5, 3.6)) == [RING]


STOCK_DAMAGE = {
    "not a database": SPOILED["not a database"][0],
    "a bad page": SPOILED["one bad page"][0],
    "no table": lambda path: run_sql(path, "DROP TABLE stock"),
    "a size that is text": lambda path: run_sql(path, "UPDATE stock SET ring_id = 'x'"),
    "a quantity that is text": lambda path: run_sql(path, "UPDATE stock SET quantity = 'x'"),
    # The index is the file's last page, and its one entry ends in the diameter 58 and the cord.
    "a wrong index": lambda path: path.write_bytes(b"\x07".join(path.read_bytes().rsplit(bytes([58]), 1))),
}


@pytest.mark.parametrize("kind", STOCK_DAMAGE)
def test_damaged_stock_is_neither_empty_nor_without_a_match(kind):
    with Store() as store:
        store.stock.replace([RING])
        assert (store.stock.between((1, 2), (1, 2)), store.stock.unreadable()) == ([], None)
    STOCK_DAMAGE[kind](store.path)
    with Store(read_only=True) as store:
        assert (store.stock.is_empty(), store.stock.between((57, 59), (3, 4))) == (False, [])
        assert "damaged" in Voice("en")(store.stock.unreadable())


@pytest.mark.parametrize("lock", ["BEGIN EXCLUSIVE", "BEGIN IMMEDIATE"])
def test_saving_begins_when_a_file_that_was_locked_at_the_start_is_free(lock):
    with Store() as store:
        chat(store, "before")
    with closing(sqlite3.connect(store.path)) as other:
        other.execute(lock)
        with Store(is_patient=False) as store:
            assert store.start_conversation() is None
            assert "locked" in problem(store)
            other.rollback()
            chat(store, "after")
            assert (store.problem, store.inputs()) == (None, ["before", "after"])


def test_an_unlisted_error_is_not_called_damage():
    with Store() as store:
        store._database.rows("SELECT abs(-9223372036854775807 - 1)")
        assert problem(store).endswith("integer overflow.")
        assert chat(store, "still saved") == 1


@pytest.mark.parametrize(
    ("path", "address"),
    [
        (PureWindowsPath(r"\\server\share\a b.db"), "file:////server/share/a%20b.db"),
        (PureWindowsPath(r"C:\Å\a.db"), "file:///C:/%C3%85/a.db"),
        (PurePosixPath("/a/50%?#.db"), "file:///a/50%25%3F%23.db"),
    ],
)
def test_the_address_has_no_host(path, address):
    assert address_of(path) == address
