import json
import re
from html import unescape
from urllib.parse import unquote

import pytest

from fatiguecheck.batch.job import Basis
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.engine.result import Assessment
from fatiguecheck.service.pages import result_view
from tests.service.helpers import SPECTRUM, STANDARD, hidden, multipart, stiffener, with_nodes, with_spectrum

MARKUP = '"><img src=x onerror=alert(1)>'
WELD = {
    "standard": STANDARD,
    "thickness": "2 cm",
    "material.group": "steel",
    "material.yield_strength": "355",
    "weld.crack_site": "toe",
    "weld.treatment": "as-welded",
    "geometry.toe_distance": "30",
    "loading.normal.max": "70",
    "loading.normal.min": "20",
    "loading.normal.cycles": "2e6",
    "en1993-1-9.normal.detail": "8.4/7",
    "en1993-1-9.method": "safe-life",
    "en1993-1-9.consequence": "high",
}


def words(html):
    return " ".join(unescape(re.sub("<[^>]*>", " ", html)).split())


def complaint(html, field):
    return words(re.search(f'id="{re.escape(field)}-complaint">(.*?)</p>', html, re.DOTALL)[1])


def test_every_link_of_the_trace_has_its_step(site):
    claims = {"en1993-1-9": {"normal.utilisation": 0.5, "normal.fat": 80}}
    html = site.browser("reviewer").get(f"/submissions/{site.submit(stiffener(claims=claims))['id']}").text
    targets = {unquote(link) for link in re.findall('href="#([^"]+)"', html)}
    assert f"{STANDARD}/normal.fat" in targets
    assert targets <= {unescape(name) for name in re.findall(' id="([^"]+)"', html)}
    assert "0.5 0.8438 ✕ Errs on the unsafe side" in words(html)


def test_the_worst_location_opens_first_and_the_others_are_paged(site, monkeypatch):
    monkeypatch.setattr(result_view, "PAGE", 2)
    document = stiffener()
    document["locations"] = [stiffener(stress, id=f"at-{stress}")["locations"][0] for stress in (60, 90, 70)]
    browser, path = site.browser("supplier"), f"/submissions/{site.submit(document)['id']}"
    first = words(browser.get(path).text)
    assert ("Location at-90 ✕ Fail" in first, f"at-70 {STANDARD}" in first, f"at-60 {STANDARD}" in first) == (
        True,
        True,
        False,
    )
    assert "Location at-60 ✓ Pass" in words(browser.get(path, params={"location": "at-60", "start": 2}).text)
    assert browser.get(path, params={"location": "other"}).status_code == 404


def test_the_worst_nodes_of_a_model_are_listed_and_drawn(site):
    answer = site.api("supplier").post("/submissions", files=with_nodes())
    assert answer.status_code == 201, answer.text
    site.evaluate()
    html = site.browser("reviewer").get(f"/submissions/{answer.json()['id']}").text
    assert re.search(r"2 nodes: 1 fail, 1 pass .* 1 8 1\.181 ✕ Fail 0 5 0 2 7 0\.844 ✓ Pass 0 0 0", words(html))
    assert re.search("Where the worst nodes lie</figcaption>.*<svg ", html)
    assert "y from 0 to 5" in html
    assert not re.search(" style=|<style", html), "the content security policy would drop it"


def test_standards_stand_side_by_side_with_what_would_pass(site):
    document = stiffener(90, iiw={"normal": {"fat": 80}, "gamma_M": 1}) | {"standards": [STANDARD, "iiw@2008"]}
    html = site.browser("reviewer").get(f"/submissions/{site.submit(document)['id']}").text
    table = re.search('id="comparison".*?</section>', html, re.DOTALL)[0]
    # 70 · 1.35 / 80 and its cube; 70 / 80 and its cube.
    assert re.search(
        rf"normal {STANDARD} 80 \S+ 1\.648 1\.181 ✕ Fail normal iiw@2008 80 \S+ 0\.6699 0\.875", words(table)
    )
    assert f"#{STANDARD}/normal.damage" in unquote(table)
    assert re.search(r"What would pass [^:]*: a largest range of 59\.2 MPa", words(html))  # 80 / 1.35


