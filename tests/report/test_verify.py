import json
import zipfile
from dataclasses import replace
from datetime import UTC, date, datetime
from io import BytesIO

import pytest

from fatiguecheck.engine.confirmations import Confirmation, Confirmations
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.report import attachments, verify
from fatiguecheck.report.decision import Decision
from fatiguecheck.report.differences import value_differences
from fatiguecheck.report.printing import print_pdf
from fatiguecheck.report.signing import Signature
from fatiguecheck.report.verify import verify_report
from fatiguecheck.rulebook.rulebook import open_rulebook
from tests.report.helpers import (
    RULEBOOK,
    RULES,
    WAIVING_PROFILE,
    bare_report,
    command,
    edited_rules,
    location,
    run_of,
    submission,
)

HISTORY = "stress [MPa]\n0\n60\n0\n60\n0\n"


@pytest.fixture(scope="module")
def passing():
    return run_of(submission())


@pytest.fixture(scope="module")
def genuine(passing, local_signer):
    return bare_report(passing, signer=local_signer)


def failures(pdf, rulebook=RULEBOOK, **terms):
    """The text and details of each finding that does not hold."""
    findings = verify_report(pdf, rulebook, **terms).findings
    return {one.name: " ".join([one.text, *one.details]) for one in findings if not one.holds}


def with_history(folder, name):
    loading = {"normal": {"history": {"file": name}, "repeats": 1e6}}
    return run_of(submission(location(loading=loading)), folder=folder)


def test_a_genuine_pass(genuine, tmp_path):
    (tmp_path / "report.pdf").write_bytes(genuine)
    done = command("verify", tmp_path / "report.pdf", "--rules", RULES)
    assert done.exit_code == 0
    assert done.stdout.endswith("Genuine and reproduced. Verdict: PASS\n")
    found = json.loads(command("verify", tmp_path / "report.pdf", "--rules", RULES, "--format", "json").stdout)
    assert (found["verified"], found["verdict"], found["component"]["id"]) == (True, "pass", "bracket")
    assert [one["name"] for one in found["findings"] if one["holds"]] == ["signature", "reproduction", "rules"]


@pytest.mark.parametrize(("at", "verdict"), [(location(90), "fail"), (location(thickness=120), "undetermined")])
def test_a_genuine_report_that_is_no_pass(at, verdict):
    verification = verify_report(bare_report(run_of(submission(at))), RULEBOOK)
    assert (verification.exit_status, verification.verdict) == (3, verdict)


@pytest.mark.parametrize(("outcome", "status"), [("approved", 0), ("rejected", 3), ("returned", 3)])
def test_a_pass_that_its_reviewer_turned_down_does_not_get_through(passing, outcome, status):
    decision = Decision(outcome, "reviewer", "Example Cert", "", datetime(2030, 1, 2, tzinfo=UTC), ("Seen.",))
    verification = verify_report(bare_report(passing, decision=decision), RULEBOOK)
    assert (verification.exit_status, verification.decision) == (status, decision)


def test_another_home_trusts_the_local_key_only_when_told(genuine, local_signer, tmp_path, monkeypatch):
    monkeypatch.setenv("FATIGUECHECK_HOME", str(tmp_path / "elsewhere"))
    (tmp_path / "report.pdf").write_bytes(genuine)
    (tmp_path / "signer.pem").write_bytes(local_signer.certificate_pem)
    arguments = ("verify", tmp_path / "report.pdf", "--rules", RULES)
    refused = command(*arguments)
    assert refused.exit_code == 1
    assert "not trusted" in refused.stdout
    assert "NOT VERIFIED" in refused.stdout
    assert command(*arguments, "--trust", tmp_path / "signer.pem").exit_code == 0
    assert not (tmp_path / "elsewhere").exists()


def test_a_changed_byte(genuine):
    assert "changed after it was signed" in failures(genuine.replace(b"%PDF-1.7", b"%PDF-1.6", 1))["signature"]


