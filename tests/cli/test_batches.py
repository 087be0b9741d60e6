import csv
import json
import os
from pathlib import Path

import pytest

from fatiguecheck.batch import task
from fatiguecheck.batch.inputs import find_submissions, report_paths
from fatiguecheck.errors import Fault, InputError
from tests.cli.helpers import RULES, check, location, rows, run, write, write_delivery, write_nodes, write_waiver


@pytest.mark.parametrize(
    ("names", "status"),
    [("a a", 0), ("a sub/d", 3), ("sub/d b a", 1), ("c b sub/d", 2), ("a absent", 2)],
)
def test_the_exit_status_is_the_worst(names, status):
    write_delivery()
    assert check(*(f"in/{name}.json" for name in names.split())).exit_code == status


def test_a_batch_ends_with_a_summary():
    assert rows(check(write_delivery()).stderr)[-5:] == [
        ["in/a.json", "0.50", "pass"],
        ["in/b.json", "1.25", "fail"],
        ["in/c.json", "–", "refused"],
        ["in/sub/d.json", "–", "undetermined"],
        ["4", "files:", "1", "refused,", "1", "fail,", "1", "undetermined,", "1", "pass"],
    ]


def test_a_fault_of_the_program_on_one_file_stops_no_other(monkeypatch):
    real = task.run_job
    monkeypatch.setattr(task, "run_job", lambda job: 1 / 0 if job.path.name == "a.json" else real(job))
    done = check(write_delivery(), "--format", "jsonl", "--sarif", "a.sarif")
    assert done.exit_code == 70
    lines = map(json.loads, done.stdout.splitlines())
    assert [line.get("verdict") or line["error"] for line in lines] == ["error", "fail", "refused", "undetermined"]
    assert json.loads(Path("a.sarif").read_text())["runs"][0]["invocations"] == [{"executionSuccessful": False}]


def test_processes_give_the_same_bytes():
    arguments = write_delivery(), *write_waiver(), "--format", "jsonl"
    alone, together = check(*arguments, "--junit", "1.xml"), check(*arguments, "--junit", "2.xml", "--jobs", 2)
    assert (together.exit_code, together.stdout_bytes, together.stderr) == (2, alone.stdout_bytes, alone.stderr)
    assert Path("1.xml").read_bytes() == Path("2.xml").read_bytes()


def test_an_empty_folder_is_no_pass():
    Path("in").mkdir()
    done = check("in")
    assert done.exit_code == 2
    assert "holds no submission" in done.stderr


def test_an_empty_argument_is_not_the_working_folder():
    write("a.json", location())
    assert check("").exit_code == 2


def test_a_folder_leaves_out_hidden_files_data_and_the_profile():
    for name in ("A.JSON", ".hidden.json", ".git/x.json", "history.csv"):
        write(name, location())
    done = check(".", *write_waiver())
    assert (done.exit_code, done.stderr.splitlines()[-1]) == (0, "1 file: 1 pass")


def test_what_could_hide_a_submission_is_refused():
    write("elsewhere/a.json", location(stress=125))
    Path("in").mkdir()
    Path("in/folder").symlink_to("../elsewhere")
    Path("in/link.json").symlink_to("../elsewhere/a.json")
    os.mkfifo("in/pipe.json")
    assert check("in").stderr.splitlines()[-1] == "3 files: 3 refused"


