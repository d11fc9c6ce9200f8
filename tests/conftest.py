from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def oring_home(tmp_path, monkeypatch):
    """No test reads or writes the real data folder."""
    home = tmp_path / "home"
    monkeypatch.setenv("ORING_HOME", str(home))
    return home


@pytest.fixture
def released_file(oring_home):
    """The data file that version 0.1.0 left after a stock import and three chats. It is never edited."""
    oring_home.mkdir()
    written = Path(__file__).parent / "storage" / "written-by-0.1.0.sqlite3"
    (oring_home / "oring.sqlite3").write_bytes(written.read_bytes())
