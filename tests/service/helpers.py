"""A service on a scratch database, in this process or as the real command."""

import json
import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from functools import cache

from argon2 import PasswordHasher
from fastapi.testclient import TestClient

from fatiguecheck.batch.executor import InlineExecutor
from fatiguecheck.service import accounts
from fatiguecheck.service.app import create_app
from fatiguecheck.service.context import Service
from fatiguecheck.service.pages.rendering import csrf_token
from fatiguecheck.service.tables import User
from fatiguecheck.service.work_queue import WorkQueue

STANDARD = "en1993-1-9@2005"
PASSWORD = "a password for tests"
USERS = {
    "supplier": ("submitter", "Example Works"),
    "colleague": ("submitter", "Example Works"),
    "rival": ("submitter", "Other Works"),
    "reviewer": ("reviewer", "Example Certification"),
    "second-reviewer": ("reviewer", "Example Certification"),
    "admin": ("admin", "Example Certification"),
}


def stiffener(highest=70, **changes):
    """Category 80 with γ_Mf = 1.35 at 2·10⁶ cycles: the utilisation is (highest − 20) · 1.35 / 80, so 0.84375."""
    location = {
        "id": "stiffener-toe",
        "material": {"group": "steel", "yield_strength": 355, "tensile_strength": 470},
        "thickness": 20,
        "weld": {"crack_site": "toe", "treatment": "as-welded"},
        "geometry": {"toe_distance": 30},
        "loading": {"normal": {"max": highest, "min": 20, "cycles": 2e6}},
        "en1993-1-9": {"normal": {"detail": "8.4/7"}, "method": "safe-life", "consequence": "high"},
    }
    component = {"id": "girder", "title": "Runway girder", "revision": "A"}
    return {"format": 1, "component": component, "standards": [STANDARD], "locations": [location | changes]}


def with_spectrum(name):
    return stiffener(loading={"normal": {"spectrum": {"file": name}}})


def with_nodes():
    """The parts of an upload: two nodes with ranges of 50 and 70 MPa, so utilisations of 0.84375 and 1.18125."""
    model = {"file": "nodes.csv", "unit": "MPa", "states": ["unloaded", {}], "cycles": 2e6}
    model |= {"weld_direction": [0, 1, 0], "surface_normal": [0, 0, 1]}
    table = b"node,x,y,z,sxx,syy,szz,sxy,syz,szx\n7,0,0,0,50,0,0,0,0,0\n8,0,5,0,70,0,0,0,0,0\n"
    return multipart(stiffener(loading={"finite_elements": model}), [("nodes.csv", table)])


SPECTRUM = b"range [MPa],cycles\n50,2000000\n"


@cache
def _password_hash():
    return PasswordHasher(time_cost=1, memory_cost=8, parallelism=1).hash(PASSWORD)


def add_users(database):
    """Returns each one's token."""
    with database.writing() as session:
        for name, (role, organisation) in USERS.items():
            accounts.add_user(session, "test", name, role, organisation, _password_hash())
        return {name: accounts.create_token(session, "test", name) for name in USERS}


def hidden(html, name):
    return re.search(f'name="{name}" value="([^"]*)"', html)[1]


@cache
def _app():
    return create_app(Service(None, InlineExecutor(), max_body=2**20))


class Site:
    """The application with nothing in the background: `evaluate` serves the queue."""

    def __init__(self, database, tokens=None):
        self.database, self.app = database, _app()
        self.tokens = dict(tokens or add_users(database))
        self.configure()

    def configure(self, **settings):
        self.service = Service(self.database, **{"executor": InlineExecutor(), "max_body": 2**20} | settings)
        self.app.state.service = self.service

    def user(self, name):
        with self.database.reading() as session:
            return session.get(User, name)

    def api(self, name=None):
        headers = {"Authorization": f"Bearer {self.tokens[name]}"} if name else {}
        return TestClient(self.app, "http://testserver/api/v1", headers=headers)

    def browser(self, name=None):
        """A client with cookies, whose `submit` posts a form as our pages would."""
        client = TestClient(self.app, follow_redirects=False)
        if name:
            with self.database.writing() as session:
                client.cookies.set("fatiguecheck", accounts._start_session(session, name), "testserver.local")

        def submit(path, fields=(), **options):
            secret = client.cookies.get("fatiguecheck")
            csrf = csrf_token(secret) if secret else hidden(client.get("/login").text, "csrf")
            return client.post(path, data={"csrf": csrf, **dict(fields)}, **options)

        client.submit = submit
        return client

    def evaluate(self):
        while WorkQueue(self.service).work_once():
            pass

    def submit(self, document=None, by="supplier", **parameters):
        """An evaluated submission."""
        answer = self.api(by).post("/submissions", json=document or stiffener(), params=parameters)
        assert answer.status_code == 201, answer.text
        self.evaluate()
        return self.api(by).get(f"/submissions/{answer.json()['id']}").json()

    def decide(self, stored, outcome="approved", by="reviewer", **changes):
        wish = {"outcome": outcome, "comment": "Seen.", "conditions": [item["id"] for item in stored["conditions"]]}
        return self.api(by).post(f"/submissions/{stored['id']}/decision", json=wish | changes)


def multipart(document, files=()):
    return [("submission", ("girder.json", json.dumps(document))), *(("files", file) for file in files)]


def run_command(*arguments):
    command = [sys.executable, "-m", "fatiguecheck", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL, timeout=120)


@contextmanager
def serving(folder, *options, database_url=None):
    """`fatiguecheck serve` on a free loopback port: its process, with `url` and `output`."""
    environment = os.environ | ({"FATIGUECHECK_DATABASE_URL": database_url} if database_url else {})
    output = folder / f"serve-{time.monotonic_ns()}.log"
    with output.open("wb") as file:
        command = [sys.executable, "-m", "fatiguecheck", "serve", "--port", "0", "--jobs", "2", *options]
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=file, stderr=file, env=environment)
    try:
        eventually(lambda: process.poll() is not None or "Serving on" in output.read_text())
        assert process.poll() is None, output.read_text()
        process.url, process.output = re.search(r"Serving on (\S+),", output.read_text())[1], output
        yield process
    finally:
        process.terminate()
        try:
            process.wait(30)
        finally:
            process.kill()


def eventually(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "it did not happen in time"
        time.sleep(0.1)
    return value