def test_data_outside_the_folder_must_be_allowed():
    Path("gauge.csv").write_text("0\n50\n0\n")
    history = {"normal": {"history": {"file": "../gauge.csv", "unit": "MPa"}}}
    name = write("in/a.json", location(loading=history))
    assert [check(name).exit_code, check(name, "--allow-outside-files").exit_code] == [2, 0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("in --format json", "use --format jsonl (4 were found)"),
        ("in --report a.pdf", "use --reports DIR"),
        ("in --nodes a.csv", "--nodes is for one submission"),
        ("in --jobs 0", "--jobs"),
        ("in --as-of 30.06.2030", "written like"),
        ("in --timestamp-url x", "nothing to sign"),
        ("in --profile absent.yaml", "absent.yaml: cannot be read"),
        ("in --confirmations absent.yaml", "absent.yaml: cannot be read"),
        ("in/a.json --report in/b.json --force", "must end in .pdf"),
        ("in/a.json --nodes a.txt", "must end in .csv or .vtu"),
        ("in/a.json --output in/a.json --force", "is also an input"),
        ("in/a.json --output x --junit x", "is named for two outputs"),
        ("in/a.json --output absent/x", "there is no folder absent"),
        ("in/a.json --output in/b.json", "already exists"),
        ("in/a.json --report a.pdf --key absent.p12", "absent.p12: cannot be read"),
    ],
)
def test_what_cannot_be_done_is_refused_before_any_work(monkeypatch, arguments, message):
    write_delivery()
    monkeypatch.setattr(task, "run_job", lambda job: pytest.fail("the work began"))
    done = check(*arguments.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_force_replaces_an_output():
    Path("out.txt").write_text("old")
    done = check(write("a.json", location()), "--output", "out.txt", "--force")
    assert (done.exit_code, done.stdout) == (0, "")
    assert "Verdict: PASS" in Path("out.txt").read_text()


def test_reports_keep_the_layout_and_never_share_a_name():
    for name in ("in/x/a.json", "in/y/a.json", "in/y/A.yaml", "in/y/b.v2.json"):
        write(name, location())
    named = [Path("in/x/a.json"), Path("in/y"), Path("in/x/a.json")]
    paths = report_paths(named, find_submissions(named), Path("out"))
    assert list(map(str, paths)) == ["out/x/a.pdf", "out/y/A.yaml.pdf", "out/y/a.json.pdf", "out/y/b.v2.pdf", "None"]


def test_a_report_that_cannot_be_made_keeps_the_verdict_but_is_no_success(monkeypatch):
    def unsigned(*_):
        raise InputError(Fault("gave no time stamp"))

    monkeypatch.setattr("fatiguecheck.report.pdf.signed_report", unsigned)
    Path("a.pdf").write_text("old")
    done = check(write("a.json", location()), "--report", "a.pdf", "--force")
    assert done.exit_code == 2
    assert "Verdict: PASS" in done.stdout
    assert "a.pdf is from an earlier run" in done.stderr
    assert Path("a.pdf").read_text() == "old"


def test_nodes_need_a_location_that_has_them():
    done = check(write("a.json", location()), "--nodes", "nodes.csv")
    assert done.exit_code == 2
    assert "no location with finite-element nodes" in done.stderr


def test_every_nodes_utilisation_is_written():
    done = check(write_nodes("a.json"), "--nodes", "nodes.csv")
    assert done.exit_code == 1
    assert "3 nodes: 1 fail, 2 pass. Worst: 2 at 1.25" in done.stdout
    table = list(csv.DictReader(Path("nodes.csv").read_text().splitlines()))
    assert {row["node"]: float(row["utilisation"]) for row in table} == pytest.approx({"1": 0.5, "2": 1.25, "3": 0.8})


def test_nodes_do_not_replace_the_data_that_they_come_from():
    name = write_nodes("a.json")
    before = Path("stress.csv").read_bytes()
    done = check(name, "--nodes", "stress.csv", "--force")
    assert done.exit_code == 2
    assert "is also an input" in done.stderr
    assert Path("stress.csv").read_bytes() == before


def test_confirmed_rules_satisfy_a_profiles_demand_for_evidence():
    Path("buyer.yaml").write_text("{format: 1, id: buyer, title: Buyer, minimum_evidence: single-source}")
    arguments = write("a.json", location()), "--profile", "buyer.yaml"
    assert check(*arguments).exit_code == 3
    run("rules", "confirm", "works@1", "details[1]", "--by", "Office", "--document", "Issue 1", "--rules", RULES)
    done = check(*arguments, "--confirmations", "confirmations.yaml")
    assert done.exit_code == 0
    assert "Confirmed rules: confirmations.yaml" in done.stdout