def test_an_informative_pack_is_given_no_verdict():
    failed = Assessment("fail", "A model", binding=False, utilisation=2)
    assert result_view.AssessmentView("model@1", failed).shown() == "informative"


def test_an_undetermined_submission_shows_no_reassuring_utilisation(site):
    document = stiffener()
    document["locations"] += stiffener(id="open", geometry={})["locations"]
    stored = site.submit(document)
    assert (stored["verdict"], stored["utilisation"]) == ("undetermined", None)


def test_a_waived_check_is_never_shown_as_passed(site):
    waiver = {"component": "girder", "location": "stiffener-toe", "standard": STANDARD, "check": "normal.fatigue"}
    waiver |= {"reason": "Tested at full scale.", "author": "Example Buyer", "expires": "9999-01-01"}
    profile = json.dumps({"format": 1, "id": "buyer", "title": "Buyer", "waivers": [waiver]})
    site.configure(basis=Basis(profile=parse_profile(profile.encode(), "buyer.yaml")))
    stored, browser = site.submit(stiffener(90)), site.browser("reviewer")
    assert (stored["verdict"], stored["waived"]) == ("pass", 1)
    assert "! Pass with a waiver 1.181" in words(browser.get("/").text)
    shown = words(browser.get(f"/submissions/{stored['id']}").text)
    assert "! Pass with a waiver" in shown
    assert "Location stiffener-toe ! Waived" in shown
    assert f"stiffener-toe , {STANDARD}: Fatigue gave “fail”. Example Buyer" in shown
    assert "1 check waived by the buyer" in shown
    assert re.search(r"Tested at full scale\.[^✓]*1\.181 ! Waived", shown)


def test_users_text_stays_text_and_the_policy_is_strict(site):
    document = stiffener(title=MARKUP) | {"component": {"id": "a", "title": MARKUP, "revision": MARKUP}}
    first = site.submit(document)
    site.decide(first, "returned", comment=MARKUP)
    second = site.submit(stiffener(), previous=first["id"])
    browser = site.browser("admin")
    paths = [
        "/?revised=true",
        "/log",
        f"/submissions/{first['id']}",
        f"/submissions/{second['id']}",
        f"/guide?q={MARKUP}",
    ]
    answers = [*map(browser.get, paths), browser.submit("/upload", {"submission": f"</textarea>{MARKUP}: 1"})]
    for answer in answers:
        assert "&lt;img" in answer.text or "\\u003cimg" in answer.text
        assert "<img src=x" not in answer.text
        assert not re.search(r' style=|<style|<script>|(src|href)="(https?:)?//', answer.text)
        policy = answer.headers["content-security-policy"]
        assert ("default-src 'none'" in policy, "unsafe" in policy) == (True, False)


def test_upload_faults_stand_at_their_line_and_their_file(site):
    browser = site.browser("supplier")
    html = browser.submit("/upload", {"submission": json.dumps(stiffener(thickness=-1), indent=1)}).text
    assert "/locations/0/thickness" in complaint(html, "submission")
    assert re.search(r'class="here"><i>▶ \d+</i> +&#34;thickness&#34;: -1', html)
    broken = multipart(with_spectrum("a.csv"), [("a.csv", SPECTRUM + b"many,3\n")])
    assert "a.csv:3" in complaint(browser.submit("/upload", files=broken).text, "files")


def test_a_revision_keeps_the_data_files_and_shows_what_changed(site):
    browser = site.browser("supplier")
    first = browser.submit("/upload", files=multipart(with_spectrum("a.csv"), [("a.csv", SPECTRUM)])).headers[
        "location"
    ]
    form = browser.get("/upload", params={"previous": first.rpartition("/")[2]}).text
    fields = {name: hidden(form, name) for name in ("previous", "nonce", "keep_files")}
    changed = with_spectrum("a.csv")
    changed["locations"][0]["geometry"]["toe_distance"] = 60
    second, again = (browser.submit("/upload", fields, files=multipart(changed)).headers["location"] for _ in range(2))
    assert second == again
    assert "being evaluated" in browser.get(second).text
    site.evaluate()
    shown = words(browser.get(second).text)
    assert "geometry › toe_distance 30 60" in shown
    assert "✓ Pass 0.844 ✓ Pass 0.951" in shown  # 67.5 / 80, then 67.5 / 71


