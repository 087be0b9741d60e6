import pytest

from fatiguecheck.report.keys import PASSPHRASE_VARIABLE


@pytest.fixture(scope="module", autouse=True)
def module_home(tmp_path_factory):
    """One local key for a module, whose reports are made once and read by several tests."""
    return tmp_path_factory.mktemp("home")


@pytest.fixture(autouse=True)
def _in_module_home(module_home, monkeypatch):
    monkeypatch.setenv("FATIGUECHECK_HOME", str(module_home))
    monkeypatch.delenv(PASSPHRASE_VARIABLE, raising=False)


@pytest.fixture(scope="module")
def local_signer(module_home):
    from fatiguecheck.report.keys import KeySpec, load_signer

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FATIGUECHECK_HOME", str(module_home))
        return load_signer(KeySpec())
