"""Writes a user's file whole or not at all, and never over another one unasked."""

import os
import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PureWindowsPath
from typing import BinaryIO

from ..conversation.answer import Answer
from ..library.phrases import Series, Wording, say
from .errors import AlreadyExists, FileError, cause_of, is_closed_pipe

__all__ = ["AlreadyExists", "FileError", "check_format", "new_file", "save_answer", "save_file"]

_NOT_IN_WINDOWS_NAMES = r'[<>:"|?*]'
_WINDOWS_DEVICE = r"(?i)(?:con|prn|aux|nul|com[1-9]|lpt[1-9]) *(?:\.|$)"


def save_answer(answer: Answer, path: str | Path, overwrite: bool = False) -> Path:
    """The extension picks the format. Returns where the file is; raises as `save_file` does."""
    from ..rendering.export import FORMATS, NothingToDraw, export

    suffix = check_format(path, tuple(FORMATS))
    try:
        data = export(answer, suffix)
    except NothingToDraw:
        raise _not_saved(path, say("storage.cause.nothing_to_draw")) from None
    return save_file(path, data, overwrite)


def save_file(path: str | Path, data: bytes, overwrite: bool = False) -> Path:
    """Returns where the file is. Raises `AlreadyExists`, or another `FileError`; each has a `wording`."""
    with new_file(path, overwrite) as file:
        file.write(data)
    return _expanded(path)


def check_format(path: str | Path, suffixes: tuple[str, ...]) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in suffixes:
        raise _not_saved(path, say("storage.cause.format", formats=Series(suffixes, last="or")))
    return suffix


@contextmanager
def new_file(path: str | Path, overwrite: bool) -> Iterator[BinaryIO]:
    """A draft beside the target, which takes its name only when the block ends well."""
    try:
        target = Path(os.path.realpath(_expanded(path)))
        _require_free(target, path, overwrite)
        draft = target.with_name(f".oring-{os.urandom(6).hex()}.part")
        try:
            with draft.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            _put_in_place(draft, target, overwrite)
        finally:
            with suppress(OSError):
                draft.unlink()
    except FileExistsError:
        raise AlreadyExists(say("storage.exists", path=str(path))) from None
    except OSError as error:
        if is_closed_pipe(error):
            raise
        raise _not_saved(path, cause_of(error)) from None


def _require_free(target: Path, path: str | Path, overwrite: bool) -> None:
    """Before the work, so that a long batch is not lost at its end."""
    if not target.parent.is_dir():
        raise _not_saved(path, say("storage.cause.no_folder"))
    if not target.exists():
        return
    if not target.is_file():
        raise _not_saved(path, say("storage.cause.is_folder" if target.is_dir() else "storage.cause.not_a_file"))
    if not overwrite:
        raise FileExistsError
    if not os.access(target, os.W_OK):
        raise _not_saved(path, say("storage.cause.no_permission"))
    target.open("r+b").close()  # fails on Windows while Excel has the file


def fault_in_windows_name(path: str | Path) -> Wording | None:
    """After a colon, Windows would write a hidden stream of another file, and to NUL.pdf nothing at all."""
    name = PureWindowsPath(path)
    if found := re.search(_NOT_IN_WINDOWS_NAMES, str(name).removeprefix(name.drive)):
        return say("storage.cause.bad_character", character=found[0])
    return say("storage.cause.bad_name") if re.match(_WINDOWS_DEVICE, name.name) else None


def _put_in_place(draft: Path, target: Path, overwrite: bool) -> None:
    if not overwrite:
        try:
            os.link(draft, target)  # fails if the name was taken meanwhile, which a rename would not
            return
        except OSError:  # memory sticks and some network drives have no links
            target.touch(exist_ok=False)
    with suppress(OSError):
        shutil.copymode(target, draft)
    draft.replace(target)


def _expanded(path: str | Path) -> Path:
    if "\0" in str(path):
        raise _not_saved(path, say("storage.cause.bad_name"))
    if sys.platform == "win32" and (fault := fault_in_windows_name(path)):
        raise _not_saved(path, fault)
    return Path(os.path.expanduser(path)).absolute()  # noqa: PTH111 - Path.expanduser raises on an unknown ~name


def _not_saved(path: str | Path, cause: Wording) -> FileError:
    return FileError(say("storage.not_saved", path=str(path), cause=cause))