def test_trailing_bytes(genuine):
    assert "does not cover" in failures(genuine + b"\n")["signature"]


def test_a_later_revision(genuine):
    from pyhanko.pdf_utils.generic import DictionaryObject, NameObject, TextStringObject
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer, revised = IncrementalPdfFileWriter(BytesIO(genuine)), BytesIO()
    writer.set_info(DictionaryObject({NameObject("/Title"): TextStringObject("Another title")}))
    writer.write(revised)
    assert "does not cover" in failures(revised.getvalue())["signature"]


def test_an_unsigned_report(passing):
    pdf = print_pdf("<title>Report</title>", datetime.now(UTC), attachments.enclose(passing, None, ()))
    assert failures(pdf) == {"signature": "The file is not signed."}


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda pdf: b"", "not a PDF"),
        (lambda pdf: b"{}", "not a PDF"),
        (lambda pdf: pdf[:2000], "damaged"),
        (lambda pdf: print_pdf("<title>Letter</title>", datetime.now(UTC)), "not a report"),
    ],
)
def test_an_unreadable_file_is_bad_input(genuine, tmp_path, damage, cause):
    (tmp_path / "report.pdf").write_bytes(damage(genuine))
    done = command("verify", tmp_path / "report.pdf")
    assert (done.exit_code, done.stdout) == (2, "")
    assert "report.pdf: " in done.stderr
    assert cause in done.stderr


def test_a_result_rewritten_as_a_pass():
    run = run_of(submission(location(90)))
    rewritten = run.result.to_json().replace('"fail"', '"pass"').encode()
    found = failures(bare_report(run, changed={"result.json": rewritten}))
    assert found.keys() == {"reproduction", "rules"}
    assert "toe: the verdict is fail, not pass" in found["reproduction"]


def test_a_doctored_pack_reproduces_but_is_listed(tmp_path):
    doctored = open_rulebook([edited_rules(tmp_path / "rules", "{fat: 100}", "{fat: 125}")])
    found = failures(bare_report(run_of(submission(location(90)), doctored)))
    assert found.keys() == {"rules"}
    assert "the verdict is fail, not pass" in found["rules"]
    assert "details[1/7] differs; values.fat: attached 125, installed 100" in found["rules"]


def test_later_rules_that_give_the_same_verdict_are_listed_and_accepted(genuine, tmp_path):
    verification = verify_report(genuine, open_rulebook([edited_rules(tmp_path / "rules", "1.25", "1.3")]))
    assert verification.exit_status == 0
    assert verification.findings[2].details == ("brackets@1: safety differs; default: attached 1.25, installed 1.3",)


def test_a_pack_that_is_not_installed_proves_nothing(genuine):
    found = failures(genuine, open_rulebook())
    assert found.keys() == {"rules"}
    assert "brackets@1" in found["rules"]


def zipped(files):
    with zipfile.ZipFile(buffer := BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("changed", "cause"),
    [
        ({"submission.json": json.dumps(submission(location(61))).encode()}, "not the one that the result"),
        ({"result.json": None}, "'result.json' is missing"),
        ({"result.json": b"[]"}, "damaged"),
        ({"rule-packs.zip": b"PK"}, "damaged"),
        ({"rule-packs.zip": zipped({})}, " submission.json:1: /standards"),
        ({"rule-packs.zip": zipped({"../1/pack.yaml": ""})}, "not the name of a rule file"),
        ({"rule-packs.zip": zipped({"a/1/pack.yaml": " " * 100_001})}, "exceed the limit"),
    ],
    ids=["submission", "no result", "no result in it", "no archive", "no packs", "bad name", "too large"],
)
def test_unsound_attachments(passing, changed, cause, monkeypatch):
    monkeypatch.setattr(attachments, "MAX_RULE_BYTES", 100_000)
    assert cause in failures(bare_report(passing, changed=changed))["reproduction"]


