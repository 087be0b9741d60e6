import csv
import io
import json
from pathlib import Path
from xml.etree import ElementTree

import pytest
from jsonschema import Draft202012Validator

import fatiguecheck
from fatiguecheck.cli.schemas import generate
from fatiguecheck.report.csv import inert
from tests.cli.helpers import RULES, check, location, write, write_delivery, write_waiver


def sarif_run(*arguments):
    log = json.loads(check(*arguments, "--format", "sarif").stdout)
    assert log["version"] == "2.1.0"
    (run,) = log["runs"]
    return run


def place(result):
    physical = result["locations"][0]["physicalLocation"]
    return physical["artifactLocation"]["uri"], physical["region"]["startLine"]


def test_json_is_the_librarys_result_and_fits_its_schema():
    printed = json.loads(check(write("a.json", location()), "--format", "json").stdout)
    assert printed == json.loads(fatiguecheck.check("a.json", rules=[RULES]).to_json())
    assert printed["locations"][0]["assessments"]["works@1"]["values"]["normal.damage"] == 0.125
    Draft202012Validator(generate("result")).validate(printed)


@pytest.mark.parametrize("form", ["text", "json"])
def test_bad_input_leaves_no_output(form):
    done = check(write("a.json", location(thickness="5 MPa")), "--format", form, "--output", "out")
    assert (done.exit_code, done.stdout) == (2, "")
    assert done.stderr.startswith("error: a.json:")
    assert "/locations/0/thickness" in done.stderr
    assert not Path("out").exists()


def test_jsonl_has_one_line_for_each_file_in_order():
    lines = [json.loads(line) for line in check(write_delivery(), "--format", "jsonl").stdout.splitlines()]
    assert [line.get("verdict") for line in lines] == ["pass", "fail", None, "undetermined"]
    assert (lines[2]["file"], lines[2]["error"]) == ("in/c.json", "refused")
    assert lines[2]["faults"][0].keys() == {"message", "file", "line", "pointer"}


def test_junit_lists_every_check_and_counts_them():
    root = ElementTree.fromstring(check(write_delivery(), "--format", "junit").stdout_bytes)
    assert root.attrib == {"name": "fatiguecheck", "tests": "9", "failures": "1", "errors": "2"}
    counts = [[suite.get(key) for key in ("name", "tests", "failures", "errors", "skipped")] for suite in root]
    assert counts == [
        ["in/a.json", "2", "0", "0", "0"],
        ["in/b.json", "4", "1", "0", "0"],
        ["in/c.json", "1", "0", "1", "0"],
        ["in/sub/d.json", "2", "0", "1", "0"],
    ]
    failed = root.find(".//testcase[failure]")
    assert failed.attrib == {"classname": "in/b.json::weak", "name": "works@1/normal.fatigue"}
    assert "utilisation 1.25" in failed[0].get("message")
    assert [error.get("type") for error in root.iter("error")] == ["refused", "undetermined"]


def test_junit_stays_well_formed_whatever_a_file_is_called():
    root = ElementTree.fromstring(check(write('<a&"\x01.json', location()), "--format", "junit").stdout_bytes)
    assert root[0].get("name") == r'<a&"\x01.json'


def test_sarif_points_at_file_and_line():
    run = sarif_run(write_delivery())
    failed, refused, undetermined = [result for result in run["results"] if result["kind"] == "fail"]
    assert [(each["ruleId"], each["level"]) for each in (failed, refused, undetermined)] == [
        ("works@1/normal.fatigue", "error"),
        ("bad-input", "error"),
        ("works@1/normal.fatigue", "warning"),
    ]
    uri, line = place(failed)
    assert Path(uri).read_text().splitlines()[line].strip() == '"id": "weak",'  # the line after the opening brace
    assert place(refused) in (("in/c.json", 2), ("in/c.json", 3))
    rules = run["tool"]["driver"]["rules"]
    assert all(rules[result["ruleIndex"]]["id"] == result["ruleId"] for result in run["results"])
    assert {result["level"] for result in run["results"] if result["kind"] != "fail"} == {"none"}
    assert len({result["partialFingerprints"]["check/v1"] for result in run["results"]}) == 9


def test_sarif_escapes_uris_placeholders_and_links():
    name = write("a b#ü.json", location("{0}[x](y)"))
    result = sarif_run(Path(name).absolute())["results"][0]
    assert place(result)[0] == "a%20b%23%C3%BC.json"
    assert result["message"]["text"].startswith(r"{{0}}\[x\](y): pass.")


def test_csv_has_one_row_to_a_check():
    table = list(csv.DictReader(io.StringIO(check(write_delivery(), "--format", "csv").stdout)))
    fatigue = [row for row in table if row["check"] == "normal.fatigue"]
    assert [(row["location"], row["verdict"], row["missing"]) for row in fatigue] == [
        ("weld", "pass", ""),
        ("sound", "pass", ""),
        ("weak", "fail", ""),
        ("weld", "undetermined", "thickness"),
    ]
    assert float(fatigue[2]["utilisation"]) == pytest.approx(1.25)
    assert [row["file"] for row in table if row["verdict"] == "refused"] == ["in/c.json"]


def test_a_csv_file_opens_in_a_spreadsheet_as_text():
    check(write("a.json", location("=1+1")), "--format", "csv", "--output", "a.csv")
    assert Path("a.csv").read_bytes().startswith(b"\xef\xbb\xbffile,")
    assert ",'=1+1," in Path("a.csv").read_text()


@pytest.mark.parametrize(
    ("text", "cell"),
    [("+1", "'+1"), ("-1", "'-1"), (" @a", "' @a"), ("\t=1", r"\t=1"), ("a;=1", "a;'=1"), ("a-b", "a-b")],
)
def test_formulas_are_made_inert(text, cell):
    assert inert(text) == cell


def test_every_format_shows_a_waiver():
    arguments = write("a.json", location("weak", 125)), *write_waiver()
    done = check(*arguments, "--format", "csv", "--junit", "a.xml", "--sarif", "a.sarif")
    assert done.exit_code == 0
    (row,) = [row for row in csv.DictReader(io.StringIO(done.stdout)) if row["verdict"] == "waived"]
    assert "Quality office" in row["waiver"]
    assert "Quality office" in ElementTree.parse("a.xml").find(".//skipped[@type='waived']").get("message")
    (result,) = [each for each in json.loads(Path("a.sarif").read_text())["runs"][0]["results"] if each["suppressions"]]
    assert (result["kind"], result["suppressions"][0]["status"]) == ("fail", "accepted")


def test_a_verdict_that_no_check_accounts_for_is_listed():
    name = write("a.json", location(), standards=["study@1"])
    assert [(each["ruleId"], each["level"]) for each in sarif_run(name)["results"]] == [("location", "warning")]
    assert ElementTree.fromstring(check(name, "--format", "junit").stdout_bytes).get("errors") == "1"
