import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def _own_home(tmp_path_factory):
    """No test touches the keys or data of whoever runs it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FATIGUECHECK_HOME", str(tmp_path_factory.mktemp("home")))
        for name in ("FATIGUECHECK_KEY_PASSPHRASE", "FATIGUECHECK_DATABASE_URL"):
            patch.delenv(name, raising=False)
        yield