def test_inputs_of_packs_that_are_not_attached_do_no_harm():
    own_list = location(standards=["brackets@1"], material={"yield_strength": "50 ksi"})
    assert failures(bare_report(run_of(submission(own_list, standards=["study@1"])))) == {}


def test_a_data_file_from_outside_the_folder_is_read_from_the_report(tmp_path):
    (tmp_path / "part").mkdir()
    (tmp_path / "load.csv").write_text(HISTORY)
    run = with_history(tmp_path / "part", "../load.csv")
    pdf = bare_report(run)
    altered = bare_report(run, changed={"data-1.csv": HISTORY.replace("60", "50").encode()})
    unlisted = bare_report(replace(run, result=replace(run.result, data_files=())))
    assert "data-1.csv" in failures(unlisted)["reproduction"]
    (tmp_path / "load.csv").unlink()
    assert failures(pdf) == {}
    assert "not the file that was checked" in failures(altered)["reproduction"]


def test_large_data_goes_by_digest_and_is_found_by_content(tmp_path, monkeypatch):
    monkeypatch.setattr(attachments, "MAX_ATTACHED_FILE", 10)
    (tmp_path / "load.csv").write_text(HISTORY)
    pdf = bare_report(with_history(tmp_path, "load.csv"))
    assert "--data" in failures(pdf)["reproduction"]
    (tmp_path / "load.csv").write_text(HISTORY.replace("60", "50"))
    assert "has that content" in failures(pdf, data=tmp_path)["reproduction"]
    (tmp_path / "archive").mkdir()
    (tmp_path / "archive/renamed.bak").write_text(HISTORY)
    assert failures(pdf, data=tmp_path) == {}


def test_data_that_changed_since_the_check_is_not_attached(tmp_path):
    (tmp_path / "load.csv").write_text(HISTORY)
    run = with_history(tmp_path, "load.csv")
    (tmp_path / "load.csv").write_text(HISTORY + "9\n")
    with pytest.raises(ValueError, match="changed while"):
        attachments.enclose(run, None, ())


def test_no_report_is_made_that_would_be_too_large_to_verify(passing, monkeypatch):
    monkeypatch.setattr(attachments, "MAX_ATTACHED_BYTES", 1000)
    with pytest.raises(ValueError, match="split its locations"):
        attachments.enclose(passing, None, ())


def test_a_profile_is_demanded_by_digest(genuine):
    profile = parse_profile(WAIVING_PROFILE, "buyer.yaml")
    assert "without the profile" in failures(genuine, profile=profile)["profile"]
    pdf = bare_report(run_of(submission(), profile=profile))
    assert failures(pdf) == failures(pdf, profile=profile) == {}
    other = parse_profile(WAIVING_PROFILE + b"maximum_utilisation: 0.9\n", "buyer.yaml")
    assert "another profile" in failures(pdf, profile=other)["profile"]


def test_waivers_are_judged_on_the_report_s_day_and_count_only_for_their_buyer():
    profile = parse_profile(WAIVING_PROFILE, "buyer.yaml")
    pdf = bare_report(run_of(submission(location(90)), profile=profile, as_of=date(2920, 6, 30)))
    verification = verify_report(pdf, RULEBOOK, profile=profile)
    assert verification.exit_status == 0
    assert "as judged on 2920-06-30" in verification.findings[3].details[0]
    assert failures(pdf).keys() == {"profile"}
    expired = bare_report(run_of(submission(location(90)), profile=profile, as_of=date(2920, 7, 1)))
    assert verify_report(expired, RULEBOOK, profile=profile).exit_status == 3


