"""What went wrong with a user's file, in no language yet."""

import errno
import os
import sys

from ..library.phrases import Wording, say

_CAUSES = {
    errno.EACCES: "no_permission",
    errno.EPERM: "no_permission",
    errno.EROFS: "read_only",
    errno.ENOSPC: "full",
    errno.EDQUOT: "full",
    errno.EFBIG: "full",
    errno.ENOENT: "not_found",
    errno.ENOTDIR: "not_found",
    errno.EISDIR: "is_folder",
    errno.ENAMETOOLONG: "bad_name",
    errno.EILSEQ: "bad_name",
}
# Windows reports these as a denied permission or a wrong argument.
_WINDOWS_CAUSES = {19: "read_only", 32: "in_use", 33: "in_use", 123: "bad_name", 206: "bad_name", 1224: "in_use"}


class FileError(Exception):
    """`wording` names the file and the cause."""

    def __init__(self, wording: Wording) -> None:
        super().__init__(wording)
        self.wording = wording


class AlreadyExists(FileError):
    """Nothing was written; ask the user, then save again with `overwrite`."""


class Unreadable(FileError):
    """`wording` is the cause alone; `tables.opened` adds the file's name."""


def cause_of(error: OSError) -> Wording:
    name = (_on_windows(error) if sys.platform == "win32" else None) or _CAUSES.get(error.errno or 0)
    return say(f"storage.cause.{name}") if name else error.strerror or str(error)


def _on_windows(error: OSError) -> str | None:
    if name := _WINDOWS_CAUSES.get(getattr(error, "winerror", None) or 0):
        return name
    path = error.filename2 or error.filename
    if path and error.errno == errno.EINVAL:
        return "bad_name"
    if path and error.errno == errno.EACCES and os.path.exists(path):  # noqa: PTH110 - Path's methods can raise
        return "is_folder" if os.path.isdir(path) else "open_elsewhere"  # noqa: PTH112
    return None


def is_closed_pipe(error: OSError) -> bool:
    """Windows calls writing to one an invalid argument."""
    is_windows_way = sys.platform == "win32" and error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or is_windows_way
