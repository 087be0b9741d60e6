from datetime import timedelta

import pytest
from argon2 import PasswordHasher
from sqlalchemy import text

from fatiguecheck.service import accounts
from fatiguecheck.service.tables import Table, now
from tests.service.helpers import PASSWORD


@pytest.fixture(autouse=True)
def _cheap_hashes(monkeypatch):
    monkeypatch.setattr(accounts, "_HASHER", PasswordHasher(1, 8, 1))


def log_in(browser, name="supplier", password=PASSWORD, **fields):
    return browser.submit("/login", {"name": name, "password": password, **fields})


def later(monkeypatch, span):
    monkeypatch.setattr(accounts, "now", lambda: now() + span)


def test_login_changes_the_cookie_and_logout_ends_the_session(site):
    browser = site.browser()
    browser.get("/login")
    before = browser.cookies["fatiguecheck"]
    answer = log_in(browser, next="/rules")
    assert answer.headers["location"] == "/rules"
    assert "HttpOnly" in answer.headers["set-cookie"]
    assert (secret := browser.cookies["fatiguecheck"]) != before
    assert browser.get("/").status_code == 200
    browser.submit("/logout")
    assert accounts.identify(site.database, "session", secret) is None


def test_behind_tls_the_cookie_is_secure(site):
    site.configure(public_url="https://fatigue.example.org")
    cookie = site.browser().get("/login").headers["set-cookie"]
    assert cookie.startswith("__Host-")
    assert "Secure" in cookie


@pytest.mark.parametrize("target", ["//example.org", "https://example.org", "/\\example.org"])
def test_login_leads_only_to_our_own_pages(site, target):
    assert log_in(site.browser(), next=target).headers["location"] == "/"


def test_failed_logins_are_limited_by_name_and_by_address(stored_site, monkeypatch):
    browser = stored_site.browser()
    monkeypatch.setattr(accounts, "FAILURES_PER_ADDRESS", 7)
    assert [log_in(browser, password="wrong").status_code for _ in range(6)] == [401] * 5 + [429]
    assert int(log_in(browser).headers["retry-after"]) > 800
    assert [log_in(browser, name).status_code for name in ("a\0", "b", "admin")] == [401, 401, 429]
    later(monkeypatch, accounts.LOGIN_WINDOW - timedelta(seconds=50))
    assert "try again in 1 minute." in log_in(browser).text.lower()
    later(monkeypatch, accounts.LOGIN_WINDOW)
    assert log_in(browser).status_code == 303


def test_sessions_links_and_tokens_expire(site, monkeypatch):
    browser = site.browser("supplier")
    with site.database.writing() as session:
        link = accounts.invite(session, "test", "rival")
        site.tokens["rival"] = accounts.create_token(session, "test", "rival", days=3)
    assert (browser.get(link).status_code, site.api("rival").get("/rules").status_code) == (200, 200)
    later(monkeypatch, timedelta(days=3))
    assert (browser.get("/").status_code, browser.get(link).status_code) == (303, 404)
    assert (site.api("rival").get("/rules").status_code, site.api("admin").get("/rules").status_code) == (401, 200)


def test_a_revoked_user_loses_every_way_in(stored_site):
    browser = stored_site.browser("supplier")
    stored_site.browser("admin").submit("/users/revoke", {"name": "supplier"})
    assert browser.get("/").status_code == 303
    assert stored_site.api("supplier").get("/rules").status_code == log_in(browser).status_code == 401


def test_a_link_sets_a_password_once_and_ends_older_sessions(site):
    older, browser = site.browser("rival"), site.browser()
    with site.database.writing() as session:
        link = accounts.invite(session, "test", "rival")

    def send(password, repeated):
        return browser.submit(link, {"password": password, "repeated": repeated}).status_code

    assert [send("short", "short"), send("long enough now", "but different")] == [422, 422]
    assert [send("long enough now", "long enough now") for _ in range(2)] == [303, 404]
    assert (browser.get("/").status_code, older.get("/").status_code) == (200, 303)
    assert log_in(older, "rival", "long enough now").status_code == 303


def test_the_first_link_is_void_once_there_is_an_administrator(site):
    with site.database.writing() as session:
        link = accounts.invite(session, "test", None)
    assert site.browser().get(link).status_code == 404


def test_no_secret_is_stored(site):
    browser = site.browser()
    log_in(browser, name=PASSWORD)
    log_in(browser)
    with site.database.reading() as session:
        stored = str([session.execute(text(f"SELECT * FROM {name}")).all() for name in Table.metadata.tables])
    assert "$argon2id$" in stored
    for secret in (PASSWORD, browser.cookies["fatiguecheck"], *site.tokens.values()):
        assert secret[-20:] not in stored
