import shutil
from contextlib import closing

import pytest

from fatiguecheck.batch.job import Basis
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.files import shipped
from fatiguecheck.report.keys import KeySpec, load_signer
from fatiguecheck.service import jobs, log
from fatiguecheck.service.changes import Change, changed_inputs
from fatiguecheck.service.database import Database
from tests.service.helpers import Site, stiffener

STRICT = b"format: 1\nid: strict\ntitle: Strict buyer\nmaximum_utilisation: 0.8\n"


@pytest.mark.system
def test_approval_produces_a_signed_report_that_names_the_reviewer():
    with closing(Database()) as database:
        site = Site(database)
        stored = site.submit()
        assert site.decide(stored, comment="Drawing 12 seen.").json()["status"] == "approved"
        pdf = site.api("supplier").get(f"/submissions/{stored['id']}/report").content
        found = site.api("rival").post("/verifications", content=pdf).json()
        assert (found["verified"], found["verdict"]) == (True, "pass")
        decision = found["decision"]
        assert (decision["outcome"], decision["reviewer"], decision["comment"]) == (
            "approved",
            "reviewer",
            "Drawing 12 seen.",
        )
        assert set(decision["conditions"]) == {item["text"] for item in stored["conditions"]}
        page = site.browser("rival").submit("/verify", files={"report": ("a.pdf", pdf + b"\nmore")}).text
        assert "Not verified" in page
        assert "Approved by" not in page


def test_the_decisions_report_replaces_the_calculations(site):
    stored = site.submit()
    path = f"/submissions/{stored['id']}/report"
    assert site.api("supplier").get(path).text == "pass None"
    site.decide(stored)
    assert "reviewer='reviewer'" in site.api("supplier").get(path).text
    with site.database.reading() as session:
        steps = [(entry.actor, entry.action) for entry in log.entries(session, stored["id"])]
        assert log.audit(session).breaches == ()
    assert steps == [
        ("supplier", "submission.received"),
        ("(service)", "submission.evaluated"),
        ("supplier", "submission.reported"),
        ("reviewer", "submission.approved"),
    ]


@pytest.mark.parametrize(("document", "verdict"), [(stiffener(90), "fail"), (stiffener(geometry={}), "undetermined")])
def test_only_a_pass_can_be_approved(site, document, verdict):
    stored = site.submit(document)
    answer = site.decide(stored)
    assert (answer.status_code, answer.json()["detail"]) == (
        409,
        f"only a pass can be approved, and the verdict is {verdict}",
    )
    assert site.decide(stored, "rejected").json()["status"] == "rejected"


@pytest.mark.parametrize("name", ["reviewer", "admin"])
def test_nobody_approves_their_own(site, name):
    stored = site.submit(by=name)
    assert site.decide(stored, by=name).status_code == 403
    assert site.decide(stored, by="second-reviewer").status_code == 200


def test_approval_needs_every_condition_and_a_refusal_its_reason(site):
    stored = site.submit()
    first, *rest = [item["id"] for item in stored["conditions"]]
    for changes, pointer in [
        ({"conditions": rest}, "/conditions"),
        ({"conditions": [first, *rest, "other"]}, "/conditions"),
        ({"outcome": "returned", "comment": " "}, "/comment"),
        ({"comment": "a\0b"}, "/comment"),
        ({"outcome": "approve"}, "/outcome"),
    ]:
        answer = site.decide(stored, **changes)
        assert (answer.status_code, [item["pointer"] for item in answer.json()["errors"]]) == (422, [pointer])
    assert site.decide(stored, comment="").json()["decision"]["conditions"] == [first, *rest]


def test_a_key_that_fails_is_the_operators_matter_and_decides_nothing(site, monkeypatch, tmp_path, caplog):
    stored = site.submit()
    with monkeypatch.context() as patch:
        patch.setattr(jobs, "load_signer", load_signer)
        site.configure(key_spec=KeySpec(tmp_path / "withdrawn.p12"))
        answer = site.decide(stored)
    assert (answer.status_code, "withdrawn.p12" in answer.text, "withdrawn.p12" in caplog.text) == (503, False, True)
    assert site.decide(stored).json()["status"] == "approved"


def test_a_decision_is_final(site):
    stored = site.submit()
    assert site.decide(stored, "rejected", comment="نمی\u200cشود\n\t不行").status_code == 200
    assert site.decide(stored, by="second-reviewer").status_code == 409


def test_a_revision_is_a_new_submission_linked_to_the_last(site):
    first = site.submit()

    def revise(by):
        return site.api(by).post("/submissions", json=stiffener(60), params={"previous": first["id"]})

    assert (revise("rival").status_code, revise("reviewer").status_code) == (404, 403)
    second = revise("colleague").json()
    assert second["previous"] == first["id"]
    assert site.api("supplier").get(f"/submissions/{first['id']}").json() == first | {"next": second["id"]}
    assert revise("supplier").status_code == site.decide(first).status_code == 409
    with site.database.reading() as session:
        assert log.audit(session).breaches == ()


def test_the_operators_profile_applies_to_all(site):
    site.configure(basis=Basis(profile=parse_profile(STRICT, "strict.yaml")))
    assert site.api("supplier").post("/checks", json=stiffener()).json()["verdict"] == "fail"
    assert site.submit()["verdict"] == "fail"


def test_a_pass_under_an_earlier_profile_cannot_be_approved(site):
    stored = site.submit()
    site.configure(basis=Basis(profile=parse_profile(STRICT, "strict.yaml")))
    assert "the result has changed" in site.decide(stored).json()["detail"]
    after = site.api("reviewer").get(f"/submissions/{stored['id']}").json()
    assert (after["status"], after["verdict"]) == ("evaluated", "fail")
    assert site.decide(after).status_code == 409


def test_after_a_change_of_rules_only_the_new_result_can_be_decided(site, tmp_path):
    stored = site.submit()
    shutil.copytree(shipped("rules") / "joint", tmp_path / "rules" / "joint")
    with (tmp_path / "rules" / "joint" / "1" / "pack.yaml").open("a") as file:
        file.write("# changed\n")
    site.configure(basis=Basis((tmp_path / "rules",)))
    assert site.api("supplier").get(f"/submissions/{stored['id']}/report").status_code == 200
    assert site.decide(stored, result_sha256=stored["result_sha256"]).status_code == 409
    after = site.api("reviewer").get(f"/submissions/{stored['id']}").json()
    assert site.decide(after, result_sha256=after["result_sha256"]).status_code == 200


def test_changes_match_locations_by_id():
    before, after = stiffener(), stiffener(60)
    after["locations"].insert(0, {"id": "new"})
    del after["locations"][1]["thickness"]
    assert list(changed_inputs(before, after)) == [
        Change("locations › stiffener-toe › thickness", "20", None),
        Change("locations › stiffener-toe › loading › normal › max", "70", "60"),
        Change("locations › new", None, '{"id": "new"}'),
    ]
