import json
import socket
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from click.testing import CliRunner

from fatiguecheck.cli import main
from fatiguecheck.files import home
from fatiguecheck.service import accounts
from fatiguecheck.service.database import Database
from tests.service.helpers import Site

FIXTURE = Path(__file__).parents[1] / "fixtures" / "service-database-0001.sql"


def run(*arguments):
    return CliRunner().invoke(main, arguments)


def add(name="pipeline", organisation="Example Works"):
    return run("users", "add", name, "--role", "submitter", "--organisation", organisation)


def holder(token):
    with closing(Database()) as database:
        user = accounts.identify(database, "token", token)
    return user and (user.name, user.password_hash)


def test_users_and_tokens_are_made_listed_and_revoked():
    assert add().exit_code == 0
    first, second = (run("tokens", "create", "pipeline").output.removesuffix("\n") for _ in range(2))
    assert holder(first) == holder(second) == ("pipeline", None)
    listing = run("tokens", "list").stdout
    assert first.split("_")[1] in listing
    assert first not in listing
    assert run("tokens", "revoke", first.split("_")[1]).exit_code == 0
    assert (holder(first), holder(second)) == (None, ("pipeline", None))
    assert "/welcome/fc_" in run("users", "invite", "pipeline").stdout
    assert run("users", "revoke", "pipeline").exit_code == 0
    assert holder(second) is None
    assert run("users", "list").stdout.splitlines()[1].split() == [
        "pipeline",
        "submitter",
        "Example",
        "Works",
        "revoked",
    ]
    assert (home() / "service.sqlite3").stat().st_mode & 0o077 == 0


def test_mistakes_are_named():
    add()
    for outcome, message in [
        (add("Pipeline"), "is taken"),
        (add("(service)"), "is no name"),
        (add("other", " "), "1 to 120"),
        (run("tokens", "create", "pipelin"), "did you mean 'pipeline'"),
        (run("tokens", "revoke", "nothing"), "no token"),
    ]:
        assert (outcome.exit_code, outcome.stdout) == (2, "")
        assert message in outcome.stderr


@pytest.mark.parametrize("url", ["nonsense", "mysql://user:hidden@host/db", "sqlite://"])
def test_a_bad_database_url_is_refused_without_showing_it(monkeypatch, url):
    monkeypatch.setenv("FATIGUECHECK_DATABASE_URL", url)
    outcome = run("users", "list")
    assert (outcome.exit_code, "postgresql://USER" in outcome.stderr, "hidden" in outcome.stderr) == (2, True, False)


def test_a_file_that_is_no_database_is_left_alone():
    home().mkdir()
    (home() / "service.sqlite3").write_text("a letter " * 100)
    assert "file is not a database" in run("users", "list").stderr
    assert (home() / "service.sqlite3").read_text() == "a letter " * 100


def test_a_port_in_use_is_refused():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = run("serve", "--port", str(taken.getsockname()[1]))
    assert (outcome.exit_code, "cannot listen" in outcome.stderr) == (2, True)


def test_log_verify():
    assert run("log", "verify").exit_code == 2, "a database that is not there is not intact"
    add()
    head = json.loads(run("log", "show", "pipeline").stdout)["hash"]
    assert run("log", "verify", "--head", head).stdout == f"The log is intact. Entries: 1. Head: {head}\n"
    with closing(sqlite3.connect(home() / "service.sqlite3")) as connection:
        connection.executescript("DROP TRIGGER log_no_update; UPDATE log SET subject = 'other'")
    outcome = run("log", "verify")
    assert (outcome.exit_code, "entry 1 was altered" in outcome.stderr) == (1, True)


def test_a_database_of_the_first_release_still_opens():
    home().mkdir()
    with closing(sqlite3.connect(home() / "service.sqlite3")) as connection:
        connection.executescript(FIXTURE.read_text(encoding="utf-8"))
    assert run("log", "verify").exit_code == 0
    with closing(Database()) as database:
        site = Site(database)
        revised, returned = site.api("reviewer").get("/submissions").json()["items"]
        assert (returned["status"], returned["verdict"], returned["utilisation"]) == (
            "returned",
            "fail",
            pytest.approx(70 * 1.35 / 80),
        )
        assert (revised["status"], revised["previous"]) == ("pending", returned["id"])
        html = site.browser("reviewer").get(f"/submissions/{returned['id']}").text
        assert ("Lower the stress." in html, "Where the worst nodes lie" in html) == (True, True)
    assert run("log", "verify").exit_code == 0
