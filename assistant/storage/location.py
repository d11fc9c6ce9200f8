"""Where the data is stored."""

import os
from functools import cache
from pathlib import Path


@cache
def _usual_folder() -> Path:
    from platformdirs import user_data_path

    return user_data_path("oring", appauthor=False)


def data_file() -> Path:
    if home := os.environ.get("ORING_HOME"):
        folder = Path(os.path.expanduser(home))  # noqa: PTH111 - Path.expanduser raises on an unknown ~name
    else:
        folder = _usual_folder()
    return folder.absolute() / "oring.sqlite3"
