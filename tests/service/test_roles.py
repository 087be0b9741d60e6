"""Every route, for every role."""

import json

import pytest
from fastapi import routing

from tests.service.helpers import STANDARD, stiffener

ROLES = (None, "rival", "supplier", "reviewer", "admin")
LOGIN = "login"
# Nobody, a submitter of another organisation, the submitter, a reviewer, an administrator.
OPEN = (200,) * 5
EXPECTED = {
    "GET /healthz": OPEN,
    "GET /openapi.json": OPEN,
    "POST /api/v1/checks": (401, 200, 200, 200, 200),
    "POST /api/v1/submissions": (401, 201, 201, 201, 201),
    "GET /api/v1/submissions": (401, 200, 200, 200, 200),
    "GET /api/v1/submissions/{id}": (401, 404, 200, 200, 200),
    "GET /api/v1/submissions/{id}/result": (401, 404, 200, 200, 200),
    "GET /api/v1/submissions/{id}/report": (401, 404, 200, 200, 200),
    "GET /api/v1/submissions/{id}/files/{name:path}": (401, 404, 200, 200, 200),
    "POST /api/v1/submissions/{id}/decision": (401, 404, 403, 200, 200),
    "GET /api/v1/rules": (401, 200, 200, 200, 200),
    "GET /api/v1/rules/{id}": (401, 200, 200, 200, 200),
    "GET /api/v1/details": (401, 200, 200, 200, 200),
    "GET /api/v1/schemas": (401, 200, 200, 200, 200),
    "GET /api/v1/schemas/{name}": (401, 200, 200, 200, 200),
    "POST /api/v1/verifications": (401, 422, 422, 422, 422),
    "GET /docs": OPEN,
    "GET /static/{name}": OPEN,
    "GET /login": OPEN,
    "POST /login": (401,) * 5,
    "GET /welcome/{link}": (404,) * 5,
    "POST /welcome/{link}": (404,) * 5,
    "POST /logout": (LOGIN, 303, 303, 303, 303),
    "GET /": (LOGIN, 200, 200, 200, 200),
    "GET /upload": (LOGIN, 200, 200, 200, 200),
    "POST /upload": (LOGIN, 303, 303, 303, 303),
    "GET /guide": (LOGIN, 200, 200, 200, 200),
    "GET /guide/weld": (LOGIN, 200, 200, 200, 200),
    "POST /guide/weld": (LOGIN, 422, 422, 422, 422),
    "GET /rules": (LOGIN, 200, 200, 200, 200),
    "GET /rules/{pack_id}": (LOGIN, 200, 200, 200, 200),
    "GET /verify": (LOGIN, 200, 200, 200, 200),
    "POST /verify": (LOGIN, 422, 422, 422, 422),
    "GET /submissions/{submission_id}": (LOGIN, 404, 200, 200, 200),
    "GET /submissions/{submission_id}/report": (LOGIN, 404, 200, 200, 200),
    "GET /submissions/{submission_id}/result": (LOGIN, 404, 200, 200, 200),
    "GET /submissions/{submission_id}/files/{name:path}": (LOGIN, 404, 200, 200, 200),
    "POST /submissions/{submission_id}/decision": (LOGIN, 404, 403, 303, 303),
    "GET /tokens": (LOGIN, 200, 200, 200, 200),
    "POST /tokens": (LOGIN, 200, 200, 200, 200),
    "POST /tokens/revoke": (LOGIN, 404, 303, 404, 303),
    "GET /users": (LOGIN, 403, 403, 403, 200),
    "POST /users": (LOGIN, 403, 403, 403, 200),
    "POST /users/invite": (LOGIN, 403, 403, 403, 200),
    "POST /users/revoke": (LOGIN, 403, 403, 403, 303),
    "GET /log": (LOGIN, 403, 403, 403, 200),
}


def test_the_table_holds_every_route(site):
    routes = {
        f"{method} {route.path}" for route in routing.iter_route_contexts(site.app.routes) for method in route.methods
    }
    assert {route for route in routes if not route.startswith("HEAD")} == set(EXPECTED)


@pytest.mark.parametrize("role", ROLES)
def test_every_route(site, role):
    found, read, browser = {}, site.submit()["id"], site.browser(role)
    for route in EXPECTED:
        method, pattern = route.split()
        submission = site.submit()["id"] if pattern.endswith("/decision") and role in ("reviewer", "admin") else read
        path = pattern.replace("{name:path}", "submission.json").format(
            id="joint@1" if "/rules/" in pattern else submission,
            submission_id=submission,
            pack_id="joint@1",
            name="site.css" if "static" in pattern else "result",
            link="unknown",
        )
        if path.startswith("/api/"):
            answer = call(site, role, method, path)
        else:
            answer = visit(site, site.browser(role) if path == "/logout" else browser, method, path)
        found[route] = LOGIN if answer.headers.get("location", "").startswith("/login?") else answer.status_code
    assert found == {route: statuses[ROLES.index(role)] for route, statuses in EXPECTED.items()}


def call(site, role, method, path):
    document = {"outcome": "returned", "comment": "Why?"} if path.endswith("/decision") else stiffener()
    return site.api(role).request(method, path.removeprefix("/api/v1"), json=document if method == "POST" else None)


def visit(site, browser, method, path):
    if method == "GET":
        return browser.get(path, params={"standard": STANDARD} if path == "/guide/weld" else None)
    fields = {
        "/upload": {"submission": json.dumps(stiffener())},
        "/guide/weld": {"standard": STANDARD},
        "/tokens/revoke": {"id": site.tokens["supplier"].split("_")[1]},
        "/users": {"name": "newcomer", "role": "admin", "organisation": "Example Works"},
        "/users/invite": {"name": "colleague"},
        "/users/revoke": {"name": "colleague"},
    }
    return browser.submit(path, fields.get(path, {"outcome": "returned", "comment": "Why?"}))


def test_every_form_refuses_a_post_without_its_protection(site):
    browser = site.browser("admin")
    for route in EXPECTED:
        method, path = route.split()
        if method == "POST" and not path.startswith("/api/"):
            assert browser.post(path, data={"csrf": "0" * 64}).status_code == 403, route
            assert browser.submit(path, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403, route


def test_sessions_and_tokens_do_not_stand_in_for_each_other(site):
    browser = site.browser("admin")
    assert browser.get("/api/v1/submissions").status_code == 401
    as_bearer = {"Authorization": f"Bearer {browser.cookies['fatiguecheck']}"}
    assert site.api().get("/submissions", headers=as_bearer).status_code == 401
    browser.cookies.clear()
    browser.cookies["fatiguecheck"] = site.tokens["admin"]
    assert browser.get("/users").status_code == 303
