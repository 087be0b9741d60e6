"""The commands, examples and links of the README and the docs work."""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

import fatiguecheck
from fatiguecheck.cli import main
from fatiguecheck.documents import parse_yaml
from fatiguecheck.rulebook.rulebook import Rulebook

ROOT = Path(__file__).parents[2]
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in sorted([ROOT / "README.md", *(ROOT / "docs").rglob("*.md"), *(ROOT / "examples").rglob("*.md")])
}
# These stand for the reader's own files and machines, or have a test of their own.
NOT_RUN = re.compile(r"supplier-ca\.pem|our-rules|--scheduler|fatiguecheck log ")
RUN_ELSEWHERE = {"docs/pipelines.md"}


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```", PAGES[page], re.DOTALL | re.MULTILINE)
    return [text for language, text in found if language in languages]


def commands(page):
    """Each command of the program on a page, with the lines of output shown under it."""
    found = []
    for block in blocks(page, "sh", "console"):
        shown = []
        for line in block.replace("\\\n", " ").splitlines():
            if line.startswith(("fatiguecheck ", "$ ")):
                shown = []
                if line.removeprefix("$ ").startswith("fatiguecheck ") and not NOT_RUN.search(line):
                    found.append((shlex.split(line.removeprefix("$ "), comments=True)[1:], shown))
            elif block.startswith("$ "):
                shown.append(line)
    return found


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("FATIGUECHECK_HOME", str(tmp_path / "home"))
    return tmp_path


@pytest.mark.system
@pytest.mark.parametrize("page", [page for page in PAGES if commands(page) and page not in RUN_ELSEWHERE])
def test_the_commands_of_a_page_run(page, checkout):
    for arguments, shown in commands(page):
        done = CliRunner().invoke(main, arguments)
        allowed = (0,) if arguments[0] in ("init", "details", "verify") else (0, 1, 3)
        assert done.exit_code in allowed, (arguments, done.output)
        for line in shown:
            assert " ".join(line.split()) in " ".join(done.output.split())


def submissions():
    for page in PAGES:
        for index, block in enumerate(blocks(page, "yaml")):
            data = parse_yaml(block, page).data
            if "standards" in data and "locations" in data and '"file"' not in json.dumps(data):
                yield pytest.param({"format": 1, "component": {"id": "part"}} | data, id=f"{page}-{index}")


@pytest.mark.parametrize("submission", list(submissions()))
def test_a_submission_in_the_docs_lacks_nothing(submission):
    result = fatiguecheck.check(submission)
    assessments = [one for location in result.locations for one in location.assessments.values()]
    assert all(one.values for one in assessments)
    assert [check.reason for one in assessments for check in one.checks if check.missing] == []


@pytest.mark.parametrize(("page", "code"), [(page, code) for page in PAGES for code in blocks(page, "python")])
def test_python_in_the_docs_runs(page, code, checkout, capsys):
    exec(code, {})
    assert re.search(r"\d", capsys.readouterr().out)


def test_the_pack_that_the_guide_builds_loads():
    manifest, *topics = blocks("docs/rule-packs.md", "yaml")
    files = {f"joint/1/{path.name}": path.read_bytes() for path in (ROOT / "rules/joint/1").iterdir()}
    files |= {f"brackets/1/topic-{index}.yaml": text.encode() for index, text in enumerate(topics)}
    pack = Rulebook.from_files(files | {"brackets/1/pack.yaml": manifest.encode()}).pack("brackets@1")
    assert [detail.id for detail in pack.details] == ["1/7"]


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    prose = re.sub(r"^```.*?^```|`[^`\n]*`", "", PAGES[page], flags=re.DOTALL | re.MULTILINE)
    for target, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose):
        path = (ROOT / page).parent / target if target else ROOT / page
        assert path.exists(), target
        headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE) if anchor else []
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings]


def test_the_readme_links_every_page():
    assert [page for page in PAGES if page.startswith("docs/") and f"({page}" not in PAGES["README.md"]] == []
