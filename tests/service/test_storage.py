"""What must hold on SQLite and on PostgreSQL alike."""

import re
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from datetime import timedelta

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import text
from sqlalchemy.exc import DBAPIError

from fatiguecheck.batch.executor import InlineExecutor, TimeLimitExceeded, WorkerLost, WorkFailed
from fatiguecheck.errors import InputError
from fatiguecheck.service import jobs, log, review, submissions, work_queue
from fatiguecheck.service.context import Service
from fatiguecheck.service.database import Database
from fatiguecheck.service.refusal import Refusal
from fatiguecheck.service.tables import Table, now
from fatiguecheck.service.uploads import Upload
from fatiguecheck.service.work_queue import WorkQueue
from tests.service.helpers import stiffener


def audit(database, head=None):
    with database.reading() as session:
        return log.audit(session, head)


def breaches_after(database, statement, head=None):
    """Tamper as somebody with the database owner's rights could, audit, and take it back."""
    table = re.match(r"(?:UPDATE|DELETE FROM) (\w+)", statement)[1]
    with database.writing() as session:
        if database.engine.name == "sqlite":
            for change in ("update", "delete"):
                session.execute(text(f"DROP TRIGGER IF EXISTS {table}_no_{change}"))
        else:
            session.execute(text(f"ALTER TABLE {table} DISABLE TRIGGER USER"))
        session.execute(text(statement))
        breaches = log.audit(session, head).breaches
        session.rollback()
    return " ".join(breaches)


def test_the_migrations_build_the_tables_that_the_code_expects(database_url):
    with closing(Database(database_url)) as database, database.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Table.metadata) == []


def test_a_database_of_a_newer_release_is_refused(database_url):
    with closing(Database(database_url)) as database, database.writing() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match="written by a newer fatiguecheck"):
        Database(database_url)


def test_instances_that_write_at_once_keep_one_chain(database_url):
    with closing(Database(database_url)) as one, closing(Database(database_url)) as other:

        def write(number):
            with (one, other)[number % 2].writing() as session:
                log.append(session, "test", "test.written", str(number))

        with ThreadPoolExecutor(8) as threads:
            list(threads.map(write, range(40)))
        assert (audit(one).entries, audit(one).breaches) == (40, ())


def test_a_step_that_fails_leaves_no_entry(stored_site):
    before = audit(stored_site.database)
    with pytest.raises(ZeroDivisionError), stored_site.database.writing() as session:
        log.append(session, "test", "test.written", "")
        session.flush()
        raise ZeroDivisionError
    assert audit(stored_site.database) == before


def test_log_decisions_and_files_are_append_only(stored_site):
    stored_site.decide(stored_site.submit())
    for statement in (
        "UPDATE log SET actor = 'x'",
        "DELETE FROM log",
        "UPDATE decisions SET comment = 'x'",
        "DELETE FROM decisions",
        "UPDATE blobs SET content = content",
    ):
        with pytest.raises(DBAPIError, match="append-only"), stored_site.database.writing() as session:
            session.execute(text(statement))


def test_the_audit_finds_tampering(stored_site):
    stored_site.decide(stored_site.submit(stiffener(90)), "rejected")
    for statement, breach in [
        ("UPDATE log SET actor = 'x' WHERE number = 3", "entry 3 was altered"),
        ("DELETE FROM log WHERE number = 3", "entry 4 does not follow"),
        ("DELETE FROM log WHERE action = 'submission.rejected'", "differs from the log in: status"),
        ("UPDATE submissions SET verdict = 'pass'", "differs from the log in: verdict"),
        ("UPDATE submissions SET conditions = '[]'", "differs from the log in: conditions"),
        ("UPDATE submissions SET component_revision = 'B'", "differs from the log in: component"),
        ("UPDATE submissions SET next_id = 'other'", "differs from the log in: next"),
        ("UPDATE users SET role = 'reviewer'", "user 'supplier' differs from the log in: role"),
        ("UPDATE decisions SET outcome = 'approved'", "differs from the log in: decision"),
        ("UPDATE blobs SET content = substr(content, 2)", "is missing or altered"),
    ]:
        assert audit(stored_site.database).breaches == ()
        assert breach in breaches_after(stored_site.database, statement), statement


def test_a_noted_head_shows_that_the_log_was_cut_short(stored_site):
    head = audit(stored_site.database).head
    assert audit(stored_site.database, head).breaches == ()
    assert "cut short" in breaches_after(stored_site.database, "DELETE FROM log WHERE number > 5", head)


