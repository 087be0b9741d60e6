import os
import secrets
import shutil
from contextlib import closing

import pytest
from sqlalchemy import create_engine, make_url, text

from fatiguecheck.files import home
from fatiguecheck.service import jobs
from fatiguecheck.service.database import Database
from tests.service.helpers import Site, add_users


@pytest.fixture(autouse=True)
def _no_outside_settings(monkeypatch, tmp_path):
    monkeypatch.setenv("FATIGUECHECK_HOME", str(tmp_path / "home"))
    monkeypatch.delenv("FATIGUECHECK_DATABASE_URL", raising=False)
    monkeypatch.delenv("FATIGUECHECK_PUBLIC_URL", raising=False)


@pytest.fixture(params=["sqlite", pytest.param("postgresql", marks=pytest.mark.system)])
def database_url(request, tmp_path):
    """An empty database of each kind."""
    if request.param == "sqlite":
        yield f"sqlite:///{tmp_path / 'test.sqlite3'}"
        return
    if not (server := os.environ.get("FATIGUECHECK_TEST_DATABASE_URL")):
        pytest.skip("needs FATIGUECHECK_TEST_DATABASE_URL; run it through .ci/postgres.sh")
    name, address = f"test_{secrets.token_hex(6)}", make_url(server)
    engine = create_engine(address.set(drivername="postgresql+psycopg"), isolation_level="AUTOCOMMIT")
    with engine.connect() as connection:
        connection.execute(text(f"CREATE DATABASE {name}"))
        yield address.set(database=name).render_as_string(hide_password=False)
        connection.execute(text(f"DROP DATABASE {name} WITH (FORCE)"))
    engine.dispose()


@pytest.fixture
def quick_reports(monkeypatch):
    """A signed PDF takes seconds. Where its looks are not the point, a report is only what it would say."""
    monkeypatch.setattr(jobs, "load_signer", lambda spec: None)
    monkeypatch.setattr(
        jobs, "signed_report", lambda run, signer, decision: f"{run.result.verdict} {decision}".encode()
    )


@pytest.fixture(scope="session")
def _prepared(tmp_path_factory):
    """A SQLite file with the users in it, and their tokens. Copying it is quicker than making another."""
    path = tmp_path_factory.mktemp("prepared") / "service.sqlite3"
    with closing(Database(f"sqlite:///{path}")) as database:
        return path, add_users(database)


@pytest.fixture
def site(_prepared, quick_reports):
    path, tokens = _prepared
    home().mkdir()
    shutil.copy(path, home())
    with closing(Database()) as database:
        yield Site(database, tokens)


@pytest.fixture
def stored_site(database_url, _prepared, quick_reports):
    """On each kind of database."""
    path, tokens = _prepared
    if on_sqlite := database_url.startswith("sqlite"):
        shutil.copy(path, make_url(database_url).database)
    with closing(Database(database_url)) as database:
        yield Site(database, tokens if on_sqlite else None)
