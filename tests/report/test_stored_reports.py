"""Reports of every release must verify for ever. If one fails here, mend the program, not the fixture."""

import json

import pytest

from fatiguecheck.version import __version__
from tests.report.helpers import command
from tests.report.make_fixture import FIXTURES, PROFILE


def test_this_release_has_left_a_report():
    assert (FIXTURES / f"{__version__}.pdf").is_file(), "run: python -m tests.report.make_fixture"


@pytest.mark.parametrize("report", sorted(FIXTURES.glob("*.pdf")), ids=lambda path: path.stem)
def test_a_stored_report_verifies_with_today_s_program_and_rules(report, tmp_path):
    (tmp_path / "profile.yaml").write_bytes(PROFILE)
    options = ("--trust", report.with_suffix(".pem"), "--profile", tmp_path / "profile.yaml", "--format", "json")
    done = command("verify", report, *options)
    found = json.loads(done.stdout)
    assert [finding for finding in found["findings"] if not finding["holds"]] == []
    assert (done.exit_code, found["verdict"], found["decision"]["outcome"]) == (0, "pass", "approved")
