"""A database that is away, busy, read-only or not the service's."""

import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from sqlalchemy import create_engine, event, make_url, text

from fatiguecheck.batch.executor import InlineExecutor
from fatiguecheck.errors import InputError
from fatiguecheck.service import database as database_module
from fatiguecheck.service import log, work_queue
from fatiguecheck.service.database import Database, Unavailable
from tests.service.helpers import eventually, stiffener

on_postgresql = pytest.mark.parametrize(
    "database_url", [pytest.param("postgresql", marks=pytest.mark.system)], indirect=True
)


def as_owner(database_url, *statements):
    address = make_url(database_url)
    engine = create_engine(
        address.set(drivername="postgresql+psycopg", database="postgres"), isolation_level="AUTOCOMMIT"
    )
    with engine.connect() as connection:
        for statement in statements:
            connection.execute(text(statement.format(name=address.database)))
    engine.dispose()


def cut_off(database_url):
    as_owner(database_url, "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{name}'")


@contextmanager
def outage(database, database_url):
    if database.engine.name == "postgresql":
        as_owner(database_url, "ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        cut_off(database_url)
        yield
        as_owner(database_url, "ALTER DATABASE {name} ALLOW_CONNECTIONS true")
        return

    def refuse(*_):
        raise sqlite3.OperationalError("unable to open database file")

    database.engine.dispose()
    event.listen(database.engine, "do_connect", refuse)
    yield
    event.remove(database.engine, "do_connect", refuse)


def test_an_outage_gives_503_and_one_log_line_and_then_all_goes_on(stored_site, database_url, caplog):
    api, browser = stored_site.api("supplier"), stored_site.browser("supplier")
    first = api.post("/submissions", json=stiffener()).json()["id"]
    with outage(stored_site.database, database_url):
        for answer in (browser.get("/healthz"), api.post("/submissions", json=stiffener()), browser.get("/")):
            assert (answer.status_code, answer.headers["retry-after"]) == (503, "5")
            assert "the database cannot be used" in answer.text.lower()
        with pytest.raises(Unavailable):
            stored_site.evaluate()
    assert caplog.text.count("the database cannot be used") == 1
    stored_site.evaluate()
    assert browser.get("/healthz").status_code == 200
    assert [(item["id"], item["verdict"]) for item in api.get("/submissions").json()["items"]] == [(first, "pass")]


def test_an_evaluation_outlasts_an_outage(stored_site, database_url, monkeypatch, caplog):
    evaluating, away = threading.Event(), threading.Event()

    class Held(InlineExecutor):
        def submit(self, function, *arguments):
            evaluating.set()
            away.wait(30)
            return super().submit(function, *arguments)

    monkeypatch.setattr(work_queue, "_POLL_SECONDS", 0.05)
    monkeypatch.setattr(work_queue, "MAX_ATTEMPTS", 1)
    api = stored_site.api("supplier")
    path = f"/submissions/{api.post('/submissions', json=stiffener()).json()['id']}"
    stored_site.configure(executor=Held())
    with work_queue.WorkQueue(stored_site.service).running():
        assert evaluating.wait(30)
        with outage(stored_site.database, database_url):
            away.set()
            eventually(lambda: "the database cannot be used" in caplog.text)
        eventually(lambda: api.get(path).json()["status"] != "pending")
    assert api.get(path).json()["verdict"] == "pass"


def test_a_writer_does_not_wait_for_ever(database_url, monkeypatch):
    with closing(Database(database_url)) as stuck, stuck.writing():
        monkeypatch.setattr(database_module, "PATIENCE", 0.1)
        with closing(Database(database_url)) as other:  # opening takes no turn
            for database in (stuck, other):
                with pytest.raises(Unavailable), database.writing():
                    pytest.fail("two writers at once")


@on_postgresql
def test_a_frozen_instance_loses_its_turn_and_its_write(database_url, monkeypatch):
    with closing(Database(database_url)) as frozen, closing(Database(database_url)) as other:
        monkeypatch.setattr(database_module, "PATIENCE", 1)
        with pytest.raises(Unavailable), frozen.writing() as first:
            log.append(first, "frozen", "test.written", "")
            monkeypatch.setattr(database_module, "PATIENCE", 30)
            with other.writing() as second:
                log.append(second, "other", "test.written", "")
        with frozen.reading() as session:
            assert [entry.actor for entry in log.entries(session)] == ["other"]


@on_postgresql
def test_a_commit_waits_for_the_disk_whatever_the_servers_default(database_url):
    as_owner(database_url, "ALTER DATABASE {name} SET synchronous_commit = off")
    with closing(Database(database_url)) as database, database.writing() as session:
        assert session.scalar(text("SHOW synchronous_commit")) == "on"


@on_postgresql
def test_a_read_only_database_can_be_audited_and_refuses_writes(stored_site, database_url):
    as_owner(database_url, "ALTER DATABASE {name} SET default_transaction_read_only = on")
    cut_off(database_url)
    assert stored_site.api("supplier").post("/submissions", json=stiffener()).status_code == 503
    with closing(Database(database_url, create=False)) as database, database.reading() as session:
        assert log.audit(session).breaches == ()


@on_postgresql
def test_a_database_that_cannot_hold_every_name_is_refused(database_url):
    as_owner(
        database_url, "DROP DATABASE {name}", "CREATE DATABASE {name} ENCODING LATIN1 LOCALE 'C' TEMPLATE template0"
    )
    with pytest.raises(InputError, match="has the encoding LATIN1"):
        Database(database_url)


def test_an_empty_database_is_no_intact_log(database_url):
    if database_url.startswith("sqlite"):
        Path(make_url(database_url).database).touch()
    with pytest.raises(InputError, match="holds no data of the service"):
        Database(database_url, create=False)


def test_two_commands_may_find_a_new_file_at_once(tmp_path):
    with closing(sqlite3.connect(tmp_path / "new", isolation_level=None)) as first, ThreadPoolExecutor(1) as thread:
        first.execute("BEGIN IMMEDIATE")
        opening = thread.submit(Database, f"sqlite:///{tmp_path / 'new'}")
        with pytest.raises(TimeoutError):
            opening.result(0.2)
        first.execute("COMMIT")
        opening.result().close()
