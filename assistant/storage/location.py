"""Where the data is stored."""

import os
from functools import cache
from pathlib import Path, PurePath
from urllib.parse import quote


@cache
def _usual_folder() -> Path:
    from platformdirs import user_data_path

    return user_data_path("oring", appauthor=False)


def address_of(path: PurePath) -> str:
    """SQLite takes no host, so a Windows network path is file:////server/share and not what `as_uri` gives."""
    return "file://" + quote(os.fsencode("/" + path.as_posix().removeprefix("/")), safe="/:")


def data_file() -> Path:
    home = os.environ.get("ORING_HOME")
    # Path.expanduser raises on an unknown ~name.
    folder = Path(os.path.expanduser(home)) if home else _usual_folder()  # noqa: PTH111
    return folder.absolute() / "oring.sqlite3"
