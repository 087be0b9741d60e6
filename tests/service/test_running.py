"""The real command under load, under generated requests, and killed."""

import subprocess
import sys
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import httpx2
import pytest

from fatiguecheck.service import log
from fatiguecheck.service.database import Database
from tests.service.helpers import add_users, eventually, serving, stiffener

pytestmark = pytest.mark.system
CLIENTS = 20


def client(server, token):
    headers = {"Authorization": f"Bearer {token}"}
    return httpx2.Client(base_url=f"{server.url}/api/v1", headers=headers, timeout=90, trust_env=False)


def test_a_kill_amid_twenty_clients_loses_no_acknowledged_submission(database_url, tmp_path):
    with closing(Database(database_url)) as database:
        token = add_users(database)["supplier"]
    acknowledged, unanswered = {}, []

    def send(api, key):
        document = stiffener() | {"component": {"id": key}}
        answer = api.post("/submissions", json=document, headers={"Idempotency-Key": key})
        assert answer.status_code == 201, answer.text
        acknowledged[key] = answer.json()["id"]

    def keep_sending(api, number):
        for key in (f"part-{number}-{count}" for count in range(50)):
            try:
                send(api, key)
            except httpx2.TransportError:
                unanswered.append(key)
                return

    with (
        serving(tmp_path, database_url=database_url) as server,
        client(server, token) as api,
        ThreadPoolExecutor(CLIENTS) as threads,
    ):
        clients = [threads.submit(keep_sending, api, number) for number in range(CLIENTS)]
        eventually(lambda: len(acknowledged) >= 2 * CLIENTS)
        server.kill()
    for each in clients:
        each.result()
    assert len(unanswered) == CLIENTS
    with closing(Database(database_url)) as database, database.reading() as session:
        actions = [entry.action for entry in log.entries(session)]
    assert actions.count("submission.evaluated") < len(acknowledged), "some work was to be pending"

    with (
        serving(tmp_path, database_url=database_url) as one,
        serving(tmp_path, database_url=database_url) as other,
        client(one, token) as api,
        client(other, token) as other_api,
    ):
        for key in unanswered:
            send(other_api, key)
        eventually(lambda: api.get("/submissions?status=pending").json()["total"] == 0)
        stored = api.get("/submissions?limit=200").json()["items"]
    found = sorted((item["component"]["id"], item["id"], item["verdict"]) for item in stored)
    assert found == sorted((key, name, "pass") for key, name in acknowledged.items())
    with closing(Database(database_url)) as database, database.reading() as session:
        assert log.audit(session).breaches == ()
        assert sum(entry.action == "submission.evaluated" for entry in log.entries(session)) == len(stored)


def test_a_client_that_is_still_sending_gets_its_413(tmp_path):
    with serving(tmp_path, "--max-body", "1") as server, pytest.raises(urllib.error.HTTPError, match="413"):
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"{server.url}/api/v1/checks", b" " * 2**25)


def test_schemathesis_finds_no_server_error(tmp_path):
    with closing(Database()) as database:
        tokens = add_users(database)
    with serving(tmp_path) as server, client(server, tokens["supplier"]) as api:
        stored = api.post("/submissions", json=stiffener()).json()
        eventually(lambda: api.get(f"/submissions/{stored['id']}").json()["verdict"])
        # With a real id, generated requests get past the 404.
        (tmp_path / "schemathesis.toml").write_text(
            f'[[operations]]\ninclude-path-regex = "submissions/.id."\nparameters = {{ id = "{stored["id"]}" }}\n'
        )
        checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
        options = ["--checks", checks, "--max-examples", "15", "--seed", "1", "--phases", "coverage,fuzzing"]
        options += ["--header", f"Authorization: Bearer {tokens['reviewer']}", "--request-timeout", "90"]
        options += ["--suppress-health-check", "all"]
        command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json", *options]
        outcome = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert outcome.returncode == 0, outcome.stdout + outcome.stderr
    assert server.output.read_text().count("/api/v1/") > 200
    assert "Traceback" not in server.output.read_text()