def test_of_two_reviewers_at_two_instances_one_decides(stored_site, database_url, monkeypatch):
    stored, both_signing = stored_site.submit(), threading.Barrier(2, timeout=30)

    def sign_together(run, signer, decision):
        both_signing.wait()
        return decision.reviewer.encode()

    def decide(name):
        with closing(Database(database_url)) as database:
            try:
                review.decide(
                    Service(database, InlineExecutor()), stored_site.user(name), stored["id"], "returned", "?"
                )
            except Refusal as refusal:
                return refusal.status
        return name

    monkeypatch.setattr(jobs, "signed_report", sign_together)
    with ThreadPoolExecutor(2) as threads:
        loser, winner = sorted(threads.map(decide, ["reviewer", "second-reviewer"]), key=str)
    assert loser == 409
    path = f"/submissions/{stored['id']}"
    assert stored_site.api("supplier").get(path).json()["decision"]["reviewer"] == winner
    assert stored_site.api("supplier").get(f"{path}/report").text == winner


def test_one_key_sent_at_once_stores_one_submission(stored_site):
    user, upload = stored_site.user("supplier"), Upload.of_document(stiffener())
    with ThreadPoolExecutor(4) as threads:
        ids = threads.map(lambda _: submissions.submit(stored_site.service, user, upload, None, "key").id, range(4))
        assert len(set(ids)) == 1
    assert stored_site.api("supplier").get("/submissions").json()["total"] == 1


def test_work_that_was_pending_at_a_crash_is_taken_up_when_its_lease_ends(stored_site, monkeypatch):
    path = (
        stored_site.api("supplier").post("/submissions", json=stiffener()).headers["location"].removeprefix("/api/v1")
    )
    queue = WorkQueue(stored_site.service)
    assert queue.claim() is not None
    assert not queue.work_once()
    monkeypatch.setattr(work_queue, "now", lambda: now() + work_queue.LEASE + timedelta(seconds=1))
    assert queue.work_once()
    assert stored_site.api("supplier").get(path).json()["verdict"] == "pass"


@pytest.mark.parametrize(
    ("error", "reason"),
    [
        (TimeLimitExceeded("stopped at the time limit of 1 s"), "time limit of 1 s"),
        (WorkerLost("gone"), "broke off 5 times"),
        (WorkFailed("Traceback"), "fault of the program"),
    ],
)
def test_work_that_cannot_be_done_ends_as_an_error(stored_site, monkeypatch, error, reason):
    class Failing(InlineExecutor):
        def submit(self, function, *arguments):
            future = Future()
            future.set_exception(error)
            return future

    stored = stored_site.api("supplier").post("/submissions", json=stiffener()).json()
    stored_site.configure(executor=Failing())
    monkeypatch.setattr(work_queue, "LEASE", timedelta(seconds=-1))
    stored_site.evaluate()
    after = stored_site.api("supplier").get(f"/submissions/{stored['id']}").json()
    assert (after["status"], after["verdict"]) == ("error", None)
    assert reason in after["errors"][0]["detail"]
    assert stored_site.decide(after).status_code == 409
    assert reason in stored_site.browser("supplier").get(f"/submissions/{stored['id']}").text
    assert audit(stored_site.database).breaches == ()


def test_paging_and_filters(stored_site):
    first, second = stored_site.submit(), stored_site.submit(stiffener(90))
    third = stored_site.submit(stiffener() | {"component": {"id": "mast", "title": "100% Mast"}}, by="rival")
    fourth = stored_site.submit(previous=second["id"])
    stored_site.decide(first)

    def ids(by="reviewer", **parameters):
        return [item["id"] for item in stored_site.api(by).get("/submissions", params=parameters).json()["items"]]

    page = stored_site.api("reviewer").get("/submissions", params={"limit": 3}).json()
    assert ([item["id"] for item in page["items"]], page["total"]) == ([fourth["id"], third["id"], second["id"]], 4)
    last = stored_site.api("reviewer").get("/submissions", params={"cursor": page["next_cursor"]}).json()
    assert ([item["id"] for item in last["items"]], last["next_cursor"]) == ([first["id"]], None)
    assert ids(verdict="fail") == [second["id"]]
    assert ids(status="approved") == [first["id"]]
    assert ids(component="mast") == ids(organisation="Other Works") == ids(q="MAST") == ids(q="%") == [third["id"]]
    assert ids(latest=True) == [fourth["id"], third["id"], first["id"]]
    assert ids("rival") == [third["id"]]
    assert ids("rival", organisation="Example Works") == ids(q="\0") == ids(q="' OR 1=1 --") == []
