"""What went wrong with a user's file, in no language yet."""

import errno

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
    name = _CAUSES.get(error.errno or 0)
    return say(f"storage.cause.{name}") if name else error.strerror or str(error)
