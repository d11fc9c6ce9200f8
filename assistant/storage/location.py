"""Where the data is stored."""

import os
from pathlib import Path


def data_file() -> Path:
    if home := os.environ.get("ORING_HOME"):
        folder = Path(os.path.expanduser(home))  # noqa: PTH111 - Path.expanduser raises on an unknown ~name
    else:
        from platformdirs import user_data_path

        folder = user_data_path("oring", appauthor=False)
    return folder.absolute() / "oring.sqlite3"
