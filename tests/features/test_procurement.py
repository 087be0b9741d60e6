"""Steps that run the commands of docs/pipelines.md."""

import json
import re
import shlex
import shutil
from pathlib import Path
from xml.etree import ElementTree

from pytest_bdd import given, parsers, scenarios, then, when

from tests.cli.helpers import run

ROOT = Path(__file__).parents[2]
scenarios("procurement")


def walk_through_blocks(language):
    section = (ROOT / "docs/pipelines.md").read_text(encoding="utf-8").split("\n## ")[1]
    return re.findall(rf"```{language}\n(.*?)```", section, re.DOTALL)


@given(parsers.parse('a copy of the folder "{folder}"'))
def copy_folder(folder, tmp_path, monkeypatch):
    monkeypatch.setenv("FATIGUECHECK_HOME", str(tmp_path / "home"))
    monkeypatch.chdir(
        shutil.copytree(ROOT / folder, tmp_path / "work", ignore=shutil.ignore_patterns("reports", "*.xml", "*.sarif"))
    )


@when(parsers.parse('"fatiguecheck {arguments}" is run'), target_fixture="done")
def run_command(arguments):
    return run(*shlex.split(arguments, comments=True))


@when(parsers.parse("command {number:d} of the walk-through is run"), target_fixture="done")
def run_documented_command(number):
    script = "".join(walk_through_blocks("sh")).replace("\\\n", "")
    return run_command(re.findall(r"^fatiguecheck (.*)", script, re.MULTILINE)[number - 1])


@then(parsers.parse("the exit status is {status:d}"))
def exit_status_is(done, status):
    assert done.exit_code == status, done.output


@then(parsers.parse('the output shows "{words}"'))
def output_shows(done, words):
    assert words in done.stdout


@then("the summary is the one that the walk-through shows")
def summary_is_as_documented(done):
    assert done.stderr == walk_through_blocks("text")[0]


@then(parsers.parse('"{junit}" and "{sarif}" hold these checks that did not pass, and no others:'))
def outputs_hold(junit, sarif, datatable):
    cases = [
        [*case.get("classname").split("::"), case.get("name"), case[0].get("type")]
        for case in ElementTree.parse(junit).iter("testcase")
        if case[0].tag != "system-out"
    ]
    assert cases == [row[:4] for row in datatable[1:]]
    results = [
        [
            place["physicalLocation"]["artifactLocation"]["uri"],
            place["logicalLocations"][0]["name"],
            result["ruleId"],
            result["properties"]["verdict"],
            str(place["physicalLocation"]["region"]["startLine"]),
        ]
        for result in json.loads(Path(sarif).read_bytes())["runs"][0]["results"]
        for place in result["locations"]
        if result["kind"] != "pass"
    ]
    assert results == datatable[1:]


@then(parsers.parse('the folder "{folder}" holds:'))
def folder_holds(folder, datatable):
    found = sorted(path.relative_to(folder).as_posix() for path in Path(folder).rglob("*") if path.is_file())
    assert found == [name for (name,) in datatable]
