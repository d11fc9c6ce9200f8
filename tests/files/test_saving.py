import errno
import os

import pytest

from oring.files.saving import AlreadyExists, FileError, fault_in_windows_name, new_file, save_file
from oring.rendering.voice import Voice


def test_an_existing_file_is_overwritten_only_when_asked(tmp_path):
    path = save_file(tmp_path / "a.md", b"old")
    with pytest.raises(AlreadyExists):
        save_file(path, b"new")
    assert path.read_bytes() == b"old"
    save_file(path, b"new", overwrite=True)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"new"]


@pytest.mark.parametrize("has_links", [True, False])
def test_a_file_that_appears_while_writing_is_kept(tmp_path, monkeypatch, has_links):
    def no_link(*_):
        raise OSError(errno.EPERM, "")

    if not has_links:
        monkeypatch.setattr(os, "link", no_link)
    with pytest.raises(AlreadyExists), new_file(tmp_path / "a", False):
        (tmp_path / "a").write_bytes(b"theirs")
    save_file(tmp_path / "b", b"ours")
    assert sorted(each.read_bytes() for each in tmp_path.iterdir()) == [b"ours", b"theirs"]


def test_a_full_disk_leaves_the_old_file(tmp_path):
    path = save_file(tmp_path / "a.md", b"old")
    with pytest.raises(FileError) as raised, new_file(path, True) as file:
        file.write(b"half")
        raise OSError(errno.ENOSPC, "")
    assert "the disk is full" in Voice("en")(raised.value.wording)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]


@pytest.mark.parametrize(
    ("name", "cause"), [("no/a.md", "folder does not exist"), (".", "is a folder"), ("a" * 300, "name"), ("\0", "name")]
)
def test_a_refusal_names_its_cause(tmp_path, name, cause):
    with pytest.raises(FileError) as raised:
        save_file(tmp_path / name, b"", overwrite=True)
    assert cause in Voice("en")(raised.value.wording)


@pytest.mark.parametrize(
    ("name", "is_refused"),
    [
        *((name, True) for name in ("order: 58.pdf", r"C:\a\b:c.pdf", "what?.md", '2".pdf', "nul.pdf", r"a\COM1.txt")),
        *((name, False) for name in (r"C:\a\b.pdf", r"\\server\share\b.pdf", r"\\?\C:\b.pdf", "console.pdf")),
    ],
)
def test_the_names_that_windows_cannot_have(name, is_refused):
    assert (fault_in_windows_name(name) is not None) == is_refused
