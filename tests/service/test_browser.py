"""The real command, in real Chromium. Set FATIGUECHECK_TEST_SCREENSHOTS to a folder to keep a picture of each page."""

import json
import os
import re
import shutil
from pathlib import Path

import pytest

from tests.service.helpers import PASSWORD, STANDARD, eventually, run_command, serving, stiffener

pytestmark = pytest.mark.system
WIDE, NARROW = {"width": 1360, "height": 900}, {"width": 390, "height": 800}
# Verdicts and buttons beyond the edge, and titles squeezed into a sliver.
UNREADABLE = """() => [...document.querySelectorAll("main .badge, main .status, td button, .what")]
    .filter(each => each.checkVisibility())
    .filter(each => each.getBoundingClientRect().right > innerWidth || each.matches(".what") && each.offsetWidth < 100)
    .map(each => each.textContent)"""


@pytest.fixture
def page():
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-quic"])
        page = browser.new_page(viewport=WIDE)
        page.set_default_timeout(60_000)
        complaints = []
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("console", lambda note: complaints.append(note.text) if note.type == "error" else None)
        yield page
        browser.close()
    assert [text for text in complaints if "status of 422" not in text] == []


def look(page, name):
    unnamed = "input:not([type=hidden]), select, textarea"
    assert page.eval_on_selector_all(unnamed, "all => all.filter(e => !e.labels.length && !e.ariaLabel).length") == 0
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), name
    page.set_viewport_size(NARROW)
    assert page.evaluate(UNREADABLE) == [], name
    page.set_viewport_size(WIDE)
    if folder := os.environ.get("FATIGUECHECK_TEST_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png", full_page=True)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def set_password(page):
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_label("The same again").fill(PASSWORD)
    press(page, "Save and log in")


def log_in(page, name):
    press(page, "Log out")
    page.get_by_label("Name").fill(name)
    page.get_by_label("Password").fill(PASSWORD)
    look(page, "login")
    page.keyboard.press("Enter")


def upload(page, folder, document):
    (folder / "girder.json").write_text(json.dumps(document, indent=2))
    page.get_by_label("Submission file").set_input_files(folder / "girder.json")
    press(page, "Submit for review")


def test_from_the_first_start_to_a_verified_report(page, tmp_path):
    from playwright.sync_api import expect

    with serving(tmp_path) as server:
        link = eventually(lambda: re.search(r"one-time link: (\S+)", server.output.read_text()))[1]
        page.goto(link)
        page.get_by_label("Name").fill("admin")
        page.get_by_label("Organisation").fill("Example Certification")
        look(page, "welcome")
        set_password(page)
        page.get_by_label("Name", exact=True).fill("supplier")
        page.get_by_label("Organisation").fill("Example Works")
        press(page, "Add user")
        invitation = page.locator(".secret").inner_text()
        look(page, "users")
        page.goto(invitation)
        set_password(page)

        follow(page, "Check a weld")
        page.get_by_label("Standard").select_option(STANDARD)
        page.get_by_label("What does the joint look like?").fill("stiffener")
        press(page, "Search the details")
        expect(page.get_by_role("status")).to_contain_text("detail")
        look(page, "guide")
        follow(page, "Choose 8.4/7")
        typed = {"thickness": "20", "material.yield_strength": "355", "geometry.toe_distance": "30"}
        typed |= {"loading.normal.max": "70", "loading.normal.min": "20", "loading.normal.cycles": "2e6"}
        for name, value in typed.items():
            page.locator(f'[name="{name}"]').fill(value)
        chosen = {"material.group": "steel", "weld.crack_site": "toe", "weld.treatment": "as-welded"}
        for name, value in (chosen | {"en1993-1-9.method": "safe-life", "en1993-1-9.consequence": "high"}).items():
            page.locator(f'[name="{name}"]').select_option(value)
        look(page, "weld")
        press(page, "Check the weld")
        expect(page.get_by_label("Verdict", exact=True)).to_contain_text("0.844")
        look(page, "weld-result")

        follow(page, "Upload")
        upload(page, tmp_path, stiffener(thickness=-20))
        expect(page.locator("#submission-complaint")).to_contain_text("/locations/0/thickness")
        look(page, "upload")
        upload(page, tmp_path, stiffener(90, claims={"en1993-1-9": {"normal.utilisation": 0.875, "normal.fat": 80}}))
        expect(page.get_by_label("Verdict", exact=True)).to_contain_text("1.181")
        look(page, "failed")
        follow(page, "Revise")
        upload(page, tmp_path, stiffener(70))
        expect(page.locator("#changes")).to_contain_text("0.844")

        log_in(page, "admin")
        expect(page.get_by_role("row")).to_have_count(2)
        look(page, "queue")
        follow(page, "Runway girder")
        page.locator(".checks .gauge").first.click()
        step = page.locator(".step:target")
        expect(step).to_have_attribute("open", "")
        expect(step).to_contain_text("Clause")
        step.locator(".chip").first.press("Enter")
        expect(step.locator(".formula")).to_be_visible()
        expect(step.locator("summary")).to_be_focused()
        for tick in page.get_by_role("checkbox").all():
            tick.press("Space")
            tick.press("Enter")  # must decide nothing
        page.get_by_label("Comment").fill("Seen on drawing 12.")
        page.reload()
        expect(page.get_by_role("checkbox").last).to_be_checked()
        look(page, "review")
        press(page, "Approve")
        with page.expect_download() as download:
            follow(page, "Download the verification document")
        download.value.save_as(report := tmp_path / "report.pdf")
        look(page, "approved")

        follow(page, "Verify a report")
        page.get_by_label("The report").set_input_files(report)
        press(page, "Verify")
        expect(page.get_by_role("status")).to_contain_text("Approved by admin, Example Certification")
        look(page, "verify")

        for name, path in {"rules": "/rules", "log": "/log", "tokens": "/tokens", "docs": "/docs"}.items():
            page.goto(server.url + path)
            expect(page.get_by_text("/api/v1/checks") if name == "docs" else page.locator("h1")).to_be_visible()
            look(page, name)
        page.goto(f"{server.url}/rules/{STANDARD}")
        page.get_by_label("Find a rule or clause").fill("8.4/7")
        page.locator(".rule:visible summary").click()
        look(page, "pack")

    assert server.returncode == 0
    assert invitation.rpartition("/")[2] not in server.output.read_text()
    verified = run_command("verify", report)
    assert (verified.returncode, "APPROVED by admin" in verified.stdout) == (0, True), verified.stdout
    assert run_command("log", "verify").returncode == 0