@pytest.mark.parametrize(
    ("signed", "holds"),
    [(datetime(2020, 7, 1, 11, 59, tzinfo=UTC), True), (datetime(2020, 7, 1, 12, tzinfo=UTC), False)],
)
def test_a_back_dated_day_revives_no_waiver_that_had_expired_at_signing(monkeypatch, signed, holds):
    profile = parse_profile(WAIVING_PROFILE.replace(b"2920", b"2020"), "buyer.yaml")
    pdf = bare_report(run_of(submission(location(90)), profile=profile, as_of=date(2020, 6, 30)))
    assert "had expired when the report was signed" in failures(pdf, profile=profile)["profile"]
    monkeypatch.setattr(verify, "check_signature", lambda *_: Signature(None, time=signed))
    verification = verify_report(pdf, RULEBOOK, profile=profile)
    assert verification.verified == holds
    assert "has expired since" in verification.findings[3].details[0]


def test_confirmations_travel_with_the_report_but_only_the_buyer_s_own_meet_its_profile(tmp_path):
    rule = RULEBOOK.pack("brackets@1").rules["details[1/7]"]
    record = Confirmations().with_added(Confirmation(rule.pack, rule.name, rule.sha256, "QA", "Copy 3", "2030-01-02"))
    profile = parse_profile(b"{format: 1, id: strict, title: Strict, minimum_evidence: single-source}", "strict.yaml")
    run = run_of(submission(), profile=profile, confirmations=record)
    pdf = bare_report(run)
    verification = verify_report(pdf, RULEBOOK)
    assert verification.exit_status == 0
    assert "confirmations" in verification.findings[1].details[0]
    lapsed = Confirmations().with_added(replace(record.entries[0], sha256="0" * 64))
    for own in (None, Confirmations(), lapsed):
        assert "only the signer has confirmed" in failures(pdf, profile=profile, confirmations=own)["profile"]
    own = Confirmations().with_added(replace(record.entries[0], by="The buyer"))
    for name, content in {"r.pdf": pdf, "p.yaml": profile.content, "c.yaml": own.content}.items():
        (tmp_path / name).write_bytes(content)
    arguments = "verify", tmp_path / "r.pdf", "--rules", RULES, "--profile", tmp_path / "p.yaml"
    assert command(*arguments).exit_code == 1
    assert command(*arguments, "--confirmations", tmp_path / "c.yaml").exit_code == 0
    assert "undetermined, not pass" in failures(bare_report(run, changed={"confirmations.yaml": None}))["reproduction"]


def with_assessment(result, **changes):
    at = result.locations[0]
    assessments = {"brackets@1": replace(at.assessments["brackets@1"], **changes)}
    return replace(result, locations=(replace(at, assessments=assessments),))


def test_wording_version_and_last_digits_may_differ(passing):
    assessment = passing.result.locations[0].assessments["brackets@1"]
    earlier = with_assessment(
        replace(passing.result, version="0.0.1"),
        values={"normal.damage": 0.75**3 * (1 + 1e-10)},
        checks=tuple(replace(check, title="Another title", reason="Another reason") for check in assessment.checks),
        conditions=tuple(replace(remark, text="Other words") for remark in assessment.conditions),
    )
    assert list(value_differences(earlier, passing.result)) == []


@pytest.mark.parametrize(
    ("changes", "difference"),
    [
        ({"values": {"normal.damage": 0.42187}}, "normal.damage is 0.421875, not 0.42187"),
        ({"values": {"normal.damage": None}}, "normal.damage is 0.421875, not ∞"),
        ({"values": {"normal.life": 5.0}}, "normal.life is stated as 5, but does not follow from the rules"),
        ({"utilisation": 0.7}, "the utilisation is 0.75, not 0.7"),
        ({"unverified": ()}, "the unverified rule details[1/7] is left out"),
        ({"conditions": ()}, "the condition of details[1/7] is left out"),
    ],
)
def test_substance_may_not_differ(passing, changes, difference):
    found = value_differences(with_assessment(passing.result, **changes), passing.result)
    assert list(found) == [f"toe, brackets@1: {difference}"]
