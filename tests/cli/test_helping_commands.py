import json
from pathlib import Path

import pytest

from fatiguecheck.cli.packs import usable_packs
from fatiguecheck.rulebook.rulebook import open_rulebook
from tests.cli.helpers import RULES, check, location, rows, run, undetermined, write


def explain(*arguments):
    return run("explain", "--rules", RULES, *arguments)


def details(*words):
    return run("details", "--rules", RULES, "--standard", "works", "--standard", "study", *words)


def test_explain_shows_formula_numbers_result_and_source():
    done = explain(write("a.json", location(stress=125, works={"normal": {"detail": "1"}, "safety": 1.25})))
    assert done.exit_code == 0
    assert "weld against works@1: FAIL" in done.stdout
    assert "Δσ_D = fat / safety = 100 MPa / 1.25 = 80 MPa" in done.stdout
    assert "[clause 3, derived, works/1/rules.yaml:" in done.stdout
    assert ["safety", "γ", "1.25", "/locations/0/works/safety"] in rows(done.stdout)
    assert "Unverified rules" in done.stdout


def test_explain_chooses_a_location_and_a_standard():
    name = write("a.json", location("one"), location("two"), standards=["works@1", "study@1"])
    text = explain(name, "--location", "two", "--standard", "study").stdout
    assert [line.partition(":")[0] for line in text.splitlines() if " against " in line] == ["two against study@1"]


def test_explain_shows_only_what_feeds_a_value():
    text = explain(write("a.json", location()), "--value", "normal.design_strength").stdout
    assert "normal.fat: Class" in text
    assert "damage" not in text
    assert "temperature" not in text


def test_explain_lists_the_cycles_of_a_spectrum():
    spectrum = {"normal": {"spectrum": [{"range": 77, "cycles": 1000}, {"range": 33, "cycles": 5000}]}}
    table = rows(explain(write("a.json", location(loading=spectrum))).stdout)
    assert any(row[:1] == ["2"] and "33" in row for row in table)


def test_explain_says_what_is_not_given():
    assert "Missing: thickness" in explain(write("a.json", undetermined())).stdout


@pytest.mark.parametrize(
    ("option", "name", "hint"),
    [("--location", "wled", "'weld'"), ("--standard", "x", "works@1"), ("--value", "damage", "'normal.damage'")],
)
def test_explain_refuses_unknown_names(option, name, hint):
    done = explain(write("a.json", location()), option, name)
    assert (done.exit_code, done.stdout) == (2, "")
    assert hint in done.stderr


@pytest.mark.parametrize("words", ["stiffener", "Stiffeners transverse", "stifener", "rib", "2"])
def test_details_are_found_with_the_inputs_that_they_need(words):
    text = details(*words.split()).stdout
    assert text.startswith("works@1, study@1, chosen with works.normal.detail")
    assert text.count("Transverse stiffener") == 1
    assert "butt" not in text
    assert "thickness <= 25*mm: Class = 80 MPa" in text
    assert "- thickness: " in text


def test_details_need_every_word():
    done = details("butt", "stiffener")
    assert (done.exit_code, done.stdout) == (1, "")


def test_a_long_list_of_details_is_brief():
    done = run("details", "--standard", "en1993-1-9", "stiffener")
    assert "8.4/7  Vertical stiffener" in done.stdout
    assert "Reads: geometry.toe_distance" in done.stdout
    assert "Conditions" not in done.stdout


def test_the_default_starter_passes_in_both_forms():
    Path("a.yaml").write_text(run("init").stdout)
    assert run("init", "a.json").exit_code == 0
    first, second = map(json.loads, run("check", "a.yaml", "a.json", "--format", "jsonl").stdout.splitlines())
    assert first["verdict"] == "pass"
    assert first["locations"] == second["locations"]


@pytest.mark.parametrize("pack", usable_packs(open_rulebook(), ()), ids=lambda pack: pack.id)
def test_every_standards_starter_runs(pack):
    assert run("init", "a.yaml", "--standard", pack.id).exit_code == 0
    (result,) = json.loads(run("check", "a.yaml", "--format", "json").stdout)["locations"]
    assert len(result["unread"]) <= 1
    if pack.manifest.kind == "binding":
        assert result["verdict"] == "pass"


def test_a_starter_marks_what_has_no_example_and_takes_it_when_uncommented():
    done = run("init", "a.yaml", "--standard", "works", "--rules", RULES)
    assert "A verdict also needs: works.normal.detail" in done.stderr
    assert check("a.yaml").exit_code == 3
    text = Path("a.yaml").read_text()
    assert "NEEDED. Detail" in text
    text = text.replace("# works:", "works:").replace("# normal:", "normal:").replace("# detail:", 'detail: "1"')
    Path("a.yaml").write_text(text)
    assert check("a.yaml").exit_code == 0


def test_init_writes_a_blank_table():
    assert run("init", "welds.csv", "--standard", "works", "--rules", RULES).exit_code == 0
    assert "works.normal.detail" in Path("welds.csv").read_text().splitlines()[0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("kept.yaml", "already exists"),
        ("a.txt", "must end in"),
        ("--standard fkm", "choose fkm@2003 or fkm@2012"),
        ("--standard joint@1", "only serves other packs"),
        ("--standard iiw@2009", "did you mean 'iiw@2008'"),
    ],
)
def test_init_refuses(arguments, message):
    Path("kept.yaml").write_text("mine")
    done = run("init", *arguments.split())
    assert done.exit_code == 2
    assert message in done.stderr
    assert Path("kept.yaml").read_text() == "mine"


def test_details_name_the_field_of_each_standard_that_shares_a_catalogue():
    heading = " ".join(run("details", "511").stdout.split())
    assert "chosen with fkm.normal.detail or iiw.normal.detail" in heading


@pytest.mark.parametrize("command", [["show"], ["lint"], ["confirm"], ["diff", "works@1"]])
def test_rule_commands_need_no_edition_where_there_is_only_one(command):
    short, full = (run("rules", *command, name, "--rules", RULES) for name in ("works", "works@1"))
    assert (short.exit_code, short.stdout) == (0, full.stdout)


def test_an_extension_does_not_lose_the_clauses_that_it_leaves_alone():
    annex = Path(__file__).parents[2] / "examples/national-annex"
    text = run("rules", "diff", "en1993-1-9@2005", annex).stdout
    assert "covers.NA.3: nothing →" in text
    assert "covers.1.1" not in text
