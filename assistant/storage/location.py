"""Where the data is stored."""

import os
from functools import cache
from pathlib import Path


@cache
def _usual_folder() -> Path:
    from platformdirs import user_data_path

    return user_data_path("oring", appauthor=False)


def data_file() -> Path:
    home = os.environ.get("ORING_HOME")
    # Path.expanduser raises on an unknown ~name.
    folder = Path(os.path.expanduser(home)) if home else _usual_folder()  # noqa: PTH111
    return folder.absolute() / "oring.sqlite3"
