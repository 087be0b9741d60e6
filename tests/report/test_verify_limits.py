import json
from dataclasses import replace

from fatiguecheck.engine.profile import parse_profile
from tests.report.helpers import bare_report, command, run_of, submission


def test_rules_that_would_compute_for_days_are_stopped(tmp_path):
    cited = {"title": "Slow", "clause": "1", "evidence": "policy"}
    nested = "x"
    for _ in range(6):
        nested = f"roots.solve(lambda x: x ** 9 - 0.3 + 0 * {nested}, 0, 1)"
    rules = {"brackets@1": {"checks": {"slow": cited | {"require": f"{nested} < 2"}}}}
    profile = json.dumps({"format": 1, "id": "slow", "title": "Slow", "rules": rules}).encode()
    run = replace(run_of(submission()), profile=parse_profile(profile, "slow.yaml"))
    (tmp_path / "report.pdf").write_bytes(bare_report(run))
    done = command("verify", tmp_path / "report.pdf", "--time-limit", 1)
    assert done.exit_code == 2
    assert "not recomputed within 1 s" in done.stderr