def test_a_revision_that_is_left_open_shows_no_reassuring_figure(site):
    second = site.submit(stiffener(temperature=400), previous=site.submit()["id"])
    shown = words(site.browser("supplier").get(f"/submissions/{second['id']}").text)
    assert "✓ Pass 0.844 ? Undetermined –" in shown


def test_a_refused_decision_keeps_what_was_typed(site):
    stored = site.submit()
    fields = {"outcome": "approved", "comment": "Nearly.", "result": stored["result_sha256"]}
    answer = site.browser("reviewer").submit(f"/submissions/{stored['id']}/decision", fields)
    assert (answer.status_code, ">Nearly.</textarea>" in answer.text) == (422, True)
    assert "every condition" in complaint(answer.text, "conditions")


def test_the_guided_form_asks_for_what_the_detail_needs(site):
    browser = site.browser("supplier")
    assert "Choose 8.4/7" in browser.get("/guide", params={"standard": STANDARD, "q": "stiffener"}).text
    html = browser.get("/guide/weld", params={"standard": STANDARD, "detail": "8.4/7"}).text
    asked = set(re.findall(' name="([^"]+)"', html.partition("Further inputs")[0]))
    assert set(WELD) <= asked
    assert "geometry.chord_width" not in asked


def test_the_guided_form_gives_a_verdict_a_file_and_a_submission(site):
    browser = site.browser("supplier")
    assert "0.844 utilisation" in words(browser.submit("/guide/weld", WELD).text)
    document = browser.submit("/guide/weld", WELD | {"action": "download"}).json()
    assert site.api("supplier").post("/checks", json=document).json()["verdict"] == "pass"
    assert site.api("supplier").get("/submissions").json()["total"] == 0
    assert browser.submit("/guide/weld", WELD | {"action": "submit"}).headers["location"].startswith("/submissions/")


def test_the_guided_form_takes_a_declared_class_and_a_detail_without_a_weld(site):
    browser = site.browser("supplier")
    asked = browser.get("/guide/weld", params={"standard": STANDARD}).text.partition("Further inputs")[0]
    assert 'name="en1993-1-9.normal.fat"' in asked
    assert 'name="en1993-1-9.method"' in asked
    plain = WELD | {"weld": "no", "en1993-1-9.normal.detail": "", "en1993-1-9.normal.fat": "125"}
    assert browser.submit("/guide/weld", plain | {"action": "download"}).json()["locations"][0]["weld"] == "none"
    assert "✓ Pass" in words(browser.submit("/guide/weld", plain).text)


@pytest.mark.parametrize(
    ("field", "typed", "message"),
    [
        ("thickness", "20 MPa", "MPa"),
        ("thickness", "nan", "nan"),
        ("thickness", "1,500", "1,500"),
        ("loading.normal.cycles", "", "needed"),
        ("loading.normal.min", "100", "max"),
        ("geometry.toe_distance", "", "The verdict needs this"),
    ],
)
def test_the_guided_form_shows_faults_at_their_fields(site, field, typed, message):
    assert message in complaint(site.browser("supplier").submit("/guide/weld", WELD | {field: typed}).text, field)


@pytest.mark.system
def test_every_pack_has_its_page_and_every_offered_standard_its_form(site):
    browser = site.browser("supplier")
    for link in re.findall('href="(/rules/[^"]+)"', browser.get("/rules").text):
        assert 'class="step rule"' in browser.get(link).text, link
    for standard in re.findall('<option value="([^"]+)"', browser.get("/guide").text):
        link = unescape(re.search('href="(/guide/weld[^"]+)"', browser.get(f"/guide?standard={standard}").text)[1])
        assert "loading.normal.max" in browser.get(link).text, standard
