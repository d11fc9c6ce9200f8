"""A file that is dropped on a terminal arrives as its path, in whatever form that terminal writes one."""

import os
import re
from pathlib import Path
from urllib.parse import unquote

from ..files.errors import FileError, cause_of
from ..files.mails import MOST_BYTES, Mail, read_mail
from ..library.phrases import Wording, say

_MAILS = (".eml", ".msg")
_TEXTS = (".txt", ".html", ".htm")


def mail_in(text: str) -> Mail:
    """What was pasted, or what the file holds that it names. Raises `FileError`."""
    path = _path_in(text.strip())
    if path is None:
        return read_mail(text)
    if path.suffix.lower() == ".msg":
        raise _not_read(path, say("storage.cause.outlook_message"))
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise _not_read(path, cause_of(error)) from None
    if len(content) > MOST_BYTES:
        raise _not_read(path, say("storage.cause.too_large", most=MOST_BYTES // 1_000_000))
    return read_mail(content)


def _path_in(text: str) -> Path | None:
    bare = text.removeprefix("& ")  # PowerShell's
    if bare[:1] in "'\"" and bare[-1:] == bare[:1]:
        bare = bare[1:-1].replace("'\\''", "'")
    if "\n" in bare or not bare.lower().endswith(_MAILS + _TEXTS):
        return None
    if bare.startswith("file://"):
        bare = re.sub(r"^file://(?:localhost)?(?:/(?=[A-Za-z]:))?", "", unquote(bare))
    names = [os.path.expanduser(each) for each in (bare, re.sub(r"\\(.)", r"\1", bare))]  # noqa: PTH111 - Path's can raise
    if found := next(filter(os.path.isfile, names), None):
        return Path(found)
    is_meant_as_file = Path(bare).is_absolute() and bare.lower().endswith(_MAILS) and not re.match(r"/\w+ ", bare)
    return Path(names[0]) if is_meant_as_file and not os.path.exists(names[0]) else None  # noqa: PTH110


def _not_read(path: Path, cause: Wording) -> FileError:
    return FileError(say("storage.not_read", path=path.name, cause=cause))
