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
